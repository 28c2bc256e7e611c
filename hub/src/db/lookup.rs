//! Group reads, for the look-ups that every sign-in makes.
//!
//! Those that arrive while one query runs share the next. Nothing is cached: each is answered by
//! a query that began after it was asked.

use std::{sync::OnceLock, time::Duration};

use sea_orm::{
    ConnectionTrait, DatabaseConnection, DbBackend, DbErr, QueryResult, Statement, Value,
};
use tokio::sync::{mpsc, oneshot};

use super::bulk::push_place;
use crate::base::{Error, Result};

/// The batch sizes to which keys are padded. There are few, since each makes a prepared statement that is
/// kept.
const SIZES: [usize; 4] = [1, 4, 16, MOST_AT_ONCE];
const MOST_AT_ONCE: usize = 32;
/// After this long, the next query takes another connection, since this one may have gone silent.
const PATIENCE: Duration = Duration::from_millis(100);
const LONGEST_QUERY: Duration = Duration::from_secs(20);

/// A query that finds at most one row for a key.
pub(crate) struct Lookup {
    types: &'static [&'static str],
    /// The query, with `$keys` in place of the rows of keys.
    sql: String,
    /// The statements for SQLite and for PostgreSQL, one of each size.
    statements: ([OnceLock<String>; SIZES.len()], [OnceLock<String>; SIZES.len()]),
}

pub(crate) struct LookupQueue(mpsc::Sender<Job>);

struct Job {
    lookup: &'static Lookup,
    key: Vec<Value>,
    reply: oneshot::Sender<Result<Option<QueryResult>, DbErr>>,
}

impl Lookup {
    /// Builds a lookup. `source` is what follows `FROM`. In it and in `columns`, `$1`, `$2`… are the parts of
    /// a key, which have these SQL types.
    pub(crate) fn new(types: &'static [&'static str], columns: &str, source: &str) -> Self {
        let sql = format!(
            "SELECT wanted.column1 AS key_index, {columns} FROM ($keys) wanted CROSS JOIN {source}"
        );
        let sql = (1..=types.len()).fold(sql, |sql, part| {
            sql.replace(&format!("${part}"), &format!("wanted.column{}", part + 1))
        });
        Self { types, sql, statements: Default::default() }
    }

    /// Looks up one key inside a transaction, where the [`LookupQueue`] cannot be used.
    pub(crate) async fn find_in(
        &self,
        db: &impl ConnectionTrait,
        key: Vec<Value>,
    ) -> Result<Option<QueryResult>> {
        Ok(self.run(db, vec![key]).await?.pop().flatten())
    }

    /// Runs the query, and returns the row or `None` for each key, in the keys' order.
    async fn run(
        &self,
        db: &impl ConnectionTrait,
        keys: Vec<Vec<Value>>,
    ) -> Result<Vec<Option<QueryResult>>, DbErr> {
        let backend = db.get_database_backend();
        let kept = &self.statements;
        let kept = if backend == DbBackend::Sqlite { &kept.0 } else { &kept.1 };
        let (size, sql) = (SIZES.into_iter().zip(kept))
            .find(|(size, _)| *size >= keys.len())
            .ok_or_else(|| DbErr::Custom("too many look-ups at once".to_owned()))?;
        let sql = sql.get_or_init(|| self.statement(backend, size));
        let blank: Vec<Value> = keys.iter().take(1).flatten().map(Value::as_null).collect();
        let mut found: Vec<Option<QueryResult>> = keys.iter().map(|_| None).collect();
        let values = keys.into_iter().flatten().chain(blank.iter().cloned().cycle());
        let statement =
            Statement::from_sql_and_values(backend, sql, values.take(size * blank.len()));
        for row in db.query_all_raw(statement).await? {
            let index = usize::try_from(row.try_get::<i32>("", "key_index")?);
            if let Some(place) = index.ok().and_then(|index| found.get_mut(index)) {
                *place = Some(row);
            }
        }
        Ok(found)
    }

    fn statement(&self, backend: DbBackend, size: usize) -> String {
        let row = |index: usize| {
            let mut row = format!("({index}");
            for (number, kind) in (1 + index * self.types.len()..).zip(self.types) {
                row += ", CAST(";
                push_place(&mut row, backend, number);
                row += &format!(" AS {kind})");
            }
            row + ")"
        };
        let rows = (0..size).map(row).collect::<Vec<_>>().join(", ");
        self.sql.replace("$keys", &format!("VALUES {rows}"))
    }
}

