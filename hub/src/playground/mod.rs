//! The playground: a site whose every step a person can watch. Nothing here can log anyone in or link
//! anything.
//!
//! A member's runs go to this hub or to another provider, and are kept. A [`Sample`] run goes to a
//! provider that exists for that run alone, and is all that a visitor gets.

mod connect;
mod plan;
mod record;
mod recorder;
mod relying_party;
mod run;
mod sample;
mod verdict;

use std::sync::Arc;

use openid2::{Environment, fetch::Fetcher};

pub use self::{
    connect::{ConnectRun, IdToken, Tokens},
    plan::{Asked, AxRow, Exchanged, Plan},
    record::Record,
    recorder::{Exchange, field},
    run::{Run, Step},
    sample::{Answer, Played, Question, SAMPLE_PROVIDER, Sample, SampleRequest, Wanted},
    verdict::{Check, Experiment, Verdict},
};
use crate::{
    audit::{AdminEvent, Audit},
    base::{Actor, Browser, Clock, Limits, RateLimit, Result, Settings, Shares},
    db::{Database, Setting},
    protocol::oidc::Oidc,
    registry::Registry,
};

pub const REALM_PATH: &str = "/playground/";
pub const RETURN_PATH: &str = "/playground/return";

/// The service that runs the playground's sign-ins.
#[derive(Clone)]
pub struct Playground {
    pub(crate) settings: Arc<Settings>,
    pub(crate) environment: Environment,
    pub(crate) clock: Clock,
    pub(crate) limits: Arc<Limits>,
    pub(crate) fetcher: Arc<dyn Fetcher>,
    pub(crate) db: Arc<Database>,
    pub(crate) oidc: Arc<Oidc>,
    pub(crate) audit: Arc<Audit>,
    pub(crate) registry: Arc<Registry>,
    /// The limit on sample runs at one moment, since anyone may ask for their arithmetic.
    pub(crate) sample_turns: Arc<Shares<()>>,
}

impl Playground {
    /// Returns whether people who are not logged in may make sample runs.
    pub async fn is_open_to_visitors(&self) -> Result<bool> {
        Ok(Setting::PLAYGROUND_OPEN.get(&self.db.pool).await?.is_some_and(|value| value == "true"))
    }

    pub async fn open_to_visitors(&self, actor: Actor<'_>, open: bool) -> Result<()> {
        let transaction = self.db.tx_for_admin(actor).await?;
        Setting::PLAYGROUND_OPEN.set(&transaction, open.to_string()).await?;
        let event = if open { AdminEvent::PlaygroundOpened } else { AdminEvent::PlaygroundClosed };
        self.audit.commit_admin_change(transaction, actor, event).await
    }

    /// Verifies the answer to a member's run once more.
    pub async fn verify_again(
        &self,
        record: &Record,
        experiment: &Experiment,
        browser: &Browser,
    ) -> Result<Verdict> {
        self.limits.check(browser, RateLimit::Fetch)?;
        match record {
            Record::OpenId2(run) => self.relying_party(run).judge(run, experiment.change()).await,
            Record::Connect(run) => run.judge(Some(experiment)),
        }
    }
}
