//! The keys of ID tokens. AWS-LC does the arithmetic, in constant time.

use std::sync::Arc;

use aws_lc_rs::{
    encoding::AsDer,
    rand::SystemRandom,
    rsa::KeySize,
    signature::{
        ECDSA_P256_SHA256_FIXED_SIGNING as P256, EcdsaKeyPair, KeyPair, RSA_PKCS1_SHA256,
        RsaKeyPair,
    },
};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use jsonwebtoken::{
    DecodingKey, Header, Validation,
    jwk::{Jwk, JwkSet, PublicKeyUse},
};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::{Registry, snapshot::RegistrySnapshot};
use crate::{
    base::{Error, Result},
    db::{column::KeyPurpose, entity::secret},
};

/// The `typ` of a logout token, by which no app takes it for an ID token (Back-Channel Logout §2.4).
pub(crate) const LOGOUT_TOKEN_TYPE: &str = "logout+jwt";
pub(crate) const ID_TOKEN_TYPE: &str = "JWT";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Algorithm {
    #[default]
    RS256,
    ES256,
}

/// A key that signs ID tokens. It is parsed once, since `jsonwebtoken::encode` would parse and check the key
/// again for every token.
pub(crate) struct SigningKey {
    id: String,
    algorithm: Algorithm,
    pair: Pair,
    public: DecodingKey,
    expires_at: Option<i64>,
}

enum Pair {
    Rsa(RsaKeyPair),
    Ec(EcdsaKeyPair),
}

/// The subject and the audience of one of the hub's own ID tokens.
#[derive(Deserialize)]
pub(crate) struct Hint {
    pub(crate) sub: String,
    pub(crate) aud: String,
}

impl Algorithm {
    pub const ALL: [Self; 2] = [Self::RS256, Self::ES256];

    pub fn as_str(self) -> &'static str {
        match self {
            Self::RS256 => "RS256",
            Self::ES256 => "ES256",
        }
    }

    /// Generates a new private key, as PKCS #8.
    pub(crate) fn generate(self) -> Result<Vec<u8>> {
        let der = match self {
            Self::RS256 => RsaKeyPair::generate(KeySize::Rsa2048)
                .and_then(|pair| pair.as_der())
                .map(|der| der.as_ref().to_vec()),
            Self::ES256 => EcdsaKeyPair::generate(&P256)
                .and_then(|pair| pair.to_pkcs8v1())
                .map(|der| der.as_ref().to_vec()),
        };
        der.map_err(Error::internal)
    }

    fn key_purpose(self) -> KeyPurpose {
        match self {
            Self::RS256 => KeyPurpose::Rs256,
            Self::ES256 => KeyPurpose::Es256,
        }
    }

    /// Returns the algorithm of the keys for this purpose, if they sign ID tokens.
    pub(super) fn of(purpose: KeyPurpose) -> Option<Self> {
        Self::ALL.into_iter().find(|algorithm| algorithm.key_purpose() == purpose)
    }

    fn jose(self) -> jsonwebtoken::Algorithm {
        match self {
            Self::RS256 => jsonwebtoken::Algorithm::RS256,
            Self::ES256 => jsonwebtoken::Algorithm::ES256,
        }
    }
}

impl std::str::FromStr for Algorithm {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, &'static str> {
        Self::ALL
            .into_iter()
            .find(|known| known.as_str().eq_ignore_ascii_case(name))
            .ok_or("it must be RS256 or ES256")
    }
}

impl SigningKey {
    pub(crate) fn read(row: secret::Model) -> Result<Self> {
        let algorithm = Algorithm::of(row.purpose)
            .ok_or_else(|| Error::internal("a key signs no ID tokens"))?;
        let damaged = |_| Error::internal("a signing key is damaged");
        let pair = match algorithm {
            Algorithm::RS256 => Pair::Rsa(RsaKeyPair::from_pkcs8(&row.value).map_err(damaged)?),
            Algorithm::ES256 => {
                Pair::Ec(EcdsaKeyPair::from_pkcs8(&P256, &row.value).map_err(damaged)?)
            }
        };
        let public = match &pair {
            Pair::Rsa(pair) => DecodingKey::from_rsa_der(pair.public_key().as_ref()),
            Pair::Ec(pair) => DecodingKey::from_ec_der(pair.public_key().as_ref()),
        };
        Ok(Self { id: row.id, algorithm, pair, public, expires_at: row.expires_at })
    }

