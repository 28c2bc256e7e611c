//! The hub's fetcher: guarded for other hosts, and in-process for its own URL, which may not be
//! reachable from behind a proxy or inside a container.

use std::sync::{Arc, OnceLock};

use axum::{Router, body::Body};
use hub::{Hub, base::PublicUrl};
use openid2::{
    Environment, async_trait,
    fetch::{FetchError, Fetcher, HttpFetcher, MAX_BODY_BYTES, Request, Response},
};
use tower::ServiceExt;

use crate::{Result, config::Config, http::router};

struct HubFetcher {
    url: PublicUrl,
    own_pages: OnceLock<Router>,
    outside: HttpFetcher,
}

/// Opens the hub with its fetcher; each needs the other.
pub async fn open_hub(config: &Config) -> Result<Hub> {
    let outside = HttpFetcher::allowing(config.fetch_allow());
    let fetcher =
        Arc::new(HubFetcher { url: config.hub.url.clone(), own_pages: OnceLock::new(), outside });
    let hub =
        Hub::open(config.hub.clone(), &config.database, fetcher.clone(), Environment::default())
            .await?;
    fetcher.own_pages.get_or_init(|| router::in_process(hub.clone()));
    Ok(hub)
}

#[async_trait]
impl Fetcher for HubFetcher {
    async fn fetch(&self, request: Request) -> Result<Response, FetchError> {
        match self.own_pages.get().filter(|_| self.url.contains(&request.url)) {
            Some(router) => call(router.clone(), request)
                .await
                .map_err(|error| FetchError::Connection(error.to_string())),
            None => self.outside.fetch(request).await,
        }
    }
}

async fn call(router: Router, request: Request) -> Result<Response> {
    let mut builder = axum::http::Request::builder()
        .method(if request.form.is_some() { "POST" } else { "GET" })
        .uri(request.url.as_str());
    for (name, value) in request.headers {
        builder = builder.header(name, value);
    }
    let (parts, body) = router
        .oneshot(builder.body(Body::from(request.form.unwrap_or_default()))?)
        .await?
        .into_parts();
    let headers = parts
        .headers
        .iter()
        .filter_map(|(name, value)| Some((name.to_string(), value.to_str().ok()?.to_owned())));
    Ok(Response::new(
        parts.status.as_u16(),
        headers.collect(),
        axum::body::to_bytes(body, MAX_BODY_BYTES).await?.into(),
    ))
}
