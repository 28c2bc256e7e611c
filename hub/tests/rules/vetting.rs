use std::time::Duration;

use hub::sign_in::{SiteCheck, SiteRejection};
use openid2::{Message, discovery::XrdsDocument, provider::CheckId};

use crate::fixture::*;

const BACK: &str = "https://site.example/back";

fn request(more: &str) -> CheckId {
    let form = format!(
        "openid.ns=http://specs.openid.net/auth/2.0&openid.mode=checkid_setup&openid.return_to={BACK}{more}"
    );
    CheckId::read(Message::from_form(form).unwrap()).unwrap()
}

async fn vet(world: &World, request: &CheckId) -> Result<SiteCheck, SiteRejection> {
    world
        .openid2
        .check_site(&world.registry.snapshot().await.unwrap(), request, None)
        .await
        .unwrap()
        .map(|site| site.check())
}

fn publish(world: &World, document: XrdsDocument) {
    *world.outside.document.lock().unwrap() = Some(document.to_string());
}

fn listing(url: &str) -> XrdsDocument {
    XrdsDocument::default().with_return_url(&url.parse().unwrap())
}

#[tokio::test]
async fn a_known_realm_is_never_waited_for() {
    let world = World::new().await;
    publish(&world, listing(BACK));
    assert_eq!(vet(&world, &request("")).await.unwrap(), SiteCheck::Verified);
    *world.outside.document.lock().unwrap() = None;
    world.wait(Duration::from_hours(100));
    assert_eq!(
        tokio::time::timeout(Duration::from_secs(5), vet(&world, &request("")))
            .await
            .unwrap()
            .unwrap(),
        SiteCheck::Verified
    );
}

#[tokio::test]
async fn a_changed_list_is_noticed_and_a_mended_one_at_once() {
    let world = World::new().await;
    publish(&world, listing(BACK));
    vet(&world, &request("")).await.unwrap();
    publish(&world, listing("https://site.example/other"));
    world.wait(Duration::from_mins(11));
    vet(&world, &request("")).await.unwrap();
    tokio::time::sleep(Duration::from_millis(200)).await;
    assert!(vet(&world, &request("")).await.is_err());

    publish(&world, listing(BACK));
    world.wait(Duration::from_secs(11));
    assert!(vet(&world, &request("")).await.is_ok());
}

#[tokio::test]
async fn a_delegation_that_was_taken_back_ends_within_a_minute() {
    let world = World::new().await;
    let request =
        request("&openid.claimed_id=https://me.example/&openid.identity=https://hub.example/u/ada");
    publish(
        &world,
        XrdsDocument::default().with_identity(
            world.registry.provider.endpoint(),
            "https://hub.example/u/ada",
            &[],
        ),
    );
    vet(&world, &request).await.unwrap();
    publish(&world, XrdsDocument::default());
    vet(&world, &request).await.unwrap();
    world.wait(Duration::from_secs(61));
    assert!(vet(&world, &request).await.is_err());
}

#[tokio::test]
async fn an_outage_does_not_open_what_the_list_had_closed() {
    let world = World::new().await;
    publish(&world, listing("https://site.example/other"));
    assert!(vet(&world, &request("")).await.is_err());
    *world.outside.document.lock().unwrap() = Some(String::new());
    world.wait(Duration::from_hours(1));
    assert!(vet(&world, &request("")).await.is_err());
}
