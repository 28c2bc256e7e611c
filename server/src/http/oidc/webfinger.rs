//! WebFinger (RFC 7033), by which an app finds the issuer from an email address (Discovery §2).

use axum::{
    extract::{RawQuery, State},
    http::{StatusCode, header},
    response::{IntoResponse, Response},
};
use hub::{Hub, base::read_form};
use openid2::Url;
use serde_json::json;

const ISSUER: &str = "http://openid.net/specs/connect/1.0/issuer";
const MAX_RESOURCE_BYTES: usize = 2047;

/// Answers alike for every name, so that nobody learns who is a member.
pub(super) async fn answer(State(hub): State<Hub>, RawQuery(query): RawQuery) -> Response {
    // This query is not a form, so a plus sign stands for itself.
    let query = query.unwrap_or_default().replace('+', "%2B");
    let pairs = read_form(query.as_bytes(), |_| true).unwrap_or_default();
    let values = |wanted: &str| -> Vec<&str> {
        pairs.iter().filter(|(name, _)| name == wanted).map(|(_, value)| value.as_str()).collect()
    };
    let subject = match values("resource")[..] {
        [resource] if is_resource(resource) => resource,
        _ => {
            let problem = "resource must be given once, as a URI such as acct:name@example.org\n";
            return (StatusCode::BAD_REQUEST, problem).into_response();
        }
    };
    let relations = values("rel");
    let link = (relations.is_empty() || relations.contains(&ISSUER))
        .then(|| json!({ "rel": ISSUER, "href": hub.settings.url.to_string() }));
    let document = json!({ "subject": subject, "links": Vec::from_iter(link) });
    ([(header::CONTENT_TYPE, "application/jrd+json")], document.to_string()).into_response()
}

fn is_resource(text: &str) -> bool {
    let is_whole = |url: Url| match url.path().rsplit_once('@') {
        _ if url.scheme() != "acct" => true,
        Some((name, host)) => !name.is_empty() && !host.is_empty(),
        None => false,
    };
    text.len() <= MAX_RESOURCE_BYTES
        && !text.contains(|c: char| c.is_whitespace() || c.is_control())
        && text.parse().is_ok_and(is_whole)
}
