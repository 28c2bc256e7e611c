//! Ending grants for good, so that undoing the change that ended them revives nothing.

use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait,
    sea_query::{Expr, SelectStatement},
};

use super::session::end_sessions_outside;
use crate::{
    Hub, Result,
    account::AccountId,
    site::Site,
    table::{app_grant, persona},
    trust::Standing,
};

/// The grants that an admin's change may have put outside the access rule.
#[derive(Clone, Copy)]
pub(crate) enum Grants<'a> {
    Of(&'a AccountId),
    At(&'a Site),
    AtBlockedApps,
    AtAppsForGroup(&'a str),
}

impl Hub {
    /// Applies the access rule to these grants, and deletes those that fail it. `db` is the transaction of the change.
    ///
    /// It is called after a change that narrows access. It is also called before one that widens
    /// it, since an older version kept the grants that failed.
    pub(crate) async fn end_unadmitted_grants(
        &self,
        db: &impl ConnectionTrait,
        which: Grants<'_>,
    ) -> Result<()> {
        let policy = self.policy_within(db).await?;
        let at_apps = |is_meant: &dyn Fn(&crate::client::Client) -> bool| {
            app_grant::Column::Site.is_in(
                policy
                    .clients()
                    .filter(|client| is_meant(client))
                    .map(|client| client.site().to_string()),
            )
        };
        let is_blocked = |uri: &String| uri.parse().is_ok_and(|url| policy.blocks(&url));
        let condition = match which {
            Grants::Of(account) => app_grant::Column::PersonaId.in_subquery(personas_of(account)),
            Grants::At(site) => app_grant::Column::Site.eq(site.as_str()),
            Grants::AtBlockedApps => {
                at_apps(&|client| client.registration.redirect_uris.iter().any(is_blocked))
            }
            Grants::AtAppsForGroup(name) => {
                at_apps(&|client| client.rules().groups.iter().any(|group| group == name))
            }
        };
        let ids =
            app_grant::Entity::find().select_only().column(app_grant::Column::Id).filter(condition);
        for id in ids.into_tuple::<String>().all(db).await? {
            if !Self::is_admitted_within(db, policy.clone(), &id).await? {
                app_grant::Entity::delete_by_id(id).exec(db).await?;
            }
        }
        // A member who has lost an app's group is also logged out of it.
        for client in policy.clients().filter(|client| !client.rules().groups.is_empty()) {
            let account = match which {
                Grants::Of(account) => Some(account),
                Grants::At(site) if *site == client.site() => None,
                Grants::AtAppsForGroup(_) => None,
                Grants::At(_) | Grants::AtBlockedApps => continue,
            };
            end_sessions_outside(db, &client.id, &client.rules().groups, account).await?;
        }
        Ok(())
    }
}

/// Ends what a persona's new standing no longer allows.
///
/// Its public and its private identifier share their ticks, by which an app that held tokens of both could match them.
pub(crate) async fn narrow_grants(
    db: &impl ConnectionTrait,
    site: &Site,
    old: Option<&Standing>,
    new: &Standing,
) -> Result<()> {
    let own = app_grant::Column::PersonaId
        .eq(&new.persona.id)
        .and(app_grant::Column::Site.eq(site.as_str()));
    if old.is_some_and(|old| old.private != new.private) {
        app_grant::Entity::delete_many().filter(own).exec(db).await?;
    } else if new.offline != Some(true) {
        app_grant::Entity::update_many()
            .filter(own)
            .col_expr(app_grant::Column::RefreshHash, Expr::value(None::<String>))
            .exec(db)
            .await?;
    }
    Ok(())
}

/// Ends an account's codes and tokens: at one site, or at all.
pub(crate) async fn revoke_grants(
    db: &impl ConnectionTrait,
    account: &AccountId,
    site: Option<&Site>,
) -> Result<()> {
    app_grant::Entity::delete_many()
        .filter(app_grant::Column::PersonaId.in_subquery(personas_of(account)))
        .apply_if(site, |grants, site| grants.filter(app_grant::Column::Site.eq(site.as_str())))
        .exec(db)
        .await?;
    Ok(())
}

fn personas_of(account: &AccountId) -> SelectStatement {
    persona::Entity::find()
        .select_only()
        .column(persona::Column::Id)
        .filter(persona::Column::AccountId.eq(&account.0))
        .into_query()
}
