//! Passkeys, with an authenticator whose flags a test chooses. Chromium's is in the browser tests.

use aws_lc_rs::{
    rand::SystemRandom,
    signature::{ECDSA_P256_SHA256_ASN1_SIGNING, EcdsaKeyPair, KeyPair},
};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::{
    client::{Client, Reply},
    server::Hub,
};

// The flags of authenticator data (WebAuthn §6.1).
const PRESENT: u8 = 0x01;
const VERIFIED: u8 = PRESENT | 0x04;
const BACKUP_ELIGIBLE: u8 = 0x08;
const BACKED_UP: u8 = 0x10;
const HAS_KEY: u8 = 0x40;

const ORIGIN: &str = "http://localhost:3000";
const ID: [u8; 16] = [7; 16];

struct Authenticator {
    key: EcdsaKeyPair,
    user: Value,
}

impl Authenticator {
    /// Adds a passkey that is bound to its device.
    async fn register(browser: &Client) -> Self {
        let key = EcdsaKeyPair::generate(&ECDSA_P256_SHA256_ASN1_SIGNING).unwrap();
        let (challenge, client_data) = begin(browser, "add", "webauthn.create").await;
        let point = key.public_key().as_ref();
        // An ES256 key and an attestation of the format "none", in CBOR.
        let cose = [
            b"\xa5\x01\x02\x03\x26\x20\x01\x21\x58\x20",
            &point[1..33],
            b"\x22\x58\x20",
            &point[33..],
        ];
        let data =
            [&data(VERIFIED | HAS_KEY)[..], &[0; 16], &[0, 16], &ID, &cose.concat()].concat();
        let head = b"\xa3\x63fmt\x64none\x67attStmt\xa0\x68authData\x58";
        let attestation = [&head[..], &[data.len() as u8], &data].concat();
        let response =
            json!({ "attestationObject": text(attestation), "clientDataJSON": text(client_data) });
        assert_eq!(finish(browser, "/security/passkeys", &challenge, response).await.status, 303);
        Self { key, user: challenge["options"]["user"]["id"].clone() }
    }

    async fn log_in(&self, browser: &Client, flags: u8) -> Reply {
        let (challenge, client_data) = begin(browser, "get", "webauthn.get").await;
        let signed = [&data(flags)[..], &Sha256::digest(&client_data)].concat();
        let response = json!({
            "authenticatorData": text(data(flags)),
            "clientDataJSON": text(client_data),
            "signature": text(self.key.sign(&SystemRandom::new(), &signed).unwrap()),
            "userHandle": self.user,
        });
        finish(browser, "/login", &challenge, response).await
    }
}

/// Returns the hub's challenge, and the client data that a browser makes of it.
async fn begin(browser: &Client, purpose: &str, kind: &str) -> (Value, String) {
    let reply = browser.post("/passkeys/challenge", &[("purpose", purpose)]).await;
    let challenge: Value = serde_json::from_str(&reply.body).unwrap();
    let data =
        json!({ "type": kind, "challenge": challenge["options"]["challenge"], "origin": ORIGIN });
    (challenge, data.to_string())
}

async fn finish(browser: &Client, path: &str, challenge: &Value, response: Value) -> Reply {
    let credential =
        json!({ "id": text(ID), "rawId": text(ID), "type": "public-key", "response": response });
    let ceremony = challenge["ceremony"].as_str().unwrap();
    browser.post(path, &[("ceremony", ceremony), ("credential", &credential.to_string())]).await
}

/// Authenticator data with a counter of zero, as password managers send it.
fn data(flags: u8) -> Vec<u8> {
    [&Sha256::digest("localhost")[..], &[flags], &[0; 4]].concat()
}

fn text(bytes: impl AsRef<[u8]>) -> String {
    URL_SAFE_NO_PAD.encode(bytes)
}

#[tokio::test]
async fn a_passkey_goes_on_working_when_it_becomes_eligible_for_backup() {
    let hub = Hub::start(&[("HUB_URL", ORIGIN)]);
    let passkey = Authenticator::register(&hub.member("ada").await).await;
    for flags in [0, BACKUP_ELIGIBLE, BACKUP_ELIGIBLE | BACKED_UP, BACKUP_ELIGIBLE] {
        let browser = hub.browser();
        assert_eq!(passkey.log_in(&browser, VERIFIED | flags).await.status, 303, "{flags}");
        assert_eq!(browser.get("/security").await.status, 200);
    }
}

#[tokio::test]
async fn the_cause_of_a_passkeys_refusal_is_logged() {
    let hub = Hub::spawn(&[("HUB_URL", ORIGIN)]);
    let mut passkey = Authenticator::register(&hub.member("ada").await).await;
    let browser = hub.browser();
    let logged = |cause: &str| {
        let log = hub.log();
        let last = log.lines().rfind(|line| line.contains("a passkey was refused"));
        assert!(last.is_some_and(|line| line.contains(cause)), "{cause}: {log}");
    };
    passkey.log_in(&browser, PRESENT | BACKUP_ELIGIBLE).await.says(403, "not accepted");
    logged("verified");
    passkey.key = EcdsaKeyPair::generate(&ECDSA_P256_SHA256_ASN1_SIGNING).unwrap();
    passkey.log_in(&browser, VERIFIED | BACKUP_ELIGIBLE).await.says(403, "not accepted");
    logged("uthentication");
    passkey.user = text([0; 16]).into();
    passkey.log_in(&browser, VERIFIED).await.says(403, "does not know that passkey");
    logged("does not know it");
    browser.send_form("/login", "ceremony=old&credential={}").await.says(403, "expired");
    logged("expired");
}
