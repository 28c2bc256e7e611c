//! The device flow's lifetimes and its limit on guessing.

use std::time::Duration;

use hub::{
    Error,
    admin::app::ClientEdit,
    base::Actor::Operator,
    protocol::oauth::{Params, TokenError},
};

use crate::fixture::*;

/// Returns a world with the device `telly` waiting, its device code and its user code.
async fn with_device() -> (World, String, String) {
    let world = World::new().await;
    let name = Some("telly".to_owned());
    let edit = ClientEdit {
        id: name.clone(),
        name,
        device: Some(true),
        public: Some(true),
        ..ClientEdit::default()
    };
    world.admin.add_client(Operator, edit).await.unwrap();
    let params = Params::parse(b"client_id=telly").unwrap();
    let begun = world.oidc.authorize_device(None, &params, &from("::1")).await.unwrap();
    let [device, user] =
        ["device_code", "user_code"].map(|name| begun[name].as_str().unwrap().to_owned());
    (world, device, user)
}

#[tokio::test]
async fn a_device_that_polls_too_fast_is_slowed_and_its_code_lasts_ten_minutes() {
    let (world, device_code, user_code) = with_device().await;
    let form = format!(
        "grant_type=urn:ietf:params:oauth:grant-type:device_code&client_id=telly&device_code={device_code}"
    );
    for (seconds, expected) in [
        (0, "authorization_pending"),
        (3, "slow_down"),
        (2, "authorization_pending"),
        (594, "authorization_pending"),
        (1, "expired_token"),
    ] {
        world.wait(Duration::from_secs(seconds));
        world.ops.clean_up().await.unwrap();
        let answer = world.oidc.token(None, &Params::parse(form.as_bytes()).unwrap()).await;
        assert!(
            matches!(&answer, Err(TokenError::OAuth(fault)) if fault.code == expected),
            "{answer:?}"
        );
    }
    assert!(
        world.oidc.device_by_code(&world.session().await, &from("::1"), &user_code).await.is_err()
    );
    world.wait(Duration::from_mins(11));
    world.ops.clean_up().await.unwrap();
    assert_eq!(world.count("device_request"), 0);
}

#[tokio::test]
async fn an_account_gets_one_more_guess_every_three_minutes_from_any_address() {
    let (world, _, user_code) = with_device().await;
    let session = world.session().await;
    for host in 1..=6 {
        let answer = world
            .oidc
            .device_by_code(&session, &from(&format!("192.0.2.{host}")), "BCDF-GHJK")
            .await;
        assert_eq!(matches!(answer, Err(Error::Throttled(_))), host == 6);
    }
    world.wait(Duration::from_mins(3));
    assert!(world.oidc.device_by_code(&session, &from("::1"), &user_code).await.is_ok());
}
