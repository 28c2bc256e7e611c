//! A login's situation at a site that it always trusts, copied into one row.
//!
//! Among many accounts SQLite reads a dozen pages from its file for the situation, and one for the
//! copy. Triggers delete an account's shortcuts in the very statement that changes anything they
//! were made from, so none is ever out of date. PostgreSQL, whose cache outlasts a commit, has none.

use std::{
    collections::HashMap,
    sync::{LazyLock, Mutex, MutexGuard, PoisonError},
};

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use sea_orm::{ConnectionTrait, DbBackend, Value};
use sha2::{Digest, Sha256};

use super::situation::{COLUMNS, SOURCE};
use crate::{
    Hub, Result, Token,
    database::{Found, Lookup, MOST_AT_ONCE},
    policy::REVISION,
    secret::number,
    site::Site,
};

/// A larger one would not fit in a page.
const MAX_BYTES: usize = 3_500;
const MAX_PER_ACCOUNT: usize = 256;
/// Any more are made after a later sign-in.
const MAX_WANTED: usize = 16_384;
const MAX_SITE_BYTES: usize = 512;

/// By the id, the digest and the present time.
static FIND: LazyLock<Lookup> = LazyLock::new(|| {
    let source = "shortcut s WHERE s.id = $1 AND s.digest = $2 AND s.expires_at > $3";
    Lookup::new(&["bigint", "text", "bigint"], &format!("{REVISION}, s.packed"), source)
});

/// By the situation's key, the id and the digest. It reads and writes in one statement, so no change comes between.
static MAKE: LazyLock<Lookup> = LazyLock::new(|| {
    let columns =
        format!("$4 id, $5 digest, l.account_id, l.expires_at, json_array({}) packed", *COLUMNS);
    Lookup::new(&["text", "bigint", "text", "bigint", "text"], &columns, &SOURCE).within(|found| {
        format!(
            "INSERT OR REPLACE INTO shortcut (id, digest, account_id, expires_at, packed) \
             SELECT id, digest, account_id, expires_at, packed FROM ({found}) made \
             WHERE octet_length(packed) <= {MAX_BYTES} \
             AND (SELECT count(*) FROM shortcut WHERE account_id = made.account_id) < {MAX_PER_ACCOUNT}"
        )
    })
});

/// A digest starts from the query, so that a version of the hub with another query finds none of these.
static QUERY: LazyLock<Sha256> =
    LazyLock::new(|| Sha256::new_with_prefix(Sha256::digest(format!("{}{}", *COLUMNS, *SOURCE))));

/// Stands for one login at one site.
pub(super) struct Key {
    id: i64,
    digest: String,
}

/// The shortcuts that the next batch makes: by their id, the rest of what [`MAKE`] takes.
#[derive(Default)]
pub(crate) struct Wanted(Mutex<HashMap<i64, [String; 3]>>);

impl Wanted {
    fn all(&self) -> MutexGuard<'_, HashMap<i64, [String; 3]>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Hub {
    /// `None` on a database that has no shortcuts.
    pub(super) fn shortcut_key(&self, token: &Token, site: &Site) -> Option<Key> {
        (self.db.get_database_backend() == DbBackend::Sqlite).then(|| {
            // All tokens have one length.
            let hash = QUERY.clone().chain_update(token.reveal()).chain_update(site.as_str());
            let hash = hash.finalize();
            Key { id: number(&hash), digest: URL_SAFE_NO_PAD.encode(hash) }
        })
    }

    /// Its columns are the policy's revision and the packed situation.
    pub(super) async fn find_shortcut(&self, key: &Key) -> Result<Option<Found>> {
        self.reader
            .find(&FIND, vec![key.id.into(), (&key.digest).into(), self.millis().into()])
            .await
    }

    pub(super) fn want_shortcut(&self, key: Key, token: &Token, site: &Site) {
        let mut wanted = self.shortcuts.all();
        if wanted.len() < MAX_WANTED && site.as_str().len() <= MAX_SITE_BYTES {
            wanted.insert(key.id, [token.hash(), site.to_string(), key.digest]);
        }
    }

    pub(crate) async fn make_shortcuts(&self, db: &impl ConnectionTrait) -> Result<()> {
        let mut wanted = Vec::from_iter(std::mem::take(&mut *self.shortcuts.all()));
        wanted.sort_unstable_by_key(|(id, _)| *id);
        let key = |(id, [login, site, digest]): &(i64, [String; 3])| -> Vec<Value> {
            vec![login.into(), self.millis().into(), site.into(), (*id).into(), digest.into()]
        };
        for piece in wanted.chunks(MOST_AT_ONCE) {
            MAKE.run(db, piece.iter().map(key).collect()).await?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use migrations::{Migrator, MigratorTrait};
    use sea_orm::Database;

    use super::*;
    use crate::database::select;

    #[tokio::test]
    async fn every_table_that_one_is_made_from_has_its_triggers() {
        let db = Database::connect("sqlite::memory:").await.unwrap();
        Migrator::up(&db, None).await.unwrap();
        let sql = "SELECT name, (SELECT count(*) FROM sqlite_schema WHERE tbl_name = t.name \
            AND name LIKE 'shortcut_after_%') FROM sqlite_schema t WHERE type = 'table'";
        let query = format!("{} {}", *COLUMNS, *SOURCE);
        for row in select(&db, sql, []).await.unwrap() {
            let (table, triggers): (String, i64) = row.try_get_many_by_index().unwrap();
            let is_source = query.split([' ', '(', ')', ',']).any(|word| word == table);
            assert_eq!(triggers, if is_source { 3 } else { 0 }, "{table}");
        }
    }
}
