use std::time::Duration;

use hub::{
    account::Application,
    sign_in::{SignIn, Subject},
    site::Site,
};

use crate::fixture::*;

const MOMENT: Duration = Duration::from_millis(1);

#[tokio::test]
async fn requests_links_and_logins_last_as_long_as_the_manual_says() {
    let world = World::new().await;
    let request = SignIn::new(Site::stored("https://site.example/"), Subject::Anyone, world.now());
    let pending = world.park(&request, String::new()).await.unwrap();
    let (setup, recovery) = (
        world.issue_setup_link().await.unwrap().unwrap(),
        world.issue_recovery_link(hub::admin::Actor::Operator, "ada").await.unwrap(),
    );
    let browser = world.enter("::1").await;
    let alive = async || {
        world.sweep().await.unwrap();
        let links = [
            world.check_setup_link(&setup).await.is_ok(),
            world.check_recovery_link(&recovery).await.is_ok(),
        ];
        [
            world.pending(&pending).await.is_ok(),
            links[0],
            links[1],
            world.current_login(&browser).await.unwrap().is_some(),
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
        world.issue_setup_link().await.unwrap().unwrap(),
        world.issue_recovery_link(hub::admin::Actor::Operator, "ada").await.unwrap(),
    );
    assert!(
        world.check_setup_link(&recovery).await.is_err()
            && world.check_recovery_link(&setup).await.is_err()
    );
    world
        .add_account(
            Application { name: "root", password: PASSWORD, ..Application::default() },
            true,
        )
        .await
        .unwrap();
    assert!(world.check_setup_link(&setup).await.is_err());
    assert_eq!(world.issue_setup_link().await.unwrap(), None);
}
