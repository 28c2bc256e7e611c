//! Single values that are set while the hub runs.

use sea_orm::{ConnectionTrait, DatabaseTransaction, EntityTrait};
use serde::de::DeserializeOwned;

use super::{Database, Row, SecretColumn, entity::setting};
use crate::base::Result;

#[derive(Clone, Copy)]
pub(crate) struct Setting(&'static str);

impl Setting {
    /// The key of the hub's ACME account. [`SecretColumn::SETTING`] names it as a secret.
    pub(crate) const ACME_ACCOUNT_KEY: Self = Self("acme_account_key");
    pub(crate) const ACME_CHALLENGE: Self = Self("acme_challenge");
    /// The apps that `apply` made.
    pub(crate) const APPLIED_APPS: Self = Self("applied_apps");
    pub(crate) const BACKUP_CHORE: Self = Self("backup_chore");
    pub(crate) const CERTIFICATE: Self = Self("certificate");
    pub(crate) const CERTIFICATE_CHORE: Self = Self("certificate_chore");
    /// The certificate's key. [`SecretColumn::SETTING`] names it as a secret.
    pub(crate) const CERTIFICATE_KEY: Self = Self("certificate_key");
    /// It is set once an admin has dismissed the list of first steps.
    pub(crate) const CHECKLIST_DISMISSED: Self = Self("checklist_dismissed");
    pub(crate) const BRANDING: Self = Self("branding");
    /// The value that recognizes the key with which the secrets are sealed. It is unset if they are not.
    pub(crate) const KEY_CHECK: Self = Self("key_check");
    pub(crate) const LAST_BACKUP: Self = Self("last_backup");
    pub(crate) const PARTNERS_ONLY: Self = Self("partners_only");
    pub(crate) const PLAYGROUND_OPEN: Self = Self("playground_open");
    /// A random value that is replaced with each change to the
    /// [`RegistrySnapshot`](crate::registry::RegistrySnapshot).
    pub(crate) const REVISION: Self = Self("revision");
    pub(crate) const SWEPT_AT: Self = Self("swept_at");
    pub(crate) const SWEPT_UNTIL: Self = Self("swept_until");
    /// The `HUB_URL` that the hub was last served at.
    pub(crate) const URL: Self = Self("url");

    pub(crate) async fn get(self, db: &impl ConnectionTrait) -> Result<Option<String>> {
        Ok(setting::Entity::find_by_id(self.0).one(db).await?.map(|row| row.value))
    }

    pub(crate) async fn get_json<T: DeserializeOwned>(
        self,
        db: &impl ConnectionTrait,
    ) -> Result<Option<T>> {
        Ok(self.get(db).await?.map(|json| serde_json::from_str(&json)).transpose()?)
    }

    pub(crate) async fn set(self, db: &impl ConnectionTrait, value: String) -> Result<()> {
        Ok(setting::Model { id: self.0.to_owned(), value }.put(db).await?)
    }

    pub(crate) async fn unset(self, db: &impl ConnectionTrait) -> Result<()> {
        setting::Entity::delete_by_id(self.0).exec(db).await?;
        Ok(())
    }
}

/// A column expression for a query that reads the registry's revision along with something else.
pub(crate) const REVISION: &str =
    "(SELECT value FROM setting WHERE id = 'revision') AS registry_revision";

/// Reads the column that [`REVISION`] selects.
pub(crate) fn revision_in(row: &sea_orm::QueryResult) -> Result<Option<String>> {
    Ok(row.try_get("", "registry_revision")?)
}

impl Database {
    /// Returns a setting that is a secret, in the clear.
    pub(crate) async fn secret_setting(&self, setting: Setting) -> Result<Option<String>> {
        let stored = setting.get(&self.pool).await?;
        let sealer = self.sealer(&self.pool).await?;
        stored.map(|text| sealer.open_text(&SecretColumn::SETTING, &[setting.0], &text)).transpose()
    }

    pub(crate) async fn set_secret_setting(
        &self,
        db: &DatabaseTransaction,
        setting: Setting,
        secret: &str,
    ) -> Result<()> {
        let sealed =
            self.sealer(db).await?.seal_text(&SecretColumn::SETTING, &[setting.0], secret)?;
        setting.set(db, sealed).await
    }

    /// Replaces the registry's revision. `db` is the transaction that changes the registry.
    pub(crate) async fn bump_revision(&self, db: &impl ConnectionTrait) -> Result<()> {
        Setting::REVISION.set(db, self.environment.token()).await
    }
}
