//! TLS by ACME, against pebble on loopback.

use std::{
    fs::{self, File},
    process::{Command, Stdio},
};

use serde_json::json;
use tempfile::TempDir;

use crate::{
    daemon::{Daemon, free_port},
    sealing::{give_key, holds},
    server::{Hub, eventually},
    tls::{get, secure_address, self_signed, served_certificate},
};

/// An authority whose every socket is on 127.0.0.1, with a name server that gives that address for any name.
struct Pebble {
    folder: TempDir,
    port: u16,
    /// The file of the certificate with which pebble itself is served.
    own_certificate: String,
    /// The root of the certificates that it issues.
    root: String,
    daemons: Vec<Daemon>,
}

impl Pebble {
    /// Starts an authority that asks for the answer to its challenges at `tls_port`.
    async fn start(tls_port: u16) -> Self {
        let folder = TempDir::new().unwrap();
        let [own_certificate, key] = self_signed(folder.path(), "pebble", "IP:127.0.0.1");
        let [port, management, dns, dns_management] = [(); 4].map(|()| free_port());
        let at = |port: u16| format!("127.0.0.1:{port}");

        let mut names = Command::new("pebble-challtestsrv");
        names.args(["-http01=", "-https01=", "-tlsalpn01=", "-defaultIPv6="]);
        names.args(["-dns01", &at(dns), "-management", &at(dns_management)]);
        let names = Daemon::start(names.stdout(Stdio::null()), dns_management);

        let config = json!({ "pebble": {
            "listenAddress": at(port), "managementListenAddress": at(management),
            "certificate": own_certificate, "privateKey": key,
            "httpPort": free_port(), "tlsPort": tls_port,
        }});
        fs::write(folder.path().join("config"), config.to_string()).unwrap();
        let mut pebble = Command::new("pebble");
        pebble.args(["-config", "config", "-dnsserver", &at(dns)]).current_dir(&folder);
        pebble.envs([("PEBBLE_VA_NOSLEEP", "1"), ("PEBBLE_WFE_NONCEREJECT", "0")]);
        pebble.stdout(File::create(folder.path().join("log")).unwrap()).stderr(Stdio::null());
        let pebble = Daemon::start(&mut pebble, port);

        let (url, own) = (
            format!("https://{}/roots/0", at(management)),
            fs::read_to_string(&own_certificate).unwrap(),
        );
        eventually(async || get(&url, &own).await.is_ok()).await;
        let root = get(&url, &own).await.unwrap().text().await.unwrap();
        Self { folder, port, own_certificate, root, daemons: vec![pebble, names] }
    }

    fn issue_for(&self, hub: &mut Hub) {
        hub.set("HUB_TLS", "acme");
        hub.set("HUB_ACME_DIRECTORY", &format!("https://127.0.0.1:{}/dir", self.port));
        hub.set("SSL_CERT_FILE", &self.own_certificate);
    }

    fn stop(&mut self) {
        self.daemons.clear();
    }

    fn issued(&self) -> usize {
        let log = fs::read_to_string(self.folder.path().join("log")).unwrap();
        log.matches("Issued certificate serial").count()
    }
}

fn port_of(node: &Hub) -> u16 {
    node.address.rsplit(':').next().unwrap().parse().unwrap()
}

fn prepare() -> Hub {
    let mut hub = Hub::prepare(&[("HUB_ACME_EMAIL", "admin@example.org")]);
    hub.set("HUB_URL", &secure_address(&hub));
    hub
}

async fn first_certificate(node: &Hub, root: &str) -> Vec<u8> {
    eventually(async || served_certificate(node, root).await.is_some()).await;
    served_certificate(node, root).await.unwrap()
}

