//! Refuses a state change that a page of another origin sent.
//!
//! Browsers say where a POST comes from in headers that no page can forge. A request with none
//! of them is a script's, which has no victim's cookies to ride on.

use app::web::{Failure, Reply};
use axum::{
    extract::{Request, State},
    http::{HeaderMap, StatusCode},
    middleware::Next,
};
use hub::{Hub, base::PublicUrl};
use locales::t;

pub async fn refuse(State(hub): State<Hub>, request: Request, next: Next) -> Reply {
    let url = &hub.settings.url;
    if request.method().is_safe() || is_from_the_hub(request.headers(), url) {
        return Ok(next.run(request).await);
    }
    let message = t!("failure-cross-site", url = format!("{url}/"));
    Err(Failure::new(StatusCode::FORBIDDEN, message))
}

fn is_from_the_hub(headers: &HeaderMap, hub: &PublicUrl) -> bool {
    let header = |name: &str| headers.get(name).map(|value| value.to_str().unwrap_or_default());
    // Where a proxy adds `Referrer-Policy: no-referrer`, browsers hide the origin of the hub's own forms.
    if header("origin") == Some("null") {
        return header("sec-fetch-site") == Some("same-origin");
    }
    let source = header("origin").or_else(|| header("referer"));
    header("sec-fetch-site").is_none_or(|site| matches!(site, "same-origin" | "none"))
        && source.is_none_or(|source| source.parse().is_ok_and(|url| hub.contains(&url)))
}
