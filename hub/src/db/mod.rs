//! The database, and the ways of reading and writing that every module shares.

mod account;
mod bulk;
pub(crate) mod column;
pub(crate) mod entity;
mod file;
mod group_commit;
mod json_text;
mod lookup;
mod open;
mod openid_store;
mod postgres;
mod reseal;
mod revoke;
mod seal;
mod session;
mod setting;
mod throttle;

use std::sync::Arc;

use openid2::Environment;
use sea_orm::{
    ActiveModelTrait, ColumnTrait, ConnectionTrait, DatabaseConnection, DatabaseTransaction,
    DbBackend, DbErr, EntityTrait, ExprTrait, FromQueryResult, IntoActiveModel, IsolationLevel,
    Iterable, ModelTrait, PrimaryKeyToColumn, QueryResult, QuerySelect, QueryTrait, Select,
    SqliteTransactionMode, Statement, TransactionOptions, TransactionTrait, Value,
    sea_query::{Expr, Func, OnConflict},
};

pub(crate) use self::{
    account::{account_by_name, account_named, active_admins},
    bulk::{change_rows, pieces, select_rows},
    json_text::JsonText,
    lookup::Lookup,
    open::{applied_migrations, connect, open_pools},
    openid_store::OpenIdStore,
    reseal::{reseal, scrub, seal_if_pending},
    revoke::{AppSessions, end_app_sessions, end_app_sessions_outside, personas_of, revoke_grants},
    seal::{Sealer, SecretColumn},
    setting::{REVISION, Setting, revision_in},
    throttle::{MINUTE, TokenBucket},
};
use self::{group_commit::GroupCommit, lookup::LookupQueue, open::Pools};
pub use self::{open::Location, seal::Sealing};
use crate::base::{Clock, Error, Result, SealingKey};

/// The connections to the database, with the queues that batch reads and writes.
#[derive(Clone)]
pub struct Database {
    pub(crate) environment: Environment,
    pub(crate) clock: Clock,
    pub(crate) pool: DatabaseConnection,
    pub(crate) writer: DatabaseConnection,
    pub(crate) reader: Arc<LookupQueue>,
    pub(crate) committer: GroupCommit,
    key: Option<SealingKey>,
    /// The transaction inside which this handle begins its own, if [`Database::within`] made it.
    outer: Option<Arc<DatabaseTransaction>>,
    /// Whether opening the database created the hub, in a place that held none.
    pub is_new: bool,
}

pub const PAGE_SIZE: usize = 50;

/// The statement that takes the write lock on PostgreSQL. The time limit frees the lock of a node that froze
/// while holding it. The number is `openid2h` in ASCII.
const POSTGRES_LOCK: &str = "SELECT set_config('idle_in_transaction_session_timeout', '60s', true), \
            pg_advisory_xact_lock(8030029660490576488)";

/// Begins a transaction that has the hub's one write lock, on any node: what it reads stays true until it
/// commits.
pub(crate) async fn begin(db: &DatabaseConnection) -> Result<DatabaseTransaction, DbErr> {
    if db.get_database_backend() == DbBackend::Sqlite {
        let options = TransactionOptions {
            sqlite_transaction_mode: Some(SqliteTransactionMode::Immediate),
            ..Default::default()
        };
        return db.begin_with_options(options).await;
    }
    // A stricter level would take its snapshot before the lock is held.
    let transaction = db.begin_with_config(Some(IsolationLevel::ReadCommitted), None).await?;
    transaction.execute_unprepared(POSTGRES_LOCK).await?;
    Ok(transaction)
}

/// Returns a condition that a column contains a text, in any case. Unlike in `LIKE`, no character is special.
pub(crate) fn contains(column: impl ColumnTrait, typed: &str) -> Expr {
    let text: String = typed.trim().chars().filter(|c| !c.is_control()).take(200).collect();
    let lower = Expr::from(Func::lower(Expr::col(column)));
    if text.is_empty() {
        return Expr::value(true);
    }
    Expr::from(Func::cust("replace").args([lower.clone(), Func::lower(text).into(), "".into()]))
        .ne(lower)
}

/// Returns the `LIMIT` and `OFFSET` clause for a page of `size` rows, with one more to show whether another
/// page follows.
pub(crate) fn window(page: u32, size: usize) -> String {
    format!("LIMIT {} OFFSET {}", size + 1, u64::from(page) * size as u64)
}

/// Cuts the rows of a [`window`] to the page, and tells whether there are more.
pub(crate) fn cut<T>(mut rows: Vec<T>, size: usize) -> (Vec<T>, bool) {
    let more = rows.len() > size;
    rows.truncate(size);
    (rows, more)
}

/// Returns a condition that a column equals this text, in any case.
pub(crate) fn equals(column: impl ColumnTrait, text: &str) -> Expr {
    Expr::from(Func::lower(Expr::col(column))).eq(Func::lower(text))
}

