//! How the library reaches the web.
//!
//! Every URL that it fetches was chosen by a stranger, so a fetcher should refuse addresses
//! that are not public. `HttpFetcher`, behind the `fetch` feature, does.

#[cfg(feature = "fetch")]
mod guard;
#[cfg(feature = "fetch")]
mod http;

use std::{
    net::IpAddr,
    sync::Arc,
    time::{Duration, SystemTime},
};

use async_trait::async_trait;
#[cfg(feature = "fetch")]
pub use guard::{AddressRanges, AddressRangesError};
#[cfg(feature = "fetch")]
pub use http::HttpFetcher;
use url::Url;

use crate::{Environment, Message, uri::parse_http};

/// The most bytes that a fetched body may have.
pub const MAX_BODY_BYTES: usize = 1024 * 1024;
/// The most redirects that one fetch follows.
pub const MAX_REDIRECTS: usize = 10;

/// Makes one HTTP request.
#[async_trait]
pub trait Fetcher: Send + Sync {
    /// Follows no redirect, gives up after `request.timeout`, and reads at most [`MAX_BODY_BYTES`].
    ///
    /// A longer body is [`FetchError::TooLarge`]. If [`Request::allow_truncation`] is set, a fetcher
    /// may instead return the body's beginning, and must then set [`Response::truncated`].
    async fn fetch(&self, request: Request) -> Result<Response, FetchError>;
}

/// A GET, or a POST of a form.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    /// An http or https URL.
    pub url: Url,
    /// Headers to send.
    pub headers: Vec<(String, String)>,
    /// The form-encoded body, which makes this a POST.
    pub form: Option<String>,
    /// The time allowed for the whole exchange.
    pub timeout: Duration,
    /// Whether the caller can use the first [`MAX_BODY_BYTES`] of a longer body. It is off by default.
    pub allow_truncation: bool,
}

/// An HTTP response, which is whole unless the request allowed truncation.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Response {
    /// The status code.
    pub status: u16,
    /// The headers, with names in any case.
    pub headers: Vec<(String, String)>,
    /// The body.
    pub body: Vec<u8>,
    /// Whether the body went on past [`MAX_BODY_BYTES`], and was cut off there.
    pub truncated: bool,
}

/// Why a fetch gave no response.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says it")]
pub enum FetchError {
    #[error("its address {0} is not public, and not among those allowed")]
    Forbidden(IpAddr),
    #[error("it did not answer in time")]
    Timeout,
    #[error("its answer is larger than 1 MiB")]
    TooLarge,
    #[error("it redirects more than {MAX_REDIRECTS} times")]
    TooManyRedirects,
    #[error("it redirects to something that is not an http or https URL")]
    BadRedirect,
    #[error("the connection failed ({0})")]
    Connection(String),
}

impl Request {
    /// A GET that asks for the media types in `accept`.
    pub fn get(url: Url, accept: &str, timeout: Duration) -> Self {
        let headers = vec![("accept".to_owned(), accept.to_owned())];
        Self { url, headers, form: None, timeout, allow_truncation: false }
    }

    /// A POST of a message.
    pub fn post(url: Url, message: &Message, timeout: Duration) -> Self {
        Self {
            url,
            headers: Vec::new(),
            form: Some(message.to_form()),
            timeout,
            allow_truncation: false,
        }
    }

    /// Accepts the beginning of a body that is over the limit, in place of an error.
    #[must_use]
    pub fn with_truncation(self) -> Self {
        Self { allow_truncation: true, ..self }
    }
}

impl Response {
    /// A response, for a [`Fetcher`] to return.
    pub fn new(status: u16, headers: Vec<(String, String)>, body: Vec<u8>) -> Self {
        Self { status, headers, body, truncated: false }
    }

    /// The first header of this name.
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers
            .iter()
            .find(|(key, _)| key.eq_ignore_ascii_case(name))
            .map(|(_, value)| value.trim())
    }

    fn redirect(&self) -> Option<&str> {
        self.header("location").filter(|_| matches!(self.status, 301..=303 | 307 | 308))
    }
}

/// Fetches through redirects, all within `request.timeout`, and gives the last URL and response.
///
/// Each hop is a call of its own to the fetcher, so a guard there sees every one.
pub async fn follow(
    fetcher: &dyn Fetcher,
    environment: &Environment,
    mut request: Request,
) -> Result<(Url, Response), FetchError> {
    let budget = Budget::start(environment, request.timeout);
    for _ in 0..=MAX_REDIRECTS {
        request.timeout = budget.left();
        let response = fetcher.fetch(request.clone()).await?;
        let Some(location) = response.redirect() else { return Ok((request.url, response)) };
        let next = request.url.join(location).ok().and_then(|url| parse_http(url.as_str()).ok());
        request.url = next.ok_or(FetchError::BadRedirect)?;
        request.url.set_fragment(None);
    }
    Err(FetchError::TooManyRedirects)
}

pub(crate) struct WithHeader {
    pub(crate) inner: Arc<dyn Fetcher>,
    pub(crate) host: String,
    pub(crate) header: (String, String),
}

#[async_trait]
impl Fetcher for WithHeader {
    async fn fetch(&self, mut request: Request) -> Result<Response, FetchError> {
        if request.url.host_str() == Some(&self.host) {
            request.headers.push(self.header.clone());
        }
        self.inner.fetch(request).await
    }
}

/// Time that several fetches share.
pub(crate) struct Budget<'a> {
    environment: &'a Environment,
    start: SystemTime,
    total: Duration,
}

impl<'a> Budget<'a> {
    pub(crate) fn start(environment: &'a Environment, total: Duration) -> Self {
        Self { environment, start: environment.now(), total }
    }

    pub(crate) fn left(&self) -> Duration {
        self.total
            .saturating_sub(self.environment.now().duration_since(self.start).unwrap_or_default())
    }
}
