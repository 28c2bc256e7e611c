//! What admins and the operator do. Nothing here reads which sites a member visits.

mod address_list;
mod blocklist;
mod branding;
mod invite;
mod member;
pub(crate) mod reserved_handle;
mod tally;

pub use address_list::{AddressList, MAX_ADDRESSES};
pub use branding::Branding;
pub use invite::{Invite, Invited, Invitee, Terms};
use jiff::Timestamp;
pub use member::{Change, Membership};
pub(crate) use member::{active_admins, cancel_issued_by};
use sea_orm::{ConnectionTrait, DatabaseTransaction, EntityTrait, QueryOrder};
pub use tally::Overview;
pub(crate) use tally::Tally;

use crate::{
    Error, Hub, Result,
    account::Login,
    database::{self, Row, time},
    table::{account, admin_log},
};

/// Who makes a change.
#[derive(Clone, Copy, Debug)]
pub enum Actor<'a> {
    /// Whoever can run commands.
    Operator,
    Admin(&'a Login),
}

impl Actor<'_> {
    pub(crate) fn account_id(self) -> Option<String> {
        match self {
            Self::Operator => None,
            Self::Admin(login) => Some(login.account.id.0.clone()),
        }
    }
}

#[derive(Clone, Debug)]
pub struct LogEntry {
    /// The login name; `None` for a command.
    pub admin: Option<String>,
    pub text: String,
    pub at: Timestamp,
}

impl Hub {
    /// One page, the newest first, and whether there are older ones.
    pub async fn admin_log(&self, page: u32) -> Result<(Vec<LogEntry>, bool)> {
        let rows = admin_log::Entity::find()
            .order_by_desc(admin_log::Column::At)
            .order_by_asc(admin_log::Column::Id);
        let (rows, more) = database::page(&self.db, rows, page).await?;
        Ok((
            rows.into_iter()
                .map(|row| LogEntry { admin: row.admin, text: row.text, at: time(row.at) })
                .collect(),
            more,
        ))
    }

    /// The transaction for a change. Its admin may have lost the role since the login was read.
    pub(crate) async fn begin_by(&self, actor: Actor<'_>) -> Result<DatabaseTransaction> {
        let Actor::Admin(login) = actor else { return Ok(self.begin().await?) };
        let transaction = self.begin_as(login).await?;
        let account = account::Entity::find_by_id(&login.account.id.0).one(&transaction).await?;
        account
            .filter(|account| account.admin)
            .map(|_| transaction)
            .ok_or_else(|| Error::Forbidden("Only an admin can do this.".to_owned()))
    }

    /// For a change that gives or takes a way in, which a stolen login must not be enough for.
    pub(crate) async fn begin_freshly_by(&self, actor: Actor<'_>) -> Result<DatabaseTransaction> {
        if let Actor::Admin(login) = actor {
            self.recent(login)?;
        }
        self.begin_by(actor).await
    }

    /// Commits a change together with its line in the log, and has every node read the policy again.
    pub(crate) async fn commit_by(
        &self,
        db: DatabaseTransaction,
        actor: Actor<'_>,
        text: impl Into<String>,
    ) -> Result<()> {
        self.log(&db, actor, text.into()).await?;
        self.revise(&db).await?;
        Ok(db.commit().await?)
    }

    pub(crate) async fn log(
        &self,
        db: &impl ConnectionTrait,
        actor: Actor<'_>,
        text: String,
    ) -> Result<()> {
        let admin = match actor {
            Actor::Operator => None,
            Actor::Admin(login) => Some(login.account.name.clone()),
        };
        Ok(admin_log::Model { id: self.environment.token(), admin, text, at: self.millis() }
            .put(db)
            .await?)
    }
}

/// A name or a note, on one line.
pub(crate) fn read_line(
    field: &'static str,
    typed: &str,
    chars: std::ops::RangeInclusive<usize>,
) -> Result<String> {
    let line = crate::attribute::trim(typed).split_whitespace().collect::<Vec<_>>().join(" ");
    let sound = chars.contains(&line.chars().count()) && !line.contains(char::is_control);
    sound.then_some(line).ok_or_else(|| {
        Error::invalid(
            field,
            format!(
                "The {field} must have {} to {} characters, and no control character.",
                chars.start(),
                chars.end()
            ),
        )
    })
}
