//! Concurrency limits, which are what bounds a node's memory.

use std::{
    collections::HashMap,
    hash::Hash,
    sync::{Arc, Mutex, PoisonError, Weak},
    time::Duration,
};

use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::{
    error::{Error, Result},
    principal::{AccountId, Session},
};

const PAGES_PER_ACCOUNT: usize = 4;
/// The uploads of all members together hold no more than this while they are read.
const UPLOAD_BYTES: u32 = 32 * 1024 * 1024;
const LONGEST_WAIT: Duration = Duration::from_secs(15);

/// A permit for work that is under way. Dropping it frees the permit.
#[derive(Debug)]
pub struct Turn(Vec<OwnedSemaphorePermit>);

/// A number of bytes that all requests share.
pub struct Budget(Arc<Semaphore>);

impl Budget {
    pub fn new(bytes: usize) -> Self {
        Self(Arc::new(Semaphore::new(bytes)))
    }

    /// Takes bytes from the budget, or returns `None` if that many are not free.
    pub fn try_take(&self, bytes: u64) -> Option<Turn> {
        let permit = self.0.clone().try_acquire_many_owned(bytes.try_into().ok()?).ok()?;
        Some(Turn(vec![permit]))
    }
}

/// A concurrency limit with the same number of places for each key, such as an account or an address.
pub struct Shares<K> {
    places: usize,
    semaphores: Mutex<HashMap<K, Weak<Semaphore>>>,
}

/// The concurrency limits on pages, uploads and downloads.
pub struct Turns {
    pages: Shares<AccountId>,
    security_pages: Shares<String>,
    files: Shares<AccountId>,
    upload_bytes: Arc<Semaphore>,
}

impl<K: Eq + Hash> Shares<K> {
    pub fn new(places: usize) -> Self {
        Self { places, semaphores: Mutex::default() }
    }

    /// Takes one of the key's places, or returns `None` if all are taken.
    pub fn try_take(&self, key: K) -> Option<Turn> {
        self.semaphore(key).try_acquire_owned().ok().map(|permit| Turn(vec![permit]))
    }

    /// Waits a while for one of the key's places.
    pub async fn take(&self, key: K) -> Result<Turn> {
        let permit = wait(self.semaphore(key), 1).await.ok_or(Error::Throttled(LONGEST_WAIT))?;
        Ok(Turn(vec![permit]))
    }

    fn semaphore(&self, key: K) -> Arc<Semaphore> {
        let mut semaphores = self.semaphores.lock().unwrap_or_else(PoisonError::into_inner);
        // Keys with nothing under way are dropped before the table would grow.
        if semaphores.len() == semaphores.capacity() {
            semaphores.retain(|_, semaphore| semaphore.strong_count() > 0);
        }
        let known = semaphores.entry(key).or_default();
        known.upgrade().unwrap_or_else(|| {
            let new = Arc::new(Semaphore::new(self.places));
            *known = Arc::downgrade(&new);
            new
        })
    }
}

impl Default for Turns {
    fn default() -> Self {
        Self {
            pages: Shares::new(PAGES_PER_ACCOUNT),
            security_pages: Shares::new(PAGES_PER_ACCOUNT),
            files: Shares::new(1),
            upload_bytes: Arc::new(Semaphore::new(UPLOAD_BYTES as usize)),
        }
    }
}

impl Turns {
    /// Takes a turn for a Security page. Each session has its own, so that a stolen one cannot keep its owner
    /// from ending it.
    pub async fn for_security_page(&self, session: &Session) -> Result<Turn> {
        self.security_pages.take(session.id.clone()).await
    }

    /// Takes a turn for making and sending one of the account's pages.
    pub async fn for_page(&self, account: &AccountId) -> Result<Turn> {
        self.pages.take(account.clone()).await
    }

    /// Takes a turn for reading an upload of so many bytes. It is taken before the first byte is read.
    pub async fn for_upload(&self, account: &AccountId, bytes: usize) -> Result<Turn> {
        let Turn(mut permits) = self.for_file(account).await?;
        let bytes = u32::try_from(bytes).unwrap_or(u32::MAX).min(UPLOAD_BYTES);
        permits.push(wait(self.upload_bytes.clone(), bytes).await.ok_or(Error::Busy)?);
        Ok(Turn(permits))
    }

    /// Takes a turn for a file. An account has one upload or download under way at a time.
    pub(crate) async fn for_file(&self, account: &AccountId) -> Result<Turn> {
        self.files.take(account.clone()).await
    }
}

async fn wait(semaphore: Arc<Semaphore>, permits: u32) -> Option<OwnedSemaphorePermit> {
    tokio::time::timeout(LONGEST_WAIT, semaphore.acquire_many_owned(permits)).await.ok()?.ok()
}
