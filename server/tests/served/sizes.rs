//! Input at each size in the manual's table of limits, and one past it, under a cap on memory and time.

use std::{
    io::Cursor,
    ops::Deref,
    time::{Duration, Instant},
};

use base64::{Engine, engine::general_purpose::STANDARD};
use openid2::Message;
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
};

use crate::{
    app::App,
    client::{Client, Reply},
    postgres::run,
    server::Hub,
    site::{AX, Site},
    teams::TEAMS,
};

const KIB: usize = 1024;
const MIB: usize = 1024 * KIB;
/// The unoptimized program itself takes about 70 MiB of it.
const MEMORY: usize = 400 * MIB;
/// For an unoptimized build, beside the other tests.
const TIME: Duration = Duration::from_secs(20);

struct Capped(Hub);

async fn capped() -> (Capped, Client, Site) {
    let (hub, ada, site) =
        Hub::spawn(&[("HUB_RATE_LIMIT", "off"), ("HUB_SIGNUP", "open")]).and_ada().await;
    (Capped(hub), ada, site)
}

/// Judged by what was resident: the allocator reserves far more address space than it uses.
impl Drop for Capped {
    fn drop(&mut self) {
        let peak = self.0.kib_of("VmHWM");
        let is_within = peak.is_some_and(|kib| kib * KIB < MEMORY);
        assert!(is_within || std::thread::panicking(), "the hub took {peak:?} KiB");
    }
}

impl Deref for Capped {
    type Target = Hub;

    fn deref(&self) -> &Hub {
        &self.0
    }
}

/// `attempt` gives all that the hub answered to input of a size. Only past `most` may that name the cause.
async fn limit(most: usize, cause: &str, attempt: impl AsyncFn(usize) -> String) {
    for size in [most + 1, most] {
        let began = Instant::now();
        let answer = attempt(size).await;
        assert_eq!(answer.contains(cause), size > most, "{cause} at {size}: {answer:.3000}");
        assert!(began.elapsed() < TIME, "{cause} at {size} took {:?}", began.elapsed());
    }
}

fn told(reply: Reply) -> String {
    assert!((200..500).contains(&reply.status), "{reply:?}");
    let location =
        percent_encoding::percent_decode_str(reply.header("location")).decode_utf8_lossy();
    let page = reply.body.split_once("<body>").map_or(&*reply.body, |(_, body)| body);
    format!("status {} {} {page}", reply.status, location.replace('+', " "))
}

fn ran(hub: &Hub, line: &str, input: &str) -> String {
    let output = hub.run(&line.split(' ').collect::<Vec<_>>(), input);
    let error = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success() || output.status.code() == Some(1), "{error}");
    if output.status.success() { String::new() } else { format!("refused: {error}") }
}

fn padded(start: &str, size: usize) -> String {
    format!("{start}{}", "a".repeat(size - start.len()))
}

fn each(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect()
}

#[tokio::test]
async fn requests() {
    let (hub, ada, site) = capped().await;
    for path in ["/openid", "/personas/ada", "/connect/token"] {
        let post = async |body| told(ada.post_raw(path, body).await);
        limit(128 * KIB, "128 KiB", async |size| post(padded("a=", size)).await).await;
        let cause = if path == "/connect/token" { "too many" } else { "more than 1000" };
        limit(1000, cause, async |size| post("a=b&".repeat(size)).await).await;
    }
    let send = async |head: String| {
        let mut socket = TcpStream::connect(hub.address.replace("http://", "")).await.unwrap();
        let (_, mut answer) = (socket.write_all(head.as_bytes()).await, [0; 12]);
        socket.read_exact(&mut answer).await.unwrap();
        String::from_utf8_lossy(&answer).into_owned()
    };
    let get = |size| format!("GET {} HTTP/1.1\r\nHost: a\r\n\r\n", padded("/healthz?", size));
    limit(64 * KIB - 2, "414", async |size| send(get(size)).await).await;
    assert!(send(padded("GET / HTTP/1.1\r\nA: ", 96 * KIB)).await.contains("431"));

    let ask = async |more: String| told(ada.ask(&site.request(&more)).await);
    let url = |size| padded(&format!("{}/", site.url), size);
    limit(8000, "8000 bytes", async |size| ask(format!("return_to={}", url(size))).await).await;
    limit(2047, "2047 bytes", async |size| {
        ask(format!("realm={0}&return_to={0}", url(size))).await
    })
    .await;
    limit(2047, "2047 bytes", async |size| {
        ask(format!("claimed_id={0}&identity={0}", url(size))).await
    })
    .await;
    let types = |size| each(size, |n| format!("&ax.type.a{n}=urn:a:{n}"));
    let aliases = |size| each(size, |n| format!(",a{n}")).split_off(1);
    let fetch = |size| format!("{AX}&ax.required={}{}", aliases(size), types(size));
    limit(100, "mode=error", async |size| ask(fetch(size)).await).await;
    let fetch = |size| format!("{AX}&ax.required=a&ax.type.a={}", padded("urn:", size));
    limit(255, "mode=error", async |size| ask(fetch(size)).await).await;

    let app = App::add(&hub, "Wiki");
    for name in ["state", "nonce"] {
        let ask = async |size| told(app.ask(&ada, &format!("{name}={}", padded("", size))).await);
        limit(2048, "longer than 2048", ask).await;
    }
}

