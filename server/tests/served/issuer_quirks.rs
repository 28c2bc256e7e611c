//! The hub as a Connect client, at issuers with the habits of real ones.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex},
};

use aws_lc_rs::{
    rand::SystemRandom,
    signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair, KeyPair},
};
use axum::{
    Router,
    http::{HeaderMap, StatusCode, Uri},
};
use base64::{
    Engine,
    engine::general_purpose::{STANDARD, URL_SAFE_NO_PAD},
};
use hmac::{Hmac, KeyInit, Mac};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::{
    client::{Client, Reply, query},
    issuers::parameter,
    server::Hub,
};

const SECRET: &str = "what-the-hub-and-the-issuer-share";
const CODE: &str = "a-code-for-one-use";
const RETURN: &str = "/identities/return/outside";

/// A hub, its member's browser, and an issuer. Each habit is an object that changes a sound answer.
struct Pair {
    hub: Hub,
    ada: Client,
    issuer: Arc<Mutex<Issuer>>,
}

struct Issuer {
    url: String,
    key: EcdsaKeyPair,
    /// Changes under `discovery`, `tokens` and `claims`; the `keys`; the `method` that it takes;
    /// and a `refusal` of every code.
    habits: Value,
    nonce: String,
    challenge: String,
    token_requests: usize,
}

impl Issuer {
    fn answer(&mut self, path: &str, headers: &HeaderMap, form: &str) -> (u16, Value) {
        let url = &self.url;
        match path {
            "/.well-known/openid-configuration" => {
                let document = json!({
                    "issuer": url,
                    "authorization_endpoint": format!("{url}/authorize"),
                    "token_endpoint": format!("{url}/token"),
                    "userinfo_endpoint": format!("{url}/userinfo"),
                    "jwks_uri": format!("{url}/keys"),
                    "id_token_signing_alg_values_supported": ["ES256"],
                    "token_endpoint_auth_methods_supported": ["client_secret_basic", "client_secret_post"],
                });
                (200, self.changed(document, "discovery"))
            }
            "/keys" => {
                let point = self.key.public_key().as_ref();
                let [x, y] = [&point[1..33], &point[33..]].map(|half| URL_SAFE_NO_PAD.encode(half));
                let key = json!({ "kty": "EC", "crv": "P-256", "kid": "one", "x": x, "y": y });
                let keys = json!({ "keys": [{ "kty": "of the future" }, key] });
                (200, self.habits.get("keys").cloned().unwrap_or(keys))
            }
            "/token" => self.redeem(headers, form),
            _ => (200, json!({ "sub": "grace", "name": "Grace Hopper", "updated_at": "lately" })),
        }
    }

    fn redeem(&mut self, headers: &HeaderMap, form: &str) -> (u16, Value) {
        self.token_requests += 1;
        let url = openid2::Url::parse(&format!("a:b?{form}")).unwrap();
        let form: HashMap<_, _> = url.query_pairs().into_owned().collect();
        let basic = format!("Basic {}", STANDARD.encode(format!("hub:{SECRET}")));
        let is_known = match self.habits["method"].as_str() {
            Some("post") => form.get("client_secret").is_some_and(|secret| secret == SECRET),
            _ => headers.get("authorization").is_some_and(|header| *header == basic),
        };
        if !is_known {
            return (
                401,
                json!({ "error": "invalid_client", "error_description": "Who are you?" }),
            );
        }
        if let Some(refusal) = self.habits.get("refusal") {
            return (400, refusal.clone());
        }
        assert_eq!(URL_SAFE_NO_PAD.encode(Sha256::digest(&form["code_verifier"])), self.challenge);
        assert_eq!(form["code"], CODE);
        let tokens =
            json!({ "access_token": "a", "token_type": "Bearer", "id_token": self.id_token() });
        (200, self.changed(tokens, "tokens"))
    }

    fn id_token(&self) -> String {
        let claims = json!({
            "iss": self.url, "aud": "hub", "sub": "grace", "iat": now(), "exp": now() + 600,
            "nonce": self.nonce,
        });
        let header = self.changed(json!({ "alg": "ES256", "kid": "one", "typ": "JWT" }), "header");
        let text = [&header, &self.changed(claims, "claims")]
            .map(|part| URL_SAFE_NO_PAD.encode(part.to_string()))
            .join(".");
        let signature = if header["alg"] == "HS256" {
            let mac = Hmac::<Sha256>::new_from_slice(SECRET.as_bytes()).unwrap();
            URL_SAFE_NO_PAD.encode(mac.chain_update(&text).finalize().into_bytes())
        } else {
            let signed = self.habits["signs"].as_str().unwrap_or(&text);
            URL_SAFE_NO_PAD.encode(self.key.sign(&SystemRandom::new(), signed.as_bytes()).unwrap())
        };
        format!("{text}.{signature}")
    }

    fn changed(&self, mut answer: Value, habit: &str) -> Value {
        let changes = self.habits[habit].as_object().cloned().unwrap_or_default();
        answer.as_object_mut().unwrap().extend(changes);
        answer
    }
}

