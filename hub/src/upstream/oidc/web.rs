//! Requests to an issuer's endpoints. They go over https, and follow no redirect.

use std::time::Duration;

use openid2::{
    Url,
    fetch::{FetchError, Fetcher, Request, Response},
};
use serde_json::Value;

use super::{IssuerError, own_words};
use crate::base::{certificate_advice, excerpt, is_loopback};

const FETCH_TIME: Duration = Duration::from_secs(6);

pub(super) struct Web<'a> {
    fetcher: &'a dyn Fetcher,
    /// Whether the issuer is on loopback, where plain http will do.
    is_local: bool,
}

impl<'a> Web<'a> {
    pub(super) fn of(fetcher: &'a dyn Fetcher, issuer: &str) -> Self {
        Self { fetcher, is_local: issuer.parse().is_ok_and(|url| is_loopback(&url)) }
    }

    pub(super) fn may_reach(&self, url: &Url) -> bool {
        url.scheme() == "https" || url.scheme() == "http" && self.is_local && is_loopback(url)
    }

    /// Fetches a JSON object. `failure` completes the sentence "The provider …" if there is none.
    pub(super) async fn object(
        &self,
        request: Request,
        failure: &str,
    ) -> Result<Value, IssuerError> {
        let url = request.url.clone();
        object_in(&self.send(request, failure).await?, &url, failure)
    }

    pub(super) async fn send(
        &self,
        request: Request,
        failure: &str,
    ) -> Result<Response, IssuerError> {
        let url = excerpt(request.url.as_str());
        if !self.may_reach(&request.url) {
            return Err(IssuerError(format!("The provider {failure}: {url} is not on https.")));
        }
        self.fetcher.fetch(request).await.map_err(|error| {
            let cause = excerpt(&error.to_string());
            let mend = match error {
                FetchError::Forbidden(_) => "An admin can allow it (HUB_FETCH_ALLOW).",
                _ => certificate_advice(&cause).unwrap_or("It may be down."),
            };
            IssuerError(format!("The provider {failure}: at {url}, {cause}. {mend}"))
        })
    }
}

/// Returns a GET that asks for JSON.
pub(super) fn request(url: &Url) -> Request {
    Request::get(url.clone(), "application/json", FETCH_TIME)
}

/// Reads the JSON object of a successful response.
pub(super) fn object_in(
    response: &Response,
    url: &Url,
    failure: &str,
) -> Result<Value, IssuerError> {
    let (url, status) = (excerpt(url.as_str()), response.status);
    let mend = match status {
        200 => {
            let object = serde_json::from_slice(&response.body).ok().filter(Value::is_object);
            return object.ok_or_else(|| {
                IssuerError(format!(
                    "The provider {failure}: the answer of {url} is not a JSON object."
                ))
            });
        }
        300..400 => " The hub follows no redirect here, so an admin must check the issuer's URL.",
        404 => " An admin must check the issuer's URL.",
        403 | 429 | 500.. => " It may be down, or limiting the hub. Try again in some minutes.",
        _ => "",
    };
    let body: Value = serde_json::from_slice(&response.body).unwrap_or_default();
    let reason = text(&body, "error")
        .map(|error| format!(" ({})", own_words(error, text(&body, "error_description"))))
        .unwrap_or_default();
    Err(IssuerError(format!(
        "The provider {failure}: {url} answered with HTTP status {status}{reason}.{mend}"
    )))
}

/// Returns the field of an object, if it is a string.
pub(super) fn text<'a>(object: &'a Value, name: &str) -> Option<&'a str> {
    object.get(name)?.as_str()
}
