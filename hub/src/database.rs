//! Opening the database, and the ways of writing that every module shares.

use std::{
    fs::{DirBuilder, File},
    io,
    path::{Path, PathBuf},
    time::Duration,
};

use jiff::Timestamp;
use migrations::{Migrator, MigratorTrait};
use sea_orm::{
    ActiveModelTrait, ColumnTrait, ConnectOptions, ConnectionTrait, Database, DatabaseConnection,
    DatabaseTransaction, DbErr, EntityTrait, IntoActiveModel, Iterable, ModelTrait,
    PrimaryKeyToColumn, QueryFilter, SqliteTransactionMode, TransactionOptions, TransactionTrait,
    sea_query::OnConflict,
    sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqliteSynchronous},
};

use crate::{Error, Hub, Result, table};

const FILE_NAME: &str = "hub.sqlite";
/// Spent nonces outlast their use by this much, so that a clock set back revives none.
const NONCE_MARGIN: Duration = Duration::from_hours(48);
const UNUSED_REALM: Duration = Duration::from_hours(365 * 24);

/// Where the data is.
#[derive(Clone, Debug)]
pub enum Location {
    /// An SQLite file in this folder.
    Folder(PathBuf),
    Url(String),
}

impl Location {
    /// Whether there is a database already.
    pub fn exists(&self) -> bool {
        match self {
            Self::Folder(folder) => folder.join(FILE_NAME).exists(),
            Self::Url(_) => true,
        }
    }
}

pub(crate) async fn open(location: &Location) -> Result<DatabaseConnection> {
    let path = match location {
        Location::Folder(folder) => folder.join(FILE_NAME),
        Location::Url(url) => (url
            .parse::<SqliteConnectOptions>()
            .ok()
            .filter(|_| url.starts_with("sqlite:")))
        .map(|options| options.get_filename().to_owned())
        .filter(|_| !url.contains(":memory:"))
        .ok_or_else(|| {
            Error::internal(
                "HUB_DATABASE_URL must name an SQLite file, as in sqlite:///var/lib/hub/hub.sqlite",
            )
        })?,
    };
    let cannot_open = |cause: String| {
        Error::Internal(format!("cannot open the database {}: {cause}", path.display()))
    };
    let _alone = prepare_files(&path).map_err(|error| cannot_open(error.to_string()))?;

    let file = path.clone();
    let mut options = ConnectOptions::new("sqlite:");
    options.max_connections(4).sqlx_logging(false).test_before_acquire(false).map_sqlx_sqlite_opts(
        move |sqlite| {
            // An answered write must outlast a power cut.
            let durable =
                sqlite.journal_mode(SqliteJournalMode::Wal).synchronous(SqliteSynchronous::Full);
            durable.filename(&file).foreign_keys(true).busy_timeout(Duration::from_secs(15))
        },
    );
    let db = Database::connect(options).await.map_err(|error| cannot_open(error.to_string()))?;
    let transaction = begin(&db).await.map_err(|error| cannot_open(error.to_string()))?;
    Migrator::up(&transaction, None).await?;
    transaction.commit().await?;
    Ok(db)
}

/// Makes the file readable by its owner alone, and waits until no other process is setting it up.
fn prepare_files(path: &Path) -> io::Result<File> {
    let (mut folder, mut file) = (DirBuilder::new(), File::options());
    #[cfg(unix)]
    {
        std::os::unix::fs::DirBuilderExt::mode(&mut folder, 0o700);
        std::os::unix::fs::OpenOptionsExt::mode(&mut file, 0o600);
    }
    folder.recursive(true).create(path.parent().unwrap_or(path))?;
    let lock = file.write(true).create(true).open(path.with_added_extension("lock"))?;
    lock.lock()?;
    // Closing any descriptor of an open database would drop this process's SQLite locks on it.
    if !path.exists() {
        file.open(path)?;
    }
    Ok(lock)
}

/// Takes the write lock at once: SQLite fails a reading transaction that turns to writing late.
pub(crate) async fn begin(db: &DatabaseConnection) -> Result<DatabaseTransaction, DbErr> {
    let options = TransactionOptions {
        sqlite_transaction_mode: Some(SqliteTransactionMode::Immediate),
        ..Default::default()
    };
    db.begin_with_options(options).await
}

/// A row of any table, to be written whole.
pub(crate) trait Row:
    ModelTrait<Entity: EntityTrait<Model = Self>> + IntoActiveModel<Active<Self>> + Sized
{
    /// Inserts the row unless it clashes with one that is there, and tells whether it did.
    async fn insert_if_new(self, db: &impl ConnectionTrait) -> Result<bool, DbErr> {
        Ok(self.insert_or(OnConflict::new().do_nothing().to_owned(), db).await? == 1)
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

pub(crate) fn time(millis: i64) -> Timestamp {
    Timestamp::from_millisecond(millis).unwrap_or_default()
}

pub(crate) fn millis(duration: Duration) -> i64 {
    duration.as_millis().try_into().unwrap_or(i64::MAX)
}

impl Hub {
    /// Whether the database answers.
    pub async fn check_health(&self) -> Result<()> {
        table::secret::Entity::find().one(&self.db).await?;
        Ok(())
    }

    /// Deletes what has expired. Nothing depends on it but the size of the database.
    pub async fn sweep(&self) -> Result<()> {
        use table::*;

        async fn expired<E: EntityTrait>(
            db: &DatabaseConnection,
            column: E::Column,
            before: i64,
        ) -> Result<(), DbErr> {
            E::delete_many().filter(column.lt(before)).exec(db).await.map(drop)
        }
        self.limits.sweep();
        let (db, now) = (&self.db, self.millis());
        expired::<login::Entity>(db, login::Column::ExpiresAt, now).await?;
        expired::<device::Entity>(db, device::Column::ExpiresAt, now).await?;
        expired::<link::Entity>(db, link::Column::ExpiresAt, now).await?;
        expired::<throttle::Entity>(db, throttle::Column::ExpiresAt, now).await?;
        expired::<outside_login::Entity>(db, outside_login::Column::ExpiresAt, now).await?;
        expired::<association::Entity>(db, association::Column::ExpiresAt, now).await?;
        expired::<posted_answer::Entity>(db, posted_answer::Column::ExpiresAt, now).await?;
        expired::<playground_run::Entity>(db, playground_run::Column::ExpiresAt, now).await?;
        expired::<realm::Entity>(db, realm::Column::CheckedAt, now - millis(UNUSED_REALM)).await?;
        expired::<ceremony::Entity>(db, ceremony::Column::ExpiresAt, now).await?;
        expired::<half_login::Entity>(db, half_login::Column::ExpiresAt, now).await?;
        expired::<activity::Entity>(db, activity::Column::At, now - millis(crate::activity::KEPT))
            .await?;
        expired::<pending::Entity>(db, pending::Column::ExpiresAt, now).await?;
        Ok(expired::<nonce::Entity>(db, nonce::Column::ExpiresAt, now - millis(NONCE_MARGIN))
            .await?)
    }

    pub(crate) async fn begin(&self) -> Result<DatabaseTransaction, DbErr> {
        begin(&self.db).await
    }

    /// The present, as tables hold it.
    pub(crate) fn millis(&self) -> i64 {
        self.now().as_millisecond()
    }

    pub(crate) fn expiry(&self, lifetime: Duration) -> i64 {
        self.millis().saturating_add(millis(lifetime))
    }
}