    /// Makes a key that is neither stored nor published, for the playground's sample provider.
    pub(crate) fn throwaway(id: String) -> Result<Self> {
        let value = Algorithm::ES256.generate()?;
        Self::read(secret::Model { id, purpose: KeyPurpose::Es256, value, expires_at: None })
    }

    /// Signs claims, and returns a JWS in compact form (RFC 7515 §7.1).
    pub(crate) fn sign_as(&self, token_type: &str, claims: &Claims) -> Result<String> {
        let header = Header {
            typ: Some(token_type.to_owned()),
            kid: Some(self.id.clone()),
            ..Header::new(self.algorithm.jose())
        };
        let text = [serde_json::to_vec(&header)?, serde_json::to_vec(claims)?]
            .map(|json| URL_SAFE_NO_PAD.encode(json))
            .join(".");
        let signature = match &self.pair {
            Pair::Rsa(pair) => {
                let mut signature = vec![0; pair.public_modulus_len()];
                pair.sign(&RSA_PKCS1_SHA256, &SystemRandom::new(), text.as_bytes(), &mut signature)
                    .map(|()| signature)
            }
            Pair::Ec(pair) => pair
                .sign(&SystemRandom::new(), text.as_bytes())
                .map(|signature| signature.as_ref().to_vec()),
        };
        Ok(format!("{text}.{}", URL_SAFE_NO_PAD.encode(signature.map_err(Error::internal)?)))
    }

    pub(crate) fn jwk(&self) -> Result<Jwk> {
        let mut jwk = Jwk::from_decoding_key(&self.public, Some(self.algorithm.jose()))
            .map_err(Error::internal)?;
        (jwk.common.key_id, jwk.common.public_key_use) =
            (Some(self.id.clone()), Some(PublicKeyUse::Signature));
        Ok(jwk)
    }
}

impl Registry {
    /// Returns the JWKS, with the keys that were replaced and still verify.
    pub async fn public_keys(&self) -> Result<String> {
        let mut registry = self.snapshot().await?;
        for algorithm in Algorithm::ALL {
            registry = self.with_key(registry, algorithm).await?;
        }
        Ok(serde_json::to_string(&JwkSet {
            keys: self.live_keys(&registry).map(|key| key.jwk()).collect::<Result<_>>()?,
        })?)
    }

    pub(crate) async fn signing_key(
        &self,
        registry: Arc<RegistrySnapshot>,
        algorithm: Algorithm,
    ) -> Result<Arc<SigningKey>> {
        current(&*self.with_key(registry, algorithm).await?, algorithm)
            .ok_or_else(|| Error::internal("there is no signing key"))
    }

    /// Verifies an ID token of the hub's own. As a hint it may have expired (Core §3.1.2.1).
    pub(crate) fn read_hint(&self, registry: &RegistrySnapshot, token: &str) -> Option<Hint> {
        let header = jsonwebtoken::decode_header(token).ok()?;
        let id = header.kid.filter(|_| header.typ.as_deref() == Some(ID_TOKEN_TYPE))?;
        let key = self.live_keys(registry).find(|key| key.id == id)?;
        let mut rules = Validation {
            validate_exp: false,
            validate_aud: false,
            ..Validation::new(key.algorithm.jose())
        };
        rules.set_issuer(&[&self.settings.url]);
        Some(jsonwebtoken::decode(token, &key.public, &rules).ok()?.claims)
    }

    async fn with_key(
        &self,
        registry: Arc<RegistrySnapshot>,
        algorithm: Algorithm,
    ) -> Result<Arc<RegistrySnapshot>> {
        if current(&registry, algorithm).is_some() {
            return Ok(registry);
        }
        Box::pin(self.ensure_key(algorithm.key_purpose())).await?;
        self.snapshot().await
    }

    fn live_keys<'a>(
        &self,
        registry: &'a RegistrySnapshot,
    ) -> impl Iterator<Item = &'a Arc<SigningKey>> {
        let now = self.clock.millis();
        registry.signing_keys.iter().filter(move |key| key.expires_at.is_none_or(|at| at > now))
    }
}

fn current(registry: &RegistrySnapshot, algorithm: Algorithm) -> Option<Arc<SigningKey>> {
    registry
        .signing_keys
        .iter()
        .find(|key| key.algorithm == algorithm && key.expires_at.is_none())
        .cloned()
}

pub type Claims = Map<String, Value>;
