use std::sync::Arc;

use tokio::task::JoinSet;

use crate::server::Hub;

pub const ASSOCIATE: &str = "openid.ns=http://specs.openid.net/auth/2.0&openid.mode=associate&openid.assoc_type=HMAC-SHA256\
    &openid.dh_consumer_public=BA==&openid.session_type=";

#[tokio::test(flavor = "multi_thread")]
async fn of_twenty_racing_confirmations_one_succeeds() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let assertion = ada.consent(&site.request(""), "persona=ada&decision=once").await;
    let hub = Arc::new(hub);
    let racers = (0..20)
        .map(|_| (hub.clone(), assertion.clone()))
        .map(|(hub, assertion)| async move { hub.confirms(&assertion).await });
    assert_eq!(
        racers.collect::<JoinSet<_>>().join_all().await.iter().filter(|valid| **valid).count(),
        1
    );
}

#[tokio::test]
async fn a_crash_loses_no_login_key_trust_or_confirmation() {
    let (mut hub, ada, site) = Hub::spawn(&[]).and_ada().await;
    let spent = ada.consent(&site.request(""), "persona=ada&decision=always").await;
    let unspent = ada.ask(&site.request("")).await.message();
    let association = ada.post_raw("/openid", format!("{ASSOCIATE}DH-SHA256")).await.key_values();
    let waiting = ada.ask(&site.request("sreg.required=email")).await;
    assert!(hub.confirms(&spent).await);

    let fetched = site.fetched();
    hub.restart();
    assert_eq!([hub.confirms(&spent).await, hub.confirms(&unspent).await], [false, true]);
    let handle = association.get("assoc_handle").unwrap();
    assert_eq!(
        ada.ask(&site.request(&format!("assoc_handle={handle}")))
            .await
            .message()
            .get("assoc_handle"),
        Some(handle)
    );
    assert!(ada.get(&waiting.path).await.is_consent());
    assert_eq!(site.fetched(), fetched);
}

#[tokio::test]
async fn associate_writes_nothing_and_goes_in_the_clear_only_under_https() {
    for (settings, status) in [(&[][..], 400), (&[("HUB_URL", "https://localhost")], 200)] {
        let hub = Hub::start(settings);
        let (stored, site) = (hub.stored(), hub.browser().with("x-forwarded-proto", "https"));
        assert_eq!(
            site.post_raw("/openid", format!("{ASSOCIATE}no-encryption")).await.status,
            status
        );
        site.post_raw("/openid", format!("{ASSOCIATE}DH-SHA256")).await.says(200, "enc_mac_key:");
        assert!(stored == hub.stored());
    }
}

#[tokio::test]
async fn dear_associations_are_limited_per_address_unless_that_is_off() {
    let dear = format!("{ASSOCIATE}DH-SHA256&openid.dh_modulus={}", "A".repeat(684));
    for (setting, last) in [("on", 429), ("off", 400)] {
        let hub = Hub::start(&[("HUB_RATE_LIMIT", setting)]);
        let mut statuses = Vec::new();
        for _ in 0..6 {
            let reply = hub.browser().post_raw("/openid", dear.clone()).await;
            assert!(reply.key_values().get("error").is_some());
            statuses.push(reply.status);
        }
        assert_eq!((statuses[0], statuses.iter().max()), (400, Some(&last)));
    }
}
