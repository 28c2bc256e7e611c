//! A shortcut never outlives what it was made from. PostgreSQL has none, and must give the same answers.

use std::time::Duration;

use hub::{
    account::Browser,
    admin::{Actor, Change},
    attribute::Key,
    sign_in::SignIn,
    trust::{Choice, Selection},
};

use crate::fixture::*;

const SITE: &str = "https://site.example/";

async fn seen(world: &World, request: &SignIn, browser: &Browser) -> String {
    let situation = world.situation(request, browser).await.unwrap();
    format!("{:?} {:?}", situation.login, situation.trust)
}

fn assert_shortcuts(world: &World, count: usize) {
    if world.is_on_sqlite() {
        assert_eq!(world.count("shortcut"), count);
    }
}

/// Signs in by the tables, which makes the shortcut, and checks that it says the same.
async fn take_shortcut(world: &World, request: &SignIn, browser: &Browser) -> String {
    assert_shortcuts(world, 0);
    let before = seen(world, request, browser).await;
    world.sign_in(request, browser).await.unwrap();
    world.write_batch().await.unwrap();
    assert_shortcuts(world, 1);
    assert_eq!(seen(world, request, browser).await, before);
    before
}

#[tokio::test]
async fn it_is_what_a_later_sign_in_reads_and_only_for_that_login_at_that_site() {
    let world = World::new().await;
    let nickname = "\"é\\ [null], \u{1F600}";
    let (browser, request) = world.trusting(SITE).await;
    world.set_attributes("ada", &[(Key::NICKNAME, nickname.into())]).await.unwrap();
    take_shortcut(&world, &request, &browser).await;
    if world.is_on_sqlite() {
        world.sql("UPDATE shortcut SET packed = replace(packed, 'null],', 'copy],')");
        assert!(seen(&world, &request, &browser).await.contains("[copy],"));
    }
    let other_login = world.enter("::2").await;
    assert!(seen(&world, &request, &other_login).await.contains("[null],"));
    assert!(
        seen(&world, &world.request("https://site.example/a"), &browser).await.ends_with("None")
    );
    world.wait(Duration::from_hours(30 * 24));
    assert_eq!(seen(&world, &request, &browser).await, "None None");
}

#[tokio::test]
async fn a_change_by_another_process_holds_for_the_next_request() {
    let world = World::new().await;
    let (browser, request) = world.trusting(SITE).await;
    world.sql("INSERT INTO member_group (id) VALUES ('staff'), ('board')");
    for change in [
        "UPDATE account SET admin = true",
        "UPDATE login SET authenticated_at = authenticated_at - 1",
        "UPDATE trust SET decided_at = 1",
        "UPDATE persona SET revision = 99",
        "UPDATE disclosure SET offline = true",
        "INSERT INTO membership (group_id, account_id) SELECT 'staff', id FROM account",
        "UPDATE membership SET group_id = 'board'",
        "DELETE FROM member_group",
        "INSERT INTO private_identifier (id, persona_id, site) SELECT 'a', persona_id, site FROM trust",
        "UPDATE private_identifier SET id = 'b'",
        "DELETE FROM private_identifier",
        "DELETE FROM disclosure",
    ] {
        let before = take_shortcut(&world, &request, &browser).await;
        world.sql(change);
        assert_ne!(seen(&world, &request, &browser).await, before, "{change}");
    }
}

#[tokio::test]
async fn nobody_is_signed_in_after_what_should_end_it() {
    for way in ["log out", "suspend", "delete", "forget", "never", "delete the persona"] {
        // The shortcut is there already, or is still to be made by the next batch.
        for is_made in [true, false] {
            let world = World::new().await;
            let ((browser, request), id) = (world.trusting(SITE).await, &world.ada.id);
            world.add_persona(id, "other", &Default::default()).await.unwrap();
            match is_made {
                true => drop(take_shortcut(&world, &request, &browser).await),
                false => world.sign_in(&request, &browser).await.unwrap(),
            }
            let (operator, nothing) = (Actor::Operator, Selection::default());
            match way {
                "log out" => world.log_out(browser.login.as_ref().unwrap()).await,
                "suspend" => world.change_member(operator, "ada", Change::Suspend).await,
                "delete" => world.change_member(operator, "ada", Change::Delete).await,
                "forget" => world.forget_site(id, &request.site).await,
                "never" => world.change_trust(id, &request.site, Choice::Never, &nothing).await,
                _ => world.delete_persona(id, "ada").await,
            }
            .unwrap();
            for _ in 0..2 {
                assert!(world.sign_in(&request, &browser).await.is_none(), "{way}");
                world.write_batch().await.unwrap();
            }
        }
    }
}

#[tokio::test]
async fn what_is_too_large_or_too_many_signs_in_without_one() {
    let world = World::new().await;
    let sign_in_twice = async |site: &str| {
        let (browser, request) = world.trusting(site).await;
        for _ in 0..2 {
            world.sign_in(&request, &browser).await.unwrap();
            world.write_batch().await.unwrap();
        }
        (browser, request)
    };
    sign_in_twice(&format!("{SITE:a<513}")).await;
    assert_shortcuts(&world, 0);
    let (browser, mut request) = sign_in_twice(&format!("{SITE:a<512}")).await;
    assert_shortcuts(&world, 1);

    world.sql(
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 400) \
         INSERT INTO trust (account_id, site, choice, persona_id, asked, decided_at) \
         SELECT account_id, 'https://s' || i || '.example/', choice, persona_id, asked, decided_at \
         FROM trust, n WHERE length(site) = 512",
    );
    for n in 1..=400 {
        seen(&world, &world.request(&format!("https://s{n}.example/")), &browser).await;
    }
    world.sign_in(&request, &browser).await.unwrap();
    world.write_batch().await.unwrap();
    if world.is_on_sqlite() {
        // Those that are made in one statement do not count each other.
        assert!((256..256 + 32).contains(&world.count("shortcut")));
    }

    let long = (0..4).map(|n| (format!("urn:a:{n}").parse().unwrap(), "a".repeat(1000)));
    world.set_attributes("ada", &long.collect::<Vec<_>>()).await.unwrap();
    request.wants.clear();
    world.sign_in(&request, &browser).await.unwrap();
    world.write_batch().await.unwrap();
    assert_shortcuts(&world, 0);
}
