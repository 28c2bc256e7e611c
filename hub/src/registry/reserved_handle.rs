//! Handles that only an admin or a command can give. Some apps grant rights by user name alone.

use std::collections::BTreeSet;

use sea_orm::{ConnectionTrait, EntityTrait};

use super::Registry;
use crate::{
    audit::AdminEvent,
    base::{AccountId, Actor, BadHandle, Error, Handle, Reason, Result},
    db::{
        Row,
        entity::{account, handle, reserved_handle},
    },
};

const MAX_RESERVED: usize = 1000;
/// These are reserved until an admin releases them.
const BUILT_IN: [&str; 13] = [
    "abuse",
    "admin",
    "administrator",
    "hostmaster",
    "moderator",
    "postmaster",
    "root",
    "security",
    "superuser",
    "support",
    "sysadmin",
    "system",
    "webmaster",
];

impl Registry {
    pub async fn reserved_handles(&self) -> Result<BTreeSet<String>> {
        all(&self.db.pool).await
    }

    /// Reserves a handle. Returns whether an account has it already, and so keeps it.
    pub async fn reserve_handle(&self, actor: Actor<'_>, typed: &str) -> Result<bool> {
        let handle = read(typed)?;
        let transaction = self.db.tx_for_admin(actor).await?;
        reserved_handle::Model { id: handle.to_string(), reserved: true }.put(&transaction).await?;
        if all(&transaction).await?.len() > MAX_RESERVED {
            return Err(Error::invalid(
                "handle",
                Reason::TooManyReservedHandles { max: MAX_RESERVED },
            ));
        }
        let is_taken =
            handle::Entity::find_by_id(handle.as_str()).one(&transaction).await?.is_some();
        self.audit
            .commit_admin_change(
                transaction,
                actor,
                AdminEvent::HandleReserved { handle: handle.to_string() },
            )
            .await?;
        Ok(is_taken)
    }

    pub async fn release_handle(&self, actor: Actor<'_>, typed: &str) -> Result<()> {
        let handle = read(typed)?;
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        if !all(&transaction).await?.contains(handle.as_str()) {
            return Err(Error::NotFound(Reason::HandleNotReserved { handle: handle.to_string() }));
        }
        if BUILT_IN.contains(&handle.as_str()) {
            reserved_handle::Model { id: handle.to_string(), reserved: false }
                .put(&transaction)
                .await?;
        } else {
            reserved_handle::Entity::delete_by_id(handle.as_str()).exec(&transaction).await?;
        }
        self.audit
            .commit_admin_change(
                transaction,
                actor,
                AdminEvent::HandleReleased { handle: handle.to_string() },
            )
            .await
    }
}

/// Refuses a reserved handle, unless the account is an admin's. One that was ever taken stays with its
/// account.
pub(crate) async fn check(db: &impl ConnectionTrait, id: &AccountId, wish: &Handle) -> Result<()> {
    if !is_reserved(db, wish.as_str()).await? {
        return Ok(());
    }
    let is_admin = account::Entity::find_by_id(&id.0).one(db).await?.is_some_and(|row| row.admin);
    if is_admin || handle::Entity::find_by_id(wish.as_str()).one(db).await?.is_some() {
        return Ok(());
    }
    Err(Error::invalid("handle", Reason::HandleReserved { handle: wish.to_string() }))
}

/// Returns whether a handle is reserved, or is like one that is.
pub(crate) async fn is_reserved(db: &impl ConnectionTrait, wish: &str) -> Result<bool> {
    let wish = Handle::skeleton(wish);
    Ok(all(db).await?.iter().any(|reserved| Handle::skeleton(reserved) == wish))
}

async fn all(db: &impl ConnectionTrait) -> Result<BTreeSet<String>> {
    let mut handles: BTreeSet<String> = BUILT_IN.map(str::to_owned).into();
    for row in reserved_handle::Entity::find().all(db).await? {
        if row.reserved {
            handles.insert(row.id);
        } else {
            handles.remove(&row.id);
        }
    }
    Ok(handles)
}

fn read(typed: &str) -> Result<Handle> {
    typed.parse().map_err(|BadHandle| Error::invalid("handle", Reason::BadHandle))
}
