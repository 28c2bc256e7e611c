//! Looking at a database without making, migrating or changing it.

use jiff::Timestamp;
use migrations::{Migrator, MigratorTrait, SchemaManager};
use sea_orm::{
    ConnectionTrait, DbBackend, EntityTrait, PaginatorTrait, Statement, TransactionTrait,
};

use super::{Chore, ChoreFailure, IssuedCertificate, backup::Backups};
use crate::{
    account::lost_authenticators,
    audit::{self, MailBacklog},
    base::{Result, SealingKey, time},
    consent::{SharedAddresses, shared_addresses},
    db::{
        Location, Sealing, Setting, active_admins, applied_migrations, connect,
        entity::{account, member_group},
        select,
    },
    registry::{self, Client},
};

const LATEST: &str = "SELECT max(at) AS latest FROM activity";

/// What an inspection found. Apart from the first five, the fields are filled only if the schema is up to
/// date.
#[derive(Debug, Default)]
pub struct Inspection {
    /// Whether a hub has ever been set up there.
    pub has_schema: bool,
    pub pending_migrations: usize,
    /// The time by PostgreSQL's own clock.
    pub clock: Option<Timestamp>,
    /// Whether PostgreSQL is set so that a crash can lose what it has confirmed.
    pub loses_commits: bool,
    /// The encoding of a PostgreSQL database, such as `UTF8`.
    pub encoding: Option<String>,
    pub accounts: u64,
    pub admins: u64,
    /// The `HUB_URL` that it was last served at.
    pub url: Option<String>,
    /// When the latest thing on record happened.
    pub latest: Option<Timestamp>,
    pub mail: MailBacklog,
    pub clients: Vec<Client>,
    pub groups: Vec<String>,
    pub shared_addresses: SharedAddresses,
    /// The members whose authenticator's key was lost in an import.
    pub lost_authenticators: Vec<String>,
    pub backups: Backups,
    pub certificate: Option<IssuedCertificate>,
    pub certificate_failure: Option<ChoreFailure>,
    /// The value that recognizes the sealing key. It is read from an older schema too.
    key_check: Option<String>,
}

impl Inspection {
    pub fn sealing(&self, key: Option<&SealingKey>) -> Sealing {
        Sealing::of(self.key_check.as_deref(), key)
    }
}

pub async fn inspect(location: &Location) -> Result<Inspection> {
    let mut found =
        Inspection { pending_migrations: Migrator::migrations().len(), ..Inspection::default() };
    if !location.exists() {
        return Ok(found);
    }
    let db = connect(location).await?.shared.begin().await?;
    let applied = applied_migrations(&db).await?;
    (found.has_schema, found.pending_migrations) =
        (applied > 0, found.pending_migrations - applied);
    const SERVER: &str = "SELECT (extract(epoch FROM clock_timestamp()) * 1000)::bigint AS clock, 'off' IN \
        (current_setting('fsync'), current_setting('synchronous_commit')) AS loses_commits, \
        current_setting('server_encoding') AS encoding";
    if db.get_database_backend() == DbBackend::Postgres
        && let Some(row) =
            db.query_one_raw(Statement::from_string(DbBackend::Postgres, SERVER)).await?
    {
        found.clock = Some(time(row.try_get("", "clock")?));
        found.loses_commits = row.try_get("", "loses_commits")?;
        found.encoding = Some(row.try_get("", "encoding")?);
    }
    if SchemaManager::new(&db).has_table("setting").await? {
        found.key_check = Setting::KEY_CHECK.get(&db).await?;
    }
    if found.pending_migrations == 0 {
        found.lost_authenticators = lost_authenticators(&db).await?;
        found.certificate = Setting::CERTIFICATE.get_json(&db).await?;
        found.certificate_failure = Chore::Certificate.failure(&db).await?;
        found.backups = Backups::read(&db).await?;
        found.accounts = account::Entity::find().count(&db).await?;
        found.admins = active_admins(&db).await?;
        found.url = Setting::URL.get(&db).await?;
        if let Some(row) = select(&db, LATEST, []).await?.first() {
            found.latest = row.try_get::<Option<i64>>("", "latest")?.map(time);
        }
        found.mail = audit::mail_backlog(&db).await?;
        found.clients = registry::all_clients(&db).await?;
        let groups = member_group::Entity::find().all(&db).await?;
        found.groups = groups.into_iter().map(|row| row.id).collect();
        found.shared_addresses = shared_addresses(&db).await?;
    }
    Ok(found)
}
