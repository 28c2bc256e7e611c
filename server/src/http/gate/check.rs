//! The two endpoints at which a proxy asks about a request.
//!
//! Each reads one family of headers and never the other, because a proxy sets its own family and passes on
//! whatever the visitor sent of the rest. Neither reads the query, which Caddy takes from the visitor too.

use app::web::Segment;
use axum::{
    extract::State,
    http::{HeaderMap, HeaderName, HeaderValue, StatusCode, header},
    response::{IntoResponse, Response},
};
use hub::{
    Error, Hub,
    protocol::gate::{Forwarded, IdentityHeaders, Verdict},
};

use super::cookies::GateCookie;

/// Answers nginx's `auth_request`, which takes only a success, 401 or 403.
pub(super) async fn auth_request(
    State(hub): State<Hub>,
    Segment(id): Segment,
    headers: HeaderMap,
) -> Response {
    let url = only(&headers, "x-original-url").unwrap_or_default();
    answer(&hub, &id, &headers, url, StatusCode::UNAUTHORIZED).await
}

/// Answers Caddy and Traefik, which pass a refusal on to the visitor.
pub(super) async fn forward_auth(
    State(hub): State<Hub>,
    Segment(id): Segment,
    headers: HeaderMap,
) -> Response {
    let [scheme, host, path, method] =
        ["x-forwarded-proto", "x-forwarded-host", "x-forwarded-uri", "x-forwarded-method"]
            .map(|name| only(&headers, name).unwrap_or_default());
    // Traefik names the scheme of a WebSocket as such.
    let scheme: &[u8] = match scheme {
        b"ws" => b"http",
        b"wss" => b"https",
        other => other,
    };
    let is_whole = path.starts_with(b"/") && !scheme.contains(&b'/') && !host.contains(&b'/');
    let url = if is_whole { [scheme, b"://", host, path].concat() } else { Vec::new() };
    let redirect = match method {
        b"GET" | b"HEAD" | b"OPTIONS" => StatusCode::FOUND,
        _ => StatusCode::SEE_OTHER,
    };
    answer(&hub, &id, &headers, &url, redirect).await
}

/// `redirect` is the status with which a browser is sent to sign in.
async fn answer(
    hub: &Hub,
    app_id: &str,
    headers: &HeaderMap,
    url: &[u8],
    redirect: StatusCode,
) -> Response {
    if headers.keys().any(|name| IdentityHeaders::is_look_alike(name.as_str())) {
        return refusal("The request has a header that could pass for the hub's own.");
    }
    let is_https = url.get(..6).is_some_and(|scheme| scheme.eq_ignore_ascii_case(b"https:"));
    let cookie = GateCookie::Pass.read(headers, app_id, is_https);
    match hub.gate.check(Forwarded { app_id, url, cookie }).await {
        Ok(Verdict::Allow(identity)) => allowance(identity).map_or_else(
            || refusal("A value cannot be sent as a header."),
            IntoResponse::into_response,
        ),
        Ok(Verdict::SignIn(start)) if wants_a_page(headers) => {
            (redirect, [(header::LOCATION, start)]).into_response()
        }
        Ok(Verdict::SignIn(_)) => StatusCode::UNAUTHORIZED.into_response(),
        Err(Error::NotFound(_) | Error::Forbidden(_)) => {
            refusal("The hub has no gate for this app at this address.")
        }
        Err(error) => {
            tracing::error!(%error, "the gate could not check a request");
            refusal("The hub could not check this request. Try again.")
        }
    }
}

fn allowance(IdentityHeaders(values): IdentityHeaders) -> Option<HeaderMap> {
    let pair = |(name, value): (&str, String)| {
        Some((HeaderName::try_from(name).ok()?, HeaderValue::from_bytes(value.as_bytes()).ok()?))
    };
    IdentityHeaders::NAMES.into_iter().zip(values).map(pair).collect()
}

fn refusal(why: &str) -> Response {
    (StatusCode::FORBIDDEN, format!("{why}\n")).into_response()
}

/// Returns a header's value, unless it is missing or repeated.
fn only<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a [u8]> {
    let mut values = headers.get_all(name).iter();
    values.next().filter(|_| values.next().is_none()).map(HeaderValue::as_bytes)
}

/// Returns whether the visitor could be shown the login page. A script's call or a picture cannot.
fn wants_a_page(headers: &HeaderMap) -> bool {
    let text = |name: &str| headers.get(name).map(|value| value.to_str().unwrap_or_default());
    let takes_html = |accept: &str| ["text/html", "*/*"].iter().any(|kind| accept.contains(kind));
    text("accept").is_none_or(takes_html)
        && text("sec-fetch-dest")
            .is_none_or(|place| matches!(place, "document" | "iframe" | "frame"))
}
