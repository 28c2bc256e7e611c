//! When logout tokens are sent, and how long an app's refusals are kept.

use std::time::Duration;

use hub::{
    admin::{MemberChange, app::ClientEdit},
    base::Actor::Operator,
    protocol::oidc::BasicCredentials,
    registry::Cause,
};

use crate::{
    clock::{code, code_as, with_app},
    fixture::*,
};

async fn with_backchannel() -> (World, BasicCredentials) {
    let (world, app) = with_app().await;
    let edit = ClientEdit {
        backchannel_logout_uri: Some("https://app.example/out".into()),
        ..ClientEdit::default()
    };
    world.admin.change_client(Operator, "Wiki", edit).await.unwrap();
    (world, app)
}

async fn refusals(world: &World) -> Vec<(Cause, i64)> {
    let report = world
        .registry
        .client_report(Some(&world.registry.client("Wiki").await.unwrap()))
        .await
        .unwrap();
    report.refusals.iter().map(|refused| (refused.cause, refused.count)).collect()
}

#[tokio::test]
async fn a_logout_is_attempted_eight_times_and_by_one_claimant() {
    let (world, app) = with_backchannel().await;
    *world.outside.document.lock().unwrap() = Some(String::new());
    code(&world, &app).await;
    // The session at the app outlasts the login.
    world.wait(Duration::from_hours(60 * 24));
    world.ops.clean_up().await.unwrap();
    world.admin.change_member(Operator, "ada", MemberChange::Suspend).await.unwrap();
    for _ in 0..12 {
        let (first, second) =
            tokio::join!(world.oidc.claim_logouts(&[]), world.oidc.claim_logouts(&[]));
        for due in [first.unwrap(), second.unwrap()].concat() {
            world.oidc.send_logout(&due, &*world.outside).await.unwrap();
        }
        world.wait(Duration::from_hours(13));
    }
    assert_eq!(refusals(&world).await[0], (Cause::LogoutToken, 8));
    assert_eq!(world.count("app_session"), 0);
}

#[tokio::test]
async fn two_personas_of_one_account_are_never_logged_out_at_one_moment() {
    let (world, app) = with_backchannel().await;
    *world.outside.document.lock().unwrap() = Some("ok".into());
    for handle in ["two", "three"] {
        world.personas.add_persona(&world.ada.id, handle, &Default::default()).await.unwrap();
        code_as(&world, &app, handle).await;
    }
    code(&world, &app).await;
    world.admin.change_member(Operator, "ada", MemberChange::Delete).await.unwrap();
    let mut seconds = Vec::new();
    for second in 0..=60 {
        for due in world.oidc.claim_logouts(&[]).await.unwrap() {
            world.oidc.send_logout(&due, &*world.outside).await.unwrap();
            seconds.push(second);
        }
        world.wait(Duration::from_secs(1));
    }
    assert!(
        seconds.len() == 3 && seconds.windows(2).all(|pair| pair[1] - pair[0] >= 5),
        "{seconds:?}"
    );
}

#[tokio::test]
async fn a_code_that_is_never_redeemed_counts_once_and_is_shown_for_thirty_days() {
    let (world, app) = with_app().await;
    code(&world, &app).await;
    world.oidc.token(Some(&app), &code(&world, &app).await).await.unwrap();
    assert_eq!(refusals(&world).await, []);
    for (hours, expected) in [(1, vec![(Cause::Unredeemed, 1)]), (31 * 24, vec![])] {
        assert!(hours == 1 || !refusals(&world).await.is_empty());
        world.wait(Duration::from_hours(hours));
        assert_eq!(refusals(&world).await.len(), 1);
        world.ops.clean_up().await.unwrap();
        assert_eq!(refusals(&world).await, expected);
    }
}
