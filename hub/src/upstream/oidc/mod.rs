//! The hub as a Connect client: the code flow with PKCE, on the guarded fetcher.
//!
//! Real issuers bend the specification in fields that the hub has no use for. So each answer is
//! read as plain JSON, and only the fields that the hub uses are checked.

mod exchange;
mod id_token;
mod metadata;
mod web;

use locales::{Localize, t};
use openid2::Url;
use openidconnect::{PkceCodeChallenge, PkceCodeVerifier};
use serde::{Deserialize, Serialize};

use self::{exchange::Redemption, id_token::Expected, metadata::Metadata, web::Web};
use super::{
    Upstream, UpstreamIdentity, dialect::ResponseMode, flow::refusal, issuer::Issuer, profile,
};
use crate::{
    base::{Error, Reason, Result, Worded, excerpt, sentences, without_addresses},
    db::entity,
    protocol::oauth::Params,
    registry::ISSUER_MARK,
};

/// Why an issuer cannot be used, or logs nobody in: sentences that give the cause and the remedy.
struct IssuerError(Worded);

/// The state of a request, which is kept as JSON until the answer comes.
#[derive(Serialize, Deserialize)]
struct Pending {
    name: String,
    url: String,
    nonce: String,
    verifier: String,
    wants_profile: bool,
}

impl Upstream {
    /// Checks that an issuer can be used, and returns its own spelling of its URL, which may
    /// differ from the typed one by a last slash.
    pub(super) async fn find_issuer(&self, typed: &str, has_secret: bool) -> Result<String> {
        let web = Web::of(&*self.fetcher, typed);
        let found = async {
            let metadata = Metadata::find(&web, typed).await?;
            metadata.check_signing(&web, has_secret).await?;
            Ok(metadata.issuer)
        };
        found.await.map_err(|trouble: IssuerError| trouble.report(typed))
    }

    /// Builds an authorization request. Returns its URL, its `state`, and what to keep until the answer
    /// comes.
    pub(super) async fn connect_request_to(
        &self,
        issuer: &entity::issuer::Model,
        fresh: bool,
        wants_profile: bool,
    ) -> Result<(Url, String, String)> {
        let metadata = Metadata::fetch(&Web::of(&*self.fetcher, &issuer.url), &issuer.url)
            .await
            .map_err(|trouble| trouble.report(&issuer.url))?;
        let [state, nonce] = [(); 2].map(|()| self.environment.token());
        let verifier = PkceCodeVerifier::new(self.environment.token() + &self.environment.token());
        let challenge = PkceCodeChallenge::from_code_verifier_sha256(&verifier);
        let scope = issuer.scopes.clone().unwrap_or_else(|| metadata.scope(wants_profile));
        let mode = issuer.response_mode.unwrap_or_else(|| metadata.response_mode());

        let mut url = metadata.authorization_endpoint;
        url.query_pairs_mut().extend_pairs([
            ("response_type", "code"),
            ("client_id", &issuer.client_id),
            ("state", &state),
            ("code_challenge", challenge.as_str()),
            ("code_challenge_method", "S256"),
            ("redirect_uri", Issuer::redirect_uri(&self.settings.url, &issuer.name).as_str()),
            ("scope", &scope),
            ("nonce", &nonce),
        ]);
        if mode == ResponseMode::FormPost {
            url.query_pairs_mut().append_pair("response_mode", mode.as_str());
        }
        if fresh {
            url.query_pairs_mut().extend_pairs([("max_age", "0"), ("prompt", "login")]);
        }
        let pending = Pending {
            name: issuer.name.clone(),
            url: issuer.url.clone(),
            nonce,
            verifier: verifier.into_secret(),
            wants_profile,
        };
        Ok((url, state, serde_json::to_string(&pending)?))
    }

    /// Verifies an issuer's answer. `name` is that of the redirect URI at which the answer arrived.
    pub(super) async fn verify_connect(
        &self,
        pending: &str,
        name: &str,
        answer: &Params,
    ) -> Result<UpstreamIdentity> {
        let issuer = self.issuer_with_secret(name).await?;
        self.identity_from(&issuer, pending, answer)
            .await
            .map_err(|trouble| trouble.report(&issuer.url))
    }

