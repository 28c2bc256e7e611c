//! What a protocol has found out about the site that asks.

use crate::consent::Denial;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SiteCheck {
    /// The site publishes this return URL.
    Verified,
    /// It publishes none, redirects, or cannot be reached.
    Unverified,
    /// It is an app, and an admin registered this return URL.
    Registered,
}

/// Why the hub will not answer, in a sentence for the person.
#[derive(Clone, Debug, thiserror::Error)]
pub enum SiteRejection {
    #[error(transparent)]
    Denied(#[from] Denial),
    #[error(
        "The site {realm} publishes the addresses to which sign-ins may return, and {return_to} is \
         not among them. Somebody may be posing as the site."
    )]
    ReturnUrl { realm: String, return_to: String },
    #[error(
        "The site asked for you as {claimed_id}, which should name the provider {endpoint} and the \
         identifier {identity}. But {found}."
    )]
    Delegation { claimed_id: String, identity: String, endpoint: String, found: String },
}
