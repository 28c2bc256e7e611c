use serde_json::{Value, json};
use tokio::task::JoinSet;

use crate::{
    app::*,
    client::{Client, query},
    connect::{ALWAYS, with_app},
    server::Hub,
};

pub const OFFLINE: &str = "scope=openid profile email offline_access";

async fn offline(app: &App, ada: &Client) -> Value {
    app.sign_in(
        ada,
        &format!("{OFFLINE}&prompt=consent"),
        "persona=work&release=email&release=offline_access&decision=always",
    )
    .await
}

#[tokio::test]
async fn a_bad_token_request_gets_its_error_and_leaves_the_code_unspent() {
    let (hub, ada, app) = with_app(&[]).await;
    let (answer, other) = (app.consent(&ada, CHALLENGE, ALWAYS).await, App::add(&hub, "Forum"));
    let good = format!(
        "grant_type=authorization_code&code={}&redirect_uri={BACK}&{VERIFIER}",
        answer.returned("code")
    );
    for (form, fault) in [
        (good.replace("grant_type", "x"), "400 invalid_request"),
        (good.replace("authorization_code", "password"), "400 unsupported_grant_type"),
        (good.replace("&code=", "&x="), "400 invalid_request"),
        (good.replace("&code=", "&code=0"), "400 invalid_grant"),
        (good.replace("redirect_uri", "x"), "400 invalid_request"),
        (good.replace("/back", "/other"), "400 invalid_grant"),
        (good.replace("code_verifier", "x"), "400 invalid_grant"),
        (good.replace("dBjf", "aaaa"), "400 invalid_grant"),
        (format!("{good}&{VERIFIER}"), "400 invalid_request"),
        (format!("{good}&client_secret={}", other.secret), "400 invalid_request"),
    ] {
        assert_eq!(app.call("token", &form).await.fault(), fault, "{form}");
    }
    assert_eq!(other.call("token", &good).await.fault(), "400 invalid_grant");
    for secret in ["", "wrong", &other.secret] {
        let reply = App { secret: secret.into(), ..app.clone() }.call("token", &good).await;
        assert!(
            reply.fault() == "401 invalid_client"
                && reply.header("www-authenticate").starts_with("Basic")
        );
    }
    assert_eq!(
        [
            app.http.send_form("/connect/token", &good).await.fault(),
            app.http.get("/connect/token").await.fault()
        ],
        ["401 invalid_client", "405 invalid_request"]
    );
    let reply = app
        .http
        .send_form(
            "/connect/token",
            &format!("{good}&client_id={}&client_secret={}", app.id, app.secret),
        )
        .await;
    assert_eq!(
        (reply.status, reply.header("cache-control"), &reply.json()["token_type"]),
        (200, "no-store", &json!("Bearer"))
    );
    // With no challenge, a verifier shows that one was stripped on the way.
    assert_eq!(app.redeem(&app.ask(&ada, "").await, VERIFIER).await.fault(), "400 invalid_grant");
}

