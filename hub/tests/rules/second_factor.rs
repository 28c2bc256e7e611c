use std::time::Duration;

use hub::{Error, base::Browser};
use totp_rs::Totp;

use crate::fixture::*;

const STEP: Duration = Duration::from_secs(30);

/// Turns ada's second factor on, and gives her app and her recovery codes.
pub async fn enrolled(world: &World) -> (impl Fn() -> String, Vec<String>) {
    let session = world.session().await;
    world.accounts.begin_totp(&session).await.unwrap();
    let app = Totp::from_url(world.accounts.totp_enrolment(&session).await.unwrap().url).unwrap();
    let code = move || app.generate(world.clock.now().as_second().unsigned_abs()).to_string();
    let codes = world.accounts.confirm_totp(&session, &code()).await.unwrap();
    (code, codes)
}

async fn finishes(world: &World, code: &str) -> bool {
    world.accounts.finish_login(code, &world.enter("::1").await).await.is_ok()
}

#[tokio::test]
async fn each_code_is_taken_once_and_only_near_its_time() {
    let world = World::new().await;
    let earlier = world.enter("::1").await;
    let (code, recovery) = enrolled(&world).await;
    assert!(
        world.accounts.current_session(&earlier).await.unwrap().is_none()
            && world.enter("::1").await.session.is_none()
    );
    assert!(!finishes(&world, &code()).await);

    world.wait(STEP);
    let (late, current) = (code(), code());
    let (first, second) = tokio::join!(finishes(&world, &current), finishes(&world, &current));
    assert!(first != second);
    world.wait(STEP);
    let stale = code();
    world.wait(STEP * 2);
    assert!(!finishes(&world, &stale).await && !finishes(&world, &late).await);

    world.wait(Duration::from_hours(1));
    assert!(
        finishes(&world, &format!(" {} ", recovery[0].to_uppercase())).await
            && !finishes(&world, &recovery[0]).await
    );
    assert_eq!(world.accounts.credentials(&world.ada.id).await.unwrap().recovery_codes, Some(9));
}

#[tokio::test]
async fn codes_cannot_be_guessed_at_speed_from_any_number_of_places() {
    let world = World::new().await;
    let (code, _) = enrolled(&world).await;
    world.wait(STEP);
    for n in 0..5 {
        assert!(matches!(
            world.accounts.finish_login("x", &world.enter(&format!("192.0.2.{n}")).await).await,
            Err(Error::Invalid { .. })
        ));
    }
    assert!(matches!(
        world.accounts.finish_login(&code(), &world.enter("::1").await).await,
        Err(Error::Throttled(_))
    ));
}

#[tokio::test]
async fn a_recovery_link_needs_the_code_until_an_operator_resets_it() {
    let world = World::new().await;
    let (code, _) = enrolled(&world).await;
    world.wait(STEP);
    let (half, link): (Browser, _) = (
        world.enter("::1").await,
        world.accounts.issue_recovery_link(hub::base::Actor::Operator, "ada").await.unwrap(),
    );
    assert!(world.accounts.recover(&link, "a brand new one", "", &from("::1")).await.is_err());
    assert!(world.enter("::1").await.pending_mfa.is_some());
    assert!(
        after(
            world.accounts.recover(&link, PASSWORD, &code(), &from("::1")).await.unwrap(),
            from("::1")
        )
        .session
        .is_some()
    );
    assert!(world.accounts.awaits_code(&half).await.is_err());

    world.accounts.reset_second_factor("ada").await.unwrap();
    assert!(world.enter("::1").await.session.is_some());
    for _ in 0..60 {
        world.accounts.issue_recovery_link(hub::base::Actor::Operator, "ada").await.unwrap();
    }
    assert_eq!(world.audit.recent_recoveries(&world.ada.id).await.unwrap().len(), 3);
}

#[tokio::test]
async fn changing_a_way_in_needs_a_login_of_the_last_ten_minutes() {
    let world = World::new().await;
    let (session, browser) = (world.session().await, from("::1"));
    world.wait(Duration::from_mins(10));
    world.accounts.begin_totp(&session).await.unwrap();
    world.wait(Duration::from_secs(1));
    for result in [
        world.accounts.set_password(&session, "a brand new one").await,
        world.accounts.remove_password(&session).await,
        world.accounts.begin_totp(&session).await,
        world.accounts.totp_enrolment(&session).await.map(drop),
        world.accounts.confirm_totp(&session, "000000").await.map(drop),
        world.accounts.renew_recovery_codes(&session).await.map(drop),
        world.accounts.turn_off_totp(&session).await,
        world.accounts.passkey_creation(Ok(&session), &browser).await.map(drop),
        world.accounts.remove_passkey(&session, "x").await,
        world
            .upstream
            .begin_request(
                "me.example",
                hub::upstream::UpstreamPurpose::Link(session.clone()),
                "/",
                &browser,
            )
            .await
            .map(drop),
        world.upstream.unlink(&session, "x").await,
        world.ops.personal_data(&session).await.map(drop),
        world.accounts.delete_account(&session, "ada").await,
    ] {
        assert!(matches!(result, Err(Error::NotRecent)), "{result:?}");
    }
}

#[tokio::test]
async fn a_login_that_has_been_ended_changes_nothing_and_ending_all_includes_half_ones() {
    let world = World::new().await;
    let (ended, _) = (world.session().await, enrolled(&world).await);
    assert!(matches!(
        world.accounts.set_password(&ended, "a brand new one").await,
        Err(Error::NotRecent)
    ));
    let half = world.enter("::1").await;
    world.accounts.end_other_sessions(&ended, None).await.unwrap();
    assert!(world.accounts.awaits_code(&half).await.is_err());
}
