//! IndieAuth, with a client on loopback. `hub/tests` has clients whose metadata is fetched.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::{
    app::{App, CHALLENGE, VERIFIER, text},
    client::{Client, Reply, pairs, query},
    server::Hub,
};

/// Nothing listens here, and the hub must not fetch it.
pub const CLIENT: &str = "http://127.0.0.1:9/";
const OWN: &str = "client_id=http://127.0.0.1:9/&redirect_uri=http://127.0.0.1:9/back";

/// The query string `form`, changed by `more`, in which an empty value removes a parameter.
fn changed(form: &str, more: &str) -> String {
    let all = format!("{OWN}&{form}&{more}");
    let fields: BTreeMap<_, _> = pairs(&all).into_iter().collect();
    query(&fields.into_iter().filter(|(_, value)| !value.is_empty()).collect::<Vec<_>>())
}

pub async fn ask(browser: &Client, more: &str) -> Reply {
    let form = format!("response_type=code&state=s t&scope=profile email&{CHALLENGE}");
    browser
        .follow(browser.get(&format!("/indieauth/authorize?{}", changed(&form, more))).await)
        .await
}

pub async fn redeem(http: &Client, endpoint: &str, answer: &Reply, more: &str) -> Reply {
    let form = format!("grant_type=authorization_code&code={}&{VERIFIER}", answer.returned("code"));
    http.post_raw(&format!("/indieauth/{endpoint}"), changed(&form, more)).await
}

pub async fn userinfo(http: &Client, tokens: &Value) -> Reply {
    let bearer = format!("Bearer {}", text(tokens, "access_token"));
    http.with("authorization", &bearer).get("/indieauth/userinfo").await
}

async fn consent(browser: &Client, more: &str, form: &str) -> Reply {
    let page = ask(browser, more).await;
    assert!(page.is_consent(), "{page:?}");
    browser.submit(&page, &pairs(form)).await
}

async fn me(hub: &Hub, answer: &Reply) -> String {
    text(&redeem(&hub.browser(), "authorize", answer, "").await.json(), "me").to_owned()
}

#[tokio::test]
async fn every_identifier_and_the_front_page_lead_to_the_same_metadata() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let metadata = ada.get("/indieauth/metadata").await.json();
    for path in ["/", "/u/ada", &format!("/p/{}", "0".repeat(32))] {
        let links = hub.browser().get(path).await.elements("link");
        let href =
            |rel: &str| links.iter().find(|link| link["rel"] == rel).unwrap()["href"].clone();
        assert!(href("indieauth-metadata").starts_with(text(&metadata, "issuer")));
        assert_eq!(href("authorization_endpoint"), metadata["authorization_endpoint"]);
    }
    assert_eq!(consent(&ada, "", "decision=cancel").await.returned("iss"), metadata["issuer"]);
}

#[tokio::test]
async fn a_code_gives_the_ticked_profile_at_another_node_and_only_once() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let two = hub.sibling().served();
    let answer = consent(
        &ada,
        "scope=profile email create",
        "persona=ada&release=fullname&release=email&decision=always",
    )
    .await;
    assert_eq!(answer.returned("state"), "s t");
    let tokens = redeem(&two.browser(), "token", &answer, "").await.json();
    let profile = json!({ "name": "Ada Løvlace", "email": "ada@example.org" });
    assert_eq!(
        json!([tokens["me"], tokens["scope"], tokens["profile"]]),
        json!([hub.id("ada"), "profile email", profile])
    );
    let edit = format!("/sites/edit?site=indieauth:{CLIENT}");
    ada.send_form(&edit, "persona=ada&release=email&decision=always").await;
    assert_eq!(
        userinfo(&two.browser(), &tokens).await.json(),
        json!({ "email": "ada@example.org" })
    );
    assert_eq!(App::add(&hub, "Wiki").userinfo(&tokens).await.status, 401);
    assert_eq!(redeem(&ada, "token", &answer, "").await.fault(), "400 invalid_grant");
    assert_eq!(userinfo(&ada, &tokens).await.status, 401);
    ada.get("/activity").await.says(200, "(IndieAuth)");
}

#[tokio::test]
async fn only_the_token_endpoint_gives_a_token_and_only_with_a_scope() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    consent(&ada, "", "persona=ada&decision=always").await;
    for (endpoint, scope) in
        [("token", ""), ("token", "create"), ("token", "email"), ("authorize", "")]
    {
        let reply = redeem(&ada, endpoint, &ask(&ada, &format!("scope={scope}")).await, "").await;
        assert_eq!(reply.json(), json!({ "me": hub.id("ada") }));
    }
    assert_eq!(
        redeem(&ada, "authorize", &ask(&ada, "").await, "grant_type=")
            .await
            .json()
            .get("access_token"),
        None
    );
    let tokens = redeem(&ada, "token", &ask(&ada, "").await, "").await.json();
    let token = text(&tokens, "access_token");
    let holder = hub.browser().with("authorization", &format!("Bearer {token}"));
    assert_eq!(
        holder.post("/indieauth/introspect", &[("token", token)]).await.json()["client_id"],
        CLIENT
    );
    assert_eq!(ada.post("/indieauth/introspect", &[("token", token)]).await.status, 401);
    assert_eq!(ada.post("/indieauth/revoke", &[("token", token)]).await.status, 200);
    assert_eq!(userinfo(&ada, &tokens).await.status, 401);
}

