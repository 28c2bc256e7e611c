use std::{
    io::{Read, Write},
    net::{TcpListener, TcpStream},
    time::{Duration, Instant},
};

use crate::{
    server::{Hub, PASSWORD, free_address},
    site::IMMEDIATE,
    stateless::ASSOCIATE,
};

#[tokio::test]
async fn a_login_gives_its_memory_back() {
    let (hub, ada, _) = Hub::spawn(&[]).and_ada().await;
    for _ in 0..3 {
        assert_eq!(ada.log_in("ada", crate::server::PASSWORD).await.status, 303);
    }
    let own = hub.kib_of("RssAnon").unwrap();
    assert!(own < 25 * 1024, "{own} KiB, of which a hash takes 19 MiB");
}

#[tokio::test]
async fn another_url_stops_the_start_until_the_old_one_is_named() {
    let (mut hub, ada, _) = Hub::spawn(&[]).and_ada().await;
    let mut png = std::io::Cursor::new(Vec::new());
    image::RgbImage::new(9, 9).write_to(&mut png, image::ImageFormat::Png).unwrap();
    ada.upload("/personas/ada/picture", &[("file", png.get_ref())]).await;
    let old = hub.url.clone();
    hub.kill();
    hub.set("HUB_URL", "");
    assert!(hub.order("user recover ada").starts_with(&old));
    hub.set("HUB_URL", "http://moved.localhost");
    hub.set("HUB_MOVED_FROM", "http://other.localhost");
    for command in [&["serve"][..], &["user", "recover", "ada"]] {
        hub.fails(command, &format!("HUB_MOVED_FROM={old}"));
    }
    hub.set("HUB_MOVED_FROM", &old);
    hub.restart();
    assert!(
        ada.get("/personas/ada").await.inputs("picture")[0]
            .starts_with("http://moved.localhost/picture/")
    );
    hub.kill();
    hub.set("HUB_URL", "http://third.localhost");
    hub.fails(&["serve"], "changes every identifier");
}

#[test]
fn a_database_from_a_newer_version_is_refused_untouched() {
    let mut hub = Hub::spawn(&[]);
    hub.kill();
    hub.sql("INSERT INTO seaql_migrations VALUES ('m9999_future', 0)");
    for command in [&["serve"][..], &["user", "list"], &["export", "-"]] {
        hub.fails(command, "newer version");
    }
    assert!(hub.fails(&["doctor"], "database").contains("newer version"));
}

#[test]
fn doctor_warns_without_failing_and_gives_up_on_a_silent_database() {
    let mut hub = Hub::start(&[]);
    let report = hub.order("doctor");
    for line in [
        "plain http",
        "no admin",
        "HUB_SMTP_URL",
        "ok       url",
        "ok       clock",
        "ok       database",
    ] {
        assert!(report.contains(line), "{line}: {report}");
    }
    hub.order("health");
    let (silent, began) = (TcpListener::bind("127.0.0.1:0").unwrap(), Instant::now());
    hub.set(
        "HUB_DATABASE_URL",
        &format!("postgres://hub:hunter2@{}/hub", silent.local_addr().unwrap()),
    );
    let report = hub.fails(&["doctor"], "database");
    assert!(
        report.contains("no answer")
            && !report.contains("hunter2")
            && began.elapsed() < Duration::from_secs(15),
        "{report}"
    );
}

#[tokio::test]
async fn doctor_sees_a_clock_that_was_set_back_and_a_url_that_leads_elsewhere() {
    let (hub, _, site) = Hub::with_ada(&[]).await;
    hub.sql("UPDATE activity SET at = at + 3600000");
    assert!(hub.fails(&["doctor"], "clock").contains("NTP"));
    let elsewhere = Hub::prepare(&[("HUB_URL", &site.url)]);
    tokio::task::spawn_blocking(move || {
        assert!(elsewhere.fails(&["doctor"], "url").contains("not as a hub"));
        assert!(!elsewhere.folder.path().join("data").exists());
    })
    .await
    .unwrap();
}

#[test]
fn settings_come_from_files_as_editors_save_them() {
    let hub = Hub::prepare(&[("HUB_DATABASE_URL", ""), ("HUB_SETTINGS_FILE", "settings")]);
    let write =
        |name: &str, text: &str| std::fs::write(hub.folder.path().join(name), text).unwrap();
    write(
        "settings",
        "\u{feff}# Ours\r\n\r\nexport HUB_DATABASE_URL_FILE = \"url\"\r\nHUB_URL=http://overruled.localhost\r\n",
    );
    write("url", "sqlite://other.sqlite\r\n");
    assert!(
        hub.order("client add app --redirect-uri https://app.example/").contains(&hub.url)
            && hub.folder.path().join("other.sqlite").exists()
    );
    hub.fails(&["serve", "--database-url", "sqlite://x"], "both set");
    write("url", "postgres://hub:hunter2#@127.0.0.1/hub");
    assert!(!hub.fails(&["serve"], "HUB_DATABASE_URL").contains("hunter2"));
    for (text, cause) in [
        ("HUB_SIGNUP=open\nHUB_SIGNUP=closed", "a second time"),
        ("HUB_DATA_DIR=$HOME/hub # ours", "line 1: variables such as $HOME"),
    ] {
        write("settings", text);
        hub.fails(&["serve"], cause);
    }
    write(
        "settings",
        "HUB_DATA_DIR=\"store\" # the data\nHUB_MAIL_FROM=Chess Club, Leeds <hub@example.org>",
    );
    hub.order("group add staff");
    assert!(hub.folder.path().join("store/hub.sqlite").exists());
    write("settings", "HUB_SIGN_UP=open");
    hub.fails(&["serve"], "line 1: there is no setting HUB_SIGN_UP");
}

