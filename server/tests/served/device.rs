//! The device flow (RFC 8628). `hub/tests` has what depends on time.

use serde_json::Value;

use crate::{
    app::{App, BACK, id_token, text},
    client::{Client, Reply, pairs},
    server::Hub,
};

impl App {
    pub async fn begin_on_device(&self, form: &str) -> Value {
        let reply = self.call("device", form).await;
        assert_eq!(reply.status, 200, "{reply:?}");
        reply.json()
    }

    pub async fn poll(&self, begun: &Value) -> Reply {
        let grant_type = "grant_type=urn:ietf:params:oauth:grant-type:device_code";
        self.call("token", &format!("{grant_type}&device_code={}", text(begun, "device_code")))
            .await
    }
}

pub async fn type_code(browser: &Client, code: &str) -> Reply {
    browser.follow(browser.post("/device", &[("user_code", code)]).await).await
}

async fn ada_with_a_device() -> (Hub, Client, App) {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Telly --device");
    (hub, ada, app)
}

#[tokio::test]
async fn a_device_waits_at_one_node_and_gets_its_tokens_once_it_is_allowed_at_another() {
    let (hub, ada, mut app) = ada_with_a_device().await;
    let two = hub.sibling().served();
    app.http = two.browser();
    let begun = app.begin_on_device("scope=openid email offline_access").await;
    let code = text(&begun, "user_code");
    assert_eq!(begun["verification_uri_complete"], format!("{}/device?user_code={code}", hub.url));
    assert_eq!(app.poll(&begun).await.fault(), "400 authorization_pending");
    assert_eq!(app.poll(&begun).await.fault(), "400 slow_down");
    let page =
        type_code(&ada, &format!(" {} ", code.to_lowercase().replace('-', "\u{2013}"))).await;
    page.says(200, code);
    let form = "persona=work&release=email&release=offline_access&decision=always";
    ada.submit(&page, &pairs(form)).await.says(200, "Go back to your device");
    let tokens = app.poll(&begun).await.json();
    assert_eq!(id_token(&tokens)["email"], "al@work.example");
    assert_eq!(app.poll(&begun).await.fault(), "400 invalid_grant");
    assert_eq!(app.userinfo(&app.refresh(&tokens, "").await.json()).await.status, 200);
    type_code(&ada, code).await.says(400, "No device is waiting");
    hub.order("client edit Telly --clear device");
    hub.order("client edit Telly --device");
    assert_eq!(app.userinfo(&tokens).await.status, 401);
}

#[tokio::test]
async fn always_does_not_skip_the_page_and_a_refusal_reaches_the_device() {
    let (_hub, ada, app) = ada_with_a_device().await;
    app.sign_in(&ada, "", "persona=ada&decision=always").await;
    for decision in ["cancel", "never", ""] {
        let begun = app.begin_on_device("").await;
        let mut page = type_code(&ada, text(&begun, "user_code")).await;
        if !decision.is_empty() {
            assert!(page.is_consent());
            page = ada.submit(&page, &[("decision", decision)]).await;
        }
        page.says(200, "not signed in");
        assert_eq!(app.poll(&begun).await.fault(), "400 access_denied");
    }
}

#[tokio::test]
async fn of_two_members_with_one_code_only_the_first_signs_the_device_in() {
    let (hub, ada, app) = ada_with_a_device().await;
    let (bob, begun) = (hub.member("bob").await, app.begin_on_device("").await);
    let code = text(&begun, "user_code");
    let (hers, his) = (type_code(&ada, code).await, type_code(&bob, code).await);
    assert_eq!(
        ada.submit(&hers, &pairs("persona=ada&release=handle&decision=once")).await.status,
        200
    );
    assert_eq!(
        bob.submit(&his, &pairs("persona=bob&release=handle&decision=once")).await.status,
        404
    );
    assert_eq!(id_token(&app.poll(&begun).await.json())["preferred_username"], "ada");
}

#[tokio::test]
async fn five_wrong_codes_stop_an_account_and_a_slip_of_form_costs_nothing() {
    let (hub, ada, app) = ada_with_a_device().await;
    let begun = app.begin_on_device("").await;
    for _ in 0..6 {
        type_code(&ada, "BCDF-GHJ0").await.says(400, "eight letters");
        assert!(type_code(&ada, text(&begun, "user_code")).await.is_consent());
    }
    for _ in 0..5 {
        type_code(&ada, "BCDF-GHJK").await.says(400, "No device is waiting");
    }
    assert_eq!(type_code(&ada, text(&begun, "user_code")).await.status, 429);
    assert!(type_code(&hub.member("bob").await, text(&begun, "user_code")).await.is_consent());
}

#[tokio::test]
async fn a_bad_request_gets_its_error_and_no_code_works_in_another_way() {
    let (hub, ada, app) = ada_with_a_device().await;
    let (web, other) = (App::add(&hub, "Wiki"), App::add(&hub, "Radio --device"));
    assert_eq!(web.call("device", "").await.fault(), "400 unauthorized_client");
    assert_eq!(
        App { secret: "x".into(), ..app.clone() }.call("device", "").await.fault(),
        "401 invalid_client"
    );
    assert_eq!(app.call("device", "scope=email").await.fault(), "400 invalid_scope");
    assert_eq!(hub.sql("SELECT count(*) FROM device_request"), "0\n");
    let begun = app.begin_on_device("").await;
    assert_eq!(other.poll(&begun).await.fault(), "400 invalid_grant");
    let page = type_code(&ada, text(&begun, "user_code")).await;
    ada.submit(&page, &pairs("persona=ada&release=email&decision=always")).await;
    assert_eq!(other.poll(&begun).await.fault(), "400 invalid_grant");
    let as_code = format!(
        "grant_type=authorization_code&redirect_uri={BACK}&code={}",
        text(&begun, "device_code")
    );
    assert_eq!(app.call("token", &as_code).await.fault(), "400 invalid_grant");
    let code = app.ask(&ada, "scope=openid").await.returned("code");
    assert_eq!(
        app.poll(&serde_json::json!({ "device_code": code })).await.fault(),
        "400 invalid_grant"
    );
    assert_eq!(app.poll(&begun).await.status, 200);
}
