//! Back-Channel Logout: what ends a session at an app, and what the app is sent.

use std::sync::{Arc, Mutex};

use axum::Router;
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use serde_json::{Value, json};
use tokio::net::TcpListener;

use crate::{
    app::*,
    client::query,
    server::{Hub, PASSWORD, eventually},
};

const AS_WORK: &str = "persona=work&decision=always";

/// An app's back-channel endpoint, with the tokens that it has taken.
struct Endpoint {
    url: String,
    tokens: Arc<Mutex<Vec<String>>>,
}

impl Endpoint {
    async fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let endpoint = Self {
            url: format!("http://{}/out", listener.local_addr().unwrap()),
            tokens: Arc::default(),
        };
        let tokens = endpoint.tokens.clone();
        let router = Router::new().fallback(async move |body: String| {
            tokens.lock().unwrap().push(body.strip_prefix("logout_token=").unwrap().to_owned());
        });
        tokio::spawn(async { axum::serve(listener, router).await });
        endpoint
    }

    async fn next(&self) -> String {
        eventually(async || !self.tokens.lock().unwrap().is_empty()).await;
        self.tokens.lock().unwrap().remove(0)
    }
}

fn part(token: &str, index: usize) -> Value {
    serde_json::from_slice(&URL_SAFE_NO_PAD.decode(token.split('.').nth(index).unwrap()).unwrap())
        .unwrap()
}

#[tokio::test]
async fn every_way_of_ending_a_session_tells_the_app() {
    // The URI is an admin's, so the guard for members' URLs does not apply.
    let (hub, ada, _) = Hub::with_ada(&[("HUB_FETCH_ALLOW", "none")]).await;
    let endpoint = Endpoint::start().await;
    let app = App::add(&hub, &format!("Chat --backchannel-logout-uri {}", endpoint.url));
    let site = app.site("Chat");
    let editor = format!("/sites/edit?{}", query(&[("site", &site)]));
    let mut seen = Vec::new();
    for way in [
        "log out",
        "end the login",
        "end all",
        "password",
        "forget",
        "never",
        "persona",
        "suspend",
        "delete",
    ] {
        ada.log_in("ada", PASSWORD).await;
        let claims = id_token(&app.sign_in(&ada, "prompt=consent", AS_WORK).await);
        let other = hub.browser();
        other.log_in("ada", PASSWORD).await;
        match way {
            "log out" => drop(ada.post("/logout", &[]).await),
            "end the login" => {
                let id = hub.sql("SELECT login_id FROM app_session WHERE due_at IS NULL");
                other.post("/api/end-login", &[("id", id.trim())]).await;
            }
            "end all" => drop(other.post("/api/end-login", &[("id", "all")]).await),
            "password" => drop(other.post("/security", &[("password", PASSWORD)]).await),
            "forget" => drop(ada.post("/api/forget-site", &[("site", &site)]).await),
            "never" => {
                ada.send_form(&editor, "decision=never").await;
                ada.send_form(&editor, AS_WORK).await;
            }
            "persona" => {
                ada.send_form("/api/delete-persona", "handle=work").await;
                hub.order("persona add ada work");
            }
            "suspend" => drop([hub.order("user suspend ada"), hub.order("user restore ada")]),
            _ => drop(hub.order("user delete ada --yes")),
        }
        let token = endpoint.next().await;
        let told = part(&token, 1);
        assert_eq!(part(&token, 0)["typ"], "logout+jwt");
        assert_eq!(
            told,
            json!({
                "iss": hub.url, "aud": app.id, "sub": claims["sub"], "sid": text(&claims, "sid"),
                "iat": told["iat"], "exp": told["iat"].as_i64().unwrap() + 120, "jti": text(&told, "jti"),
                "events": { "http://schemas.openid.net/event/backchannel-logout": {} },
            }),
            "{way}"
        );
        assert!(!seen.contains(&claims["sid"]), "{way}");
        seen.push(claims["sid"].clone());
        assert_eq!(
            app.ask(&ada, &format!("id_token_hint={token}")).await.returned("error"),
            "invalid_request"
        );
    }
    eventually(async || hub.sql("SELECT count(*) FROM app_session") == "0\n").await;
}

#[tokio::test]
async fn a_sid_is_of_one_login_one_app_and_one_identifier() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let endpoint = Endpoint::start().await;
    let [chat, forum] = ["Chat", "Forum"]
        .map(|name| App::add(&hub, &format!("{name} --backchannel-logout-uri {}", endpoint.url)));
    let phone = hub.browser();
    phone.log_in("ada", PASSWORD).await;
    let mut sids = Vec::new();
    for (app, browser, form) in [
        (&chat, &phone, AS_WORK),
        (&forum, &ada, AS_WORK),
        (&chat, &ada, "persona=ada&decision=always"),
        (&chat, &ada, "persona=work&private=on&decision=always"),
        (&chat, &ada, AS_WORK),
    ] {
        let sid =
            text(&id_token(&app.sign_in(browser, "prompt=consent", form).await), "sid").to_owned();
        assert!(!sids.contains(&sid));
        sids.push(sid);
    }
    // Logging in again, as for a recent login, ends nothing.
    ada.log_in("ada", PASSWORD).await;
    assert_eq!(id_token(&chat.tokens(&chat.ask(&ada, "").await).await)["sid"], sids[4]);
    let code = chat.ask(&phone, "").await;
    phone.post("/logout", &[]).await;
    assert_eq!(part(&endpoint.next().await, 1)["sid"], sids[0]);
    assert_eq!(chat.redeem(&code, "").await.fault(), "400 invalid_grant");
    assert_eq!(hub.sql("SELECT count(*) FROM app_session WHERE due_at IS NULL"), "4\n");
}

#[tokio::test]
async fn a_logout_waits_in_the_database_while_no_server_runs() {
    let (mut hub, ada, _) = Hub::spawn(&[]).and_ada().await;
    let endpoint = Endpoint::start().await;
    let app = App::add(&hub, &format!("Chat --backchannel-logout-uri {}", endpoint.url));
    let claims = id_token(&app.sign_in(&ada, "", AS_WORK).await);
    hub.kill();
    hub.order("user suspend ada");
    hub.restart();
    assert_eq!(part(&endpoint.next().await, 1)["sid"], claims["sid"]);
}

#[tokio::test]
async fn every_way_of_losing_an_apps_group_tells_the_app_of_that_member_alone() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let (bob, endpoint) = (hub.member("bob").await, Endpoint::start().await);
    for line in ["group add staff", "group add guests", "group join staff bob"] {
        hub.order(line);
    }
    let app = App::add(&hub, &format!("Chat --backchannel-logout-uri {}", endpoint.url));
    app.sign_in(&bob, "", "persona=bob&decision=always").await;
    for line in ["group leave guests ada", "client edit Chat --group staff", "group remove guests"]
    {
        hub.order("group join guests ada");
        hub.order("client edit Chat --group staff --group guests");
        let claims = id_token(&app.sign_in(&ada, "prompt=consent", AS_WORK).await);
        hub.order(line);
        assert_eq!(part(&endpoint.next().await, 1)["sid"], claims["sid"], "{line}");
        assert_eq!(hub.sql("SELECT count(*) FROM app_session WHERE due_at IS NULL"), "1\n");
    }
}
