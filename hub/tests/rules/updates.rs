use std::time::Duration;

use hub::{
    attribute::Key,
    sign_in::{SignIn, Subject, Updates},
    site::Site,
    trust::{Choice, Selection},
};

use crate::fixture::*;

/// A site that gets ada's nickname and updates, and a change that is due.
async fn subscribed() -> (World, SignIn, Selection) {
    let world = World::new().await;
    let rename = async |name: &str| {
        world.set_attributes("ada", &[(Key::NICKNAME, name.into())]).await.unwrap()
    };
    rename("Old").await;
    let mut request =
        SignIn::new(Site::stored("https://site.example/"), Subject::Anyone, world.now());
    request.want(Key::NICKNAME, true, 1);
    request.updates = Some(Updates { keys: vec![Key::NICKNAME], message: String::new() });
    let selection = Selection {
        persona: Some("ada".into()),
        ticked: [Key::NICKNAME].into(),
        offline: true,
        ..Selection::default()
    };
    let token = world.park(&request, String::new()).await.unwrap();
    world.answer(&token, &request, &world.login().await, Choice::Always, &selection).await.unwrap();
    rename("New").await;
    (world, request, selection)
}

#[tokio::test]
async fn an_update_is_attempted_eight_times_and_by_one_claimant() {
    let (world, ..) = subscribed().await;
    let mut attempts = 0;
    for _ in 0..12 {
        let (first, second) = tokio::join!(world.claim_updates(&[]), world.claim_updates(&[]));
        attempts += first.unwrap().len() + second.unwrap().len();
        world.wait(Duration::from_hours(13));
    }
    assert_eq!(attempts, 8);
}

#[tokio::test]
async fn each_attempt_checks_the_trust_again() {
    for (choice, offline, private) in [
        (Choice::Once, true, false),
        (Choice::Never, true, false),
        (Choice::Always, false, false),
        (Choice::Always, true, true),
    ] {
        let (world, request, selection) = subscribed().await;
        let attempt = async || {
            world.wait(Duration::from_hours(1));
            world
                .release_for_update(&world.claim_updates(&[]).await.unwrap()[0], &request)
                .await
                .unwrap()
        };
        assert_eq!(attempt().await.unwrap().values[&Key::NICKNAME], ["New"]);
        world
            .change_trust(
                &world.ada.id,
                &request.site,
                choice,
                &Selection { offline, private, ..selection },
            )
            .await
            .unwrap();
        assert!(attempt().await.is_none());
        world.wait(Duration::from_hours(99));
        assert!(world.claim_updates(&[]).await.unwrap().is_empty());
    }
}
