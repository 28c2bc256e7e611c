//! One member at and past every limit at once, with the server under a cap on memory that the kernel enforces.

use std::{io::Cursor, time::Duration};

use serde_json::{Map, Value, json};
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::{TcpListener, TcpSocket, TcpStream},
    task::JoinSet,
};

use crate::{
    access::member_pages,
    client::Client,
    mail::confirm,
    postgres::run,
    server::{Hub, PASSWORD, eventually},
    site::{AX, IMMEDIATE, Site},
    smtp::Smtp,
};

const MIB: usize = 1024 * 1024;
const CAP_BYTES: usize = 200_000_000;

/// A hub whose data may not pass the cap, a member who abuses it, and one who only signs in.
struct Scene {
    hub: Hub,
    ada: Client,
    bob: Client,
    site: Site,
}

impl Scene {
    async fn new() -> Self {
        // The allocator would otherwise claim a gigabyte that it never uses, and the cap counts claims.
        let (hub, ada, site) = Hub::spawn(&[
            ("MIMALLOC_ARENA_EAGER_COMMIT", "0"),
            ("HUB_TRUSTED_PROXIES", "127.0.0.1"),
        ])
        .and_ada()
        .await;
        let bob = hub.member("bob").await.with("x-forwarded-for", "192.0.2.2");
        bob.consent(&site.request(""), "persona=bob&decision=always").await;
        run("prlimit", &["--pid", &hub.pid(), &format!("--data={CAP_BYTES}"), "--nofile=4096:"]);
        Self { hub, ada, bob, site }
    }

    async fn others_go_on(&self) {
        let sign_in = async { self.bob.ask(&self.site.request(IMMEDIATE)).await.mode() };
        assert_eq!(tokio::time::timeout(Duration::from_secs(10), sign_in).await.unwrap(), "id_res");
        assert_eq!(self.bob.get("/").await.status, 200);
    }

