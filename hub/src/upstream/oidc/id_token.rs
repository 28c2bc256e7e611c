//! Verifying an upstream issuer's ID token (Core §3.1.3.7).
//!
//! The `openidconnect` crate checks the signature. Its reader of claims is not used, since that refuses a
//! whole token for one claim of an unexpected type, such as an `address` that is a string.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use jiff::{SignedDuration, Timestamp};
use locales::t;
use openidconnect::{
    JsonWebKey, JwsSigningAlgorithm,
    core::{CoreJsonWebKey, CoreJwsSigningAlgorithm},
};
use serde::Deserialize;
use serde_json::Value;
use subtle::ConstantTimeEq;

use super::{
    IssuerError,
    metadata::Metadata,
    web::{Web, text},
};
use crate::base::excerpt;

/// How far the issuer's clock may be ahead or behind.
const SKEW: SignedDuration = SignedDuration::from_mins(5);
/// The most keys that are tried on a token, since each costs a verification.
const MAX_CANDIDATE_KEYS: usize = 10;
/// The values of `typ` that do not mark a token as being of some other kind.
const TYPES: [&str; 4] = ["jwt", "application/jwt", "jose", "application/jose"];

pub(super) struct Expected<'a> {
    pub(super) issuer: &'a str,
    pub(super) client_id: &'a str,
    pub(super) secret: Option<&'a str>,
    pub(super) nonce: &'a str,
    pub(super) now: Timestamp,
}

/// An ID token that has passed every check.
pub(super) struct IdToken {
    pub(super) subject: String,
    pub(super) auth_time: Option<Timestamp>,
    pub(super) claims: Value,
}

/// A JWS in compact form (RFC 7515 §7.1), of which nothing is believed yet.
struct Unverified<'a> {
    header: Value,
    claims: Value,
    signed: &'a str,
    signature: Vec<u8>,
}

pub(super) async fn verify(
    token: &str,
    expected: &Expected<'_>,
    web: &Web<'_>,
    metadata: &Metadata,
) -> Result<IdToken, IssuerError> {
    check_claims(signed_claims(token, expected.secret, web, metadata).await?, expected)
}

/// Verifies the issuer's signature on a JWT, and returns its claims, of which none is checked yet.
pub(super) async fn signed_claims(
    token: &str,
    secret: Option<&str>,
    web: &Web<'_>,
    metadata: &Metadata,
) -> Result<Value, IssuerError> {
    let token = Unverified::read(token).ok_or_else(|| unsound(|| t!("id-token-not-jwt")))?;
    let algorithm = token.algorithm(metadata)?;
    let keys = if algorithm.uses_shared_secret() {
        let secret = secret.ok_or_else(|| unsound(|| t!("id-token-needs-secret")))?;
        vec![CoreJsonWebKey::new_symmetric(secret.into())]
    } else {
        token.named_keys(metadata.keys(web).await?)?
    };
    let verifies = |key: &CoreJsonWebKey| {
        key.verify_signature(&algorithm, token.signed.as_bytes(), &token.signature).is_ok()
    };
    if !keys.iter().any(verifies) {
        return Err(unsound(|| t!("id-token-signature")));
    }
    Ok(token.claims)
}

impl<'a> Unverified<'a> {
    fn read(token: &'a str) -> Option<Self> {
        let (signed, signature) = token.rsplit_once('.')?;
        let (header, claims) = signed.split_once('.')?;
        let json = |part| serde_json::from_slice(&URL_SAFE_NO_PAD.decode(part).ok()?).ok();
        let signature = URL_SAFE_NO_PAD.decode(signature).ok()?;
        Some(Self { header: json(header)?, claims: json(claims)?, signed, signature })
    }

