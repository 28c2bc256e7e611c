//! The words for an [`Error`], and for the refusals of a sign-in.

use std::fmt;

use crate::{
    base::{BadHandle, Error, Reason},
    consent::Denial,
    sign_in::SiteRejection,
};

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Invalid { reason, .. } | Self::NotFound(reason) | Self::Forbidden(reason) => {
                reason.fmt(f)
            }
            Self::WrongLogin => f.write_str("That name and password do not match."),
            Self::Throttled(wait) => {
                f.write_str("There have been too many attempts. Try again in ")?;
                match wait.as_secs().div_ceil(60) {
                    0 | 1 => f.write_str("a minute."),
                    minutes => write!(f, "{minutes} minutes."),
                }
            }
            Self::NotRecent => {
                f.write_str("This needs a login of the last ten minutes. Log in again.")
            }
            Self::Busy => f.write_str("The hub is busy. Try again in a moment."),
            Self::Database(error) => write!(f, "the database failed: {error}"),
            Self::Internal(cause) => f.write_str(cause),
        }
    }
}

impl fmt::Display for BadHandle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Reason::BadHandle.fmt(f)
    }
}

impl fmt::Display for Denial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.reason().fmt(f)
    }
}

impl fmt::Display for SiteRejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Denied(denial) => denial.fmt(f),
            Self::ReturnUrl { realm, return_to } => write!(
                f,
                "The site {realm} publishes the addresses to which sign-ins may return, and \
                 {return_to} is not among them. Somebody may be posing as the site."
            ),
            Self::Delegation { claimed_id, identity, endpoint, found } => write!(
                f,
                "The site asked for you as {claimed_id}, which should name the provider {endpoint} \
                 and the identifier {identity}. But {found}."
            ),
        }
    }
}
