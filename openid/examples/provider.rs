//! A provider with one identity, at <http://127.0.0.1:8002/> or the address that is given.
//!
//! It says yes to every site, for anyone. A real one logs the person in and asks them first.

use std::{error::Error, sync::Arc};

use axum::{
    Router,
    extract::{RawForm, State},
    http::{Method, StatusCode, header},
    response::{IntoResponse, Redirect, Response},
    routing::get,
};
use openid2::{
    Environment, MemoryStore, Message,
    discovery::{XRDS_MEDIA_TYPE, XrdsDocument},
    extension::{Responses, sreg},
    provider::{CheckId, Identity, Provider},
};

#[tokio::main]
async fn main() -> Result<(), Box<dyn Error>> {
    let listener =
        tokio::net::TcpListener::bind(std::env::args().nth(1).unwrap_or("127.0.0.1:8002".into()))
            .await?;
    let (me, environment) = (format!("http://{}/", listener.local_addr()?), Environment::default());
    let provider = Provider::new(
        format!("{me}openid").parse()?,
        environment.random(),
        Arc::new(MemoryStore::default()),
        environment,
    );
    let xrds = XrdsDocument::default()
        .with_identity(provider.endpoint(), &me, &[sreg::NAMESPACE])
        .to_string();
    println!("{me}");
    let router = Router::new()
        .route("/", get(([(header::CONTENT_TYPE, XRDS_MEDIA_TYPE)], xrds)))
        .route("/openid", get(endpoint).post(endpoint));
    Ok(axum::serve(listener, router.with_state((provider, Identity::new(me)))).await?)
}

async fn endpoint(
    State((provider, me)): State<(Provider, Identity)>,
    method: Method,
    RawForm(form): RawForm,
) -> Result<Response, Refusal> {
    let message = Message::from_form(form).map_err(refuse)?;
    let reply = match message.get("mode").filter(|_| method == Method::POST) {
        Some("associate") => provider.associate(&message),
        Some("check_authentication") => {
            provider.check_authentication(&message).await.map_err(refuse)?
        }
        _ => {
            let request = CheckId::read(message).map_err(refuse)?;
            let mut responses = Responses::default();
            responses.sreg = request
                .extensions()
                .sreg
                .as_ref()
                .map(|_| sreg::Response::default().with(sreg::Field::Nickname, "guest"));
            return Ok(Redirect::to(provider.approve(&request, &me, &responses).url().as_str())
                .into_response());
        }
    };
    Ok((StatusCode::from_u16(reply.status()).map_err(refuse)?, reply.body()).into_response())
}

type Refusal = (StatusCode, String);

fn refuse(error: impl Error) -> Refusal {
    (StatusCode::BAD_REQUEST, format!("error:{error}\n"))
}
