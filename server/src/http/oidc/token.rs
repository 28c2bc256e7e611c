//! The Connect endpoints that an app calls itself, answered in JSON.

use app::web::Visit;
use axum::{
    extract::{Request, State},
    response::{IntoResponse, Response},
};
use base64::{Engine, engine::general_purpose::STANDARD_PAD_INDIFFERENT};
use hub::{
    Hub,
    protocol::{
        oauth::{OAuthError, Params},
        oidc::BasicCredentials,
    },
};

use crate::http::oauth::{JsonReply, authorization, json, read, with_token};

pub(super) async fn token(State(hub): State<Hub>, request: Request) -> JsonReply {
    let (basic, params) = from_client(request).await?;
    Ok(json(&hub.oidc.token(basic.as_ref(), &params).await?))
}

pub(super) async fn revoke(State(hub): State<Hub>, request: Request) -> JsonReply {
    let (basic, params) = from_client(request).await?;
    Ok(hub.oidc.revoke(basic.as_ref(), &params).await?.into_response())
}

pub(super) async fn introspect(State(hub): State<Hub>, request: Request) -> JsonReply {
    let (basic, params) = from_client(request).await?;
    Ok(json(&hub.oidc.introspect(basic.as_ref(), &params).await?))
}

pub(super) async fn device(visit: Visit, request: Request) -> JsonReply {
    let (basic, params) = from_client(request).await?;
    Ok(json(&visit.hub.oidc.authorize_device(basic.as_ref(), &params, &visit.browser).await?))
}

pub(super) async fn userinfo(State(hub): State<Hub>, request: Request) -> Response {
    with_token(request, async move |token, _| Ok(hub.oidc.userinfo(&token).await?.into())).await
}

async fn from_client(request: Request) -> Result<(Option<BasicCredentials>, Params), OAuthError> {
    let basic = authorization(request.headers(), "Basic").map(|text| {
        credentials(text).ok_or_else(|| {
            OAuthError::new("invalid_client", "the Basic credentials cannot be read")
        })
    });
    Ok((basic.transpose()?, read(request).await?))
}

fn credentials(encoded: &str) -> Option<BasicCredentials> {
    let text = String::from_utf8(STANDARD_PAD_INDIFFERENT.decode(encoded).ok()?).ok()?;
    let (id, secret) = text.split_once(':')?;
    Some(BasicCredentials { id: id.to_owned(), secret: secret.to_owned() })
}
