//! What plain http gets from a hub that serves TLS.

use app::web::Reply;
use axum::{
    Router,
    extract::State,
    http::Uri,
    response::{IntoResponse, Redirect},
    routing::get,
};
use hub::Hub;

/// Returns a router that redirects all but the health check, which must work before there is a certificate.
pub(super) fn router(hub: Hub) -> Router {
    Router::new().route("/healthz", get(health)).fallback(to_https).with_state(hub)
}

async fn to_https(State(hub): State<Hub>, uri: Uri) -> Redirect {
    let mut url = hub.settings.url.join(uri.path());
    url.set_query(uri.query());
    Redirect::permanent(url.as_str())
}

async fn health(State(hub): State<Hub>) -> Reply {
    hub.db.check_health().await?;
    Ok("ok\n".into_response())
}
