//! What happened to an account: sign-ins, refusals and changes.
//!
//! A change is recorded in its own transaction. What happens with no page slows no assertion: it
//! waits in a batch for a second, then in the journal, and is folded into one row a day.

mod batch;
pub(crate) mod journal;
mod note;

use std::time::Duration;

pub(crate) use batch::Batch;
use jiff::Timestamp;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, QueryTrait};

use crate::{
    Hub, Result,
    account::AccountId,
    database::{self, Row, contains, millis, time},
    table::activity,
};

pub const KEPT_DAYS: u64 = 90;
pub(crate) const KEPT: Duration = Duration::from_hours(KEPT_DAYS * 24);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    SignIn,
    Refusal,
    Trust,
    Account,
    /// What an operator did to let somebody in.
    Recovery,
}

#[derive(Clone, Debug)]
pub struct Event {
    pub kind: Kind,
    pub text: String,
    /// How often it happened that day; `at` is the last time.
    pub count: i64,
    pub at: Timestamp,
}

#[derive(Clone, Debug, Default)]
pub struct Filter {
    pub kind: Option<Kind>,
    pub search: String,
    /// Counted from 0.
    pub page: u32,
}

impl Kind {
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

impl Hub {
    /// One page, the newest first, and whether there are older ones.
    pub async fn activity(
        &self,
        account: &AccountId,
        filter: &Filter,
    ) -> Result<(Vec<Event>, bool)> {
        self.catch_up(account).await?;
        let rows = self.newest_first(account).apply_if(filter.kind, |query, kind| {
            query.filter(activity::Column::Kind.eq(kind.as_str()))
        });
        let (rows, more) = database::page(
            &self.db,
            rows.filter(contains(activity::Column::Text, &filter.search)),
            filter.page,
        )
        .await?;
        Ok((events(rows), more))
    }

    /// The recovery links and resets of the last month, which the member must not miss. Repeats are
    /// folded, so that no number of one kind hides another.
    pub async fn recent_recoveries(&self, account: &AccountId) -> Result<Vec<Event>> {
        let since = self.millis() - millis(Duration::from_hours(30 * 24));
        let rows = self
            .newest_first(account)
            .filter(activity::Column::Kind.eq(Kind::Recovery.as_str()))
            .filter(activity::Column::At.gt(since));
        let mut folded: Vec<Event> = Vec::new();
        for event in events(rows.all(&self.db).await?) {
            match folded.iter_mut().find(|newer| newer.text == event.text) {
                Some(newer) => newer.count += 1,
                None => folded.push(event),
            }
        }
        Ok(folded)
    }

    pub(crate) async fn all_activity(&self, account: &AccountId) -> Result<Vec<Event>> {
        self.catch_up(account).await?;
        Ok(events(self.newest_first(account).all(&self.db).await?))
    }

    /// `db` is the transaction that makes the change.
    pub(crate) async fn record(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        kind: Kind,
        text: impl Into<String>,
    ) -> Result<()> {
        let (id, account_id, kind) =
            (self.environment.token(), account.0.clone(), kind.as_str().to_owned());
        Ok(activity::Model { id, account_id, kind, text: text.into(), count: 1, at: self.millis() }
            .put(db)
            .await?)
    }

    async fn catch_up(&self, account: &AccountId) -> Result<()> {
        self.write_batch().await?;
        self.file_journal(Some(account)).await
    }

    fn newest_first(&self, account: &AccountId) -> sea_orm::Select<activity::Entity> {
        let rows = activity::Entity::find().filter(activity::Column::AccountId.eq(&account.0));
        rows.order_by_desc(activity::Column::At)
            .order_by_desc(activity::Column::Kind)
            .order_by_asc(activity::Column::Id)
    }
}

fn events(rows: Vec<activity::Model>) -> Vec<Event> {
    let event = |row: activity::Model| {
        Some(Event {
            kind: Kind::from_name(&row.kind)?,
            text: row.text,
            count: row.count,
            at: time(row.at),
        })
    };
    rows.into_iter().filter_map(event).collect()
}
