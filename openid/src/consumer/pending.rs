use std::{fmt, str::FromStr};

use url::Url;

use crate::{Message, Version};

/// A login that was begun and awaits its answer, for up to an hour.
///
/// Keep it in the session of the browser that began it: that is what ties the answer to that
/// browser. It prints as a text that parses back. It holds what discovery found, so store it
/// where the browser cannot change it: on the server, or in a signed cookie.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PendingLogin {
    pub(super) token: String,
    pub(super) begun: u64,
    pub(super) version: Version,
    pub(super) endpoint: Url,
    pub(super) claimed_id: String,
    pub(super) identity: String,
}

/// A text that no [`PendingLogin`] printed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("this is not a pending login")]
#[non_exhaustive]
pub struct BadPendingLogin;

impl PendingLogin {
    /// The random token in this login's return URL. By [`Callback::token`](super::Callback::token),
    /// a site can tell apart several logins of one browser.
    pub fn token(&self) -> &str {
        &self.token
    }

    /// The endpoint that was asked.
    pub fn endpoint(&self) -> &Url {
        &self.endpoint
    }
}

impl fmt::Display for PendingLogin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fields = [
            ("token", self.token.as_str()),
            ("begun", &self.begun.to_string()),
            ("endpoint", self.endpoint.as_str()),
            ("claimed_id", &self.claimed_id),
            ("identity", &self.identity),
        ];
        f.write_str(&Message::of(self.version, &fields).to_form())
    }
}

impl FromStr for PendingLogin {
    type Err = BadPendingLogin;

    fn from_str(text: &str) -> Result<Self, BadPendingLogin> {
        let read = |message: Message| {
            Some(Self {
                token: message.filled("token")?.to_owned(),
                begun: message.get("begun")?.parse().ok()?,
                version: message.version().ok()?,
                endpoint: message.get("endpoint")?.parse().ok()?,
                claimed_id: message.filled("claimed_id")?.to_owned(),
                identity: message.filled("identity")?.to_owned(),
            })
        };
        Message::from_form(text).ok().and_then(read).ok_or(BadPendingLogin)
    }
}