    /// Opens a connection from another loopback address, and sends the start of a request as ada.
    async fn begin(&self, from: &str, head: &str) -> TcpStream {
        let socket = TcpSocket::new_v4().unwrap();
        socket.bind(format!("{from}:0").parse().unwrap()).unwrap();
        let mut stream =
            socket.connect(self.hub.address.replace("http://", "").parse().unwrap()).await.unwrap();
        let cookie = self.ada.cookies.lock().unwrap()["hub_login"].clone();
        let _ = stream
            .write_all(
                head.replace("COOKIE", &format!("Host: a\r\nCookie: hub_login={cookie}"))
                    .as_bytes(),
            )
            .await;
        stream
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_account_with_every_site_that_it_can_have_is_served_a_page_at_a_time() {
    let scene = Scene::new().await;
    let Scene { hub, ada, site, .. } = &scene;
    let values: String = (0..24).map(|n| format!(" urn:a:{n}={}", "v".repeat(990))).collect();
    hub.order(&format!("persona set work{values}"));
    ada.consent(&site.request(""), "persona=work&decision=always").await;
    // Each site has received 30 attributes that no other has.
    let sent = json!({ "values": ["v".repeat(100)], "room": 1, "at": 1 });
    let attributes: Map<String, Value> =
        (0..30).map(|n| (format!("urn:SITE:{n}"), sent.clone())).collect();
    let told = json!({ "identifiers": [], "attributes": attributes, "at": 1 });
    let sites = "WITH RECURSIVE n(i) AS (SELECT 2 UNION ALL SELECT i + 1 FROM n WHERE i < 5000)";
    let of_work = "FROM n, persona p WHERE p.handle = 'work'";
    hub.sql(&format!(
        "{sites} INSERT INTO trust (account_id, site, choice, persona_id, asked, decided_at) \
         SELECT p.account_id, 'https://s' || i || '.example/', 'always', p.id, '[]', 1 {of_work}"
    ));
    hub.sql(&format!(
        "{sites} INSERT INTO receipt (account_id, site, handle, told) \
         SELECT p.account_id, 'https://s' || i || '.example/', 'work', replace('{told}', 'SITE', '' || i) {of_work}"
    ));

    let pages = member_pages()
        .into_iter()
        .chain(["/?page=100", "/sites?page=100", "/personas/work/delete"].map(str::to_owned));
    let visits = pages.flat_map(|path| [path.clone(), path]).map(|path| {
        let ada = ada.clone();
        async move { ada.get(&path).await }
    });
    let visits: JoinSet<_> = visits.collect();
    scene.others_go_on().await;
    for reply in visits.join_all().await {
        let is_small = reply.body.len() < MIB || reply.path == "/security/data";
        assert!(
            (200..500).contains(&reply.status) && is_small,
            "{} {} {}",
            reply.path,
            reply.status,
            reply.body.len()
        );
    }
    let last = ada.get("/sites?page=100").await;
    assert!(last.inputs("site").len() == 50 && !last.body.contains("page=101"));
    let data: Value = ada.get("/security/data").await.body.parse().unwrap();
    assert_eq!(
        ["sites", "received_by_sites"].map(|name| data[name].as_array().unwrap().len()),
        [5000; 2]
    );
    assert_eq!(data["devices"].as_array().unwrap().len(), 1);

    let another = site.request(&format!("realm={0}/new&return_to={0}/new", site.url));
    let page = ada.ask(&another).await;
    let answer = [("persona", "ada"), ("decision", "always")];
    ada.submit(&page, &answer).await.says(403, "at most 5000 sites");
    ada.post("/api/forget-site", &[("site", "https://s2.example/")]).await;
    assert_eq!(ada.submit(&page, &answer).await.mode(), "id_res");
    scene.others_go_on().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn forms_and_files_at_and_past_their_limits_take_little_memory() {
    let scene = Scene::new().await;
    let ada = &scene.ada;
    for (size, status) in [(9 * MIB, 413), (100_000, 400), (100, 303)] {
        let value = vec![b'a'; size];
        let mut fields = vec![("take", &b"nickname"[..]); 900];
        fields.push(("value nickname", &value));
        assert_eq!(ada.upload("/personas/ada/vcard", &fields).await.status, status, "{size}");
    }
    let mut photo = include_bytes!("../../../hub/tests/saved/48-megapixels.jpg").to_vec();
    photo.resize(20 * MIB, 0);
    assert_eq!(ada.upload("/personas/ada/picture", &[("file", &photo)]).await.status, 303);
    for (side, status) in [(8000, 303), (8200, 400)] {
        let mut png = Cursor::new(Vec::new());
        image::RgbImage::new(side, side).write_to(&mut png, image::ImageFormat::Png).unwrap();
        assert_eq!(
            ada.upload("/personas/ada/picture", &[("file", png.get_ref())]).await.status,
            status
        );
    }

    let mut unfinished = JoinSet::new();
    for n in 0..30 {
        let head = format!(
            "POST /personas/ada/picture HTTP/1.1\r\nCOOKIE\r\nContent-Type: multipart/form-data; boundary=cut\r\n\
             Content-Length: {}\r\n\r\n--cut\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\n",
            10 * MIB
        );
        let mut stream = scene.begin(&format!("127.0.1.{}", n + 1), &head).await;
        unfinished.spawn(async move {
            let _ = stream.write_all(&vec![0; 10 * MIB - 1000]).await;
            std::future::pending::<()>().await
        });
    }
    tokio::time::sleep(Duration::from_secs(3)).await;
    scene.others_go_on().await;
    let card: &[u8] = b"BEGIN:VCARD\nFN:Bob\nEND:VCARD";
    scene.bob.upload("/personas/bob/vcard", &[("file", card)]).await.says(200, "Bob");
}

#[tokio::test(flavor = "multi_thread")]
async fn one_address_holds_only_its_share_of_connections_and_bodies() {
    let scene = Scene::new().await;
    run("prlimit", &["--pid", &std::process::id().to_string(), "--nofile=16000:"]);
    let mut held = Vec::new();
    for n in 0..512 {
        let head = match n % 2 {
            0 => format!("GET / HTTP/1.1\r\nA: {}", "a".repeat(90_000)),
            _ => format!(
                "POST /login HTTP/1.1\r\nHost: a\r\nContent-Length: 131000\r\n\r\n{}",
                "a".repeat(60_000)
            ),
        };
        held.push(scene.begin("127.0.0.2", &head).await);
    }
    let answer = async |from: &str| {
        let (mut stream, mut start) =
            (scene.begin(from, "GET /healthz HTTP/1.1\r\nCOOKIE\r\n\r\n").await, [0; 12]);
        stream
            .read_exact(&mut start)
            .await
            .map(|_| String::from_utf8_lossy(&start).into_owned())
            .ok()
    };
    assert_eq!(
        [answer("127.0.0.2").await, answer("127.0.0.3").await],
        [None, Some("HTTP/1.1 200".into())]
    );
    scene.others_go_on().await;
    held.clear();
    eventually(async || answer("127.0.0.2").await.is_some()).await;
    let large = scene.ada.with("padding", &"a".repeat(100 * 1024));
    assert_eq!(large.get("/healthz").await.status, 431);
}

#[tokio::test]
async fn an_idle_connection_outlasts_a_load_balancers_minute() {
    let hub = Hub::spawn(&[]);
    let mut stream = TcpStream::connect(hub.address.replace("http://", "")).await.unwrap();
    for pause in [0, 62] {
        tokio::time::sleep(Duration::from_secs(pause)).await;
        stream.write_all(b"GET /healthz HTTP/1.1\r\nHost: a\r\n\r\n").await.unwrap();
        let mut answer = [0; 4096];
        let length = stream.read(&mut answer).await.unwrap();
        assert!(
            answer[..length].starts_with(b"HTTP/1.1 200") && answer[..length].ends_with(b"ok\n")
        );
    }
}

#[tokio::test]
async fn an_account_has_a_rate_of_its_own_and_a_hundred_logins() {
    let (hub, ada, _) = Hub::spawn(&[("HUB_TRUSTED_PROXIES", "127.0.0.1")]).and_ada().await;
    hub.sql(
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 150) \
         INSERT INTO login (token_hash, id, account_id, method, place, created_at, expires_at) \
         SELECT 't' || i, 'l' || i, account_id, method, place, i, expires_at FROM n, login",
    );
    hub.browser().log_in("ada", PASSWORD).await;
    assert_eq!(hub.sql("SELECT count(*) FROM login"), "100\n");
    let mut sent = 0;
    while ada
        .with("x-forwarded-for", &format!("10.0.{}.{}", sent / 200, sent % 200))
        .send_form("/detour", "")
        .await
        .status
        == 303
    {
        sent += 1;
        assert!(sent < 900);
    }
    assert!(sent >= 600);
    ada.send_form("/detour", "").await.says(429, "Try again");
    // The activity is full too, and a change to the ways in is still named there.
    for _ in 0..500 {
        assert_eq!(ada.post("/api/end-login", &[("id", "all")]).await.status, 303);
    }
    let owner = hub.browser();
    owner.log_in("ada", PASSWORD).await;
    assert_eq!([ada.get("/sites").await.status, ada.post("/logout", &[]).await.status], [200, 303]);
    assert_eq!(owner.post("/security", &[("password", PASSWORD)]).await.status, 303);
    owner.get("/activity").await.says(200, "Set a new password");
}

#[tokio::test]
async fn a_flood_of_notices_is_folded_into_one_mail_that_names_each_kind() {
    let smtp = Smtp::start(&["0"]);
    let (hub, ada, _) = Hub::spawn(&[("HUB_SMTP_URL", &smtp.url())]).and_ada().await;
    confirm(&ada, &smtp, "address=ada@example.org&recovery=on").await;
    hub.sql("INSERT INTO totp (account_id, secret, last_step) SELECT id, 'x', 1 FROM account");
    for _ in 0..200 {
        assert_eq!(ada.post("/security/recovery-codes", &[]).await.status, 200);
    }
    ada.post("/api/turn-off-totp", &[]).await;
    eventually(async || smtp.unread() >= 10).await;
    // The presses may straddle the end of a period, whose mail is then sent.
    let folded = hub.sql("SELECT body FROM mail WHERE subject LIKE 'More%'");
    assert!(smtp.unread() <= 11 && folded.matches("Many changes").count() <= 2);
    assert!(smtp.unread() == 11 || folded.contains("Turned off the authenticator app"), "{folded}");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_slow_site_holds_up_no_other_members_update() {
    let (hub, ada, site) = Hub::spawn(&[]).and_ada().await;
    let bob = hub.member("bob").await;
    hub.order("persona set bob nickname=Bob");
    // It answers the look-up of each realm, and never an update.
    let slow = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let slow_url = format!("http://{}", slow.local_addr().unwrap());
    let router = axum::Router::new()
        .fallback(axum::routing::get(async || ()).post(std::future::pending::<()>));
    tokio::spawn(async { axum::serve(slow, router).await });
    let realms = (0..40).map(|n| (&ada, "ada", format!("{slow_url}/{n}/")));
    for (browser, handle, realm) in realms.chain([(&bob, "bob", format!("{}/", site.url))]) {
        let request = site.request(&format!(
            "realm={realm}&return_to={realm}&{AX}&ax.update_url={realm}update&ax.required=n&ax.type.n=http://axschema.org/namePerson/friendly"
        ));
        browser
            .consent(
                &request,
                &format!(
                    "persona={handle}&release=nickname&release=offline_access&decision=always"
                ),
            )
            .await;
    }
    site.serve("/update", "text/plain", "");
    hub.order("persona set ada nickname=New");
    eventually(async || hub.sql("SELECT count(*) FROM subscription WHERE attempts > 0") != "0\n")
        .await;
    hub.order("persona set bob nickname=New");
    tokio::time::timeout(Duration::from_secs(6), eventually(async || !site.posted().is_empty()))
        .await
        .unwrap();
}

#[tokio::test]
async fn a_custom_type_with_a_quote_is_saved_from_a_vcard() {
    let (_hub, ada, _) = Hub::spawn(&[]).and_ada().await;
    let card: &[u8] =
        b"BEGIN:VCARD\nVERSION:4.0\nX-AX-ATTRIBUTE;X-TYPE=\"urn:a:^'b^'\":kept here\nEND:VCARD";
    let preview = ada.upload("/personas/ada/vcard", &[("file", card)]).await;
    let (take, value) = (preview.inputs("take").concat(), preview.inputs("value").concat());
    assert_eq!(take, "urn:a:\"b\"*");
    ada.upload(
        "/personas/ada/vcard",
        &[("take", take.trim_end_matches('*').as_bytes()), ("value", value.as_bytes())],
    )
    .await;
    ada.get("/personas/ada").await.says(200, "kept here");
}

#[tokio::test(flavor = "multi_thread")]
async fn large_consent_pages_that_nobody_reads_take_little_memory() {
    let scene = Scene::new().await;
    let Scene { hub, ada, site, .. } = &scene;
    let values: String = (0..24).map(|n| format!(" urn:a:{n}={}", "&".repeat(990))).collect();
    for n in 0..18 {
        hub.order(&format!("persona add ada face{n}"));
        hub.order(&format!("persona set face{n}{values}"));
    }
    let aliases: Vec<String> = (0..24).map(|n| format!("a{n}")).collect();
    let types: String = (0..24).map(|n| format!("&ax.type.a{n}=urn:a:{n}")).collect();
    let page =
        ada.ask(&site.request(&format!("{AX}&ax.required={}{types}", aliases.join(",")))).await;
    assert!(page.is_consent() && page.body.len() > 2_000_000, "{}", page.body.len());
    // Several requests on each connection, since the kernel takes the first answers into its own buffers.
    let heads = format!("GET {} HTTP/1.1\r\nCOOKIE\r\n\r\n", page.path).repeat(4);
    let mut unread = Vec::new();
    for _ in 0..150 {
        unread.push(scene.begin("127.0.0.2", &heads).await);
    }
    tokio::time::sleep(Duration::from_secs(8)).await;
    scene.others_go_on().await;
    assert_eq!(ada.get("/security").await.status, 200);
}

#[tokio::test(flavor = "multi_thread")]
async fn visitors_unfinished_bodies_stop_no_upload_and_no_small_chunked_request() {
    let scene = Scene::new().await;
    let head = "POST /login HTTP/1.1\r\nHost: a\r\nContent-Type: application/x-www-form-urlencoded\r\n\
                Content-Length: 20000\r\n\r\n";
    let mut unfinished = Vec::new();
    for n in 0..160 {
        unfinished.push(scene.begin(&format!("127.0.2.{}", 1 + n / 32), head).await);
    }
    let card = format!("BEGIN:VCARD\nFN:Bob\nX-PAD:{}\nEND:VCARD", "a".repeat(30_000));
    scene.bob.upload("/personas/bob/vcard", &[("file", card.as_bytes())]).await.says(200, "Bob");
    let chunked = "POST /connect/token HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\
                   Content-Type: application/x-www-form-urlencoded\r\n\r\nb\r\nclient_id=a\r\n0\r\n\r\n";
    let mut start = [0; 12];
    scene.begin("127.0.0.3", chunked).await.read_exact(&mut start).await.unwrap();
    assert_eq!(&start, b"HTTP/1.1 401");
}
