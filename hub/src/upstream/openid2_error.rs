//! Tells the person, and the log, why an OpenID 2.0 provider logged nobody in.
//!
//! An identifier names a person, so the log gets only its host.

use openid2::{
    Url,
    consumer::{BeginError, ProviderTrouble, Rejection},
    discovery::DiscoveryError,
};

use super::flow::protocol_failure;
use crate::{
    base::{Error, excerpt, sentence, without_addresses},
    protocol::openid2::explain_discovery,
};

pub(super) fn not_begun(error: BeginError) -> Error {
    match &error {
        BeginError::Store(error) => Error::internal(error),
        BeginError::Discovery(cause) => undiscovered(explain_discovery(cause), cause),
        BeginError::Provider(cause) => unanswered(cause),
        other => protocol_failure(sentence(other)),
    }
}

pub(super) fn rejected(rejection: Rejection) -> Error {
    match &rejection {
        Rejection::Store(error) => return Error::internal(error),
        Rejection::Undiscoverable(cause) => return undiscovered(rejection.to_string(), cause),
        Rejection::Provider(cause) => return unanswered(cause),
        Rejection::Cancelled => {}
        Rejection::NotAuthoritative { endpoint, .. } => {
            log(&format!("the identifier does not let the provider {endpoint} speak for it"));
        }
        other => log(&other.to_string()),
    }
    protocol_failure(sentence(rejection))
}

fn undiscovered(message: String, cause: &DiscoveryError) -> Error {
    let host = |url: &str| {
        url.parse::<Url>()
            .ok()
            .and_then(|url| url.host_str().map(str::to_owned))
            .unwrap_or_default()
    };
    match cause {
        DiscoveryError::Status { url, status, .. } => {
            log(&format!("discovery at {} got HTTP status {status}", host(url)));
            return protocol_failure(sentence(message) + advice(*status));
        }
        DiscoveryError::Fetch { url, cause, .. } => {
            log(&format!("discovery at {} failed: {cause}", host(url)));
        }
        _ => {}
    }
    protocol_failure(sentence(message))
}

fn unanswered(cause: &ProviderTrouble) -> Error {
    log(&cause.to_string());
    match cause {
        ProviderTrouble::Status { status, .. } => {
            protocol_failure(sentence(cause) + advice(*status))
        }
        _ => protocol_failure(sentence(cause)),
    }
}

/// Returns advice for an HTTP status. Steam limits its rate with 403 as well as with 429.
fn advice(status: u16) -> &'static str {
    match status {
        403 | 429 => " It may be limiting how often the hub asks, so try again in some minutes.",
        502..=504 => " It seems to be down, so try again in some minutes.",
        _ => "",
    }
}

fn log(reason: &str) {
    tracing::warn!(reason = without_addresses(&excerpt(reason)), "an outside provider failed");
}
