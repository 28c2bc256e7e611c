//! The operator's key, which encrypts the secrets that the hub stores.

use std::{fmt, str::FromStr, sync::Arc};

use aws_lc_rs::{
    aead::{AES_256_GCM, Aad, NONCE_LEN, Nonce, RandomizedNonceKey},
    error::Unspecified,
    hkdf::{HKDF_SHA256, Salt},
};

use super::{digest, without_invisibles};

const LEAST_CHARS: usize = 32;

/// The key that comes from the text in `HUB_KEY_FILE`. It seals with AES-256-GCM.
#[derive(Clone)]
pub struct SealingKey {
    cipher: Arc<RandomizedNonceKey>,
    /// A value that the database stores to recognize the key. The key cannot be computed from it.
    pub(crate) check: String,
}

impl SealingKey {
    /// Encrypts a secret so that it opens only at `place`. The result begins with its random nonce.
    pub(crate) fn seal(&self, place: &str, secret: &[u8]) -> Option<Vec<u8>> {
        let mut sealed = secret.to_vec();
        let nonce = self.cipher.seal_in_place_append_tag(Aad::from(place), &mut sealed).ok()?;
        Some([&nonce.as_ref()[..], &sealed].concat())
    }

    /// Decrypts a secret. Returns `None` if it was changed, or was sealed with another key or for another place.
    pub(crate) fn open(&self, place: &str, sealed: &[u8]) -> Option<Vec<u8>> {
        let (nonce, rest) = sealed.split_first_chunk::<NONCE_LEN>()?;
        let mut rest = rest.to_vec();
        let secret = self.cipher.open_in_place(Nonce::from(nonce), Aad::from(place), &mut rest);
        secret.ok().map(|secret| secret.to_vec())
    }

    /// Derives the cipher's key and the check. The labels must never change, or no sealed hub would open.
    fn derive(text: &str) -> Result<Self, Unspecified> {
        let source = Salt::new(HKDF_SHA256, b"openid-hub sealing key").extract(text.as_bytes());
        let part = |label: &str| {
            let mut bytes = [0; 32];
            source.expand(&[label.as_bytes()], HKDF_SHA256)?.fill(&mut bytes).map(|()| bytes)
        };
        let cipher = RandomizedNonceKey::new(&AES_256_GCM, &part("cipher")?)?;
        Ok(Self { cipher: Arc::new(cipher), check: digest(part("check")?) })
    }
}

impl FromStr for SealingKey {
    type Err = String;

    /// Reads a key's text. White space does not count, so a key that was wrapped or pasted is the same key.
    fn from_str(text: &str) -> Result<Self, String> {
        let text: String =
            without_invisibles(text).split_whitespace().collect::<Vec<_>>().join(" ");
        let length = text.chars().count();
        if length < LEAST_CHARS {
            return Err(format!(
                "a key needs at least {LEAST_CHARS} characters, and this one has {length}; \
                 `openssl rand -base64 32` makes one"
            ));
        }
        Self::derive(&text.replace(' ', "")).map_err(|_| "no key can be made from it".to_owned())
    }
}

impl fmt::Debug for SealingKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("SealingKey(…)")
    }
}

#[cfg(test)]
mod tests {
    use base64::{Engine, engine::general_purpose::STANDARD};

    use super::*;

    const TEXT: &str = "0123456789abcdef0123456789abcdef";

    #[test]
    fn a_secret_opens_only_unchanged_at_its_place_and_with_its_key() {
        let key: SealingKey = TEXT.parse().unwrap();
        let sealed = key.seal("here", b"secret").unwrap();
        assert_eq!(key.open("here", &sealed).unwrap(), b"secret");
        assert_ne!(key.seal("here", b"secret").unwrap(), sealed);
        assert_eq!(key.open("there", &sealed), None);
        assert_eq!(TEXT.to_uppercase().parse::<SealingKey>().unwrap().open("here", &sealed), None);
        for index in 0..sealed.len() {
            let mut changed = sealed.clone();
            changed[index] ^= 1;
            assert_eq!(key.open("here", &changed), None);
            assert_eq!(key.open("here", &sealed[..index]), None);
        }
    }

    /// The two values were computed with Python's `cryptography`.
    #[test]
    fn the_stored_forms_stay_the_same() {
        let key: SealingKey = TEXT.parse().unwrap();
        assert_eq!(key.check, "HkjWRGezlUB6om4UvA7qy7P9AEUCcGAissIriaZwkIM");
        let sealed = STANDARD.decode("GdimGaGdCHXW7gClcFiiGZMgwL58/7cl0e3IPlpM0RF4iA==").unwrap();
        assert_eq!(key.open("here", &sealed).unwrap(), b"secret");
    }
}
