//! Exporting and importing the whole hub as one file, which fits either database.

mod bulk_load;
mod daily;
mod format;
mod lost_key;
mod tables;

use std::io::{BufRead, Write};

use futures_util::TryStreamExt;
use migrations::{Migrator, MigratorTrait, SchemaManager};
use sea_orm::{
    AccessMode, ConnectionTrait, DatabaseConnection, DatabaseTransaction, DbBackend,
    IsolationLevel, StreamTrait, TransactionTrait, Value,
    sea_query::{Expr, Query, Table as Schema},
};

use self::format::{Line, Reader, Table, Writer};
pub use self::{
    daily::{BACKUP_EVERY, Backups, LastBackup},
    format::is_export,
    lost_key::Losses,
};
use crate::{
    base::{Error, Reason, Result, SealingKey},
    db::{self, Location, Sealer, Sealing, applied_migrations},
};

/// One statement inserts at most so many rows, and takes no more once it has so many bytes.
const BATCH_ROWS: usize = 200;
const BATCH_BYTES: u64 = 1024 * 1024;

/// A callback that is told how many rows are done, and how many there are.
pub type Progress<'a> = &'a mut (dyn FnMut(u64, u64) + Send);

pub struct Exported {
    pub rows: u64,
    /// How the export stands to the key that was given.
    pub sealing: Sealing,
}

pub struct Imported {
    pub rows: u64,
    /// What was lost, if the export is sealed with a key that was not given.
    pub losses: Option<Losses>,
}

/// Returns the name of each table that has one of these columns.
#[cfg(test)]
pub(crate) fn tables_with(columns: &[&str]) -> Result<Vec<String>> {
    let has_one =
        |table: &Table| table.column_names().iter().any(|name| columns.contains(&name.as_str()));
    Ok(tables::all()?.into_iter().filter(has_one).map(|table| table.name).collect())
}

/// Exports a database. Sealed secrets are copied as they are, so it works even if their key is lost.
pub async fn export(
    location: &Location,
    key: Option<&SealingKey>,
    file: impl Write,
    progress: Progress<'_>,
) -> Result<Exported> {
    let pools = db::open_pools(location).await?;
    let sealing = db::seal_if_pending(&pools.writer, key).await?;
    Ok(Exported { rows: write_snapshot(&pools.shared, file, progress).await?, sealing })
}

/// Writes the database as it was at one moment, and returns the number of rows.
async fn write_snapshot(
    db: &DatabaseConnection,
    file: impl Write,
    progress: Progress<'_>,
) -> Result<u64> {
    let snapshot = match db.get_database_backend() {
        DbBackend::Sqlite => db.begin().await?,
        _ => {
            db.begin_with_config(Some(IsolationLevel::RepeatableRead), Some(AccessMode::ReadOnly))
                .await?
        }
    };
    let (tables, mut total, mut done) = (tables::all()?, 0, 0);
    for table in &tables {
        total += count(&snapshot, &table.name).await?;
    }
    let mut writer = Writer::new(file, applied_migrations(&snapshot).await?, total)?;
    for table in tables {
        writer.table(&table)?;
        let query = Query::select().columns(table.column_names()).from(table.name.clone()).take();
        let mut rows = snapshot.stream(&query).await?;
        while let Some(row) = rows.try_next().await? {
            writer.row(&table, &row)?;
            done += 1;
            progress(done, total);
        }
    }
    writer.finish()?;
    Ok(total)
}

/// Reads an export to its end, and says what is wrong with it. No database is touched.
pub fn verify(file: impl BufRead) -> Result<()> {
    let mut reader = Reader::new(file)?;
    while reader.next()?.is_some() {}
    Ok(())
}

/// Fills a database that has no accounts, wholly or not at all. With a key, the result is sealed.
///
/// The rows go into the schema that they came from, and the later migrations then run over them. So an old
/// export opens just as an old database does.
pub async fn import(
    location: &Location,
    key: Option<&SealingKey>,
    file: impl BufRead,
    progress: Progress<'_>,
) -> Result<Imported> {
    let mut reader = Reader::new(file)?;
    let writer = db::connect(location).await?.writer;
    let db = db::begin(&writer).await?;
    // The import may read from a pipe, which can pause for a long time.
    if matches!(location, Location::Postgres(_)) {
        db.execute_unprepared("SET LOCAL idle_in_transaction_session_timeout = 0").await?;
    }
    clear(&db, location).await?;
    Migrator::up(&db, Some(reader.header.migrations)).await?;
    let set_aside = bulk_load::drop_indexes(&db).await?;
    let (mut table, mut batch, mut batch_start, mut done) = (Table::default(), Vec::new(), 0, 0);
    while let Some(line) = reader.next()? {
        match line {
            Line::Table(next) => {
                insert(&db, &table, &mut batch).await?;
                table = next;
            }
            Line::Row(values) => {
                batch.push(values);
                done += 1;
            }
        }
        if batch.len() == BATCH_ROWS || reader.bytes_read - batch_start > BATCH_BYTES {
            insert(&db, &table, &mut batch).await?;
            batch_start = reader.bytes_read;
            progress(done, reader.header.rows);
        }
    }
    insert(&db, &table, &mut batch).await?;
    set_aside.restore(&db).await?;
    Migrator::up(&db, None).await?;
    let sealing = Sealing::read(&db, key).await?;
    let losses = match sealing.fault() {
        Some(_) => Some(lost_key::drop_secrets(&db).await?),
        None => None,
    };
    if let Some(key) = key.filter(|_| sealing != Sealing::On) {
        db::reseal(&db, Sealer::PLAIN, key).await?;
    }
    db.commit().await?;
    if sealing == Sealing::Pending {
        db::scrub(&writer).await;
    }
    if matches!(location, Location::Sqlite(_)) {
        // The log holds a second copy of every row. If this fails, the server's first writes cut it.
        let _ = writer.execute_unprepared("PRAGMA wal_checkpoint(TRUNCATE)").await;
    }
    Ok(Imported { rows: done, losses })
}

async fn clear(db: &DatabaseTransaction, location: &Location) -> Result<()> {
    if applied_migrations(db).await? == 0 {
        return Ok(());
    }
    if count(db, "account").await? > 0 {
        return Err(Error::Forbidden(Reason::DatabaseNotEmpty { database: location.describe() }));
    }
    // The schema is migrated first, so that the current list names all of its tables.
    Migrator::up(db, None).await?;
    for name in tables::all()?
        .into_iter()
        .rev()
        .map(|table| table.name)
        .chain(["seaql_migrations".to_owned()])
    {
        SchemaManager::new(db).drop_table(Schema::drop().table(name).if_exists().take()).await?;
    }
    Ok(())
}

async fn insert(db: &DatabaseTransaction, table: &Table, rows: &mut Vec<Vec<Value>>) -> Result<()> {
    if rows.is_empty() {
        return Ok(());
    }
    let mut query =
        Query::insert().into_table(table.name.clone()).columns(table.column_names()).to_owned();
    for row in rows.drain(..) {
        query.values(row.into_iter().map(Expr::from)).map_err(Error::internal)?;
    }
    db.execute(&query).await.map(drop).map_err(|error| {
        Error::Internal(format!(
            "The table {} could not be filled, so nothing was imported: {error}",
            table.name
        ))
    })
}

async fn count(db: &DatabaseTransaction, table: &str) -> Result<u64> {
    let row =
        db.query_one(Query::select().expr(Expr::cust("count(*)")).from(table.to_owned())).await?;
    Ok(row
        .map(|row| row.try_get_by_index::<i64>(0))
        .transpose()?
        .unwrap_or_default()
        .unsigned_abs())
}