#[tokio::test]
async fn me_is_a_hint_and_no_other_identity_is_sent_without_the_page() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    hub.member("bob").await;
    let typed = |me: &str| format!("me={me}");
    assert_eq!(ask(&ada, &typed(&hub.id("work"))).await.inputs("persona"), ["ada", "work*"]);
    let private = me(
        &hub,
        &consent(&ada, &typed(&hub.url), "persona=work&private=on&release=email&decision=always")
            .await,
    )
    .await;
    assert!(private.contains("/p/"));
    for known in [&private, &hub.url, ""] {
        assert_eq!(me(&hub, &ask(&ada, &typed(known)).await).await, private);
    }
    let ids = ["work", "ada", "bob", "work?x", "work/x"].map(|handle| hub.id(handle));
    for other in ids.into_iter().chain([format!("{}/nothing", site.url), "@ada".into()]) {
        assert!(ask(&ada, &typed(&other)).await.is_consent(), "{other}");
    }
    assert_eq!(
        me(&hub, &consent(&ada, &typed(&hub.id("bob")), "persona=ada&decision=once").await).await,
        hub.id("ada")
    );
    let elsewhere = format!("client_id={CLIENT}other&{}", typed(&private));
    let answer = consent(&ada, &elsewhere, "persona=work&private=on&decision=once").await;
    assert_ne!(text(&redeem(&ada, "authorize", &answer, &elsewhere).await.json(), "me"), private);
}

#[tokio::test]
async fn a_personal_site_is_answered_only_for_the_persona_that_its_head_names() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let bob = hub.member("bob").await;
    let endpoint =
        format!("<link rel=authorization_endpoint href={}/indieauth/authorize>", hub.url);
    let local_id = format!("<link rel=openid2.local_id href={}>", hub.id("ada"));
    let own = site.serve("/own", "text/html", format!("{endpoint}{local_id}"));
    let moved = site.redirect("/moved", &own);
    let unnamed =
        site.serve("/unnamed", "text/html", format!("{endpoint}<p>A comment: {local_id}"));
    let elsewhere = site.serve(
        "/elsewhere",
        "text/html",
        format!("<link rel=indieauth-metadata href=/other>{endpoint}{local_id}"),
    );
    for (browser, page, form, expected) in [
        (&ada, &own, "persona=ada", own.clone()),
        (&ada, &moved, "persona=ada", own.clone()),
        (&ada, &own, "persona=work", hub.id("work")),
        (&bob, &own, "persona=bob", hub.id("bob")),
        (&ada, &unnamed, "persona=ada", hub.id("ada")),
        (&ada, &elsewhere, "persona=ada", hub.id("ada")),
    ] {
        let answer =
            consent(browser, &format!("me={page}"), &format!("{form}&decision=once")).await;
        assert_eq!(me(&hub, &answer).await, expected, "{page} {form}");
    }
    let check = async |page: &str| {
        ada.post("/personas/ada/delegation", &[("openid_identifier", page)]).await
    };
    let openid = format!("<link rel=openid2.provider href={}/openid>{local_id}", hub.url);
    check(&site.serve("/old", "text/html", &openid))
        .await
        .says(200, "the indieauth-metadata tag is missing");
    check(&elsewhere).await.says(200, &format!("names {}/other", site.url));
}

#[tokio::test]
async fn what_is_said_of_a_realm_says_nothing_of_the_client_at_its_address() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    ada.consent(&site.request(""), "persona=ada&decision=always").await;
    let fetched = site.fetched();
    let there = format!("client_id={0}/&redirect_uri={0}/back&scope=", site.url);
    assert_eq!(consent(&ada, &there, "decision=never").await.returned("error"), "access_denied");
    assert_eq!(ask(&ada, &there).await.returned("error"), "access_denied");
    assert_eq!(ada.ask(&site.request("")).await.mode(), "id_res");
    assert_eq!(site.fetched(), fetched, "a loopback client ID was fetched");
    hub.order("block add 127.0.0.1");
    ask(&ada, "").await.says(403, "blocked");
}

#[tokio::test]
async fn a_bad_request_gets_its_error_and_issues_nothing() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    for more in [
        "client_id=",
        "client_id=http://192.0.2.1/",
        "redirect_uri=",
        "redirect_uri=http://127.0.0.1:10/back",
        "redirect_uri=http:127.0.0.1:9/back",
        "redirect_uri=javascript:alert(1)",
        "redirect_uri=http://127.0.0.1:9/back#x",
    ] {
        ask(&hub.browser(), more).await.says(400, "Nothing was sent");
    }
    for (more, error) in [
        ("response_type=token", "unsupported_response_type"),
        ("state=", "invalid_request"),
        ("code_challenge_method=plain", "invalid_request"),
    ] {
        assert_eq!(ask(&ada, more).await.returned("error"), error);
    }
    assert_eq!(hub.sql("SELECT count(*) FROM app_grant"), "0\n");
    let answer = consent(&ada, "", "persona=ada&decision=always").await;
    for (more, fault) in [
        ("grant_type=refresh_token", "400 unsupported_grant_type"),
        ("code=", "400 invalid_request"),
        ("code=x", "400 invalid_grant"),
        ("client_id=http://127.0.0.1:9/other", "400 invalid_grant"),
        ("redirect_uri=http://127.0.0.1:9/other", "400 invalid_grant"),
        ("code_verifier=", "400 invalid_grant"),
    ] {
        assert_eq!(redeem(&ada, "token", &answer, more).await.fault(), fault, "{more}");
    }
    assert_eq!(me(&hub, &answer).await, hub.id("ada"));
    let old = ask(&ada, "response_type=id&code_challenge=&code_challenge_method=").await;
    assert_eq!(redeem(&ada, "authorize", &old, "").await.fault(), "400 invalid_grant");
    assert_eq!(redeem(&ada, "authorize", &old, "code_verifier=").await.status, 200);
}