    async fn identity_from(
        &self,
        issuer: &entity::issuer::Model,
        pending: &str,
        answer: &Params,
    ) -> Result<UpstreamIdentity, IssuerError> {
        let stated = field(answer, "iss")?;
        let pending = serde_json::from_str::<Pending>(pending).ok().filter(|pending| {
            pending.name == issuer.name
                && pending.url == issuer.url
                && stated.is_none_or(|stated| stated == issuer.url)
        });
        let pending = pending.ok_or_else(|| IssuerError::new(|| t!("issuer-answer-of-another")))?;
        let code = match (field(answer, "error")?, field(answer, "code")?) {
            (None, Some(code)) => code,
            (error, _) => return Err(no_code(error, field(answer, "error_description")?)),
        };

        let web = Web::of(&*self.fetcher, &issuer.url);
        let metadata = Metadata::fetch(&web, &issuer.url).await?;
        let redirect_uri = Issuer::redirect_uri(&self.settings.url, &issuer.name);
        let redemption = Redemption { issuer, code, verifier: &pending.verifier, redirect_uri };
        let tokens = redemption.send(&web, &metadata).await?;
        let expected = Expected {
            issuer: &issuer.url,
            client_id: &issuer.client_id,
            secret: issuer.client_secret.as_deref(),
            nonce: &pending.nonce,
            now: self.clock.now(),
        };
        let token = id_token::verify(&tokens.id_token, &expected, &web, &metadata).await?;

        let mut profiles = Vec::new();
        if pending.wants_profile {
            // The details are a convenience, so a failure to get them stops nothing.
            match tokens.userinfo(&web, &metadata, &token.subject).await {
                Ok(details) => profiles.extend(details),
                Err(trouble) => trouble.log(&issuer.url),
            }
        }
        profiles.push(token.claims);
        Ok(UpstreamIdentity {
            claimed_id: format!("{ISSUER_MARK}{}#{}", issuer.url, token.subject),
            received: profile::from_claims(&profiles, self.clock.now()),
            auth_time: token.auth_time,
            is_partner: issuer.partner,
            group: issuer.group_id.clone(),
            endpoint: issuer.url.clone(),
        })
    }
}

impl IssuerError {
    fn new(write: impl Fn() -> String) -> Self {
        Self(Worded::new(write))
    }

    fn log(&self, issuer: &str) {
        let reason = without_addresses(&self.0.in_english());
        tracing::warn!(issuer, reason, "an outside provider failed");
    }

    /// Logs the failure, and returns it as an error for the page.
    fn report(self, issuer: &str) -> Error {
        self.log(issuer);
        refusal(Reason::Upstream(self.0))
    }
}

fn field<'a>(answer: &'a Params, name: &'static str) -> Result<Option<&'a str>, IssuerError> {
    answer.get(name).map_err(|fault| {
        IssuerError::new(|| t!("issuer-answer-faulty", reason = fault.description.to_string()))
    })
}

/// Explains an error response (RFC 6749 §4.1.2.1).
fn no_code(error: Option<&str>, description: Option<&str>) -> IssuerError {
    let Some(error) = error else { return IssuerError::new(|| t!("issuer-no-code")) };
    IssuerError::new(|| {
        let mend = match (error, description) {
            // The second code is Apple's word for a cancellation.
            ("access_denied" | "user_cancelled_authorize", None) => return t!("issuer-cancelled"),
            ("access_denied", _) => t!("issuer-mend-denied"),
            ("invalid_scope", _) => t!("issuer-mend-scope"),
            ("server_error" | "temporarily_unavailable", _) => t!("issuer-mend-later"),
            ("login_required" | "interaction_required" | "consent_required", _) => {
                t!("issuer-mend-log-in")
            }
            _ => t!("issuer-mend-registration"),
        };
        sentences([t!("issuer-refused", reason = own_words(error, description)), mend])
    })
}

/// Quotes an OAuth error code with its description.
fn own_words(error: &str, description: Option<&str>) -> String {
    match description {
        Some(description) => format!("{}: “{}”", excerpt(error), excerpt(description)),
        None => excerpt(error),
    }
}
