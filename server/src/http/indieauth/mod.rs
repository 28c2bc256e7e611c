//! The IndieAuth endpoints.

mod front;

use app::web::{Failure, Reply, Visit};
use axum::{
    Router,
    extract::{Request, State},
    response::{IntoResponse, Response},
    routing::{get, post},
};
use hub::{
    Hub,
    protocol::{
        indieauth::{IndieAuthError, SCOPES},
        oauth::OAuthError,
    },
};
use locales::t;
use serde_json::json;

pub use self::front::resume;
use crate::http::{
    oauth::{JsonReply, cors, json, needs_post, read, send, with_token},
    sign_in::Flow,
};

/// Returns the IndieAuth routes. Other sites may post to all of them.
pub fn routes() -> Router<Hub> {
    Router::new()
        .route("/indieauth/metadata", get(metadata).options(async || ()))
        .route("/indieauth/authorize", post(redeem).options(async || ()))
        .route("/indieauth/token", post(token).fallback(needs_post))
        .route("/indieauth/userinfo", get(userinfo).post(userinfo).options(async || ()))
        .route("/indieauth/revoke", post(revoke).fallback(needs_post))
        .route("/indieauth/introspect", post(introspect).fallback(needs_post))
        .layer(cors())
        .route("/indieauth/authorize", get(authorize))
}

/// Serves the server's metadata (§4.1.1).
async fn metadata(State(hub): State<Hub>) -> Response {
    let endpoint = |name: &str| String::from(hub.indieauth.endpoint(name));
    json(&json!({
        "issuer": hub.indieauth.issuer(),
        "authorization_endpoint": endpoint("authorize"),
        "token_endpoint": endpoint("token"),
        "userinfo_endpoint": endpoint("userinfo"),
        "revocation_endpoint": endpoint("revoke"),
        "introspection_endpoint": endpoint("introspect"),
        "token_endpoint_auth_methods_supported": ["none"],
        "revocation_endpoint_auth_methods_supported": ["none"],
        "scopes_supported": SCOPES,
        "response_types_supported": ["code"],
        "grant_types_supported": ["authorization_code"],
        "code_challenge_methods_supported": ["S256"],
        "authorization_response_iss_parameter_supported": true,
    }))
}

async fn authorize(visit: Visit, request: Request) -> Reply {
    let params = read(request).await.map_err(unusable)?;
    match visit.hub.indieauth.read_request(params, &visit.browser).await {
        Ok(request) => Flow::begin(visit, Box::new(request), None).await,
        Err(IndieAuthError::Page(fault)) => Err(unusable(fault)),
        Err(IndieAuthError::Reply(reply)) => Ok(send(reply)),
        Err(IndieAuthError::Hub(error)) => Err(error.into()),
    }
}

async fn redeem(State(hub): State<Hub>, request: Request) -> JsonReply {
    Ok(json(&hub.indieauth.redeem(&read(request).await?, false).await?))
}

async fn token(State(hub): State<Hub>, request: Request) -> JsonReply {
    Ok(json(&hub.indieauth.redeem(&read(request).await?, true).await?))
}

async fn userinfo(State(hub): State<Hub>, request: Request) -> Response {
    with_token(request, async move |token, _| hub.indieauth.userinfo(&token).await).await
}

async fn introspect(State(hub): State<Hub>, request: Request) -> Response {
    with_token(request, async move |token, body| hub.indieauth.introspect(&token, &body).await)
        .await
}

async fn revoke(State(hub): State<Hub>, request: Request) -> JsonReply {
    Ok(hub.indieauth.revoke(&read(request).await?).await?.into_response())
}

fn unusable(fault: OAuthError) -> Failure {
    Failure::bad_request(t!("failure-indieauth-request", fault = fault.description))
}
