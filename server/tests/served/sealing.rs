//! `HUB_KEY_FILE`: what it hides, and what happens without it.

use std::fs;

use base64::{Engine, engine::general_purpose::STANDARD};
use serde_json::{Value, json};

use crate::{
    app::{App, id_token},
    client::{Client, Reply},
    issuers::{self, with_issuer},
    postgres::run,
    server::{Hub, PASSWORD},
    site::Site,
    smtp::Smtp,
};

const KEY: &str = "Vh1cW0rQ8m3yZk5tLp7uXe2aNd9sGb4JfOi6EwKqYzA=";
const OTHER_KEY: &str = "another key, which is long enough too";
const SECRET_COLUMNS: [(&str, &str); 4] = [
    ("secret", "value"),
    ("association", "mac_key"),
    ("totp", "secret"),
    ("issuer", "client_secret"),
];

/// Writes a key's file in the hub's folder, and has the hub use it.
pub fn give_key(hub: &mut Hub, name: &str, text: impl AsRef<[u8]>) {
    let file = hub.folder.path().join(name);
    fs::write(&file, text).unwrap();
    hub.set("HUB_KEY_FILE", file.to_str().unwrap());
}

/// Returns whether a secret is in a file or a dump, in any of the forms that they write bytes in.
pub fn holds(stored: &[u8], secret: &[u8]) -> bool {
    assert!(secret.len() >= 20);
    let hex: String = secret.iter().map(|byte| format!("{byte:02x}")).collect();
    [secret, hex.as_bytes(), STANDARD.encode(secret).as_bytes()]
        .iter()
        .any(|form| stored.windows(form.len()).any(|part| part == *form))
}

/// Returns the values of one column of an export.
fn column(export: &str, table: &str, name: &str) -> Vec<Vec<u8>> {
    let lines = export.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let mut lines = lines.skip_while(|line| line["table"] != table);
    let columns = lines.next().unwrap()["columns"].as_array().unwrap().clone();
    let index = columns.iter().position(|column| column[0] == name).unwrap();
    let read = |row: Value| match (row[index].as_str().unwrap(), columns[index][1] == "bytes") {
        (text, true) => STANDARD.decode(text).unwrap(),
        (text, false) => text.into(),
    };
    lines.take_while(Value::is_array).map(read).collect()
}

/// A hub that has one secret of each kind.
struct Furnished {
    hub: Hub,
    ada: Client,
    issuer: Site,
    /// The key of ada's authenticator app, in base32.
    app_key: String,
    recovery_code: String,
}

async fn furnish(hub: Hub) -> Furnished {
    let (hub, ada, issuer) = with_issuer(hub).await;
    assert_eq!(ada.get("/connect/jwks").await.status, 200);
    let provider = Hub::start(&[]);
    provider.member("far").await;
    let away = ada.post("/identities", &[("openid_identifier", &provider.id("far"))]).await;
    assert!(away.message().get("assoc_handle").is_some());

    let word = |page: &Reply, is_it: fn(&str) -> bool| {
        page.body.split(['<', '>', '\n']).find(|word| is_it(word)).unwrap().to_owned()
    };
    ada.post("/api/begin-totp", &[]).await;
    let app_key = word(&ada.get("/security/totp").await, |word| {
        word.len() == 32 && word.bytes().all(|b| b.is_ascii_uppercase() || b.is_ascii_digit())
    });
    let codes = ada.post("/security/totp", &[("code", &code(&app_key, "now"))]).await;
    let recovery_code = word(&codes, |word| word.split('-').map(str::len).eq([4; 4]));
    Furnished { hub, ada, issuer, app_key, recovery_code }
}

fn code(app_key: &str, time: &str) -> String {
    run("oathtool", &["--totp", "--base32", "--now", time, app_key]).trim().to_owned()
}

async fn log_in(hub: &Hub, code: &str) -> (Client, Reply) {
    let browser = hub.browser();
    assert!(browser.log_in("ada", PASSWORD).await.header("location").starts_with("/login/code"));
    let reply = browser.post("/login/code", &[("code", code)]).await;
    (browser, reply)
}

