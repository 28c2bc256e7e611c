use std::{error::Error, time::SystemTime};

use async_trait::async_trait;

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
