use axum::{
    extract::{FromRequestParts, Path},
    http::{StatusCode, request::Parts},
};
use hub::Token;

use super::Failure;

/// The token in a route's path.
pub struct PathToken(pub Token);

impl<S: Send + Sync> FromRequestParts<S> for PathToken {
    type Rejection = Failure;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Failure> {
        let text = Path::<String>::from_request_parts(parts, state).await.ok();
        (text.and_then(|text| Token::parse(&text)).map(Self)).ok_or_else(|| {
            Failure::new(
                StatusCode::NOT_FOUND,
                "This link is damaged. Check that all of it was copied, and nothing more.",
            )
        })
    }
}
