//! What the login page offers, and a member's choice of language.

use crate::{client::Reply, server::Hub};

/// Returns the providers that have a button, and whether an OpenID can be typed.
fn offered(page: &Reply) -> (Vec<String>, bool) {
    let buttons = page.elements("button").into_iter();
    let providers =
        buttons.filter(|button| button.get("name").is_some_and(|name| name == "openid_identifier"));
    let hosts = providers.map(|button| button["value"].split('/').nth(2).unwrap().to_owned());
    (hosts.collect(), !page.inputs("openid_identifier").is_empty())
}

#[tokio::test]
async fn the_login_page_offers_only_what_can_log_in_and_is_not_hidden() {
    let hub = Hub::start(&[]);
    let check = async |hosts: &str, has_field: bool| {
        let (found, found_field) = offered(&hub.browser().get("/login").await);
        assert_eq!((found.join(" ").as_str(), found_field), (hosts, has_field));
    };
    check("steamcommunity.com login.ubuntu.com login.launchpad.net", true).await;
    hub.order("partner only on");
    check("", false).await;
    hub.order("partner add login.launchpad.net");
    check("login.launchpad.net", true).await;
    hub.order("partner only off");
    check("login.launchpad.net steamcommunity.com login.ubuntu.com", true).await;
    hub.sql(
        r#"INSERT INTO setting VALUES ('branding', '{"name":"x","welcome":"","hidden_logins":["openid","steam"]}')"#,
    );
    check("login.launchpad.net login.ubuntu.com", false).await;
    hub.browser().post("/login", &[("openid_identifier", "=x")]).await.says(400, "role=\"alert\"");
}

#[tokio::test]
async fn the_openid_field_is_folded_away_until_it_has_an_error() {
    let hub = Hub::start(&[]);
    let is_open = |page: &Reply| page.elements("details")[0].contains_key("open");
    assert!(!is_open(&hub.browser().get("/login").await));
    let refused = hub.browser().post("/login", &[("openid_identifier", "=x")]).await;
    assert!(is_open(&refused) && refused.inputs("openid_identifier") == ["=x"]);
}

#[tokio::test]
async fn the_login_page_links_to_sign_up_only_where_it_is_open() {
    for (signup, is_linked) in [("open", true), ("invite", false), ("closed", false)] {
        let hub = Hub::start(&[("HUB_SIGNUP", signup)]);
        let page = hub.browser().get("/login").await;
        assert_eq!(page.body.contains("href=\"/signup\""), is_linked, "{signup}");
    }
}

#[tokio::test]
async fn a_chosen_language_overrules_the_browsers_until_it_is_given_up() {
    let hub = Hub::start(&[]);
    let ada = hub.member("ada").await.with("accept-language", "en-XA");
    let state = async || {
        let data: serde_json::Value = ada.get("/security/data").await.body.parse().unwrap();
        let page = ada.get("/settings").await.elements("html").remove(0);
        (page["lang"].clone(), data["account"]["language"].clone())
    };
    assert_eq!(ada.post("/settings", &[("language", "en")]).await.status, 303);
    assert_eq!(ada.post("/settings", &[("language", "tlh")]).await.status, 400);
    assert_eq!(state().await, ("en".into(), "en".into()));
    assert_eq!(ada.post("/settings", &[("language", "")]).await.status, 303);
    assert_eq!(state().await, ("en-XA".into(), serde_json::Value::Null));
}
