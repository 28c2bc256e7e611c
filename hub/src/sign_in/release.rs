//! What a site is given, and the record of it.

use std::collections::BTreeMap;

use jiff::Timestamp;

use super::{
    SignIns, decide,
    request::{SignIn, Subject},
};
use crate::{
    attribute::Key,
    audit::{ReleaseEvent, ReleasedValue},
    base::{Identifier, Result, Session, Strength},
    consent::{Admitted, PersonaConsent},
};

impl SignIns {
    /// Returns the record of what the site is told by `release`, which answers `request` from this consent.
    pub(crate) fn release_event(
        &self,
        request: &SignIn,
        consent: &PersonaConsent,
        release: &Release,
    ) -> Result<ReleaseEvent> {
        let claimed_id = match (&request.subject, request.delegator_of(&release.identifier)) {
            (Subject::Nobody, _) => None,
            (_, Some(claimed_id)) => Some(claimed_id.to_owned()),
            _ if request.site.is_app() && consent.private == Some(false) => {
                consent.subject().map(str::to_owned)
            }
            _ => consent.identifier().map(|identifier| identifier.url(&self.settings.url).into()),
        };
        let sent = request.wants.iter().filter_map(|(key, want)| {
            if *key == Key::EMAIL && consent.site_address_in_use().is_some() {
                return Some((key.clone(), ReleasedValue::fixed(release.values.get(key)?.clone())));
            }
            let own = if *key == Key::EMAIL { consent.values(key) } else { consent.released(key) };
            let [values, source] = [release.values.get(key)?.clone(), own].map(|mut all| {
                all.truncate(want.count);
                all
            });
            let source = Some(source).filter(|source| *source != values);
            Some((key.clone(), ReleasedValue::new(values, source, want.count)))
        });
        let (site, handle) = (request.site.to_string(), consent.persona.handle.to_string());
        ReleaseEvent::new(site, handle, claimed_id, sent.collect())
    }

    pub(crate) fn release(
        &self,
        request: &SignIn,
        session: Option<&Session>,
        consent: &Admitted,
    ) -> Release {
        let identifier = consent.identifier().unwrap_or_else(|| consent.persona.identifier());
        let mut values: BTreeMap<Key, Vec<String>> =
            request.wants.keys().map(|key| (key.clone(), consent.released(key))).collect();
        if let (Some(groups), Some(asked)) = (values.get_mut(&Key::GROUPS), &request.teams) {
            groups.retain(|group| asked.contains(group));
        }
        values.retain(|_, values| !values.is_empty());
        if let Some(picture) = values.get_mut(&Key::PICTURE).filter(|_| identifier.is_private()) {
            *picture =
                vec![self.settings.url.join(&format!("/picture{}", identifier.path())).into()];
        }
        let auth_time = request
            .max_age
            .and(session)
            .and_then(|session| decide::stated_time(request, session, identifier.is_private()));
        Release {
            identifier,
            values,
            auth_time,
            strength: session.map(|session| session.method.strength()).unwrap_or_default(),
            stored: false,
            offline: request.wants_offline() && consent.offline == Some(true),
            persona_id: consent.persona.id.clone(),
            revision: consent.persona.revision,
            groups: consent.groups.clone(),
            ticked: request
                .wants
                .keys()
                .filter(|key| consent.attribute_consents.get(key) == Some(&true))
                .cloned()
                .collect(),
        }
    }
}

/// What a site is given.
#[derive(Clone, Debug)]
pub struct Release {
    /// The identifier to assert, if the site asked for one.
    pub identifier: Identifier,
    pub values: BTreeMap<Key, Vec<String>>,
    /// The time of the login. Only a site that asked gets it, since two sites could match their users by it.
    pub auth_time: Option<Timestamp>,
    pub strength: Strength,
    /// Whether any offered value was kept.
    pub stored: bool,
    /// Whether the site may hear of the person while they are away.
    pub offline: bool,
    pub(crate) persona_id: String,
    pub(crate) revision: i64,
    /// The account's groups, from which an app's roles follow. They are not released themselves.
    pub(crate) groups: Vec<String>,
    /// The wanted attributes that the member allows, whether or not they have a value.
    pub(crate) ticked: Vec<Key>,
}

impl Release {
    /// Returns the id by which an app knows the persona, as [`PersonaConsent::subject`] does.
    pub(crate) fn subject(&self) -> &str {
        match &self.identifier {
            Identifier::Private(id) => &id.0,
            Identifier::Public(_) => &self.persona_id,
        }
    }

    pub(crate) fn first(&self, key: &Key) -> Option<&str> {
        Some(self.values.get(key)?.first()?)
    }
}
