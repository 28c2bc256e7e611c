//! The registered apps that a member may use.

use std::sync::Arc;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{Consents, Outline};
use crate::{
    base::{AccountId, Result},
    db::{PAGE_SIZE, cut, entity::membership},
    registry::Client,
};

impl Consents {
    /// Returns one page of the apps that admit the account, by name, and whether there are more.
    /// Each comes with the member's decision about it, if they have made one.
    pub async fn apps(
        &self,
        account: &AccountId,
        page: u32,
    ) -> Result<(Vec<(Arc<Client>, Option<Outline>)>, bool)> {
        let own = membership::Entity::find().filter(membership::Column::AccountId.eq(&account.0));
        let groups: Vec<String> =
            own.all(&self.db.pool).await?.into_iter().map(|row| row.group_id).collect();
        let registry = self.registry.snapshot().await?;
        let mut apps: Vec<&Arc<Client>> = registry
            .clients()
            .filter(|app| !app.is_built_in() && app.rules().admits(&groups))
            .collect();
        apps.sort_by_cached_key(|app| (app.name.to_lowercase(), app.id.clone()));
        let decided = self.app_outlines(account).await?;
        let first = (page as usize).saturating_mul(PAGE_SIZE);
        let with_decision = apps.into_iter().skip(first).take(PAGE_SIZE + 1).map(|app| {
            let site = app.site();
            (app.clone(), decided.iter().find(|outline| outline.site == site).cloned())
        });
        Ok(cut(with_decision.collect(), PAGE_SIZE))
    }
}
