//! The identifiers that the hub vouches for: a persona's own, and its private ones.

use openid2::{Url, normalize_url};

use super::{handle::Handle, settings::PublicUrl, token::is_random_id};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Identifier {
    Public(Handle),
    /// An identifier that stands for one persona at one site.
    Private(PrivateId),
}

impl Identifier {
    /// Reads an identifier's path, also with capitals or a trailing slash.
    pub fn from_path(path: &str) -> Option<Self> {
        match path.to_ascii_lowercase().trim_end_matches('/').split_at_checked(3)? {
            ("/u/", handle) if handle.is_ascii() => handle.parse().ok().map(Self::Public),
            ("/p/", id) => is_random_id(id).then(|| Self::Private(PrivateId(id.to_owned()))),
            _ => None,
        }
    }

    /// Parses one of this hub's identifiers, and returns `None` for a URL of any other shape.
    pub fn from_url(text: &str, hub: &PublicUrl) -> Option<Self> {
        let url =
            normalize_url(text).ok().filter(|url| hub.contains(url) && url.query().is_none())?;
        Self::from_path(url.path())
    }

    pub fn path(&self) -> String {
        match self {
            Self::Public(handle) => format!("/u/{handle}"),
            Self::Private(PrivateId(id)) => format!("/p/{id}"),
        }
    }

    pub fn url(&self, hub: &PublicUrl) -> Url {
        hub.join(&self.path())
    }

    pub fn is_private(&self) -> bool {
        matches!(self, Self::Private(_))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrivateId(pub(crate) String);

impl PrivateId {
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Returns the user name that an app gets in place of a handle. It is longer than any handle, so that no
    /// member can take it.
    pub fn user_name(&self) -> String {
        format!("p-{}", self.0)
    }
}
