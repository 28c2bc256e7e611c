//! A sign-in with no page goes by what the database holds at that moment.

use std::time::Duration;

use hub::{
    admin::MemberChange,
    base::{Actor, Browser},
    consent::{Choice, ConsentForm},
    sign_in::SignIn,
};

use crate::fixture::*;

const SITE: &str = "https://site.example/";

async fn seen(world: &World, request: &SignIn, browser: &Browser) -> String {
    let context = world.sign_ins.context(request, browser).await.unwrap();
    format!("{:?} {:?}", context.session, context.trust)
}

#[tokio::test]
async fn trust_holds_for_that_site_alone_and_while_the_login_lasts() {
    let world = World::new().await;
    let (browser, request) = world.trusting(SITE).await;
    assert!(world.sign_in(&request, &browser).await.is_some());
    assert!(world.sign_in(&world.request("https://site.example/a"), &browser).await.is_none());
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
        world.sign_in(&request, &browser).await.unwrap();
        world.ops.flush().await.unwrap();
        let before = seen(&world, &request, &browser).await;
        world.sql(change);
        assert_ne!(seen(&world, &request, &browser).await, before, "{change}");
    }
}

#[tokio::test]
async fn nobody_is_signed_in_after_what_should_end_it() {
    for way in ["log out", "suspend", "delete", "forget", "never", "delete the persona"] {
        let world = World::new().await;
        let ((browser, request), id) = (world.trusting(SITE).await, &world.ada.id);
        world.personas.add_persona(id, "other", &Default::default()).await.unwrap();
        world.sign_in(&request, &browser).await.unwrap();
        let (operator, nothing) = (Actor::Operator, ConsentForm::default());
        match way {
            "log out" => world.accounts.log_out(browser.session.as_ref().unwrap()).await,
            "suspend" => world.admin.change_member(operator, "ada", MemberChange::Suspend).await,
            "delete" => world.admin.change_member(operator, "ada", MemberChange::Delete).await,
            "forget" => world.consents.forget_site(id, &request.site).await,
            "never" => {
                world.consents.change_trust(id, &request.site, Choice::Never, &nothing).await
            }
            _ => world.personas.delete_persona(id, "ada").await,
        }
        .unwrap();
        for _ in 0..2 {
            assert!(world.sign_in(&request, &browser).await.is_none(), "{way}");
            world.ops.flush().await.unwrap();
        }
    }
}

#[tokio::test]
async fn a_site_that_uses_up_its_rate_stops_no_other_site() {
    let world = World::new().await;
    let (_, quiet) = world.trusting("https://quiet.example/").await;
    let (browser, busy) = world.trusting("https://busy.example/").await;
    let (session, consent) = world.granted(&busy, &browser).await.unwrap();
    let site = world.checked(&busy).await;
    let granted = (0..20_000)
        .take_while(|_| world.sign_ins.release_silently(&busy, &session, &consent, &site).is_ok())
        .count();
    assert!((10_000..20_000).contains(&granted), "{granted}");
    assert!(world.sign_in(&quiet, &browser).await.is_some());
}

#[tokio::test]
async fn the_check_of_one_site_releases_nothing_to_another() {
    let world = World::new().await;
    let (browser, request) = world.trusting("https://site.example/").await;
    let (session, consent) = world.granted(&request, &browser).await.unwrap();
    let other = world.checked(&world.request("https://other.example/")).await;
    assert!(world.sign_ins.release_silently(&request, &session, &consent, &other).is_err());
}
