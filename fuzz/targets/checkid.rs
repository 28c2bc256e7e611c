//! A request in key-value form, through the provider's answers and back to a site.

#![no_main]

use fuzz::{
    scale::check_at_limit,
    world::{ADA, at_once, environment, provider, site},
};
use libfuzzer_sys::fuzz_target;
use openid2::{
    Indirect, Message, Version,
    consumer::Callback,
    extension::{Responses, ax, pape, sreg, teams},
    provider::{CheckId, Identity, Provider, Subject},
};

/// Up to this size, a request's answer is sure to be within the limits of a message.
const SMALL: usize = 2000;

fuzz_target!(|input: &[u8]| {
    let Ok(message) = Message::from_key_value(input) else { return };
    check(message, input.len() <= SMALL);
    check_at_limit(input, Message::MAX_BYTES, |input| {
        if let Ok(message) = Message::from_key_value(input) {
            check(message, false);
        }
    });
});

fn check(message: Message, small: bool) {
    let provider = provider();
    let request = match CheckId::read(message) {
        Ok(request) => request,
        Err(bad) => {
            let error = provider.reject(&bad);
            return assert!(error.is_none_or(|error| error.message().get("mode") == Some("error")));
        }
    };
    let denial = provider.deny(&request);
    assert!(request.realm().matches(denial.form_action()));
    assert_eq!(denial.message().get("sig"), None);

    for request in request.for_update().into_iter().chain([request]) {
        let responses = responses(&request);
        let answer = provider.approve(&request, &Identity::new(ADA), &responses);
        assert_eq!(answer.url_within(usize::MAX).unwrap(), answer.url().as_str());
        assert!(request.realm().matches(&answer.url()), "the answer leaves the realm");
        if answer.message().get("mode") == Some("id_res") {
            check_signature(answer.message());
            check_at_site(&request, &answer, &responses);
        } else {
            assert!(!small, "{answer:?}");
        }
    }
}

/// Answers every extension, asked for or not, so that their aliases may collide with the request's.
fn responses(request: &CheckId) -> Responses {
    let asked = request.extensions();
    let mut session = pape::Response::default();
    session.policies = vec![pape::MULTI_FACTOR.to_owned()];
    session.auth_time = Some(environment().now());

    let mut responses = Responses::default();
    responses.sreg = Some(sreg::Response::default().with(sreg::Field::Fullname, " Zoë: a&b=c "));
    responses.ax = Some(match &asked.ax {
        Some(ax::Request::Fetch(fetch)) => ax::Response::Fetched(
            fetch.answer_all(|wanted| vec![wanted.type_uri.clone(); wanted.type_uri.len() % 3]),
        ),
        Some(ax::Request::Store(attributes)) => ax::Response::Fetched(
            (attributes.iter()).fold(Default::default(), |all, (type_uri, values)| {
                all.with(type_uri, values.to_vec())
            }),
        ),
        _ => ax::Response::Stored,
    });
    responses.pape = Some(session);
    responses.teams = Some(teams::Response::new(asked.teams.iter().flat_map(|asked| &asked.teams)));
    responses
}

/// Every field is signed, a changed one is noticed, and the real assertion is confirmed once.
fn check_signature(assertion: &Message) {
    let keys = assertion.iter().map(|(key, _)| key);
    let signed: Vec<&str> = assertion.get("signed").unwrap().split(',').collect();
    let unsigned = keys.filter(|key| !signed.contains(key));
    assert!(unsigned.filter(|&key| key != "invalidate_handle").eq(["signed", "sig"]));

    let provider = provider();
    let mut forged = assertion.clone();
    forged.set(signed.last().unwrap(), "forged").unwrap();
    assert!(!confirms(&provider, &forged));
    assert!(confirms(&provider, assertion));
    assert!(!confirms(&provider, assertion));
}

fn confirms(provider: &Provider, assertion: &Message) -> bool {
    let reply = at_once(provider.check_authentication(assertion)).unwrap();
    Message::from_key_value(reply.body()).unwrap().get("is_valid") == Some("true")
}

/// The site that asked accepts the assertion, and reads just what the provider meant.
fn check_at_site(request: &CheckId, answer: &Indirect, responses: &Responses) {
    let return_to = request.return_to();
    // With no pending login, a site takes only a 2.0 assertion about somebody, and no login's token.
    if request.version() != Version::V2_0
        || *request.subject() == Subject::Nobody
        || return_to.query_pairs().any(|(name, _)| name == "rp_token")
        || return_to.query_pairs().count() > Message::MAX_FIELDS
    {
        return;
    }
    let site = site(request.realm().clone(), return_to.clone(), |request| {
        at_once(provider().check_authentication(&request)).unwrap().body().into()
    });
    let (query, body) = (return_to.query().unwrap_or(""), answer.message().to_form());
    let callback = Callback::read(&format!("?{query}"), Some(body.as_bytes()));
    let verified = at_once(site.verify_unsolicited(&callback.unwrap())).unwrap();
    assert_eq!(verified.unconfirmed().claimed_id(), ADA);
    assert_eq!(verified.unconfirmed().extensions(), responses);
}
