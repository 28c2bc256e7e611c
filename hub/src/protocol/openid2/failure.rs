//! Why an identifier leads to no provider, in the current language. The rarer causes stay in the library's
//! English.

use locales::t;
use openid2::{IdentifierError, discovery::DiscoveryError, fetch::FetchError};

use crate::base::{fetch_cause, sentence};

pub(crate) fn identifier_failure(error: &IdentifierError) -> String {
    match error {
        IdentifierError::Empty => t!("outside-empty"),
        IdentifierError::Email => t!("outside-is-email"),
        other => t!("reason-technical", text = sentence(other)),
    }
}

pub(crate) fn discovery_failure(error: &DiscoveryError) -> String {
    match error {
        DiscoveryError::Fetch { url, cause: cause @ FetchError::Forbidden(_), .. } => {
            t!("outside-not-allowed", url, cause = fetch_cause(cause))
        }
        DiscoveryError::Fetch { url, cause, .. } => {
            t!("outside-not-fetched", url, cause = fetch_cause(cause))
        }
        DiscoveryError::Status { url, status, .. } => t!("outside-page-status", url, status),
        DiscoveryError::LinkInBody { url, .. } => t!("outside-link-in-body", url),
        DiscoveryError::NoProvider { url, .. } => t!("outside-no-provider", url),
        other => t!("reason-technical", text = sentence(super::explain_discovery(other))),
    }
}
