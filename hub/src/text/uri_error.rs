//! The words for each [`UriError`].

use std::fmt;

use crate::base::UriError;

impl fmt::Display for UriError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotAUrl => {
                f.write_str("is not a whole URL, such as https://app.example.org/callback")
            }
            Self::BrowserScheme => f.write_str(
                "has a scheme that a browser runs or opens itself. Use https, or the app's own \
                 scheme",
            ),
            Self::BadCharacters => {
                f.write_str("must be at most 1,000 ASCII characters, with no space or backslash")
            }
            Self::FragmentOrUser => f.write_str("cannot have a fragment or a user"),
            Self::Wildcard => f.write_str("cannot have a wildcard: it is matched exactly"),
            Self::NoSlashes => f.write_str("needs :// after its scheme"),
            Self::PublicAppNeedsHttps => f.write_str(
                "must use https, unless it is on loopback, because the app has no secret",
            ),
            Self::NeedsHttps => {
                f.write_str("must use https, unless it is on loopback or on a private network")
            }
            Self::MistypedHttps => f.write_str("seems to have a mistyped https:// at its start"),
            Self::NoScheme => f.write_str(
                "must begin with https://, or with an app's own scheme, such as \
                 org.example.app:/callback",
            ),
            Self::NotOnTheWeb => f.write_str("must begin with https:// or http://"),
            Self::User => f.write_str("cannot have a user"),
            Self::AddressTooLong => f.write_str("is longer than 500 characters"),
            Self::ShellCharacters => f.write_str("cannot have a quote, a backslash, $ or *"),
            Self::NotAnAddress => f.write_str("is not a URL, such as https://wiki.example.org"),
        }
    }
}
