//! What a silent sign-in records is the same before and after it is filed.

use std::time::{Duration, Instant};

use hub::{
    activity::{Filter, Kind},
    admin::{Actor, Change},
    attribute::Key,
    site::Site,
};

use crate::fixture::*;

const SECOND: Duration = Duration::from_secs(1);

async fn silent_sign_ins(world: &World) -> Vec<i64> {
    let filter = Filter { kind: Some(Kind::SignIn), search: "no page".into(), page: 0 };
    let (events, _) = world.activity(&world.ada.id, &filter).await.unwrap();
    events.iter().map(|event| event.count).collect()
}

/// Records a sign-in at each of so many other sites, whose realms have this length.
async fn visit_sites(world: &World, count: usize, bytes: usize) {
    let (browser, mut request) = world.trusting("https://site.example/").await;
    let (login, standing) = world.granted(&request, &browser).await.unwrap();
    for n in 0..count {
        request.site = Site::stored(format!("{:a<bytes$}", format!("https://s{n}.example/")));
        world.grant(&request, &login, &standing).unwrap();
    }
}

#[tokio::test]
async fn a_receipt_has_the_latest_value_wherever_it_waits() {
    let world = World::new().await;
    let (browser, request) = world.trusting("https://site.example/").await;
    let told = async || {
        let receipts = world.receipts(&world.ada.id, Some(&request.site)).await.unwrap();
        let sent = &receipts[0].told.attributes[&Key::NICKNAME];
        (receipts.len(), sent.values.concat(), sent.at())
    };
    for nicknames in [&["a", "b", "a"][..], &["b"], &["c", "a", "c", "b", "a"]] {
        for &nickname in nicknames {
            world.wait(SECOND);
            world.set_attributes("ada", &[(Key::NICKNAME, nickname.into())]).await.unwrap();
            world.sign_in(&request, &browser).await.unwrap();
            assert_eq!(told().await, (1, nickname.into(), world.now()));
        }
        let unfiled = told().await;
        assert!(world.count("journal") > 0);
        world.sweep().await.unwrap();
        assert_eq!([world.count("journal"), world.count("journal_entry")], [0, 0]);
        assert_eq!(told().await, unfiled);
    }
    assert_eq!(silent_sign_ins(&world).await, [9]);
}

#[tokio::test]
async fn an_account_has_only_so_much_in_it_and_the_rest_is_filed_at_once() {
    let world = World::new().await;
    for (sites, bytes, held) in [(2, 2_000, 0), (60, 0, 60), (60, 0, 60), (64, 0, 64), (300, 0, 64)]
    {
        visit_sites(&world, sites, bytes).await;
        world.write_batch().await.unwrap();
        assert_eq!([world.count("journal"), world.count("journal_entry")], [held; 2]);
    }
    assert_eq!(world.receipts(&world.ada.id, None).await.unwrap().len(), 1 + 2 + 300);
    silent_sign_ins(&world).await;
    assert_eq!([world.count("journal_entry"), world.count("receipt")], [0, 1 + 2 + 300]);
    let counted =
        |count| world.count(&format!("activity WHERE text LIKE '%no page%' AND count = {count}"));
    assert_eq!([1, 2, 4].map(counted), [2 + 236, 4, 60]);
}

#[tokio::test]
async fn a_sweep_files_all_however_many() {
    let world = World::new().await;
    for notes in [255, 256, 257, 600] {
        let at = world.now().as_millisecond();
        world.sql(&format!(
            "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < {notes}) \
             INSERT INTO journal_entry (id, account_id, kind, text) \
             SELECT i, id, 'sign-in', 'Note ' || i FROM account, n; \
             INSERT INTO journal SELECT id, id, 1, {at} FROM journal_entry; DELETE FROM activity"
        ));
        world.sweep().await.unwrap();
        assert_eq!(
            ["activity", "journal", "journal_entry"].map(|table| world.count(table)),
            [notes, 0, 0]
        );
    }
}

#[tokio::test]
async fn a_full_journal_is_passed_by() {
    let world = World::new().await;
    visit_sites(&world, 1, 0).await;
    world.write_batch().await.unwrap();
    // The distance between the ids is the size.
    world.sql(
        "INSERT INTO journal_entry (id, account_id, kind, text) \
         SELECT id + 256 * 1024 * 1024, 'gone', kind, text FROM journal_entry",
    );
    visit_sites(&world, 3, 0).await;
    world.write_batch().await.unwrap();
    assert_eq!(
        [world.count("journal"), world.count("activity WHERE text LIKE '%no page%'")],
        [1, 2]
    );
    let mut counts = silent_sign_ins(&world).await;
    counts.sort();
    assert_eq!(counts, [1, 1, 2]);
}

#[tokio::test]
async fn deleting_an_account_leaves_none_of_its_notes() {
    let world = World::new().await;
    visit_sites(&world, 300, 0).await;
    world.write_batch().await.unwrap();
    visit_sites(&world, 310, 0).await;
    world.change_member(Actor::Operator, "ada", Change::Delete).await.unwrap();
    world.write_batch().await.unwrap();
    for table in ["journal", "journal_entry", "activity", "receipt"] {
        assert_eq!(world.count(table), 0, "{table}");
    }
}

#[tokio::test]
async fn a_write_that_hangs_holds_sign_ins_up_once_and_loses_nothing() {
    let world = World::new().await;
    let (browser, request) = world.trusting("https://site.example/").await;
    visit_sites(&world, 3_000, 2_000).await;
    let (lock, began) = (world.lock_journal(), Instant::now());
    for _ in 0..20 {
        world.sign_in(&request, &browser).await.unwrap();
    }
    assert!((2 * SECOND..10 * SECOND).contains(&began.elapsed()), "{:?}", began.elapsed());
    drop(lock);
    silent_sign_ins(&world).await;
    assert_eq!(world.sql("SELECT sum(count) FROM activity WHERE text LIKE '%no page%'"), "3020");
}
