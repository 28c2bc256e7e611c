//! The playground as a Connect app: a public client that is built in.

mod checks;
mod id_token;

use jsonwebtoken::jwk::JwkSet;
use openid2::Environment;
use serde::{Deserialize, Serialize};
use serde_json::Value;

pub(super) use self::checks::CHECKS;
pub use self::id_token::IdToken;
use super::{
    Playground,
    record::Record,
    recorder::{Fields, field},
    verdict::Verdict,
};
use crate::{
    attribute::Key,
    base::{AccountId, Browser, Clock, Error, PLAYGROUND_ID, PublicUrl, RateLimit, Result, digest},
    protocol::{
        oauth::{OAuthError, Params, TokenError, append},
        oidc::{at_hash, scope_names},
    },
    registry::{Claims, PLAYGROUND_CONNECT_PATH},
    sign_in::Release,
};

/// The parameters of an authorization response. A run records no others.
const RESPONSE_FIELDS: [&str; 5] = ["code", "state", "iss", "error", "error_description"];

/// The record of one sign-in by Connect.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ConnectRun {
    pub id: String,
    pub(super) started_at: i64,
    pub issuer: String,
    pub request: Fields,
    verifier: String,
    pub response: Option<Fields>,
    arrived_at: i64,
    /// The token endpoint's answer or its refusal, if it was asked.
    pub tokens: Option<Result<Tokens, String>>,
    pub verdict: Option<Verdict>,
}

/// What the app got for its code.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Tokens {
    /// The token endpoint's answer. The tokens that grant access are cut short, since a run is stored.
    pub reply: Claims,
    /// The `at_hash` that the app computed from the whole access token.
    access_hash: String,
    pub keys: JwkSet,
    pub userinfo: Claims,
    /// The attributes behind the claims.
    pub released: Vec<(Key, Vec<String>)>,
}

impl ConnectRun {
    /// Makes the request of the app at `site` for those of the scopes that are known.
    pub(super) fn begin(
        site: &PublicUrl,
        issuer: &PublicUrl,
        scopes: &[String],
        environment: &Environment,
    ) -> Self {
        let mut known = scope_names();
        known.retain(|name| *name == "openid" || scopes.iter().any(|scope| scope == name));
        let verifier = digest(environment.random::<32>());
        let request = [
            ("response_type", "code".to_owned()),
            ("client_id", PLAYGROUND_ID.to_owned()),
            ("redirect_uri", site.join(PLAYGROUND_CONNECT_PATH).into()),
            ("scope", known.join(" ")),
            ("prompt", "consent".to_owned()),
            ("state", environment.token()),
            ("nonce", environment.token()),
            ("code_challenge", digest(&verifier)),
            ("code_challenge_method", "S256".to_owned()),
        ];
        let now = Clock::new(environment.clone()).millis();
        Self {
            id: environment.token(),
            started_at: now,
            issuer: issuer.to_string(),
            request: request.map(|(name, value)| (name.to_owned(), value)).into(),
            verifier,
            response: None,
            arrived_at: now,
            tokens: None,
            verdict: None,
        }
    }

    /// Returns a parameter of the request.
    pub fn asked(&self, name: &str) -> &str {
        field(&self.request, name).unwrap_or_default()
    }

    /// Returns a parameter of the authorization response.
    pub fn answered(&self, name: &str) -> Option<&str> {
        field(self.response.as_ref()?, name)
    }

    /// Returns the request that redeems the code.
    pub fn token_request(&self) -> Fields {
        let fields = [
            ("grant_type", "authorization_code"),
            ("client_id", self.asked("client_id")),
            ("code", self.answered("code").unwrap_or_default()),
            ("redirect_uri", self.asked("redirect_uri")),
            ("code_verifier", &self.verifier),
        ];
        fields.map(|(name, value)| (name.to_owned(), value.to_owned())).into()
    }
}

impl Tokens {
    pub(super) fn new(mut reply: Claims, keys: JwkSet, userinfo: Claims, release: Release) -> Self {
        let access_hash = at_hash(text(&reply, "access_token"));
        for name in ["access_token", "refresh_token"] {
            if let Some(Value::String(token)) = reply.get_mut(name) {
                *token = token.chars().take(8).chain(['…']).collect();
            }
        }
        let mut released: Vec<_> = release.values.into_iter().collect();
        released.sort_by_key(|(key, _)| key.rank());
        Self { reply, access_hash, keys, userinfo, released }
    }

    pub fn id_token(&self) -> Option<IdToken> {
        IdToken::read(text(&self.reply, "id_token"))
    }
}

impl Playground {
    /// Begins a member's run for these scopes. Returns the query of its request, with its `?`.
    pub async fn start_connect_run(
        &self,
        account: &AccountId,
        scopes: &[String],
        browser: &Browser,
    ) -> Result<String> {
        self.limits.check(browser, RateLimit::Fetch)?;
        let hub = &self.settings.url;
        let run = ConnectRun::begin(hub, hub, scopes, &self.environment);
        let query = query(&run.request);
        self.insert_run(account, &Record::Connect(Box::new(run))).await?;
        Ok(query)
    }

    /// Takes the authorization response, redeems its code and calls userinfo, as an app would. Returns the
    /// run's id.
    pub async fn finish_connect_run(
        &self,
        account: &AccountId,
        mut response: Fields,
        browser: &Browser,
    ) -> Result<String> {
        self.limits.check(browser, RateLimit::Fetch)?;
        response.retain(|(name, _)| RESPONSE_FIELDS.contains(&name.as_str()));
        response.truncate(RESPONSE_FIELDS.len());
        let of_protocol = |record| match record {
            Record::Connect(run) => Some(run),
            Record::OpenId2(_) => None,
        };
        let state = field(&response, "state").unwrap_or_default();
        let mut run = self.claim_run(account, state, of_protocol).await?;
        run.response = Some(response);
        run.arrived_at = self.clock.millis();
        if run.may_redeem() {
            run.tokens = Some(match self.redeem(&run).await {
                Ok(tokens) => Ok(tokens),
                Err(TokenError::OAuth(fault)) => Err(refusal(fault)),
                Err(TokenError::Hub(error)) => return Err(error),
            });
        }
        run.verdict = Some(run.judge(None)?);
        self.update_run(Record::Connect(run)).await
    }

    async fn redeem(&self, run: &ConnectRun) -> Result<Tokens, TokenError> {
        let Value::Object(reply) = self.oidc.token(None, &params(&run.token_request())?).await?
        else {
            return Err(Error::internal("the token endpoint's answer is no object").into());
        };
        let (userinfo, release) = self.oidc.release_behind(text(&reply, "access_token")).await?;
        let keys = serde_json::from_str(&self.registry.public_keys().await?)?;
        Ok(Tokens::new(reply, keys, userinfo, release))
    }
}

/// Returns a form as the token endpoint reads it.
fn params(form: &Fields) -> Result<Params, OAuthError> {
    Params::parse(query(form).trim_start_matches('?').as_bytes())
}

fn query(fields: &Fields) -> String {
    append("", fields.iter().map(|(name, value)| (name.as_str(), value.as_str())))
}

pub(super) fn refusal(OAuthError { code, description }: OAuthError) -> String {
    format!("{code}: {description}")
}

/// Returns a member of an object, or the empty text if it is no string.
fn text<'a>(object: &'a Claims, name: &str) -> &'a str {
    object.get(name).and_then(Value::as_str).unwrap_or_default()
}
