//! Finding an identifier's provider (§7.3) and a site's return URLs (§9.2.1), and publishing both.

mod accept;
mod cause;
mod charset;
mod excerpt;
mod head_links;
mod html;
mod page;
mod publish;
pub(crate) mod service;
mod xrds;
mod xri;

use std::{fmt, sync::Arc, time::Duration};

pub use accept::prefers_xrds;
pub use cause::{HeadEnd, PageFault, ServiceFault};
pub use excerpt::excerpt;
pub use head_links::HeadLinks;
pub use publish::{XRDS_MEDIA_TYPE, XrdsDocument};
pub use service::{Discovery, Service};
use url::Url;
pub use xrds::XrdsError;

use self::page::Page;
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
    /// `gzip` is set if the document came compressed, which is then why it is malformed.
    #[error("the XRDS document at {url} cannot be used: {cause}")]
    #[non_exhaustive]
    Xrds { url: String, cause: XrdsError, gzip: bool },
    #[error("{url} names {link:?}, which is not an absolute http or https URL{}", if *.curly_quotes { "; replace its curly quotes with straight ones" } else { "" })]
    #[non_exhaustive]
    BadLink { url: String, link: String, curly_quotes: bool },
    #[error("the {rel} link at {url} is longer than {MAX_BYTES} bytes")]
    #[non_exhaustive]
    LongLink { url: String, rel: &'static str },
    #[error(
        "the OpenID links at {url} do not count, as they stand in the page's body: {ended_by} \
         ends the head; move them into its head, before that point"
    )]
    #[non_exhaustive]
    LinkInBody { url: String, ended_by: HeadEnd },
    #[error(
        "the {rel} link at {url} does not count, as it stands in the page's body: {ended_by} \
         ends the head; move it into the head, before that point"
    )]
    #[non_exhaustive]
    LocalIdInBody { url: String, rel: &'static str, ended_by: HeadEnd },
    #[error("the {rel} link at {url} cannot be read: {cause}")]
    #[non_exhaustive]
    UnreadLocalId { url: String, rel: &'static str, cause: PageFault },
    /// `cause` is `None` if nothing shows that the page was meant to name a provider.
    #[error("no OpenID provider was found at {url}{}", advice(.cause.as_ref()))]
    #[non_exhaustive]
    NoProvider { url: String, cause: Option<PageFault> },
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

impl DiscoveryError {
    fn bad_link(url: &str, link: &str) -> Self {
        let curly_quotes = link.trim_start().starts_with(cause::is_curly_quote);
        Self::BadLink { url: url.to_owned(), link: cause::quote(link), curly_quotes }
    }

    /// Gives a missing provider the cause that `fault` finds, in place of any that it has.
    fn explained(self, fault: impl FnOnce() -> Option<PageFault>) -> Self {
        match self {
            Self::NoProvider { url, cause } => Self::NoProvider { url, cause: fault().or(cause) },
            other => other,
        }
    }
}

fn advice(cause: Option<&PageFault>) -> String {
    match cause {
        Some(cause) => format!(": {cause}"),
        None => "; add a <link rel=\"openid2.provider\"> to that page's head, or enter your \
                 provider's address"
            .to_owned(),
    }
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
                let page = self.get_xrds(xri::query_url(proxy, name), &budget).await?;
                xri::discovery(name, &page.url, &page.xrds()?)
            }
        }
    }

    /// The return URLs that a site publishes at its realm, each to be matched as a realm.
    ///
    /// A redirect is not followed, and is an error (§9.2.1).
    pub async fn return_urls(&self, realm: &Realm) -> Result<Vec<Realm>, DiscoveryError> {
        let budget = Budget::start(&self.environment, self.timeout);
        let nothing = || DiscoveryError::NoReturnUrls { url: realm.to_string() };
        let request = |url| Request::get(url, ACCEPT_YADIS, budget.left());
        let url = realm.discovery_url().map_err(|_| nothing())?;
        let mut page = self.get_exactly(request(url).with_truncation()).await?;
        match page.xrds_location()? {
            Some(location) => page = self.get_exactly(request(location)).await?,
            None if page.is_xrds() => {}
            None => return Err(page.whole_head().err().unwrap_or_else(nothing)),
        }
        service::return_urls(&page.xrds()?.xrds).ok_or_else(nothing)
    }

    /// Yadis first, then HTML (§7.3).
    async fn discover_url(
        &self,
        url: &Url,
        budget: &Budget<'_>,
    ) -> Result<Discovery, DiscoveryError> {
        let page = self.get_page(url, ACCEPT_YADIS, budget).await?;
        let yadis = match self.yadis(&page, budget).await {
            Ok(Some((location, document))) => {
                match Discovery::from_xrds(page.url.as_str(), &document.xrds) {
                    Some(found) => return Ok(found),
                    None => Ok(document.fault(&location)),
                }
            }
            Ok(None) => Ok(None),
            Err(error) => Err(error),
        };
        let page = if page.is_xrds() {
            self.get_page(&page.url, ACCEPT_HTML, budget).await
        } else {
            Ok(page)
        };
        page.and_then(|page| page.links()).map_err(|error| match yadis {
            Ok(fault) => error.explained(|| fault),
            Err(yadis_error) => yadis_error,
        })
    }

    /// Returns the Yadis document that a page is or names, with the document's URL.
    async fn yadis(
        &self,
        page: &Page,
        budget: &Budget<'_>,
    ) -> Result<Option<(Url, xrds::Document)>, DiscoveryError> {
        let read = |page: &Page| Ok(Some((page.url.clone(), page.xrds()?)));
        match page.xrds_location()? {
            Some(location) => read(&self.get_xrds(location, budget).await?),
            None if page.is_xrds() => read(page),
            None => Ok(None),
        }
    }

    /// Fetches what may be an HTML page, of which the beginning is enough.
    async fn get_page(
        &self,
        url: &Url,
        accept: &str,
        budget: &Budget<'_>,
    ) -> Result<Page, DiscoveryError> {
        self.get(Request::get(url.clone(), accept, budget.left()).with_truncation()).await
    }

    async fn get_xrds(&self, url: Url, budget: &Budget<'_>) -> Result<Page, DiscoveryError> {
        self.get(Request::get(url, XRDS_MEDIA_TYPE, budget.left())).await
    }

    async fn get(&self, request: Request) -> Result<Page, DiscoveryError> {
        let url = request.url.clone();
        Page::new(&url, fetch::follow(&*self.fetcher, &self.environment, request).await)
    }

    async fn get_exactly(&self, request: Request) -> Result<Page, DiscoveryError> {
        let url = request.url.clone();
        let response = self.fetcher.fetch(request).await;
        Page::new(&url, response.map(|response| (url.clone(), response)))
    }
}

impl fmt::Debug for Discoverer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Discoverer").field("timeout", &self.timeout).finish_non_exhaustive()
    }
}
