//! Statements over many rows at once, since each statement costs a trip to the database.

use std::fmt::Write;

use sea_orm::{ConnectionTrait, DbBackend, QueryResult, Statement, Value};

use crate::base::Result;

/// Splits rows into pieces of a few fixed sizes, since each size makes a prepared statement that is kept.
pub(crate) fn pieces<T>(mut rest: &[T]) -> impl Iterator<Item = &[T]> {
    std::iter::from_fn(move || {
        let piece;
        (piece, rest) = [128, 16, 4, 1].into_iter().find_map(|size| rest.split_at_checked(size))?;
        Some(piece)
    })
}

/// Runs `sql` with these rows in place of its `$rows`, and tells how many rows it changed.
pub(crate) async fn change_rows<const N: usize>(
    db: &impl ConnectionTrait,
    sql: &str,
    rows: Vec<[Value; N]>,
) -> Result<u64> {
    Ok(db.execute_raw(statement(db.get_database_backend(), sql, rows)).await?.rows_affected())
}

/// Runs a query with these rows in place of its `$rows`, and returns the result.
pub(crate) async fn select_rows<const N: usize>(
    db: &impl ConnectionTrait,
    sql: &str,
    rows: Vec<[Value; N]>,
) -> Result<Vec<QueryResult>> {
    Ok(db.query_all_raw(statement(db.get_database_backend(), sql, rows)).await?)
}

/// Appends the placeholder for a statement's value, counted from 1.
pub(super) fn push_place(sql: &mut String, backend: DbBackend, number: usize) {
    match backend {
        // SQLite finds a numbered placeholder by searching through them all.
        DbBackend::Sqlite => sql.push('?'),
        _ => drop(write!(sql, "${number}")),
    }
}

fn statement<const N: usize>(backend: DbBackend, sql: &str, rows: Vec<[Value; N]>) -> Statement {
    let mut places = String::from("VALUES (");
    for index in 0..rows.len() * N {
        if index > 0 {
            places += if index % N == 0 { "), (" } else { ", " };
        }
        push_place(&mut places, backend, index + 1);
    }
    places.push(')');
    Statement::from_sql_and_values(backend, sql.replace("$rows", &places), rows.into_flattened())
}
