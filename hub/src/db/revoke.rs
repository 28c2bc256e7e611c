//! Ending the grants and sessions of apps, in the transaction that ends their cause.

use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait,
    sea_query::{Expr, SelectStatement},
};

use super::entity::{app_grant, app_session, membership, persona};
use crate::base::{AccountId, Result, Site};

/// Which of an account's sessions at apps to end.
#[derive(Clone, Copy)]
pub(crate) enum AppSessions<'a> {
    OfSession(&'a str),
    /// Those of every login but the one with this id, expired ones too.
    OfOtherSessions(&'a str),
    OfPersona(&'a str),

    At(&'a Site),
}

/// Ends sessions at apps in the transaction that ends their cause. Their logout tokens are due at once.
pub(crate) async fn end_app_sessions(
    db: &impl ConnectionTrait,
    account: &AccountId,
    which: AppSessions<'_>,
) -> Result<()> {
    let condition = match which {
        AppSessions::OfSession(id) => app_session::Column::LoginId.eq(id),
        AppSessions::OfOtherSessions(id) => app_session::Column::LoginId.ne(id),
        AppSessions::OfPersona(id) => app_session::Column::PersonaId.eq(id),
        AppSessions::At(site) => {
            app_session::Column::ClientId.eq(site.app_id().unwrap_or_default())
        }
    };
    end_where(db, app_session::Column::AccountId.eq(&account.0).and(condition)).await
}

/// Ends the sessions at an app of members who are in none of these groups, for one account or for all.
pub(crate) async fn end_app_sessions_outside(
    db: &impl ConnectionTrait,
    client_id: &str,
    groups: &[String],
    account: Option<&AccountId>,
) -> Result<()> {
    let owner = (app_session::Entity, app_session::Column::AccountId);
    let memberships = membership::Entity::find()
        .filter(membership::Column::GroupId.is_in(groups))
        .filter(Expr::col((membership::Entity, membership::Column::AccountId)).equals(owner));
    let mut outside = app_session::Column::ClientId
        .eq(client_id)
        .and(Expr::exists(memberships.into_query()).not());
    if let Some(account) = account {
        outside = outside.and(app_session::Column::AccountId.eq(&account.0));
    }
    end_where(db, outside).await
}

async fn end_where(db: &impl ConnectionTrait, condition: Expr) -> Result<()> {
    app_session::Entity::update_many()
        .filter(app_session::Column::OpenKey.is_not_null())
        .filter(condition)
        .col_expr(app_session::Column::OpenKey, Expr::value(None::<String>))
        .col_expr(app_session::Column::DueAt, Expr::value(0_i64))
        .exec(db)
        .await?;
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

pub(crate) fn personas_of(account: &AccountId) -> SelectStatement {
    persona::Entity::find()
        .select_only()
        .column(persona::Column::Id)
        .filter(persona::Column::AccountId.eq(&account.0))
        .into_query()
}
