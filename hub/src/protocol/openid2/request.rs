//! Translates a `checkid` request into the hub's protocol-neutral one.

use jiff::Timestamp;
use openid2::{
    extension::{ax, pape, sreg},
    provider::{self, CheckId},
};

use super::OpenId2;
use crate::{
    attribute::Key,
    base::{Identifier, PublicUrl, Strength},
    registry::group,
    sign_in::{SignIn, Subject, Updates},
};

impl OpenId2 {
    /// Returns what the request asks, in the form that the path of a sign-in takes.
    pub fn sign_in(&self, checkid: &CheckId, received_at: Timestamp) -> SignIn {
        translate(checkid, &self.settings.url, received_at)
    }
}

pub(crate) fn translate(checkid: &CheckId, hub: &PublicUrl, received_at: Timestamp) -> SignIn {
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
