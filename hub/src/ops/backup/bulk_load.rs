//! Filling SQLite in a time that grows in step with the rows.

use sea_orm::{ConnectionTrait, DatabaseTransaction, DbBackend};

use crate::{base::Result, db::select};

/// The query for the triggers and the plain indexes. No row is checked against these.
const DISPENSABLE: &str = "SELECT type, name, sql FROM sqlite_schema \
    WHERE type = 'trigger' OR sql LIKE 'CREATE INDEX %'";

/// The statements that make the schema whole again.
#[must_use]
pub(super) struct DroppedIndexes(Vec<String>);

/// Drops the plain indexes, which are quicker to build at the end than to maintain row by row, and the
/// triggers.
pub(super) async fn drop_indexes(db: &DatabaseTransaction) -> Result<DroppedIndexes> {
    let mut statements = Vec::new();
    if db.get_database_backend() == DbBackend::Sqlite {
        db.execute_unprepared("PRAGMA cache_size = -16000").await?;
        for row in select(db, DISPENSABLE, []).await? {
            let kind: String = row.try_get("", "type")?;
            let name: String = row.try_get("", "name")?;
            let sql: String = row.try_get("", "sql")?;
            db.execute_unprepared(&format!("DROP {kind} \"{name}\"")).await?;
            statements.push(sql);
        }
    }
    Ok(DroppedIndexes(statements))
}

impl DroppedIndexes {
    pub(super) async fn restore(self, db: &DatabaseTransaction) -> Result<()> {
        for sql in self.0 {
            db.execute_unprepared(&sql).await?;
        }
        Ok(())
    }
}
