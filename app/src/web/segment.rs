//! Extractors for the parameter in a route's path.

use axum::{
    extract::{FromRequestParts, Path},
    http::{StatusCode, request::Parts},
};
use hub::base::Token;
use locales::t;

use super::Failure;

/// The one parameter in a route's path.
pub struct Segment(pub String);

impl<S: Send + Sync> FromRequestParts<S> for Segment {
    type Rejection = Failure;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Failure> {
        Path::from_request_parts(parts, state)
            .await
            .ok()
            .map(|Path(text)| Self(text))
            .filter(|Self(text)| !text.contains('\0'))
            .ok_or_else(Failure::not_found)
    }
}

/// The token in a route's path.
pub struct PathToken(pub Token);

impl<S: Send + Sync> FromRequestParts<S> for PathToken {
    type Rejection = Failure;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Failure> {
        let Segment(text) = Segment::from_request_parts(parts, state).await?;
        Token::parse(&text)
            .map(Self)
            .ok_or_else(|| Failure::new(StatusCode::NOT_FOUND, t!("failure-damaged-link")))
    }
}
