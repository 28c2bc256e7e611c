//! Between OpenID's messages and the hub's protocol-neutral request and release.

use hub::{
    Timestamp,
    attribute::{Key, for_sreg},
    base::{Identifier, PublicUrl, Strength},
    registry::group,
    sign_in::{Release, SignIn, Subject, Updates},
};
use openid2::{
    Version,
    extension::{Responses, ax, pape, sreg, teams},
    provider::{self, CheckId, Identity},
};

pub fn sign_in(checkid: &CheckId, hub: &PublicUrl, received_at: Timestamp) -> SignIn {
    let asked = checkid.extensions();
    let prefers =
        |policy: &str| asked.pape.iter().any(|pape| pape.policies.iter().any(|uri| uri == policy));
    let mut request = SignIn {
        max_age: asked.pape.as_ref().and_then(|pape| pape.max_auth_age),
        strength: Strength {
            phishing_resistant: prefers(pape::PHISHING_RESISTANT),
            multi_factor: prefers(pape::MULTI_FACTOR) || prefers(pape::MULTI_FACTOR_PHYSICAL),
        },
        interactive: !checkid.is_immediate(),
        return_to: Some(checkid.return_to().clone()),
        policy_url: asked.sreg.as_ref().and_then(|sreg| sreg.policy_url.clone()),
        ..SignIn::new(checkid.realm().into(), subject(checkid.subject(), hub), received_at)
    };
    for (field, required) in asked.sreg.iter().flat_map(sreg::Request::fields) {
        request.want(Key::from_sreg(field), required, 1);
    }
    request.teams = asked
        .teams
        .as_ref()
        .map(|asked| group::possible_names(&asked.teams))
        .filter(|teams| !teams.is_empty());
    if request.teams.is_some() {
        request.want(Key::GROUPS, false, usize::MAX);
    }
    match &asked.ax {
        Some(ax::Request::Fetch(fetch)) => {
            let mut keys = Vec::new();
            for (key, wanted) in fetch
                .wanted
                .iter()
                .filter_map(|wanted| Some((Key::from_type_uri(&wanted.type_uri)?, wanted)))
            {
                request.want(key.clone(), wanted.required, wanted.count.limit());
                keys.push(key);
            }
            request.updates = checkid
                .for_update()
                .map(|update| Updates { keys, message: update.message().to_key_value() });
        }
        Some(ax::Request::Store(offered)) => {
            for (key, values) in
                offered.iter().filter_map(|(uri, values)| Some((Key::from_type_uri(uri)?, values)))
            {
                request.offer(key, values);
            }
        }
        _ => {}
    }

    request
}

pub fn identity(checkid: &CheckId, release: &Release, hub: &PublicUrl) -> Identity {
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

pub fn responses(checkid: &CheckId, release: &Release) -> Responses {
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

/// An update has AX alone, and names what has no value, so that the site can drop it.
pub(super) fn update(checkid: &CheckId, release: &Release) -> Responses {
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

fn subject(subject: &provider::Subject, hub: &PublicUrl) -> Subject {
    match subject {
        provider::Subject::Select => Subject::Anyone,
        provider::Subject::Named { claimed_id, identity } => {
            match Identifier::from_url(identity, hub) {
                Some(identifier) => Subject::Own {
                    identifier,
                    delegator: (claimed_id != identity).then(|| claimed_id.clone()),
                },
                None => Subject::Foreign(identity.clone()),
            }
        }
        _ => Subject::Nobody,
    }
}
