//! Changing a member's status, and the admins' note on them.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::Administration;
use crate::{
    account::{cancel_issued_by, end_other_sessions, end_setup, erase_account},
    audit::{AdminEvent, Event},
    base::{Account, Actor, Error, Reason, Result, read_line},
    db::{self, Row, active_admins, entity::link, revoke_grants},
};

const MAX_NOTE_CHARS: usize = 500;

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
    /// Sets the admins' note on a member. A blank one removes it.
    pub async fn set_note(&self, actor: Actor<'_>, name: &str, typed: &str) -> Result<()> {
        let note =
            Some(read_line("note", typed, 0..=MAX_NOTE_CHARS)?).filter(|note| !note.is_empty());
        let transaction = self.db.tx_for_admin(actor).await?;
        let mut row = db::account_named(&transaction, name).await?;
        let event = AdminEvent::MemberNoted { member: row.name.clone() };
        row.note = note;
        row.put(&transaction).await?;
        self.audit.commit_admin_change(transaction, actor, event).await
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
}
