use std::time::{Duration, UNIX_EPOCH};

use openid2::{
    Message,
    extension::{Responses, ax, pape, sreg},
    provider::CheckId,
};

use crate::fixture::*;

/// The extension fields of an assertion, after checking that each is signed.
fn answered(request: Message, responses: &Responses) -> Vec<String> {
    let assertion = Op::new().answer(request, responses);
    let signed: Vec<&str> = assertion.get("signed").unwrap().split(',').collect();
    let fields = assertion.iter().filter(|(key, _)| key.contains('.'));
    fields
        .inspect(|(key, _)| assert!(signed.contains(key), "{key}"))
        .map(|(key, value)| format!("{key}={value}"))
        .collect()
}

fn fetch_request(fields: &[(&str, &str)]) -> Message {
    let base = [
        ("ns.e", ax::NAMESPACE),
        ("e.mode", "fetch_request"),
        ("e.required", "a"),
        ("e.type.a", "urn:a"),
    ];
    with(checkid(&base), fields)
}

fn fetched(request: &Message, values: &[&str]) -> Responses {
    let Some(ax::Request::Fetch(fetch)) =
        CheckId::read(request.clone()).unwrap().extensions().ax.clone()
    else {
        panic!()
    };
    let mut responses = Responses::default();
    responses.ax = Some(ax::Response::Fetched(
        fetch.answer(|_| values.iter().map(|value| value.to_string()).collect()),
    ));
    responses
}

#[test]
fn sreg_is_answered_as_it_was_asked() {
    let mut responses = Responses::default();
    responses.sreg = Some(sreg::Response::default().with(sreg::Field::Email, "a@b.example"));
    for (request, expected) in [
        (
            checkid(&[("ns.x", sreg::NAMESPACE_1_0), ("x.optional", "email")]),
            &["ns.x=http://openid.net/sreg/1.0", "x.email=a@b.example"][..],
        ),
        (
            checkid(&[("sreg.optional", "email")]),
            &["ns.sreg=http://openid.net/extensions/sreg/1.1", "sreg.email=a@b.example"],
        ),
        (checkid_1_1(&[("sreg.optional", "email")]), &["sreg.email=a@b.example"]),
    ] {
        assert_eq!(
            CheckId::read(request.clone()).unwrap().extensions().sreg.as_ref().unwrap().optional,
            [sreg::Field::Email]
        );
        assert_eq!(answered(request.clone(), &responses), expected);
        let mut empty = Responses::default();
        empty.sreg = Some(sreg::Response::default());
        assert!(answered(request, &empty).is_empty());
    }
}

#[test]
fn sreg_lists_are_read_leniently() {
    let request = checkid(&[
        ("sreg.required", "email, shoe,email,"),
        ("sreg.optional", "dob,email"),
        ("sreg.policy_url", "javascript:a"),
    ]);
    let asked = CheckId::read(request).unwrap().extensions().sreg.clone().unwrap();
    assert_eq!(
        asked.fields().collect::<Vec<_>>(),
        [(sreg::Field::Email, true), (sreg::Field::Dob, false)]
    );
    assert_eq!(asked.policy_url, None);
}

#[test]
fn an_unknown_extension_is_ignored_even_under_a_known_alias() {
    let request = checkid(&[
        ("ns.sreg", "urn:other"),
        ("sreg.required", "email"),
        ("ns.p", pape::NAMESPACE),
        ("pp.max_auth_age", "x"),
    ]);
    assert_eq!(CheckId::read(request).unwrap().extensions(), &Default::default());
}

#[test]
fn ax_values_take_the_form_and_count_that_were_asked() {
    for (count, values, expected) in [
        ("-", &["x", "y"][..], &["e.type.a=urn:a", "e.value.a=x"][..]),
        ("1", &["x", "y"], &["e.type.a=urn:a", "e.count.a=1", "e.value.a.1=x"]),
        ("5", &["x", "y"], &["e.type.a=urn:a", "e.count.a=2", "e.value.a.1=x", "e.value.a.2=y"]),
        (
            "unlimited",
            &["x", "y"],
            &["e.type.a=urn:a", "e.count.a=2", "e.value.a.1=x", "e.value.a.2=y"],
        ),
        ("2", &[], &[]),
    ] {
        let request = fetch_request(&[("e.count.a", count)]);
        let fields = answered(request.clone(), &fetched(&request, values));
        assert_eq!(fields[..2], ["ns.e=http://openid.net/srv/ax/1.0", "e.mode=fetch_response"]);
        assert_eq!(fields[2..], *expected, "{count}");
    }
}

#[test]
fn malformed_extensions_are_errors_that_name_the_field() {
    for (fields, cause) in [
        (&[("e.mode", "fetch")][..], "e.mode"),
        (&[("e.type.a", "-")], "e.type.a is missing"),
        (&[("e.count.a", "0")], "e.count.a"),
        (&[("e.count.a", "-1")], "e.count.a"),
        (&[("e.required", "a.b"), ("e.type.a.b", "urn:a")], "period"),
        (&[("e.update_url", "https://other.example/")], "outside the realm"),
        (&[("e.mode", "store_request"), ("e.count.a", "4000000000")], "more values than there are"),
        (&[("ns.f", ax::NAMESPACE)], "second alias"),
        (&[("ns.mode", "urn:x")], "ns.mode"),
        (&[("ns.a.b", "urn:x")], "ns.a.b"),
        (&[("ns.a,b", "urn:x")], "ns.a,b"),
        (&[("pape.max_auth_age", "-5")], "pape.max_auth_age"),
    ] {
        let error = CheckId::read(fetch_request(fields)).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn an_answer_that_could_not_be_confirmed_becomes_an_error() {
    let request = fetch_request(&[("e.count.a", "unlimited")]);
    for values in [vec!["x"; 950], vec![&*"x".repeat(130_000)], vec!["x\nidentity:other"]] {
        assert_eq!(
            Op::new().answer(request.clone(), &fetched(&request, &values)).get("mode"),
            Some("error")
        );
    }
}

#[test]
fn pape_reports_policies_and_time() {
    let request = checkid(&[
        ("ns.p", pape::NAMESPACE),
        ("p.max_auth_age", "0"),
        ("p.preferred_auth_policies", ""),
    ]);
    assert_eq!(
        CheckId::read(request.clone()).unwrap().extensions().pape.as_ref().unwrap().max_auth_age,
        Some(Duration::ZERO)
    );
    let mut responses = Responses::default();
    responses.pape.get_or_insert_default().auth_time =
        Some(UNIX_EPOCH + Duration::from_millis(86_400_999));
    assert_eq!(
        answered(request.clone(), &responses)[1..],
        [
            "p.auth_policies=http://schemas.openid.net/pape/policies/2007/06/none",
            "p.auth_time=1970-01-02T00:00:00Z"
        ]
    );
    responses.pape.get_or_insert_default().policies.push(pape::MULTI_FACTOR_PHYSICAL.into());
    assert_eq!(
        answered(request, &responses)[1],
        format!("p.auth_policies={} {}", pape::MULTI_FACTOR_PHYSICAL, pape::MULTI_FACTOR)
    );
}