#[tokio::test]
async fn diffie_hellman() {
    let (hub, ..) = capped().await;
    let associate = async |bits: usize| {
        let modulus = [vec![(1 << (bits % 8)) - 1], vec![0xff; bits / 8]].concat();
        let mut request =
            Message::from_form("openid.mode=associate&openid.session_type=DH-SHA1").unwrap();
        request.set("dh_modulus", &STANDARD.encode(modulus)).unwrap();
        request.set("dh_consumer_public", "Aw==").unwrap();
        told(hub.browser().post_raw("/openid", request.to_form()).await)
    };
    limit(4096, "512 to 4096", associate).await;
    limit(0, "512 to 4096", async |fewer| associate(512 - fewer).await).await;
}

#[tokio::test]
async fn fetches() {
    let (hub, _, site) = capped().await;
    let log_in = async |url: String| {
        told(hub.browser().post("/login", &[("openid_identifier", &url)]).await)
    };
    let link = format!("<link rel=openid2.provider href={}/op>", site.url);
    let endless_head = |size: usize| link.clone() + &" ".repeat(size - link.len());
    limit(MIB, "status 400", async |size| {
        log_in(site.serve("/", "text/html", endless_head(size))).await
    })
    .await;
    let long_body = padded(&format!("{link}<body>"), 2 * MIB);
    assert!(log_in(site.serve("/", "text/html", long_body)).await.starts_with("status 303"));
    let hops =
        |size| (0..size).fold(site.url.clone(), |to, n| site.redirect(&format!("/{n}"), &to));
    limit(10, "redirects", async |size| log_in(hops(size)).await).await;
    let typed = |size| site.serve(&padded("/", size - site.url.len()), "text/html", &link);
    limit(2047, "2047 bytes", async |size| log_in(typed(size)).await).await;

    let document = |more: String| {
        let service =
            format!("<Type>http://specs.openid.net/auth/2.0/server</Type><URI>{}</URI>", site.url);
        let root = r#"<XRDS xmlns="xri://$xrds"><XRD xmlns="xri://$xrd*($v*2.0)">"#;
        let text = format!("{root}<Service>{service}</Service></XRD>{more}</XRDS>");
        site.serve(&format!("/xrds/{}", more.len()), "application/xrds+xml", text)
    };
    limit(2000, "2000 elements", async |size| log_in(document("<a/>".repeat(size - 5))).await)
        .await;
    let nested = |size: usize| "<a>".repeat(size - 1) + &"</a>".repeat(size - 1);
    limit(32, "32 levels", async |size| log_in(document(nested(size))).await).await;
}

#[tokio::test]
async fn accounts() {
    let (hub, ada, _) = capped().await;
    let sign_up = async |size: usize| {
        let (name, password) = (format!("n{size}"), "é".repeat(size));
        told(hub.browser().post("/signup", &[("username", &name), ("password", &password)]).await)
    };
    limit(256, "status 400", sign_up).await;
    limit(0, "status 400", async |fewer| sign_up(8 - fewer).await).await;

    let add = async |handle: String| told(ada.post("/new-persona", &[("handle", &handle)]).await);
    for n in 2..20 {
        assert!(add(format!("p{n}")).await.contains("status 303"));
    }
    assert!(add("one-more".into()).await.contains("at most 20 personas"));
    ada.send_form("/api/delete-persona", "handle=p2").await;
    let retired =
        each(179, |n| format!(", ('h{n}', (SELECT account_id FROM handle WHERE id = 'ada'))"));
    hub.sql(&format!(
        "INSERT INTO handle (id, account_id) VALUES {}",
        retired.replacen(',', "", 1)
    ));
    assert!(add("the-last".into()).await.contains("status 303"));
    ada.send_form("/api/delete-persona", "handle=the-last").await;
    assert!(add("one-more".into()).await.contains("at most 200 persona names"));
}

#[tokio::test]
async fn what_is_passed_over() {
    let (hub, ada, site) = capped().await;
    hub.order("group add staff");
    hub.order("group join staff ada");
    let asking = |count: usize| {
        site.request(&format!("{TEAMS}{}staff", each(count - 1, |n| format!("g{n},"))))
    };
    ada.ask(&asking(201)).await.says(400, "more than 200 teams");
    let answer = ada.consent(&asking(200), "persona=ada&release=groups&decision=once").await;
    assert_eq!(answer.get("lp.is_member"), Some("staff"));

    let mut runs = Vec::new();
    for _ in 0..11 {
        let reply = ada.post("/playground", &[("openid_identifier", "=x")]).await;
        runs.push(reply.header("location").replace(&hub.url, ""));
    }
    for (age, run) in runs.iter().rev().enumerate() {
        assert_eq!(ada.get(run).await.status, if age < 10 { 200 } else { 404 });
    }
}

