//! Nonces and associations in the database.

use std::{sync::Arc, time::SystemTime};

use jiff::Timestamp;
use openid2::{AssocType, Association, NonceStore, Store, StoreError, Url, async_trait};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QueryTrait};

use super::{
    Database, Row, SecretColumn,
    entity::{association, nonce},
};
use crate::base::{digest, time};

/// The nonces and associations of one namespace: the provider, the hub as a relying party, or one run of the
/// playground.
pub(crate) struct OpenIdStore {
    db: Arc<Database>,
    namespace: String,
}

impl OpenIdStore {
    pub(crate) fn new(db: &Arc<Database>, namespace: &str) -> Arc<Self> {
        Arc::new(Self { db: db.clone(), namespace: namespace.to_owned() })
    }

    fn key(&self, text: &str) -> String {
        digest(format!("{}\n{text}", self.namespace))
    }

    async fn save(&self, endpoint: &Url, association: &Association) -> crate::base::Result<()> {
        let (endpoint_hash, handle) = (self.key(endpoint.as_str()), association.handle());
        let transaction = self.db.begin().await?;
        let sealer = self.db.sealer(&transaction).await?;
        let row = association::Model {
            mac_key: sealer.seal(
                &SecretColumn::ASSOCIATION,
                &[&endpoint_hash, handle],
                association.key(),
            )?,
            endpoint_hash,
            handle: handle.to_owned(),
            kind: association.kind().as_str().to_owned(),
            expires_at: millis(association.expires()),
        };
        row.put(&transaction).await?;
        Ok(transaction.commit().await?)
    }
}

#[async_trait]
impl NonceStore for OpenIdStore {
    async fn use_nonce(
        &self,
        scope: &str,
        nonce: &str,
        keep_until: SystemTime,
    ) -> Result<bool, StoreError> {
        let row = nonce::Model {
            id: self.key(&format!("{scope}\n{nonce}")),
            expires_at: millis(keep_until),
        };
        self.db
            .committer
            .once(vec![row.insertion(self.db.pool.get_database_backend())])
            .await
            .map_err(StoreError::new)
    }
}

#[async_trait]
impl Store for OpenIdStore {
    async fn save_association(
        &self,
        endpoint: &Url,
        association: &Association,
    ) -> Result<(), StoreError> {
        self.save(endpoint, association).await.map_err(StoreError::new)
    }

    async fn find_association(
        &self,
        endpoint: &Url,
        handle: Option<&str>,
    ) -> Result<Option<Association>, StoreError> {
        let query = (association::Entity::find()
            .filter(association::Column::EndpointHash.eq(self.key(endpoint.as_str()))))
        .apply_if(handle, |query, handle| query.filter(association::Column::Handle.eq(handle)))
        .order_by_desc(association::Column::ExpiresAt);
        let row = query.one(&self.db.pool).await.map_err(StoreError::new)?;
        let sealer = self.db.sealer(&self.db.pool).await.map_err(StoreError::new)?;
        // A row that cannot be read counts as no association, so a new one is made.
        Ok(row.and_then(|row| {
            let place = [row.endpoint_hash.as_str(), &row.handle];
            Association::new(
                &row.handle,
                AssocType::from_name(&row.kind)?,
                &sealer.open(&SecretColumn::ASSOCIATION, &place, &row.mac_key).ok()?,
                time(row.expires_at).try_into().ok()?,
            )
        }))
    }

    async fn remove_association(&self, endpoint: &Url, handle: &str) -> Result<(), StoreError> {
        let row =
            association::Entity::delete_by_id((self.key(endpoint.as_str()), handle.to_owned()));
        row.exec(&self.db.writer).await.map(drop).map_err(StoreError::new)
    }
}

fn millis(time: SystemTime) -> i64 {
    Timestamp::try_from(time).unwrap_or(Timestamp::MAX).as_millisecond()
}
