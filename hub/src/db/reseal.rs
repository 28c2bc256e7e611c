//! Sealing all of a database's secrets with a first key, or with a new one.

use sea_orm::{ConnectionTrait, DatabaseConnection, DatabaseTransaction, DbBackend, Value};

use super::{
    Setting, begin, execute,
    file::checkpoint,
    seal::{Sealer, Sealing, SecretColumn},
    select,
};
use crate::base::{Result, SealingKey};

/// Seals a database that is still in the clear, if there is a key. Returns how the two stand afterwards.
pub(crate) async fn seal_if_pending(
    writer: &DatabaseConnection,
    key: Option<&SealingKey>,
) -> Result<Sealing> {
    let sealing = Sealing::read(writer, key).await?;
    let (Sealing::Pending, Some(new)) = (sealing, key) else { return Ok(sealing) };
    let transaction = begin(writer).await?;
    // Another process may have sealed it while this one waited for the lock.
    let sealing = Sealing::read(&transaction, key).await?;
    if sealing != Sealing::Pending {
        return Ok(sealing);
    }
    let count = reseal(&transaction, Sealer::PLAIN, new).await?;
    transaction.commit().await?;
    tracing::info!(count, "sealed the database's secrets");
    scrub(writer).await;
    Ok(Sealing::On)
}

impl Sealer<'_> {
    /// The sealer of a database whose secrets are in the clear.
    pub(crate) const PLAIN: Self = Self(None);
}

/// Opens every secret with `old`, and seals it with `key`. Returns how many there are.
pub(crate) async fn reseal(
    db: &DatabaseTransaction,
    old: Sealer<'_>,
    key: &SealingKey,
) -> Result<usize> {
    let mut count = 0;
    for column in SecretColumn::ALL {
        count += reseal_column(db, column, old, Sealer(Some(key))).await?;
    }
    Setting::KEY_CHECK.set(db, key.check.clone()).await?;
    Ok(count)
}

async fn reseal_column(
    db: &DatabaseTransaction,
    column: &SecretColumn,
    old: Sealer<'_>,
    new: Sealer<'_>,
) -> Result<usize> {
    let SecretColumn { table, name, row: key, filter, is_text } = column;
    let query = format!("SELECT {name}, {} FROM {table} WHERE {filter}", key.join(", "));
    let same_row: Vec<String> = (2..).zip(*key).map(|(n, part)| format!("{part} = ${n}")).collect();
    let update = format!("UPDATE {table} SET {name} = $1 WHERE {}", same_row.join(" AND "));
    let rows = select(db, &query, []).await?;
    for found in &rows {
        let parts = key.iter().map(|part| found.try_get::<String>("", part));
        let parts = parts.collect::<Result<Vec<_>, _>>()?;
        let row: Vec<&str> = parts.iter().map(String::as_str).collect();
        let sealed: Value = if *is_text {
            let secret = old.open_text(column, &row, &found.try_get::<String>("", name)?)?;
            new.seal_text(column, &row, &secret)?.into()
        } else {
            let secret = old.open(column, &row, &found.try_get::<Vec<u8>>("", name)?)?;
            new.seal(column, &row, &secret)?.into()
        };
        let values: Vec<Value> = [sealed].into_iter().chain(parts.iter().map(Into::into)).collect();
        execute(db, &update, values).await?;
    }
    Ok(rows.len())
}

/// Writes the tables afresh, since the unused parts of their pages may still hold the secrets as they were.
pub(crate) async fn scrub(writer: &DatabaseConnection) {
    let tables: Vec<&str> = SecretColumn::ALL.iter().map(|column| column.table).collect();
    let sql = match writer.get_database_backend() {
        DbBackend::Sqlite => "VACUUM".to_owned(),
        _ => format!("VACUUM (FULL, SKIP_LOCKED) {}", tables.join(", ")),
    };
    if let Err(error) = writer.execute_unprepared(&sql).await {
        tracing::error!(%error, "old copies of the secrets may be left in the database; run VACUUM");
    }
    checkpoint(writer).await;
}
