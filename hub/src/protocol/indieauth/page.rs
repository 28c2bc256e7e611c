//! What the hub reads from the web: a client's metadata, and the links of a member's own page.

use std::{sync::Arc, time::Duration};

use jiff::Timestamp;
use locales::t;
use moka::future::Cache;
use openid2::{
    Url,
    discovery::HeadLinks,
    fetch::{self, Request, Response},
    normalize_url,
};
use serde_json::Value;

use super::{IndieAuth, link_header};
use crate::{
    base::{Browser, Finding, Identifier, RateLimit, Result, excerpt, without_invisibles},
    persona::Persona,
    sign_in::Suggestion,
};

pub(super) const METADATA: &str = "indieauth-metadata";
pub(super) const AUTHORIZATION: &str = "authorization_endpoint";
/// The link that says which persona a page stands for. IndieAuth has none of its own.
const LOCAL_ID: &str = "openid2.local_id";

const FETCH_TIME: Duration = Duration::from_secs(3);
const FRESH: Duration = Duration::from_mins(1);
const CACHE_BYTES: u64 = 1024 * 1024;
const MAX_REDIRECT_URIS: usize = 32;
const MAX_URL_BYTES: usize = 2047;
const MAX_NAME_CHARS: usize = 60;

/// The pages that were fetched a moment ago.
pub(crate) struct Pages(Cache<(Url, Role), Fetched>);

/// A page with the time of its fetch. `None` is a page that could not be read.
type Fetched = (Timestamp, Option<Arc<Page>>);

/// Whose page a URL is. A client is asked for JSON first.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Role {
    Client,
    Person,
}

/// What one page says, as far as IndieAuth cares.
#[derive(Debug, Default)]
pub(super) struct Page {
    /// The URL that the page came from, after redirects.
    url: String,
    pub(super) client_name: Option<String>,
    pub(super) redirect_uris: Vec<String>,
    metadata: Option<String>,
    authorization_endpoint: Option<String>,
    local_id: Option<String>,
}

impl Default for Pages {
    fn default() -> Self {
        let weigh = |(url, _): &(Url, Role), (_, page): &(Timestamp, Option<Arc<Page>>)| {
            let bytes = 300 + url.as_str().len() + page.as_deref().map_or(0, Page::bytes);
            u32::try_from(bytes).unwrap_or(u32::MAX)
        };
        Self(Cache::builder().max_capacity(CACHE_BYTES).weigher(weigh).build())
    }
}

impl IndieAuth {
    /// Returns a page from the cache, or else fetches it at the browser's cost.
    pub(super) async fn page(
        &self,
        url: &Url,
        role: Role,
        browser: &Browser,
    ) -> Result<Option<Arc<Page>>> {
        match self.pages.0.get(&(url.clone(), role)).await {
            Some((at, page)) if !self.clock.is_older(at, FRESH) => Ok(page),
            _ => self.fetch_page(url, role, browser).await,
        }
    }

    /// Returns the identity that a member's own page stands for, if it names this hub and an identifier here.
    ///
    /// A client compares only the endpoint. Without the identifier, any member could sign in as the page.
    pub(super) fn delegation_of(&self, page: &Page) -> Option<Suggestion> {
        let identifier = Identifier::from_url(page.local_id.as_ref()?, &self.settings.url)?;
        // A client goes by the metadata if the page links to any.
        let is_ours = match &page.metadata {
            Some(url) => url == self.endpoint("metadata").as_str(),
            None => page.authorization_endpoint == Some(self.endpoint("authorize").into()),
        };
        is_ours.then(|| Suggestion { identifier, delegator: Some(page.url.clone()) })
    }

