//! What a protocol has found out about the site that asks.

use super::SignIn;
use crate::{
    base::{Error, Result, Site, Worded},
    consent::Denial,
};

/// A proof that a protocol has checked the site behind a request. Nothing is released without one, and only
/// the protocols can make one.
#[derive(Clone, Debug)]
pub struct CheckedSite {
    site: Site,
    check: SiteCheck,
    /// The name that the site gives itself, which nobody has checked.
    pub own_name: Option<String>,
}

impl CheckedSite {
    pub(crate) fn new(site: Site, check: SiteCheck) -> Self {
        Self { site, check, own_name: None }
    }

    pub fn check(&self) -> SiteCheck {
        self.check
    }

    /// Fails if this is the proof for another site than the one that asks.
    pub(crate) fn ensure_is_for(&self, request: &SignIn) -> Result<()> {
        if self.site == request.site {
            Ok(())
        } else {
            Err(Error::internal("the site that was checked is not the one that asks"))
        }
    }
}

/// How far the address that the answer goes to is known to be the site's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SiteCheck {
    /// The site publishes this return URL.
    Verified,
    /// The site publishes no return URLs, redirects, or cannot be reached.
    Unverified,
    /// An admin registered this return URL for an app, or it is an IndieAuth client's own.
    Registered,
}

/// Why the hub will not answer.
#[derive(Clone, Debug)]
pub enum SiteRejection {
    Denied(Denial),
    /// The site publishes its return URLs, and this is not among them.
    ReturnUrl {
        realm: String,
        return_to: String,
    },
    /// The claimed identifier does not delegate to this identity. `found` says what discovery found.
    Delegation {
        claimed_id: String,
        identity: String,
        endpoint: String,
        found: Worded,
    },
}

impl From<Denial> for SiteRejection {
    fn from(denial: Denial) -> Self {
        Self::Denied(denial)
    }
}
