use std::sync::Arc;

use app::web::{Failure, Reply, render};
use axum::{
    Router,
    extract::State,
    http::StatusCode,
    middleware::{from_fn_with_state, map_response_with_state},
    response::{IntoResponse, Response},
    routing::{get, post},
};
use hub::Hub;
use locales::t;

use crate::{
    config::Config,
    http::{
        assets::{self, ASSETS},
        gate, identity, indieauth, manual,
        metrics::Metrics,
        middleware::{Load, MiddlewareState, cross_site, surround},
        oidc, openid2, sign_in,
    },
};

/// Returns the router for everything that the hub serves. Layers run from the last to the first.
pub fn public(hub: Hub, config: &Config, metrics: Metrics) -> Router {
    let around = MiddlewareState {
        hub: hub.clone(),
        proxies: config.trusted_proxies.clone(),
        metrics,
        load: Load::new(config.hub.rate_limit),
    };
    (app::pages::routes().merge(identity::routes()))
        .route("/consent/{token}", get(sign_in::consent::show).post(sign_in::consent::answer))
        .route("/device", get(oidc::device::show).post(oidc::device::enter))
        .route("/picture/p/{id}", get(identity::private_picture))
        .route("/pkg/{hash}/{name}", get(assets::serve))
        .route("/admin/manual/{name}", get(manual::show))
        .route("/healthz", get(health))
        .layer(from_fn_with_state(hub.clone(), cross_site::refuse))
        // Below this line, other sites may post.
        .route("/openid", get(openid2::get).post(openid2::post))
        .merge(app::pages::return_routes())
        .merge(oidc::routes())
        .merge(indieauth::routes())
        .merge(gate::routes())
        .fallback(async || Failure::not_found())
        .method_not_allowed_fallback(async || {
            Failure::new(StatusCode::METHOD_NOT_ALLOWED, t!("failure-method"))
        })
        .layer(from_fn_with_state(Arc::new(around), surround))
        .with_state(hub)
}

/// Returns the router for what the hub's own fetcher can reach. None of it fetches in turn.
pub fn in_process(hub: Hub) -> Router {
    identity::routes()
        .route("/openid", post(openid2::post_direct))
        .layer(map_response_with_state(hub.clone(), rendered))
        .with_state(hub)
}

async fn rendered(State(hub): State<Hub>, response: Response) -> Response {
    render(&hub, ASSETS, response).await
}

async fn health(State(hub): State<Hub>) -> Reply {
    hub.db.check_health().await?;
    Ok("ok\n".into_response())
}
