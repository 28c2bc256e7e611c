//! The playground: a relying party whose every step a member can watch. It has its own realm, and each run
//! has its own associations and nonces. Nothing here can log anyone in or link anything.

mod connect;
mod plan;
mod recorder;
mod run;

use std::{
    sync::Arc,
    time::{Duration, SystemTime},
};

use openid2::{
    Clock, Environment, Identifier, Indirect, Message,
    consumer::{BeginError, Callback, Consumer, Options},
    fetch::Fetcher,
};

pub use self::{
    connect::ConnectRun,
    plan::{AxRow, Exchanged, Plan},
    recorder::Exchange,
    run::{Run, Step, Verdict},
};
use self::{
    recorder::{Recorder, fields},
    run::{CHECKS, RecordedResponse},
};
use crate::{
    base::{
        self, AccountId, Browser, Error, Limits, RateLimit, Reason, Result, Settings, sentence,
        time,
    },
    db::{Database, OpenIdStore},
    protocol::{oidc::Oidc, openid2::explain_discovery},
};

/// The service that runs the playground's sign-ins.
#[derive(Clone)]
pub struct Playground {
    pub(crate) settings: Arc<Settings>,
    pub(crate) environment: Environment,
    pub(crate) clock: base::Clock,
    pub(crate) limits: Arc<Limits>,
    pub(crate) fetcher: Arc<dyn Fetcher>,
    pub(crate) db: Arc<Database>,
    pub(crate) oidc: Arc<Oidc>,
}

pub const REALM_PATH: &str = "/playground/";
pub const RETURN_PATH: &str = "/playground/return";

impl Playground {
    /// Takes a run as far as its request. If a step fails before that, there is no request, and the run says
    /// why.
    pub async fn start_run(
        &self,
        account: &AccountId,
        plan: Plan,
        browser: &Browser,
    ) -> Result<(Run, Option<Indirect>)> {
        let options = plan.options()?;
        self.limits.check(browser, RateLimit::Fetch)?;
        let mut run = Run {
            id: self.environment.token(),
            plan,
            started_at: self.clock.millis(),
            ..Run::default()
        };
        let request = match self.first_steps(&mut run, &options).await? {
            Ok(request) => Some(request),
            Err((step, error)) => {
                let cause = if let BeginError::Discovery(error) = &error {
                    explain_discovery(error)
                } else {
                    error.to_string()
                };
                run.stopped = Some((step, sentence(cause)));
                None
            }
        };
        self.insert_run(account, &run).await?;
        Ok((run, request))
    }

    /// Verifies the answer to a run, and returns the run's id.
    pub async fn finish_run(
        &self,
        account: &AccountId,
        query: &str,
        body: Option<&str>,
        browser: &Browser,
    ) -> Result<String> {
        self.limits.check(browser, RateLimit::Fetch)?;
        let unreadable = |text: String| Error::invalid("answer", Reason::Protocol { text });
        let callback = Callback::read(query, body.map(str::as_bytes))
            .map_err(|error| unreadable(sentence(error)))?;
        let message = Message::from_form(body.unwrap_or(query))
            .map_err(|error| unreadable(sentence(error)))?;
        let mut run = self.claim_run(account, callback.token().unwrap_or_default()).await?;
        run.answer = Some(RecordedResponse {
            query: query.to_owned(),
            posted: body.is_some(),
            fields: fields(&message),
            arrived_at: self.clock.millis(),
        });
        run.verdict = Some(self.judge(&run, None).await?);
        self.update_run(&run).await?;
        Ok(run.id)
    }

    /// Verifies a run's answer once more: as it was, or with one field changed.
    pub async fn verify_again(
        &self,
        run: &Run,
        change: Option<(&str, &str)>,
        browser: &Browser,
    ) -> Result<Verdict> {
        self.limits.check(browser, RateLimit::Fetch)?;
        self.judge(run, change).await
    }

