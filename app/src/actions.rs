//! Server functions, which carry out the actions that a member takes with one button.
//!
//! A form that may have to be shown again with its mistakes posts to its own page instead.

use axum::{
    body::Body,
    extract::Request,
    http::{HeaderValue, StatusCode, header},
    response::IntoResponse,
};
use hub::base::{Choice, Site};
use leptos::{prelude::*, server_fn::error::FromServerFnError};
use leptos_axum::{ResponseOptions, handle_server_fns_with_context};
use locales::t;

use crate::{
    pages::personas::erasure,
    web::{Failure, Member, Pairs, Reply, read_body},
};

#[server(endpoint = "make-default")]
pub async fn make_default(handle: String) -> Result<(), ServerFnError> {
    let Member { hub, account, .. } = caller()?;
    finish(hub.personas.make_default(&account.id, &handle).await, "/personas?done=default")
}

/// Retires a persona, and leads to its requests for erasure if any site has heard of it.
#[server(endpoint = "delete-persona")]
pub async fn delete_persona(handle: String) -> Result<(), ServerFnError> {
    let Member { hub, account, .. } = caller()?;
    let deleted = hub.personas.delete_persona(&account.id, &handle).await;
    let known = hub.audit.retired_handles(&account.id).await.unwrap_or_default();
    let page = known.iter().find(|known| known.eq_ignore_ascii_case(&handle));
    let page = page.map_or("/personas".to_owned(), |handle| erasure::path(handle));
    finish(deleted, &format!("{page}?done=deleted"))
}

#[server(endpoint = "forget-site")]
pub async fn forget_site(site: String) -> Result<(), ServerFnError> {
    let Member { hub, account, .. } = caller()?;
    finish(
        hub.consents.forget_site(&account.id, &Site::stored(site)).await,
        "/sites?done=forgotten",
    )
}

/// Lifts a block from the app's tile. The app then asks before it gets anything.
#[server(endpoint = "unblock-app")]
pub async fn unblock_app(site: String) -> Result<(), ServerFnError> {
    let Member { hub, account, .. } = caller()?;
    let changed = hub.consents.change_choice(&account.id, &Site::stored(site), Choice::Once).await;
    finish(changed.map(drop), "/?done=unblocked")
}

#[server(endpoint = "unlink")]
pub async fn unlink(id: String) -> Result<(), ServerFnError> {
    let Member { hub, session, .. } = caller()?;
    finish(hub.upstream.unlink(&session, &id).await, "/identities?done=unlinked")
}

#[server(endpoint = "remove-picture")]
pub async fn remove_picture(handle: String) -> Result<(), ServerFnError> {
    let Member { hub, account, .. } = caller()?;
    finish(hub.personas.remove_picture(&account.id, &handle).await, "/personas?done=saved")
}

#[server(endpoint = "remove-password")]
pub async fn remove_password() -> Result<(), ServerFnError> {
    let Member { hub, session, .. } = caller()?;
    finish(hub.accounts.remove_password(&session).await, "/security?done=saved")
}

#[server(endpoint = "rename-passkey")]
pub async fn rename_passkey(id: String, name: String) -> Result<(), ServerFnError> {
    let Member { hub, account, .. } = caller()?;
    finish(hub.accounts.rename_passkey(&account.id, &id, &name).await, "/security?done=saved")
}

#[server(endpoint = "remove-passkey")]
pub async fn remove_passkey(id: String) -> Result<(), ServerFnError> {
    let Member { hub, session, .. } = caller()?;
    finish(hub.accounts.remove_passkey(&session, &id).await, "/security?done=saved")
}

#[server(endpoint = "begin-totp")]
pub async fn begin_totp() -> Result<(), ServerFnError> {
    let Member { hub, session, .. } = caller()?;
    let begun = hub.accounts.begin_totp(&session).await;
    let then = if begun.is_ok() { "/security/totp" } else { "/security" };
    finish(begun, then)
}

#[server(endpoint = "turn-off-totp")]
pub async fn turn_off_totp() -> Result<(), ServerFnError> {
    let Member { hub, session, .. } = caller()?;
    finish(hub.accounts.turn_off_totp(&session).await, "/security?done=saved")
}

#[server(endpoint = "forget-address")]
pub async fn forget_address(address: String) -> Result<(), ServerFnError> {
    let Member { hub, session, .. } = caller()?;
    finish(hub.accounts.forget_address(&session, &address).await, "/security?done=saved")
}

/// Ends the session with this `id`, or every other session if `id` is `all`.
#[server(endpoint = "end-login")]
pub async fn end_login(id: String) -> Result<(), ServerFnError> {
    let Member { hub, session, .. } = caller()?;
    finish(
        hub.accounts
            .end_other_sessions(&session, Some(id.as_str()).filter(|&id| id != "all"))
            .await,
        "/security?done=ended",
    )
}

/// Handles the route of every server function. It admits only members, and turns an error into a
/// page.
pub(crate) async fn dispatch(member: Member, request: Request) -> Reply {
    let (mut parts, body) = request.into_parts();
    // With this header, Leptos would redirect to wherever the Referer points.
    parts.headers.remove(header::ACCEPT);
    let body = read_body(body).await?;
    Pairs::parse(&body)?;
    let request = Request::from_parts(parts, Body::from(body));
    let response = handle_server_fns_with_context(move || provide_context(member.clone()), request)
        .await
        .into_response();
    match response.status() {
        status if status.is_redirection() || status.is_success() => Ok(response),
        status => match <ServerFnError>::de(read_body(response.into_body()).await?) {
            ServerFnError::ServerError(message) => Err(Failure::new(status, message)),
            _ => Err(Failure::bad_request(t!("failure-unknown-action"))),
        },
    }
}

/// Returns the member who called a server function.
pub(crate) fn caller() -> Result<Member, ServerFnError> {
    use_context().ok_or_else(|| ServerFnError::new(t!("failure-log-in-first")))
}

/// Redirects to `then` after a success, or to the login page if the action needs a recent login.
fn finish(result: hub::Result<()>, then: &str) -> Result<(), ServerFnError> {
    let response = use_context::<ResponseOptions>().unwrap_or_default();
    let target = match result.map_err(|error| {
        Failure::from(error).coming_back_to(then.split('?').next().unwrap_or(then))
    }) {
        Ok(()) => then.to_owned(),
        Err(failure) => failure.login_path().ok_or_else(|| {
            response.set_status(failure.status);
            ServerFnError::new(failure.message)
        })?,
    };
    response.set_status(StatusCode::SEE_OTHER);
    response.insert_header(header::LOCATION, HeaderValue::from_str(&target)?);
    Ok(())
}
