//! What an IndieAuth client publishes at its ID.

use std::time::Duration;

use hub::protocol::{indieauth::IndieAuthRequest, oauth::Params};

use crate::fixture::*;

async fn read(world: &World, document: &str, redirect_uri: &str) -> Option<IndieAuthRequest> {
    *world.outside.document.lock().unwrap() = Some(document.to_owned());
    world.wait(Duration::from_secs(61));
    let form = format!("client_id=https://app.example/&state=s&redirect_uri={redirect_uri}");
    world.indieauth.read_request(Params::parse(form.as_bytes()).unwrap(), &from("::1")).await.ok()
}

#[tokio::test]
async fn a_redirect_uri_on_another_origin_must_be_published_exactly() {
    let world = World::new().await;
    let json = r#"{"client_id": "https://app.example", "redirect_uris": ["https://cb.example/a", "notes://back"]}"#;
    let html = "<!doctype html><link rel=redirect_uri href=//cb.example/a><p><link rel=redirect_uri href=//cb.example/b>";
    for (document, uri, is_taken) in [
        ("", "https://app.example/any", true),
        ("", "http://app.example/any", false),
        ("", "https://app.example:8443/", false),
        (json, "https://cb.example/a", true),
        (json, "notes://back", true),
        (json, "https://cb.example/a/", false),
        (&json.replace("app.example", "other.example"), "https://cb.example/a", false),
        (html, "https://cb.example/a", true),
        (html, "https://cb.example/b", false),
    ] {
        assert_eq!(read(&world, document, uri).await.is_some(), is_taken, "{uri} {document}");
    }
}

#[tokio::test]
async fn a_clients_own_name_is_one_short_line() {
    let world = World::new().await;
    let json = format!(
        r#"{{"client_id": "https://app.example/", "client_name": "A\n\u202e{}"}}"#,
        "b".repeat(500)
    );
    let request = read(&world, &json, "https://app.example/back").await.unwrap();
    let site = world.indieauth.checked_site(&request, &from("::1")).await.unwrap();
    assert_eq!(site.own_name, Some(format!("A {}", "b".repeat(58))));
}
