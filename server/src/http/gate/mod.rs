//! The gate's routes, and the three that a browser passes while it signs in to an app behind a proxy.

mod check;
mod cookies;
mod front;

use app::web::{Failure, Query, Reply, Segment, Visit};
use axum::{
    Router,
    extract::State,
    http::HeaderMap,
    response::{IntoResponse, Redirect, Response},
    routing::get,
};
use hub::{
    Hub,
    protocol::gate::{APP_PATH, GateRequest, ReturnPath},
};

use self::cookies::GateCookie;
pub use self::front::resume;
use crate::http::sign_in::Flow;

pub fn routes() -> Router<Hub> {
    Router::new()
        .route("/gate/{id}/auth-request", get(check::auth_request))
        .route("/gate/{id}/forward-auth", get(check::forward_auth))
        .route("/gate/{id}/authorize", get(authorize))
        // The proxy passes these two on from the app's own host.
        .route("/hub-gate/{id}/start", get(start))
        .route("/hub-gate/{id}/callback", get(callback))
}

/// Returns whether the answer to a request for this path reaches the browser from an app's host.
pub fn answers_as_the_app(path: &str) -> bool {
    path.starts_with(APP_PATH) || path.starts_with("/gate/") && !path.ends_with("/authorize")
}

async fn start(
    State(hub): State<Hub>,
    Segment(id): Segment,
    Query(query): Query,
    headers: HeaderMap,
) -> Result<Response, PlainFailure> {
    let app = hub.gate.app(&id).await?;
    let known = GateCookie::Flow.read(&headers, &id, app.is_https());
    let path = ReturnPath::new(query.text("return_to").as_bytes());
    let (token, next) = hub.gate.start(&app, known, &path);
    Ok((GateCookie::Flow.set(&app, &token), Redirect::to(&next)).into_response())
}

async fn authorize(visit: Visit, Segment(id): Segment, Query(query): Query) -> Reply {
    let path = ReturnPath::new(query.text("return_to").as_bytes());
    let request = GateRequest::new(visit.hub.gate.app(&id).await?, query.text("browser"), path)?;
    Flow::begin(visit, Box::new(request), None).await
}

async fn callback(
    State(hub): State<Hub>,
    Segment(id): Segment,
    Query(query): Query,
    headers: HeaderMap,
) -> Result<Response, PlainFailure> {
    let app = hub.gate.app(&id).await?;
    let browser = GateCookie::Flow.read(&headers, &id, app.is_https());
    let (token, next) = hub.gate.redeem(&app, query.text("code"), browser.as_ref()).await?;
    Ok((GateCookie::Pass.set(&app, &token), Redirect::to(&next)).into_response())
}

/// A failure that is shown as plain text, since the app's host does not serve the hub's styles and links.
struct PlainFailure(Failure);

impl From<hub::Error> for PlainFailure {
    fn from(error: hub::Error) -> Self {
        Self(error.into())
    }
}

impl IntoResponse for PlainFailure {
    fn into_response(self) -> Response {
        self.0.with_body(format!("{}\n", self.0.message))
    }
}
