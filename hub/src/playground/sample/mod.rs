//! Sample runs: whole sign-ins by a made-up person at a made-up provider, played in memory.
//!
//! Visitors may make them, so they are kept apart by construction. Nothing below [`Playground::play`] is
//! given the database, the hub's keys, its fetcher or its URL. Both parties are under `.invalid`, which never
//! resolves (RFC 6761 §6.4), so no real site can accept what they sign. Nothing is stored: a run is played
//! again from its [`Sample`] each time that it is shown.

mod connect;
mod openid;
mod persona;
mod seed;

use openid2::Identifier;

pub use self::persona::{Answer, Question, Wanted};
use super::{
    Playground,
    plan::Plan,
    record::Record,
    verdict::{Experiment, Verdict},
};
use crate::base::{Browser, Error, PublicUrl, RateLimit, Result, time};

/// The address of the sample provider, and its issuer.
pub const SAMPLE_PROVIDER: &str = "https://provider.invalid";
const SAMPLE_SITE: &str = "https://site.invalid";

/// All that a sample run is played from. It comes from the browser, and none of it is trusted.
#[derive(Clone, Debug)]
pub struct Sample {
    pub request: SampleRequest,
    /// The text from which the run's nonces and OpenID 2.0 keys follow, so that each showing has the same.
    pub seed: String,
    /// The time of the run, in milliseconds.
    pub at: i64,
    /// What was answered on the sample consent page, if it has been.
    pub answer: Option<Answer>,
}

/// What the site of a sample run asks.
#[derive(Clone, Debug)]
pub enum SampleRequest {
    OpenId2(Plan),
    /// The scopes.
    Connect(Vec<String>),
}

/// How far a sample run got.
pub enum Played {
    /// The sample provider needs an answer to this.
    Asking(Question),
    /// The whole run, and the verdict of the experiment if there was one.
    Done(Record, Option<Verdict>),
}

/// The addresses of a sample run's two parties.
struct Parties {
    site: PublicUrl,
    provider: PublicUrl,
}

impl Plan {
    /// Returns whether the identifier is at the sample provider.
    pub fn is_for_the_sample(&self) -> bool {
        matches!(self.identifier.parse(), Ok(Identifier::Url(url)) if openid::is_at_provider(&url))
    }
}

impl Playground {
    /// Returns a sample run that is yet to be played, or what is wrong with its request.
    pub fn new_sample(&self, request: SampleRequest) -> Result<Sample> {
        if let SampleRequest::OpenId2(plan) = &request {
            plan.options()?;
        }
        Ok(Sample {
            request,
            seed: self.environment.token(),
            at: self.clock.millis(),
            answer: None,
        })
    }

    /// Plays a sample run from its beginning, and then makes the experiment on its answer.
    pub async fn play(
        &self,
        sample: &Sample,
        experiment: Option<&Experiment>,
        browser: &Browser,
    ) -> Result<Played> {
        self.limits.check(browser, RateLimit::Fetch)?;
        let _turn = self.sample_turns.take(()).await?;
        let at = time(sample.at.min(self.clock.millis()).max(0));
        let environment = seed::environment(&sample.seed, at);
        let url = |text: &str| text.parse::<PublicUrl>().map_err(Error::internal);
        let parties = Parties { site: url(SAMPLE_SITE)?, provider: url(SAMPLE_PROVIDER)? };
        let answer = sample.answer.as_ref();
        match &sample.request {
            SampleRequest::OpenId2(plan) => {
                Box::pin(openid::play(parties, environment, plan, answer, experiment)).await
            }
            SampleRequest::Connect(scopes) => {
                connect::play(&parties, &environment, scopes, answer, experiment)
            }
        }
    }
}
