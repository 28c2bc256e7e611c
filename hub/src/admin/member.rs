//! Finding members, and changing their status.

use std::collections::HashMap;

use jiff::Timestamp;
use sea_orm::{
    ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait,
};

use super::Administration;
use crate::{
    account::{cancel_issued_by, end_other_sessions, end_setup, erase_account},
    audit::{AdminEvent, Event},
    base::{self, Account, Actor, Error, Reason, Result, time},
    db::{
        self, Row, active_admins, contains,
        entity::{account, handle, link, membership},
        revoke_grants,
    },
};

/// A member as an admin sees them.
#[derive(Clone, Debug)]
pub struct MemberInfo {
    pub account: Account,
    pub suspended: bool,
    pub recovery_address: Option<String>,
    pub groups: Vec<String>,
    pub joined_at: Timestamp,
}

/// A change that an admin can make to a member's status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MemberChange {
    Suspend,
    Restore,
    Promote,
    Demote,
    Delete,
}

impl MemberChange {
    /// Returns the event for the admin's log, and the one for the member unless they are deleted.
    fn events(self, member: String) -> (AdminEvent, Option<Event>) {
        match self {
            Self::Suspend => (AdminEvent::MemberSuspended { member }, Some(Event::Suspended)),
            Self::Restore => (AdminEvent::MemberRestored { member }, Some(Event::Restored)),
            Self::Promote => (AdminEvent::MemberPromoted { member }, Some(Event::Promoted)),
            Self::Demote => (AdminEvent::MemberDemoted { member }, Some(Event::Demoted)),
            Self::Delete => (AdminEvent::MemberDeleted { member }, None),
        }
    }
}

impl Administration {
    /// Returns one page of the members whose name or recovery address contains `search`, or who have it as a
    /// handle. `group:NAME` finds the members of a group.
    pub async fn members(&self, search: &str, page: u32) -> Result<(Vec<MemberInfo>, bool)> {
        let handle = search
            .trim()
            .trim_end_matches('/')
            .rsplit("/u/")
            .next()
            .map(base::fold_name)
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
        let (rows, more) = db::page(
            &self.db.pool,
            account::Entity::find().filter(matches).order_by_asc(account::Column::Name),
            page,
        )
        .await?;
        Ok((self.with_groups(rows).await?, more))
    }

    pub async fn member(&self, name: &str) -> Result<MemberInfo> {
        let row = db::account_named(&self.db.pool, name).await?;
        self.with_groups(vec![row]).await?.pop().ok_or_else(|| Error::internal("a member was lost"))
    }

    pub async fn change_member(
        &self,
        actor: Actor<'_>,
        name: &str,
        change: MemberChange,
    ) -> Result<()> {
        // Suspending needs no recent login, since it is done in a hurry and can be undone.
        let db = if change == MemberChange::Suspend {
            self.db.tx_for_admin(actor).await?
        } else {
            self.db.tx_for_fresh_admin(actor).await?
        };
        let mut row = db::account_named(&db, name).await?;
        let (Account { id, name, .. }, was_admin) =
            (row.clone().into(), row.admin && !row.suspended);
        match change {
            MemberChange::Suspend | MemberChange::Restore => {
                row.suspended = change == MemberChange::Suspend
            }
            MemberChange::Promote | MemberChange::Demote => {
                row.admin = change == MemberChange::Promote
            }
            MemberChange::Delete => {}
        }
        let (logged, told) = change.events(name.clone());
        if row.suspended {
            end_other_sessions(&db, &id, "").await?;
            revoke_grants(&db, &id, None).await?;
            link::Entity::delete_many().filter(link::Column::AccountId.eq(&id.0)).exec(&db).await?;
        } else if row.admin {
            end_setup(&db).await?;
        }
        if row.suspended || !row.admin || change == MemberChange::Delete {
            cancel_issued_by(&db, &id).await?;
        }
        match told {
            Some(told) => {
                row.put(&db).await?;
                self.audit.record(&db, &id, told).await?;
            }
            None => erase_account(&db, &id).await?,
        }
        if was_admin && active_admins(&db).await? == 0 {
            return Err(Error::Forbidden(Reason::LastAdmin { name: name.to_string() }));
        }
        self.audit.commit_admin_change(db, actor, logged).await?;
        if change == MemberChange::Delete {
            self.db.checkpoint().await;
        }
        Ok(())
    }

    async fn with_groups(&self, rows: Vec<account::Model>) -> Result<Vec<MemberInfo>> {
        let all = membership::Entity::find()
            .filter(membership::Column::AccountId.is_in(rows.iter().map(|row| &row.id)))
            .order_by_asc(membership::Column::GroupId);
        let mut groups: HashMap<String, Vec<String>> = HashMap::new();
        for row in all.all(&self.db.pool).await? {
            groups.entry(row.account_id).or_default().push(row.group_id);
        }
        let member = |row: account::Model| MemberInfo {
            groups: groups.remove(&row.id).unwrap_or_default(),
            suspended: row.suspended,
            recovery_address: row.recovery_address.clone(),
            joined_at: time(row.created_at),
            account: row.into(),
        };
        Ok(rows.into_iter().map(member).collect())
    }
}
