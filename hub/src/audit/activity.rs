//! What happened to an account: sign-ins, refusals and changes.
//!
//! A change is recorded in its own transaction. What happens with no page slows no assertion: it
//! waits in a batch for a second, and is folded into one row a day.

use std::time::Duration;

use jiff::Timestamp;
use locales::Localize;
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, QueryTrait,
};

use super::{
    ActivityKind, Audit, Event,
    deferred::{self, DeferredRecord, Repeats},
};
use crate::{
    base::{AccountId, DAY_MILLIS, Error, Result, millis, time},
    db::{self, Row, entity::activity},
};

/// Past this many rows of one kind, an account's changes of that day are only counted.
const MAX_ROWS_A_DAY: u64 = 500;
const MAX_TEXT_CHARS: usize = 500;
/// The size limit of an event's JSON. An event that names many long attributes is stored as its shortened
/// text alone.
const MAX_EVENT_BYTES: usize = 4096;
pub const KEPT_DAYS: u64 = 90;
pub(crate) const ACTIVITY_LIFETIME: Duration = Duration::from_hours(KEPT_DAYS * 24);

#[derive(Clone, Debug)]
pub struct ActivityEntry {
    pub kind: ActivityKind,
    /// The typed event, or `None` where the row has only its text.
    pub event: Option<Event>,
    /// The event in the current language, or else the row's English.
    pub text: String,
    /// How often it happened that day; `at` is the last time.
    pub count: i64,
    pub at: Timestamp,
}

#[derive(Clone, Debug, Default)]
pub struct ActivityFilter {
    pub kind: Option<ActivityKind>,
    pub search: String,
    /// The page number, counted from 0.
    pub page: u32,
}

impl ActivityKind {
    pub const ALL: [Self; 5] =
        [Self::SignIn, Self::Refusal, Self::Trust, Self::Account, Self::Recovery];

    pub fn as_str(self) -> &'static str {
        match self {
            Self::SignIn => "sign-in",
            Self::Refusal => "refusal",
            Self::Trust => "trust",
            Self::Account => "account",
            Self::Recovery => "recovery",
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.as_str() == name)
    }
}

impl Audit {
    /// Returns one page of an account's activity, the newest first, and whether there are older entries.
    pub async fn activity(
        &self,
        account: &AccountId,
        filter: &ActivityFilter,
    ) -> Result<(Vec<ActivityEntry>, bool)> {
        self.catch_up().await;
        let rows = self
            .newest_first(account)
            .apply_if(filter.kind, |query, kind| query.filter(activity::Column::Kind.eq(kind)));
        if !filter.search.trim().is_empty() {
            return self.search(rows, &filter.search, filter.page).await;
        }
        let (rows, more) = db::page(&self.db.pool, rows, filter.page).await?;
        Ok((rows.into_iter().map(ActivityEntry::from).collect(), more))
    }

    /// Returns the recovery links and resets of the last month, which the member must not miss. Repeats are
    /// folded, so that no number of one kind hides another.
    pub async fn recent_recoveries(&self, account: &AccountId) -> Result<Vec<ActivityEntry>> {
        let since = self.clock.millis() - millis(Duration::from_hours(30 * 24));
        let rows = self
            .newest_first(account)
            .filter(activity::Column::Kind.eq(ActivityKind::Recovery))
            .filter(activity::Column::At.gt(since));
        let mut folded: Vec<ActivityEntry> = Vec::new();
        for event in rows.all(&self.db.pool).await?.into_iter().map(ActivityEntry::from) {
            match folded.iter_mut().find(|newer| newer.text == event.text) {
                Some(newer) => newer.count += 1,
                None => folded.push(event),
            }
        }
        Ok(folded)
    }

    /// Records an event in `db`, the transaction that makes the change. Past the day's limit it is only
    /// counted.
    pub(crate) async fn record(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        event: Event,
    ) -> Result<()> {
        let kind = event.kind();
        if self.rows_today(db, account, kind).await? >= MAX_ROWS_A_DAY {
            return self.fold_into_row(db, account, Event::TooMany { kind }).await;
        }
        self.insert_row(db, account, event).await
    }

    /// Records a change to the credentials, which is never only counted. A member who has made too many in
    /// one day is refused, unless somebody else makes it.
    pub(super) async fn record_in_full(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        event: Event,
    ) -> Result<()> {
        let kind = event.kind();
        match self.rows_today(db, account, kind).await? {
            ..MAX_ROWS_A_DAY => self.insert_row(db, account, event).await,
            rows if rows < 2 * MAX_ROWS_A_DAY || event.is_by_another() => {
                self.fold_into_row(db, account, event).await
            }
            _ => {
                let until_tomorrow = (DAY_MILLIS - self.clock.millis() % DAY_MILLIS).unsigned_abs();
                Err(Error::Throttled(Duration::from_millis(until_tomorrow)))
            }
        }
    }

    /// Counts an event on the one row that it has for the day.
    async fn fold_into_row(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        event: Event,
    ) -> Result<()> {
        let now = self.clock.millis();
        let record = DeferredRecord::new(account, event, None, now);
        deferred::write_records(db, &[(&record, &Repeats::once(now))]).await
    }

    async fn rows_today(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        kind: ActivityKind,
    ) -> Result<u64> {
        let rows = activity::Entity::find()
            .filter(activity::Column::AccountId.eq(&account.0))
            .filter(activity::Column::At.gte(self.clock.millis() / DAY_MILLIS * DAY_MILLIS))
            .filter(activity::Column::Kind.eq(kind));
        Ok(rows.count(db).await?)
    }

    async fn insert_row(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        event: Event,
    ) -> Result<()> {
        let row = activity::Model {
            id: self.environment.token(),
            account_id: account.0.clone(),
            kind: event.kind(),
            text: text_of(&event),
            event: storable(serde_json::to_string(&event)?),
            count: 1,
            at: self.clock.millis(),
        };
        Ok(row.put(db).await?)
    }

    fn newest_first(&self, account: &AccountId) -> sea_orm::Select<activity::Entity> {
        let rows = activity::Entity::find().filter(activity::Column::AccountId.eq(&account.0));
        rows.order_by_desc(activity::Column::At)
            .order_by_desc(activity::Column::Kind)
            .order_by_asc(activity::Column::Id)
    }
}

/// Returns an event's JSON, unless it is too large to store.
pub(super) fn storable(json: String) -> Option<String> {
    Some(json).filter(|json| json.len() <= MAX_EVENT_BYTES)
}

/// Returns the English that is stored with an event.
pub(super) fn text_of(event: &Event) -> String {
    shortened(event.in_english())
}

/// Keeps the start and the end of a long text, since a realm can fill the middle.
fn shortened(text: String) -> String {
    let excess = text.chars().count().saturating_sub(MAX_TEXT_CHARS);
    if excess == 0 {
        return text;
    }
    let half = MAX_TEXT_CHARS / 2;
    text.chars().take(half - 1).chain(['…']).chain(text.chars().skip(half + excess)).collect()
}

impl From<activity::Model> for ActivityEntry {
    fn from(row: activity::Model) -> Self {
        let event: Option<Event> = row.event.and_then(|json| serde_json::from_str(&json).ok());
        Self {
            kind: row.kind,
            text: event.as_ref().map_or(row.text, |event| shortened(event.localize())),
            event,
            count: row.count,
            at: time(row.at),
        }
    }
}
