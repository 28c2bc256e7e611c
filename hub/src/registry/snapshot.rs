//! A cache of what every sign-in needs and admins seldom change: keys, blocked sites and clients.
//!
//! Each node keeps it in memory under the revision that it was read at. Every change writes a new revision,
//! which each request reads from the database, so a change holds on all nodes at once.

use std::{
    collections::{HashMap, HashSet},
    sync::{Arc, LazyLock, PoisonError},
};

use openid2::{Url, provider::Provider};
use sea_orm::{ConnectionTrait, EntityTrait};

use super::{
    Registry,
    client::{self, Client},
    jose::SigningKey,
};
use crate::{
    base::{Result, Site, host},
    db::{Lookup, entity::blocked_site, revision_in},
};

static LATEST: LazyLock<Lookup> = LazyLock::new(|| {
    Lookup::new(&[], "s.value AS registry_revision", "setting s WHERE s.id = 'revision'")
});

/// The keys, blocked sites and clients at one revision of the registry.
pub struct RegistrySnapshot {
    revision: Option<String>,
    /// The provider with the current secrets, for whatever signs or verifies.
    pub signer: Provider,
    pub(crate) signing_keys: Vec<Arc<SigningKey>>,
    blocked: HashSet<String>,
    clients: HashMap<String, Arc<Client>>,
}

impl RegistrySnapshot {
    /// Returns whether a return URL is on the blocklist. The check goes by where the answer would be sent,
    /// which a wider realm cannot disguise.
    pub(crate) fn blocks(&self, return_to: &Url) -> bool {
        std::iter::successors(Some(host(return_to)), |name| Some(name.split_once('.')?.1))
            .any(|name| self.blocked.contains(name))
    }

    /// Returns whether a site is an IndieAuth client on a blocked host. It may be answered on another.
    pub(crate) fn blocks_client(&self, site: &Site) -> bool {
        let client_id = site.url().filter(|_| matches!(site, Site::IndieAuth(_)));
        client_id.and_then(|url| url.parse().ok()).is_some_and(|url| self.blocks(&url))
    }

    pub fn client(&self, id: &str) -> Option<Arc<Client>> {
        self.clients.get(id).cloned()
    }

    /// Returns the app that a site is, if it is one and is still registered.
    pub fn app_at(&self, site: &Site) -> Option<Arc<Client>> {
        self.client(site.app_id()?)
    }

    pub(crate) fn clients(&self) -> impl Iterator<Item = &Arc<Client>> {
        self.clients.values()
    }
}

impl Registry {
    pub async fn snapshot(&self) -> Result<Arc<RegistrySnapshot>> {
        let found = self.db.reader.find(&LATEST, Vec::new()).await?;
        self.snapshot_at(found.as_ref().map(revision_in).transpose()?.flatten()).await
    }

    /// Returns the snapshot at this revision, and reads it if the cached one differs. The caller must hold no
    /// transaction, since the first use makes the keys.
    pub(crate) async fn snapshot_at(
        &self,
        revision: Option<String>,
    ) -> Result<Arc<RegistrySnapshot>> {
        let known = self.snapshot.read().unwrap_or_else(PoisonError::into_inner).clone();
        match known.filter(|known| known.revision == revision) {
            Some(known) => Ok(known),
            None => Box::pin(self.read_snapshot(revision)).await,
        }
    }

    /// Returns the registry as a transaction has changed it, for applying the access rule before that
    /// commits. It has no keys.
    pub(crate) async fn snapshot_within(
        &self,
        db: &impl ConnectionTrait,
    ) -> Result<Arc<RegistrySnapshot>> {
        let (blocked, clients) = self.read_lists(db).await?;
        Ok(Arc::new(RegistrySnapshot {
            revision: None,
            signer: self.provider.clone(),
            signing_keys: Vec::new(),
            blocked,
            clients,
        }))
    }

    /// Reads the blocked hosts and the clients by their ID.
    async fn read_lists(
        &self,
        db: &impl ConnectionTrait,
    ) -> Result<(HashSet<String>, HashMap<String, Arc<Client>>)> {
        let blocked = blocked_site::Entity::find().all(db).await?.into_iter().map(|row| row.host);
        let clients = client::all_clients(db).await?.into_iter().chain([self.playground_client()]);
        Ok((
            blocked.collect(),
            clients.map(|client| (client.id.clone(), Arc::new(client))).collect(),
        ))
    }

    /// Reads a snapshot and caches it. What is read may be newer than `revision`, but never older.
    async fn read_snapshot(&self, revision: Option<String>) -> Result<Arc<RegistrySnapshot>> {
        let (signer, signing_keys) = self.read_keys().await?;
        let (blocked, clients) = self.read_lists(&self.db.pool).await?;
        let registry =
            Arc::new(RegistrySnapshot { revision, signer, signing_keys, blocked, clients });
        *self.snapshot.write().unwrap_or_else(PoisonError::into_inner) = Some(registry.clone());
        Ok(registry)
    }
}
