//! The words for an [`Error`], and for the refusals of a sign-in.

use locales::{Localize, t};

use crate::{
    base::{BadHandle, Error, FormError, Reason, sentences},
    consent::Denial,
    sign_in::SiteRejection,
};

impl Localize for Error {
    fn localize(&self) -> String {
        match self {
            Self::Invalid { reason, .. } | Self::NotFound(reason) | Self::Forbidden(reason) => {
                reason.localize()
            }
            Self::WrongLogin => t!("hub-error-wrong-login"),
            Self::Throttled(wait) => {
                t!("hub-error-throttled", minutes = wait.as_secs().div_ceil(60).max(1))
            }
            Self::NotRecent => t!("hub-error-not-recent"),
            Self::Busy => t!("hub-error-busy"),
            // These two are for the log, and no page shows them.
            Self::Database(error) => format!("the database failed: {error}"),
            Self::Internal(cause) => cause.clone(),
        }
    }
}

impl Localize for FormError {
    fn localize(&self) -> String {
        match self {
            Self::NotUtf8 => t!("form-error-not-utf8"),
            Self::Nul => t!("form-error-nul"),
            Self::TooManyFields { max } => t!("form-error-too-many-fields", max),
        }
    }
}

impl Localize for BadHandle {
    fn localize(&self) -> String {
        Reason::BadHandle.localize()
    }
}

impl Localize for Denial {
    fn localize(&self) -> String {
        self.reason().localize()
    }
}

impl Localize for SiteRejection {
    fn localize(&self) -> String {
        match self {
            Self::Denied(denial) => denial.localize(),
            Self::ReturnUrl { realm, return_to } => {
                t!("site-rejection-return-url", realm, return_to)
            }
            Self::Delegation { claimed_id, identity, endpoint, found } => sentences([
                t!("site-rejection-delegation", claimed_id, endpoint, identity),
                found.localize(),
            ]),
        }
    }
}
