//! Requests to upstream providers, and the routes that receive their responses.

use axum::{
    body::Body,
    http::Uri,
    response::{IntoResponse, Redirect, Response},
};
use hub::{
    Hub,
    base::{Browser, Token},
    protocol::oauth::Params,
    upstream::{UpstreamOutcome, UpstreamPurpose, UpstreamRequest, UpstreamResponse},
};
use leptos::prelude::*;
use locales::t;
use openid2::{Message, consumer::Callback};

use crate::{
    components::text::Verbatim,
    pages::protocol::{self, REQUEST_URL_BYTES},
    web::{self, Failure, Next, Page, Query, Reply, Segment, Visit, form, read_body, with_query},
};

const POSTED: &str = "posted";

form! {
    /// The token under which a posted response waits. The last one counts.
    pub struct ReturnQuery {
        posted: Vec<String>,
    }
}

/// Sends the browser to the upstream provider that `typed` names.
pub async fn begin(
    hub: &Hub,
    browser: &Browser,
    typed: &str,
    purpose: UpstreamPurpose,
    next: &Next,
) -> Reply {
    let (request, token) = hub.upstream.begin_request(typed, purpose, next.path(), browser).await?;
    let onward = match request {
        UpstreamRequest::OpenId(message) => protocol::send(&message, REQUEST_URL_BYTES),
        UpstreamRequest::Connect(url) => Redirect::to(url.as_str()).into_response(),
    };
    Ok((web::bind_flow(hub, &token), onward).into_response())
}

/// Stores a posted OpenID 2.0 response, and redirects to the same URL. A cross-site POST carries no
/// `Lax` cookie, but the GET that follows does.
pub async fn bounce(visit: Visit, uri: Uri, body: Body) -> Reply {
    let message = Message::from_form(read_body(body).await?).map_err(unreadable)?;
    message.get("mode").ok_or_else(|| unreadable("the field openid.mode is missing"))?;
    come_again(&visit, &uri, message.to_form()).await
}

/// Does the same as [`bounce`] for an OIDC issuer that responds by `form_post`.
pub async fn bounce_connect(visit: Visit, uri: Uri, body: Body) -> Reply {
    let params = read_params(&read_body(body).await?)?;
    params.require("state").map_err(|fault| unreadable(fault.description))?;
    come_again(&visit, &uri, params.encode()).await
}

async fn come_again(visit: &Visit, uri: &Uri, message: String) -> Reply {
    let token = visit.hub.upstream.keep_posted(message, &visit.browser).await?;
    let here = uri.path_and_query().map_or(uri.path(), |here| here.as_str());
    Ok(Redirect::to(&with_query(here, POSTED, token.reveal())).into_response())
}

/// Returns the body that [`bounce`] stored, if this GET follows a POST.
pub async fn posted(hub: &Hub, query: &ReturnQuery) -> Result<Option<String>, Failure> {
    match query.posted.last().and_then(|token| Token::parse(token)) {
        Some(token) => Ok(Some(hub.upstream.posted(&token).await?)),
        None => Ok(None),
    }
}

pub async fn arrive(
    Visit { hub, browser, .. }: Visit,
    uri: Uri,
    Query(query): Query<ReturnQuery>,
) -> Reply {
    let body = posted(&hub, &query).await?;
    let callback =
        Callback::read(uri.query().unwrap_or_default(), body.as_deref().map(str::as_bytes))
            .map_err(unreadable)?;
    let Some(token) = callback.token() else {
        return Ok(
            confirmation(hub.upstream.read_unsolicited(&callback, &browser).await?).into_response()
        );
    };
    finish(&hub, &browser, token, UpstreamResponse::OpenId(&callback)).await
}

pub async fn arrive_by_connect(
    Visit { hub, browser, .. }: Visit,
    Segment(issuer): Segment,
    uri: Uri,
    Query(query): Query<ReturnQuery>,
) -> Reply {
    let body = posted(&hub, &query).await?;
    let params = read_params(body.as_deref().or(uri.query()).unwrap_or_default().as_bytes())?;
    let state = params.require("state").map_err(|fault| unreadable(fault.description))?;
    finish(&hub, &browser, state, UpstreamResponse::Connect { issuer: &issuer, params: &params })
        .await
}

async fn finish(hub: &Hub, browser: &Browser, token: &str, answer: UpstreamResponse<'_>) -> Reply {
    let attempt = hub.upstream.attempt(token, browser).await?;
    let next = Next::new(Some(attempt.next()));
    Ok(match hub.upstream.finish_request(&attempt, answer, browser).await {
        Ok(UpstreamOutcome::LoggedIn(new)) => web::log_in(hub, &new, &next).await,
        Ok(UpstreamOutcome::Linked(id)) => {
            Redirect::to(&format!("/identities/{id}?done=linked")).into_response()
        }
        Err(error) if attempt.is_link() => {
            failed(error.into(), t!("upstream-not-linked"), "/identities".to_owned())
        }
        Err(error) => failed(error.into(), t!("upstream-not-logged-in"), next.after("/login")),
    })
}

fn failed(failure: Failure, title: String, back: String) -> Response {
    let message = failure.message.clone();
    failure.respond(Page::alone(title.clone(), move || {
        view! {
            <h1>{title}</h1>
            <p class="notice bad" role="alert">{message}</p>
            <a class="button" href=back>{t!("upstream-back")}</a>
        }
    }))
}

/// Returns the page for an unsolicited assertion. Anyone can send a browser here with their own
/// assertion, so the page only offers to begin a real login.
fn confirmation(identifier: String) -> Page {
    Page::alone(t!("upstream-unasked-title"), move || {
        let shown = identifier.clone();
        view! {
            <h1>{t!("upstream-unasked-title")}</h1>
            <p class="openid"><strong><Verbatim text=shown /></strong></p>
            <p class="muted">{t!("upstream-unasked")}</p>
            <form method="post" action="/login" class="decisions">
                <button class="button primary" name="openid_identifier" value=identifier>{t!("log-in")}</button>
                <a class="button" href="/">{t!("cancel")}</a>
            </form>
        }
    })
}

fn read_params(encoded: &[u8]) -> Result<Params, Failure> {
    Params::parse(encoded).map_err(|fault| unreadable(fault.description))
}

fn unreadable(error: impl std::fmt::Display) -> Failure {
    Failure::bad_request(t!("upstream-unreadable", fault = error.to_string()))
}
