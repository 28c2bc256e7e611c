//! What every sign-in needs, and admins seldom change: keys, blocked sites and clients.
//!
//! Each node keeps it in memory under the revision that it was read at. Every change writes a new
//! revision, which each request reads from the database, so a change holds on all nodes at once.

use std::{
    collections::{HashMap, HashSet},
    sync::{Arc, LazyLock, PoisonError},
};

use openid2::{Url, provider::Provider};
use sea_orm::{ConnectionTrait, EntityTrait};

use crate::{
    Hub, Result,
    client::{self, Client},
    connect::SigningKey,
    database::{Lookup, Setting},
    site::{Site, host},
    table::blocked_site,
};

/// For a query that reads the revision along with something else.
pub(crate) const REVISION: &str = "(SELECT value FROM setting WHERE id = 'revision')";

static LATEST: LazyLock<Lookup> =
    LazyLock::new(|| Lookup::new(&[], "s.value", "setting s WHERE s.id = 'revision'"));

pub struct Policy {
    revision: Option<String>,
    /// The provider with today's secrets, for whatever signs or verifies.
    pub signer: Provider,
    pub(crate) signing_keys: Vec<Arc<SigningKey>>,
    blocked: HashSet<String>,
    clients: HashMap<String, Arc<Client>>,
}

impl Policy {
    /// Goes by where the answer would be sent, which a wider realm cannot disguise.
    pub(crate) fn blocks(&self, return_to: &Url) -> bool {
        std::iter::successors(Some(host(return_to)), |name| Some(name.split_once('.')?.1))
            .any(|name| self.blocked.contains(name))
    }

    pub fn client(&self, id: &str) -> Option<Arc<Client>> {
        self.clients.get(id).cloned()
    }

    /// The app that a site is, if it is one and is still registered.
    pub fn app_at(&self, site: &Site) -> Option<Arc<Client>> {
        self.client(site.app_id()?)
    }

    pub(crate) fn clients(&self) -> impl Iterator<Item = &Arc<Client>> {
        self.clients.values()
    }
}

impl Hub {
    pub async fn policy(&self) -> Result<Arc<Policy>> {
        let found = self.reader.find(&LATEST, Vec::new()).await?;
        self.policy_at(found.map(|row| row.columns().take()).transpose()?).await
    }

    /// The caller must hold no transaction, since the first use makes the keys.
    pub(crate) async fn policy_at(&self, revision: Option<String>) -> Result<Arc<Policy>> {
        let known = self.policy.read().unwrap_or_else(PoisonError::into_inner).clone();
        match known.filter(|known| known.revision == revision) {
            Some(known) => Ok(known),
            None => Box::pin(self.read_policy(revision)).await,
        }
    }

    /// In the transaction that changes the policy.
    pub(crate) async fn revise(&self, db: &impl ConnectionTrait) -> Result<()> {
        Setting::REVISION.set(db, self.environment.token()).await
    }

    /// The policy as a transaction has changed it, for applying the access rule before that commits. It has no keys.
    pub(crate) async fn policy_within(&self, db: &impl ConnectionTrait) -> Result<Arc<Policy>> {
        let (blocked, clients) = self.read_lists(db).await?;
        Ok(Arc::new(Policy {
            revision: None,
            signer: self.provider.clone(),
            signing_keys: Vec::new(),
            blocked,
            clients,
        }))
    }

    /// The blocked hosts, and the clients by their ID.
    async fn read_lists(
        &self,
        db: &impl ConnectionTrait,
    ) -> Result<(HashSet<String>, HashMap<String, Arc<Client>>)> {
        let blocked = blocked_site::Entity::find().all(db).await?.into_iter().map(|row| row.host);
        let clients = client::all(db).await?.into_iter().chain([self.playground_client()]);
        Ok((
            blocked.collect(),
            clients.map(|client| (client.id.clone(), Arc::new(client))).collect(),
        ))
    }

    /// What is read may be newer than `revision`, but never older.
    async fn read_policy(&self, revision: Option<String>) -> Result<Arc<Policy>> {
        let (signer, signing_keys) = self.read_keys().await?;
        let (blocked, clients) = self.read_lists(&self.db).await?;
        let policy = Arc::new(Policy { revision, signer, signing_keys, blocked, clients });
        *self.policy.write().unwrap_or_else(PoisonError::into_inner) = Some(policy.clone());
        Ok(policy)
    }
}
