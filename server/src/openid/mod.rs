//! The OpenID endpoint, `/openid`.

pub mod consent;
mod direct;
mod flow;
mod translate;

use app::{
    pages::protocol,
    web::{Failure, Reply, Visit},
};
use axum::{
    Extension,
    body::{Body, to_bytes},
    http::{HeaderMap, Uri, header},
    response::{IntoResponse, Redirect, Response},
};
use hub::site::Site;
use openid2::{Indirect, Message, MessageError, provider::CheckId};

use self::flow::Flow;
use crate::limits::Limits;

/// Gitea and Forgejo read only the query, so a redirect is used for as long as servers take it.
const MAX_URL_BYTES: usize = 8000;

pub async fn get(visit: Visit, Extension(limits): Extension<Limits>, uri: Uri) -> Reply {
    let message =
        Message::from_form(uri.query().unwrap_or_default()).map_err(|error| unusable(&error))?;
    if message == Message::default() {
        return Ok(protocol::endpoint_page().into_response());
    }
    checkid(visit, limits, message, false).await
}

pub async fn post(
    visit: Visit,
    Extension(limits): Extension<Limits>,
    headers: HeaderMap,
    body: Body,
) -> Reply {
    let message = match read_post(&headers, body).await {
        Ok(message) => message,
        Err(problem) => return Ok(direct::error(&visit.hub, &problem)),
    };
    Ok(match message.get("mode") {
        Some("checkid_setup" | "checkid_immediate") => {
            return checkid(visit, limits, message, true).await;
        }
        Some("associate") => direct::associate(&visit, &limits, message).await,
        Some("check_authentication") => direct::check_authentication(&visit.hub, &message).await,
        Some(_) => direct::error(
            &visit.hub,
            "the field openid.mode names no request that a provider takes",
        ),
        None => direct::error(&visit.hub, "the field openid.mode is missing"),
    })
}

async fn read_post(headers: &HeaderMap, body: Body) -> Result<Message, String> {
    const FORM: &str = "application/x-www-form-urlencoded";
    let media_type =
        headers.get(header::CONTENT_TYPE).map(|value| value.to_str().unwrap_or_default());
    if media_type
        .and_then(|text| text.split(';').next())
        .is_some_and(|name| !name.trim().eq_ignore_ascii_case(FORM))
    {
        return Err(format!("the body must be {FORM}"));
    }
    let bytes = to_bytes(body, Message::MAX_BYTES).await.map_err(|_| MessageError::TooLarge);
    bytes.and_then(Message::from_form).map_err(|error| error.to_string())
}

async fn checkid(visit: Visit, limits: Limits, message: Message, posted: bool) -> Reply {
    let request = match CheckId::read(message) {
        Ok(request) => request,
        Err(bad) => {
            return visit
                .hub
                .provider
                .reject(&bad)
                .map(|error| send(&error))
                .ok_or_else(|| unusable(bad.reason()));
        }
    };
    let now = visit.hub.now();
    let flow = Flow::new(visit, limits, request, now, None);
    // A cross-site POST carries no Lax cookie, but the GET that it is redirected to does.
    if posted && flow.visit.browser.login.is_none() {
        let again = format!("/openid?{}", flow.checkid.message().to_form());
        let target = if again.len() <= MAX_URL_BYTES {
            again
        } else {
            flow.parked().await?.path().to_owned()
        };
        return Ok(Redirect::to(&target).into_response());
    }
    flow.proceed(None).await
}

/// Sends the browser on with a message.
fn send(message: &Indirect) -> Response {
    match message.url_within(MAX_URL_BYTES) {
        Some(url) => Redirect::to(url.as_str()).into_response(),
        None => protocol::form_page(message, &Site::stored(message.form_action().as_str()))
            .into_response(),
    }
}

fn unusable(reason: &MessageError) -> Failure {
    Failure::bad_request(format!(
        "The site's OpenID request is faulty: {reason}. Nothing was sent to the site."
    ))
}
