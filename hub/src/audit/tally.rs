//! How many sign-ins there were each day. It is a bare number: no member and no site.

use std::sync::atomic::{AtomicI64, AtomicU64, Ordering::Relaxed};

use jiff::Timestamp;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, PaginatorTrait, QueryFilter};

use super::{
    Audit,
    outbox::{self, MailBacklog},
};
use crate::{
    base::{DAY_MILLIS, Result, time},
    db::{
        Row,
        entity::{account, tally},
    },
};

const DAYS: i64 = 30;

/// The figures on the admin's overview page.
#[derive(Clone, Debug)]
pub struct Overview {
    pub members: u64,
    /// The start of each of the last days, in UTC, and its sign-ins. Today is last.
    pub sign_ins: Vec<(Timestamp, i64)>,
    pub mail: MailBacklog,
}

/// This node's count of sign-ins. What is unwritten goes to the database with the activity batch.
#[derive(Default)]
pub(crate) struct Tally {
    unwritten: AtomicI64,
    since_start: AtomicU64,
}

impl Tally {
    pub(crate) fn count(&self) {
        self.unwritten.fetch_add(1, Relaxed);
        self.since_start.fetch_add(1, Relaxed);
    }

    pub(crate) fn unwritten(&self) -> i64 {
        self.unwritten.load(Relaxed)
    }

    pub(crate) fn mark_written(&self, count: i64) {
        self.unwritten.fetch_sub(count, Relaxed);
    }
}

impl Audit {
    pub async fn overview(&self) -> Result<Overview> {
        self.catch_up().await;
        let today = self.clock.millis() / DAY_MILLIS;
        let rows = tally::Entity::find()
            .filter(tally::Column::Day.gt(today - DAYS))
            .all(&self.db.pool)
            .await?;
        let day = |day: i64| {
            (
                time(day * DAY_MILLIS),
                rows.iter().find(|row| row.day == day).map_or(0, |row| row.sign_ins),
            )
        };
        Ok(Overview {
            members: account::Entity::find().count(&self.db.pool).await?,
            sign_ins: (today - DAYS + 1..=today).map(day).collect(),
            mail: outbox::mail_backlog(&self.db.pool).await?,
        })
    }

    pub fn sign_ins_since_start(&self) -> u64 {
        self.tally.since_start.load(Relaxed)
    }

    /// Adds sign-ins to today's count. `db` must be a transaction that holds the write lock.
    pub(crate) async fn add_to_tally(&self, db: &impl ConnectionTrait, count: i64) -> Result<()> {
        let day = self.clock.millis() / DAY_MILLIS;
        let earlier = tally::Entity::find_by_id(day).one(db).await?.map_or(0, |row| row.sign_ins);
        Ok(tally::Model { day, sign_ins: earlier + count }.put(db).await?)
    }
}
