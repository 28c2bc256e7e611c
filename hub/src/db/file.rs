//! SQLite's file: keeping it whole by itself, and the room that its disk has left.

use sea_orm::{ConnectionTrait, DatabaseConnection, DbBackend, QueryResult};

use super::{
    Database,
    open::{LONGEST_WAIT, Location},
    select,
};

impl Database {
    /// Moves what SQLite's log holds into the main file, and empties the log.
    ///
    /// The file alone is then the whole hub, and no deleted row is left in the log. If a long
    /// reader or a full disk prevents it, the log stays, and nothing is lost.
    pub async fn checkpoint(&self) {
        checkpoint(&self.writer).await;
    }
}

pub(super) async fn checkpoint(writer: &DatabaseConnection) {
    if writer.get_database_backend() != DbBackend::Sqlite {
        return;
    }
    // A reader that is still at work is not waited for long, since every writer would wait too.
    let wait = async |millis: u128| {
        writer.execute_unprepared(&format!("PRAGMA busy_timeout = {millis}")).await
    };
    let _ = wait(1000).await;
    let outcome = select(writer, "PRAGMA wal_checkpoint(TRUNCATE)", []).await;
    let _ = wait(LONGEST_WAIT.as_millis()).await;
    let is_busy = |row: &QueryResult| row.try_get::<i32>("", "busy") != Ok(0);
    let error = match outcome {
        Ok(rows) if rows.iter().any(is_busy) => "another process is reading it".to_owned(),
        Ok(_) => return,
        Err(error) => error.to_string(),
    };
    tracing::warn!(error, "could not move the database's log into its file");
}

impl Location {
    /// Returns how many bytes can still be written beside an SQLite file, or `None` if that cannot be known.
    pub fn free_bytes(&self) -> Option<u64> {
        match self {
            #[cfg(target_os = "linux")]
            Self::Sqlite(path) => rustix::fs::statvfs(path)
                .ok()
                .map(|disk| disk.f_bavail.saturating_mul(disk.f_frsize)),
            _ => None,
        }
    }
}
