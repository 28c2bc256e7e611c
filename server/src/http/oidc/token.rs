//! The Connect endpoints that an app calls itself, answered in JSON.

use app::web::{Failure, is_form};
use axum::{
    extract::{Request, State},
    http::{HeaderMap, Method, StatusCode, header},
    response::{AppendHeaders, IntoResponse, Response},
};
use base64::{Engine, engine::general_purpose::STANDARD_PAD_INDIFFERENT};
use hub::{
    Hub,
    protocol::oidc::{BasicCredentials, OAuthError, Params, TokenError},
};
use serde_json::{Value, json};

use super::read;

pub(super) struct Refusal(TokenError);

type Reply = Result<Response, Refusal>;

pub(super) async fn token(State(hub): State<Hub>, request: Request) -> Reply {
    let (basic, params) = from_client(request).await?;
    Ok(json(&hub.oidc.token(basic.as_ref(), &params).await?))
}

pub(super) async fn revoke(State(hub): State<Hub>, request: Request) -> Reply {
    let (basic, params) = from_client(request).await?;
    Ok(hub.oidc.revoke(basic.as_ref(), &params).await?.into_response())
}

pub(super) async fn introspect(State(hub): State<Hub>, request: Request) -> Reply {
    let (basic, params) = from_client(request).await?;
    Ok(json(&hub.oidc.introspect(basic.as_ref(), &params).await?))
}

/// Handles a userinfo request (RFC 6750 §2 and §3). A token in the query is not looked at, since URLs end up
/// in logs.
pub(super) async fn userinfo(State(hub): State<Hub>, request: Request) -> Response {
    let in_header = authorization(request.headers(), "Bearer").map(str::to_owned);
    let claims = async {
        let body = if request.method() == Method::POST && is_form(request.headers()) {
            read(request).await?
        } else {
            Params::default()
        };
        match (in_header.as_deref(), body.get("access_token")?) {
            (Some(token), None) | (None, Some(token)) => hub.oidc.userinfo(token).await.map(Some),
            (None, None) => Ok(None),
            _ => Err(OAuthError::request("the access token must be sent in one way only").into()),
        }
    };
    match claims.await {
        Ok(Some(claims)) => json(&claims.into()),
        Ok(None) => {
            (StatusCode::UNAUTHORIZED, [(header::WWW_AUTHENTICATE, r#"Bearer realm="openid-hub""#)])
                .into_response()
        }
        Err(TokenError::OAuth(fault)) => {
            let challenge = format!(
                r#"Bearer realm="openid-hub", error="{}", error_description="{}""#,
                fault.code, fault.description
            );
            ([(header::WWW_AUTHENTICATE, challenge)], Refusal::from(fault)).into_response()
        }
        Err(trouble) => Refusal(trouble).into_response(),
    }
}

pub(super) async fn needs_post() -> Response {
    (
        StatusCode::METHOD_NOT_ALLOWED,
        [(header::ALLOW, "POST")],
        Refusal::from(OAuthError::request("this endpoint takes a POST")),
    )
        .into_response()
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

fn authorization<'a>(headers: &'a HeaderMap, scheme: &str) -> Option<&'a str> {
    let (given, rest) = headers.get(header::AUTHORIZATION)?.to_str().ok()?.split_once(' ')?;
    given.eq_ignore_ascii_case(scheme).then(|| rest.trim())
}

fn json(value: &Value) -> Response {
    ([(header::CONTENT_TYPE, "application/json"), (header::PRAGMA, "no-cache")], value.to_string())
        .into_response()
}

impl<E: Into<TokenError>> From<E> for Refusal {
    fn from(error: E) -> Self {
        Self(error.into())
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        match self.0 {
            TokenError::OAuth(OAuthError { code, description }) => {
                let status = if matches!(code, "invalid_client" | "invalid_token") {
                    StatusCode::UNAUTHORIZED
                } else {
                    StatusCode::BAD_REQUEST
                };
                let challenge = (code == "invalid_client")
                    .then_some((header::WWW_AUTHENTICATE, r#"Basic realm="openid-hub""#));
                (
                    status,
                    AppendHeaders(challenge),
                    json(&json!({ "error": code, "error_description": description })),
                )
                    .into_response()
            }
            TokenError::Hub(error) => {
                Failure::from(error).with_body(json(&json!({ "error": "temporarily_unavailable" })))
            }
        }
    }
}
