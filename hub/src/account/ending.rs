//! Ending sessions, and the limit on how many an account has.

use std::{
    collections::HashSet,
    sync::{Mutex, MutexGuard, PoisonError},
};

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect};

use super::Accounts;
use crate::{
    base::{AccountId, Result, Token},
    db::{
        AppSessions, end_app_sessions,
        entity::{pending_mfa, session},
        execute,
    },
};

/// How many sessions, and how many known browsers, an account keeps. The oldest end first.
const MAX_SESSIONS: u64 = 100;
const MAX_UNWRITTEN: usize = 10_000;

/// The hashes of the sessions whose logout could not be written yet, as on a full disk.
#[derive(Default)]
pub(crate) struct UnwrittenLogouts(Mutex<HashSet<String>>);

impl UnwrittenLogouts {
    fn hashes(&self) -> MutexGuard<'_, HashSet<String>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Returns whether this node knows that the session has ended, though the database does not yet.
    pub(crate) fn has(&self, hash: &str) -> bool {
        self.hashes().contains(hash)
    }
}

impl Accounts {
    /// Ends a session. If that cannot be written now, this node refuses the session and writes the logout
    /// later.
    pub async fn log_out(&self, token: &Token) -> Result<()> {
        let hash = token.hash();
        if session::Entity::find_by_id(&hash).one(&self.db.pool).await?.is_none() {
            return Ok(());
        }
        if let Err(error) = self.end_by_hash(&hash).await {
            tracing::warn!(%error, "a logout could not be written, and waits in memory");
            let mut unwritten = self.unwritten_logouts.hashes();
            if unwritten.len() >= MAX_UNWRITTEN {
                return Err(error);
            }
            unwritten.insert(hash);
        }
        Ok(())
    }

    /// Writes the logouts that wait in memory.
    pub(crate) async fn finish_logouts(&self) -> Result<()> {
        let hashes = self.unwritten_logouts.hashes().clone();
        for hash in hashes {
            self.end_by_hash(&hash).await?;
            self.unwritten_logouts.hashes().remove(&hash);
        }
        Ok(())
    }

    async fn end_by_hash(&self, hash: &str) -> Result<()> {
        let transaction = self.db.begin().await?;
        if let Some(row) = session::Entity::find_by_id(hash).one(&transaction).await? {
            end(&transaction, row).await?;
        }
        Ok(transaction.commit().await?)
    }
}

/// Ends one session, and the sessions at apps that began with it.
pub(super) async fn end(db: &impl ConnectionTrait, row: session::Model) -> Result<()> {
    session::Entity::delete_by_id(row.token_hash).exec(db).await?;
    end_app_sessions(db, &AccountId(row.account_id), AppSessions::OfSession(&row.id)).await
}

/// Ends every pending MFA, and every session but the one with the id `kept`. Their sessions at apps end too.
pub(crate) async fn end_other_sessions(
    db: &impl ConnectionTrait,
    account: &AccountId,
    kept: &str,
) -> Result<()> {
    session::Entity::delete_many()
        .filter(session::Column::AccountId.eq(&account.0))
        .filter(session::Column::Id.ne(kept))
        .exec(db)
        .await?;
    pending_mfa::Entity::delete_many()
        .filter(pending_mfa::Column::AccountId.eq(&account.0))
        .exec(db)
        .await?;
    end_app_sessions(db, account, AppSessions::OfOtherSessions(kept)).await
}

/// Removes the account's oldest sessions and known browsers, as far as they exceed the limit.
pub(super) async fn end_the_oldest(db: &impl ConnectionTrait, account: &AccountId) -> Result<()> {
    let surplus = session::Entity::find()
        .filter(session::Column::AccountId.eq(&account.0))
        .order_by_desc(session::Column::CreatedAt)
        .offset(MAX_SESSIONS)
        .limit(MAX_SESSIONS);
    for row in surplus.all(db).await? {
        end(db, row).await?;
    }
    let sql = format!(
        "DELETE FROM device WHERE account_id = $1 AND token_hash NOT IN \
         (SELECT token_hash FROM device WHERE account_id = $1 ORDER BY expires_at DESC LIMIT {MAX_SESSIONS})"
    );
    execute(db, &sql, [(&account.0).into()]).await.map(drop)
}
