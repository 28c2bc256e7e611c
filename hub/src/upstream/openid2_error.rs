//! Tells the person, and the log, why an OpenID 2.0 provider logged nobody in.
//!
//! An identifier names a person, so the log gets only its host.

use locales::t;
use openid2::{
    Url,
    consumer::{BeginError, ProviderTrouble, Rejection},
    discovery::DiscoveryError,
};

use super::flow::provider_failure;
use crate::{
    base::{Error, excerpt, fetch_cause, sentence, sentences, without_addresses},
    protocol::openid2::{discovery_failure, identifier_failure},
};

pub(super) fn not_begun(error: BeginError) -> Error {
    match &error {
        BeginError::Store(error) => Error::internal(error),
        BeginError::Discovery(cause) => undiscovered(cause, || discovery_failure(cause)),
        BeginError::Identifier(cause) => provider_failure(|| identifier_failure(cause)),
        BeginError::Provider(cause) => unanswered(cause),
        other => provider_failure(|| technical(other)),
    }
}

pub(super) fn rejected(rejection: Rejection) -> Error {
    match &rejection {
        Rejection::Store(error) => return Error::internal(error),
        Rejection::Undiscoverable(cause) => return undiscovered(cause, || technical(&rejection)),
        Rejection::Provider(cause) => return unanswered(cause),
        Rejection::Cancelled => {}
        Rejection::NotAuthoritative { endpoint, .. } => {
            log(&format!("the identifier does not let the provider {endpoint} speak for it"));
        }
        other => log(&other.to_string()),
    }
    provider_failure(|| match &rejection {
        Rejection::Cancelled => t!("outside-cancelled"),
        Rejection::ErrorReply(error) => t!("outside-error-reply", error),
        Rejection::OtherLogin => t!("outside-other-login"),
        Rejection::LoginExpired => t!("outside-expired"),
        Rejection::NotConfirmed => t!("outside-not-confirmed"),
        Rejection::LoginSpent => t!("outside-spent"),
        other => technical(other),
    })
}

/// Returns the library's English, for a failure that only a faulty or a hostile provider causes.
fn technical(error: &impl ToString) -> String {
    t!("reason-technical", text = sentence(error.to_string()))
}

fn undiscovered(cause: &DiscoveryError, message: impl Fn() -> String) -> Error {
    let host = |url: &str| {
        url.parse::<Url>()
            .ok()
            .and_then(|url| url.host_str().map(str::to_owned))
            .unwrap_or_default()
    };
    match cause {
        DiscoveryError::Status { url, status, .. } => {
            log(&format!("discovery at {} got HTTP status {status}", host(url)));
            return provider_failure(|| with_advice(message(), *status));
        }
        DiscoveryError::Fetch { url, cause, .. } => {
            log(&format!("discovery at {} failed: {cause}", host(url)));
        }
        _ => {}
    }
    provider_failure(message)
}

fn unanswered(cause: &ProviderTrouble) -> Error {
    log(&cause.to_string());
    provider_failure(|| match cause {
        ProviderTrouble::Unreachable { endpoint, cause, .. } => {
            t!("outside-unreachable", endpoint, cause = fetch_cause(cause))
        }
        ProviderTrouble::Status { endpoint, status, .. } => {
            with_advice(t!("outside-provider-status", endpoint, status), *status)
        }
        ProviderTrouble::Garbled { endpoint, .. } => t!("outside-garbled", endpoint),
        other => technical(other),
    })
}

/// Adds any advice for an HTTP status. Steam limits its rate with 403 as well as with 429.
fn with_advice(message: String, status: u16) -> String {
    match status {
        403 | 429 => sentences([message, t!("outside-limiting")]),
        502..=504 => sentences([message, t!("outside-down")]),
        _ => message,
    }
}

fn log(reason: &str) {
    tracing::warn!(reason = without_addresses(&excerpt(reason)), "an outside provider failed");
}
