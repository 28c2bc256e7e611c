//! The consent of one persona at one site: which attributes it releases, and which identifier the site gets.

use std::collections::{BTreeMap, BTreeSet};

use jiff::Timestamp;

use super::{address::AddressStatus, pin::Pin, site_address::SiteAddress};
use crate::{
    attribute::Key,
    base::{Error, Identifier, PrivateId, Reason, Result},
    db::column::FormerId,
    persona::Persona,
    registry::{Need, Rules},
};

/// What one persona releases to one site, with the facts that the access rule needs.
#[derive(Clone, Debug)]
pub struct PersonaConsent {
    pub persona: Persona,
    /// Each attribute that was decided on, and whether it is released.
    pub attribute_consents: BTreeMap<Key, bool>,
    /// Whether the site gets the private identifier; `None` until it has been given any.
    pub private: Option<bool>,
    pub private_id: Option<PrivateId>,
    /// The custom attributes that the site has asked of the private identifier. They are kept apart from what
    /// it asked of the account, by which it could correlate this identifier with another.
    pub(crate) asked_in_private: BTreeSet<Key>,
    /// Whether the site may be told of changes while the person is away; `None` until it has asked.
    pub offline: Option<bool>,
    /// The groups of the account.
    pub groups: Vec<String>,
    /// The teams that the site may ask about; `None` for a site that gets all groups or none.
    pub teams: Option<BTreeSet<String>>,
    /// The OpenID 2.0 identifier by which an app knew the persona before it moved to Connect.
    pub former_id: Option<FormerId>,
    /// When the attribute consents, or a value that they release, last changed.
    pub changed_at: Option<Timestamp>,
    /// Whether the account is suspended.
    pub suspended: bool,
    /// The persona that the account is held to at this app, which may be another than this one.
    pub pin: Option<Pin>,
    /// The address that was made for this site, or that is on offer for it.
    pub site_address: Option<SiteAddress>,
    /// Whether the site gets that address in place of the persona's own; `None` until that is chosen.
    pub uses_site_address: Option<bool>,
    /// The status of each of the persona's addresses at this site, once they have been screened.
    pub addresses: BTreeMap<String, AddressStatus>,
}

/// What a person filled in, on the consent page or the Sites page.
#[derive(Clone, Debug, Default)]
pub struct ConsentForm {
    pub persona: Option<String>,
    pub private: bool,
    pub ticked: BTreeSet<Key>,
    pub offline: bool,
    /// Whether the site is to get the address that is made for it; `None` if the form did not offer that.
    pub site_address: Option<bool>,
    /// The values that the site offered, and that are to be kept.
    pub stored: BTreeSet<Key>,
    /// The attributes that the page showed with a value, by the persona's handle. Only those were decided on,
    /// whatever has changed since. `None` stands for all.
    pub seen: Option<BTreeMap<String, BTreeSet<Key>>>,
    /// What the page showed as needed, and so as sent with no box. `None` stands for all that is needed.
    pub needed: Option<BTreeSet<Need>>,
    /// What was typed for needed attributes that had no value.
    pub typed: BTreeMap<Key, String>,
}

impl PersonaConsent {
    /// Returns the identifier that the person chose for this site.
    pub fn identifier(&self) -> Option<Identifier> {
        if self.private? {
            self.private_id.clone().map(Identifier::Private)
        } else {
            Some(self.persona.identifier())
        }
    }

    /// Returns whether this is the persona's own identifier, or its private one at this site.
    pub(crate) fn answers_to(&self, identifier: &Identifier) -> bool {
        match identifier {
            Identifier::Public(handle) => self.persona.handle == *handle,
            Identifier::Private(id) => self.private_id.as_ref() == Some(id),
        }
    }

    /// Returns whether a form should begin with the private identifier. After the member forgets a site, that
    /// identifier is still how they reach their account there.
    pub fn prefers_private(&self) -> bool {
        self.private.unwrap_or(
            self.private_id.is_some()
                || self.former_id.as_ref().is_some_and(|former| former.private),
        )
    }

    /// Returns the current values that consent to this attribute would cover.
    pub fn values(&self, key: &Key) -> Vec<String> {
        if let Some(own) = self.site_address_in_use().filter(|_| *key == Key::EMAIL) {
            return vec![own.address.clone()];
        }
        match key {
            _ if *key == Key::GROUPS => self.groups.clone(),
            _ if *key == Key::HANDLE => vec![self.persona.handle.to_string()],
            _ if *key == Key::FORMER_ID => {
                self.former_id.iter().map(|former| former.url.clone()).collect()
            }
            // A persona may hold such a value from before it was refused.
            _ if key.speaks_for_the_hub() => Vec::new(),
            _ => self.persona.attributes.values(key),
        }
    }

