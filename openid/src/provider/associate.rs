use base64::Engine;

use super::{DirectReply, Provider, keyring::Use};
use crate::{
    AssocType, Message, MessageError, SessionType, Version, association::BASE64, dh::Group,
};

enum Refusal {
    Malformed(MessageError),
    Unsupported(&'static str),
}

impl From<MessageError> for Refusal {
    fn from(error: MessageError) -> Self {
        Self::Malformed(error)
    }
}

impl Provider {
    /// Answers `associate` (§8). Nothing is stored.
    ///
    /// This computes two powers in a group of the caller's choosing, of up to 4,096 bits: call it
    /// where blocking is allowed, and limit how often strangers may.
    pub fn associate(&self, request: &Message) -> DirectReply {
        let version = request.version().unwrap_or(Version::V2_0);
        match self.try_associate(request) {
            Ok(reply) => reply,
            Err(Refusal::Malformed(error)) => {
                self.direct_error_in(version, &error.to_string(), &[])
            }
            Err(Refusal::Unsupported(error)) => {
                let kind = AssocType::strongest(version);
                let offer = [
                    ("error_code", "unsupported-type"),
                    ("session_type", kind.dh_session().as_str()),
                    ("assoc_type", kind.as_str()),
                ];
                self.direct_error_in(version, error, &offer)
            }
        }
    }

    fn try_associate(&self, request: &Message) -> Result<DirectReply, Refusal> {
        let version = request.version()?;
        let (kind, session) = self.negotiate(version, request)?;
        let association = self.keyring.create(Use::Shared, kind, &self.environment);
        let key_fields = if session == SessionType::NoEncryption {
            vec![("mac_key", BASE64.encode(&association.key.bytes))]
        } else {
            let group = Group::read(request)?;
            let theirs = group.element(request, "dh_consumer_public")?;
            let secret = group.secret(&self.environment);
            let masked = secret.mask(&theirs, kind, &association.key.bytes);
            vec![("dh_server_public", secret.public()), ("enc_mac_key", BASE64.encode(masked))]
        };
        let expires_in = Use::Shared.lifetime().as_secs().to_string();
        let mut fields = vec![
            ("assoc_handle", association.handle.as_str()),
            ("assoc_type", kind.as_str()),
            ("expires_in", &expires_in),
        ];
        // 1.1 has no name for a session in the clear (§14.2.2).
        if version == Version::V2_0 || session != SessionType::NoEncryption {
            fields.push(("session_type", session.as_str()));
        }
        fields.extend(key_fields.iter().map(|(key, value)| (*key, value.as_str())));
        Ok(DirectReply::success(version, &fields))
    }

    fn negotiate(
        &self,
        version: Version,
        request: &Message,
    ) -> Result<(AssocType, SessionType), Refusal> {
        let (kind, session) = match version {
            Version::V2_0 => (request.require("assoc_type")?, request.require("session_type")?),
            Version::V1_1 => (
                request.filled("assoc_type").unwrap_or(AssocType::HmacSha1.as_str()),
                request.filled("session_type").unwrap_or(SessionType::NoEncryption.as_str()),
            ),
        };
        let kind = AssocType::from_name(kind)
            .filter(|&kind| version == Version::V2_0 || kind == AssocType::HmacSha1)
            .ok_or(Refusal::Unsupported("this association type is not supported"))?;
        match SessionType::from_name(session) {
            Some(SessionType::NoEncryption) if self.endpoint.scheme() != "https" => {
                Err(Refusal::Unsupported("a key is sent unencrypted only over https"))
            }
            Some(session)
                if session == SessionType::NoEncryption || session == kind.dh_session() =>
            {
                Ok((kind, session))
            }
            _ => Err(Refusal::Unsupported(
                "this session type is not supported with this association type",
            )),
        }
    }
}
