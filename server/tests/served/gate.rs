//! The gate, asked as a proxy asks it. The browser tests run the real proxies.

use crate::{
    app::{App, BACK},
    client::{Client, Reply, pairs},
    server::{Hub, PASSWORD, eventually},
};

pub const ORIGIN: &str = "https://files.example";
const ALL: &str = "persona=ada&release=fullname&release=email&release=groups&decision=always";

/// One browser's visits to the app `files`, with the cookies of that app's host.
#[derive(Clone)]
pub struct Visitor {
    pub at_app: Client,
    pub id: &'static str,
}

impl Visitor {
    pub fn new(hub: &Hub) -> Self {
        Self { at_app: hub.browser(), id: "files" }
    }

    /// Asks as Caddy and Traefik do.
    pub async fn check(&self, path: &str) -> Reply {
        let asker = self
            .at_app
            .with("x-forwarded-proto", "https")
            .with("x-forwarded-host", "files.example");
        let asker = asker.with("x-forwarded-uri", path).with("x-forwarded-method", "GET");
        asker.get(&format!("/gate/{}/forward-auth", self.id)).await
    }

    async fn check_as_nginx(&self, url: &str) -> Reply {
        self.at_app
            .with("x-original-url", url)
            .get(&format!("/gate/{}/auth-request", self.id))
            .await
    }

    /// The user, name, address and groups that the app gets, or `None` if the visitor is sent to sign in.
    pub async fn identity(&self) -> Option<[String; 4]> {
        let reply = self.check("/").await;
        assert!([200, 302].contains(&reply.status), "{reply:?}");
        let value = |name| String::from_utf8(reply.headers[name].as_bytes().into()).unwrap();
        (reply.status == 200)
            .then(|| ["remote-user", "remote-name", "remote-email", "remote-groups"].map(value))
    }

    /// Goes from the app's page as far as one of the hub's pages, or the way back.
    pub async fn ask(&self, browser: &Client, path: &str) -> Reply {
        let started = self.follow(&self.check(path).await).await;
        let (_, rest) = started.header("location").split_once("/gate/").unwrap();
        browser.follow(browser.get(&format!("/gate/{rest}")).await).await
    }

    /// Follows a redirect to the app's host.
    pub async fn follow(&self, reply: &Reply) -> Reply {
        let path = reply.header("location").strip_prefix(ORIGIN);
        self.at_app.get(path.unwrap_or_else(|| panic!("{reply:?}"))).await
    }

    /// Signs in, and answers the consent page if there is one.
    pub async fn enter(&self, browser: &Client, form: &str) {
        let mut reply = self.ask(browser, "/").await;
        if reply.is_consent() {
            reply = browser.submit(&reply, &pairs(form)).await;
        }
        assert_eq!(self.follow(&reply).await.header("location"), format!("{ORIGIN}/"));
    }
}

pub fn add_gate(hub: &Hub, flags: &str) {
    hub.order(format!("client add Files --id files --gate {ORIGIN} {flags}").trim());
}

async fn ada_at_the_gate(flags: &str) -> (Hub, Client, Visitor) {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    for line in ["group add staff", "group join staff ada", "user vouch ada ada@example.org"] {
        hub.order(line);
    }
    add_gate(&hub, flags);
    let visitor = Visitor::new(&hub);
    (hub, ada, visitor)
}

#[tokio::test]
async fn a_member_returns_to_the_page_that_they_asked_for_with_what_they_ticked() {
    let (_hub, ada, visitor) = ada_at_the_gate("").await;
    let path = "/a%20b/c?d=e+f&g=%26;h";
    let page = visitor.ask(&ada, path).await;
    assert_eq!(page.inputs("release"), ["fullname*", "email*", "groups*"]);
    let back = visitor.follow(&ada.submit(&page, &pairs(ALL)).await).await;
    assert_eq!(back.header("location"), format!("{ORIGIN}{path}"));
    let cookie = back.header("set-cookie");
    assert!(
        cookie.starts_with("__Host-hub_gate.files=")
            && cookie.contains("Secure")
            && !cookie.contains("Domain")
    );
    assert_eq!(
        visitor.identity().await.unwrap(),
        ["ada", "Ada Løvlace", "ada@example.org", "staff"]
    );
    assert_eq!(visitor.check("/").await.header("remote-subject").len(), 32);
    ada.get("/sites?q=ada@example.org").await.says(200, "Files");
    ada.get("/").await.says(200, ORIGIN);
}

