//! Work that one node does for all, and that is tried again after it has failed.

use std::time::Duration;

use jiff::Timestamp;
use sea_orm::ConnectionTrait;
use serde::{Deserialize, Serialize};

use super::Operations;
use crate::{
    base::{Result, excerpt, time},
    db::Setting,
};

/// How long a claim lasts unless it is renewed, and so how long a node that crashed holds the others up.
pub const CLAIM_TIME: Duration = Duration::from_secs(45);
/// The pause after a first failure. Each later one is four times as long, which stays within Let's Encrypt's
/// limit on failures.
const FIRST_PAUSE: Duration = Duration::from_secs(5);
const LONGEST_PAUSE: Duration = Duration::from_hours(1);

#[derive(Clone, Copy, Debug)]
pub enum Chore {
    Backup,
    Certificate,
}

/// Why the last attempt at a chore failed.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ChoreFailure {
    pub cause: String,
    at: i64,
    /// How many attempts in a row have failed.
    count: u32,
}

/// A chore's state, which is stored as JSON.
#[derive(Default, Serialize, Deserialize)]
struct State {
    claimed_at: Option<i64>,
    failure: Option<ChoreFailure>,
}

impl Operations {
    /// Claims a chore, unless another node has it or the pause after a failure still lasts. `at_once` skips
    /// that pause.
    pub async fn claim_chore(&self, chore: Chore, at_once: bool) -> Result<bool> {
        let is_free = |state: &State| {
            let has_rested = |last: &ChoreFailure| self.clock.is_older(last.at(), last.pause());
            state.claimed_at.is_none_or(|at| self.clock.is_older(time(at), CLAIM_TIME))
                && (at_once || state.failure.as_ref().is_none_or(has_rested))
        };
        if !is_free(&chore.state(&self.db.pool).await?) {
            return Ok(false);
        }
        let claim = |state: &mut State| {
            let is_claimed = is_free(state);
            if is_claimed {
                state.claimed_at = Some(self.clock.millis());
            }
            is_claimed
        };
        self.change_chore(chore, claim).await
    }

    pub async fn renew_claim(&self, chore: Chore) -> Result<()> {
        self.change_chore(chore, |state| state.claimed_at = Some(self.clock.millis())).await
    }

    /// Ends a claim, and records how the attempt went.
    pub async fn settle_chore(&self, chore: Chore, outcome: Result<(), String>) -> Result<()> {
        let settle = |state: &mut State| {
            let count = state.failure.as_ref().map_or(0, |last| last.count).saturating_add(1);
            let at = self.clock.millis();
            let failure =
                outcome.err().map(|cause| ChoreFailure { cause: excerpt(&cause), at, count });
            *state = State { claimed_at: None, failure };
        };
        self.change_chore(chore, settle).await
    }

    async fn change_chore<T>(
        &self,
        chore: Chore,
        change: impl FnOnce(&mut State) -> T,
    ) -> Result<T> {
        let transaction = self.db.begin().await?;
        let mut state = chore.state(&transaction).await?;
        let outcome = change(&mut state);
        chore.setting().set(&transaction, serde_json::to_string(&state)?).await?;
        transaction.commit().await?;
        Ok(outcome)
    }
}

impl Chore {
    pub(super) async fn failure(self, db: &impl ConnectionTrait) -> Result<Option<ChoreFailure>> {
        Ok(self.state(db).await?.failure)
    }

    async fn state(self, db: &impl ConnectionTrait) -> Result<State> {
        Ok(self.setting().get_json(db).await?.unwrap_or_default())
    }

    fn setting(self) -> Setting {
        match self {
            Self::Backup => Setting::BACKUP_CHORE,
            Self::Certificate => Setting::CERTIFICATE_CHORE,
        }
    }
}

impl ChoreFailure {
    pub fn at(&self) -> Timestamp {
        time(self.at)
    }

    fn pause(&self) -> Duration {
        let factor = 4_u32.saturating_pow(self.count.saturating_sub(1));
        FIRST_PAUSE.saturating_mul(factor).min(LONGEST_PAUSE)
    }
}
