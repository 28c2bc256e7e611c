//! The OpenID endpoint, `/openid`.

mod direct;
mod front;

use app::{
    pages::protocol::{self, ASSERTION_URL_BYTES},
    web::{FORM, Failure, Reply, Visit, is_form},
};
use axum::{
    body::{Body, to_bytes},
    http::{HeaderMap, Uri, header},
    response::{IntoResponse, Response},
};
use hub::registry::group::MAX_GROUPS;
use locales::t;
use openid2::{Indirect, Message, MessageError, provider::CheckId};

pub use self::front::resume;
use crate::http::sign_in::Flow;

pub async fn get(visit: Visit, uri: Uri) -> Reply {
    let message =
        Message::from_form(uri.query().unwrap_or_default()).map_err(|error| unusable(&error))?;
    if message == Message::default() {
        return Ok(protocol::endpoint_page().into_response());
    }
    if matches!(message.get("mode"), Some("associate" | "check_authentication"))
        && message.get("return_to").is_none()
    {
        return Err(Failure::bad_request(t!("failure-needs-post")));
    }
    checkid(visit, message, false).await
}

pub async fn post(visit: Visit, headers: HeaderMap, body: Body) -> Reply {
    let from_browser = headers
        .get(header::ACCEPT)
        .is_some_and(|accept| accept.as_bytes().starts_with(b"text/html,application/xhtml+xml"));
    match read_post(&headers, body).await {
        Ok(message)
            if matches!(message.get("mode"), Some("checkid_setup" | "checkid_immediate")) =>
        {
            checkid(visit, message, true).await
        }
        Err(problem) if from_browser => Err(unusable(&problem)),
        request => Ok(direct::answer(&visit, request).await),
    }
}

/// Serves the endpoint as the hub's own fetcher sees it.
pub async fn post_direct(visit: Visit, headers: HeaderMap, body: Body) -> Response {
    direct::answer(&visit, read_post(&headers, body).await).await
}

async fn read_post(headers: &HeaderMap, body: Body) -> Result<Message, String> {
    if !is_form(headers) {
        return Err(format!("the body must be {FORM}"));
    }
    let bytes = to_bytes(body, Message::MAX_BYTES).await.map_err(|_| MessageError::TooLarge);
    bytes.and_then(Message::from_form).map_err(|error| error.to_string())
}

async fn checkid(visit: Visit, message: Message, posted: bool) -> Reply {
    // PostgreSQL cannot store a NUL, and no site needs it.
    if message.iter().any(|(_, value)| value.contains('\0')) {
        return Err(unusable(&"it holds a NUL character"));
    }
    let request = match CheckId::read(message) {
        Ok(request) => request,
        Err(bad) => {
            return visit
                .hub
                .registry
                .provider
                .reject(&bad)
                .map(|error| send(&error))
                .ok_or_else(|| unusable(bad.reason()));
        }
    };
    if request
        .extensions()
        .teams
        .as_ref()
        .is_some_and(|asked| asked.teams.len() as u64 > MAX_GROUPS)
    {
        return Err(unusable(&format!("it asks about more than {MAX_GROUPS} teams")));
    }
    let again = posted.then(|| format!("/openid?{}", request.message().to_form()));
    Flow::begin(visit, Box::new(request), again).await
}

/// Sends the browser on with a message.
fn send(message: &Indirect) -> Response {
    protocol::send(message, ASSERTION_URL_BYTES)
}

fn unusable(reason: &impl std::fmt::Display) -> Failure {
    Failure::bad_request(t!("failure-site-request", fault = reason.to_string()))
}
