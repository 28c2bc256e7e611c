//! The hub as a Connect client, at an issuer that says what it is told to. A real one is in the browser tests.

use std::time::UNIX_EPOCH;

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use hmac::{Hmac, KeyInit, Mac};
use serde_json::{Value, json};

use crate::{
    client::{Client, Reply},
    server::Hub,
    site::Site,
};

pub const SECRET: &str = "what the hub and the issuer share";
const JSON: &str = "application/json";

pub async fn with_issuer(hub: Hub) -> (Hub, Client, Site) {
    let (hub, ada, issuer) = hub.and_ada().await;
    let configuration = json!({
        "issuer": issuer.url,
        "authorization_endpoint": format!("{}/authorize", issuer.url),
        "token_endpoint": format!("{}/token", issuer.url),
        "jwks_uri": issuer.serve("/jwks", JSON, r#"{"keys": []}"#),
        "response_types_supported": ["code"],
        "subject_types_supported": ["public"],
        "id_token_signing_alg_values_supported": ["HS256", "none"],
    });
    issuer.serve("/.well-known/openid-configuration", JSON, configuration.to_string());
    let add = ["issuer", "add", "outside", &issuer.url, "--client-id", "hub", "--secret-stdin"];
    assert!(hub.run(&add, SECRET).status.success());
    (hub, ada, issuer)
}

/// Links an identity by an ID token that is sound but for `changes`. With no key, it is not signed.
pub async fn link(ada: &Client, issuer: &Site, changes: Value, key: Option<&str>) -> Reply {
    let request = ada.post("/identities", &[("openid_identifier", "connect:outside")]).await;
    let now = openid2::Environment::default().now().duration_since(UNIX_EPOCH).unwrap().as_secs();
    let mut claims = json!({
        "iss": issuer.url, "aud": "hub", "sub": "ada", "iat": now, "exp": now + 600,
        "nonce": parameter(&request, "nonce"),
    });
    claims.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    let header = json!({ "alg": if key.is_some() { "HS256" } else { "none" } });
    let text = [header, claims].map(|part| URL_SAFE_NO_PAD.encode(part.to_string())).join(".");
    let signature = key.map(|key| {
        let mac = Hmac::<sha2::Sha256>::new_from_slice(key.as_bytes()).unwrap();
        URL_SAFE_NO_PAD.encode(mac.chain_update(&text).finalize().into_bytes())
    });
    let id_token = format!("{text}.{}", signature.unwrap_or_default());
    let tokens = json!({ "access_token": "a", "token_type": "Bearer", "id_token": id_token });
    issuer.serve("/token", JSON, tokens.to_string());
    ada.get(&format!("/identities/return/outside?code=a&state={}", parameter(&request, "state")))
        .await
}

pub fn parameter(redirect: &Reply, name: &str) -> String {
    let url: openid2::Url = redirect.header("location").parse().unwrap();
    url.query_pairs().find(|(key, _)| key == name).unwrap().1.into_owned()
}

#[tokio::test(flavor = "multi_thread")]
async fn an_id_token_that_is_forged_or_meant_for_another_links_nothing() {
    let (hub, ada, issuer) = with_issuer(Hub::start(&[])).await;
    for key in [None, Some("a guess")] {
        link(&ada, &issuer, json!({}), key).await.says(400, "ID token");
    }
    for changes in [
        json!({ "iss": "https://other.example" }),
        json!({ "aud": "other" }),
        json!({ "aud": ["hub", "other"] }),
        json!({ "azp": "other" }),
        json!({ "aud": "other", "azp": "hub" }),
        json!({ "aud": ["hub", "other"], "azp": "other" }),
        json!({ "aud": [] }),
        json!({ "exp": null }),
        json!({ "iat": null }),
        json!({ "nonce": "other" }),
        json!({ "nonce": null }),
        json!({ "exp": 1 }),
        json!({ "iat": 9_999_999_999_u64 }),
        json!({ "sub": "a\0" }),
        json!({ "sub": "a".repeat(256) }),
    ] {
        link(&ada, &issuer, changes, Some(SECRET)).await.says(400, "ID token");
    }
    assert_eq!(hub.sql("SELECT count(*) FROM linked_identity"), "0\n");
    assert_eq!(link(&ada, &issuer, json!({}), Some(SECRET)).await.status, 303);
    assert_eq!(hub.sql("SELECT count(*) FROM linked_identity"), "1\n");
}

#[tokio::test(flavor = "multi_thread")]
async fn an_account_links_twenty_identities() {
    let (_hub, ada, issuer) = with_issuer(Hub::start(&[])).await;
    let link =
        async |n: u8| link(&ada, &issuer, json!({ "sub": n.to_string() }), Some(SECRET)).await;
    for n in 0..20 {
        assert_eq!(link(n).await.status, 303);
    }
    link(20).await.says(400, "at most 20 linked accounts");
}
