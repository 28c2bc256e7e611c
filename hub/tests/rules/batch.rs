//! What a silent sign-in records, and the bounds on an account's record.

use std::time::{Duration, Instant};

use hub::{
    admin::MemberChange,
    attribute::Key,
    audit::{ActivityFilter, ActivityKind},
    base::{Actor, Site},
    consent::{Choice, ConsentForm},
};

use crate::fixture::*;

const SECOND: Duration = Duration::from_secs(1);

async fn silent_sign_ins(world: &World) -> Vec<i64> {
    let filter = ActivityFilter {
        kind: Some(ActivityKind::SignIn),
        search: "without being asked".into(),
        page: 0,
    };
    let (events, _) = world.audit.activity(&world.ada.id, &filter).await.unwrap();
    events.iter().map(|event| event.count).collect()
}

/// Records a sign-in at each of so many other sites, whose realms have this length.
async fn visit_sites(world: &World, count: usize, bytes: usize) {
    let (browser, mut request) = world.trusting("https://site.example/").await;
    let (session, consent) = world.granted(&request, &browser).await.unwrap();
    for n in 0..count {
        request.site = Site::stored(format!("{:a<bytes$}", format!("https://s{n}.example/")));
        let site = world.checked(&request).await;
        world.sign_ins.release_silently(&request, &session, &consent, &site).unwrap();
    }
}

#[tokio::test]
async fn a_receipt_has_the_latest_value() {
    let world = World::new().await;
    let (browser, request) = world.trusting("https://site.example/").await;
    let told = async || {
        let receipts = world.audit.receipts(&world.ada.id, &request.site).await.unwrap();
        let sent = &receipts[0].told.attributes[&Key::NICKNAME];
        (receipts.len(), sent.values.concat(), sent.at())
    };
    for nicknames in [&["a", "b", "a"][..], &["b"], &["c", "a", "c", "b", "a"]] {
        for &nickname in nicknames {
            world.wait(SECOND);
            world
                .personas
                .set_attributes("ada", &[(Key::NICKNAME, nickname.into())])
                .await
                .unwrap();
            world.sign_in(&request, &browser).await.unwrap();
            assert_eq!(told().await, (1, nickname.into(), world.clock.now()));
        }
    }
    assert_eq!(silent_sign_ins(&world).await, [9]);
}

#[tokio::test]
async fn a_days_changes_past_five_hundred_are_counted_and_saving_nothing_new_is_not() {
    let world = World::new().await;
    let (_, request) = world.trusting(&format!("https://site.example/{}", "a".repeat(2000))).await;
    let form = ConsentForm {
        persona: Some("ada".into()),
        ticked: [Key::NICKNAME].into(),
        ..ConsentForm::default()
    };
    for choice in [Choice::Always; 5]
        .into_iter()
        .chain([Choice::Once, Choice::Always].into_iter().cycle().take(510))
    {
        world.consents.change_trust(&world.ada.id, &request.site, choice, &form).await.unwrap();
    }
    let sql = "SELECT count(*), sum(count), max(length(text)) FROM activity WHERE kind = 'trust'";
    assert_eq!(world.sql(sql), "501|510|500");
}

#[tokio::test]
async fn pages_are_read_while_nothing_can_be_written() {
    let world = World::new().await;
    let (browser, request) = world.trusting("https://site.example/").await;
    world.sign_in(&request, &browser).await.unwrap();
    let (lock, began) = (world.lock_activity(), Instant::now());
    for _ in 0..5 {
        let mut receipts = 0;
        world.audit.visit_receipts(&world.ada.id, |_| receipts += 1).await.unwrap();
        assert_eq!(receipts, 1);
        assert!(silent_sign_ins(&world).await.is_empty());
    }
    assert!(began.elapsed() < 8 * SECOND);
    drop(lock);
    world.ops.flush().await.unwrap();
    assert_eq!(silent_sign_ins(&world).await, [1]);
}

#[tokio::test]
async fn deleting_an_account_leaves_none_of_its_notes() {
    let world = World::new().await;
    visit_sites(&world, 300, 0).await;
    world.ops.flush().await.unwrap();
    visit_sites(&world, 310, 0).await;
    world.admin.change_member(Actor::Operator, "ada", MemberChange::Delete).await.unwrap();
    world.ops.flush().await.unwrap();
    for table in ["activity", "receipt"] {
        assert_eq!(world.count(table), 0, "{table}");
    }
}

#[tokio::test]
async fn a_write_that_hangs_holds_sign_ins_up_once_and_loses_nothing() {
    let world = World::new().await;
    let (browser, request) = world.trusting("https://site.example/").await;
    visit_sites(&world, 3_000, 2_000).await;
    let (lock, began) = (world.lock_activity(), Instant::now());
    for _ in 0..20 {
        world.sign_in(&request, &browser).await.unwrap();
    }
    assert!((2 * SECOND..10 * SECOND).contains(&began.elapsed()), "{:?}", began.elapsed());
    drop(lock);
    world.ops.flush().await.unwrap();
    assert_eq!(
        world.sql("SELECT sum(count) FROM activity WHERE text LIKE '%without being asked%'"),
        "3020"
    );
}