#[tokio::test]
async fn nodes_share_one_sealed_certificate_and_keep_it_while_the_authority_is_down() {
    let mut one = prepare();
    let mut pebble = Pebble::start(port_of(&one)).await;
    // The authority asks the first node, which orders nothing itself, so the answer comes through the database.
    let [chain, key] = self_signed(one.folder.path(), "front", "DNS:localhost");
    for (name, value) in [("HUB_TLS", "files"), ("HUB_TLS_CERT", &chain), ("HUB_TLS_KEY", &key)] {
        one.set(name, value);
    }
    let mut one = one.served();
    pebble.issue_for(&mut one);
    let [mut two, mut three] = [one.sibling().served(), one.sibling().served()];
    let root = pebble.root.clone();
    let certificate = first_certificate(&two, &root).await;
    assert_eq!(first_certificate(&three, &root).await, certificate);
    assert_eq!(pebble.issued(), 1);
    assert!(!one.log().contains("HUB_ACME_EMAIL"));
    let report = one.order("doctor");
    assert!(report.contains("ok       tls") && !report.contains("warning  tls"), "{report}");

    pebble.stop();
    let keys =
        one.sql("SELECT value FROM setting WHERE id IN ('certificate_key', 'acme_account_key')");
    let lines: Vec<&str> = keys.lines().filter(|line| line.len() >= 40).collect();
    let found_in =
        |stored: &[u8]| lines.iter().filter(|line| holds(stored, line.as_bytes())).count();
    assert!(keys.contains("BEGIN PRIVATE KEY") && lines.len() >= 4);
    assert_eq!(
        [found_in(&one.stored()), found_in(one.order("export -").as_bytes())],
        [lines.len(); 2]
    );
    assert!(two.stop() && three.stop());
    give_key(&mut one, "key", "a key that is long enough to seal with");
    one.restart();
    assert_eq!(served_certificate(&one, &root).await.unwrap(), certificate);
    let export = one.order("export -");
    assert_eq!([found_in(&one.stored()), found_in(export.as_bytes())], [0, 0]);
    let report = one.order("doctor");
    assert!(report.contains("cannot be reached") && report.contains("stays in use"), "{report}");

    let restored = Hub::prepare(&[]);
    assert!(restored.run(&["import", "-"], &export).status.success());
    assert_eq!(
        restored.sql("SELECT id FROM setting WHERE id LIKE '%key%' OR id = 'certificate'"),
        ""
    );
}

#[tokio::test]
async fn a_certificate_is_renewed_with_no_restart_and_outlasts_a_renewal_that_fails() {
    let mut hub = prepare();
    let mut pebble = Pebble::start(port_of(&hub)).await;
    pebble.issue_for(&mut hub);
    give_key(&mut hub, "key", "a key that is long enough to seal with");
    let (hub, root) = (hub.served(), pebble.root.clone());
    let first = first_certificate(&hub, &root).await;
    let make_due = || {
        let stored = hub.sql("SELECT value FROM setting WHERE id = 'certificate'");
        let mut stored: serde_json::Value = serde_json::from_str(&stored).unwrap();
        stored["renew_at"] = json!(0);
        hub.sql(&format!("UPDATE setting SET value = '{stored}' WHERE id = 'certificate'"));
    };
    make_due();
    eventually(async || served_certificate(&hub, &root).await.unwrap() != first).await;
    let second = served_certificate(&hub, &root).await.unwrap();
    assert_eq!(pebble.issued(), 2);

    pebble.stop();
    make_due();
    eventually(async || hub.log().contains("the authority cannot be reached")).await;
    assert_eq!(served_certificate(&hub, &root).await.unwrap(), second);
    assert!(hub.order("doctor").contains("stays in use"));
}

#[tokio::test]
async fn doctor_gives_the_cause_of_a_failed_challenge_and_another_authority_is_asked_at_once() {
    let mut hub = prepare();
    let astray = Pebble::start(free_port()).await;
    astray.issue_for(&mut hub);
    let mut hub = hub.served();
    eventually(async || hub.log().contains("could not get a new certificate")).await;
    let report = hub.fails(&["doctor"], "tls");
    assert!(
        report.contains("There is no certificate") && report.contains("Failed to connect"),
        "{report}"
    );
    hub.order("health");

    for _ in 0..2 {
        let pebble = Pebble::start(port_of(&hub)).await;
        pebble.issue_for(&mut hub);
        assert!(hub.stop());
        hub.restart();
        first_certificate(&hub, &pebble.root).await;
    }
}
