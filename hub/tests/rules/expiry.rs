use std::time::Duration;

use hub::{
    account::SignupForm,
    base::Site,
    sign_in::{SignIn, Subject},
};

use crate::fixture::*;

const MOMENT: Duration = Duration::from_millis(1);

#[tokio::test]
async fn requests_links_and_logins_last_as_long_as_the_manual_says() {
    let world = World::new().await;
    let request =
        SignIn::new(Site::stored("https://site.example/"), Subject::Anyone, world.clock.now());
    let pending = world
        .sign_ins
        .save_pending(&request, hub::sign_in::Protocol::OpenId2, String::new())
        .await
        .unwrap();
    let (setup, recovery) = (
        world.accounts.issue_setup_link().await.unwrap().unwrap(),
        world.accounts.issue_recovery_link(hub::base::Actor::Operator, "ada").await.unwrap(),
    );
    let browser = world.enter("::1").await;
    let alive = async || {
        world.ops.clean_up().await.unwrap();
        let links = [
            world.accounts.check_setup_link(&setup).await.is_ok(),
            world.accounts.check_recovery_link(&recovery).await.is_ok(),
        ];
        [
            world.sign_ins.pending(&pending).await.is_ok(),
            links[0],
            links[1],
            world.accounts.current_session(&browser).await.unwrap().is_some(),
        ]
        .map(u8::from)
    };
    for (hours, before, after) in [
        (1, [1, 1, 1, 1], [0, 1, 1, 1]),
        (23, [0, 1, 1, 1], [0, 0, 0, 1]),
        (29 * 24, [0, 0, 0, 1], [0; 4]),
    ] {
        world.wait(Duration::from_hours(hours) - MOMENT);
        assert_eq!(alive().await, before);
        world.wait(MOMENT);
        assert_eq!(alive().await, after);
    }
}

#[tokio::test]
async fn a_link_serves_its_own_purpose_and_setup_ends_with_any_admin() {
    let world = World::new().await;
    let (setup, recovery) = (
        world.accounts.issue_setup_link().await.unwrap().unwrap(),
        world.accounts.issue_recovery_link(hub::base::Actor::Operator, "ada").await.unwrap(),
    );
    assert!(
        world.accounts.check_setup_link(&recovery).await.is_err()
            && world.accounts.check_recovery_link(&setup).await.is_err()
    );
    world
        .accounts
        .add_account(SignupForm { name: "root", password: PASSWORD, ..SignupForm::default() }, true)
        .await
        .unwrap();
    assert!(world.accounts.check_setup_link(&setup).await.is_err());
    assert_eq!(world.accounts.issue_setup_link().await.unwrap(), None);
}
