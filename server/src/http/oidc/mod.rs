//! The Connect endpoints that a browser is sent to, and the routes of all Connect endpoints.

mod front;
mod metadata;
mod token;

use app::{
    pages::protocol,
    web::{FORM, Failure, Next, Reply, Visit, is_form},
};
use axum::{
    Router,
    body::to_bytes,
    extract::Request,
    http::{Method, StatusCode, header},
    response::{IntoResponse, Redirect, Response},
    routing::{get, post},
};
use hub::{
    Hub,
    protocol::oidc::{self, AuthorizationError, OAuthError, Params},
};
use locales::t;
use openid2::Message;
use tower_http::cors::{AllowHeaders, Any, CorsLayer};

pub use self::front::resume;
use crate::http::sign_in::Flow;

/// Returns the Connect routes. Other sites may post to all of them.
pub fn routes() -> Router<Hub> {
    // Any origin and any header are allowed, since none of these reads a cookie. The layer answers
    // preflights, on routes that take `OPTIONS`.
    let cors = CorsLayer::new()
        .allow_origin(Any)
        .allow_methods([Method::GET, Method::POST])
        .allow_headers(AllowHeaders::mirror_request())
        .expose_headers([header::WWW_AUTHENTICATE]);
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
        .route("/connect/token", post(token::token).fallback(token::needs_post))
        .route("/connect/userinfo", get(token::userinfo).post(token::userinfo).options(async || ()))
        .route("/connect/revoke", post(token::revoke).fallback(token::needs_post))
        .layer(cors)
        .route("/connect/introspect", post(token::introspect).fallback(token::needs_post))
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

/// Reads the parameters from the body of a POST, and otherwise from the query.
async fn read(request: Request) -> Result<Params, OAuthError> {
    if request.method() != Method::POST {
        return Params::parse(request.uri().query().unwrap_or_default().as_bytes());
    }
    if !is_form(request.headers()) {
        return Err(OAuthError::request(format!("the body must be {FORM}")));
    }
    Params::parse(
        &to_bytes(request.into_body(), Message::MAX_BYTES)
            .await
            .map_err(|_| OAuthError::request("the body is larger than 128 KiB, or was cut off"))?,
    )
}

fn send(reply: oidc::AuthorizationResponse) -> Response {
    if !reply.by_form {
        return Redirect::to(&reply.url()).into_response();
    }
    protocol::form_page(
        reply.uri,
        reply.fields.into_iter().map(|(name, value)| (name.to_owned(), value)).collect(),
    )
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
