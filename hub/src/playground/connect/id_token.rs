//! An ID token, taken apart so that it can be shown, altered and verified.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use jsonwebtoken::{DecodingKey, crypto, jwk::JwkSet};
use serde_json::Value;

use super::text;
use crate::registry::Claims;

/// A JWS in compact form (RFC 7515 §7.1), of which nothing is believed yet.
#[derive(Clone, Debug)]
pub struct IdToken {
    pub header: Claims,
    pub claims: Claims,
    /// The header and the claims as they were encoded, which is what the signature covers.
    encoded: [String; 2],
    signature: String,
}

impl IdToken {
    pub(super) fn read(token: &str) -> Option<Self> {
        let (signed, signature) = token.rsplit_once('.')?;
        let (header, claims) = signed.split_once('.')?;
        let json = |part: &str| serde_json::from_slice(&URL_SAFE_NO_PAD.decode(part).ok()?).ok();
        Some(Self {
            header: json(header)?,
            claims: json(claims)?,
            encoded: [header.to_owned(), claims.to_owned()],
            signature: signature.to_owned(),
        })
    }

    /// Alters the signature, the header's `alg` or a claim, as a forger without the key could.
    pub(super) fn alter(&mut self, name: &str, typed: &str) {
        let [header, claims] = &mut self.encoded;
        let (part, encoded) = match name {
            "signature" => return typed.clone_into(&mut self.signature),
            "alg" => (&mut self.header, header),
            _ => (&mut self.claims, claims),
        };
        let number = typed.parse::<i64>().ok().filter(|_| name == "exp");
        let value = number.map_or_else(|| Value::from(typed), Value::from);
        if part.insert(name.to_owned(), value.clone()) != Some(value) {
            *encoded = URL_SAFE_NO_PAD.encode(Value::from(part.clone()).to_string());
        }
    }

    /// Verifies the signature by the key that the header names, and by that key's own algorithm.
    pub(super) fn check_signature(&self, keys: &JwkSet) -> Result<(), &'static str> {
        let key = keys
            .find(text(&self.header, "kid"))
            .ok_or("the provider does not publish the key that the ID token names")?;
        let algorithm = (key.common.key_algorithm.map(|own| own.to_string()))
            .filter(|own| own == text(&self.header, "alg"))
            .and_then(|own| own.parse().ok())
            .ok_or("the ID token names another algorithm than its key's")?;
        let signed = self.encoded.join(".");
        let is_right = DecodingKey::from_jwk(key)
            .and_then(|key| crypto::verify(&self.signature, signed.as_bytes(), &key, algorithm));
        if is_right.unwrap_or(false) { Ok(()) } else { Err("the ID token's signature is wrong") }
    }
}
