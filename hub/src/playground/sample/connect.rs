//! A sample run by Connect: the hub's own claims and token rules, under a key that is made for the run.

use jsonwebtoken::jwk::JwkSet;
use openid2::Environment;
use serde_json::{Value, json};

use super::{Answer, Parties, Played, persona};
use crate::{
    base::{Clock, PublicUrl, Result, Site},
    playground::{
        connect::{ConnectRun, Tokens},
        record::Record,
        verdict::Experiment,
    },
    protocol::oidc::{ID_TOKEN_LIFETIME, at_hash, claims_of_scope, keys_of_scope},
    registry::{Claims, ID_TOKEN_TYPE, SigningKey},
    sign_in::ACCESS_LIFETIME,
    sign_in::{Release, SignIn, Subject},
};

pub(super) fn play(
    Parties { site, provider }: &Parties,
    environment: &Environment,
    scopes: &[String],
    answer: Option<&Answer>,
    experiment: Option<&Experiment>,
) -> Result<Played> {
    let mut run = ConnectRun::begin(site, provider, scopes, environment);
    let now = Clock::new(environment.clone()).now();
    let mut request = SignIn::new(Site::stored(site.to_string()), Subject::Anyone, now);
    for key in keys_of_scope(run.asked("scope")) {
        let count = if key.is_vouched() { usize::MAX } else { 1 };
        request.want(key, false, count);
    }
    let Some(answer) = answer else { return Ok(Played::Asking(persona::question(&request))) };

    let release = persona::release(&request, answer);
    let first = match release {
        Some(_) => ("code", environment.token()),
        None => ("error", "access_denied".to_owned()),
    };
    let response = [first, ("iss", provider.to_string()), ("state", run.asked("state").to_owned())];
    run.response = Some(response.map(|(name, value)| (name.to_owned(), value)).into());
    if let Some(release) = release.filter(|_| run.may_redeem()) {
        run.tokens = Some(match run.redeems() {
            Ok(()) => Ok(issue(&run, release, provider, environment)?),
            Err(refusal) => Err(refusal),
        });
    }
    run.verdict = Some(run.judge(None)?);
    let again = experiment.map(|experiment| run.judge(Some(experiment))).transpose()?;
    Ok(Played::Done(Record::Connect(Box::new(run)), again))
}

/// Returns what the sample provider gives for the code. It gives no refresh token, since it ends with the run.
fn issue(
    run: &ConnectRun,
    release: Release,
    issuer: &PublicUrl,
    environment: &Environment,
) -> Result<Tokens> {
    let key = SigningKey::throwaway(environment.token())?;
    let (subject, access_token) = (environment.token(), environment.token());
    let now = Clock::new(environment.clone()).now().as_second();
    let scopes = run.asked("scope").split(' ').filter(|scope| *scope != "offline_access");
    let scope = scopes.collect::<Vec<_>>().join(" ");
    let claims = object([
        ("iss", json!(issuer.to_string())),
        ("sub", json!(subject)),
        ("aud", json!(run.asked("client_id"))),
        ("iat", json!(now)),
        ("exp", json!(now + ID_TOKEN_LIFETIME.as_secs().cast_signed())),
        ("at_hash", json!(at_hash(&access_token))),
        ("nonce", json!(run.asked("nonce"))),
    ]);
    let reply = object([
        ("access_token", json!(access_token)),
        ("token_type", json!("Bearer")),
        ("expires_in", json!(ACCESS_LIFETIME.as_secs())),
        ("scope", json!(scope)),
        ("id_token", json!(key.sign_as(ID_TOKEN_TYPE, &claims)?)),
    ]);
    let mut userinfo = claims_of_scope(&scope, &release, issuer);
    userinfo.insert("sub".to_owned(), json!(subject));
    Ok(Tokens::new(reply, JwkSet { keys: vec![key.jwk()?] }, userinfo, release))
}

fn object<const N: usize>(members: [(&str, Value); N]) -> Claims {
    members.into_iter().map(|(name, value)| (name.to_owned(), value)).collect()
}
