//! The record of a run. An account's latest runs are kept for a day.

use std::time::Duration;

use openid2::consumer::Check;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, sea_query::Expr};
use serde::{Deserialize, Serialize};

use super::{
    Playground,
    plan::{Exchanged, Plan},
    recorder::{Exchange, Fields},
};
use crate::{
    base::{AccountId, Error, Reason, Result},
    db::{Row, entity::playground_run},
};

const LIFETIME: Duration = Duration::from_hours(24);
const MAX_RUNS: usize = 10;

/// The four checks, in the order in which they are made.
pub const CHECKS: [Check; 4] = [Check::ReturnUrl, Check::Discovery, Check::Signature, Check::Nonce];

/// A step of an OpenID sign-in, as the playground shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Step {
    Identifier,
    Normalization,
    Discovery,
    Association,
    Request,
    Response,
    Verification,
}

/// The record of one sign-in in the playground.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Run {
    pub id: String,
    pub plan: Plan,
    pub(super) started_at: i64,
    /// The step that failed before a request could be sent, and why.
    pub stopped: Option<(Step, String)>,
    pub normalized: String,
    pub discovery: Vec<Exchange>,
    /// The claimed identifier, or `None` for an OP Identifier.
    pub claimed_id: Option<String>,
    pub association: Vec<Exchange>,
    pub endpoint: String,
    pub version: String,
    pub request: Fields,
    pub(super) pending: String,
    pub(super) token: Option<String>,
    pub answer: Option<RecordedResponse>,
    pub verdict: Option<Verdict>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RecordedResponse {
    pub fields: Fields,
    pub posted: bool,
    pub(super) query: String,
    pub(super) arrived_at: i64,
}

/// The result of verifying a run's answer.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Verdict {
    /// For each of [`CHECKS`], whether it passed; `None` if it was not completed.
    pub checks: [Option<bool>; 4],
    /// The verified identifier, or the reason why there is none.
    pub outcome: Result<String, String>,
    pub exchanges: Vec<Exchange>,
    pub attributes: Vec<Exchanged>,
}

impl Run {
    pub fn started_at(&self) -> jiff::Timestamp {
        crate::base::time(self.started_at)
    }

    pub fn is_stateless(&self) -> bool {
        !self.request.iter().any(|(key, _)| key == "assoc_handle")
    }
}

impl Playground {
    /// Returns the account's runs, the newest first.
    pub async fn runs(&self, account: &AccountId) -> Result<Vec<Run>> {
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

    pub async fn run(&self, account: &AccountId, id: &str) -> Result<Run> {
        self.runs(account).await?.into_iter().find(|run| run.id == id).ok_or_else(gone)
    }

    pub(super) async fn insert_run(&self, account: &AccountId, run: &Run) -> Result<()> {
        let oldest = self.runs(account).await?.into_iter().skip(MAX_RUNS - 1).map(|run| run.id);
        playground_run::Entity::delete_many()
            .filter(playground_run::Column::Id.is_in(oldest))
            .exec(&self.db.writer)
            .await?;
        let row = playground_run::Model {
            id: run.id.clone(),
            account_id: account.0.clone(),
            awaits: run.token.clone(),
            record: serde_json::to_string(run)?,
            expires_at: self.clock.expiry(LIFETIME),
        };
        Ok(row.put(&self.db.writer).await?)
    }

    /// Claims the run that waits for this answer. Only its first answer is recorded.
    pub(super) async fn claim_run(&self, account: &AccountId, token: &str) -> Result<Run> {
        let run = self
            .runs(account)
            .await?
            .into_iter()
            .find(|run| run.token.as_deref() == Some(token))
            .ok_or_else(gone)?;
        let claim = row(&run)
            .filter(playground_run::Column::Awaits.is_not_null())
            .col_expr(playground_run::Column::Awaits, Expr::value(None::<String>));
        match claim.exec(&self.db.writer).await?.rows_affected {
            1 => Ok(run),
            _ => Err(Error::NotFound(Reason::RunAnswered)),
        }
    }

    pub(super) async fn update_run(&self, run: &Run) -> Result<()> {
        row(run)
            .col_expr(playground_run::Column::Record, Expr::value(serde_json::to_string(run)?))
            .exec(&self.db.writer)
            .await?;
        Ok(())
    }
}

fn row(run: &Run) -> sea_orm::UpdateMany<playground_run::Entity> {
    playground_run::Entity::update_many().filter(playground_run::Column::Id.eq(&run.id))
}

fn gone() -> Error {
    Error::NotFound(Reason::NoSuchRun { max: MAX_RUNS })
}
