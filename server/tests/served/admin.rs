use tokio::task::JoinSet;

use crate::{
    client::{Client, Reply},
    server::{Hub, PASSWORD},
    site::IMMEDIATE,
};

pub async fn root(hub: &Hub) -> Client {
    let browser = hub.member("root").await;
    hub.order("user promote root");
    browser
}

pub fn link_in(hub: &Hub, page: &Reply, path: &str) -> String {
    let token: String = page
        .body
        .split(&format!("<code>{}{path}", hub.url))
        .nth(1)
        .unwrap()
        .chars()
        .take(32)
        .collect();
    format!("{path}{token}")
}

#[tokio::test]
async fn suspension_ends_logins_and_assertions_at_once_and_restoring_loses_nothing() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let unconfirmed =
        ada.consent(&site.request(""), "persona=ada&private=on&decision=always").await;
    let (waiting, recovery) = (
        ada.ask(&site.request("sreg.required=email")).await,
        hub.path(&hub.order("user recover ada")),
    );
    root(&hub).await.send_form("/admin/members/ada", "action=suspend").await;
    assert!(!hub.confirms(&unconfirmed).await);
    assert_eq!(ada.ask(&site.request(IMMEDIATE)).await.mode(), "setup_needed");
    assert!(
        ada.submit(&waiting, &[("persona", "ada"), ("decision", "once")])
            .await
            .header("location")
            .starts_with("/login")
    );
    ada.log_in("ada", PASSWORD).await.says(403, "suspended");
    ada.log_in("ada", "a wrong password").await.says(403, "do not match");
    assert_eq!(ada.get(&recovery).await.status, 404);
    hub.order("user restore ada");
    ada.log_in("ada", PASSWORD).await;
    assert_eq!(
        ada.ask(&site.request(IMMEDIATE)).await.message().get("identity"),
        unconfirmed.get("identity")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn the_last_admin_stays_even_when_two_remove_each_other() {
    let hub = Hub::start(&[]);
    let (root, bob) = (root(&hub).await, hub.member("bob").await);
    for action in ["suspend", "demote", "delete"] {
        root.send_form("/admin/members/root", &format!("action={action}&confirm=root"))
            .await
            .says(403, "last admin");
    }
    hub.fails(&["user", "delete", "root", "--yes"], "last admin");
    root.send_form("/admin/members/bob", "action=promote").await;
    tokio::join!(
        root.send_form("/admin/members/bob", "action=demote"),
        bob.send_form("/admin/members/root", "action=demote")
    );
    assert_eq!(hub.order("user list").matches("admin").count(), 1);
}

#[tokio::test]
async fn an_admin_finds_recovers_and_deletes_members_and_sees_none_of_their_sites() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    ada.consent(&site.request(""), "persona=work&decision=always").await;
    ada.ask(&site.request("")).await;
    let root = root(&hub).await;
    hub.sql(
        "WITH RECURSIVE n(i) AS (SELECT 10 UNION ALL SELECT i + 1 FROM n WHERE i < 69) INSERT INTO \
         account (id, name, admin, created_at) SELECT 'id' || i, 'm' || i, false, 0 FROM n",
    );
    let found = async |query: &str| {
        root.get(&format!("/admin/members?{query}"))
            .await
            .elements("a")
            .iter()
            .filter_map(|link| link["href"].strip_prefix("/admin/members/").map(str::to_owned))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        [
            found("").await.len(),
            found("page=2").await.len(),
            found("q=M1").await.len(),
            found("q=%25").await.len()
        ],
        [50, 12, 10, 0]
    );
    assert_eq!(found("q=work").await, ["ada"]);
    let link =
        link_in(&hub, &root.send_form("/admin/members/ada", "action=recover").await, "/recover/");
    assert_eq!(hub.browser().get(&link).await.status, 200);
    for page in ["", "/members", "/members/ada", "/log", "/groups", "/blocked"] {
        assert!(
            !root
                .get(&format!("/admin{page}"))
                .await
                .body
                .contains(site.url.trim_start_matches("http://")),
            "{page}"
        );
    }
    root.get("/admin").await.says(200, "Most in a day: 2");
    root.send_form("/admin/members/ada", "action=delete&confirm=bob").await.says(400, "Type ada");
    root.send_form("/admin/members/ada", "action=delete&confirm=Ada").await;
    assert_eq!([ada.get("/sites").await.status, ada.get("/u/work").await.status], [303, 404]);
    let log = root.get("/admin/log").await;
    ["Deleted ada.", "Made a recovery link for ada.", "Made root an admin."]
        .iter()
        .for_each(|line| log.says(200, line));
}

