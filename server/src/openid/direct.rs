//! Requests that a site makes itself, answered in key-value form.

use app::web::{Failure, Visit};
use axum::{
    http::StatusCode,
    response::{IntoResponse, Response},
};
use hub::Hub;
use openid2::{Message, provider::DirectReply};

use crate::limits::{Limits, Work};

pub async fn associate(visit: &Visit, limits: &Limits, request: Message) -> Response {
    let work = async {
        limits.charge(
            &visit.browser,
            Work::Associate { modulus_bytes: request.get("dh_modulus").map_or(0, str::len) },
        )?;
        let (permit, hub) = (limits.arithmetic().await?, visit.hub.clone());
        let task = tokio::task::spawn_blocking(move || {
            let _permit = permit;
            hub.provider.associate(&request)
        });
        task.await.map_err(hub::Error::internal)
    };
    respond(&visit.hub, work.await)
}

pub async fn check_authentication(hub: &Hub, request: &Message) -> Response {
    respond(hub, hub.provider.check_authentication(request).await.map_err(hub::Error::internal))
}

pub fn error(hub: &Hub, problem: &str) -> Response {
    respond(hub, Ok(hub.provider.direct_error(problem)))
}

fn respond(hub: &Hub, reply: hub::Result<DirectReply>) -> Response {
    match reply.map_err(Failure::from) {
        Ok(reply) => {
            (StatusCode::from_u16(reply.status()).unwrap_or(StatusCode::BAD_REQUEST), reply.body())
                .into_response()
        }
        Err(failure) => {
            (failure.status, hub.provider.direct_error(&failure.message).body()).into_response()
        }
    }
}
