//! Counts what happens at each app, for the admin's report on it.

use std::{
    collections::HashMap,
    num::NonZeroU32,
    sync::{Mutex, MutexGuard, PoisonError},
};

use governor::{DefaultKeyedRateLimiter, Quota, RateLimiter};
use sea_orm::ConnectionTrait;

use super::Audit;
use crate::{base::Result, db::execute};

/// The client ID, and the cause's name.
pub(crate) type EventKey = (String, &'static str);

#[derive(Clone, Default)]
pub(crate) struct Occurrences {
    pub(crate) detail: String,
    pub(crate) count: i64,
    pub(crate) at: i64,
}

/// The counts that this node has yet to write. They go to the database with the activity batch.
pub(crate) struct AppCounters {
    waiting: Mutex<HashMap<EventKey, Occurrences>>,
    pub(crate) log_rate: DefaultKeyedRateLimiter<EventKey>,
}

impl Default for AppCounters {
    fn default() -> Self {
        Self { waiting: Mutex::default(), log_rate: RateLimiter::keyed(LOG_RATE) }
    }
}

impl AppCounters {
    fn waiting(&self) -> MutexGuard<'_, HashMap<EventKey, Occurrences>> {
        self.waiting.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn add(&self, key: EventKey, new: Occurrences) {
        let mut waiting = self.waiting();
        let known = waiting.entry(key).or_default();
        known.count += new.count;
        if new.at >= known.at {
            (known.at, known.detail) = (new.at, new.detail);
        }
    }
}

impl Audit {
    /// Writes the queued counts. If that fails, they stay queued.
    pub(crate) async fn write_app_events(&self) -> Result<()> {
        let events = std::mem::take(&mut *self.app_events.waiting());
        if events.is_empty() {
            return Ok(());
        }
        let written = async {
            let transaction = self.db.begin().await?;
            for (key, occurrences) in &events {
                add_occurrences(&transaction, key, occurrences).await?;
            }
            Ok(transaction.commit().await?)
        };
        let written: Result<()> = written.await;
        if written.is_err() {
            events.into_iter().for_each(|(key, occurrences)| self.app_events.add(key, occurrences));
        }
        written
    }
}

/// Adds occurrences to the row of an app that is still registered.
pub(crate) async fn add_occurrences(
    db: &impl ConnectionTrait,
    (id, cause): &EventKey,
    new: &Occurrences,
) -> Result<()> {
    let sql = "INSERT INTO app_event (client_id, cause, detail, count, at) SELECT $1, $2, $3, $4, $5 \
               WHERE $1 = '' OR EXISTS (SELECT 1 FROM client WHERE id = $1) \
               ON CONFLICT (client_id, cause) DO UPDATE \
               SET detail = excluded.detail, count = app_event.count + excluded.count, at = excluded.at";
    let values =
        [id.into(), (*cause).into(), (&new.detail).into(), new.count.into(), new.at.into()];
    execute(db, sql, values).await.map(drop)
}

/// The rate limit on log lines for one app and one cause.
const LOG_RATE: Quota = Quota::per_minute(NonZeroU32::MIN.saturating_add(9));
