//! Translates a release or a refusal into OpenID's answer.

use openid2::{
    Indirect, Version,
    extension::{Responses, ax, pape, sreg, teams},
    provider::{self, CheckId, Identity},
};

use super::OpenId2;
use crate::{
    attribute::{Key, for_sreg},
    base::{PublicUrl, Strength},
    registry::RegistrySnapshot,
    sign_in::Release,
};

impl OpenId2 {
    /// Signs the positive assertion that carries a release.
    pub fn approve(
        &self,
        registry: &RegistrySnapshot,
        checkid: &CheckId,
        release: &Release,
    ) -> Indirect {
        let identity = identity(checkid, release, &self.settings.url);
        registry.signer.approve(checkid, &identity, &responses(checkid, release))
    }

    /// Returns the negative assertion, which gives no reason.
    pub fn deny(&self, checkid: &CheckId) -> Indirect {
        self.registry.provider.deny(checkid)
    }

    /// Signs the unsolicited assertion that tells a site of a change (AX §5.1).
    pub(super) fn sign_update(
        &self,
        registry: &RegistrySnapshot,
        checkid: &CheckId,
        release: &Release,
    ) -> Indirect {
        let identity = identity(checkid, release, &self.settings.url);
        registry.signer.approve(checkid, &identity, &update(checkid, release))
    }
}

pub(crate) fn identity(checkid: &CheckId, release: &Release, hub: &PublicUrl) -> Identity {
    match checkid.subject() {
        // The site compares these to what it discovered, letter for letter.
        provider::Subject::Named { claimed_id, identity }
            if claimed_id != identity || checkid.version() == Version::V1_1 =>
        {
            Identity::delegated(claimed_id, identity)
        }
        _ => Identity::new(release.identifier.url(hub)),
    }
}

pub(crate) fn responses(checkid: &CheckId, release: &Release) -> Responses {
    let (asked, mut responses) = (checkid.extensions(), Responses::default());
    responses.sreg = asked.sreg.as_ref().map(|request| {
        let value = |field| {
            Some((field, for_sreg(field, release.values.get(&Key::from_sreg(field))?.first()?)?))
        };
        let values = request.fields().filter_map(|(field, _)| value(field));
        values
            .fold(sreg::Response::default(), |response, (field, value)| response.with(field, value))
    });
    responses.ax = asked.ax.as_ref().map(|request| match request {
        ax::Request::Fetch(fetch) => {
            fetched(fetch, fetch.answer(|wanted| values(release, wanted)), release)
        }
        _ if release.stored => ax::Response::Stored,
        _ => ax::Response::NotStored("The person chose to keep none of these values.".to_owned()),
    });
    // Each team is named as the site spelt it. Withheld and none look the same.
    responses.teams = asked.teams.as_ref().map(|asked| {
        let groups = release.values.get(&Key::GROUPS).map_or(&[][..], Vec::as_slice);
        teams::Response::new(
            asked
                .teams
                .iter()
                .filter(|team| groups.iter().any(|group| group.eq_ignore_ascii_case(team.trim()))),
        )
    });
    // PAPE §5.2 wants an answer even unasked; a 1.1 URL has no room to spare for it.
    if asked.pape.is_some() || checkid.version() != Version::V1_1 {
        let (answer, Strength { phishing_resistant, multi_factor }) =
            (responses.pape.insert(pape::Response::default()), release.strength);
        answer.auth_time = release.auth_time.and_then(|time| time.try_into().ok());
        let policies =
            [(phishing_resistant, pape::PHISHING_RESISTANT), (multi_factor, pape::MULTI_FACTOR)];
        answer.policies =
            policies.into_iter().filter(|(met, _)| *met).map(|(_, uri)| uri.to_owned()).collect();
    }
    responses
}

/// Builds the extension responses of an update. It has AX alone, and names what has no value, so that the
/// site can drop it.
fn update(checkid: &CheckId, release: &Release) -> Responses {
    let mut responses = Responses::default();
    if let Some(ax::Request::Fetch(fetch)) = &checkid.extensions().ax {
        responses.ax =
            Some(fetched(fetch, fetch.answer_all(|wanted| values(release, wanted)), release));
    }
    responses
}

fn fetched(fetch: &ax::Fetch, attributes: ax::Attributes, release: &Release) -> ax::Response {
    ax::Response::Fetched(match fetch.update_url.as_ref().filter(|_| release.offline) {
        Some(url) => attributes.with_update_url(url),
        None => attributes,
    })
}

fn values(release: &Release, wanted: &ax::Wanted) -> Vec<String> {
    Key::from_type_uri(&wanted.type_uri)
        .and_then(|key| release.values.get(&key))
        .cloned()
        .unwrap_or_default()
}
