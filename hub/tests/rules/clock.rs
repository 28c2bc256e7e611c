//! Connect's lifetimes, and a clock that jumps either way.

use std::time::Duration;

use hub::{
    admin::app::ClientEdit,
    base::Actor::Operator,
    consent::ConsentForm,
    protocol::{oauth::Params, oidc::BasicCredentials},
    sign_in::{ConsentOutcome, Decision, Protocol},
};
use openid2::{
    Message,
    provider::{CheckId, Identity},
};
use serde_json::Value;

use crate::fixture::*;

const DAY: Duration = Duration::from_hours(24);

fn params(form: &str) -> Params {
    Params::parse(form.as_bytes()).unwrap()
}

pub async fn with_app() -> (World, BasicCredentials) {
    let world = World::new().await;
    let edit = ClientEdit {
        name: Some("Wiki".into()),
        redirect_uris: Some(vec!["https://app.example/".into()]),
        ..ClientEdit::default()
    };
    let new = world.admin.add_client(Operator, edit).await.unwrap();
    (world, BasicCredentials { id: new.client_id, secret: new.secret.unwrap() })
}

/// The token request for a new code.
pub async fn code(world: &World, app: &BasicCredentials) -> Params {
    code_as(world, app, "ada").await
}

pub async fn code_as(world: &World, app: &BasicCredentials, handle: &str) -> Params {
    let asked = params(&format!(
        "client_id={}&redirect_uri=https://app.example/&response_type=code&scope=openid+offline_access",
        app.id
    ));
    let (authorization, session) = (
        world.oidc.read_authorization(&world.registry.snapshot().await.unwrap(), asked).unwrap(),
        world.session().await,
    );
    let (request, form) = (
        authorization.sign_in(world.clock.now()),
        ConsentForm { persona: Some(handle.into()), offline: true, ..ConsentForm::default() },
    );
    let once = Decision::Once(authorization.checked_site());
    let pending =
        world.sign_ins.save_pending(&request, Protocol::Oidc, String::new()).await.unwrap();
    let ConsentOutcome::Release(release) =
        world.sign_ins.answer(&pending, &request, &session, &once, &form).await.unwrap()
    else {
        panic!()
    };
    let reply = world.oidc.issue_code(&authorization, &session, &release).await.unwrap();
    params(&format!(
        "grant_type=authorization_code&redirect_uri=https://app.example/&code={}",
        reply.fields[0].1
    ))
}

async fn refresh(world: &World, app: &BasicCredentials, tokens: &Value) -> Option<Value> {
    world.ops.clean_up().await.unwrap();
    world
        .oidc
        .token(
            Some(app),
            &params(&format!(
                "grant_type=refresh_token&refresh_token={}",
                tokens["refresh_token"].as_str().unwrap()
            )),
        )
        .await
        .ok()
}

#[tokio::test]
async fn codes_tokens_and_old_secrets_last_as_long_as_the_manual_says() {
    let (world, app) = with_app().await;
    let (early, late) = (code(&world, &app).await, code(&world, &app).await);
    world.wait(Duration::from_secs(59));
    let tokens = world.oidc.token(Some(&app), &early).await.unwrap();
    world.wait(Duration::from_secs(1));
    assert!(world.oidc.token(Some(&app), &late).await.is_err());
    for (seconds, alive) in [(3598, true), (1, false)] {
        world.wait(Duration::from_secs(seconds));
        assert_eq!(
            world.oidc.userinfo(tokens["access_token"].as_str().unwrap()).await.is_ok(),
            alive
        );
    }
    world.wait(DAY * 29);
    let tokens = refresh(&world, &app, &tokens).await.unwrap();
    let new = BasicCredentials {
        id: app.id.clone(),
        secret: world
            .registry
            .rotate_client_secret(Operator, "wiki", false)
            .await
            .unwrap()
            .secret
            .unwrap(),
    };
    world.wait(DAY);
    assert!(refresh(&world, &app, &tokens).await.is_none());
    let tokens = refresh(&world, &new, &tokens).await.unwrap();
    world.wait(DAY * 30);
    assert!(refresh(&world, &new, &tokens).await.is_none());
}

#[tokio::test]
async fn a_spent_refresh_token_works_for_thirty_seconds_and_then_ends_its_grant() {
    let (world, app) = with_app().await;
    let first = world.oidc.token(Some(&app), &code(&world, &app).await).await.unwrap();
    let second = refresh(&world, &app, &first).await.unwrap();
    world.wait(Duration::from_secs(20));
    let third = refresh(&world, &app, &second).await.unwrap();
    world.wait(Duration::from_secs(10));
    // A repeat gets the current token, and does not prolong its own grace.
    assert_eq!(
        refresh(&world, &app, &first).await.unwrap()["refresh_token"],
        third["refresh_token"]
    );
    world.wait(Duration::from_secs(1));
    assert!(refresh(&world, &app, &second).await.is_some());
    assert!(refresh(&world, &app, &first).await.is_none());
    assert!(refresh(&world, &app, &third).await.is_none());
}

#[tokio::test]
async fn a_clock_that_jumps_and_comes_back_revives_nothing_that_was_spent() {
    for (ahead, jump) in [(true, DAY), (true, DAY * 400), (false, DAY), (false, DAY * 400)] {
        let (world, app) = with_app().await;
        let redemption = code(&world, &app).await;
        world.oidc.token(Some(&app), &redemption).await.unwrap();
        let request = CheckId::read(
            Message::from_form(
                "openid.ns=http://specs.openid.net/auth/2.0&openid.mode=checkid_setup\
                 &openid.return_to=https://site.example/",
            )
            .unwrap(),
        )
        .unwrap();
        let assertion = async || {
            let mut check = world
                .registry
                .snapshot()
                .await
                .unwrap()
                .signer
                .approve(&request, &Identity::new(""), &Default::default())
                .message()
                .clone();
            check.set("mode", "check_authentication").unwrap();
            check
        };
        let confirms = async |check: &Message| {
            world.openid2.confirm_assertion(check).await.unwrap().body().contains("is_valid:true")
        };
        let browser = world.enter("::1").await;
        world.ops.clean_up_if_due(Duration::ZERO).await.unwrap();
        let spent = assertion().await;
        assert!(confirms(&spent).await);
        for ahead in [ahead, !ahead] {
            if ahead {
                world.wait(jump)
            } else {
                world.set_back(jump)
            }
            assert!(world.ops.clean_up_if_due(Duration::ZERO).await.unwrap());
            assert!(
                !confirms(&spent).await && world.oidc.token(Some(&app), &redemption).await.is_err(),
                "{ahead} {jump:?}"
            );
            assert!(
                confirms(&assertion().await).await
                    && world.oidc.token(Some(&app), &code(&world, &app).await).await.is_ok()
            );
        }
        assert!(world.accounts.current_session(&browser).await.unwrap().is_some());
    }
}
