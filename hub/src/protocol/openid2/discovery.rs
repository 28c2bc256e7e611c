//! Discovery for people: why it failed, and whether a personal site delegates as it should.

use locales::{Localize, t};
use openid2::{
    Identifier, Version,
    discovery::{Discovery, DiscoveryError},
    fetch::FetchError,
};

use super::{OpenId2, discovery_failure, identifier_failure};
use crate::{
    base::{Browser, Error, Finding, RateLimit, Reason, Result, Worded},
    persona::Persona,
};

impl OpenId2 {
    pub async fn discover(&self, typed: &str) -> Result<Discovery> {
        discover(&self.discoverer, typed).await
    }

    pub async fn check_personal_site(
        &self,
        persona: &Persona,
        typed: &str,
        browser: &Browser,
    ) -> Result<Vec<Finding>> {
        self.limits.check(browser, RateLimit::Fetch)?;
        let (right, wrong) =
            (|text| Finding { right: true, text }, |text| Finding { right: false, text });
        let found = match self.discover(typed).await {
            Ok(found) => found,
            Err(error) => return Ok(vec![wrong(error.localize())]),
        };
        let Some(claimed_id) = &found.claimed_id else {
            return Ok(vec![wrong(t!("finding-is-provider"))]);
        };
        let (endpoint, identity) =
            (self.registry.provider.endpoint(), persona.identifier().url(&self.settings.url));
        let judge = |(version, provider_tag, identity_tag): (Version, &str, &str)| {
            let number = version.as_str();
            // A site takes the first service that works, so that is the one that must be right.
            match found.services.iter().find(|service| service.version == version) {
                None => {
                    wrong(t!("finding-no-provider", version = number, provider_tag, identity_tag))
                }
                Some(first)
                    if found
                        .services_for(endpoint, identity.as_str())
                        .any(|service| service == first) =>
                {
                    right(t!("finding-right", version = number))
                }
                Some(first) if first.endpoint != *endpoint => wrong(t!(
                    "finding-other-provider",
                    version = number,
                    given = first.endpoint.as_str(),
                    provider_tag,
                    endpoint = endpoint.as_str()
                )),
                Some(first) => {
                    let (version, identity) = (number, identity.as_str());
                    wrong(match &first.local_id {
                        Some(given) => {
                            t!("finding-other-identifier", version, given, identity_tag, identity)
                        }
                        None => t!("finding-no-identifier", version, identity_tag, identity),
                    })
                }
            }
        };
        let mut findings: Vec<Finding> = [
            (Version::V2_0, "openid2.provider", "openid2.local_id"),
            (Version::V1_1, "openid.server", "openid.delegate"),
        ]
        .map(judge)
        .into();
        if findings.iter().any(|finding| finding.right) {
            findings.push(right(t!("finding-known-as", claimed_id)));
        } else if found.services.iter().any(|service| !service.types.is_empty()) {
            findings.push(wrong(t!("finding-xrds")));
        }
        Ok(findings)
    }
}

/// Runs discovery on what a person typed, with an error that they can act on.
pub async fn discover(
    discoverer: &openid2::discovery::Discoverer,
    typed: &str,
) -> Result<Discovery> {
    let invalid = |words| Error::invalid("openid_identifier", Reason::Upstream(words));
    let identifier: Identifier =
        typed.parse().map_err(|error| invalid(Worded::new(|| identifier_failure(&error))))?;
    discoverer
        .discover(&identifier)
        .await
        .map_err(|error| invalid(Worded::new(|| discovery_failure(&error))))
}

/// Returns the library's message, with the setting that bears on it.
pub(crate) fn explain_discovery(error: &DiscoveryError) -> String {
    match error {
        DiscoveryError::NoXriProxy { .. } => format!("{error} (HUB_XRI_PROXY)"),
        DiscoveryError::Fetch { cause: FetchError::Forbidden(_), .. } => {
            format!("{error} (HUB_FETCH_ALLOW)")
        }
        _ => error.to_string(),
    }
}
