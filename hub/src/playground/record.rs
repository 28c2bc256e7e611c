//! The stored runs of members. An account's latest runs are kept for a day.

use std::time::Duration;

use jiff::Timestamp;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, sea_query::Expr};
use serde::{Deserialize, Serialize};

use super::{
    Playground,
    connect::{self, ConnectRun},
    relying_party,
    run::Run,
    verdict::{Check, Verdict},
};
use crate::{
    base::{AccountId, Error, Reason, Result, time},
    db::{Row, entity::playground_run},
};

const LIFETIME: Duration = Duration::from_hours(24);
const MAX_RUNS: usize = 10;

/// The record of a sign-in in the playground, by either protocol.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Record {
    OpenId2(Box<Run>),
    Connect(Box<ConnectRun>),
}

impl Record {
    pub fn id(&self) -> &str {
        match self {
            Self::OpenId2(run) => &run.id,
            Self::Connect(run) => &run.id,
        }
    }

    pub fn started_at(&self) -> Timestamp {
        time(match self {
            Self::OpenId2(run) => run.started_at,
            Self::Connect(run) => run.started_at,
        })
    }

    /// Returns the verdict on the answer as it arrived, if one has.
    pub fn verdict(&self) -> Option<&Verdict> {
        match self {
            Self::OpenId2(run) => run.verdict.as_ref(),
            Self::Connect(run) => run.verdict.as_ref(),
        }
    }

    pub fn is_accepted(&self) -> bool {
        self.verdict().is_some_and(|verdict| verdict.outcome.is_ok())
    }

    /// Returns each check of a verdict on this run, and whether it passed; `None` if it was not completed.
    pub fn results(&self, verdict: &Verdict) -> Vec<(Check, Option<bool>)> {
        let checks: &[Check] = match self {
            Self::OpenId2(_) => &relying_party::CHECKS,
            Self::Connect(_) => &connect::CHECKS,
        };
        let mut results: Vec<_> = checks.iter().copied().zip(verdict.checks.clone()).collect();
        results.sort();
        results
    }

    /// Returns the token by which an answer names this run.
    fn token(&self) -> Option<&str> {
        match self {
            Self::OpenId2(run) => run.token.as_deref(),
            Self::Connect(run) => Some(run.asked("state")),
        }
    }
}

impl Playground {
    /// Returns the account's runs, the newest first.
    pub async fn runs(&self, account: &AccountId) -> Result<Vec<Record>> {
        let rows = (playground_run::Entity::find()
            .filter(playground_run::Column::AccountId.eq(&account.0)))
        .filter(playground_run::Column::ExpiresAt.gt(self.clock.millis()))
        .order_by_desc(playground_run::Column::ExpiresAt);
        // A record that another version wrote and this one cannot read is skipped, which is no loss.
        Ok(rows
            .all(&self.db.pool)
            .await?
            .iter()
            .flat_map(|row| serde_json::from_str(&row.record))
            .collect())
    }

    pub async fn run(&self, account: &AccountId, id: &str) -> Result<Record> {
        self.runs(account).await?.into_iter().find(|run| run.id() == id).ok_or_else(gone)
    }

    pub(super) async fn insert_run(&self, account: &AccountId, run: &Record) -> Result<()> {
        let runs = self.runs(account).await?;
        let oldest = runs.iter().skip(MAX_RUNS - 1).map(Record::id);
        playground_run::Entity::delete_many()
            .filter(playground_run::Column::Id.is_in(oldest))
            .exec(&self.db.writer)
            .await?;
        let row = playground_run::Model {
            id: run.id().to_owned(),
            account_id: account.0.clone(),
            awaits: run.token().map(str::to_owned),
            record: serde_json::to_string(run)?,
            expires_at: self.clock.expiry(LIFETIME),
        };
        Ok(row.put(&self.db.writer).await?)
    }

    /// Claims the run that waits for this answer, if `of_protocol` takes it. Only its first answer is
    /// recorded.
    pub(super) async fn claim_run<T>(
        &self,
        account: &AccountId,
        token: &str,
        of_protocol: fn(Record) -> Option<T>,
    ) -> Result<T> {
        let runs = self.runs(account).await?;
        let record = runs.into_iter().find(|run| run.token() == Some(token)).ok_or_else(gone)?;
        let claim = row(&record)
            .filter(playground_run::Column::Awaits.is_not_null())
            .col_expr(playground_run::Column::Awaits, Expr::value(None::<String>));
        let run = of_protocol(record).ok_or_else(gone)?;
        match claim.exec(&self.db.writer).await?.rows_affected {
            1 => Ok(run),
            _ => Err(Error::NotFound(Reason::RunAnswered)),
        }
    }

    /// Stores a run with its answer, and returns its id.
    pub(super) async fn update_run(&self, run: Record) -> Result<String> {
        row(&run)
            .col_expr(playground_run::Column::Record, Expr::value(serde_json::to_string(&run)?))
            .exec(&self.db.writer)
            .await?;
        Ok(run.id().to_owned())
    }
}

fn row(run: &Record) -> sea_orm::UpdateMany<playground_run::Entity> {
    playground_run::Entity::update_many().filter(playground_run::Column::Id.eq(run.id()))
}

fn gone() -> Error {
    Error::NotFound(Reason::NoSuchRun { max: MAX_RUNS })
}
