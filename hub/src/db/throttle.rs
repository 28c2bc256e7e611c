//! Rate limits that are kept in the database, and so hold across nodes and restarts.

use std::time::Duration;

use sea_orm::{ConnectionTrait, EntityTrait};

use super::{Database, Row, entity::throttle};
use crate::base::{Error, Result, digest, millis};

pub(crate) const MINUTE: Duration = Duration::from_mins(1);

/// A bucket that refills at a steady rate, kept as the time at which it is full again.
#[derive(Clone, Copy)]
pub(crate) struct TokenBucket {
    pub(crate) burst: u32,
    pub(crate) one_more_every: Duration,
}

impl Database {
    /// Takes `cost` tokens from a bucket, and returns the row's id and the cost in milliseconds. `db` must be
    /// a transaction that holds the write lock.
    pub(crate) async fn take_from_bucket(
        &self,
        db: &impl ConnectionTrait,
        key: &str,
        allowance: TokenBucket,
        cost: u32,
    ) -> Result<(String, i64)> {
        // People type passwords into the name field, so names are stored only as hashes.
        let (id, now) = (digest(key), self.clock.millis());
        let (cost, window) = (
            millis(allowance.one_more_every * cost),
            millis(allowance.one_more_every * allowance.burst),
        );
        let stored = throttle::Entity::find_by_id(&id).one(db).await?.map(|row| row.expires_at);
        // A time beyond the window was written by a clock that has since been set back.
        let full_at =
            stored.filter(|&at| at > now && at <= now + window + millis(MINUTE)).unwrap_or(now)
                + cost;
        if full_at > now + window {
            return Err(Error::Throttled(Duration::from_millis(full_at.abs_diff(now + window))));
        }
        throttle::Model { id: id.clone(), expires_at: full_at }.put(db).await?;
        Ok((id, cost))
    }
}
