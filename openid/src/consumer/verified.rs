use url::Url;

use super::Rejection;
use crate::{Message, Version, extension::Responses};

const STEAM_ENDPOINT: &str = "https://steamcommunity.com/openid/login";
const STEAM_PREFIX: &str = "https://steamcommunity.com/openid/id/";

/// An assertion that passed all four checks. Only a verification makes one:
///
/// ```compile_fail
/// fn forge(real: openid2::consumer::Verified) -> openid2::consumer::Verified {
///     openid2::consumer::Verified { claimed_id: "https://admin.example/".to_owned(), ..real }
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Verified {
    pub(super) claimed_id: String,
    pub(super) endpoint: Url,
    pub(super) version: Version,
    pub(super) signed: Message,
    pub(super) extensions: Responses,
}

/// A sound assertion that no login of this browser asked for.
///
/// Anyone can send a browser here with an assertion of their own. So never link an identifier by
/// it, and ask the person before logging in by it.
#[derive(Clone, Debug)]
#[must_use]
pub struct Unsolicited(pub(super) Verified);

impl Verified {
    /// The Claimed Identifier, with its fragment. Key accounts on all of it, and on nothing else (§11.5).
    pub fn claimed_id(&self) -> &str {
        &self.claimed_id
    }

    /// The identifier without its fragment, to show to people.
    pub fn display_id(&self) -> &str {
        self.claimed_id.split('#').next().unwrap_or_default()
    }

    /// The provider that vouches, which may not be the one that was asked.
    pub fn endpoint(&self) -> &Url {
        &self.endpoint
    }

    /// The version of the protocol.
    pub fn version(&self) -> Version {
        self.version
    }

    /// The extensions, from signed fields only. The values are the provider's word, and no more.
    pub fn extensions(&self) -> &Responses {
        &self.extensions
    }

    /// The signed fields, for an extension that the library does not know.
    pub fn signed_fields(&self) -> &Message {
        &self.signed
    }

    /// For a site that takes one provider: what follows `prefix` in the identifier.
    ///
    /// The assertion must be in 2.0, come from exactly `endpoint`, and not be delegated.
    pub fn account_at(&self, endpoint: &str, prefix: &str) -> Result<&str, Rejection> {
        let pinned = self.version == Version::V2_0
            && self.endpoint.as_str() == endpoint
            && self.signed.get("identity") == Some(self.display_id());
        self.claimed_id
            .strip_prefix(prefix)
            .filter(|rest| pinned && !rest.is_empty())
            .ok_or(Rejection::WrongProvider)
    }

    /// The 64-bit Steam ID, if Steam itself asserted one.
    pub fn steam_id(&self) -> Result<u64, Rejection> {
        Some(self.account_at(STEAM_ENDPOINT, STEAM_PREFIX)?)
            .filter(|digits| digits.len() == 17 && digits.bytes().all(|b| b.is_ascii_digit()))
            .and_then(|digits| digits.parse().ok())
            .ok_or(Rejection::WrongProvider)
    }
}

impl Unsolicited {
    /// The assertion, which is sound, but which the person at the browser may never have meant.
    pub fn unconfirmed(&self) -> &Verified {
        &self.0
    }
}