impl LookupQueue {
    pub(crate) fn start(db: DatabaseConnection) -> Self {
        let (sender, mut receiver) = mpsc::channel::<Job>(8 * MOST_AT_ONCE);
        tokio::spawn(async move {
            let mut jobs = Vec::new();
            while receiver.recv_many(&mut jobs, MOST_AT_ONCE).await > 0 {
                jobs.retain(|job| !job.reply.is_closed());
                while let Some(lookup) = jobs.first().map(|job| job.lookup) {
                    let alike = jobs.extract_if(.., |job| std::ptr::eq(job.lookup, lookup));
                    let query = tokio::spawn(answer(db.clone(), lookup, alike.collect()));
                    let _ = tokio::time::timeout(PATIENCE, query).await;
                }
            }
        });
        Self(sender)
    }

    pub(crate) async fn find(
        &self,
        lookup: &'static Lookup,
        key: Vec<Value>,
    ) -> Result<Option<QueryResult>> {
        // No stored text has a NUL, and PostgreSQL would fail the query for all the other keys.
        if key.iter().any(|part| matches!(part, Value::String(Some(text)) if text.contains('\0'))) {
            return Ok(None);
        }
        let (reply, answer) = oneshot::channel();
        self.0.send(Job { lookup, key, reply }).await.map_err(|_| Error::Busy)?;
        Ok(answer.await.map_err(|_| Error::Busy)??)
    }
}

async fn answer(db: DatabaseConnection, lookup: &Lookup, jobs: Vec<Job>) {
    let (keys, replies): (Vec<_>, Vec<_>) =
        jobs.into_iter().map(|job| (job.key, job.reply)).unzip();
    let problem = match tokio::time::timeout(LONGEST_QUERY, lookup.run(&db, keys)).await {
        Ok(Ok(found)) => {
            return replies
                .into_iter()
                .zip(found)
                .for_each(|(reply, row)| drop(reply.send(Ok(row))));
        }
        Ok(Err(error)) => error,
        Err(_) => DbErr::Custom(format!("no answer in {} seconds", LONGEST_QUERY.as_secs())),
    };
    replies.into_iter().for_each(|reply| drop(reply.send(Err(problem.clone()))));
}

#[cfg(test)]
mod tests {
    use std::sync::LazyLock;

    use futures_util::future::join_all;
    use sea_orm::Database;

    use super::*;

    static BY_NAME: LazyLock<Lookup> = LazyLock::new(|| {
        Lookup::new(&["text", "bigint"], "n.value", "number n WHERE n.name = $1 AND n.value < $2")
    });
    static BY_VALUE: LazyLock<Lookup> =
        LazyLock::new(|| Lookup::new(&["bigint"], "n.value", "number n WHERE n.value = -$1"));

    #[tokio::test]
    async fn a_slow_query_holds_up_no_other() {
        static SLOW: LazyLock<Lookup> = LazyLock::new(|| {
            let count =
                "WITH RECURSIVE c(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM c LIMIT 10000000)";
            Lookup::new(&["bigint"], "n", &format!("({count} SELECT max(i) n FROM c) WHERE n > $1"))
        });
        static QUICK: LazyLock<Lookup> =
            LazyLock::new(|| Lookup::new(&["bigint"], "n", "(SELECT 1 n) WHERE n > $1"));
        let mut options = sea_orm::ConnectOptions::new("sqlite::memory:");
        options.max_connections(2);
        let reader = LookupQueue::start(Database::connect(options).await.unwrap());
        tokio::select! {
            biased;
            _ = reader.find(&SLOW, vec![0_i64.into()]) => panic!("the slow one came first"),
            found = reader.find(&QUICK, vec![0_i64.into()]) => assert!(found.unwrap().is_some()),
        }
    }

    #[tokio::test]
    async fn each_of_a_crowd_gets_its_own_row_or_none() {
        let db = Database::connect("sqlite::memory:").await.unwrap();
        let fill = "CREATE TABLE number AS WITH RECURSIVE c(i) AS (SELECT 0 UNION SELECT i + 1 FROM c \
            WHERE i < 300) SELECT 'n' || i AS name, i AS value FROM c";
        db.execute_unprepared(fill).await.unwrap();
        let reader = &LookupQueue::start(db);
        for crowd in [1, 2, 7, 32, 33, 300] {
            let ask = |n: i64| async move {
                let (lookup, key, expected) = match n % 5 {
                    0 => (&BY_VALUE, vec![(-n).into()], Some(n)),
                    1 => (&BY_NAME, vec![format!("n{n}").into(), n.into()], None),
                    2 => (&BY_NAME, vec!["n0".into(), n.into()], Some(0)),
                    3 => (&BY_NAME, vec![format!("n{n}\0").into(), 999_i64.into()], None),
                    _ => (&BY_NAME, vec![format!("n{n}").into(), 999_i64.into()], Some(n)),
                };
                let found = reader.find(lookup, key).await.unwrap();
                assert_eq!(
                    found.map(|row| row.try_get_by_index::<i64>(1).unwrap()),
                    expected,
                    "{n}"
                );
            };
            join_all((0..crowd).map(ask)).await;
        }
    }
}