    /// Returns the id by which an app knows the persona (Connect's `sub`). Both kinds are random, and neither
    /// is ever used again.
    pub fn subject(&self) -> Option<&str> {
        if self.private? { Some(&self.private_id.as_ref()?.0) } else { Some(&self.persona.id) }
    }

    /// Returns whether an attribute is withheld because it names the public identifier and the site gets the
    /// private one.
    fn hides(&self, key: &Key) -> bool {
        self.private == Some(true)
            && (*key == Key::HANDLE
                || *key == Key::FORMER_ID
                    && self.former_id.as_ref().is_some_and(|former| !former.private))
    }

    /// Returns the current values of an attribute, without the addresses that this site may not be sent.
    pub fn sendable(&self, key: &Key) -> Vec<String> {
        let mut values = self.values(key);
        if *key == Key::EMAIL {
            values.retain(|address| {
                self.addresses.get(address).is_some_and(|status| status.why_withheld().is_none())
            });
        }
        values
    }

    /// Returns whether an app that needs this attribute would get no value. Being in no group is a value.
    pub fn lacks(&self, key: &Key) -> bool {
        *key != Key::GROUPS && self.sendable(key).is_empty()
    }

    /// Returns the values of an attribute that the site is sent now, which are none unless the member allows
    /// it.
    pub fn released(&self, key: &Key) -> Vec<String> {
        let mut values = if self.attribute_consents.get(key) == Some(&true) && !self.hides(key) {
            self.sendable(key)
        } else {
            Vec::new()
        };
        if let Some(teams) = self.teams.as_ref().filter(|_| *key == Key::GROUPS) {
            values.retain(|group| teams.contains(group));
        }
        values
    }

    /// Returns whether the site asks about a team that the person was never shown. It does not matter whether
    /// they are in it, or the page itself would be the answer.
    pub fn has_new_teams(&self, asked: &BTreeSet<String>) -> bool {
        self.attribute_consents.get(&Key::GROUPS) == Some(&true)
            && self.teams.as_ref().is_some_and(|allowed| !asked.is_subset(allowed))
    }

    /// Returns whether the member has yet to decide on an attribute. Groups count even for a member who is in
    /// none, since the lack of a consent page would reveal that.
    pub fn is_undecided(&self, key: &Key) -> bool {
        !self.attribute_consents.contains_key(key)
            && !self.hides(key)
            && (*key == Key::GROUPS || !self.values(key).is_empty())
    }

    /// Returns whether both consents hold the same decisions.
    pub(super) fn decides_as(&self, other: &Self) -> bool {
        let sends_site_address = |consent: &Self| {
            consent.site_address_in_use().is_some()
                && consent.attribute_consents.get(&Key::EMAIL) == Some(&true)
        };
        (&self.attribute_consents, self.private, self.offline)
            == (&other.attribute_consents, other.private, other.offline)
            && sends_site_address(self) == sends_site_address(other)
    }

    /// Records the form's decisions on the attributes that the page showed with a value, and on groups. A
    /// withdrawal always counts.
    pub(crate) fn tick<'a>(
        &mut self,
        shown: impl IntoIterator<Item = &'a Key>,
        form: &ConsentForm,
    ) {
        for key in shown {
            let handle = self.persona.handle.as_str();
            let seen = form
                .seen
                .as_ref()
                .is_none_or(|seen| seen.get(handle).is_some_and(|keys| keys.contains(key)));
            let ticked = form.ticked.contains(key);
            let is_withdrawn = !ticked && self.attribute_consents.contains_key(key);
            if *key == Key::GROUPS || is_withdrawn || seen && !self.values(key).is_empty() {
                self.attribute_consents.insert(key.clone(), ticked);
            }
        }
    }

    /// Records consent to what the app needs, as far as the page showed it as needed.
    pub(crate) fn consent_to_needs(&mut self, rules: &Rules, form: &ConsentForm) {
        let was_shown =
            |need: &&Need| form.needed.as_ref().is_none_or(|shown| shown.contains(need));
        for need in rules.needs.iter().filter(was_shown) {
            match need {
                Need::Attribute(key) if *key != Key::GROUPS && self.values(key).is_empty() => {}
                Need::Attribute(key) => drop(self.attribute_consents.insert(key.clone(), true)),
                Need::OfflineAccess => self.offline = Some(true),
            }
        }
    }
}

impl ConsentForm {
    pub(crate) fn pick(&self, consents: Vec<PersonaConsent>) -> Result<PersonaConsent> {
        (consents
            .into_iter()
            .find(|consent| Some(consent.persona.handle.as_str()) == self.persona.as_deref()))
        .ok_or_else(|| Error::invalid("persona", Reason::NoPersonaChosen))
    }
}
