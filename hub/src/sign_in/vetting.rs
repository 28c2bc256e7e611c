//! What the hub looks up before it answers a site: the site's return URLs (OpenID 2.0 §9.2.1),
//! and whether a page really delegates to the identifier that the site names.

use std::{sync::Arc, time::Duration};

use jiff::Timestamp;
use moka::future::Cache;
use openid2::{
    Realm, Url,
    discovery::{Discovery, DiscoveryError},
    provider::{CheckId, Subject},
};

use crate::Hub;

/// A person waits for this at a site's first sign-in.
const REALM_DISCOVERY_TIME: Duration = Duration::from_secs(3);
/// After this a realm is looked up again, in the background.
const REALM_FRESH: Duration = Duration::from_mins(10);
/// A site that is refused may just have mended its list.
const REFUSAL_FRESH: Duration = Duration::from_secs(10);
const DELEGATION_FRESH: Duration = Duration::from_mins(1);
const CACHE_BYTES: u64 = 2 * 1024 * 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SiteCheck {
    /// The site publishes this return URL.
    Verified,
    /// It publishes none, redirects, or cannot be reached.
    Unverified,
}

/// Why the hub will not answer, in a sentence for the person.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Objection {
    #[error(
        "The site {realm} publishes the addresses to which sign-ins may return, and {return_to} is not among them. Somebody may be posing as the site."
    )]
    ReturnUrl { realm: String, return_to: String },
    #[error(
        "The site asked for you as {claimed_id}, which should name the provider {endpoint} and the identifier {identity}. But {found}."
    )]
    Delegation { claimed_id: String, identity: String, endpoint: String, found: String },
}

pub(crate) struct Caches {
    realms: Cache<Realm, Published>,
    /// When a claimed identifier was last seen to delegate to an identity.
    delegations: Cache<(String, String), Timestamp>,
}

#[derive(Clone)]
struct Published {
    urls: Option<Arc<[Realm]>>,
    at: Timestamp,
}

impl Default for Caches {
    fn default() -> Self {
        let weight = |bytes: usize| u32::try_from(bytes + 200).unwrap_or(u32::MAX);
        let weigh_realm = move |realm: &Realm, published: &Published| {
            let urls = published.urls.iter().flat_map(|urls| urls.iter());
            urls.chain([realm])
                .map(|realm| weight(realm.to_string().len()))
                .fold(0, u32::saturating_add)
        };
        let weigh_pair = move |(claimed_id, identity): &(String, String), _: &Timestamp| {
            weight(claimed_id.len() + identity.len())
        };
        Self {
            realms: Cache::builder().max_capacity(CACHE_BYTES).weigher(weigh_realm).build(),
            delegations: Cache::builder().max_capacity(CACHE_BYTES).weigher(weigh_pair).build(),
        }
    }
}

impl Hub {
    /// The site can watch these fetches, so they must not depend on whose identifier it named.
    pub async fn vet(&self, request: &CheckId) -> Result<SiteCheck, Objection> {
        let check = self.check_return_url(request.realm(), request.return_to()).await?;
        if let Subject::Named { claimed_id, identity } = request.subject()
            && claimed_id != identity
        {
            self.check_delegation(claimed_id, identity).await?;
        }
        Ok(check)
    }

    async fn check_return_url(
        &self,
        realm: &Realm,
        return_to: &Url,
    ) -> Result<SiteCheck, Objection> {
        let judge = |published: &Published| match &published.urls {
            None => Ok(SiteCheck::Unverified),
            Some(urls) if urls.iter().any(|url| url.matches(return_to)) => Ok(SiteCheck::Verified),
            Some(_) => Err(Objection::ReturnUrl {
                realm: realm.to_string(),
                return_to: return_to.to_string(),
            }),
        };
        let realms = &self.caches.realms;
        // Boxed, so that the future of the common case stays small.
        let look_up = || realms.get_with_by_ref(realm, Box::pin(self.look_up(realm)));
        let mut published = look_up().await;
        if judge(&published).is_err() && self.is_older(published.at, REFUSAL_FRESH) {
            realms.invalidate(realm).await;
            published = look_up().await;
        } else if self.is_older(published.at, REALM_FRESH) {
            realms.insert(realm.clone(), Published { at: self.now(), ..published.clone() }).await;
            let (hub, realm) = (self.clone(), realm.clone());
            tokio::spawn(async move {
                hub.caches.realms.insert(realm.clone(), hub.look_up(&realm).await).await
            });
        }
        judge(&published)
    }

    async fn look_up(&self, realm: &Realm) -> Published {
        let urls =
            self.discoverer.clone().with_timeout(REALM_DISCOVERY_TIME).return_urls(realm).await;
        Published { urls: urls.ok().map(Arc::from), at: self.now() }
    }

    /// The spec leaves this to sites, but some compare only the endpoint, and there one member
    /// could sign in as another.
    async fn check_delegation(&self, claimed_id: &str, identity: &str) -> Result<(), Objection> {
        let parsed = claimed_id.parse::<openid2::Identifier>();
        // The hub can always reach its own pages.
        let is_own =
            matches!(&parsed, Ok(openid2::Identifier::Url(url)) if self.settings.url.contains(url));
        let key = (claimed_id.to_owned(), identity.to_owned());
        let seen = self
            .caches
            .delegations
            .get(&key)
            .await
            .is_some_and(|at| !self.is_older(at, DELEGATION_FRESH));
        if seen || !(self.settings.verify_delegation || is_own) {
            return Ok(());
        }
        let endpoint = self.provider.endpoint();
        let found = match parsed {
            Err(error) => error.to_string(),
            Ok(identifier) => match Box::pin(self.discoverer.discover(&identifier)).await {
                Ok(found) if found.services_for(endpoint, identity).next().is_some() => {
                    self.caches.delegations.insert(key, self.now()).await;
                    return Ok(());
                }
                Ok(found) => describe(&found),
                Err(error) => explain(&error),
            },
        };
        Err(Objection::Delegation {
            claimed_id: key.0,
            identity: key.1,
            endpoint: endpoint.to_string(),
            found,
        })
    }

    /// A time in the future counts too, since the clock has then been set back.
    fn is_older(&self, at: Timestamp, than: Duration) -> bool {
        self.now().duration_since(at).unsigned_abs() > than
    }
}

fn describe(found: &Discovery) -> String {
    match (&found.claimed_id, found.services.first()) {
        (Some(claimed_id), Some(service)) => {
            let identity = service.local_id.as_ref().unwrap_or(claimed_id);
            format!("it names the provider {} and the identifier {identity}", service.endpoint)
        }
        _ => "it is a provider's address, not a person's".to_owned(),
    }
}

/// The library's message, with the setting that bears on it.
pub(crate) fn explain(error: &DiscoveryError) -> String {
    match error {
        DiscoveryError::NoXriProxy { .. } => format!("{error} (HUB_XRI_PROXY)"),
        DiscoveryError::Fetch { cause: openid2::fetch::FetchError::Forbidden(_), .. } => {
            format!("{error} (HUB_FETCH_ALLOW)")
        }
        _ => error.to_string(),
    }
}
