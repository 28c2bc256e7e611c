//! What goes wrong around the hub. Crashes are in `crashes`, and clocks in the tests of the `hub` crate.

use std::time::{Duration, Instant};

use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::{TcpListener, TcpStream},
    task::JoinSet,
};

use crate::{
    app::App,
    connect::ALWAYS,
    server::{Hub, PASSWORD, eventually},
    site::IMMEDIATE,
};

/// A server that does one wrong thing with every connection. Gives its address.
async fn broken(how: &'static str) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = listener.local_addr().unwrap().to_string();
    tokio::spawn(async move {
        while let Ok((mut socket, _)) = listener.accept().await {
            tokio::spawn(async move {
                match how {
                    "stall" => tokio::time::sleep(Duration::from_secs(90)).await,
                    "drip" => {
                        for _ in 0..450 {
                            let _ = socket.write_all(b"2").await;
                            tokio::time::sleep(Duration::from_millis(200)).await;
                        }
                    }
                    "rubbish" => drop(socket.write_all(&b"\xff\0 rubbish\r\n".repeat(1000)).await),
                    _ => {}
                }
            });
        }
    });
    address
}

const WAYS: [&str; 4] = ["stall", "drip", "hang up", "rubbish"];

#[tokio::test(flavor = "multi_thread")]
async fn a_broken_site_or_provider_costs_seconds_and_lets_nobody_in() {
    let (hub, ada, site) = Hub::spawn(&[]).and_ada().await;
    let (mut visits, began) = (JoinSet::new(), Instant::now());
    for (n, how) in WAYS.into_iter().enumerate() {
        let (url, ada, stranger) =
            (format!("http://{}", broken(how).await), ada.clone(), hub.browser());
        hub.sql(&format!("INSERT INTO issuer (name, url, client_id, partner) VALUES ('i{n}', '{url}', 'hub', true)"));
        let request = site.request(&format!("realm={url}/&return_to={url}/back"));
        visits.spawn(async move {
            ada.ask(&request).await.says(200, "Unverified site");
            for typed in [url, format!("connect:i{n}")] {
                assert_eq!(
                    stranger.post("/login", &[("openid_identifier", &typed)]).await.status,
                    400,
                    "{how}"
                );
            }
            assert!(!stranger.cookies.lock().unwrap().contains_key("hub_login"));
        });
    }
    visits.join_all().await;
    assert!(began.elapsed() < Duration::from_secs(28));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_broken_mail_server_loses_no_mail_and_holds_up_no_request() {
    let each = |how| async move {
        let hub = Hub::spawn(&[("HUB_SMTP_URL", &format!("smtp://{}", broken(how).await))]);
        assert!(hub.run(&["invite", "each", "-"], "guest@example.org").status.success());
        for _ in 0..50 {
            assert_eq!(hub.browser().get("/healthz").await.status, 200);
            if hub.sql("SELECT count(*) FROM mail WHERE last_error IS NOT NULL") == "1\n" {
                return;
            }
            tokio::time::sleep(Duration::from_secs(1)).await;
        }
        panic!("the attempt did not end: {how}");
    };
    WAYS.map(each).into_iter().collect::<JoinSet<_>>().join_all().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn hundreds_of_idle_and_slow_clients_hold_up_nobody_and_are_cut_off() {
    let (hub, ada, site) = Hub::spawn(&[]).and_ada().await;
    ada.consent(&site.request(""), "persona=ada&decision=always").await;
    let mut clients = JoinSet::new();
    for start in [
        "",
        "GET / HTTP/1.1\r\nHost: ",
        "POST /openid HTTP/1.1\r\nHost: hub\r\nContent-Length: 999\r\n\r\n",
    ]
    .into_iter()
    .cycle()
    .take(450)
    {
        let mut socket = TcpStream::connect(
            hub.address.trim_start_matches("http://").parse::<std::net::SocketAddr>().unwrap(),
        )
        .await
        .unwrap();
        socket.write_all(start.as_bytes()).await.unwrap();
        clients.spawn(async move {
            for _ in 0..25 {
                if tokio::time::timeout(Duration::from_secs(2), socket.read(&mut [0])).await.is_ok()
                {
                    return true;
                }
                if !start.is_empty() {
                    let _ = socket.write_all(b"a").await;
                }
            }
            false
        });
    }
    assert_eq!(ada.ask(&site.request(IMMEDIATE)).await.mode(), "id_res");
    assert!(clients.try_join_next().is_none());
    assert!(clients.join_all().await.into_iter().all(|cut_off| cut_off));
}

/// Writes fail for a while. On SQLite, the limit on a file's size stands in for a full disk. On
/// PostgreSQL, whose server the other tests share, this database is made read-only.
#[tokio::test(flavor = "multi_thread")]
async fn while_the_database_fails_nothing_is_confirmed_and_afterwards_nothing_is_lost() {
    let (hub, ada, site) = Hub::spawn(&[]).and_ada().await;
    let (app, request) = (App::add(&hub, "Wiki"), site.request(""));
    let mut check = ada.consent(&request, "persona=ada&decision=always").await;
    check.set("mode", "check_authentication").unwrap();
    let (code, page) =
        (app.consent(&ada, "", ALWAYS).await, ada.ask(&site.request("sreg.required=email")).await);
    ada.get("/activity").await;
    hub.set_database_failing(true);
    let replies = tokio::join!(
        ada.post_raw("/openid", check.to_form()),
        app.redeem(&code, ""),
        ada.submit(&page, &[("persona", "work"), ("decision", "always")]),
        ada.log_in("ada", PASSWORD)
    );
    assert_eq!([replies.0.status, replies.1.status, replies.2.status, replies.3.status], [503; 4]);
    hub.set_database_failing(false);
    eventually(async || ada.get("/activity").await.status == 200).await;
    assert_eq!([hub.confirms(&check).await, hub.confirms(&check).await], [true, false]);
    assert_eq!(app.redeem(&code, "").await.status, 200);
    assert_eq!(ada.ask(&request).await.message().get("identity"), Some(hub.id("ada").as_str()));
    assert_eq!(
        ada.submit(&page, &[("persona", "work"), ("decision", "always")]).await.mode(),
        "id_res"
    );
}
