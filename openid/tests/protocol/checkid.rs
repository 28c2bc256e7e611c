use openid2::{
    Message,
    extension::Responses,
    provider::{CheckId, Identity, Subject},
};

use crate::fixture::*;

fn keys(message: &Message) -> Vec<&str> {
    message.iter().map(|(key, _)| key).collect()
}

#[test]
fn a_2_0_assertion_signs_all_that_it_says() {
    let assertion = Op::new().approve(checkid(&[]));
    let signed = "ns,mode,op_endpoint,response_nonce,claimed_id,identity,return_to,assoc_handle";
    assert_eq!(keys(&assertion).join(","), format!("{signed},signed,sig"));
    for (key, value) in [
        ("signed", signed),
        ("op_endpoint", ENDPOINT),
        ("claimed_id", ADA),
        ("return_to", RETURN_TO),
    ] {
        assert_eq!(assertion.get(key), Some(value));
    }
    let nonce = assertion.get("response_nonce").unwrap();
    assert!(nonce.starts_with("2026-01-01T00:00:00Z") && nonce.len() == 52, "{nonce}");
    assert_ne!(Op::new().approve(checkid(&[])).get("response_nonce"), Some(nonce));
}

#[test]
fn a_1_1_assertion_has_no_2_0_fields() {
    for ns in ["-", "http://openid.net/signon/1.1", "http://openid.net/signon/1.0"] {
        let assertion = Op::new().approve(checkid_1_1(&[("ns", ns)]));
        assert_eq!(
            keys(&assertion),
            ["mode", "identity", "return_to", "assoc_handle", "signed", "sig"]
        );
    }
}

#[test]
fn a_request_about_nobody_gets_no_identifier() {
    let request = checkid(&[("claimed_id", "-"), ("identity", "-")]);
    assert_eq!(CheckId::read(request.clone()).unwrap().subject(), &Subject::Nobody);
    let assertion = Op::new().approve(request);
    assert_eq!(
        (assertion.get("mode"), assertion.get("claimed_id"), assertion.get("identity")),
        (Some("id_res"), None, None)
    );
}

#[test]
fn the_realm_defaults_to_return_to_whose_query_and_fragment_survive() {
    let request = CheckId::read(checkid(&[
        ("realm", "-"),
        ("return_to", "https://site.example/b?x=%7e#top"),
    ]))
    .unwrap();
    assert_eq!(request.realm().to_string(), "https://site.example/b");
    let url = Op::new().provider.deny(&request).url();
    assert!(
        url.as_str().starts_with("https://site.example/b?x=%7e&openid.ns=")
            && url.as_str().ends_with("=cancel#top"),
        "{url}"
    );
}

#[test]
fn a_denial_fits_the_mode_and_version() {
    let deny =
        |request| Op::new().provider.deny(&CheckId::read(request).unwrap()).message().clone();
    let immediate = [("mode", "checkid_immediate")];
    assert_eq!(deny(checkid(&[])), message(&[("ns", NS2), ("mode", "cancel")]));
    assert_eq!(deny(checkid(&immediate)), message(&[("ns", NS2), ("mode", "setup_needed")]));
    assert_eq!(deny(checkid_1_1(&[])), message(&[("mode", "cancel")]));
    let setup_url = format!("{ENDPOINT}?{}", checkid_1_1(&[]).to_form());
    assert_eq!(
        deny(checkid_1_1(&immediate)),
        message(&[("mode", "id_res"), ("user_setup_url", &setup_url)])
    );
}

#[test]
fn a_bad_request_goes_back_only_to_a_return_to_within_a_sound_realm() {
    for (field, value, cause, goes_back) in [
        ("mode", "checkid", "openid.mode", true),
        ("identity", "-", "openid.identity is missing", true),
        ("claimed_id", "-", "openid.claimed_id is missing", true),
        ("identity", ADA, "identifier_select", true),
        ("identity", &"a".repeat(2048), "longer than 2047", true),
        ("assoc_handle", "a b", "openid.assoc_handle", true),
        ("ns", "urn:other", "openid.ns", false),
        ("return_to", "-", "openid.return_to is missing", false),
        ("return_to", "javascript:alert(1)", "http://", false),
        ("return_to", "https://other.example/", "outside the realm", false),
        ("return_to", "https://site.example@other.example/", "user name", false),
        ("realm", "https://*.example/", "too broad", false),
        ("realm", "https://site.example/#a", "fragment", false),
    ] {
        let bad = CheckId::read(checkid(&[(field, value)])).unwrap_err();
        assert!(bad.to_string().contains(cause), "{bad}");
        let sent =
            Op::new().provider.with_contact("us").reject(&bad).map(|reply| reply.message().clone());
        let error = message(&[
            ("ns", NS2),
            ("mode", "error"),
            ("error", &bad.to_string()),
            ("contact", "us"),
        ]);
        assert_eq!(sent, goes_back.then_some(error), "{field} {value}");
    }
}

#[test]
fn only_2_0_falls_back_to_a_form() {
    let approve = |request| {
        Op::new().provider.approve(
            &CheckId::read(request).unwrap(),
            &Identity::new(ADA),
            &Responses::default(),
        )
    };
    let answer = approve(checkid(&[]));
    let length = answer.url().as_str().len();
    assert!(answer.url_within(length).is_some() && answer.url_within(length - 1).is_none());
    assert!(answer.form_fields().contains(&("openid.return_to".into(), RETURN_TO.into())));
    assert!(approve(checkid_1_1(&[])).url_within(10).is_some());
}
