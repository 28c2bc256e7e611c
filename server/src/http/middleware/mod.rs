//! What is done around every request. It is one layer, since each layer clones all those below it.

mod address;
pub mod cross_site;
mod deadline;
mod headers;
mod load;

use std::{net::SocketAddr, sync::Arc};

use app::web::{HeldTurns, render};
use axum::{
    extract::{ConnectInfo, Request, State},
    http::header,
    middleware::Next,
    response::{IntoResponse, Response},
};
use hub::Hub;
pub use load::{Load, MAX_HEAD_BYTES};
use openid2::fetch::AddressRanges;
use tracing::Instrument;

use crate::http::{
    assets::ASSETS,
    gate,
    metrics::{Metrics, Observation},
};

pub struct MiddlewareState {
    pub hub: Hub,
    pub proxies: AddressRanges,
    pub metrics: Metrics,
    pub load: Load,
}

pub async fn surround(
    State(around): State<Arc<MiddlewareState>>,
    ConnectInfo(peer): ConnectInfo<SocketAddr>,
    request: Request,
    next: Next,
) -> Response {
    let observation = Observation::begin(&request);
    let languages = request.headers().get(header::ACCEPT_LANGUAGE).cloned();
    let languages = languages.as_ref().and_then(|header| header.to_str().ok());
    let answer = answer(&around, peer, request, next).instrument(observation.span());
    let response = locales::for_request(languages, answer).await;
    around.metrics.count(observation, response.status());
    response
}

async fn answer(
    around: &MiddlewareState,
    peer: SocketAddr,
    mut request: Request,
    next: Next,
) -> Response {
    locales::prefer_site_wish(request.uri().query().and_then(app::web::Next::language_in));
    let address = address::identify(&mut request, peer.ip(), &around.proxies);
    let kind = load::RequestKind::of(&request);
    // Whether an app's host is held to https is for its own admin to say.
    let is_strict =
        around.hub.settings.url.is_https() && !gate::answers_as_the_app(request.uri().path());
    let held = HeldTurns::default();
    let response = match around.load.admit(&around.hub, request, address, &held).await {
        Ok((request, time)) => deadline::enforce(time, next.run(request)).await.into_response(),
        Err(failure) => failure.into_response(),
    };
    let mut response = render(&around.hub, ASSETS, response).await;
    if let Err(failure) = around.load.make_room_for(&response, kind, &held) {
        response = render(&around.hub, ASSETS, failure.into_response()).await;
    }
    headers::add(&mut response, is_strict);
    load::hold_until_sent(held.take(), response)
}
