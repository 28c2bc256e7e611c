//! What the hub fetches before it answers: delegating pages and realms.

use openid2::discovery::{XRDS_MEDIA_TYPE, XrdsDocument};

use crate::{
    server::Hub,
    site::{IMMEDIATE, Site},
};

fn personal_page(site: &Site, path: &str, endpoint: &str, identity: &str) -> String {
    site.serve(
        path,
        "text/html",
        format!(
            "<link rel=openid2.provider href={endpoint}><link rel=openid2.local_id href={identity}>"
        ),
    )
}

fn publish_return_url(site: &Site, path: &str) {
    site.serve(
        "/",
        XRDS_MEDIA_TYPE,
        XrdsDocument::default()
            .with_return_url(&format!("{}{path}", site.url).parse().unwrap())
            .to_string(),
    );
}

#[tokio::test]
async fn a_claimed_identifier_is_asserted_only_if_it_delegates_to_that_persona_here() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    hub.member("bob").await;
    let (endpoint, identity) = (format!("{}/openid", hub.url), hub.id("ada"));
    let request = |claimed_id: &str, more: &str| {
        site.request(&format!("claimed_id={claimed_id}&identity={identity}&{more}"))
    };
    let mine = personal_page(&site, "/me", &endpoint, &identity);
    let assertion = ada.consent(&request(&mine, ""), "decision=always").await;
    assert_eq!(
        (assertion.get("claimed_id"), assertion.get("identity")),
        (Some(&*mine), Some(&*identity))
    );

    for (claimed_id, found) in [
        (hub.id("bob"), hub.id("bob")),
        (personal_page(&site, "/bob", &endpoint, &hub.id("bob")), hub.id("bob")),
        (
            personal_page(&site, "/other", &format!("{}/op", site.url), &identity),
            format!("{}/op", site.url),
        ),
        (format!("{}/", hub.url), "provider's address".into()),
        (format!("{}/missing", site.url), "404".into()),
        ("xri://=ada".into(), "HUB_XRI_PROXY".into()),
    ] {
        let page = ada.ask(&request(&claimed_id, "")).await;
        page.says(403, &found);
        let forced = ada.post(&page.elements("form")[0]["action"], &[("decision", "once")]).await;
        forced.says(403, &found);
        assert_eq!(ada.ask(&request(&claimed_id, IMMEDIATE)).await.mode(), "setup_needed");
    }
}

#[tokio::test]
async fn an_xri_delegates_through_the_proxy_with_or_without_its_scheme() {
    let proxy = Site::start().await;
    let (hub, ada, site) = Hub::with_ada(&[("HUB_XRI_PROXY", &proxy.url)]).await;
    let document = XrdsDocument::default()
        .with_identity(&format!("{}/openid", hub.url).parse().unwrap(), &hub.id("ada"), &[])
        .to_string();
    proxy.serve(
        "/=!1",
        XRDS_MEDIA_TYPE,
        document.replace(
            "<XRD>",
            "<XRD><ProviderID>xri://=</ProviderID><CanonicalID>=!1</CanonicalID>",
        ),
    );
    for xri in ["=!1", "xri://=!1"] {
        let request = site.request(&format!("claimed_id={xri}&identity={}", hub.id("ada")));
        assert_eq!(ada.consent(&request, "decision=once").await.get("claimed_id"), Some(xri));
    }
}

#[tokio::test]
async fn with_the_check_off_the_hubs_own_identifiers_are_still_checked() {
    let (hub, ada, site) = Hub::with_ada(&[("HUB_VERIFY_DELEGATION", "off")]).await;
    let request = |claimed_id: &str| {
        site.request(&format!("claimed_id={claimed_id}&identity={}", hub.id("ada")))
    };
    assert!(ada.ask(&request(&format!("{}/unreachable", site.url))).await.is_consent());
    ada.ask(&request(&hub.id("work"))).await.says(403, "Nothing was sent");
}

#[tokio::test]
async fn addresses_outside_the_allowed_ranges_are_never_contacted_and_the_hubs_own_needs_none() {
    let (hub, ada, site) = Hub::with_ada(&[("HUB_FETCH_ALLOW", "none")]).await;
    let request = |claimed_id: &str| {
        site.request(&format!("claimed_id={claimed_id}&identity={}", hub.id("ada")))
    };
    ada.ask(&request(&format!("{}/me", site.url))).await.says(403, "HUB_FETCH_ALLOW");
    ada.ask(&request(&format!("{}/u/ADA/", hub.url))).await.says(200, "Unverified site");
    assert!(site.fetched().is_empty());
}

#[tokio::test]
async fn a_realm_is_looked_up_once_and_only_for_a_member() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    publish_return_url(&site, "/back");
    hub.browser().ask(&site.request("")).await.says(200, "Log in");
    assert!(site.fetched().is_empty());

    ada.ask(&site.request("")).await.says(200, "Verified return address");
    ada.consent(&site.request(""), "persona=ada&decision=always").await;
    assert_eq!(ada.ask(&site.request("")).await.mode(), "id_res");
    assert_eq!(site.fetched(), ["/"]);

    let unlisted = format!("return_to={}/redirector", site.url);
    ada.ask(&site.request(&unlisted)).await.says(403, "is not among them");
    assert_eq!(
        ada.ask(&site.request(&format!("{unlisted}&{IMMEDIATE}"))).await.mode(),
        "setup_needed"
    );
}

#[tokio::test]
async fn a_realm_that_stalls_is_unverified_after_three_seconds() {
    let (_hub, ada, site) = Hub::with_ada(&[]).await;
    let silent = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}/", silent.local_addr().unwrap());
    let start = tokio::time::Instant::now();
    ada.ask(&site.request(&format!("realm={url}&return_to={url}")))
        .await
        .says(200, "Unverified site");
    assert!(start.elapsed().as_secs() < 8);
}