    /// Checks the header, and returns its algorithm.
    fn algorithm(&self, metadata: &Metadata) -> Result<CoreJwsSigningAlgorithm, IssuerError> {
        let field = |name| self.header.get(name).filter(|value| !value.is_null());
        let is_id_token = field("typ").is_none_or(|kind| {
            kind.as_str().is_some_and(|kind| TYPES.contains(&kind.to_ascii_lowercase().as_str()))
        });
        if !is_id_token || field("crit").is_some() || field("cty").is_some() {
            return Err(unsound(|| t!("id-token-other-kind")));
        }
        let name = text(&self.header, "alg").unwrap_or_default();
        match CoreJwsSigningAlgorithm::deserialize(Value::from(name)) {
            Ok(CoreJwsSigningAlgorithm::None) => Err(unsound(|| t!("id-token-unsigned"))),
            Ok(algorithm) if metadata.signs_with(name) => Ok(algorithm),
            _ => Err(unsound(|| t!("id-token-algorithm", algorithm = excerpt(name)))),
        }
    }

    /// Returns the keys that may have signed the token: the one that it names, or any if it names none.
    fn named_keys(
        &self,
        mut keys: Vec<CoreJsonWebKey>,
    ) -> Result<Vec<CoreJsonWebKey>, IssuerError> {
        if let Some(id) = text(&self.header, "kid") {
            keys.retain(|key| key.key_id().is_some_and(|own| own.as_str() == id));
        }
        match keys.len() {
            0 => Err(unsound(|| t!("id-token-unknown-key"))),
            1..=MAX_CANDIDATE_KEYS => Ok(keys),
            _ => Err(unsound(|| t!("id-token-unnamed-key"))),
        }
    }
}

fn check_claims(claims: Value, expected: &Expected<'_>) -> Result<IdToken, IssuerError> {
    let issuer = expected.issuer;
    match text(&claims, "iss") {
        Some(stated) if stated == issuer => {}
        Some(stated) => {
            return Err(unsound(|| t!("id-token-other-issuer", stated = excerpt(stated), issuer)));
        }
        None => return Err(unsound(|| t!("id-token-no-issuer", issuer))),
    }
    check_audience(&claims, expected.client_id)?;
    let nonce = text(&claims, "nonce").unwrap_or_default();
    if !bool::from(nonce.as_bytes().ct_eq(expected.nonce.as_bytes())) {
        return Err(unsound(|| t!("id-token-nonce")));
    }
    let (Some(issued), Some(expires)) = (time(&claims, "iat"), time(&claims, "exp")) else {
        return Err(unsound(|| t!("id-token-no-times")));
    };
    if issued.duration_since(expected.now) > SKEW {
        return Err(unsound(|| t!("id-token-future")));
    }
    if expected.now.duration_since(expires) >= SKEW {
        return Err(unsound(|| t!("id-token-expired")));
    }
    let subject = text(&claims, "sub")
        .filter(|subject| (1..=255).contains(&subject.len()) && !subject.contains(char::is_control))
        .ok_or_else(|| unsound(|| t!("id-token-subject")))?;
    Ok(IdToken { subject: subject.to_owned(), auth_time: time(&claims, "auth_time"), claims })
}

/// Checks that the token was issued to the hub. ZITADEL names its project as a second audience. That is safe
/// when the token says that it was issued to the hub, since no other audience can then have obtained it.
fn check_audience(claims: &Value, client_id: &str) -> Result<(), IssuerError> {
    let audiences = match claims.get("aud") {
        Some(Value::Array(several)) => several.as_slice(),
        one => one.map(std::slice::from_ref).unwrap_or_default(),
    };
    let is_for_the_hub = match claims.get("azp").filter(|party| !party.is_null()) {
        Some(party) => party == client_id,
        None => audiences.iter().all(|audience| audience == client_id),
    };
    if is_for_the_hub && audiences.iter().any(|audience| audience == client_id) {
        Ok(())
    } else {
        Err(unsound(|| t!("id-token-audience")))
    }
}

/// Reads seconds since 1970, which may have a fraction, or a date in RFC 3339.
fn time(claims: &Value, name: &str) -> Option<Timestamp> {
    match claims.get(name)? {
        Value::String(date) => date.parse().ok(),
        seconds => Timestamp::from_second(seconds.as_f64()? as i64).ok(),
    }
}

fn unsound(cause: impl Fn() -> String) -> IssuerError {
    IssuerError::new(|| t!("issuer-token-unsound", cause = cause()))
}
