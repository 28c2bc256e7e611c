//! Discovery for people: why it failed, and whether a personal site delegates as it should.

use openid2::{
    Identifier, Version,
    discovery::{Discovery, DiscoveryError},
    fetch::FetchError,
};

use super::OpenId2;
use crate::{
    base::{Browser, Error, RateLimit, Reason, Result, sentence},
    persona::Persona,
};

/// One finding about a personal site: whether it is right, and a sentence that says what is right or what to
/// fix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub right: bool,
    pub text: String,
}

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
            Err(error) => return Ok(vec![wrong(error.to_string())]),
        };
        let Some(claimed_id) = &found.claimed_id else {
            return Ok(vec![wrong(
                "That is a provider's address, not a person's page. Enter the page that has the \
                 tags."
                    .to_owned(),
            )]);
        };
        let (endpoint, identity) =
            (self.registry.provider.endpoint(), persona.identifier().url(&self.settings.url));
        let judge = |(version, provider_tag, identity_tag): (Version, &str, &str)| {
            let name = format!("OpenID {}", version.as_str());
            // A site takes the first service that works, so that is the one that must be right.
            match found.services.iter().find(|service| service.version == version) {
                None => wrong(format!(
                    "{name}: no provider is named. Add the {provider_tag} and {identity_tag} tags."
                )),
                Some(first)
                    if found
                        .services_for(endpoint, identity.as_str())
                        .any(|service| service == first) =>
                {
                    right(format!("{name}: the page names this hub and this persona."))
                }
                Some(first) if first.endpoint != *endpoint => wrong(format!(
                    "{name}: the provider is {}. Change {provider_tag} to {endpoint}.",
                    first.endpoint
                )),
                Some(first) => {
                    let given = first.local_id.as_deref().unwrap_or("missing");
                    wrong(format!(
                        "{name}: the identifier is {given}. Set {identity_tag} to {identity}."
                    ))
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
            findings.push(right(format!("Sites will know you as {claimed_id}")));
        } else if found.services.iter().any(|service| !service.types.is_empty()) {
            findings.push(wrong(
                "The page has an XRDS document, which sites read in place of its tags. Mend or \
                 remove that."
                    .to_owned(),
            ));
        }
        Ok(findings)
    }
}

/// Runs discovery on what a person typed, with an error that they can act on.
pub async fn discover(
    discoverer: &openid2::discovery::Discoverer,
    typed: &str,
) -> Result<Discovery> {
    let invalid = |text| Error::invalid("openid_identifier", Reason::Protocol { text });
    let identifier: Identifier = typed.parse().map_err(|error| invalid(sentence(error)))?;
    discoverer
        .discover(&identifier)
        .await
        .map_err(|error| invalid(sentence(explain_discovery(&error))))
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