    async fn first_steps(
        &self,
        run: &mut Run,
        options: &Options,
    ) -> Result<Result<Indirect, (Step, BeginError)>> {
        let (consumer, recorder) = self.run_consumer(run, self.environment.clone())?;
        let steps = async {
            let identifier = run
                .plan
                .identifier
                .parse::<Identifier>()
                .map_err(|error| (Step::Normalization, error.into()))?;
            run.normalized = identifier.to_string();

            let found = consumer.discover(&run.normalized).await;
            run.discovery = recorder.take();
            let found = found.map_err(|error| (Step::Discovery, error))?;
            run.claimed_id.clone_from(&found.claimed_id);

            let associated = consumer.associate(&found).await;
            run.association = recorder.take();
            let associated = associated.map_err(|error| (Step::Association, error))?;
            run.endpoint = associated.service().endpoint.to_string();
            associated.service().version.as_str().clone_into(&mut run.version);

            let (request, pending) = consumer
                .authenticate(&associated, options)
                .map_err(|error| (Step::Request, error))?;
            (run.request, run.pending, run.token) =
                (fields(request.message()), pending.to_string(), Some(pending.token().to_owned()));
            Ok(request)
        };
        Ok(steps.await)
    }

    async fn judge(&self, run: &Run, change: Option<(&str, &str)>) -> Result<Verdict> {
        let answer =
            run.answer.as_ref().ok_or_else(|| Error::invalid("field", Reason::RunHasNoAnswer))?;
        let mut message = Message::default();
        for (key, value) in
            answer.fields.iter().map(|(key, value)| (key.as_str(), value.as_str())).chain(change)
        {
            message.set(key, value).map_err(|error| {
                Error::invalid("value", Reason::Protocol { text: sentence(error) })
            })?;
        }
        // The checks run as at the moment of arrival. Otherwise every attempt after five minutes would fail
        // by its age alone.
        let behind = self.clock.now().duration_since(time(answer.arrived_at)).unsigned_abs();
        let environment = self
            .environment
            .clone()
            .with_clock(Arc::new(Earlier(self.environment.clone(), behind)));
        let (consumer, recorder) = self.run_consumer(run, environment)?;

        let (pending, mut passed) = (run.pending.parse().map_err(Error::internal)?, Vec::new());
        let outcome = match Callback::read(&answer.query, Some(message.to_form().as_bytes())) {
            Ok(callback) => consumer.verify_reporting(&callback, &pending, &mut passed).await,
            Err(rejection) => Err(rejection),
        };
        let failed = outcome.as_ref().err().and_then(|rejection| rejection.check());
        let options = run.plan.options()?;
        Ok(Verdict {
            checks: CHECKS.map(|check| {
                if failed == Some(check) {
                    Some(false)
                } else {
                    passed.contains(&check).then_some(true)
                }
            }),
            attributes: outcome
                .as_ref()
                .map(|verified| plan::exchanged(&options, verified))
                .unwrap_or_default(),
            outcome: outcome.map(|verified| verified.claimed_id().to_owned()).map_err(sentence),
            exchanges: recorder.take(),
        })
    }

    fn run_consumer(
        &self,
        run: &Run,
        environment: Environment,
    ) -> Result<(Consumer, Arc<Recorder>)> {
        let recorder = Recorder::around(self.fetcher.clone());
        let discoverer = self.settings.discoverer(recorder.clone(), environment);
        let store = OpenIdStore::new(&self.db, &format!("playground {}", run.id));
        let consumer = self.settings.consumer(REALM_PATH, RETURN_PATH, discoverer, store)?;
        Ok((consumer.with_preference(run.plan.preference()), recorder))
    }
}

/// A clock that runs behind another.
struct Earlier(Environment, Duration);

impl Clock for Earlier {
    fn now(&self) -> SystemTime {
        self.0.now().checked_sub(self.1).unwrap_or(SystemTime::UNIX_EPOCH)
    }
}