impl Furnished {
    /// Asserts that the authenticator app and the issuer's secret still work.
    async fn use_secrets(&self) {
        let (ada, reply) = log_in(&self.hub, &code(&self.app_key, "30 seconds")).await;
        assert_eq!(reply.status, 303, "{reply:?}");
        let linked = issuers::link(&ada, &self.issuer, json!({}), Some(issuers::SECRET)).await;
        assert_eq!(linked.status, 303, "{linked:?}");
        assert_eq!(self.hub.sql("SELECT count(*) FROM linked_identity"), "1\n");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_key_takes_every_secret_out_of_the_database_and_its_exports_and_all_still_work() {
    let mut made = furnish(Hub::spawn(&[])).await;
    let hub = &mut made.hub;
    assert!(hub.order("doctor").contains("warning  key: There is none"));
    let (plain, keys) = (hub.order("export -"), made.ada.get("/connect/jwks").await.body);
    let secrets = SECRET_COLUMNS.map(|(table, name)| column(&plain, table, name));
    assert_eq!(secrets.each_ref().map(Vec::len), [3, 1, 1, 1]);
    let secrets = secrets.concat();
    let found_in = |stored: &[u8]| secrets.iter().filter(|secret| holds(stored, secret)).count();
    assert_eq!([found_in(&hub.stored()), found_in(plain.as_bytes())], [6, 6]);

    give_key(hub, "key", KEY);
    hub.restart();
    assert_eq!([found_in(&hub.stored()), found_in(hub.order("export -").as_bytes())], [0, 0]);
    assert!(hub.order("doctor").contains("ok       key"));
    assert_eq!(made.ada.get("/connect/jwks").await.body, keys);

    let mut restored = Hub::prepare(&[("HUB_URL", &hub.url)]);
    give_key(&mut restored, "key", OTHER_KEY);
    assert!(restored.run(&["import", "-"], &plain).status.success());
    assert_eq!(found_in(&restored.served().stored()), 0);
    made.use_secrets().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn what_a_sealed_hub_makes_is_sealed_and_moves_to_a_new_key_and_through_an_export() {
    let mut hub = Hub::prepare(&[]);
    give_key(&mut hub, "key", KEY);
    let mut made = furnish(hub.served()).await;
    let hub = &mut made.hub;
    let keys = made.ada.get("/connect/jwks").await.body;
    // Changing the key opens each secret, and so fails on any that was stored in the clear.
    let before = hub.order("export -");
    fs::write(hub.folder.path().join("new"), OTHER_KEY).unwrap();
    hub.fails(&["change-key", "key"], "the present key");
    hub.fails(&["change-key", "absent"], "cannot use absent");
    assert!(hub.order("change-key new").contains("Secrets: 6."));
    let stored = hub.stored();
    for (table, name) in SECRET_COLUMNS {
        assert!(column(&before, table, name).iter().all(|old| !holds(&stored, old)), "{table}");
    }

    // The node that still runs has the old key, and must not write with it.
    assert_eq!(made.ada.get("/healthz").await.status, 503);
    let bob = hub.browser();
    hub.fails(&["user", "list"], "another key");
    give_key(hub, "new", OTHER_KEY);
    assert!(hub.run(&["user", "add", "bob", "--password-stdin"], PASSWORD).status.success());
    assert_eq!(bob.log_in("bob", PASSWORD).await.status, 303);
    bob.post("/api/begin-totp", &[]).await;
    assert_eq!(hub.sql("SELECT count(*) FROM totp"), "1\n");

    let export = hub.order("export -");
    hub.kill();
    let mut restored = Hub::prepare(&[("HUB_URL", &hub.url)]);
    give_key(&mut restored, "key", OTHER_KEY);
    let said = restored.run(&["import", "-"], &export).stdout;
    assert_eq!(String::from_utf8(said).unwrap().lines().count(), 1);
    made.hub = restored.served();
    assert_eq!(made.hub.browser().get("/connect/jwks").await.body, keys);
    made.use_secrets().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn an_import_without_the_key_keeps_the_members_and_their_second_factor_and_names_the_losses()
{
    let mut hub = Hub::prepare(&[]);
    give_key(&mut hub, "key", KEY);
    let Furnished { mut hub, ada, app_key, recovery_code, .. } = furnish(hub.served()).await;
    let mut app = App::add(&hub, "Wiki");
    let before = id_token(&app.sign_in(&ada, "", "persona=work&decision=once").await);
    hub.kill();
    hub.set("HUB_KEY_FILE", "");
    let export = hub.order("export -");

    for key in [None, Some(OTHER_KEY)] {
        let mut restored = Hub::prepare(&[("HUB_URL", &hub.url)]);
        key.inspect(|key| give_key(&mut restored, "key", key));
        let output = restored.run(&["import", "-"], &export);
        let said = String::from_utf8(output.stdout).unwrap();
        assert!(output.status.success());
        for text in ["NOT restored", "authenticator app again: ada.", "`issuer add`: outside."] {
            assert!(said.contains(text), "{said}");
        }
        let restored = restored.served();
        assert!(restored.order("doctor").contains("authenticator app again: ada."));
        let (_, refusal) = log_in(&restored, &code(&app_key, "30 seconds")).await;
        assert!(refusal.status >= 400 && refusal.body.contains("lost the key"), "{refusal:?}");
        let (ada, entry) = log_in(&restored, &recovery_code).await;
        assert_eq!(entry.status, 303);
        app.http = restored.browser();
        let after = id_token(&app.sign_in(&ada, "", "persona=work&decision=once").await);
        assert_eq!(after["sub"].as_str().unwrap(), before["sub"]);
        restored.order("user reset-second-factor ada");
        assert!(!restored.order("doctor").contains("authenticator"));
    }
}

#[test]
fn a_wrong_or_missing_key_stops_the_start_and_changes_nothing() {
    let mut hub = Hub::prepare(&[]);
    give_key(&mut hub, "key", KEY);
    let mut hub = hub.served();
    hub.kill();
    let before = hub.order("export -");
    for (text, cause) in [
        (OTHER_KEY.as_bytes(), "another key"),
        (b"short\n", "this one has 5"),
        (b"", "this one has 0"),
        (&[0xfe; 40], "must be text"),
    ] {
        give_key(&mut hub, "bad", text);
        hub.fails(&["serve"], cause);
    }
    hub.set("HUB_KEY_FILE", "absent");
    hub.fails(&["serve"], "No such file");
    hub.set("HUB_KEY_FILE", "");
    hub.fails(&["serve"], "HUB_KEY_FILE is not set");
    hub.fails(&["rotate-keys"], "HUB_KEY_FILE is not set");
    assert!(hub.fails(&["doctor"], "key").contains("FAULT    key"));
    assert_eq!(hub.order("export -"), before);

    let (first, second) = KEY.split_at(20);
    let utf16 = format!("\u{feff}{KEY}\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for saved in
        [format!("\u{feff}{KEY} \r\n\r\n").into(), format!("{first}\n{second}\n").into(), utf16]
    {
        give_key(&mut hub, "saved", Vec::<u8>::into_boxed_slice(saved));
        hub.order("user list");
    }
}

#[test]
fn a_secret_opens_in_no_other_row_and_none_is_taken_in_the_clear() {
    for change in ["id = 'moved'", "value = '0123456789abcdef0123456789abcdef'"] {
        let mut hub = Hub::prepare(&[]);
        give_key(&mut hub, "key", KEY);
        let mut hub = hub.served();
        hub.kill();
        hub.sql(&format!("UPDATE secret SET {change}"));
        hub.fails(&["serve"], "of the table secret cannot be opened");
        assert_eq!(hub.sql("SELECT count(*) FROM secret"), "1\n");
    }
}

#[tokio::test]
async fn the_link_of_a_mail_that_waited_is_in_no_copy_of_the_database() {
    let smtp = Smtp::start(&["0"]);
    let mut hub = Hub::prepare(&[("HUB_SMTP_URL", &smtp.url())]);
    give_key(&mut hub, "key", KEY);
    assert!(hub.run(&["user", "add", "ada", "--password-stdin"], PASSWORD).status.success());
    assert!(hub.run(&["invite", "each", "/dev/stdin"], "bob@example.org\n").status.success());
    let export = hub.order("export -");
    let bodies = column(&export, "mail", "body");
    assert!(bodies.len() == 1 && !String::from_utf8_lossy(&bodies[0]).contains("/invite/"));
    let hub = hub.served();
    let link = smtp.next().await.link();
    assert_eq!(hub.browser().get(&link).await.status, 200);
    let token = link.rsplit('/').next().unwrap().as_bytes();
    assert!(!holds(export.as_bytes(), token) && !holds(&hub.stored(), token));
}
