//! Why an identifier leads to no provider, in the current language. The rarer causes stay in the library's
//! English.

use locales::t;
use openid2::{
    IdentifierError,
    discovery::{DiscoveryError, HeadEnd},
    fetch::FetchError,
};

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
        DiscoveryError::LinkInBody { url, ended_by, .. } => {
            t!("outside-link-in-body", url, end = head_end(ended_by))
        }
        DiscoveryError::LocalIdInBody { url, rel, ended_by, .. } => {
            t!("outside-local-id-in-body", url, rel = *rel, end = head_end(ended_by))
        }
        DiscoveryError::NoProvider { url, cause: None, .. } => t!("outside-no-provider", url),
        other => t!("reason-technical", text = sentence(super::explain_discovery(other))),
    }
}

/// Names what ended a page's head.
fn head_end(end: &HeadEnd) -> String {
    match end {
        HeadEnd::Invisible { character, .. } => {
            t!("outside-invisible", code = format!("U+{:04X}", u32::from(*character)))
        }
        HeadEnd::Text { text, .. } => {
            t!("outside-stray-text", text = text.escape_debug().to_string())
        }
        HeadEnd::StartTag { name, .. } => format!("<{}>", name.escape_debug()),
        HeadEnd::EndTag { name, .. } => format!("</{name}>"),
        other => other.to_string(),
    }
}