/// Runs SQL that both databases take as it is, with `$1`, `$2`… for the values.
///
/// In a join, wrap each placeholder in a `CAST`. SQLite plans around a bare one, and so parses the statement
/// anew at every use.
pub(crate) async fn select(
    db: &impl ConnectionTrait,
    sql: &str,
    values: impl IntoIterator<Item = Value>,
) -> Result<Vec<QueryResult>> {
    Ok(db
        .query_all_raw(Statement::from_sql_and_values(db.get_database_backend(), sql, values))
        .await?)
}

/// Runs a query as [`select`] does, and reads each row into a struct by the names of its columns.
pub(crate) async fn select_as<T: FromQueryResult>(
    db: &impl ConnectionTrait,
    sql: &str,
    values: impl IntoIterator<Item = Value>,
) -> Result<Vec<T>> {
    let statement = Statement::from_sql_and_values(db.get_database_backend(), sql, values);
    Ok(T::find_by_statement(statement).all(db).await?)
}

/// Runs a statement, written as for [`select`], and returns how many rows it changed.
pub(crate) async fn execute(
    db: &impl ConnectionTrait,
    sql: &str,
    values: impl IntoIterator<Item = Value>,
) -> Result<u64> {
    let statement = Statement::from_sql_and_values(db.get_database_backend(), sql, values);
    Ok(db.execute_raw(statement).await?.rows_affected())
}

/// Returns one page of rows, counted from 0, and whether there are more.
pub(crate) async fn page<E: EntityTrait>(
    db: &impl ConnectionTrait,
    rows: Select<E>,
    page: u32,
) -> Result<(Vec<E::Model>, bool)> {
    let mut rows =
        rows.offset(u64::from(page) * PAGE_SIZE as u64).limit(PAGE_SIZE as u64 + 1).all(db).await?;
    let more = rows.len() > PAGE_SIZE;
    rows.truncate(PAGE_SIZE);
    Ok((rows, more))
}

/// A row of any table, to be written whole.
pub(crate) trait Row:
    ModelTrait<Entity: EntityTrait<Model = Self>> + IntoActiveModel<Active<Self>> + Sized
{
    /// Inserts the row unless it clashes with one that is there, and tells whether it did.
    async fn insert_if_new(self, db: &impl ConnectionTrait) -> Result<bool, DbErr> {
        Ok(self.insert_or(OnConflict::new().do_nothing().to_owned(), db).await? == 1)
    }

    /// Builds the statement that [`Row::insert_if_new`] runs.
    fn insertion(self, backend: DbBackend) -> Statement {
        Self::Entity::insert(self.into_active_model().reset_all())
            .on_conflict(OnConflict::new().do_nothing().to_owned())
            .build(backend)
    }

    /// Inserts the row, or replaces the one with its key.
    async fn put(self, db: &impl ConnectionTrait) -> Result<(), DbErr> {
        let key =
            <Self::Entity as EntityTrait>::PrimaryKey::iter().map(PrimaryKeyToColumn::into_column);
        let replace = OnConflict::columns(key)
            .update_columns(<Self::Entity as EntityTrait>::Column::iter())
            .to_owned();
        self.insert_or(replace, db).await.map(drop)
    }

    async fn insert_or(
        self,
        on_conflict: OnConflict,
        db: &impl ConnectionTrait,
    ) -> Result<u64, DbErr> {
        Self::Entity::insert(self.into_active_model().reset_all())
            .on_conflict(on_conflict)
            .exec_without_returning(db)
            .await
    }
}

type Active<M> = <<M as ModelTrait>::Entity as EntityTrait>::ActiveModel;

impl<M: ModelTrait<Entity: EntityTrait<Model = M>> + IntoActiveModel<Active<M>>> Row for M {}

impl Database {
    pub(crate) async fn open(
        location: &Location,
        key: Option<SealingKey>,
        environment: Environment,
        clock: Clock,
    ) -> Result<Self> {
        let Pools { shared: pool, writer, is_new } = open_pools(location).await?;
        if let Some(fault) = seal_if_pending(&writer, key.as_ref()).await?.fault() {
            return Err(Error::Internal(fault));
        }
        Ok(Self {
            key,
            outer: None,
            clock,
            environment,
            reader: Arc::new(LookupQueue::start(pool.clone())),
            committer: GroupCommit::start(writer.clone()),
            pool,
            writer,
            is_new,
        })
    }

    /// Succeeds if the database answers, and this process has its key.
    pub async fn check_health(&self) -> Result<()> {
        entity::secret::Entity::find().one(&self.pool).await?;
        self.sealer(&self.pool).await.map(drop)
    }

    pub(crate) async fn begin(&self) -> Result<DatabaseTransaction, DbErr> {
        match &self.outer {
            Some(outer) => outer.begin().await,
            None => begin(&self.writer).await,
        }
    }

    /// Returns a handle whose transactions are savepoints in `outer`, so that several changes commit as one.
    pub(crate) fn within(&self, outer: &Arc<DatabaseTransaction>) -> Self {
        Self { outer: Some(outer.clone()), ..self.clone() }
    }
}
