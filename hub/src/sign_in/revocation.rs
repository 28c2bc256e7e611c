//! Ending grants for good, so that undoing the change that ended them revives nothing.

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect};

use super::{Protocol, SignIns};
use crate::{
    base::{AccountId, Result, Site},
    db::{end_app_sessions_outside, entity::app_grant, personas_of},
};

/// The grants that an admin's change may have put outside the access rule.
#[derive(Clone, Copy)]
pub(crate) enum Grants<'a> {
    Of(&'a AccountId),
    At(&'a Site),
    AtBlockedSites,
    AtAppsForGroup(&'a str),
}

impl SignIns {
    /// Applies the access rule to these grants, and deletes those that fail it. `db` is the transaction of
    /// the change.
    ///
    /// It is called after a change that narrows access. It is also called before one that widens it, since an
    /// older version kept the grants that failed.
    pub(crate) async fn end_unadmitted_grants(
        &self,
        db: &impl ConnectionTrait,
        which: Grants<'_>,
    ) -> Result<()> {
        let registry = self.registry.snapshot_within(db).await?;
        let at_apps = |is_meant: &dyn Fn(&crate::registry::Client) -> bool| {
            app_grant::Column::Site.is_in(
                registry
                    .clients()
                    .filter(|client| is_meant(client))
                    .map(|client| client.site().to_string()),
            )
        };
        let is_blocked = |uri: &str| uri.parse().is_ok_and(|url| registry.blocks(&url));
        let condition = match which {
            Grants::Of(account) => app_grant::Column::PersonaId.in_subquery(personas_of(account)),
            Grants::At(site) => app_grant::Column::Site.eq(site.as_str()),
            Grants::AtBlockedSites => at_apps(&|client| client.destinations().any(is_blocked))
                .or(app_grant::Column::Protocol.eq(Protocol::IndieAuth)),
            Grants::AtAppsForGroup(name) => {
                at_apps(&|client| client.rules().groups.iter().any(|group| group == name))
            }
        };
        let ids =
            app_grant::Entity::find().select_only().column(app_grant::Column::Id).filter(condition);
        for id in ids.into_tuple::<String>().all(db).await? {
            if !self.is_admitted_within(db, registry.clone(), &id).await? {
                app_grant::Entity::delete_by_id(id).exec(db).await?;
            }
        }
        // A member who has lost an app's group is also logged out of it.
        for client in registry.clients().filter(|client| !client.rules().groups.is_empty()) {
            let account = match which {
                Grants::Of(account) => Some(account),
                Grants::At(site) if *site == client.site() => None,
                Grants::AtAppsForGroup(_) => None,
                Grants::At(_) | Grants::AtBlockedSites => continue,
            };
            end_app_sessions_outside(db, &client.id, &client.rules().groups, account).await?;
        }
        Ok(())
    }
}
