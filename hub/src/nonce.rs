use std::time::SystemTime;

use jiff::Timestamp;
use openid2::{NonceStore, StoreError, async_trait};
use sea_orm::DatabaseConnection;

use crate::{database::Row, secret::digest, table::nonce};

pub(crate) struct Nonces(pub(crate) DatabaseConnection);

#[async_trait]
impl NonceStore for Nonces {
    async fn use_nonce(
        &self,
        scope: &str,
        nonce: &str,
        keep_until: SystemTime,
    ) -> Result<bool, StoreError> {
        let expires_at = Timestamp::try_from(keep_until).unwrap_or(Timestamp::MAX).as_millisecond();
        let row = nonce::Model { id: digest(&format!("{scope}\n{nonce}")), expires_at };
        row.insert_if_new(&self.0).await.map_err(StoreError::new)
    }
}
