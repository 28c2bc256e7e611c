//! Requests to an issuer's endpoints. They go over https, and follow no redirect.

use std::time::Duration;

use locales::t;
use openid2::{
    Url,
    fetch::{FetchError, Fetcher, Request, Response},
};
use serde_json::Value;

use super::{IssuerError, own_words};
use crate::base::{certificate_advice, excerpt, fetch_cause, is_loopback, sentences};

const FETCH_TIME: Duration = Duration::from_secs(6);

/// What the hub wants of an issuer's endpoint.
#[derive(Clone, Copy)]
pub(super) enum Wanted {
    Discovery,
    Keys,
    Tokens,
    Details,
}

impl Wanted {
    /// Returns the error for not getting it, for the cause that `write` puts into words.
    pub(super) fn failed(self, write: impl Fn() -> String) -> IssuerError {
        IssuerError::new(|| match self {
            Self::Discovery => t!("issuer-failed-discovery", cause = write()),
            Self::Keys => t!("issuer-failed-keys", cause = write()),
            Self::Tokens => t!("issuer-failed-tokens", cause = write()),
            Self::Details => t!("issuer-failed-details", cause = write()),
        })
    }
}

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

    /// Fetches a JSON object.
    pub(super) async fn object(
        &self,
        request: Request,
        wanted: Wanted,
    ) -> Result<Value, IssuerError> {
        let url = request.url.clone();
        object_in(&self.send(request, wanted).await?, &url, wanted)
    }

    pub(super) async fn send(
        &self,
        request: Request,
        wanted: Wanted,
    ) -> Result<Response, IssuerError> {
        let url = excerpt(request.url.as_str());
        if !self.may_reach(&request.url) {
            return Err(wanted.failed(|| t!("issuer-cause-not-https", url = &url)));
        }
        self.fetcher.fetch(request).await.map_err(|error| {
            wanted.failed(|| {
                let cause = excerpt(&fetch_cause(&error));
                let mend = match error {
                    FetchError::Forbidden(_) => t!("issuer-mend-allow"),
                    _ => certificate_advice(&cause).unwrap_or_else(|| t!("issuer-mend-down")),
                };
                sentences([t!("issuer-cause-not-fetched", url = &url, cause), mend])
            })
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
    wanted: Wanted,
) -> Result<Value, IssuerError> {
    let (url, status) = (&excerpt(url.as_str()), response.status);
    let body: Value = serde_json::from_slice(&response.body).unwrap_or_default();
    if status == 200 {
        let not_json = || wanted.failed(|| t!("issuer-cause-not-json", url));
        return Some(body).filter(Value::is_object).ok_or_else(not_json);
    }
    let reason =
        text(&body, "error").map(|error| own_words(error, text(&body, "error_description")));
    Err(wanted.failed(|| {
        let answered = match &reason {
            Some(reason) => t!("issuer-cause-status-and-reason", url, status, reason),
            None => t!("issuer-cause-status", url, status),
        };
        let mend = match status {
            300..400 => t!("issuer-mend-redirect"),
            404 => t!("issuer-mend-url"),
            403 | 429 | 500.. => t!("issuer-mend-limiting"),
            _ => return answered,
        };
        sentences([answered, mend])
    }))
}

/// Returns the field of an object, if it is a string.
pub(super) fn text<'a>(object: &'a Value, name: &str) -> Option<&'a str> {
    object.get(name)?.as_str()
}
