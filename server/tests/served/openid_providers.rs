//! The hub as an OpenID 2.0 site, at providers with the habits of Ubuntu One and Steam.

use openid2::Message;

use crate::{
    client::{Client, Reply},
    server::Hub,
    site::Site,
};

/// Publishes a provider that makes no associations, and returns the identifier of its one person.
fn provide(provider: &Site) -> String {
    let refusal = "ns:http://specs.openid.net/auth/2.0\nerror_code:unsupported-type\nerror:no\n";
    let endpoint = provider.serve("/login", "text/plain", refusal);
    provider.serve("/id/7656", "text/html", format!("<link rel=openid2.provider href={endpoint}>"))
}

async fn begin(ada: &Client, identifier: &str) -> Reply {
    ada.post("/identities", &[("openid_identifier", identifier)]).await
}

#[tokio::test]
async fn the_nickname_and_email_are_asked_for_as_required() {
    let (_hub, ada, provider) = Hub::with_ada(&[]).await;
    let request = begin(&ada, &provide(&provider)).await.message();
    assert_eq!(request.get("sreg.required"), Some("nickname,email"));
    assert!(!request.get("sreg.optional").unwrap().contains("email"));
    let required: Vec<&str> = (request.get("ax.required").unwrap().split(','))
        .map(|alias| request.get(&format!("ax.type.{alias}")).unwrap())
        .collect();
    for uri in ["http://axschema.org/contact/email", "http://axschema.org/namePerson/friendly"] {
        assert!(required.contains(&uri), "{required:?}");
    }
    assert!(!required.contains(&"http://axschema.org/namePerson/first"));
}

#[tokio::test]
async fn a_provider_that_limits_its_rate_is_to_be_tried_again_in_some_minutes() {
    let (hub, ada, provider) = Hub::spawn(&[]).and_ada().await;
    for status in [403, 429] {
        let identifier = provide(&provider);
        let request = begin(&ada, &identifier).await.message();
        let return_to = request.get("return_to").unwrap();
        let now = jiff::Timestamp::try_from(openid2::Environment::default().now()).unwrap();
        let mut assertion = Message::default();
        for (key, value) in [
            ("ns", "http://specs.openid.net/auth/2.0"),
            ("mode", "id_res"),
            ("op_endpoint", &format!("{}/login", provider.url)),
            ("claimed_id", &identifier),
            ("identity", &identifier),
            ("return_to", return_to),
            ("response_nonce", &format!("{now:.0}{status}")),
            ("assoc_handle", "1234567890"),
            ("signed", "op_endpoint,claimed_id,identity,return_to,response_nonce,assoc_handle"),
            ("sig", "AAAA"),
        ] {
            assertion.set(key, value).unwrap();
        }
        provider.fail("/login", status);
        let back = format!("{}&{}", hub.path(return_to), assertion.to_form());
        ada.get(&back).await.says(400, "try again in some minutes");
        assert!(hub.log().contains(&format!("/login answered with HTTP status {status}")));

        provider.fail("/id/7656", status);
        begin(&ada, &identifier).await.says(400, "try again in some minutes");
        assert!(hub.log().contains(&format!("127.0.0.1 got HTTP status {status}")));
    }
    assert!(!hub.log().contains("/id/7656"));
}
