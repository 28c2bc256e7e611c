//! Finding accounts, which several services do by the login name.

use locales::Language;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, PaginatorTrait, QueryFilter};

use super::entity::account;
use crate::base::{Account, AccountId, Error, Reason, Result, fold_name};

impl From<account::Model> for Account {
    fn from(row: account::Model) -> Self {
        let language = row.language.as_deref().and_then(Language::from_tag);
        Self { id: AccountId(row.id), name: row.name, admin: row.admin, language }
    }
}

pub(crate) async fn account_by_name(
    db: &impl ConnectionTrait,
    typed: &str,
) -> Result<Option<account::Model>> {
    Ok(account::Entity::find().filter(account::Column::Name.eq(fold_name(typed))).one(db).await?)
}

pub(crate) async fn account_named(
    db: &impl ConnectionTrait,
    typed: &str,
) -> Result<account::Model> {
    account_by_name(db, typed)
        .await?
        .ok_or_else(|| Error::NotFound(Reason::NoSuchAccount { typed: typed.to_string() }))
}

/// Returns how many admins could log in.
pub(crate) async fn active_admins(db: &impl ConnectionTrait) -> Result<u64> {
    Ok(account::Entity::find()
        .filter(account::Column::Admin.eq(true))
        .filter(account::Column::Suspended.eq(false))
        .count(db)
        .await?)
}
