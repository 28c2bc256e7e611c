//! The hub's own daily backup: when it is due, and the record of the last one.

use std::{io::Write, path::PathBuf, time::Duration};

use jiff::Timestamp;
use sea_orm::{ConnectionTrait, EntityTrait};
use serde::{Deserialize, Serialize};

use crate::{
    base::{Result, time},
    db::{Setting, entity::account},
    ops::{Chore, ChoreFailure, Operations},
};

pub const BACKUP_EVERY: Duration = Duration::from_hours(24);
/// How long after it was due a backup may take to arrive.
const GRACE: Duration = Duration::from_hours(2);

/// The state of the hub's own backups, on whichever node they were made.
#[derive(Clone, Debug, Default)]
pub struct Backups {
    pub last: Option<LastBackup>,
    pub failure: Option<ChoreFailure>,
}

/// The latest backup that was written and read back. It is stored as JSON.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct LastBackup {
    at: i64,
    pub file: PathBuf,
}

impl Backups {
    pub(in crate::ops) async fn read(db: &impl ConnectionTrait) -> Result<Self> {
        Ok(Self {
            last: Setting::LAST_BACKUP.get_json(db).await?,
            failure: Chore::Backup.failure(db).await?,
        })
    }
}

impl LastBackup {
    pub fn at(&self) -> Timestamp {
        time(self.at)
    }

    /// Returns whether the next backup is due. A time far in the future counts too, since the clock has then
    /// been set back.
    pub fn is_old(&self, now: Timestamp) -> bool {
        self.age(now) >= BACKUP_EVERY
    }

    /// Returns whether the next backup should have been made by now.
    pub fn is_overdue(&self, now: Timestamp) -> bool {
        self.age(now) >= BACKUP_EVERY + GRACE
    }

    pub fn age(&self, now: Timestamp) -> Duration {
        now.duration_since(self.at()).unsigned_abs()
    }
}

impl Operations {
    pub async fn backups(&self) -> Result<Backups> {
        let mut backups = Backups::read(&self.db.pool).await?;
        // Attempts are at most an hour apart, so an old failure is from before backups were turned off.
        backups.failure.take_if(|failure| self.clock.is_older(failure.at(), BACKUP_EVERY));
        Ok(backups)
    }

    /// Writes an export of the running hub.
    pub async fn write_backup(&self, file: impl Write) -> Result<()> {
        super::write_snapshot(&self.db.pool, file, &mut |_, _| ()).await.map(drop)
    }

    pub async fn record_backup(&self, file: PathBuf, at: Timestamp) -> Result<()> {
        let json = serde_json::to_string(&LastBackup { at: at.as_millisecond(), file })?;
        let transaction = self.db.begin().await?;
        Setting::LAST_BACKUP.set(&transaction, json).await?;
        Ok(transaction.commit().await?)
    }

    /// Returns whether the hub has an account. One with none may have come from a mistyped setting or a lost
    /// disk, and its backups would push out those that are all that is left.
    pub async fn is_worth_a_backup(&self) -> Result<bool> {
        Ok(account::Entity::find().one(&self.db.pool).await?.is_some())
    }
}
