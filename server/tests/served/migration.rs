//! A site that moves from OpenID 2.0 to Connect.

use serde_json::{Value, json};

use crate::{
    app::{App, id_token},
    client::pairs,
    server::Hub,
};

/// The site is not there, so the hub is kept from fetching.
const SETTINGS: [(&str, &str); 1] = [("HUB_FETCH_ALLOW", "none")];
const REALM: &str = "http://127.0.0.1:1/old/";

async fn former_id(hub: &Hub, old: &str, more: &str, form: &str) -> (String, Value) {
    let (ada, site) = (hub.browser(), crate::site::Site::start().await);
    ada.log_in("ada", crate::server::PASSWORD).await;
    let assertion = ada
        .consent(
            &site.request(&format!("realm={REALM}&return_to={REALM}back")),
            &format!("{old}&decision=once"),
        )
        .await;
    let app = App::add(
        hub,
        &format!("App{} --redirect-uri {REALM}callback", hub.order("client list").lines().count()),
    );
    let page = app
        .ask(
            &ada,
            &format!(
                "scope=openid openid2&openid2_realm={REALM}&redirect_uri={REALM}callback&{more}"
            ),
        )
        .await;
    if more.is_empty() {
        assert_eq!(
            (page.inputs("persona"), page.inputs("release")),
            (vec!["ada".into(), "work*".into()], vec!["openid2_id*".into()])
        );
    }
    let answer = ada.submit(&page, &pairs(&format!("{form}&decision=always"))).await;
    let uri = answer.header("location").split('?').next().unwrap();
    let tokens = app
        .call(
            "token",
            &format!(
                "grant_type=authorization_code&code={}&redirect_uri={uri}",
                answer.returned("code")
            ),
        )
        .await
        .json();
    (assertion.get("claimed_id").unwrap().to_owned(), id_token(&tokens)["openid2_id"].clone())
}

#[tokio::test]
async fn the_old_identifier_goes_only_to_its_own_site_by_its_own_persona_and_tick() {
    let (hub, ..) = Hub::with_ada(&SETTINGS).await;
    let (public, private, ticked) =
        ("persona=work", "persona=work&private=on", "&release=openid2_id");
    for (old, more, form, sent) in [
        (public, "", public.to_owned() + ticked, true),
        (public, "", public.into(), false),
        (public, "", format!("persona=ada{ticked}"), false),
        (public, "", private.to_owned() + ticked, false),
        (public, "redirect_uri=https://app.example/back", public.to_owned() + ticked, false),
        (public, "scope=openid", public.to_owned() + ticked, false),
        (public, "openid2_realm=", public.to_owned() + ticked, false),
        (private, "", private.to_owned() + ticked, true),
    ] {
        let (known, claim) = former_id(&hub, old, more, &form).await;
        assert_eq!(claim, if sent { json!(known) } else { Value::Null }, "{old} {more} {form}");
        assert_eq!(
            hub.browser().with("accept", "application/json").get(&hub.path(&known)).await.json(),
            json!({ "iss": hub.url })
        );
    }
}

#[tokio::test]
async fn a_private_identifier_is_warned_of_and_is_not_inherited_with_the_handle() {
    let (hub, ada, site) = Hub::with_ada(&SETTINGS).await;
    let old = ada
        .consent(
            &site.request(&format!("realm={REALM}&return_to={REALM}back")),
            "persona=work&private=on&decision=once",
        )
        .await;
    let (app, known) = (
        App::add(&hub, &format!("Wiki --redirect-uri {REALM}callback")),
        old.get("claimed_id").unwrap(),
    );
    let request =
        format!("scope=openid openid2&openid2_realm={REALM}&redirect_uri={REALM}callback");
    let page = app.ask(&ada, &request).await;
    [known, "knows work by a private OpenID", "Your work there stays with work"]
        .iter()
        .for_each(|text| page.says(200, text));
    assert_eq!(page.inputs("private"), ["*"]);
    ada.send_form("/api/delete-persona", "handle=work").await;
    hub.order("persona add ada work");
    assert!(!app.ask(&ada, &request).await.body.contains(known));
}
