//! Mail servers that refuse, fall silent, or have TLS set up wrongly.

use std::{
    io::{BufRead, BufReader, Write},
    net::{TcpListener, TcpStream},
    sync::{Arc, Mutex},
    time::Duration,
};

use crate::{
    postgres::run,
    server::{Hub, PASSWORD, eventually},
    smtp::Smtp,
};

/// A server that takes every mail, but for the replies that it is given. It never answers QUIT.
#[derive(Clone)]
struct Scripted {
    url: String,
    /// The start of a command, or `.` for the end of the text, and the reply to it.
    replies: Arc<Mutex<Vec<(&'static str, &'static str)>>>,
    heard: Arc<Mutex<Vec<String>>>,
}

impl Scripted {
    fn start(address: &str, replies: &[(&'static str, &'static str)]) -> Self {
        let listener = TcpListener::bind(address).unwrap();
        let server = Self {
            url: format!("smtp://{}", listener.local_addr().unwrap()),
            replies: Arc::new(Mutex::new(replies.to_vec())),
            heard: Arc::default(),
        };
        let shared = server.clone();
        std::thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let server = shared.clone();
                std::thread::spawn(move || server.converse(&stream));
            }
        });
        server
    }

    fn converse(&self, mut stream: &TcpStream) -> std::io::Result<()> {
        stream.write_all(b"220 Ready\r\n")?;
        let (mut in_text, mut last) = (false, String::new());
        for line in BufReader::new(stream).lines() {
            let line = line?;
            self.heard.lock().unwrap().push(line.clone());
            if in_text && line != "." || line == "QUIT" {
                last = if line.is_empty() { last } else { line };
                continue;
            }
            let replies = self.replies.lock().unwrap().clone();
            let scripted = replies.into_iter().find(|(start, _)| line.starts_with(start));
            let usual = if line == "DATA" { "354 Go on" } else { "250 Fine" };
            let reply = scripted.map_or(usual, |(_, reply)| reply).replace("{link}", &last);
            in_text = reply.starts_with("354");
            stream.write_all(format!("{reply}\r\n").as_bytes())?;
        }
        Ok(())
    }

    fn heard(&self, start: &str) -> Vec<String> {
        self.heard.lock().unwrap().iter().filter(|line| line.starts_with(start)).cloned().collect()
    }
}

fn invite(hub: &Hub) {
    assert!(hub.run(&["invite", "each", "-"], "guest@example.org").status.success());
}

async fn until_mails(hub: &Hub, condition: &str, count: &str) {
    let query = format!("SELECT count(*) FROM mail WHERE {condition}");
    eventually(async || hub.sql(&query).trim() == count).await;
}

#[tokio::test]
async fn a_mail_that_is_refused_for_good_is_tried_once_and_the_admin_sees_it() {
    let server =
        Scripted::start("127.0.0.1:0", &[("RCPT", "550 5.1.1 <guest@example.org>: No such user")]);
    let hub = Hub::spawn(&[("HUB_SMTP_URL", &server.url)]);
    let ada = hub.member("ada").await;
    hub.order("user promote ada");
    invite(&hub);
    until_mails(&hub, "bounced_at IS NOT NULL", "1").await;
    hub.sql("UPDATE mail SET due_at = 0");
    tokio::time::sleep(Duration::from_millis(2500)).await;
    assert_eq!(server.heard("RCPT").len(), 1);

    let overview = ada.get("/admin").await;
    for text in ["Mail that bounced", "guest@example.org", "No such user"] {
        overview.says(200, text);
    }
    assert!(!overview.body.contains("will be tried again"));
    assert!(hub.order("doctor").contains("No such user"));
    assert!(hub.log().contains("No such user") && !hub.log().contains("guest@"));

    server.replies.lock().unwrap().clear();
    invite(&hub);
    eventually(async || server.heard(".").len() == 1).await;
}

#[tokio::test]
async fn a_link_that_a_spam_filter_quotes_is_neither_logged_nor_stored() {
    let server = Scripted::start("127.0.0.1:0", &[(".", "554 5.7.1 Listed: {link}")]);
    let hub = Hub::spawn(&[("HUB_SMTP_URL", &server.url)]);
    invite(&hub);
    until_mails(&hub, "bounced_at IS NOT NULL", "1").await;
    for text in [hub.log(), hub.sql("SELECT last_error FROM mail")] {
        assert!(text.contains("/invite/[hidden]"), "{text}");
    }
}

#[tokio::test]
async fn a_mail_waits_through_greylisting_and_a_demand_for_a_login() {
    for refusal in [("RCPT", "450 4.2.0 Greylisted"), ("MAIL", "530 5.7.0 Authentication required")]
    {
        let server = Scripted::start("127.0.0.1:0", &[refusal]);
        let hub = Hub::spawn(&[("HUB_SMTP_URL", &server.url)]);
        invite(&hub);
        until_mails(&hub, "last_error IS NOT NULL", "1").await;
        assert!(hub.log().contains(refusal.1.split_once(' ').unwrap().1));
        server.replies.lock().unwrap().clear();
        until_mails(&hub, "true", "0").await;
        assert_eq!(server.heard(".").len(), 1);
    }
}

#[tokio::test]
async fn a_mail_goes_to_an_ipv6_address_as_mime_and_once_though_quit_gets_no_answer() {
    let server = Scripted::start("[::1]:0", &[]);
    let hub = Hub::spawn(&[("HUB_SMTP_URL", &server.url)]);
    invite(&hub);
    until_mails(&hub, "true", "0").await;
    assert_eq!(server.heard("MIME-Version"), ["MIME-Version: 1.0"]);
    let [link] = server.heard(&format!("{}/invite/", hub.url)).try_into().unwrap();
    let form = [("username", "guest"), ("password", PASSWORD)];
    assert_eq!(hub.browser().post(&hub.path(&link), &form).await.status, 303);
}

#[test]
fn doctor_names_a_certificate_that_is_marked_as_an_authority_and_tls_at_the_wrong_port() {
    let mut hub = Hub::spawn(&[]);
    let [cert, key] =
        ["cert", "key"].map(|name| hub.folder.path().join(name).to_str().unwrap().to_owned());
    let request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=mail \
        -addext subjectAltName=IP:127.0.0.1";
    run("openssl", &[request.split(' ').collect(), vec!["-out", &cert, "-keyout", &key]].concat());
    let (smtp, plain) = (Smtp::start(&["0", &cert, &key]), Smtp::start(&["0"]));
    // A port that begins with TLS waits for the client, and so says nothing.
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    hub.set("SSL_CERT_FILE", &cert);
    for (url, mend) in [
        (format!("{}?tls=required", smtp.url()), "basicConstraints=CA:FALSE"),
        (format!("smtps://127.0.0.1:{}", smtp.port), "For STARTTLS, write smtp://"),
        (format!("{}?tls=required", plain.url()), "Turn on TLS there"),
        (format!("smtp://{}?tls=required", silent.local_addr().unwrap()), "needs smtps://"),
    ] {
        hub.set("HUB_SMTP_URL", &url);
        let report = hub.fails(&["doctor"], "mail");
        let fault = report.lines().find(|line| line.starts_with("FAULT")).unwrap();
        assert!(fault.contains(mend) && !fault.contains("password"), "{url}: {report}");
    }
}
