//! The words for each [`UriError`].

use locales::{Localize, t};

use crate::base::UriError;

impl Localize for UriError {
    fn localize(&self) -> String {
        match self {
            Self::NotAUrl => t!("uri-error-not-a-url"),
            Self::BrowserScheme => t!("uri-error-browser-scheme"),
            Self::BadCharacters => t!("uri-error-bad-characters"),
            Self::FragmentOrUser => t!("uri-error-fragment-or-user"),
            Self::Wildcard => t!("uri-error-wildcard"),
            Self::NoSlashes => t!("uri-error-no-slashes"),
            Self::PublicAppNeedsHttps => t!("uri-error-public-app-needs-https"),
            Self::NeedsHttps => t!("uri-error-needs-https"),
            Self::MistypedHttps => t!("uri-error-mistyped-https"),
            Self::NoScheme => t!("uri-error-no-scheme"),
            Self::NotOnTheWeb => t!("uri-error-not-on-the-web"),
            Self::User => t!("uri-error-user"),
            Self::AddressTooLong => t!("uri-error-address-too-long"),
            Self::ShellCharacters => t!("uri-error-shell-characters"),
            Self::NotAnOrigin => t!("uri-error-not-an-origin"),
            Self::HubsOwnHost => t!("uri-error-hubs-own-host"),
            Self::NotAnAddress => t!("uri-error-not-an-address"),
        }
    }
}
