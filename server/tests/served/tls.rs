//! TLS from files, and what a test of TLS needs.

use std::{
    fs,
    io::{Read, Write},
    net::TcpStream,
    path::Path,
};

use reqwest::{Certificate, Response, tls::TlsInfo};

use crate::{
    client::Client,
    daemon::free_port,
    postgres::run,
    server::{Hub, eventually},
};

/// Writes `NAME.crt` and `NAME.key`, for a self-signed certificate with these names.
pub fn self_signed(folder: &Path, name: &str, names: &str) -> [String; 2] {
    let files = ["crt", "key"].map(|kind| format!("{}/{name}.{kind}", folder.display()));
    let request = format!(
        "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN={name} -addext \
         subjectAltName={names} -addext basicConstraints=CA:FALSE -out {} -keyout {}",
        files[0], files[1]
    );
    run("openssl", &request.split(' ').collect::<Vec<_>>());
    files
}

/// Fetches a URL on 127.0.0.1 by a new connection, and trusts only `root`.
pub async fn get(url: &str, root: &str) -> reqwest::Result<Response> {
    let _ = rustls::crypto::aws_lc_rs::default_provider().install_default();
    let client = reqwest::Client::builder().no_proxy().tls_info(true);
    let client = client.resolve("localhost", ([127, 0, 0, 1], 0).into());
    let roots = [Certificate::from_pem(root.as_bytes()).unwrap()];
    client.tls_certs_only(roots).build().unwrap().get(url).send().await
}

/// Returns the certificate with which a node serves its login page, if `root` vouches for it.
pub async fn served_certificate(node: &Hub, root: &str) -> Option<Vec<u8>> {
    let reply = get(&format!("{}/login", secure_address(node)), root).await.ok()?;
    assert_eq!(reply.status(), 200);
    Some(reply.extensions().get::<TlsInfo>().unwrap().peer_certificate().unwrap().to_vec())
}

pub fn secure_address(node: &Hub) -> String {
    node.address.replace("http://127.0.0.1", "https://localhost")
}

/// A hub that is set to read `hub.crt` and `hub.key`.
fn with_files() -> (Hub, [String; 2]) {
    let mut hub = Hub::prepare(&[("HUB_TLS", "files")]);
    let files = self_signed(hub.folder.path(), "hub", "DNS:localhost");
    hub.set("HUB_URL", &secure_address(&hub));
    hub.set("HUB_TLS_CERT", &files[0]);
    hub.set("HUB_TLS_KEY", &files[1]);
    hub.set("SSL_CERT_FILE", &files[0]);
    (hub, files)
}

fn text(file: &str) -> String {
    fs::read_to_string(file).unwrap()
}

#[tokio::test]
async fn new_files_are_served_with_no_restart_and_half_a_pair_is_not() {
    let (hub, [chain, key]) = with_files();
    let (mut hub, first) = (hub.served(), text(&chain));
    assert!(served_certificate(&hub, &first).await.is_some());
    let report = hub.order("doctor");
    assert!(report.contains("ok       tls") && report.contains("ok       url"), "{report}");
    assert!(!report.contains("proxy"), "{report}");

    let [new_chain, new_key] = self_signed(hub.folder.path(), "new", "DNS:localhost");
    fs::copy(&new_chain, &chain).unwrap();
    eventually(async || hub.log().contains("stays in use")).await;
    assert!(served_certificate(&hub, &first).await.is_some());
    assert!(hub.fails(&["doctor"], "tls").contains("does not belong"));

    fs::copy(&new_key, &key).unwrap();
    eventually(async || served_certificate(&hub, &text(&new_chain)).await.is_some()).await;
    assert_eq!(served_certificate(&hub, &first).await, None);
    assert!(hub.stop());
}

#[tokio::test]
async fn plain_http_is_redirected_at_either_port_and_a_broken_handshake_holds_nobody_up() {
    let (mut hub, [chain, _]) = with_files();
    let second = format!("127.0.0.1:{}", free_port());
    hub.set("HUB_HTTP_LISTEN", &second);
    let hub = hub.served();
    let connect = || TcpStream::connect(hub.address.trim_start_matches("http://")).unwrap();
    let (_silent, mut stalled, mut broken) = (connect(), connect(), connect());
    stalled.write_all(&[22, 3, 1]).unwrap();
    broken.write_all(&[22, 3, 1, 0, 4, 9, 0, 0, 0]).unwrap();
    let _ = broken.read_to_end(&mut Vec::new());

    for address in [&hub.address, &format!("http://{second}")] {
        let browser = Client::new(address).with("host", "elsewhere.example");
        for path in ["/u/ada?a=b", "//elsewhere.example/"] {
            let reply = browser.get(path).await;
            assert_eq!(
                (reply.status, reply.header("location")),
                (308, &*format!("{}{path}", hub.url))
            );
        }
        assert_eq!(browser.log_in("ada", "a password").await.status, 308);
    }
    hub.order("health");
    assert!(served_certificate(&hub, &text(&chain)).await.is_some());
}

#[tokio::test]
async fn files_are_read_as_people_save_them_or_refused_with_the_cause() {
    let (mut hub, [chain, key]) = with_files();
    hub.set("HUB_LOG_LEVEL", "error");
    let (certificate, secret) = (text(&chain), text(&key));
    let locked = run("openssl", &["pkey", "-in", &key, "-aes128", "-passout", "pass:secret"]);
    let [other, other_key] =
        self_signed(hub.folder.path(), "other", "DNS:other.example").map(|file| text(&file));
    let write = |new_chain: &str, new_key: &str| {
        fs::write(&chain, new_chain).unwrap();
        fs::write(&key, new_key).unwrap();
    };
    for (new_chain, new_key, cause) in [
        (&*secret, &*certificate, "(HUB_TLS_CERT): there is no line"),
        (certificate.get(..300).unwrap(), &secret, "cut off"),
        (&certificate, "", "(HUB_TLS_KEY): there is no whole private key"),
        (&certificate, &locked, "passphrase"),
        (&format!("{other}{certificate}"), &secret, "does not belong to the first"),
    ] {
        write(new_chain, new_key);
        hub.fails(&["serve"], cause);
    }
    write(&other, &other_key);
    assert!(hub.fails(&["doctor"], "tls").contains("does not name localhost"));

    let joined = format!("\u{feff}{}{secret}", certificate.trim()).replace('\n', " \r\n  ");
    write(&joined, &joined);
    assert!(served_certificate(&hub.served(), &certificate).await.is_some());
}
