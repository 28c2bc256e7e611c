use std::time::Duration;

use hub::{
    attribute::Key,
    base::Site,
    consent::{Choice, ConsentForm},
    sign_in::{Decision, Protocol, SignIn, Subject, Updates},
};

use crate::fixture::*;

/// A site that gets ada's nickname and updates, and a change that is due.
async fn subscribed() -> (World, SignIn, ConsentForm) {
    let world = World::new().await;
    let rename = async |name: &str| {
        world.personas.set_attributes("ada", &[(Key::NICKNAME, name.into())]).await.unwrap()
    };
    rename("Old").await;
    let mut request =
        SignIn::new(Site::stored("https://site.example/"), Subject::Anyone, world.clock.now());
    request.want(Key::NICKNAME, true, 1);
    request.updates = Some(Updates { keys: vec![Key::NICKNAME], message: String::new() });
    let form = ConsentForm {
        persona: Some("ada".into()),
        ticked: [Key::NICKNAME].into(),
        offline: true,
        ..ConsentForm::default()
    };
    let always = Decision::Always(world.checked(&request).await);
    let token =
        world.sign_ins.save_pending(&request, Protocol::OpenId2, String::new()).await.unwrap();
    world.sign_ins.answer(&token, &request, &world.session().await, &always, &form).await.unwrap();
    rename("New").await;
    (world, request, form)
}

#[tokio::test]
async fn an_update_is_attempted_eight_times_and_by_one_claimant() {
    let (world, ..) = subscribed().await;
    let mut attempts = 0;
    for _ in 0..12 {
        let (first, second) =
            tokio::join!(world.openid2.claim_updates(&[]), world.openid2.claim_updates(&[]));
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
        let (world, request, form) = subscribed().await;
        let attempt = async || {
            world.wait(Duration::from_hours(1));
            world
                .openid2
                .release_for_update(
                    &world.openid2.claim_updates(&[]).await.unwrap()[0],
                    &request,
                    &world.checked(&request).await,
                )
                .await
                .unwrap()
        };
        assert_eq!(attempt().await.unwrap().values[&Key::NICKNAME], ["New"]);
        world
            .consents
            .change_trust(
                &world.ada.id,
                &request.site,
                choice,
                &ConsentForm { offline, private, ..form },
            )
            .await
            .unwrap();
        assert!(attempt().await.is_none());
        world.wait(Duration::from_hours(99));
        assert!(world.openid2.claim_updates(&[]).await.unwrap().is_empty());
    }
}
