//! Connecting to SQLite or PostgreSQL, and bringing the schema up to date.

use std::{
    fs::{DirBuilder, File},
    io,
    path::{Path, PathBuf},
    str::FromStr,
    time::Duration,
};

use migrations::{Migrator, MigratorTrait};
use sea_orm::{
    ConnectOptions, ConnectionTrait, Database, DatabaseConnection, DatabaseTransaction,
    sqlx::{
        postgres::PgConnectOptions,
        sqlite::{SqliteConnectOptions, SqliteJournalMode, SqliteSynchronous},
    },
};

use super::{begin, postgres};
use crate::base::{Error, Result};

const FILE_NAME: &str = "hub.sqlite";
/// How long a request waits for a connection or a lock.
pub(super) const LONGEST_WAIT: Duration = Duration::from_secs(15);
/// The size to which SQLite's write-ahead log is cut back. Without a limit, SQLite's log stays for ever as
/// large as the largest transaction made it.
const KEPT_LOG_BYTES: u64 = 16 * 1024 * 1024;

/// The location of the database. It has no `Debug`, since a URL may hold a password.
#[derive(Clone)]
pub enum Location {
    Sqlite(PathBuf),
    Postgres(String),
}

pub(crate) struct Pools {
    pub(crate) shared: DatabaseConnection,
    /// The one connection for transactions, so that those which wait for the write lock hold up no reader.
    pub(crate) writer: DatabaseConnection,
    /// Whether [`open_pools`] made the schema, where there was none.
    pub(crate) is_new: bool,
}

impl Location {
    pub fn in_folder(folder: &Path) -> Self {
        Self::Sqlite(folder.join(FILE_NAME))
    }

    /// Returns whether there may be a database already.
    pub fn exists(&self) -> bool {
        match self {
            Self::Sqlite(path) => path.exists(),
            Self::Postgres(_) => true,
        }
    }

    /// Describes the location, with no password.
    pub fn describe(&self) -> String {
        match self {
            Self::Sqlite(path) => path.display().to_string(),
            Self::Postgres(url) => url
                .parse::<PgConnectOptions>()
                .map(|to| {
                    format!(
                        "{} at {}:{}",
                        to.get_database().unwrap_or(to.get_username()),
                        to.get_host(),
                        to.get_port()
                    )
                })
                .unwrap_or_default(),
        }
    }

    fn cannot_open(&self, cause: impl std::fmt::Display) -> Error {
        let setting = match self {
            Self::Sqlite(_) => "HUB_DATA_DIR",
            Self::Postgres(_) => "HUB_DATABASE_URL",
        };
        Error::Internal(format!(
            "cannot open the database {} ({setting}): {cause}",
            self.describe()
        ))
    }
}

impl FromStr for Location {
    type Err = &'static str;

    fn from_str(url: &str) -> Result<Self, &'static str> {
        const POSTGRES_FORM: &str = "it must read postgres://USER:PASSWORD@HOST:PORT/NAME, \
            with any of #/?% in the password percent-encoded";
        match url.split(':').next() {
            Some("postgres" | "postgresql") => url
                .parse::<PgConnectOptions>()
                .ok()
                .filter(|_| !url.contains('#'))
                .map(|_| Self::Postgres(url.to_owned()))
                .ok_or(POSTGRES_FORM),
            Some("sqlite") if !url.contains(":memory:") => url
                .parse::<SqliteConnectOptions>()
                .map(|options| Self::Sqlite(options.get_filename().to_owned()))
                .map_err(|_| "it must read sqlite:///PATH"),
            _ => Err("it must begin with postgres://, or name a file as sqlite:///PATH"),
        }
    }
}

/// Connects to the database and migrates it. Of processes that start together, the first to get the write
/// lock migrates.
pub(crate) async fn open_pools(location: &Location) -> Result<Pools> {
    let pools = connect(location).await?;
    let transaction = begin(&pools.writer).await.map_err(|error| location.cannot_open(error))?;
    let applied = applied_migrations(&transaction).await?;
    if applied < Migrator::migrations().len() {
        Migrator::up(&transaction, None).await.map_err(|error| location.cannot_open(error))?;
        tracing::info!("migrated the database");
    }
    transaction.commit().await?;
    if applied == 0 {
        tracing::warn!(database = location.describe(), "made a new hub, since there was none");
    }
    Ok(Pools { is_new: applied == 0, ..pools })
}

/// Returns how many migrations have been applied. It refuses a schema that a newer version has touched.
pub(crate) async fn applied_migrations(db: &DatabaseTransaction) -> Result<usize> {
    if !migrations::SchemaManager::new(db).has_table("seaql_migrations").await? {
        return Ok(0);
    }
    let query =
        sea_orm::sea_query::Query::select().column("version").from("seaql_migrations").take();
    let (applied, known) = (db.query_all(&query).await?, Migrator::migrations());
    for row in &applied {
        let name: String = row.try_get("", "version")?;
        if !known.iter().any(|migration| migration.name() == name) {
            return Err(Error::Internal(format!(
                "the database is from a newer version of openid-hub (it has the migration {name}), \
                 and was not touched. Run that version, or import an export from before the \
                 upgrade into an empty database."
            )));
        }
    }
    Ok(applied.len())
}

pub(crate) async fn connect(location: &Location) -> Result<Pools> {
    let (mut options, size, _alone) = match location {
        Location::Sqlite(path) => (
            sqlite(path.clone()),
            3,
            Some(prepare_files(path).map_err(|error| location.cannot_open(error))?),
        ),
        Location::Postgres(url) => {
            (postgres::options(url).await.map_err(|cause| location.cannot_open(cause))?, 8, None)
        }
    };
    options.sqlx_logging(false).acquire_timeout(LONGEST_WAIT);
    let mut pool = async |size: u32| {
        Database::connect(options.max_connections(size).clone())
            .await
            .map_err(|error| location.cannot_open(error))
    };
    Ok(Pools { writer: pool(1).await?, shared: pool(size).await?, is_new: false })
}

fn sqlite(file: PathBuf) -> ConnectOptions {
    let mut options = ConnectOptions::new("sqlite:");
    options.test_before_acquire(false).map_sqlx_sqlite_opts(move |sqlite| {
        // An answered write must outlast a power cut.
        let durable =
            sqlite.journal_mode(SqliteJournalMode::Wal).synchronous(SqliteSynchronous::Full);
        let tidy = durable.pragma("journal_size_limit", KEPT_LOG_BYTES.to_string());
        // What is deleted is overwritten, so that an erased account cannot be read from the file.
        let tidy = tidy.pragma("secure_delete", "on");
        tidy.filename(&file).foreign_keys(true).busy_timeout(LONGEST_WAIT)
    });
    options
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

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn the_log_shrinks_again_after_a_large_transaction() {
        let folder = tempfile::tempdir().unwrap();
        let db = connect(&Location::in_folder(folder.path())).await.unwrap().writer;
        let log = || folder.path().join("hub.sqlite-wal").metadata().unwrap().len();
        let large = format!("CREATE TABLE large AS SELECT zeroblob({KEPT_LOG_BYTES} * 2) AS bytes");
        db.execute_unprepared(&large).await.unwrap();
        assert!(log() > KEPT_LOG_BYTES);
        db.execute_unprepared("CREATE TABLE small (number)").await.unwrap();
        assert!(log() <= KEPT_LOG_BYTES);
    }
}
