//! What the hub looks up before it answers a site: the site's return URLs (OpenID 2.0 §9.2.1),
//! and whether a page really delegates to the identifier that the site names.

use std::time::Duration;

use jiff::Timestamp;
use locales::t;
use moka::future::Cache;
use openid2::{
    Realm,
    discovery::Discovery,
    provider::{CheckId, Subject},
};

use super::{
    OpenId2, discovery_failure, identifier_failure,
    realm::{self, Published},
};
use crate::{
    base::{AccountId, AccountRateLimit, Browser, RateLimit, Worded},
    consent::Denial,
    registry::RegistrySnapshot,
    sign_in::{CheckedSite, SiteCheck, SiteRejection},
};

const DELEGATION_FRESH: Duration = Duration::from_mins(1);
pub(super) const CACHE_BYTES: u64 = 2 * 1024 * 1024;

pub(crate) struct Caches {
    pub(super) realms: Cache<Realm, Published>,
    /// When a claimed identifier was last seen to delegate to an identity.
    delegations: Cache<(String, String), Timestamp>,
}

impl Default for Caches {
    fn default() -> Self {
        let weigh = |(claimed_id, identity): &(String, String), _: &Timestamp| {
            weight(claimed_id.len() + identity.len())
        };
        Self {
            realms: realm::cache(),
            delegations: Cache::builder().max_capacity(CACHE_BYTES).weigher(weigh).build(),
        }
    }
}

/// Returns roughly how much memory a cached text takes.
pub(super) fn weight(bytes: usize) -> u32 {
    u32::try_from(bytes + 200).unwrap_or(u32::MAX)
}

impl OpenId2 {
    /// Checks a request's site against the blocklist, and verifies its return URL and any delegation. The
    /// site can watch these fetches, so they must not depend on whose identifier it named.
    ///
    /// What has to be fetched counts against the browser and the account of `asker`.
    pub async fn check_site(
        &self,
        registry: &RegistrySnapshot,
        request: &CheckId,
        asker: Option<(&Browser, &AccountId)>,
    ) -> crate::base::Result<Result<CheckedSite, SiteRejection>> {
        let update = request.for_update();
        if [request].into_iter().chain(&update).any(|request| registry.blocks(request.return_to()))
        {
            return Ok(Err(Denial::Blocked.into()));
        }
        let unchecked = match request.subject() {
            Subject::Named { claimed_id, identity }
                if claimed_id != identity
                    && !self.delegation_is_known(claimed_id, identity).await =>
            {
                Some((claimed_id.as_str(), identity.as_str()))
            }
            _ => None,
        };
        if let Some((browser, account)) = asker
            .filter(|_| unchecked.is_some() || !self.caches.realms.contains_key(request.realm()))
        {
            self.limits.check(browser, RateLimit::Fetch)?;
            self.limits.check_account(account, AccountRateLimit::Discovery)?;
        }
        let check = self.run_checks(request, update.as_ref(), unchecked).await;
        Ok(check.map(|check| CheckedSite::new(request.realm().into(), check)))
    }

    async fn run_checks(
        &self,
        request: &CheckId,
        update: Option<&CheckId>,
        delegation: Option<(&str, &str)>,
    ) -> Result<SiteCheck, SiteRejection> {
        let check = self.check_return_url(request.realm(), request.return_to()).await?;
        if let Some(update) = update {
            self.check_return_url(request.realm(), update.return_to()).await?;
        }
        if let Some((claimed_id, identity)) = delegation {
            self.check_delegation(claimed_id, identity).await?;
        }
        Ok(check)
    }

    /// Checks that the claimed identifier delegates to the identity. The spec leaves this to sites, but some
    /// compare only the endpoint, and there one member could sign in as another.
    async fn check_delegation(
        &self,
        claimed_id: &str,
        identity: &str,
    ) -> Result<(), SiteRejection> {
        let parsed = claimed_id.parse::<openid2::Identifier>();
        // The hub can always reach its own pages.
        let is_own =
            matches!(&parsed, Ok(openid2::Identifier::Url(url)) if self.settings.url.contains(url));
        let key = (claimed_id.to_owned(), identity.to_owned());
        if !(self.settings.verify_delegation || is_own) {
            return Ok(());
        }
        let endpoint = self.registry.provider.endpoint();
        let found = match parsed {
            Err(error) => Worded::new(|| unchecked(identifier_failure(&error))),
            Ok(identifier) => match Box::pin(self.discoverer.discover(&identifier)).await {
                Ok(found) if found.services_for(endpoint, identity).next().is_some() => {
                    self.caches.delegations.insert(key, self.clock.now()).await;
                    return Ok(());
                }
                Ok(found) => Worded::new(|| describe(&found)),
                Err(error) => Worded::new(|| unchecked(discovery_failure(&error))),
            },
        };
        Err(SiteRejection::Delegation {
            claimed_id: key.0,
            identity: key.1,
            endpoint: endpoint.to_string(),
            found,
        })
    }

    async fn delegation_is_known(&self, claimed_id: &str, identity: &str) -> bool {
        self.caches
            .delegations
            .get(&(claimed_id.to_owned(), identity.to_owned()))
            .await
            .is_some_and(|at| !self.clock.is_older(at, DELEGATION_FRESH))
    }
}

fn describe(found: &Discovery) -> String {
    match (&found.claimed_id, found.services.first()) {
        (Some(claimed_id), Some(service)) => {
            let identity = service.local_id.as_ref().unwrap_or(claimed_id);
            t!("site-rejection-names-other", endpoint = service.endpoint.as_str(), identity)
        }
        _ => t!("site-rejection-is-provider"),
    }
}

fn unchecked(problem: String) -> String {
    t!("site-rejection-unchecked", problem)
}
