//! The record of which apps `apply` made, and so may change.

use std::collections::BTreeMap;

use sea_orm::{ColumnTrait, DatabaseTransaction, EntityTrait, QueryFilter};
use serde::{Deserialize, Serialize};

use crate::{
    audit::AdminEvent,
    base::{Result, trim},
    db::{Setting, entity::admin_log},
    registry::all_clients,
};

/// The apps by their IDs. It is stored as JSON.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct MadeApps(BTreeMap<String, Declaration>);

#[derive(Serialize, Deserialize)]
struct Declaration {
    /// The name in the file, in lower case. It finds an app that an admin has renamed.
    name: String,
    applied_at: i64,
}

impl MadeApps {
    /// Reads the record, without the apps that have been removed since.
    pub(super) async fn load(db: &DatabaseTransaction) -> Result<Self> {
        let mut stored: Self = Setting::APPLIED_APPS.get_json(db).await?.unwrap_or_default();
        let mut present = Self::default();
        for app in all_clients(db).await? {
            let Some(declaration) = stored.0.remove(&app.id) else { continue };
            // An admin may have removed the app, and registered another under the same ID.
            let event = serde_json::to_string(&AdminEvent::AppRegistered { app: app.name })?;
            let registered_since = admin_log::Entity::find()
                .filter(admin_log::Column::At.gt(declaration.applied_at))
                .filter(admin_log::Column::Event.eq(event));
            if registered_since.one(db).await?.is_none() {
                present.0.insert(app.id, declaration);
            }
        }
        Ok(present)
    }

    pub(super) async fn save(&self, db: &DatabaseTransaction) -> Result<()> {
        Setting::APPLIED_APPS.set(db, serde_json::to_string(self)?).await
    }

    pub(super) fn has(&self, id: &str) -> bool {
        self.0.contains_key(id)
    }

    pub(super) fn was_declared_as(&self, id: &str, name: &str) -> bool {
        self.0.get(id).is_some_and(|declared| declared.name == fold(name))
    }

    pub(super) fn remember(&mut self, id: &str, name: &str, applied_at: i64) {
        self.0.insert(id.to_owned(), Declaration { name: fold(name), applied_at });
    }

    pub(super) fn forget(&mut self, id: &str) {
        self.0.remove(id);
    }
}

fn fold(name: &str) -> String {
    trim(name).to_lowercase()
}