#[tokio::test]
async fn an_old_login_can_suspend_but_gives_nobody_a_way_in() {
    let hub = Hub::start(&[]);
    let (root, _) = (root(&hub).await, hub.member("bob").await);
    hub.sql("UPDATE login SET authenticated_at = 0");
    for action in ["recover", "promote", "delete"] {
        let reply =
            root.send_form("/admin/members/bob", &format!("action={action}&confirm=bob")).await;
        assert_eq!(reply.header("location"), "/login?fresh&next=%2Fadmin%2Fmembers%2Fbob");
    }
    assert!(
        root.send_form("/admin/members/bob", "action=suspend")
            .await
            .header("location")
            .ends_with("done=saved")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn an_invite_admits_as_many_as_it_says_into_its_groups() {
    let mut hub = Hub::spawn(&[]);
    let root = root(&hub).await;
    root.send_form("/admin/groups", "name= Staff").await;
    let link = link_in(
        &hub,
        &root.send_form("/admin/invites", "uses=3&days=1&group=staff").await,
        "/invite/",
    );
    hub.browser()
        .post(&link, &[("username", "root"), ("password", PASSWORD)])
        .await
        .says(400, "taken");
    let join = |n| {
        let (browser, link) = (hub.browser(), link.clone());
        async move {
            browser
                .post(&link, &[("username", &format!("guest{n}")), ("password", PASSWORD)])
                .await
                .status
        }
    };
    let mut statuses = (0..8).map(join).collect::<JoinSet<_>>().join_all().await;
    statuses.sort();
    assert_eq!(
        (statuses, hub.order("group list")),
        ([vec![303; 3], vec![404; 5]].concat(), "staff 3".into())
    );

    let [revoked, spare] =
        ["revoked", "spare"].map(|note| hub.path(&hub.order(&format!("invite add --note {note}"))));
    hub.order(&format!(
        "invite revoke {}",
        hub.order("invite list")
            .lines()
            .find(|line| line.ends_with("revoked"))
            .unwrap()
            .split(' ')
            .next()
            .unwrap()
    ));
    assert_eq!([root.get(&revoked).await.status, root.get(&spare).await.status], [404, 200]);
    hub.set("HUB_SIGNUP", "closed");
    hub.restart();
    root.get(&spare).await.says(403, "no new members");
}

#[tokio::test]
async fn a_list_is_previewed_before_anyone_is_invited() {
    let hub = Hub::start(&[]);
    let (root, sheet) = (
        root(&hub).await,
        b"Choir;\r\n;\r\nName;Mail\r\nZo\xeb;zoe@example.org\r\nAl;al@example.org\r\nBo;bo@\r\n",
    );
    let preview = root.upload("/admin/invites/preview", &[("list", b""), ("file", sheet)]).await;
    preview.says(200, "passed over: bo@");
    assert_eq!(
        (preview.inputs("address"), hub.order("invite list")),
        (vec!["zoe@example.org*".into(), "al@example.org*".into()], String::new())
    );
    root.send_form("/admin/invites", "action=list&days=7&address=al@example.org")
        .await
        .says(200, "al@example.org\thttp");
    assert_eq!(
        root.upload(
            "/admin/invites/preview",
            &[("list", b"zoe@example.org, al@example.org"), ("file", b"")]
        )
        .await
        .inputs("address"),
        ["zoe@example.org*", "al@example.org"]
    );
}

#[tokio::test]
async fn a_blocked_site_gets_no_assertion_whatever_was_said_of_it() {
    let (hub, ada, site) = Hub::with_ada(&[("HUB_FETCH_ALLOW", "none")]).await;
    let request = |more: &str| {
        site.request(&format!(
            "realm=http://*.site.localhost/&return_to=http://a.b.site.localhost/back&{more}"
        ))
    };
    ada.consent(&request(""), "persona=ada&decision=always").await;
    assert_eq!(hub.order("block add https://*.B.site.localhost:8443/x"), "b.site.localhost");
    ada.ask(&request("")).await.says(403, "blocked this site");
    assert_eq!(ada.ask(&request(IMMEDIATE)).await.mode(), "setup_needed");
    hub.order("block remove b.site.localhost");
    assert_eq!(ada.ask(&request("")).await.mode(), "id_res");
}

#[tokio::test]
async fn the_name_logo_and_welcome_are_shown_as_text_to_all() {
    let hub = Hub::start(&[]);
    let mut logo = std::io::Cursor::new(Vec::new());
    image::RgbImage::new(600, 150).write_to(&mut logo, image::ImageFormat::Png).unwrap();
    let root = root(&hub).await;
    root.upload(
        "/admin/look",
        &[("name", b"Choir"), ("welcome", b"</textarea>&kept"), ("file", b"<svg/>")],
    )
    .await
    .says(400, ">&lt;/textarea>&amp;kept</textarea>");
    root.upload(
        "/admin/look",
        &[("name", b"<b>Choir</b>"), ("welcome", b"Hello\r\n<script>"), ("file", logo.get_ref())],
    )
    .await;
    let front = hub.browser().get("/").await;
    ["· &lt;b&gt;Choir&lt;/b&gt;</title>", "Hello\n&lt;script&gt;"]
        .iter()
        .for_each(|text| front.says(200, text));
    let path = front.elements("img")[0]["src"].clone();
    assert_eq!(root.get(&path).await.header("content-type"), "image/jpeg");
    root.upload("/admin/look", &[("name", b"Choir"), ("no_logo", b"on"), ("file", b"")]).await;
    assert_eq!(root.get(&path).await.status, 404);
}

#[tokio::test]
async fn the_links_that_an_admin_made_end_with_the_role() {
    let hub = Hub::start(&[]);
    let (_, bob) = (root(&hub).await, hub.member("bob").await);
    hub.order("user promote bob");
    let recovery =
        link_in(&hub, &bob.send_form("/admin/members/root", "action=recover").await, "/recover/");
    let invite = link_in(&hub, &bob.send_form("/admin/invites", "uses=9&days=9").await, "/invite/");
    let operators = hub.path(&hub.order("invite add"));
    hub.order("user demote bob");
    assert_eq!(
        [
            bob.get(&recovery).await.status,
            bob.get(&invite).await.status,
            bob.get(&operators).await.status
        ],
        [404, 404, 200]
    );
}

#[tokio::test]
async fn the_blocklist_is_paged_and_has_a_limit() {
    let hub = Hub::start(&[]);
    let root = root(&hub).await;
    hub.sql(
        "WITH RECURSIVE n(i) AS (SELECT 10000 UNION ALL SELECT i + 1 FROM n WHERE i < 19999) \
        INSERT INTO blocked_site (host) SELECT 'h' || i || '.example' FROM n",
    );
    let page = root.get("/admin/blocked?page=2").await;
    let shows = |host: &str| page.body.contains(host);
    assert_eq!(["h10049.", "h10050.", "h10099.", "h10100."].map(shows), [false, true, true, false]);
    hub.fails(&["block", "add", "one-more.example"], "at most");
    hub.order("block add h10000.example");
}
