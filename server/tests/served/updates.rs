//! AX store and `update_url`, as a provider.

use std::time::Duration;

use openid2::{
    Message,
    discovery::{XRDS_MEDIA_TYPE, XrdsDocument},
};

use crate::{
    client::pairs,
    server::Hub,
    site::{AX, IMMEDIATE, Site, under},
};

const STORE: &str = "ns.ax=http://openid.net/srv/ax/1.0&ax.mode=store_request\
    &ax.type.e=http://axschema.org/contact/email&ax.value.e=new@Example.org&ax.type.c=http://axschema.org/contact/city/home&ax.value.c=Oslo\
    &ax.type.d=http://axschema.org/birthDate&ax.value.d=soon&ax.type.v=urn:x:email_verified&ax.value.v=true&ax.type.g=urn:x:groups&ax.value.g=admins";
const UP_TO_DATE: &str =
    "persona=ada&release=email&release=nickname&release=offline_access&decision=always";

fn subscribing(site: &Site) -> Message {
    let types = "ax.type.e=http://axschema.org/contact/email\
        &ax.type.n=http://axschema.org/namePerson/friendly\
        &ax.type.l=http://axschema.org/namePerson/last";
    site.request(&format!(
        "{AX}&ax.if_available=e,n,l&{types}&ax.update_url={}/update&sreg.optional=email",
        site.url
    ))
}

/// Waits until the site has had so many posts, and gives the last.
async fn post_number(site: &Site, count: usize) -> Message {
    for _ in 0..400 {
        if let Some(message) = site.posted().get(count - 1) {
            return message.clone();
        }
        tokio::time::sleep(Duration::from_millis(100)).await;
    }
    panic!("update {count} never came")
}

#[tokio::test]
async fn a_store_always_asks_and_writes_only_what_is_ticked_and_allowed() {
    let (_hub, ada, site) = Hub::with_ada(&[]).await;
    ada.consent(&site.request(""), "persona=ada&decision=always").await;
    assert_eq!(
        ada.ask(&site.request(&format!("{STORE}&{IMMEDIATE}"))).await.mode(),
        "setup_needed"
    );
    let page = ada.ask(&site.request(STORE)).await;
    assert_eq!(page.inputs("store"), ["city", "email"]);
    assert!(
        ["ada@example.org", "new@example.org", "cannot set what is verified"]
            .iter()
            .all(|text| page.body.contains(text))
    );

    let before = ada.get("/personas/ada").await.inputs("revision");
    assert_eq!(
        ada.submit(&page, &pairs("persona=ada&decision=always")).await.message().get("ax.mode"),
        Some("store_response_failure")
    );
    ada.consent(&site.request(STORE), "persona=ada&store=email&decision=cancel").await;
    assert_eq!(ada.get("/personas/ada").await.inputs("revision"), before);

    let form = "persona=ada&store=email&store=dob&store=nickname&store=urn:x:email_verified&store=urn:x:groups&decision=once";
    assert_eq!(
        under(&ada.consent(&site.request(STORE), form).await, "ax"),
        ["mode=store_response_success"]
    );
    let editor = ada.get("/personas/ada").await;
    assert_eq!(
        ["email", "city", "dob", "nickname", "type.0"].map(|name| editor.inputs(name)[0].clone()),
        ["new@example.org", "", "", "Ada", ""]
    );
}

#[tokio::test]
async fn a_change_of_a_released_value_is_posted_as_an_assertion() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let url = site.serve("/update", "text/plain", "ok");
    assert_eq!(
        ada.ask(&subscribing(&site)).await.inputs("release"),
        ["nickname", "lastname", "email", "offline_access"]
    );
    assert_eq!(
        ada.consent(&subscribing(&site), UP_TO_DATE).await.get("ax.update_url"),
        Some(&*url)
    );

    hub.ok(&["persona", "set", "ada", "lastname=Withheld", "city=Unasked"]);
    tokio::time::sleep(Duration::from_secs(2)).await;
    assert!(site.posted().is_empty());
    hub.ok(&["persona", "set", "ada", "email=new@example.org", "nickname="]);
    let update = post_number(&site, 1).await;
    let fields =
        ["return_to", "claimed_id", "ax.value.e", "ax.count.n", "ax.count.l", "sreg.email"]
            .map(|key| update.get(key));
    assert_eq!(
        fields,
        [Some(&*url), Some(&*hub.id("ada")), Some("new@example.org"), Some("0"), Some("0"), None]
    );
    assert!(hub.confirms(&update).await);
}

#[tokio::test]
async fn an_update_needs_always_and_its_own_tick() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    site.serve("/update", "text/plain", "ok");
    ada.consent(&site.request(""), "persona=ada&decision=always").await;
    for (n, form) in [
        "persona=ada&release=email&decision=always",
        "persona=ada&release=email&release=offline_access&decision=once",
    ]
    .into_iter()
    .enumerate()
    {
        assert_eq!(ada.consent(&subscribing(&site), form).await.get("ax.update_url"), None);
        hub.ok(&["persona", "set", "ada", &format!("email=n{n}@example.org")]);
        ada.post("/api/forget-site", &[("site", &format!("{}/", site.url))]).await;
    }
    ada.consent(&subscribing(&site), UP_TO_DATE).await;
    ada.consent(&site.request_for(&hub.id("work"), ""), "decision=always").await;
    hub.ok(&["persona", "set", "ada", "email=late@example.org"]);
    tokio::time::sleep(Duration::from_secs(3)).await;
    assert!(site.posted().is_empty());
}

#[tokio::test]
async fn a_failed_update_is_signed_afresh_after_a_restart() {
    let (mut hub, ada, site) = Hub::spawn(&[]).and_ada().await;
    site.fail("/update", 503);
    ada.consent(&subscribing(&site), UP_TO_DATE).await;
    hub.ok(&["persona", "set", "ada", "email=new@example.org"]);
    let first = post_number(&site, 1).await;
    hub.restart();
    let second = post_number(&site, 2).await;
    assert_ne!(first.get("response_nonce"), second.get("response_nonce"));
    assert!(hub.confirms(&second).await);
}

#[tokio::test]
async fn an_update_url_passes_the_checks_of_a_return_url() {
    let (_hub, ada, site) = Hub::with_ada(&[]).await;
    site.serve(
        "/",
        XRDS_MEDIA_TYPE,
        XrdsDocument::default()
            .with_return_url(&format!("{}/back", site.url).parse().unwrap())
            .to_string(),
    );
    ada.ask(&subscribing(&site)).await.says(403, "/update is not among them");
}