#[tokio::test]
async fn userinfo_takes_its_token_in_the_header_or_the_body_and_nothing_is_stored_readable() {
    let (hub, ada, app) = with_app(&[]).await;
    let answer = app.consent(&ada, OFFLINE, &format!("{ALWAYS}&release=offline_access")).await;
    let tokens = app.tokens(&answer).await;
    let (form, path) =
        (format!("access_token={}", text(&tokens, "access_token")), "/connect/userinfo");
    let bearer =
        app.http.with("authorization", &format!("bearer {}", text(&tokens, "access_token")));
    assert_eq!(
        [
            bearer.post(path, &[]).await.status,
            app.http.send_form(path, &form).await.status,
            bearer.send_form(path, &form).await.status
        ],
        [200, 200, 400]
    );
    let unasked = app.http.get(&format!("{path}?{form}")).await;
    assert_eq!(
        (unasked.status, unasked.header("www-authenticate")),
        (401, r#"Bearer realm="openid-hub""#)
    );
    for wrong in
        [text(&tokens, "refresh_token"), text(&tokens, "id_token"), &answer.returned("code")]
    {
        assert!(
            app.userinfo(&json!({ "access_token": wrong }))
                .await
                .header("www-authenticate")
                .contains(r#"error="invalid_token""#)
        );
    }
    let stored = String::from_utf8_lossy(&hub.stored()).into_owned();
    for secret in [
        &app.secret,
        &answer.returned("code"),
        text(&tokens, "access_token"),
        text(&tokens, "refresh_token").rsplit('.').next().unwrap(),
    ] {
        assert!(!stored.contains(secret));
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn of_twenty_racing_at_two_nodes_one_redeems_a_code_and_its_reuse_revokes_that() {
    let (hub, ada, app) = with_app(&[]).await;
    let two = hub.sibling().served();
    let answer = std::sync::Arc::new(app.consent(&ada, "", ALWAYS).await);
    let nodes = [app.clone(), App { http: two.browser(), ..app.clone() }];
    let racers = nodes
        .into_iter()
        .cycle()
        .take(20)
        .map(|app| (app, answer.clone()))
        .map(|(app, answer)| async move { app.redeem(&answer, "").await });
    let (won, lost): (Vec<_>, Vec<_>) = racers
        .collect::<JoinSet<_>>()
        .join_all()
        .await
        .into_iter()
        .partition(|reply| reply.status == 200);
    assert!(won.len() == 1 && lost.iter().all(|reply| reply.fault() == "400 invalid_grant"));
    assert_eq!(app.userinfo(&won[0].json()).await.status, 401);
}

#[tokio::test]
async fn a_refresh_token_needs_its_tick_rotates_and_its_reuse_ends_the_grant() {
    let (hub, ada, app) = with_app(&[]).await;
    let unticked = app.sign_in(&ada, OFFLINE, ALWAYS).await;
    assert_eq!(
        (&unticked["refresh_token"], &unticked["scope"]),
        (&Value::Null, &json!("openid profile email"))
    );
    let first = offline(&app, &ada).await;
    assert_eq!(
        [
            App::add(&hub, "Forum").refresh(&first, "").await.fault(),
            app.refresh(&first, "scope=openid phone").await.fault()
        ],
        ["400 invalid_grant", "400 invalid_scope"]
    );
    let second = app.refresh(&first, "scope=openid").await.json();
    assert_eq!(
        (app.userinfo(&second).await.json(), app.userinfo(&first).await.status),
        (json!({ "sub": id_token(&first)["sub"] }), 200)
    );
    let third = app.refresh(&second, "").await.json();
    assert_eq!(
        (&app.userinfo(&third).await.json()["email"], &id_token(&third)["sub"]),
        (&json!("al@work.example"), &id_token(&first)["sub"])
    );
    // The tokens were spent longer ago than the grace, which the tests with a fake clock measure.
    hub.sql(r#"UPDATE app_grant SET rotation = replace(rotation, '",1', '",')"#);
    assert_eq!(
        [
            app.refresh(&first, "").await.fault(),
            app.refresh(&third, "").await.fault(),
            app.userinfo(&third).await.fault()
        ],
        ["400 invalid_grant", "400 invalid_grant", "401 invalid_token"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn twenty_refreshes_racing_at_two_nodes_all_get_working_tokens() {
    let (hub, ada, app) = with_app(&[]).await;
    let two = hub.sibling().served();
    let first = offline(&app, &ada).await;
    let nodes = [app.clone(), App { http: two.browser(), ..app.clone() }];
    let racers = nodes.into_iter().cycle().take(20).map(|app| {
        let first = first.clone();
        async move { app.refresh(&first, "").await }
    });
    let replies = racers.collect::<JoinSet<_>>().join_all().await;
    for reply in &replies {
        assert_eq!(app.userinfo(&reply.json()).await.json()["email"], "al@work.example");
    }
    for reply in &replies {
        assert_eq!(app.refresh(&reply.json(), "").await.status, 200);
    }
}

#[tokio::test]
async fn unticking_reaches_issued_tokens_and_ticking_does_not_widen_them() {
    let (_hub, ada, app) = with_app(&[]).await;
    let tokens = offline(&app, &ada).await;
    let page = ada.get(&format!("/sites/edit?{}", query(&[("site", &app.site("Wiki"))]))).await;
    ada.submit(&page, &[("decision", "always"), ("persona", "work"), ("release", "handle")]).await;
    assert_eq!(app.userinfo(&tokens).await.json(), json!({ "sub": id_token(&tokens)["sub"] }));
    assert_eq!(app.refresh(&tokens, "").await.fault(), "400 invalid_grant");
    offline(&app, &ada).await;
    assert_eq!(app.refresh(&tokens, "").await.fault(), "400 invalid_grant");
}

#[tokio::test]
async fn withdrawing_in_any_way_ends_codes_and_tokens_for_good() {
    let (hub, ada, app) = with_app(&[]).await;
    let (site, editor) =
        (app.site("Wiki"), format!("/sites/edit?{}", query(&[("site", &app.site("Wiki"))])));
    for way in ["private", "password", "forget", "never", "delete", "suspend", "remove"] {
        let (tokens, code) = (offline(&app, &ada).await, app.ask(&ada, "").await);
        match way {
            "private" => {
                drop(ada.send_form(&editor, "decision=always&persona=work&private=on").await)
            }
            "password" => {
                drop(ada.post("/security", &[("password", crate::server::PASSWORD)]).await)
            }
            "forget" => drop(ada.post("/api/forget-site", &[("site", &site)]).await),
            "never" => {
                for choice in ["never", "once"] {
                    ada.send_form(&editor, &format!("decision={choice}&persona=work")).await;
                }
            }
            "delete" => {
                ada.send_form("/api/delete-persona", "handle=work").await;
                hub.order("persona add ada work");
            }
            "suspend" => {
                hub.order("user suspend ada");
                hub.order("user restore ada");
                ada.log_in("ada", crate::server::PASSWORD).await;
            }
            _ => drop(hub.order("client remove wiki")),
        }
        if way != "remove" {
            offline(&app, &ada).await;
        }
        assert!(
            [
                app.userinfo(&tokens).await,
                app.refresh(&tokens, "").await,
                app.redeem(&code, "").await
            ]
            .iter()
            .all(|reply| (400..=401).contains(&reply.status)),
            "{way}"
        );
    }
    let dashboard = ada.get("/sites").await;
    dashboard.says(200, ">Wiki<");
    assert_eq!(dashboard.inputs("site"), [""; 0], "no site has a choice left");
}

#[tokio::test]
async fn an_app_introspects_and_revokes_its_own_tokens_alone() {
    let (hub, ada, app) = with_app(&[]).await;
    let (tokens, other, public) =
        (offline(&app, &ada).await, App::add(&hub, "Forum"), App::add(&hub, "Phone --public"));
    let [access, refresh] =
        ["access_token", "refresh_token"].map(|name| format!("token={}", text(&tokens, name)));
    let seen = app.call("introspect", &access).await.json();
    assert_eq!(
        [&seen["active"], &seen["sub"], &seen["scope"]],
        [&json!(true), &id_token(&tokens)["sub"], &tokens["scope"]]
    );
    assert_eq!(other.call("introspect", &access).await.json(), json!({ "active": false }));
    assert_eq!(
        [
            public.call("introspect", &access).await.fault(),
            other.call("revoke", &refresh).await.fault(),
            app.call("revoke", "").await.fault()
        ],
        ["401 invalid_client", "400 invalid_grant", "400 invalid_request"]
    );
    let active = async |form: &str| app.call("introspect", form).await.json()["active"] == true;
    for (revoked, left) in
        [("token=unknown", [true, true]), (&access, [false, true]), (&refresh, [false, false])]
    {
        assert_eq!(app.call("revoke", revoked).await.status, 200);
        assert_eq!([active(&access).await, active(&refresh).await], left);
    }
}

#[tokio::test]
async fn a_token_that_a_block_has_ended_can_be_revoked_and_stays_ended() {
    let (hub, ada, app) = with_app(&[]).await;
    let (kept, revoked) = (offline(&app, &ada).await, offline(&app, &ada).await);
    hub.order("block add app.example");
    assert_eq!(app.userinfo(&kept).await.status, 401);
    let form = format!("token={}", text(&revoked, "refresh_token"));
    assert_eq!(app.call("revoke", &form).await.status, 200);
    hub.order("block remove app.example");
    for tokens in [&kept, &revoked] {
        assert_eq!(app.refresh(tokens, "").await.fault(), "400 invalid_grant");
        assert_eq!(app.userinfo(tokens).await.status, 401);
    }
}

#[tokio::test]
async fn an_old_secret_works_until_it_is_revoked() {
    let (hub, _, old) = with_app(&[]).await;
    let rotate = |more: &str| App {
        secret: text(
            &serde_json::from_str(&hub.order(&format!("client rotate-secret Wiki --json{more}")))
                .unwrap(),
            "client_secret",
        )
        .into(),
        ..old.clone()
    };
    let status = async |app: &App| app.call("revoke", "token=x").await.status;
    let new = rotate("");
    assert_eq!([status(&old).await, status(&new).await], [200, 200]);
    let newest = rotate(" --revoke");
    assert_eq!([status(&old).await, status(&new).await, status(&newest).await], [401, 401, 200]);
}

#[tokio::test]
async fn clients_grants_and_keys_outlast_an_export() {
    let (hub, ada, app) = with_app(&[]).await;
    let tokens = offline(&app, &ada).await;
    let keys = ada.get("/connect/jwks").await.body;
    let copy = Hub::prepare(&[("HUB_URL", &hub.url)]);
    assert!(copy.run(&["import", "-"], &hub.order("export -")).status.success());
    let copy = copy.served();
    let app = App { http: copy.browser(), ..app };
    assert_eq!(
        (
            app.userinfo(&tokens).await.status,
            app.refresh(&tokens, "").await.status,
            app.http.get("/connect/jwks").await.body
        ),
        (200, 200, keys)
    );
}

#[tokio::test]
async fn one_personas_tokens_outlast_anothers_sign_in_and_the_sites_page_says_so() {
    let (_hub, ada, app) = with_app(&[]).await;
    let tokens = offline(&app, &ada).await;
    app.sign_in(&ada, "prompt=consent", ALWAYS).await;
    assert_eq!(app.userinfo(&tokens).await.json()["email"], "al@work.example");
    ada.get("/sites").await.says(200, "also keeps access as work");
}

#[tokio::test]
async fn a_spent_code_alone_ends_nothing_of_a_public_app() {
    let (hub, ada, _) = with_app(&[]).await;
    let app = App::add(&hub, "Phone --public");
    let answer = app
        .consent(
            &ada,
            &format!("{OFFLINE}&{CHALLENGE}"),
            &format!("{ALWAYS}&release=offline_access"),
        )
        .await;
    let tokens = app.redeem(&answer, VERIFIER).await.json();
    let guessed = json!({ "refresh_token": format!("{}.x.y", text(&tokens, "refresh_token").split('.').next().unwrap()) });
    app.call("revoke", &format!("token={}", text(&guessed, "refresh_token"))).await;
    assert_eq!(
        [
            app.redeem(&answer, "").await.status,
            app.refresh(&guessed, "").await.status,
            app.userinfo(&tokens).await.status
        ],
        [400, 400, 200]
    );
    assert_eq!(
        [app.redeem(&answer, VERIFIER).await.status, app.userinfo(&tokens).await.status],
        [400, 401]
    );
}