#[tokio::test]
async fn logs_and_metrics_tell_of_requests_and_hold_no_secret() {
    let metrics = free_address();
    let (mut hub, ada, site) = Hub::spawn(&[
        ("HUB_LOG_LEVEL", "trace"),
        ("HUB_METRICS_LISTEN", metrics.trim_start_matches("http://")),
    ])
    .and_ada()
    .await;
    let page = ada.ask(&site.request("sreg.required=email")).await;
    let assertion = ada
        .submit(&page, &[("persona", "ada"), ("release", "email"), ("decision", "always")])
        .await
        .message();
    let link = hub.path(&hub.order("user recover ada"));
    assert!(
        hub.confirms(&assertion).await
            && ada.get(&link).await.status == 200
            && ada.get(&format!("{link}/x")).await.status == 404
    );
    assert_eq!(ada.get("/metrics").await.status, 404);
    let scraped = ada.at(&metrics).get("/metrics").await;
    for line in [
        r#"hub_http_requests_total{route="/consent/{token}",status="303"} 1"#,
        "hub_sign_ins_total 1",
        "hub_members 1",
        "hub_database_up 1",
    ] {
        scraped.says(200, line);
    }
    assert!(hub.stop());
    let log = hub.log();
    let lines: Vec<serde_json::Value> =
        log.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(lines.iter().any(|line| line["route"] == "/recover/{token}" && line["status"] == 200));
    let cookie = ada.cookies.lock().unwrap()["hub_login"].clone();
    for secret in [
        "horse",
        "example.org",
        &cookie,
        assertion.get("sig").unwrap(),
        link.rsplit('/').next().unwrap(),
        page.path.rsplit('/').next().unwrap(),
    ] {
        assert!(!log.contains(secret) && !scraped.body.contains(secret), "{secret}");
    }
}

#[tokio::test]
async fn a_stop_finishes_the_request_under_way_and_writes_what_waits() {
    let (mut hub, ada, site) = Hub::spawn(&[]).and_ada().await;
    ada.consent(&site.request(""), "persona=ada&decision=always").await;
    let (mut socket, form) = (
        TcpStream::connect(hub.address.trim_start_matches("http://")).unwrap(),
        format!("username=ada&password={PASSWORD}"),
    );
    write!(
        socket,
        "POST /login HTTP/1.1\r\nHost: hub\r\nContent-Length: {}\r\nExpect: 100-continue\r\n\r\n",
        form.len()
    )
    .unwrap();
    socket.read_exact(&mut [0; 25]).unwrap();
    ada.ask(&site.request(IMMEDIATE)).await;
    let client = std::thread::spawn(move || {
        std::thread::sleep(Duration::from_millis(700));
        socket.write_all(form.as_bytes()).unwrap();
        std::io::read_to_string(socket).unwrap()
    });
    assert!(hub.stop());
    assert!(client.join().unwrap().starts_with("HTTP/1.1 303"));
    assert_eq!(hub.sql("SELECT sum(sign_ins) FROM tally"), "2\n");
}

#[tokio::test]
async fn each_limit_per_address_answers_429_with_a_time_and_spares_other_addresses() {
    let (hub, ada, site) =
        Hub::with_ada(&[("HUB_TRUSTED_PROXIES", "loopback"), ("HUB_SIGNUP", "open")]).await;
    let dear = format!("{ASSOCIATE}DH-SHA256&openid.dh_modulus={}", "A".repeat(684));
    let delegating =
        site.request(&format!("claimed_id={}/page&identity={}", site.url, hub.id("ada")));
    let pending = ada.ask(&delegating).await.path;
    let kinds = [
        ("/openid", dear.as_str(), 3),
        ("/signup", "username=x", 30),
        ("/login", "openid_identifier==x", 100),
        (&pending, "decision=once", 100),
    ];
    for (n, (path, form, allowance)) in kinds.into_iter().enumerate() {
        let from = |host: usize| ada.with("x-forwarded-for", &format!("198.51.100.{host}"));
        let mut passed = 0;
        let refusal = loop {
            let reply = from(n).post_raw(path, form.into()).await;
            if reply.status == 429 || passed > 3000 {
                break reply;
            }
            passed += 1;
        };
        assert!(
            passed >= allowance && refusal.header("retry-after").parse::<u32>().unwrap() > 0,
            "{path}"
        );
        assert_ne!(from(100 + n).post_raw(path, form.into()).await.status, 429, "{path}");
    }
}

#[tokio::test]
async fn what_postgresql_cannot_store_is_refused_alike_on_both_databases() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    assert_eq!(
        [
            ada.get("/picture/a%00").await.status,
            ada.get("/sites/edit?site=%00").await.status,
            ada.send_form("/api/forget-site", "site=\0").await.status
        ],
        [404, 400, 400]
    );
    assert_eq!(ada.ask(&site.request("note=\0")).await.status, 400);
    // The longest realm, and one that does not compress, must fit in an index.
    let path: String = (0..64).map(|_| openid2::Environment::default().token()).collect();
    let realm: String = format!("{}/{path}", site.url).chars().take(2047).collect();
    assert!(
        hub.confirms(
            &ada.consent(
                &site.request(&format!("realm={realm}&return_to={realm}")),
                "persona=ada&private=on&decision=always"
            )
            .await
        )
        .await
    );
    let swelling: String = path
        .bytes()
        .take(1000)
        .map(|byte| char::from_u32(0x400 + u32::from(byte)).unwrap())
        .collect();
    assert_eq!(
        ada.ask(&site.request(&format!("realm={0}/{swelling}&return_to={0}/{swelling}", site.url)))
            .await
            .status,
        400
    );
}