#[tokio::test]
async fn personas() {
    let (hub, ..) = capped().await;
    let set = |handle: &str, values: String| {
        ran(&hub, &format!("persona add ada {handle}"), "");
        ran(&hub, &format!("persona set {handle}{values}"), "")
    };
    limit(30, "refused", async |size| set("custom", each(size, |n| format!(" urn:a:{n}=a")))).await;
    limit(10, "refused", async |size| set("values", each(size, |n| format!(" urn:a={n}")))).await;
    limit(1000, "refused", async |size| set("long", format!(" nickname={}", "é".repeat(size))))
        .await;
    let full = each(24, |n| format!(" urn:a:{n}={}", padded("", 1000)));
    let whole = |size: usize| format!("{full} nickname={}", padded("", size - 24_000));
    limit(24 * KIB, "refused", async |size| set("whole", whole(size))).await;
}

#[tokio::test]
async fn files() {
    let (_hub, ada, _) = capped().await;
    let upload = async |kind: &str, file: &[u8]| {
        told(ada.upload(&format!("/personas/ada/{kind}"), &[("file", file)]).await)
    };
    let png = |width: usize, height: usize| {
        let (mut file, picture) =
            (Cursor::new(Vec::new()), image::GrayImage::new(width as u32, height as u32));
        picture.write_to(&mut file, image::ImageFormat::Png).unwrap();
        file.into_inner()
    };
    let filled = |size: usize| [png(8, 8), vec![0; size - png(8, 8).len()]].concat();
    limit(20 * MIB, "status 400", async |size| upload("picture", &filled(size)).await).await;
    let strips = [png(128, 512 * KIB), png(128, 512 * KIB + 1)];
    limit(0, "status 400", async |more| upload("picture", &strips[more]).await).await;

    let card = |lines: String| format!("BEGIN:VCARD\n{lines}\nEND:VCARD").into_bytes();
    let long = |size: usize| card(padded("FN:", size - card(String::new()).len()));
    limit(10 * MIB, "status 400", async |size| upload("vcard", &long(size)).await).await;
    let many =
        |size| card(each(size, |n| format!("X-AX-ATTRIBUTE;X-TYPE=\"urn:a:{}\":{n}\n", n % 30)));
    limit(500, "status 400", async |size| upload("vcard", &many(size)).await).await;
}

#[tokio::test]
async fn what_admins_enter() {
    let (hub, ..) = capped().await;
    let run = |line: String| ran(&hub, &line, "");
    limit(64, "refused", async |size| run(format!("group add {}", padded("", size)))).await;
    let groups = each(198, |n| format!(", ('g{n}')")).replacen(',', "", 1);
    hub.sql(&format!("INSERT INTO member_group (id) VALUES {groups}"));
    assert_eq!(run("group add the-last".into()), "");
    assert!(run("group add one-more".into()).contains("200"));

    limit(10_000, "refused", async |size| run(format!("invite add --uses {size}"))).await;
    limit(365, "refused", async |size| run(format!("invite add --days {size}"))).await;
    let invite = |list: String| ran(&hub, "invite each - --preview", &list);
    limit(500, "refused", async |size| invite(each(size, |n| format!("a{n}@example.org\n")))).await;
    limit(MIB, "refused", async |size| invite(padded("a@example.org\n", size))).await;

    App::add(&hub, "Wiki");
    let set = |uris: String| run(format!("client set Wiki{uris}"));
    let uris = |kind: &str, size| each(size, |n| format!(" --{kind}-uri https://app.example/{n}"));
    limit(20, "refused", async |size| set(uris("redirect", size))).await;
    limit(20, "refused", async |size| set(uris("redirect", 1) + &uris("logout", size))).await;
    let long = |size| format!(" --redirect-uri {}", padded("https://app.example/", size));
    limit(1000, "refused", async |size| set(long(size))).await;
}

#[tokio::test]
async fn connections() {
    let (hub, ada, _) = capped().await;
    for pid in [hub.pid(), std::process::id().to_string()] {
        run("prlimit", &["--pid", &pid, "--nofile=16000:"]);
    }
    let (address, mut open) = (hub.address.replace("http://", ""), Vec::new());
    for count in 1..=10_000 {
        open.push(TcpStream::connect(&address).await.unwrap());
        // The system's queue is short, and a connection that finds it full waits a second.
        if count % 100 == 99 {
            assert_eq!(ada.get("/healthz").await.status, 200);
        }
    }
    let mut waiting = std::pin::pin!(ada.get("/healthz"));
    assert!(tokio::time::timeout(Duration::from_secs(1), &mut waiting).await.is_err());
    open.pop();
    assert_eq!(tokio::time::timeout(TIME, waiting).await.unwrap().status, 200);
}
