use std::{error::Error, time::SystemTime};

use async_trait::async_trait;
use url::Url;

use crate::Association;

/// Remembers what may happen only once.
#[async_trait]
pub trait NonceStore: Send + Sync {
    /// Records `nonce` under `scope`, and tells whether it is new.
    ///
    /// This must be one atomic, durable write: of any number of racing calls, one gets `true`.
    /// The record may be dropped after `keep_until`.
    async fn use_nonce(
        &self,
        scope: &str,
        nonce: &str,
        keep_until: SystemTime,
    ) -> Result<bool, StoreError>;
}

/// What a site keeps: nonces, and its associations with providers.
///
/// An association is always found by its endpoint, so that one provider's key never vouches for another.
#[async_trait]
pub trait Store: NonceStore {
    /// Keeps an association until it expires, in place of any with the same endpoint and handle.
    async fn save_association(
        &self,
        endpoint: &Url,
        association: &Association,
    ) -> Result<(), StoreError>;

    /// The association with this handle, or with no handle given, the one that expires last.
    async fn find_association(
        &self,
        endpoint: &Url,
        handle: Option<&str>,
    ) -> Result<Option<Association>, StoreError>;

    /// Drops an association, if it is there.
    async fn remove_association(&self, endpoint: &Url, handle: &str) -> Result<(), StoreError>;
}

/// A store could not be read or written.
#[derive(Debug, thiserror::Error)]
#[error("the store failed: {0}")]
pub struct StoreError(#[source] Box<dyn Error + Send + Sync>);

impl StoreError {
    /// Wraps the store's own error.
    pub fn new(cause: impl Into<Box<dyn Error + Send + Sync>>) -> Self {
        Self(cause.into())
    }
}