#[tokio::test]
async fn a_private_identifier_has_its_own_name_and_what_is_withheld_is_sent_empty() {
    let (_hub, ada, visitor) = ada_at_the_gate("").await;
    // The address of `work` is only typed, and a header cannot say so.
    visitor.enter(&ada, "persona=work&private=on&release=email&decision=once").await;
    let name = format!("p-{}", visitor.check("/").await.header("remote-subject"));
    assert_eq!(visitor.identity().await.unwrap(), [&name, "", "", ""]);
}

#[tokio::test]
async fn roles_stand_in_place_of_groups_unless_the_app_needs_those_too() {
    let (hub, ada, visitor) = ada_at_the_gate("--claim staff:roles=editor").await;
    visitor.enter(&ada, ALL).await;
    assert_eq!(visitor.identity().await.unwrap()[3], "editor");
    hub.order("client edit Files --need groups");
    assert_eq!(visitor.identity().await, None);
    visitor.enter(&ada, ALL).await;
    assert_eq!(
        visitor.identity().await.unwrap(),
        ["ada", "Ada Løvlace", "ada@example.org", "editor,staff"]
    );
}

#[tokio::test]
async fn a_change_at_one_node_holds_at_the_next_request_to_another() {
    let (hub, ada, mut visitor) = ada_at_the_gate("--group staff").await;
    let two = hub.sibling().served();
    visitor.at_app = visitor.at_app.at(&two.address);
    let edit = "/sites/edit?site=app:files:Files";
    visitor.enter(&ada, ALL).await;
    ada.send_form(edit, "persona=ada&release=fullname&decision=always").await;
    assert_eq!(visitor.identity().await.unwrap(), ["ada", "Ada Løvlace", "", ""]);
    ada.send_form(edit, "persona=work&decision=always").await;
    assert_eq!(visitor.identity().await, None);
    visitor.enter(&ada, "persona=work&decision=always").await;
    assert_eq!(visitor.identity().await.unwrap()[0], "work");
    for [change, undo] in [
        ["group leave staff ada", "group join staff ada"],
        ["block add files.example", "block remove files.example"],
        ["client edit Files --require-mfa", "client edit Files --clear require-mfa"],
        [
            "client edit Files --gate https://other.example",
            "client edit Files --gate https://files.example",
        ],
        ["user suspend ada", "user restore ada"],
    ] {
        assert!(visitor.identity().await.is_some());
        hub.order(change);
        assert_ne!(visitor.check("/").await.status, 200, "{change}");
        hub.order(undo);
        assert_eq!(visitor.identity().await, None, "{undo}");
        if undo.starts_with("user") {
            ada.log_in("ada", PASSWORD).await;
        }
        visitor.enter(&ada, ALL).await;
    }
    ada.post("/logout", &[]).await;
    assert_eq!(visitor.identity().await, None);
}

#[tokio::test]
async fn a_refusal_ends_at_the_hub_and_does_not_loop() {
    let (hub, ada, visitor) = ada_at_the_gate("").await;
    let page = visitor.ask(&ada, "/").await;
    ada.submit(&page, &pairs("decision=never")).await.says(403, "not signed in");
    visitor.ask(&ada, "/").await.says(403, "not signed in");
    hub.order("client edit Files --group staff");
    Visitor::new(&hub).ask(&hub.member("bob").await, "/").await.says(403, "stopped");
}

