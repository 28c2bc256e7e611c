//! A run by OpenID 2.0, and how a member makes one. Each has its own associations and nonces.

use openid2::{Indirect, Message, consumer::Callback};
use serde::{Deserialize, Serialize};

use super::{
    Playground,
    plan::Plan,
    record::Record,
    recorder::{Exchange, Fields, field, fields},
    relying_party::RelyingParty,
    verdict::Verdict,
};
use crate::{
    base::{AccountId, Browser, Error, RateLimit, Reason, Result, sentence},
    db::OpenIdStore,
};

/// A step of an OpenID 2.0 sign-in, as the playground shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Step {
    Identifier,
    Normalization,
    Discovery,
    Association,
    Request,
    Consent,
    Response,
    Verification,
}

/// The record of one sign-in by OpenID 2.0.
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

impl Run {
    pub fn is_stateless(&self) -> bool {
        field(&self.request, "assoc_handle").is_none()
    }
}

impl Playground {
    /// Takes a run as far as its request, and returns its id. If a step fails before that, there is no
    /// request, and the run says why.
    pub async fn start_run(
        &self,
        account: &AccountId,
        plan: Plan,
        browser: &Browser,
    ) -> Result<(String, Option<Indirect>)> {
        plan.options()?;
        self.limits.check(browser, RateLimit::Fetch)?;
        let id = self.environment.token();
        let mut run =
            Run { id: id.clone(), plan, started_at: self.clock.millis(), ..Run::default() };
        let request = self.relying_party(&run).begin(&mut run).await?;
        self.insert_run(account, &Record::OpenId2(Box::new(run))).await?;
        Ok((id, request))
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
        let of_protocol = |record| match record {
            Record::OpenId2(run) => Some(run),
            Record::Connect(_) => None,
        };
        let mut run =
            self.claim_run(account, callback.token().unwrap_or_default(), of_protocol).await?;
        run.answer = Some(RecordedResponse {
            query: query.to_owned(),
            posted: body.is_some(),
            fields: fields(&message),
            arrived_at: self.clock.millis(),
        });
        run.verdict = Some(self.relying_party(&run).judge(&run, None).await?);
        self.update_run(Record::OpenId2(run)).await
    }

    /// Returns the playground as the site of a member's run.
    pub(super) fn relying_party(&self, run: &Run) -> RelyingParty {
        RelyingParty {
            url: self.settings.url.clone(),
            xri_proxy: self.settings.xri_proxy.clone(),
            fetcher: self.fetcher.clone(),
            store: OpenIdStore::new(&self.db, &format!("playground {}", run.id)),
            environment: self.environment.clone(),
        }
    }
}
