//! The log of what admins and the operator have changed.

use jiff::Timestamp;
use locales::Localize;
use sea_orm::{ConnectionTrait, DatabaseTransaction, EntityTrait, QueryOrder};

use super::{AdminEvent, Audit};
use crate::{
    base::{Actor, Result, time},
    db::{self, Row, entity::admin_log},
};

#[derive(Clone, Debug)]
pub struct LogEntry {
    /// The admin's login name, or `None` for a change from the command line.
    pub admin: Option<String>,
    /// The typed event, or `None` in an old row, which has only its text.
    pub event: Option<AdminEvent>,
    /// The event in the current language, or an old row's English.
    pub text: String,
    pub at: Timestamp,
}

impl Audit {
    /// Returns one page of the admin's log, the newest first, and whether there are older entries.
    pub async fn admin_log(&self, page: u32) -> Result<(Vec<LogEntry>, bool)> {
        let rows = admin_log::Entity::find()
            .order_by_desc(admin_log::Column::At)
            .order_by_asc(admin_log::Column::Id);
        let (rows, more) = db::page(&self.db.pool, rows, page).await?;
        Ok((
            rows.into_iter()
                .map(|row| {
                    let event =
                        row.event.and_then(|json| serde_json::from_str::<AdminEvent>(&json).ok());
                    let text = event.as_ref().map_or(row.text, AdminEvent::localize);
                    LogEntry { admin: row.admin, event, text, at: time(row.at) }
                })
                .collect(),
            more,
        ))
    }

    /// Commits a change together with its line in the log, and has every node reload its registry snapshot.
    pub(crate) async fn commit_admin_change(
        &self,
        db: DatabaseTransaction,
        actor: Actor<'_>,
        event: AdminEvent,
    ) -> Result<()> {
        self.log_admin_change(&db, actor, event).await?;
        self.db.bump_revision(&db).await?;
        Ok(db.commit().await?)
    }

    pub(crate) async fn log_admin_change(
        &self,
        db: &impl ConnectionTrait,
        actor: Actor<'_>,
        event: AdminEvent,
    ) -> Result<()> {
        let admin = match actor {
            Actor::Operator => None,
            Actor::Admin(session) => Some(session.account.name.clone()),
        };
        Ok(admin_log::Model {
            id: self.environment.token(),
            admin,
            text: event.to_string(),
            event: Some(serde_json::to_string(&event)?),
            at: self.clock.millis(),
        }
        .put(db)
        .await?)
    }
}