impl Pair {
    /// The issuer is not added yet.
    async fn start(habits: Value) -> Self {
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let issuer = Arc::new(Mutex::new(Issuer {
            url: format!("http://{}", listener.local_addr().unwrap()),
            key: EcdsaKeyPair::generate(&ECDSA_P256_SHA256_FIXED_SIGNING).unwrap(),
            habits,
            nonce: String::new(),
            challenge: String::new(),
            token_requests: 0,
        }));
        let shared = issuer.clone();
        let router =
            Router::new().fallback(async move |uri: Uri, headers: HeaderMap, form: String| {
                let (status, body) = shared.lock().unwrap().answer(uri.path(), &headers, &form);
                (StatusCode::from_u16(status).unwrap(), body.to_string())
            });
        tokio::spawn(async { axum::serve(listener, router).await });
        let hub = Hub::spawn(&[("HUB_RATE_LIMIT", "off")]);
        Self { ada: hub.member("ada").await, hub, issuer }
    }

    async fn added(habits: Value) -> Self {
        let pair = Self::start(habits).await;
        pair.add(SECRET, "").unwrap();
        pair
    }

    fn url(&self) -> String {
        self.issuer.lock().unwrap().url.clone()
    }

    fn add(&self, secret: &str, flags: &str) -> Result<(), String> {
        let line =
            format!("issuer add outside {} --client-id hub --secret-stdin {flags}", self.url());
        let output = self.hub.run(&line.split_whitespace().collect::<Vec<_>>(), secret);
        output.status.success().then_some(()).ok_or(String::from_utf8(output.stderr).unwrap())
    }

    fn adopt(&self, habits: Value) {
        self.issuer.lock().unwrap().habits = habits;
    }

    /// Begins to link, and returns the redirect to the issuer.
    async fn leave(&self) -> Reply {
        let request =
            self.ada.post("/identities", &[("openid_identifier", "connect:outside")]).await;
        let mut issuer = self.issuer.lock().unwrap();
        issuer.nonce = parameter(&request, "nonce");
        issuer.challenge = parameter(&request, "code_challenge");
        request
    }

    async fn come_back(&self, answer: &[(&str, &str)]) -> Reply {
        let state = parameter(&self.leave().await, "state");
        self.ada.get(&format!("{RETURN}?state={state}&{}", query(answer))).await
    }

    async fn link(&self) -> Reply {
        self.ada.follow(self.come_back(&[("code", CODE)]).await).await
    }
}

fn now() -> i64 {
    jiff::Timestamp::try_from(openid2::Environment::default().now()).unwrap().as_second()
}

