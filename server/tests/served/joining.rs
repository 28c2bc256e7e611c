//! Joining by an invite: its form, where it leads, and what is left of it.

use serde_json::json;

use crate::{
    admin::{link_in, root},
    app::App,
    client::{Client, Reply},
    server::{Hub, PASSWORD},
};

pub async fn join(browser: &Client, link: &str, username: &str) -> Reply {
    browser.post(link, &[("username", username), ("password", PASSWORD)]).await
}

#[tokio::test]
async fn an_invite_leads_on_to_its_app_for_as_long_as_that_is_registered() {
    let hub = Hub::start(&[]);
    hub.order("group add staff");
    App::add(&hub, "Wiki --home https://wiki.example --group staff");
    App::add(&hub, "Nowhere");
    hub.fails(&["invite", "add", "--app", "Nowhere"], "has no address");
    hub.fails(&["invite", "add", "--app", "Wiki"], "only for these groups: staff");
    let link = hub.path(&hub.order("invite add --uses 3 --group Staff --app wiki"));
    hub.browser().get(&link).await.says(200, ">Wiki</bdi>");
    let maria = hub.browser();
    assert_eq!(join(&maria, &link, "maria").await.header("location"), "https://wiki.example/");
    maria.get(&link).await.says(200, "so you need no new account");

    hub.order("client edit Wiki --id moved --home https://moved.example");
    assert_eq!(
        join(&hub.browser(), &link, "tom").await.header("location"),
        "https://moved.example/"
    );
    hub.order("client remove Wiki --yes");
    App::add(&hub, "Other --id moved --home https://other.example");
    assert_eq!(join(&hub.browser(), &link, "zoe").await.header("location"), "/");
}

#[tokio::test]
async fn a_used_invite_says_so_and_offers_the_way_in() {
    let hub = Hub::start(&[]);
    let (link, maria) = (hub.path(&hub.order("invite add")), hub.browser());
    join(&maria, &link, "maria").await;
    for page in [hub.browser().get(&link).await, join(&hub.browser(), &link, "tom").await] {
        page.says(404, "<h1>This invite is no longer valid</h1>");
        page.says(404, r#"href="/login""#);
    }
    maria.get(&link).await.says(404, "Go to your apps");
}

#[tokio::test]
async fn only_an_invite_for_several_gets_a_new_link_and_the_old_one_then_stops() {
    let hub = Hub::start(&[]);
    let (root, bob) = (root(&hub).await, hub.member("bob").await);
    hub.order("user promote bob");
    let id = || hub.order("invite list").split(' ').next().unwrap().to_owned();
    let old = link_in(&hub, &root.send_form("/admin/invites", "uses=3&days=1").await, "/invite/");
    join(&hub.browser(), &old, "maria").await;
    let renewed = bob.post("/admin/invites", &[("renew", &id())]).await;
    renewed.says(200, "The link as a QR code");
    let (new, guest) = (link_in(&hub, &renewed, "/invite/"), hub.browser());
    assert_eq!([guest.get(&old).await.status, guest.get(&new).await.status], [404, 200]);
    assert!(hub.order("invite list").contains("2 of 3 left"));
    hub.order("user demote bob");
    assert_eq!(guest.get(&new).await.status, 404);

    hub.order("invite add --email zoe@example.org --vouch");
    hub.fails(&["invite", "renew", &id()], "no such invite");
}

#[tokio::test]
async fn the_form_suggests_a_username_and_asks_for_a_persona_name_only_if_it_must() {
    let (hub, ..) = Hub::with_ada(&[]).await;
    let (link, guest) = (hub.path(&hub.order("invite add")), hub.browser());
    assert!(guest.get(&link).await.inputs("handle").is_empty());
    let refused = join(&guest, &link, "María López").await;
    refused.says(400, "How about maria-lopez?");
    assert_eq!(refused.inputs("username"), ["maria-lopez"]);

    let clash = join(&guest, &link, "work").await;
    assert_eq!((clash.status, clash.inputs("handle").len()), (400, 1));
    guest.send_form(&link, &format!("username=work&handle=toil&password={PASSWORD}")).await;
    assert_eq!(guest.get("/u/toil").await.status, 200);
}

#[tokio::test]
async fn only_somebody_who_may_join_is_told_whether_a_username_is_free() {
    let (hub, ..) = Hub::with_ada(&[]).await;
    let (link, guest) = (hub.path(&hub.order("invite add")), hub.browser());
    let ask = async |path: &str, typed: &str| {
        guest.post(path, &[("check", ""), ("username", typed), ("password", PASSWORD)]).await
    };
    let long = format!("{} b", "a".repeat(31));
    for (typed, username, is_free) in [
        ("Maria Lopez", "maria-lopez", true),
        (" Søren O'Weiß ", "soren-oweiss", true),
        ("tom.b@example.org", "tom.b", true),
        (&long, &"a".repeat(31), true),
        ("ADA", "ada", false),
        ("work", "work", false),
        ("admin", "admin", false),
        ("山田", "山田", false),
    ] {
        let advice = ask(&link, typed).await.json();
        assert_eq!((&advice["username"], advice["problem"] == ""), (&json!(username), is_free));
    }
    assert_eq!(hub.order("user list").lines().count(), 1);
    assert_eq!(ask("/signup", "ada").await.status, 403);
    assert_eq!(ask(&format!("/invite/{}", "0".repeat(32)), "ada").await.status, 404);
}
