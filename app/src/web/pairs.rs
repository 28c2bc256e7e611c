//! Parsing and checking of URL-encoded forms and queries.

use axum::{
    body::to_bytes,
    http::{HeaderMap, StatusCode, header},
};
use hub::base::read_form;
use locales::{Localize, t};
use openid2::Message;
use url::form_urlencoded;

use super::Failure;

pub const FORM: &str = "application/x-www-form-urlencoded";

/// The names and values of a form or a query, in order. A name such as `release` may repeat.
#[derive(Clone, Debug, Default)]
pub struct Pairs(pub(super) Vec<(String, String)>);

impl Pairs {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.iter().find(|(key, _)| *key == name).map(|(_, value)| value)
    }

    /// Returns the first value of a field, or the empty string if the field is absent.
    pub fn text(&self, name: &str) -> &str {
        self.get(name).unwrap_or_default()
    }

    pub fn all(&self, name: &str) -> impl Iterator<Item = &str> {
        self.iter().filter(move |(key, _)| *key == name).map(|(_, value)| value)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    pub(crate) fn parse(encoded: &[u8]) -> Result<Self, Failure> {
        read_form(encoded, |_| true)
            .map(Self)
            .map_err(|error| Failure::bad_request(error.localize()))
    }
}

pub(crate) async fn read_body(body: axum::body::Body) -> Result<axum::body::Bytes, Failure> {
    to_bytes(body, Message::MAX_BYTES).await.map_err(|_| {
        Failure::new(
            StatusCode::PAYLOAD_TOO_LARGE,
            t!("failure-form-size", kib = Message::MAX_BYTES / 1024),
        )
    })
}

/// Adds a parameter to a path, which may have some already.
pub fn with_query(path: &str, name: &str, value: &str) -> String {
    let pair = form_urlencoded::Serializer::new(String::new()).append_pair(name, value).finish();
    format!("{path}{}{pair}", if path.contains('?') { '&' } else { '?' })
}

/// Returns whether a body is a URL-encoded form, or has no `Content-Type`.
pub fn is_form(headers: &HeaderMap) -> bool {
    let media_type =
        headers.get(header::CONTENT_TYPE).map(|value| value.to_str().unwrap_or_default());
    media_type
        .and_then(|text| text.split(';').next())
        .is_none_or(|name| name.trim().eq_ignore_ascii_case(FORM))
}