    /// Says whether IndieAuth clients would take a member's page for this persona, and what to fix if not.
    pub async fn check_personal_site(
        &self,
        persona: &Persona,
        typed: &str,
        browser: &Browser,
    ) -> Result<Vec<Finding>> {
        // OpenID's check says why an address cannot be read or fetched.
        let Ok(openid2::Identifier::Url(url)) = typed.parse() else { return Ok(Vec::new()) };
        let Some(page) = self.fetch_page(&url, Role::Person, browser).await? else {
            return Ok(Vec::new());
        };
        let identity = persona.identifier().url(&self.settings.url);
        let local_id = (page.local_id.as_ref())
            .map(|given| normalize_url(given).map_or_else(|_| given.clone(), String::from));
        let problems = [
            (METADATA, &page.metadata, self.endpoint("metadata")),
            (AUTHORIZATION, &page.authorization_endpoint, self.endpoint("authorize")),
            (LOCAL_ID, &local_id, identity),
        ]
        .into_iter()
        .filter(|(_, given, wanted)| given.as_deref() != Some(wanted.as_str()))
        .map(|(tag, given, wanted)| match given {
            Some(given) => t!("finding-indieauth-other", tag, given, wanted = wanted.as_str()),
            None => t!("finding-indieauth-missing", tag, wanted = wanted.as_str()),
        });
        let findings: Vec<Finding> = problems.map(|text| Finding { right: false, text }).collect();
        if findings.is_empty() {
            return Ok(vec![Finding { right: true, text: t!("finding-indieauth-right") }]);
        }
        Ok(findings)
    }

    async fn fetch_page(
        &self,
        url: &Url,
        role: Role,
        browser: &Browser,
    ) -> Result<Option<Arc<Page>>> {
        self.limits.check(browser, RateLimit::Fetch)?;
        let accept = match role {
            Role::Client => "application/json, text/html;q=0.9",
            Role::Person => "text/html",
        };
        let request = Request::get(url.clone(), accept, FETCH_TIME).with_truncation();
        let fetched = Box::pin(fetch::follow(&*self.fetcher, &self.environment, request)).await;
        let page = fetched.ok().and_then(|(last, response)| Page::read(url, &last, response));
        let page = page.map(Arc::new);
        self.pages.0.insert((url.clone(), role), (self.clock.now(), page.clone())).await;
        Ok(page)
    }
}

impl Page {
    /// Reads the response that `last` gave, to which `asked` led.
    fn read(asked: &Url, last: &Url, response: Response) -> Option<Self> {
        let is_json = response.header("content-type").is_some_and(|kind| kind.contains("json"));
        if is_json && response.status == 200 {
            return Self::read_metadata(asked, &response.body);
        }
        let headers = response.headers.iter().filter(|(name, _)| name.eq_ignore_ascii_case("link"));
        let headers: Vec<String> = headers.map(|(_, value)| value.clone()).collect();
        let head = HeadLinks::read(last, response).ok()?;
        // A header comes before an element.
        let targets = |rel: &str| {
            let all = headers.iter().flat_map(|header| link_header::targets(header, rel));
            resolve(last, all.chain(head.targets(rel)))
        };
        let first = |rel: &str| targets(rel).into_iter().next();
        Some(Self {
            url: normalize_url(last.as_str())
                .ok()
                .filter(|url| url.as_str().len() <= MAX_URL_BYTES)?
                .into(),
            client_name: None,
            redirect_uris: targets("redirect_uri"),
            metadata: first(METADATA),
            authorization_endpoint: first(AUTHORIZATION),
            local_id: first(LOCAL_ID),
        })
    }

    /// Reads a client's metadata document, which counts only if it names the URL that was asked for.
    fn read_metadata(client_id: &Url, body: &[u8]) -> Option<Self> {
        let json = body.strip_prefix("\u{feff}".as_bytes()).unwrap_or(body);
        let document: Value = serde_json::from_slice(json).ok()?;
        let text = |name: &str| document.get(name)?.as_str();
        text("client_id")?.parse::<Url>().ok().filter(|named| named == client_id)?;
        let uris = document.get("redirect_uris").and_then(Value::as_array).into_iter().flatten();
        let name = excerpt(&without_invisibles(text("client_name").unwrap_or_default()));
        Some(Self {
            client_name: (!name.is_empty()).then(|| name.chars().take(MAX_NAME_CHARS).collect()),
            redirect_uris: resolve(client_id, uris.filter_map(Value::as_str)),
            ..Self::default()
        })
    }

    fn bytes(&self) -> usize {
        let single =
            [&self.client_name, &self.metadata, &self.authorization_endpoint, &self.local_id];
        let all = single.into_iter().flatten().chain(&self.redirect_uris).chain([&self.url]);
        all.map(String::len).sum()
    }
}

fn resolve<'a>(base: &Url, targets: impl Iterator<Item = &'a str>) -> Vec<String> {
    let urls = targets.filter_map(|target| base.join(target).ok()).map(String::from);
    urls.filter(|url| url.len() <= MAX_URL_BYTES).take(MAX_REDIRECT_URIS).collect()
}
