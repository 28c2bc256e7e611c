//! The keys that sign, and their rotation.

use std::{sync::Arc, time::Duration};

use openid2::provider::Provider;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, Iterable, QueryFilter, sea_query::Expr};

use super::{
    Registry,
    jose::{Algorithm, SigningKey},
};
use crate::{
    audit::AdminEvent,
    base::{Actor, Error, Result},
    db::{Row, SecretColumn, column::KeyPurpose, entity::secret},
};

impl KeyPurpose {
    /// Returns how long a key still verifies after it was replaced. An old ID token still serves as a hint.
    fn grace_period(self) -> Duration {
        Duration::from_hours(match self {
            Self::Associations => 25,
            Self::Rs256 | Self::Es256 => 30 * 24,
        })
    }

    async fn has_key(self, db: &impl ConnectionTrait) -> Result<bool> {
        Ok(secret::Entity::find()
            .filter(secret::Column::Purpose.eq(self))
            .filter(secret::Column::ExpiresAt.is_null())
            .one(db)
            .await?
            .is_some())
    }
}

impl Registry {
    /// Signs with new keys from now on. The old ones go on verifying for a while, unless `revoke` is set.
    pub async fn rotate_keys(&self, actor: Actor<'_>, revoke: bool) -> Result<()> {
        let mut new = Vec::new();
        for purpose in KeyPurpose::iter() {
            new.push((purpose, self.generate(purpose).await?));
        }
        let transaction = self.db.tx_for_admin(actor).await?;
        if revoke {
            secret::Entity::delete_many().exec(&transaction).await?;
        }
        for (purpose, key) in new {
            let current = secret::Entity::update_many()
                .filter(secret::Column::Purpose.eq(purpose))
                .filter(secret::Column::ExpiresAt.is_null());
            current
                .col_expr(
                    secret::Column::ExpiresAt,
                    Expr::value(self.clock.expiry(purpose.grace_period())),
                )
                .exec(&transaction)
                .await?;
            self.store_key(&transaction, key).await?;
        }
        self.audit
            .commit_admin_change(
                transaction,
                actor,
                if revoke { AdminEvent::KeysRevoked } else { AdminEvent::KeysRotated },
            )
            .await
    }

    /// Loads the provider with its secrets, and the keys for ID tokens. In each, the ones that sign come
    /// first.
    pub(crate) async fn read_keys(&self) -> Result<(Provider, Vec<Arc<SigningKey>>)> {
        self.ensure_key(KeyPurpose::Associations).await?;
        let mut rows = secret::Entity::find().all(&self.db.pool).await?;
        let sealer = self.db.sealer(&self.db.pool).await?;
        for row in &mut rows {
            row.value = sealer.open(&SecretColumn::SIGNING_KEY, &[&row.id], &row.value)?;
        }
        rows.sort_by_key(|row| row.expires_at);
        let (secrets, pairs): (Vec<_>, Vec<_>) =
            rows.into_iter().partition(|row| row.purpose == KeyPurpose::Associations);
        let secrets: Vec<[u8; 32]> =
            secrets.into_iter().flat_map(|row| row.value.try_into()).collect();
        let (current, earlier) = secrets
            .split_first()
            .ok_or_else(|| Error::internal("the signing secret is damaged"))?;
        Ok((
            self.provider.clone().with_secrets(*current, earlier),
            pairs
                .into_iter()
                .map(|row| SigningKey::read(row).map(Arc::new))
                .collect::<Result<_>>()?,
        ))
    }

    /// Makes sure that there is a key for this purpose. The first node that needs a key makes it.
    pub(crate) async fn ensure_key(&self, purpose: KeyPurpose) -> Result<()> {
        if purpose.has_key(&self.db.pool).await? {
            return Ok(());
        }
        // The key is made under the lock, so that a crowd of first requests makes one RSA key and not one
        // each.
        let transaction = self.db.begin().await?;
        if !purpose.has_key(&transaction).await? {
            self.store_key(&transaction, self.generate(purpose).await?).await?;
            self.db.bump_revision(&transaction).await?;
        }
        Ok(transaction.commit().await?)
    }

    async fn store_key(&self, db: &impl ConnectionTrait, key: secret::Model) -> Result<()> {
        let sealer = self.db.sealer(db).await?;
        let value = sealer.seal(&SecretColumn::SIGNING_KEY, &[&key.id], &key.value)?;
        Ok(secret::Model { value, ..key }.put(db).await?)
    }

    async fn generate(&self, purpose: KeyPurpose) -> Result<secret::Model> {
        let value = match Algorithm::of(purpose) {
            None => self.environment.random::<32>().into(),
            Some(algorithm) => tokio::task::spawn_blocking(move || algorithm.generate())
                .await
                .map_err(Error::internal)??,
        };
        Ok(secret::Model { id: self.environment.token(), value, purpose, expires_at: None })
    }
}
