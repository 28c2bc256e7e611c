//! How OAuth's requests and answers travel over HTTP, for OpenID Connect and IndieAuth alike.

use app::{
    pages::protocol,
    web::{FORM, Failure, is_form},
};
use axum::{
    body::to_bytes,
    extract::Request,
    http::{HeaderMap, Method, StatusCode, header},
    response::{AppendHeaders, IntoResponse, Redirect, Response},
};
use hub::protocol::oauth::{AuthorizationResponse, OAuthError, Params, TokenError};
use openid2::Message;
use serde_json::{Value, json};
use tower_http::cors::{AllowHeaders, Any, CorsLayer};

/// An error that is answered in JSON.
pub(super) struct Refusal(TokenError);

pub(super) type JsonReply = Result<Response, Refusal>;

/// Returns the layer for endpoints that read no cookie, and so allow any origin and any header. It answers
/// preflights, on routes that take `OPTIONS`.
pub(super) fn cors() -> CorsLayer {
    CorsLayer::new()
        .allow_origin(Any)
        .allow_methods([Method::GET, Method::POST])
        .allow_headers(AllowHeaders::mirror_request())
        .expose_headers([header::WWW_AUTHENTICATE])
}

/// Reads the parameters from the body of a POST, and otherwise from the query.
pub(super) async fn read(request: Request) -> Result<Params, OAuthError> {
    if request.method() != Method::POST {
        return Params::parse(request.uri().query().unwrap_or_default().as_bytes());
    }
    if !is_form(request.headers()) {
        return Err(OAuthError::request(format!("the body must be {FORM}")));
    }
    Params::parse(
        &to_bytes(request.into_body(), Message::MAX_BYTES)
            .await
            .map_err(|_| OAuthError::request("the body is larger than 128 KiB, or was cut off"))?,
    )
}

pub(super) fn send(reply: AuthorizationResponse) -> Response {
    if !reply.by_form {
        return Redirect::to(&reply.url()).into_response();
    }
    protocol::form_page(
        reply.uri,
        reply.fields.into_iter().map(|(name, value)| (name.to_owned(), value)).collect(),
    )
}

/// Answers a request that brings an access token (RFC 6750 §2 and §3). A token in the query is not looked at,
/// since URLs end up in logs.
pub(super) async fn with_token(
    request: Request,
    answer: impl AsyncFnOnce(String, Params) -> Result<Value, TokenError>,
) -> Response {
    let in_header = authorization(request.headers(), "Bearer").map(str::to_owned);
    let value = async {
        let body = if request.method() == Method::POST && is_form(request.headers()) {
            read(request).await?
        } else {
            Params::default()
        };
        match (in_header.as_deref(), body.get("access_token")?) {
            (Some(token), None) | (None, Some(token)) => {
                answer(token.to_owned(), body.clone()).await.map(Some)
            }
            (None, None) => Ok(None),
            _ => Err(OAuthError::request("the access token must be sent in one way only").into()),
        }
    };
    match value.await {
        Ok(Some(value)) => json(&value),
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

pub(super) fn authorization<'a>(headers: &'a HeaderMap, scheme: &str) -> Option<&'a str> {
    let (given, rest) = headers.get(header::AUTHORIZATION)?.to_str().ok()?.split_once(' ')?;
    given.eq_ignore_ascii_case(scheme).then(|| rest.trim())
}

pub(super) fn json(value: &Value) -> Response {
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
