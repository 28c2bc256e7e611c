//! The tokens that the hub hands out.

use std::fmt;

use aws_lc_rs::hmac;
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use openid2::Environment;
use sha2::{Digest, Sha256};
use subtle::ConstantTimeEq;

use super::principal::Session;

/// 128 random bits that stand for a session, a link or a request. Only the hash is stored.
#[derive(Clone, PartialEq, Eq)]
pub struct Token(String);

impl Token {
    pub(crate) fn random(environment: &Environment) -> Self {
        Self(environment.token())
    }

    /// Parses a token, and returns `None` if the text cannot be one.
    pub fn parse(text: &str) -> Option<Self> {
        is_random_id(text).then(|| Self(text.to_owned()))
    }

    pub fn reveal(&self) -> &str {
        &self.0
    }

    pub(crate) fn hash(&self) -> String {
        digest(&self.0)
    }
}

impl fmt::Debug for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Token(…)")
    }
}

pub(crate) fn is_random_id(text: &str) -> bool {
    text.len() == 32 && text.bytes().all(|b| matches!(b, b'0'..=b'9' | b'a'..=b'f'))
}

/// Returns whether a text has the form of a [`digest`].
pub(crate) fn is_digest(text: &str) -> bool {
    text.len() == 43 && text.bytes().all(|b| b.is_ascii_alphanumeric() || b"-_".contains(&b))
}

/// Writes so many signs of an alphabet from random bits, for a code that people read.
pub(crate) fn spell<const N: usize>(random: u128, alphabet: &[u8; N], length: usize) -> String {
    let base = N as u128;
    let digits = std::iter::successors(Some(random), |rest| Some(rest / base));
    let signs = digits.filter_map(|rest| alphabet.get((rest % base) as usize));
    signs.take(length).map(|sign| char::from(*sign)).collect()
}

pub(crate) fn digest(text: impl AsRef<[u8]>) -> String {
    URL_SAFE_NO_PAD.encode(Sha256::digest(text.as_ref()))
}

impl Session {
    /// Returns a MAC by which this session's own pages recognize a text that they handed to the browser.
    ///
    /// No site learns the session's id, so none can make up a link that carries a valid tag.
    pub fn tag(&self, text: &str) -> String {
        let key = hmac::Key::new(hmac::HMAC_SHA256, self.id.as_bytes());
        URL_SAFE_NO_PAD.encode(hmac::sign(&key, text.as_bytes()))
    }

    pub fn has_tagged(&self, text: &str, tag: &str) -> bool {
        self.tag(text).as_bytes().ct_eq(tag.as_bytes()).into()
    }
}
