//! The Connect endpoints that a browser is sent to, and the routes of all Connect endpoints.

pub mod device;
mod front;
mod metadata;
mod token;
mod webfinger;

use app::{
    pages::protocol,
    web::{Failure, Next, Reply, Visit},
};
use axum::{
    Router,
    extract::Request,
    http::{Method, StatusCode},
    response::{IntoResponse, Redirect},
    routing::{get, post},
};
use hub::{
    Hub,
    protocol::{oauth::OAuthError, oidc::AuthorizationError},
};
use locales::t;

pub use self::front::resume;
use crate::http::{
    oauth::{cors, needs_post, read, send},
    sign_in::Flow,
};

/// Returns the Connect routes. Other sites may post to all of them.
pub fn routes() -> Router<Hub> {
    Router::new()
        .route(
            "/.well-known/openid-configuration",
            get(metadata::configuration).options(async || ()),
        )
        .route(
            "/.well-known/oauth-authorization-server",
            get(metadata::configuration).options(async || ()),
        )
        .route("/connect/jwks", get(metadata::keys).options(async || ()))
        .route("/connect/token", post(token::token).fallback(needs_post))
        .route("/connect/userinfo", get(token::userinfo).post(token::userinfo).options(async || ()))
        .route("/connect/revoke", post(token::revoke).fallback(needs_post))
        .route("/connect/device", post(token::device).fallback(needs_post))
        .route("/.well-known/webfinger", get(webfinger::answer).options(async || ()))
        .layer(cors())
        .route("/connect/introspect", post(token::introspect).fallback(needs_post))
        .route("/connect/authorize", get(authorize).post(authorize))
        .route("/connect/logout", get(logout).post(logout))
}

async fn authorize(visit: Visit, request: Request) -> Reply {
    let posted = request.method() == Method::POST;
    let params = read(request).await.map_err(unusable)?;
    match visit.hub.oidc.read_authorization(&*visit.hub.registry.snapshot().await?, params) {
        Ok(request) => {
            let again = posted.then(|| format!("/connect/authorize?{}", request.params.encode()));
            Flow::begin(visit, Box::new(request), again).await
        }
        Err(AuthorizationError::Page(fault)) => Err(unusable(fault)),
        Err(AuthorizationError::Unregistered(uri)) => Err(unregistered(&uri)),
        Err(AuthorizationError::Reply(reply)) => Ok(send(reply)),
    }
}

/// Handles an app's logout request. The person is always asked: to skip that for a hint about their own
/// account would show which personas are theirs.
async fn logout(visit: Visit, request: Request) -> Reply {
    let posted = request.method() == Method::POST;
    let registry = visit.hub.registry.snapshot().await?;
    let logout =
        match read(request).await.and_then(|params| visit.hub.oidc.read_logout(&registry, &params))
        {
            Ok(logout) => logout,
            // A faulty request must not leave the person logged in against their wish.
            Err(fault) => {
                let fault = t!("failure-app-logout", fault = fault.description.to_string());
                let page = protocol::logout_page(None, Next::default(), None, Some(fault));
                return Ok((StatusCode::BAD_REQUEST, page).into_response());
            }
        };
    let here = format!("/connect/logout{}", logout.query);
    Ok(match visit.session().await? {
        // A cross-site POST carries no Lax cookie.
        _ if posted => Redirect::to(&here).into_response(),
        Some(_) => protocol::logout_page(
            logout.client.map(|client| client.name.clone()),
            Next::new(Some(&here)),
            logout.back,
            None,
        )
        .into_response(),
        None => {
            Redirect::to(logout.back.as_deref().unwrap_or("/login?done=logged-out")).into_response()
        }
    })
}

/// Returns the error page for a redirect URI that is not registered. The URI is shown, cut short, so that
/// whoever sets the app up sees what it sent.
fn unregistered(uri: &str) -> Failure {
    let shown: String =
        uri.chars().take(300).map(|c| if c.is_ascii_graphic() { c } else { '\u{fffd}' }).collect();
    Failure::bad_request(t!("failure-app-redirect", uri = shown))
}

fn unusable(fault: OAuthError) -> Failure {
    Failure::bad_request(t!("failure-app-request", fault = fault.description.to_string()))
}
