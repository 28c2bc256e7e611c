//! Retiring a persona. `backchannel` has the logout tokens that it sends.

use crate::{
    app::App,
    gate::{Visitor, add_gate},
    server::Hub,
};

#[tokio::test]
async fn retiring_ends_what_the_persona_gave_and_leads_to_a_request_for_each_site() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let (app, visitor) = (App::add(&hub, "Wiki"), Visitor::new(&hub));
    add_gate(&hub, "");
    app.sign_in(&ada, "", "persona=ada&release=fullname&decision=once").await;
    let tokens = app.sign_in(&ada, "", "persona=work&release=email&decision=always").await;
    let assertion = ada.consent(&site.request(""), "persona=work&private=on&decision=always").await;
    visitor.enter(&ada, "persona=work&decision=always").await;

    let page = ada.follow(ada.post("/api/delete-persona", &[("handle", "work")]).await).await;
    assert_eq!((app.userinfo(&tokens).await.status, visitor.identity().await), (401, None));
    let letters: Vec<&str> = page
        .body
        .split("<code>")
        .skip(1)
        .map(|rest| rest.split_once("</code>").unwrap().0)
        .collect();
    let letter = |site: &str| *letters.iter().find(|text| text.contains(site)).unwrap();
    assert_eq!(letters.len(), 3);
    assert!(
        letter("Wiki").contains("- Email: al@work.example") && !letter("Wiki").contains("Løvlace")
    );
    let private = letter(site.url.trim_start_matches("http://"));
    assert!(private.contains(assertion.get("identity").unwrap()) && !private.contains("work"));
    assert_eq!(page.body.matches("cannot end a session there").count(), 2);
    ada.get("/personas").await.says(200, "/personas/work/erasure");

    hub.order("persona add ada unused");
    let reply = ada.post("/api/delete-persona", &[("handle", "unused")]).await;
    assert_eq!(reply.header("location"), "/personas?done=deleted");
}
