//! What real apps, browsers and proxies do that the plain reading of the specs does not foresee.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use serde_json::Value;

use crate::{
    app::*,
    connect::{ALWAYS, with_app},
    server::{Hub, PASSWORD},
};

#[tokio::test]
async fn a_chosen_secret_works_raw_encoded_and_sent_twice() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let secret = "u8+/Kq%3Dz:w0X7v&b2M= x";
    let add =
        ["client", "add", "Wiki", "--id", "My_app.1", "--secret-stdin", "--redirect-uri", BACK];
    let output = hub.run(&add, &format!("\u{feff}{secret}\r\n"));
    assert!(output.status.success() && !String::from_utf8(output.stdout).unwrap().contains(secret));
    let app = App { id: "My_app.1".into(), secret: secret.into(), http: hub.browser() };
    app.sign_in(&ada, "", ALWAYS).await;
    let encoded = crate::client::query(&[("s", secret)]).split_off(2);
    App { secret: encoded, ..app.clone() }.tokens(&app.ask(&ada, "").await).await;

    let app = App::add(&hub, "Forum");
    let answer = app.consent(&ada, "", ALWAYS).await;
    let twice = format!("client_id={}&client_secret={}", app.id, app.secret);
    assert_eq!(app.redeem(&answer, &twice).await.status, 200);
}

#[tokio::test]
async fn a_public_apps_published_secret_is_ignored_and_pkce_is_not() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App { secret: "published".into(), ..App::add(&hub, "Notes --public") };
    let answer = app.consent(&ada, CHALLENGE, ALWAYS).await;
    assert_eq!(app.redeem(&answer, "").await.fault(), "400 invalid_grant");
    let tokens = app.redeem(&answer, VERIFIER).await.json();
    let introspection = format!("token={}", text(&tokens, "access_token"));
    assert_eq!(app.call("introspect", &introspection).await.fault(), "401 invalid_client");
}

#[tokio::test]
async fn an_apps_own_scheme_gets_a_redirect_and_never_a_form() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Notes --redirect-uri notes://oidc/back");
    let back = "redirect_uri=notes://oidc/back";
    assert!(
        app.consent(&ada, back, ALWAYS)
            .await
            .header("location")
            .starts_with("notes://oidc/back?code=")
    );
    let refusal = app.ask(&ada, &format!("{back}&response_mode=form_post")).await;
    assert!(refusal.returned("error_description").contains("form_post needs"));
}

#[tokio::test]
async fn each_fault_of_a_request_has_a_message_of_its_own() {
    let (hub, ada, app) = with_app(&[]).await;
    let public = App::add(&hub, "Notes --public");
    for (app, more, message) in [
        (&app, "scope=openid,email", "separated by single spaces"),
        (&app, "scope=openid+email", "plus signs"),
        (&app, "scope=OpenID", "lower case"),
        (&app, "scope=", "scope is missing"),
        (&app, "scope=email", "must include openid"),
        (&app, "prompt=none login", "cannot stand with"),
        (&app, "prompt=create", "takes only"),
        (&app, "code_challenge=x", "must be S256"),
        (&app, "code_challenge=x&code_challenge_method=S256", "43 base64url"),
        (&app, "code_challenge_method=S256", "code_challenge is missing"),
        (&public, "", "must use PKCE"),
    ] {
        let description = app.ask(&ada, more).await.returned("error_description");
        assert!(description.contains(message), "{more}: {description}");
    }
    let (plain, proven) = (app.consent(&ada, "", ALWAYS).await, app.ask(&ada, CHALLENGE).await);
    for (app, code, more, message) in [
        (app.clone(), &proven, "", "code_verifier is missing"),
        (app.clone(), &proven, "code_verifier=short", "43 to 128"),
        (app.clone(), &plain, VERIFIER, "had no code_challenge"),
        (public, &plain, "", "another client"),
        (App { secret: String::new(), ..app.clone() }, &plain, "", "sent none"),
        (App { secret: "x".into(), ..app.clone() }, &plain, "", "secret is wrong"),
        (App { id: "x".into(), ..app.clone() }, &plain, "", "names no app"),
    ] {
        let reply = app.redeem(code, more).await.json();
        assert!(text(&reply, "error_description").contains(message), "{reply}");
    }
}

#[tokio::test]
async fn a_posted_answer_names_its_origin_and_a_proxy_cannot_lock_the_hubs_forms() {
    let (hub, ada, app) = with_app(&[]).await;
    let form = app.consent(&ada, "response_mode=form_post", ALWAYS).await;
    assert_eq!(form.header("referrer-policy"), "origin");
    for (site, status) in
        [("same-origin", 303), ("same-site", 403), ("cross-site", 403), ("none", 403)]
    {
        let browser = hub.browser().with("origin", "null").with("sec-fetch-site", site);
        assert_eq!(browser.log_in("ada", PASSWORD).await.status, status, "{site}");
    }
    assert_eq!(hub.browser().with("origin", "null").log_in("ada", PASSWORD).await.status, 403);
}

#[tokio::test]
async fn a_request_object_is_refused_in_the_mode_that_it_names() {
    let (_hub, ada, app) = with_app(&[]).await;
    let object = [
        r#"{"alg":"none"}"#,
        r#"{"response_mode":"form_post","state":"inner","redirect_uri":"https://evil.example/"}"#,
        "",
    ];
    let jwt = object.map(|part| URL_SAFE_NO_PAD.encode(part)).join(".");
    let page = app.ask(&ada, &format!("request={jwt}&state=")).await;
    assert_eq!(
        [page.inputs("error"), page.inputs("state")],
        [["request_not_supported"], ["inner"]]
    );
    assert_eq!(page.elements("form")[0]["action"], BACK);
}

#[tokio::test]
async fn updated_at_follows_what_is_ticked_and_is_not_sent_in_private() {
    let (hub, ada, app) = with_app(&[]).await;
    let form = "persona=ada&release=nickname&decision=always";
    let tokens = app.sign_in(&ada, "", form).await;
    hub.sql("UPDATE disclosure SET changed_at = 5000");
    hub.order("persona set ada firstname=Unticked");
    assert_eq!(app.userinfo(&tokens).await.json()["updated_at"], 5);
    hub.order("persona set ada nickname=Ticked");
    assert!(
        app.userinfo(&tokens).await.json()["updated_at"].as_i64()
            >= id_token(&tokens)["iat"].as_i64()
    );
    let private = app.sign_in(&ada, "prompt=consent", &format!("{form}&private=on")).await;
    assert_eq!(app.userinfo(&private).await.json()["updated_at"], Value::Null);
}