#[tokio::test(flavor = "multi_thread")]
async fn a_field_that_the_hub_never_reads_fails_nothing() {
    let pair = Pair::added(json!({})).await;
    for habits in [
        // ZITADEL names its project as well.
        json!({ "claims": { "aud": ["hub", "2718281828"], "azp": "hub" } }),
        // Azure's older endpoint sends its numbers as strings.
        json!({ "tokens": { "expires_in": "3599", "ext_expires_in": "3599" } }),
        json!({ "tokens": { "token_type": null, "scope": ["openid"], "refresh_token": 1 } }),
        json!({ "claims": { "address": "London", "amr": "pwd", "acr": 1, "email_verified": 1 } }),
        json!({ "claims": { "updated_at": "", "locale": {}, "auth_time": "never" } }),
        json!({ "discovery": { "op_tos_uri": "", "claims_parameter_supported": "no" } }),
    ] {
        pair.adopt(habits);
        pair.link().await.says(200, "Grace Hopper");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_token_is_taken_only_by_a_listed_algorithm_and_a_published_key() {
    let pair = Pair::added(json!({})).await;
    for (habits, cause) in [
        (json!({ "signs": "another text" }), "signature is wrong"),
        (json!({ "header": { "kid": "two" } }), "does not publish the key"),
        (json!({ "header": { "alg": "HS256" } }), "its algorithm, HS256,"),
        (json!({ "header": { "alg": "none" } }), "not signed"),
        (json!({ "header": { "typ": "logout+jwt" } }), "another kind of token"),
        (json!({ "header": { "crit": ["b64"] } }), "another kind of token"),
        (json!({ "tokens": { "id_token": "a.b.c.d.e" } }), "encrypts"),
        (json!({ "tokens": { "id_token": null } }), "no ID token"),
    ] {
        pair.adopt(habits);
        pair.link().await.says(400, cause);
    }
    assert_eq!(pair.hub.sql("SELECT count(*) FROM linked_identity"), "0\n");
}

#[tokio::test(flavor = "multi_thread")]
async fn an_issuers_clock_may_differ_by_five_minutes_either_way() {
    let pair = Pair::added(json!({})).await;
    // GitLab's tokens last two minutes.
    for (offset, status) in [(-450, 400), (-400, 200), (280, 200), (330, 400)] {
        pair.adopt(json!({ "claims": { "iat": now() + offset, "exp": now() + offset + 120 } }));
        pair.link().await.says(status, if status == 200 { "Grace" } else { "clock" });
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn apple_is_asked_for_no_profile_and_answers_by_a_post_with_no_cookies() {
    let discovery = json!({
        "scopes_supported": ["openid", "email", "name"],
        "response_modes_supported": ["query", "fragment", "form_post"],
        "token_endpoint_auth_methods_supported": ["client_secret_post"],
        "userinfo_endpoint": null,
    });
    let claims = json!({ "email": "grace@example.org", "email_verified": "true" });
    let pair =
        Pair::added(json!({ "discovery": discovery, "claims": claims, "method": "post" })).await;
    let request = pair.leave().await;
    let [scope, mode, state] =
        ["scope", "response_mode", "state"].map(|name| parameter(&request, name));
    assert_eq!([scope, mode], ["openid email", "form_post"]);

    let elsewhere =
        pair.hub.browser().with("origin", &pair.url()).with("sec-fetch-site", "cross-site");
    let posted = elsewhere.post(RETURN, &[("code", CODE), ("state", &state)]).await;
    let again = posted.header("location").to_owned();
    elsewhere.get(&again).await.says(403, "another browser");
    pair.ada.follow(posted).await.says(200, "grace@example.org");
    pair.ada.get(&again).await.says(403, "is over");
    elsewhere.post(RETURN, &[("code", CODE)]).await.says(400, "state is missing");
}

#[tokio::test(flavor = "multi_thread")]
async fn an_issuer_that_lists_both_ways_of_sending_the_secret_may_take_one() {
    let pair = Pair::start(json!({ "method": "post" })).await;
    for (flags, status, requests) in [
        ("", 200, 2),
        ("--auth-method client_secret_post", 200, 1),
        ("--auth-method client_secret_basic", 400, 1),
    ] {
        pair.add(SECRET, flags).unwrap();
        assert_eq!(pair.link().await.status, status, "{flags}");
        assert_eq!(std::mem::take(&mut pair.issuer.lock().unwrap().token_requests), requests);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_admin_sets_the_scopes_and_the_response_mode() {
    let pair = Pair::added(json!({})).await;
    let request = pair.leave().await;
    assert_eq!(parameter(&request, "scope"), "openid profile email");
    assert!(!request.header("location").contains("response_mode"));
    pair.add(SECRET, "--scope email --scope openid --response-mode form_post").unwrap();
    let request = pair.leave().await;
    assert_eq!(
        ["scope", "response_mode"].map(|name| parameter(&request, name)),
        ["openid email", "form_post"]
    );
    assert!(pair.add(SECRET, "--scope \"é\"").unwrap_err().contains("ASCII"));

    pair.hub.order("user promote ada");
    let form = format!(
        "name=outside&url={}&client_id=hub&scopes=a, b&auth_method=client_secret_post",
        pair.url()
    );
    let saved = pair.ada.send_form("/admin/issuers", &form).await;
    pair.ada.follow(saved).await.says(200, "openid a b");
    assert_eq!(
        pair.hub.sql("SELECT auth_method, response_mode FROM issuer"),
        "client_secret_post|\n"
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn an_issuers_own_reason_is_on_the_page_and_in_the_log() {
    let pair = Pair::added(json!({})).await;
    let reason = "The user grace@example.org is not assigned to this app.";
    let denied = pair.come_back(&[("error", "access_denied"), ("error_description", reason)]).await;
    denied.says(400, reason);
    pair.come_back(&[("error", "access_denied")]).await.says(400, "cancelled");
    pair.come_back(&[("error", "invalid_scope")]).await.says(400, "can set the scopes");
    let description = format!("The code {CODE} has expired.");
    pair.adopt(
        json!({ "refusal": { "error": "invalid_grant", "error_description": description } }),
    );
    pair.link().await.says(400, "The code [hidden] has expired.");
    pair.add("another secret", "").unwrap();
    pair.link().await.says(400, "Who are you?");

    let log = pair.hub.log();
    for said in ["is not assigned to this app", "invalid_scope", "has expired", "Who are you?"] {
        assert!(log.contains(said), "{said}: {log}");
    }
    assert!(!log.contains("grace@") && !log.contains(CODE), "{log}");
}

#[tokio::test(flavor = "multi_thread")]
async fn entra_by_common_or_by_a_domain_is_told_what_to_enter() {
    let pair = Pair::start(json!({})).await;
    for (tenant, mend) in [("{tenantid}", "directory (tenant) ID"), ("9188040d", "under that URL")]
    {
        let issuer = format!("{}/{tenant}/v2.0", pair.url());
        pair.adopt(json!({ "discovery": { "issuer": issuer } }));
        let refusal = pair.add(SECRET, "").unwrap_err();
        assert!(refusal.contains(&issuer) && refusal.contains(mend), "{refusal}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn authentik_with_no_signing_key_works_by_the_secret_or_is_told_to_choose_one() {
    let discovery = json!({ "id_token_signing_alg_values_supported": ["HS256"] });
    let habits = json!({ "discovery": discovery, "keys": {}, "header": { "alg": "HS256" } });
    let pair = Pair::start(habits).await;
    assert!(pair.add("", "").unwrap_err().contains("publishes no signing key. Choose one"));
    pair.add(SECRET, "").unwrap();
    pair.link().await.says(200, "Grace Hopper");
}
