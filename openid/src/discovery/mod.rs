//! Finding an identifier's provider (§7.3) and a site's return URLs (§9.2.1), and publishing both.

mod accept;
mod charset;
mod excerpt;
mod html;
mod page;
mod publish;
pub(crate) mod service;
mod xrds;
mod xri;

use std::{fmt, sync::Arc, time::Duration};

pub use accept::prefers_xrds;
pub use excerpt::excerpt;
pub use publish::{XRDS_MEDIA_TYPE, XrdsDocument};
pub use service::{Discovery, Service};
use url::Url;
pub use xrds::XrdsError;

use self::{page::Page, xrds::Xrd};
use crate::{
    Environment, Identifier, Realm,
    fetch::{self, Budget, FetchError, Fetcher, Request},
    identifier::MAX_BYTES,
};

const ACCEPT_YADIS: &str =
    "application/xrds+xml, text/html;q=0.5, application/xhtml+xml;q=0.4, */*;q=0.1";
const ACCEPT_HTML: &str = "text/html, application/xhtml+xml;q=0.9";

/// Runs discovery. It caches nothing.
#[derive(Clone)]
pub struct Discoverer {
    pub(crate) fetcher: Arc<dyn Fetcher>,
    pub(crate) environment: Environment,
    pub(crate) timeout: Duration,
    xri_proxy: Option<Url>,
}

/// Why discovery found nothing.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says it")]
pub enum DiscoveryError {
    #[error("{url} could not be fetched: {cause}")]
    #[non_exhaustive]
    Fetch { url: String, cause: FetchError },
    #[error("{url} answered with HTTP status {status}")]
    #[non_exhaustive]
    Status { url: String, status: u16 },
    #[error("the XRDS document at {url} cannot be used: {cause}")]
    #[non_exhaustive]
    Xrds { url: String, cause: XrdsError },
    #[error("{url} names {link:?}, which is not an absolute http or https URL")]
    #[non_exhaustive]
    BadLink { url: String, link: String },
    #[error("the {rel} link at {url} is longer than {MAX_BYTES} bytes")]
    #[non_exhaustive]
    LongLink { url: String, rel: &'static str },
    #[error(
        "the OpenID links at {url} do not count, as they stand in the page's body; move them into its head, before any text"
    )]
    #[non_exhaustive]
    LinkInBody { url: String },
    #[error(
        "no OpenID provider was found at {url}; add a <link rel=\"openid2.provider\"> to that \
         page's head, or enter your provider's address"
    )]
    #[non_exhaustive]
    NoProvider { url: String },
    #[error("{url} publishes no return URLs")]
    #[non_exhaustive]
    NoReturnUrls { url: String },
    #[error("{xri} is an XRI, and no XRI proxy resolver is set")]
    #[non_exhaustive]
    NoXriProxy { xri: String },
    #[error("the XRI {xri} cannot be used: {problem}")]
    #[non_exhaustive]
    Xri { xri: String, problem: String },
}

impl Discoverer {
    /// A discoverer that gives each whole discovery ten seconds.
    pub fn new(fetcher: Arc<dyn Fetcher>, environment: Environment) -> Self {
        Self { fetcher, environment, timeout: Duration::from_secs(10), xri_proxy: None }
    }

    /// Sets the time for a whole discovery, all of its fetches together.
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { timeout, ..self }
    }

    /// Sets the proxy resolver without which XRIs are refused.
    #[must_use]
    pub fn with_xri_proxy(self, proxy: Url) -> Self {
        Self { xri_proxy: Some(proxy), ..self }
    }

    /// Adds a header to every request to one host, for a provider whose firewall wants it.
    #[must_use]
    pub fn with_header(self, host: &str, name: &str, value: &str) -> Self {
        let (host, header) = (host.to_ascii_lowercase(), (name.to_owned(), value.to_owned()));
        Self { fetcher: Arc::new(fetch::WithHeader { inner: self.fetcher, host, header }), ..self }
    }

    /// Finds the services of an identifier, best first.
    pub async fn discover(&self, identifier: &Identifier) -> Result<Discovery, DiscoveryError> {
        let budget = Budget::start(&self.environment, self.timeout);
        match identifier {
            Identifier::Url(url) => self.discover_url(url, &budget).await,
            Identifier::Xri(name) => {
                let proxy = self
                    .xri_proxy
                    .as_ref()
                    .ok_or_else(|| DiscoveryError::NoXriProxy { xri: name.clone() })?;
                let page = self.get(&xri::query_url(proxy, name), XRDS_MEDIA_TYPE, &budget).await?;
                xri::discovery(name, &page.xrds()?)
            }
        }
    }

    /// The return URLs that a site publishes at its realm, each to be matched as a realm.
    ///
    /// A redirect is not followed, and is an error (§9.2.1).
    pub async fn return_urls(&self, realm: &Realm) -> Result<Vec<Realm>, DiscoveryError> {
        let budget = Budget::start(&self.environment, self.timeout);
        let nothing = || DiscoveryError::NoReturnUrls { url: realm.to_string() };
        let mut page =
            self.get_exactly(realm.discovery_url().map_err(|_| nothing())?, &budget).await?;
        match page.xrds_location()? {
            Some(location) => page = self.get_exactly(location, &budget).await?,
            None if page.is_xrds() => {}
            None => return Err(nothing()),
        }
        service::return_urls(&page.xrds()?).ok_or_else(nothing)
    }

    /// Yadis first, then HTML (§7.3).
    async fn discover_url(
        &self,
        url: &Url,
        budget: &Budget<'_>,
    ) -> Result<Discovery, DiscoveryError> {
        let page = self.get(url, ACCEPT_YADIS, budget).await?;
        let yadis_error = match self.yadis(&page, budget).await {
            Ok(xrds) => match Discovery::from_xrds(page.url.as_str(), &xrds) {
                Some(found) => return Ok(found),
                None => None,
            },
            Err(error) => Some(error),
        };
        let page =
            if page.is_xrds() { self.get(&page.url, ACCEPT_HTML, budget).await } else { Ok(page) };
        page.and_then(|page| Discovery::from_html(&page.url, &page.head()))
            .map_err(|error| yadis_error.unwrap_or(error))
    }

    /// The XRDs of the Yadis document that a page is or names; none if there is no document.
    async fn yadis(&self, page: &Page, budget: &Budget<'_>) -> Result<Vec<Xrd>, DiscoveryError> {
        match page.xrds_location()? {
            Some(location) => self.get(&location, XRDS_MEDIA_TYPE, budget).await?.xrds(),
            None if page.is_xrds() => page.xrds(),
            None => Ok(Vec::new()),
        }
    }

    async fn get(
        &self,
        url: &Url,
        accept: &str,
        budget: &Budget<'_>,
    ) -> Result<Page, DiscoveryError> {
        let request = Request::get(url.clone(), accept, budget.left());
        Page::new(url, fetch::follow(&*self.fetcher, &self.environment, request).await)
    }

    async fn get_exactly(&self, url: Url, budget: &Budget<'_>) -> Result<Page, DiscoveryError> {
        let response =
            self.fetcher.fetch(Request::get(url.clone(), ACCEPT_YADIS, budget.left())).await;
        Page::new(&url, response.map(|response| (url.clone(), response)))
    }
}

impl fmt::Debug for Discoverer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Discoverer").field("timeout", &self.timeout).finish_non_exhaustive()
    }
}
