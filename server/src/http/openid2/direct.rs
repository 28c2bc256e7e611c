//! Requests that a site makes itself, answered in key-value form.

use app::web::{Failure, Visit};
use axum::{
    http::StatusCode,
    response::{IntoResponse, Response},
};
use hub::Hub;
use openid2::{Message, provider::DirectReply};

pub async fn answer(visit: &Visit, request: Result<Message, String>) -> Response {
    let hub = &visit.hub;
    let error = |problem: &str| respond(hub, Ok(hub.registry.provider.direct_error(problem)));
    match request {
        Err(problem) => error(&problem),
        Ok(request) => match request.get("mode") {
            Some("associate") => respond(hub, hub.openid2.associate(request, &visit.browser).await),
            Some("check_authentication") => {
                respond(hub, hub.openid2.confirm_assertion(&request).await)
            }
            Some(_) => error("the field openid.mode names no request that a provider takes"),
            None => error("the field openid.mode is missing"),
        },
    }
}

fn respond(hub: &Hub, reply: hub::Result<DirectReply>) -> Response {
    match reply.map_err(Failure::from) {
        Ok(reply) => {
            (StatusCode::from_u16(reply.status()).unwrap_or(StatusCode::BAD_REQUEST), reply.body())
                .into_response()
        }
        Err(failure) => {
            failure.with_body(hub.registry.provider.direct_error(&failure.message).body())
        }
    }
}
