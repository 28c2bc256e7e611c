//! The handles that accounts have taken. A handle stays with its account for ever.

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, PaginatorTrait, QueryFilter};

use crate::{
    base::{AccountId, Error, Handle, Reason, Result},
    db::{Row, entity::handle, select_as},
};

/// Deleted personas keep their handles, so an account's handles need a bound of its own.
const MAX_HANDLES: u64 = 200;

/// Takes a handle for an account, unless it has it already. `db` must hold the write lock.
pub(super) async fn take(
    db: &impl ConnectionTrait,
    account: &AccountId,
    wish: &Handle,
) -> Result<()> {
    let alike = alike(db, wish.as_str()).await?;
    let refused = match alike.iter().find(|row| row.id == wish.as_str()) {
        Some(row) if row.account_id.as_ref() == Some(&account.0) => return Ok(()),
        Some(_) => Some(Reason::HandleTaken { handle: wish.to_string() }),
        None => alike.first().map(|_| Reason::HandleTooAlike { handle: wish.to_string() }),
    };
    let held = handle::Entity::find().filter(handle::Column::AccountId.eq(&account.0));
    let is_full = held.count(db).await? >= MAX_HANDLES;
    if let Some(reason) = refused.or(is_full.then_some(Reason::TooManyHandles { max: MAX_HANDLES }))
    {
        return Err(Error::invalid("handle", reason));
    }
    Ok(handle::Model { id: wish.to_string(), account_id: Some(account.0.clone()) }.put(db).await?)
}

/// Returns the handles that were ever taken and that count as one with `wish`.
pub(crate) async fn alike(db: &impl ConnectionTrait, wish: &str) -> Result<Vec<handle::Model>> {
    // An index holds this very expression.
    let sql = "SELECT id, account_id FROM handle \
               WHERE replace(replace(replace(id, '-', ''), '.', ''), '_', '') = $1";
    select_as(db, sql, [Handle::skeleton(wish).into()]).await
}
