//! The playground as an OpenID 2.0 site, which records each step that it takes.

use std::{
    sync::Arc,
    time::{Duration, SystemTime},
};

use openid2::{
    Clock, Environment, Identifier, Indirect, Message, MessageError, Store, Url,
    consumer::{self, BeginError, Callback, Consumer, Rejection},
    discovery::Discoverer,
    fetch::Fetcher,
};

use super::{
    REALM_PATH, RETURN_PATH, plan,
    recorder::{Recorder, fields},
    run::{Run, Step},
    verdict::{Check, Verdict},
};
use crate::{
    base::{self, Error, PublicUrl, Reason, Result, sentence, time},
    protocol::openid2::explain_discovery,
};

/// The checks, in the order in which a verdict holds them. It holds the last only if that failed.
pub(super) const CHECKS: [Check; 5] =
    [Check::ReturnUrl, Check::Discovery, Check::Signature, Check::Nonce, Check::Message];

/// The site of one run. It reaches only what its fetcher and its store reach.
pub(super) struct RelyingParty {
    pub(super) url: PublicUrl,
    pub(super) xri_proxy: Option<Url>,
    pub(super) fetcher: Arc<dyn Fetcher>,
    pub(super) store: Arc<dyn Store>,
    pub(super) environment: Environment,
}

impl RelyingParty {
    /// Takes a run as far as its request. If a step fails before that, the run says why.
    pub(super) async fn begin(&self, run: &mut Run) -> Result<Option<Indirect>> {
        let options = run.plan.options()?;
        let (consumer, recorder) = self.consumer(run, self.environment.clone())?;
        let steps = async {
            let identifier = run
                .plan
                .identifier
                .parse::<Identifier>()
                .map_err(|error| (Step::Normalization, BeginError::from(error)))?;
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
                .authenticate(&associated, &options)
                .map_err(|error| (Step::Request, error))?;
            run.request = fields(request.message());
            run.pending = pending.to_string();
            run.token = Some(pending.token().to_owned());
            Ok::<_, (Step, BeginError)>(request)
        };
        match steps.await {
            Ok(request) => Ok(Some(request)),
            Err((step, error)) => {
                let cause = match &error {
                    BeginError::Discovery(error) => explain_discovery(error),
                    _ => error.to_string(),
                };
                run.stopped = Some((step, sentence(cause)));
                Ok(None)
            }
        }
    }

    /// Verifies a run's answer: as it was, or with one field changed.
    pub(super) async fn judge(&self, run: &Run, change: Option<(&str, &str)>) -> Result<Verdict> {
        let answer =
            run.answer.as_ref().ok_or_else(|| Error::invalid("field", Reason::RunHasNoAnswer))?;
        // The checks run as at the moment of arrival. Otherwise every attempt after five minutes would fail
        // by its age alone.
        let now = base::Clock::new(self.environment.clone()).now();
        let behind = now.duration_since(time(answer.arrived_at)).unsigned_abs();
        let earlier = Arc::new(Earlier(self.environment.clone(), behind));
        let (consumer, recorder) =
            self.consumer(run, self.environment.clone().with_clock(earlier))?;

        let pending = run.pending.parse().map_err(Error::internal)?;
        let mut passed = Vec::new();
        let outcome = async {
            let mut message = Message::default();
            for (key, value) in &answer.fields {
                message.set(key, value)?;
            }
            if let Some((key, value)) = change {
                message.set(key, value)?;
            }
            let callback = Callback::read(&answer.query, Some(message.to_form().as_bytes()))?;
            consumer.verify_reporting(&callback, &pending, &mut passed).await
        };
        let outcome: Result<_, Rejection> = outcome.await;

        let failed = outcome.as_ref().err().and_then(failed_check);
        let passed: Vec<Check> = passed.into_iter().filter_map(named).collect();
        let listed =
            CHECKS.into_iter().filter(|&check| check != Check::Message || failed == Some(check));
        let result = |check| match failed == Some(check) {
            true => Some(false),
            false => passed.contains(&check).then_some(true),
        };
        let options = run.plan.options()?;
        Ok(Verdict {
            checks: listed.map(result).collect(),
            attributes: outcome
                .as_ref()
                .map(|verified| plan::exchanged(&options, verified))
                .unwrap_or_default(),
            outcome: outcome.map(|verified| verified.claimed_id().to_owned()).map_err(sentence),
            exchanges: recorder.take(),
        })
    }

    fn consumer(&self, run: &Run, environment: Environment) -> Result<(Consumer, Arc<Recorder>)> {
        let recorder = Recorder::around(self.fetcher.clone());
        let mut discoverer = Discoverer::new(recorder.clone(), environment);
        if let Some(proxy) = &self.xri_proxy {
            discoverer = discoverer.with_xri_proxy(proxy.clone());
        }
        let realm = self.url.join(REALM_PATH).as_str().parse().map_err(Error::internal)?;
        let consumer =
            Consumer::new(realm, self.url.join(RETURN_PATH), discoverer, self.store.clone())
                .map_err(Error::internal)?;
        Ok((consumer.with_preference(run.plan.preference()), recorder))
    }
}

/// Returns the check that a rejection fails. A malformed field fails the check that reads it.
fn failed_check(rejection: &Rejection) -> Option<Check> {
    match rejection {
        Rejection::Malformed(
            MessageError::Missing(field) | MessageError::Invalid { field, .. },
        ) => Some(match field.as_str() {
            "return_to" => Check::ReturnUrl,
            "op_endpoint" | "claimed_id" | "identity" => Check::Discovery,
            "assoc_handle" | "signed" | "sig" => Check::Signature,
            "response_nonce" => Check::Nonce,
            _ => Check::Message,
        }),
        Rejection::Malformed(_) => Some(Check::Message),
        _ => named(rejection.check()?),
    }
}

fn named(check: consumer::Check) -> Option<Check> {
    match check {
        consumer::Check::ReturnUrl => Some(Check::ReturnUrl),
        consumer::Check::Discovery => Some(Check::Discovery),
        consumer::Check::Signature => Some(Check::Signature),
        consumer::Check::Nonce => Some(Check::Nonce),
        _ => None,
    }
}

/// A clock that runs behind another.
struct Earlier(Environment, Duration);

impl Clock for Earlier {
    fn now(&self) -> SystemTime {
        self.0.now().checked_sub(self.1).unwrap_or(SystemTime::UNIX_EPOCH)
    }
}