#[tokio::test]
async fn a_code_works_once_and_only_in_the_browser_that_began() {
    let (hub, ada, visitor) = ada_at_the_gate("").await;
    visitor.enter(&ada, ALL).await;
    let [own, other] = [Visitor::new(&hub), Visitor::new(&hub)];
    let (first_tab, second_tab) = (own.ask(&ada, "/1").await, own.ask(&ada, "/2").await);
    other.ask(&ada, "/").await;
    other.follow(&first_tab).await.says(403, "another browser");
    assert_eq!(own.follow(&first_tab).await.status, 403);
    assert_eq!(
        [own.follow(&second_tab).await.status, own.follow(&second_tab).await.status],
        [303, 403]
    );
    assert!(own.identity().await.is_some() && other.identity().await.is_none());
}

#[tokio::test]
async fn no_cookie_code_or_token_works_at_another_door() {
    let (hub, ada, visitor) = ada_at_the_gate(&format!("--redirect-uri {BACK} --public")).await;
    hub.order(&format!("client add Other --id other --gate {ORIGIN}"));
    visitor.enter(&ada, ALL).await;
    let cookie = visitor.at_app.cookies.lock().unwrap()["__Host-hub_gate.files"].clone();
    let holding = |id: &'static str, value: &str| {
        let thief = Visitor { id, ..Visitor::new(&hub) };
        thief.at_app.cookies.lock().unwrap().insert(format!("__Host-hub_gate.{id}"), value.into());
        thief
    };
    assert!(holding("files", &cookie).identity().await.is_some());
    assert_eq!(holding("other", &cookie).identity().await, None);
    let app = App { id: "files".into(), secret: String::new(), http: hub.browser() };
    let asked = format!("{}&scope=openid", crate::app::CHALLENGE);
    let tokens = app.redeem(&app.ask(&ada, &asked).await, crate::app::VERIFIER).await.json();
    let login = ada.cookies.lock().unwrap()["hub_login"].clone();
    for value in [crate::app::text(&tokens, "access_token"), &login, "", "x", "\"", &"0".repeat(32)]
    {
        assert_eq!(holding("files", value).identity().await, None, "{value}");
    }
    assert_eq!(app.userinfo(&serde_json::json!({ "access_token": cookie })).await.status, 401);
    assert_eq!(app.call("revoke", &format!("token={cookie}")).await.status, 200);
    let code = Visitor::new(&hub).ask(&ada, "/").await.returned("code");
    let form = format!("grant_type=authorization_code&code={code}&redirect_uri={ORIGIN}");
    assert_eq!(app.call("token", &form).await.fault(), "400 invalid_grant");
}

#[tokio::test]
async fn each_endpoint_reads_only_its_own_headers_and_only_the_apps_origin() {
    let (hub, ada, visitor) = ada_at_the_gate("").await;
    visitor.enter(&ada, ALL).await;
    for (url, status) in [
        ("https://files.example/a", 200),
        ("HTTPS://Files.Example:443/%zz", 200),
        ("http://files.example/", 403),
        ("https://files.example:8443/", 403),
        ("https://files.example@evil.example/", 403),
        ("https://evil.example/https://files.example/", 403),
        ("/a", 403),
    ] {
        assert_eq!(visitor.check_as_nginx(url).await.status, status, "{url}");
    }
    let forwarded = [
        ("x-forwarded-proto", "https"),
        ("x-forwarded-host", "files.example"),
        ("x-forwarded-uri", "/"),
    ];
    let as_caddy = forwarded
        .iter()
        .fold(visitor.at_app.clone(), |asker, (name, value)| asker.with(name, value));
    let as_nginx = visitor.at_app.with("x-original-url", "https://files.example/");
    for (asker, path, status) in [
        (&as_caddy, "files/forward-auth?%ff=%00", 200),
        (&as_caddy, "files/auth-request", 403),
        (&as_nginx, "files/forward-auth", 403),
        (&as_nginx, "unknown/auth-request", 403),
        (&as_nginx.with("x-original-url", "https://files.example/"), "files/auth-request", 403),
        (&as_caddy.with("remote.user", "root"), "files/forward-auth", 403),
    ] {
        assert_eq!(asker.get(&format!("/gate/{path}")).await.status, status, "{path}");
    }
    eventually(async || hub.order("client show Files").contains("another address than the gate's"))
        .await;
}

