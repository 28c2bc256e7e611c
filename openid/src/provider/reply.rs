use super::Provider;
use crate::{Message, Version};

/// The answer to a direct request (§5.1.2), to be sent as `text/plain`.
#[derive(Clone, Debug)]
pub struct DirectReply {
    status: u16,
    message: Message,
}

impl DirectReply {
    /// The HTTP status: 200, or 400 for an error.
    pub fn status(&self) -> u16 {
        self.status
    }

    /// The body, in key-value form.
    pub fn body(&self) -> String {
        self.message.to_key_value()
    }

    pub(super) fn success(version: Version, fields: &[(&'static str, &str)]) -> Self {
        Self { status: 200, message: Message::of(version, fields) }
    }
}

impl Provider {
    /// The error reply to a direct request that cannot be read, or has no known `mode`.
    pub fn direct_error(&self, error: &str) -> DirectReply {
        self.direct_error_in(Version::V2_0, error, &[])
    }

    pub(super) fn direct_error_in(
        &self,
        version: Version,
        error: &str,
        more: &[(&'static str, &str)],
    ) -> DirectReply {
        DirectReply { status: 400, message: self.error_message(version, error, more) }
    }

    pub(super) fn error_message(
        &self,
        version: Version,
        error: &str,
        more: &[(&'static str, &str)],
    ) -> Message {
        let mut fields = [more, &[("error", error)]].concat();
        fields.extend(self.contact.as_deref().map(|contact| ("contact", contact)));
        Message::of(version, &fields)
    }
}
