//! A sample run by OpenID 2.0: the library's own provider, behind a fetcher that reaches nothing else.

use std::sync::Arc;

use openid2::{
    Environment, MemoryStore, Message, Url, async_trait,
    discovery::{XRDS_MEDIA_TYPE, XrdsDocument},
    extension::{ax, pape, sreg},
    fetch::{FetchError, Fetcher, Request, Response},
    provider::{CheckId, Provider},
};

use super::{Answer, Parties, Played, SAMPLE_PROVIDER, persona};
use crate::{
    base::{Clock, Error, PublicUrl, Reason, Result, sentence},
    playground::{
        plan::Plan,
        record::Record,
        recorder::fields,
        relying_party::RelyingParty,
        run::{RecordedResponse, Run},
        verdict::Experiment,
    },
    protocol::openid2::{identity, responses, translate},
};

const EXTENSIONS: [&str; 3] = [sreg::NAMESPACE, ax::NAMESPACE, pape::NAMESPACE];

pub(super) async fn play(
    Parties { site, provider: url }: Parties,
    environment: Environment,
    plan: &Plan,
    answer: Option<&Answer>,
    experiment: Option<&Experiment>,
) -> Result<Played> {
    let clock = Clock::new(environment.clone());
    let store = || Arc::new(MemoryStore::new(environment.clone()));
    let provider =
        Provider::new(url.join("/openid"), environment.random(), store(), environment.clone());
    let site = RelyingParty {
        url: site,
        xri_proxy: None,
        fetcher: Arc::new(SampleWeb { url: url.clone(), provider: provider.clone() }),
        store: store(),
        environment: environment.clone(),
    };
    let mut run = Run { plan: plan.clone(), started_at: clock.millis(), ..Run::default() };
    let Some(request) = site.begin(&mut run).await? else {
        return Ok(Played::Done(Record::OpenId2(Box::new(run)), None));
    };

    let checkid = CheckId::read(request.message().clone())
        .map_err(|bad| Error::invalid("ax", Reason::Protocol { text: sentence(bad) }))?;
    let sign_in = translate(&checkid, &url, clock.now());
    let release = match answer {
        // The sample provider remembers no consent, so it can never answer without its page.
        _ if !sign_in.interactive => None,
        None => return Ok(Played::Asking(persona::question(&sign_in))),
        Some(answer) => persona::release(&sign_in, answer),
    };
    let response = match &release {
        Some(release) => provider.approve(
            &checkid,
            &identity(&checkid, release, &url),
            &responses(&checkid, release),
        ),
        None => provider.deny(&checkid),
    };
    run.answer = Some(RecordedResponse {
        fields: fields(response.message()),
        posted: false,
        query: response.url().query().unwrap_or_default().to_owned(),
        arrived_at: clock.millis(),
    });
    run.verdict = Some(site.judge(&run, None).await?);
    let again = match experiment {
        Some(experiment) => Some(site.judge(&run, experiment.change()).await?),
        None => None,
    };
    Ok(Played::Done(Record::OpenId2(Box::new(run)), again))
}

pub(super) fn is_at_provider(url: &Url) -> bool {
    url.host_str() == SAMPLE_PROVIDER.strip_prefix("https://")
}

/// The whole web of a sample run: the sample provider's two documents, and its endpoint.
struct SampleWeb {
    url: PublicUrl,
    provider: Provider,
}

#[async_trait]
impl Fetcher for SampleWeb {
    async fn fetch(&self, request: Request) -> Result<Response, FetchError> {
        if !is_at_provider(&request.url) {
            return Err(failure(format!("a sample run reaches only {SAMPLE_PROVIDER}")));
        }
        let (endpoint, person) = (self.provider.endpoint(), persona::identifier().url(&self.url));
        let document = match (request.url.path(), &request.form) {
            (path, Some(form)) if path == endpoint.path() => return self.direct(form).await,
            ("/", None) => XrdsDocument::default().with_provider(endpoint, &EXTENSIONS),
            (path, None) if path == person.path() => {
                XrdsDocument::default().with_identity(endpoint, person.as_str(), &EXTENSIONS)
            }
            _ => return Ok(Response::new(404, Vec::new(), Vec::new())),
        };
        let headers = vec![("content-type".to_owned(), XRDS_MEDIA_TYPE.to_owned())];
        Ok(Response::new(200, headers, document.to_string().into_bytes()))
    }
}

impl SampleWeb {
    /// Answers `associate` or `check_authentication`, which are all that the site sends.
    async fn direct(&self, form: &str) -> Result<Response, FetchError> {
        let (message, provider) =
            (Message::from_form(form).map_err(failure)?, self.provider.clone());
        let reply = if message.get("mode") == Some("associate") {
            tokio::task::spawn_blocking(move || provider.associate(&message))
                .await
                .map_err(failure)?
        } else {
            provider.check_authentication(&message).await.map_err(failure)?
        };
        Ok(Response::new(reply.status(), Vec::new(), reply.body().into_bytes()))
    }
}

fn failure(cause: impl ToString) -> FetchError {
    FetchError::Connection(cause.to_string())
}