#[tokio::test]
async fn only_a_request_for_a_page_is_sent_to_sign_in() {
    let (_hub, _, visitor) = ada_at_the_gate("").await;
    let start = format!("{ORIGIN}/hub-gate/files/start?return_to=/");
    let nginx = visitor.check_as_nginx(&format!("{ORIGIN}/{}", "a".repeat(5000))).await;
    assert_eq!((nginx.status, nginx.header("location")), (401, start.as_str()));
    for (name, value, status) in [
        ("accept", "text/html,*/*;q=0.8", 302),
        ("accept", "application/json", 401),
        ("sec-fetch-dest", "image", 401),
    ] {
        let reply =
            Visitor { at_app: visitor.at_app.with(name, value), ..visitor }.check("/").await;
        assert_eq!((reply.status, reply.header("location") == start), (status, status == 302));
    }
}

#[tokio::test]
async fn headers_that_do_not_fit_are_refused_and_never_cut_short() {
    let (hub, ada, visitor) = ada_at_the_gate("").await;
    visitor.enter(&ada, ALL).await;
    let names: Vec<String> = (0..60).map(|n| format!("('{n:a>64}')")).collect();
    hub.sql(&format!("INSERT INTO member_group (id) VALUES {}", names.join(",")));
    hub.sql("INSERT INTO membership (account_id, group_id, by_identity) SELECT a.id, g.id, false FROM account a, member_group g WHERE g.id <> 'staff'");
    assert_eq!(visitor.identity().await, None);
    visitor.ask(&ada, "/").await.says(403, "too long");
    eventually(async || hub.order("client show Files").contains("do not fit into the headers"))
        .await;
}

#[tokio::test]
async fn when_the_database_fails_the_gate_refuses() {
    let (hub, ada, visitor) = ada_at_the_gate("").await;
    visitor.enter(&ada, ALL).await;
    hub.sql("ALTER TABLE access_token RENAME TO broken");
    assert_eq!(visitor.check_as_nginx(&format!("{ORIGIN}/")).await.status, 403);
    assert_eq!(visitor.check("/").await.status, 403);
}

#[test]
fn a_proxy_reaches_a_hub_on_https_directly_and_bad_addresses_are_refused() {
    let hub = Hub::start(&[("HUB_URL", "https://id.example")]);
    hub.fails(&["client", "add", "Files", "--gate", "https://files.example/a"], "only a scheme");
    hub.fails(&["client", "add", "Files", "--gate", "id.example:8443"], "another host name");
    add_gate(&hub, "");
    assert!(
        hub.order("client config Files --for caddy")
            .contains(&format!("forward_auth {} {{", hub.address))
    );
    let nginx = hub.order("client config Files --for nginx --hub https://id.example");
    assert!(nginx.starts_with("location / {") && nginx.matches("proxy_ssl_verify on").count() == 2);
    hub.fails(&["client", "config", "Files"], "nginx, caddy, traefik");
    hub.fails(
        &["client", "config", "Files", "--for", "nginx", "--upstream", "http://a;b"],
        "not a URL",
    );
    hub.fails(&["client", "edit", "Files", "--clear", "gate"], "redirect URI");
}

#[test]
fn an_upstream_needs_a_host_but_no_scheme() {
    let hub = Hub::start(&[]);
    add_gate(&hub, "");
    let config = hub.order("client config Files --for caddy --upstream files:8080");
    assert!(config.contains("reverse_proxy http://files:8080"));
    hub.fails(&["client", "config", "Files", "--for", "caddy", "--upstream", "8080"], "8080");
}

#[test]
fn a_role_that_a_header_would_turn_into_two_is_refused() {
    let hub = Hub::start(&[]);
    hub.order("group add staff");
    add_gate(&hub, "");
    hub.fails(&["client", "edit", "Files", "--claim", "staff:roles=viewer,admin"], "two roles");
}
