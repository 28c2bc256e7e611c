//! The return URLs that sites publish (OpenID 2.0 §9.2.1). A realm that is known is not waited for.

use std::{sync::Arc, time::Duration};

use jiff::Timestamp;
use moka::future::Cache;
use openid2::{Realm, Url, discovery::DiscoveryError};
use sea_orm::EntityTrait;

use super::{
    OpenId2,
    checks::{CACHE_BYTES, weight},
};
use crate::{
    base::time,
    db::{Row, entity::realm},
    sign_in::{SiteCheck, SiteRejection},
};

/// The time limit of a realm's discovery. A person waits for it at a site's first sign-in.
const DISCOVERY_TIME: Duration = Duration::from_secs(3);
/// After this long, a realm is looked up again, in the background.
const FRESH: Duration = Duration::from_mins(10);
/// How long a list that refuses a return URL is believed. The site may just have fixed its list.
const REFUSAL_FRESH: Duration = Duration::from_secs(10);

#[derive(Clone)]
pub(super) struct Published {
    urls: Option<Arc<[Realm]>>,
    at: Timestamp,
}

pub(super) fn cache() -> Cache<Realm, Published> {
    let weigh = |realm: &Realm, published: &Published| {
        let urls = published.urls.iter().flat_map(|urls| urls.iter());
        urls.chain([realm])
            .map(|realm| weight(realm.to_string().len()))
            .fold(0, u32::saturating_add)
    };
    Cache::builder().max_capacity(CACHE_BYTES).weigher(weigh).build()
}

impl OpenId2 {
    pub(super) async fn check_return_url(
        &self,
        realm: &Realm,
        return_to: &Url,
    ) -> Result<SiteCheck, SiteRejection> {
        let judge = |published: &Published| match &published.urls {
            None => Ok(SiteCheck::Unverified),
            Some(urls) if urls.iter().any(|url| url.matches(return_to)) => Ok(SiteCheck::Verified),
            Some(_) => Err(SiteRejection::ReturnUrl {
                realm: realm.to_string(),
                return_to: return_to.to_string(),
            }),
        };
        let recall = async { Box::pin(self.recall(realm)).await };
        let known = self.caches.realms.get_with_by_ref(realm, recall).await;
        let verdict = judge(&known);
        if !self.clock.is_older(known.at, if verdict.is_ok() { FRESH } else { REFUSAL_FRESH }) {
            return verdict;
        }
        // The realm is marked as renewed first, so that the requests that follow start no fetch of their own.
        self.caches
            .realms
            .insert(realm.clone(), Published { at: self.clock.now(), ..known.clone() })
            .await;
        let (service, realm) = (self.clone(), realm.clone());
        let renewal = tokio::spawn(async move {
            let renewed = service.look_up(&realm, known.urls).await;
            service.caches.realms.insert(realm, renewed.clone()).await;
            renewed
        });
        if verdict.is_ok() {
            verdict
        } else {
            renewal.await.map_or(verdict, |renewed| judge(&renewed))
        }
    }

    async fn recall(&self, realm: &Realm) -> Published {
        match realm::Entity::find_by_id(realm.to_string()).one(&self.db.pool).await {
            Ok(Some(row)) => Published {
                urls: row.return_urls.map(|urls| urls.lines().flat_map(str::parse).collect()),
                at: time(row.checked_at),
            },
            _ => self.look_up(realm, None).await,
        }
    }

    async fn look_up(&self, realm: &Realm, earlier: Option<Arc<[Realm]>>) -> Published {
        let urls =
            match self.discoverer.clone().with_timeout(DISCOVERY_TIME).return_urls(realm).await {
                Ok(urls) => Some(Arc::from(urls)),
                // An outage must not open what the site's list had closed.
                Err(
                    DiscoveryError::Fetch { .. }
                    | DiscoveryError::Status { status: 429 | 500.., .. },
                ) => earlier,
                Err(_) => None,
            };
        let return_urls = urls
            .as_ref()
            .map(|urls| urls.iter().map(Realm::to_string).collect::<Vec<_>>().join("\n"));
        if let Err(error) =
            (realm::Model { id: realm.to_string(), return_urls, checked_at: self.clock.millis() })
                .put(&self.db.writer)
                .await
        {
            tracing::warn!("could not store a realm's return URLs: {error}");
        }
        Published { urls, at: self.clock.now() }
    }
}
