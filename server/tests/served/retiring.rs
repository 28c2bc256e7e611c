//! Retiring a persona. `backchannel` has the logout tokens that it sends.

use crate::{
    app::App,
    gate::{Visitor, add_gate},
    server::Hub,
};

fn letters_in(page: &str) -> Vec<&str> {
    page.split("<code>").skip(1).map(|rest| rest.split_once("</code>").unwrap().0).collect()
}

#[tokio::test]
async fn no_request_ties_two_identifiers_together_and_a_handle_taken_again_keeps_them() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    ada.get("/personas/work/erasure").await.says(200, "No site has been given");
    for private in ["", "private=on"] {
        let form = format!("persona=work&release=email&decision=once&{private}");
        ada.consent(&site.request("sreg.required=email"), &form).await;
    }
    ada.post("/api/delete-persona", &[("handle", "work")]).await;
    hub.order("persona add ada work");
    ada.get("/personas/work").await.says(200, "/personas/work/erasure");
    let page = ada.get("/personas/work/erasure").await;
    let named: Vec<[bool; 3]> = letters_in(&page.body)
        .iter()
        .map(|letter| ["/p/", "/u/work", "al@work"].map(|text| letter.contains(text)))
        .collect();
    assert_eq!(named, [[true, false, false], [false, true, false]]);
    assert_eq!(ada.get("/personas/nobody/erasure").await.status, 404);
}

#[tokio::test]
async fn retiring_ends_what_the_persona_gave_and_leads_to_a_request_for_each_site() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let (app, mut visitor) = (App::add(&hub, "Wiki"), Visitor::new(&hub));
    add_gate(&hub, "");
    let two = hub.sibling().served();
    visitor.at_app = visitor.at_app.at(&two.address);
    app.sign_in(&ada, "", "persona=ada&release=fullname&decision=once").await;
    let tokens = app.sign_in(&ada, "", "persona=work&release=email&decision=always").await;
    let assertion = ada.consent(&site.request(""), "persona=work&private=on&decision=always").await;
    visitor.enter(&ada, "persona=work&private=on&decision=always").await;
    let [user, ..] = visitor.identity().await.unwrap();

    let page = ada.follow(ada.post("/api/delete-persona", &[("handle", "work")]).await).await;
    assert_eq!((app.userinfo(&tokens).await.status, visitor.identity().await), (401, None));
    let letters = letters_in(&page.body);
    let letter = |site: &str| *letters.iter().find(|text| text.contains(site)).unwrap();
    assert_eq!(letters.len(), 3);
    assert!(letter("Files").contains(&user) && !letter("Files").contains("/p/"));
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
    ada.get("/personas/ada/delete").await.says(200, "Make another one first");
}
