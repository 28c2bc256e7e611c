use std::{
    collections::HashMap,
    sync::{Mutex, MutexGuard, PoisonError},
    time::SystemTime,
};

use async_trait::async_trait;
use url::Url;

use crate::{Association, Environment, NonceStore, Store, StoreError};

/// Past this, associations make way; a site can always do without one.
const MAX_ASSOCIATIONS: usize = 1000;

/// A store for one process. It forgets at a restart, after which an assertion of the last few
/// minutes could be used once more; where that matters, implement [`Store`] on a database.
#[derive(Debug, Default)]
pub struct MemoryStore {
    environment: Environment,
    contents: Mutex<Contents>,
}

#[derive(Debug, Default)]
struct Contents {
    nonces: HashMap<(String, String), SystemTime>,
    associations: Vec<(Url, Association)>,
}

impl MemoryStore {
    /// A store that drops what has expired by this environment's clock.
    pub fn new(environment: Environment) -> Self {
        Self { environment, contents: Mutex::default() }
    }

    fn contents(&self) -> MutexGuard<'_, Contents> {
        self.contents.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[async_trait]
impl NonceStore for MemoryStore {
    async fn use_nonce(
        &self,
        scope: &str,
        nonce: &str,
        keep_until: SystemTime,
    ) -> Result<bool, StoreError> {
        let (nonces, now) = (&mut self.contents().nonces, self.environment.now());
        // Only when the map would have to grow, so that the cost is spread thin.
        if nonces.len() == nonces.capacity() {
            nonces.retain(|_, until| *until >= now);
            nonces.reserve(nonces.len());
        }
        Ok(nonces.insert((scope.to_owned(), nonce.to_owned()), keep_until).is_none())
    }
}

#[async_trait]
impl Store for MemoryStore {
    async fn save_association(
        &self,
        endpoint: &Url,
        association: &Association,
    ) -> Result<(), StoreError> {
        let (all, now) = (&mut self.contents().associations, self.environment.now());
        all.retain(|(url, kept)| {
            kept.expires > now && (url, &kept.handle) != (endpoint, &association.handle)
        });
        if all.len() == MAX_ASSOCIATIONS {
            all.remove(0);
        }
        all.push((endpoint.clone(), association.clone()));
        Ok(())
    }

    async fn find_association(
        &self,
        endpoint: &Url,
        handle: Option<&str>,
    ) -> Result<Option<Association>, StoreError> {
        let all = &self.contents().associations;
        let matching = all.iter().filter(|(url, kept)| {
            url == endpoint && handle.is_none_or(|handle| handle == kept.handle)
        });
        Ok(matching.map(|(_, kept)| kept).max_by_key(|kept| kept.expires).cloned())
    }

    async fn remove_association(&self, endpoint: &Url, handle: &str) -> Result<(), StoreError> {
        self.contents().associations.retain(|(url, kept)| url != endpoint || kept.handle != handle);
        Ok(())
    }
}
