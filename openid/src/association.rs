use std::{fmt, time::SystemTime};

use base64::{
    Engine,
    engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig},
};
use hmac::{Hmac, KeyInit, Mac};
use sha1::Sha1;
use sha2::{Digest, Sha256};
use subtle::ConstantTimeEq;

use crate::{Message, MessageError, Version, kv};

/// Writes padding, and reads with or without it.
pub(crate) const BASE64: GeneralPurpose = GeneralPurpose::new(
    &base64::alphabet::STANDARD,
    GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

/// A signature algorithm (§6.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AssocType {
    /// HMAC-SHA1, the only one in OpenID 1.1.
    HmacSha1,
    /// HMAC-SHA256.
    HmacSha256,
}

/// How an association's key travels (§8.4).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SessionType {
    /// In the clear, which only https allows.
    NoEncryption,
    /// Diffie-Hellman with SHA-1.
    DhSha1,
    /// Diffie-Hellman with SHA-256.
    DhSha256,
}

impl AssocType {
    /// The name on the wire.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::HmacSha1 => "HMAC-SHA1",
            Self::HmacSha256 => "HMAC-SHA256",
        }
    }

    /// The type with this name on the wire.
    pub fn from_name(name: &str) -> Option<Self> {
        [Self::HmacSha1, Self::HmacSha256].into_iter().find(|kind| kind.as_str() == name)
    }

    /// The Diffie-Hellman session whose hash is as long as this type's key (§8.4.2).
    pub(crate) fn dh_session(self) -> SessionType {
        match self {
            Self::HmacSha1 => SessionType::DhSha1,
            Self::HmacSha256 => SessionType::DhSha256,
        }
    }

    pub(crate) fn key_len(self) -> usize {
        match self {
            Self::HmacSha1 => 20,
            Self::HmacSha256 => 32,
        }
    }

    pub(crate) fn hash(self, data: &[u8]) -> Vec<u8> {
        match self {
            Self::HmacSha1 => Sha1::digest(data).to_vec(),
            Self::HmacSha256 => Sha256::digest(data).to_vec(),
        }
    }

    pub(crate) fn mac(self, key: &[u8], data: &[u8]) -> Vec<u8> {
        match self {
            Self::HmacSha1 => mac::<Hmac<Sha1>>(key, data),
            Self::HmacSha256 => mac::<Hmac<Sha256>>(key, data),
        }
    }

    /// The strongest type that a version has.
    pub(crate) fn strongest(version: Version) -> Self {
        match version {
            Version::V1_1 => Self::HmacSha1,
            Version::V2_0 => Self::HmacSha256,
        }
    }
}

impl SessionType {
    /// The name on the wire.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::NoEncryption => "no-encryption",
            Self::DhSha1 => "DH-SHA1",
            Self::DhSha256 => "DH-SHA256",
        }
    }

    /// The type with this name on the wire.
    pub fn from_name(name: &str) -> Option<Self> {
        [Self::NoEncryption, Self::DhSha1, Self::DhSha256]
            .into_iter()
            .find(|kind| kind.as_str() == name)
    }
}

/// A key that a site shares with a provider (§8). It prints without the key.
#[derive(Clone, Debug)]
pub struct Association {
    pub(crate) handle: String,
    pub(crate) key: MacKey,
    pub(crate) expires: SystemTime,
}

impl Association {
    /// Puts together what a [`Store`](crate::Store) kept; `None` if handle or key is of the wrong form.
    pub fn new(handle: &str, kind: AssocType, key: &[u8], expires: SystemTime) -> Option<Self> {
        (is_handle(handle) && key.len() == kind.key_len()).then(|| Self {
            handle: handle.to_owned(),
            key: MacKey { kind, bytes: key.to_vec() },
            expires,
        })
    }

    /// The provider's name for it.
    pub fn handle(&self) -> &str {
        &self.handle
    }

    /// The algorithm.
    pub fn kind(&self) -> AssocType {
        self.key.kind
    }

    /// The secret key.
    pub fn key(&self) -> &[u8] {
        &self.key.bytes
    }

    /// When it ends.
    pub fn expires(&self) -> SystemTime {
        self.expires
    }
}

/// The key of an association: opaque bytes, never a number or text.
#[derive(Clone)]
pub(crate) struct MacKey {
    pub(crate) kind: AssocType,
    pub(crate) bytes: Vec<u8>,
}

impl MacKey {
    /// Signs every field that the message has now (§6.1).
    pub(crate) fn sign(&self, message: &mut Message) -> Result<(), MessageError> {
        let sig = BASE64.encode(self.kind.mac(&self.bytes, message.to_key_value().as_bytes()));
        let signed = message.iter().map(|(key, _)| key).collect::<Vec<_>>().join(",");
        message.insert("signed", &signed)?;
        message.insert("sig", &sig)
    }

    /// Whether `sig` is right for the fields that `signed` lists.
    pub(crate) fn verifies(&self, message: &Message) -> bool {
        let sig = message.get("sig").and_then(|sig| BASE64.decode(sig).ok());
        sig.zip(signed_fields(message)).is_some_and(|(sig, fields)| {
            self.kind.mac(&self.bytes, kv::encode(fields).as_bytes()).ct_eq(&sig).into()
        })
    }
}

impl fmt::Debug for MacKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MacKey").field("kind", &self.kind).finish_non_exhaustive()
    }
}

/// The fields that `signed` lists, in its order; `None` if one is absent or listed twice.
pub(crate) fn signed_fields(message: &Message) -> Option<Vec<(&str, &str)>> {
    let mut fields: Vec<(&str, &str)> = Vec::new();
    for key in message.filled("signed")?.split(',') {
        // Repeats would let a small message stand for a huge text to sign.
        if fields.iter().any(|(listed, _)| *listed == key) {
            return None;
        }
        fields.push((key, message.get(key)?));
    }
    Some(fields)
}

/// Whether a text may be an association handle (§8.2.1).
pub(crate) fn is_handle(text: &str) -> bool {
    (1..=255).contains(&text.len()) && text.bytes().all(|b| b.is_ascii_graphic())
}

#[expect(clippy::expect_used, reason = "HMAC takes a key of any length")]
fn mac<M: Mac + KeyInit>(key: &[u8], data: &[u8]) -> Vec<u8> {
    M::new_from_slice(key)
        .expect("any key length is valid")
        .chain_update(data)
        .finalize()
        .into_bytes()
        .to_vec()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The expected values are from `openssl dgst -mac HMAC` over `mode:id_res\nname: Zoë \n`.
    #[test]
    fn the_mac_covers_the_utf8_of_untrimmed_values_under_a_key_with_leading_zeros() {
        for (kind, sig) in [
            (AssocType::HmacSha1, "/+rLUnyUaHAgUUANWIgdOM5L3ZE="),
            (AssocType::HmacSha256, "vwgXDY7hLUywKwTUartqSEwcygGDpMJcXX9x5MQNiNM="),
        ] {
            let key = MacKey { kind, bytes: (0..kind.key_len() as u8).collect() };
            let mut message =
                Message::from_form("openid.mode=id_res&openid.name=+Zo%C3%AB+").unwrap();
            key.sign(&mut message).unwrap();
            assert_eq!((message.get("signed"), message.get("sig")), (Some("mode,name"), Some(sig)));
            assert!(key.verifies(&message));
            message.set("name", "Zoë").unwrap();
            assert!(!key.verifies(&message));
        }
    }
}
