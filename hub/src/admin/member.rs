//! Finding members, and changing their standing.

use std::collections::HashMap;

use jiff::Timestamp;
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, PaginatorTrait, QueryFilter, QueryOrder,
    QuerySelect, QueryTrait,
};

use super::Actor;
use crate::{
    Error, Hub, Result,
    account::{self as accounts, Account, AccountId, end_others, end_setup},
    activity::Kind,
    connect::revoke_grants,
    database::{self, Row, contains, time},
    table::{account, handle, invite, link, membership},
};

/// A member as an admin sees them.
#[derive(Clone, Debug)]
pub struct Membership {
    pub account: Account,
    pub suspended: bool,
    pub recovery_address: Option<String>,
    pub groups: Vec<String>,
    pub joined_at: Timestamp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Suspend,
    Restore,
    Promote,
    Demote,
    Delete,
}

impl Hub {
    /// One page of those whose name or address holds `search`, or who have it as a handle.
    /// `group:NAME` finds the members of a group.
    pub async fn members(&self, search: &str, page: u32) -> Result<(Vec<Membership>, bool)> {
        let handle = search
            .trim()
            .trim_end_matches('/')
            .rsplit("/u/")
            .next()
            .map(accounts::fold_name)
            .unwrap_or_default();
        let owner = handle::Entity::find_by_id(handle)
            .select_only()
            .column(handle::Column::AccountId)
            .into_query();
        let matches = match search.trim().strip_prefix("group:") {
            Some(group) => account::Column::Id.in_subquery(
                membership::Entity::find()
                    .select_only()
                    .column(membership::Column::AccountId)
                    .filter(membership::Column::GroupId.eq(group.trim().to_ascii_lowercase()))
                    .into_query(),
            ),
            None => contains(account::Column::Name, search)
                .or(contains(account::Column::RecoveryAddress, search))
                .or(account::Column::Id.in_subquery(owner)),
        };
        let (rows, more) = database::page(
            &self.db,
            account::Entity::find().filter(matches).order_by_asc(account::Column::Name),
            page,
        )
        .await?;
        Ok((self.with_groups(rows).await?, more))
    }

    pub async fn member(&self, name: &str) -> Result<Membership> {
        let row = accounts::named(&self.db, name).await?;
        self.with_groups(vec![row]).await?.pop().ok_or_else(|| Error::internal("a member was lost"))
    }

    pub async fn change_member(&self, actor: Actor<'_>, name: &str, change: Change) -> Result<()> {
        // Suspending is what one does in a hurry, and it can be undone.
        let db = if change == Change::Suspend {
            self.begin_by(actor).await?
        } else {
            self.begin_freshly_by(actor).await?
        };
        let mut row = accounts::named(&db, name).await?;
        let (Account { id, name, .. }, was_admin) =
            (row.clone().into(), row.admin && !row.suspended);
        let (logged, told) = match change {
            Change::Suspend => {
                row.suspended = true;
                (format!("Suspended {name}."), "An admin suspended your account.")
            }
            Change::Restore => {
                row.suspended = false;
                (format!("Restored {name}."), "An admin restored your account.")
            }
            Change::Promote => {
                row.admin = true;
                (format!("Made {name} an admin."), "You were made an admin.")
            }
            Change::Demote => {
                row.admin = false;
                (format!("Took the admin role from {name}."), "You are no longer an admin.")
            }
            Change::Delete => (format!("Deleted {name}."), ""),
        };
        if row.suspended {
            end_others(&db, &id, "").await?;
            revoke_grants(&db, &id, None).await?;
            link::Entity::delete_many().filter(link::Column::AccountId.eq(&id.0)).exec(&db).await?;
        } else if row.admin {
            end_setup(&db).await?;
        }
        if row.suspended || !row.admin || change == Change::Delete {
            cancel_issued_by(&db, &id).await?;
        }
        if change == Change::Delete {
            accounts::erase(&db, &id).await?;
        } else {
            row.put(&db).await?;
            self.record(&db, &id, Kind::Account, told).await?;
        }
        if was_admin && active_admins(&db).await? == 0 {
            return Err(Error::Forbidden(format!(
                "{name} is the last admin. Make somebody else an admin first."
            )));
        }
        self.commit_by(db, actor, logged).await?;
        if change == Change::Delete {
            self.checkpoint().await;
        }
        Ok(())
    }

    async fn with_groups(&self, rows: Vec<account::Model>) -> Result<Vec<Membership>> {
        let all = membership::Entity::find()
            .filter(membership::Column::AccountId.is_in(rows.iter().map(|row| &row.id)))
            .order_by_asc(membership::Column::GroupId);
        let mut groups: HashMap<String, Vec<String>> = HashMap::new();
        for row in all.all(&self.db).await? {
            groups.entry(row.account_id).or_default().push(row.group_id);
        }
        let member = |row: account::Model| Membership {
            groups: groups.remove(&row.id).unwrap_or_default(),
            suspended: row.suspended,
            recovery_address: row.recovery_address.clone(),
            joined_at: time(row.created_at),
            account: row.into(),
        };
        Ok(rows.into_iter().map(member).collect())
    }
}

/// How many admins could log in.
pub(crate) async fn active_admins(db: &impl ConnectionTrait) -> Result<u64> {
    Ok(account::Entity::find()
        .filter(account::Column::Admin.eq(true))
        .filter(account::Column::Suspended.eq(false))
        .count(db)
        .await?)
}

/// The recovery links and invites of somebody who is no longer an admin would let them back in.
pub(crate) async fn cancel_issued_by(db: &impl ConnectionTrait, id: &AccountId) -> Result<()> {
    link::Entity::delete_many().filter(link::Column::IssuedBy.eq(&id.0)).exec(db).await?;
    invite::Entity::delete_many().filter(invite::Column::IssuedBy.eq(&id.0)).exec(db).await?;
    Ok(())
}
