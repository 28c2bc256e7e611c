//! What a site asks, in a form that is the same for every protocol.

use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
    time::Duration,
};

use jiff::Timestamp;
use openid2::Url;

use super::offer::Offer;
use crate::{
    attribute::Key,
    base::{Identifier, Session, Site, Strength},
    consent::{AccessPurpose, AccessRequest, Choice},
    registry::{Client, RegistrySnapshot, Rules},
};

/// A site's request to sign somebody in.
#[derive(Clone, Debug)]
pub struct SignIn {
    pub site: Site,
    /// The site's registration, if it is an app.
    pub app: Option<Arc<Client>>,
    /// Where the answer goes.
    pub return_to: Option<Url>,
    pub subject: Subject,
    pub wants: BTreeMap<Key, Want>,
    /// The groups that the site asks about, if it wants groups. `None` means all of them.
    pub teams: Option<BTreeSet<String>>,
    /// The values that the site offers for the persona to keep.
    pub offers: BTreeMap<Key, Offer>,
    pub updates: Option<Updates>,
    /// Whether an app wants a refresh token.
    pub refresh: bool,
    /// The realm under which an app used OpenID 2.0, if it asks whom it knew there.
    pub former_site: Option<Site>,
    /// A handle or an email that suggests a persona.
    pub hint: Option<String>,
    /// The identity that the person typed at the site, if they may still choose another.
    pub suggestion: Option<Suggestion>,
    /// The code that a device shows, which the person must compare.
    pub user_code: Option<String>,
    /// The language in which the site would like the pages.
    pub language: Option<locales::Language>,
    /// Whether the site wants the page shown, whatever is remembered.
    pub force_consent: bool,
    /// How old the login may be.
    pub max_age: Option<Duration>,
    /// The strength of login that the site would like, where the account can give it.
    pub strength: Strength,
    /// Whether a page may be shown.
    pub interactive: bool,
    pub policy_url: Option<Url>,
    pub received_at: Timestamp,
}

impl SignIn {
    /// Creates a request for the identifier alone.
    pub fn new(site: Site, subject: Subject, received_at: Timestamp) -> Self {
        let (wants, offers) = Default::default();
        Self {
            site,
            app: None,
            return_to: None,
            subject,
            wants,
            offers,
            teams: None,
            updates: None,
            refresh: false,
            former_site: None,
            hint: None,
            suggestion: None,
            user_code: None,
            language: None,
            force_consent: false,
            max_age: None,
            strength: Strength::default(),
            interactive: true,
            policy_url: None,
            received_at,
        }
    }

    /// Returns whether the site wants to hear of the person while they are away.
    pub fn wants_offline(&self) -> bool {
        self.refresh || self.updates.is_some()
    }

    /// Returns the admin's rules for the site, or `None` if it is not an app.
    pub fn rules(&self) -> Option<&Rules> {
        self.app.as_deref().map(Client::rules)
    }

    /// Returns this request in the form that the access rule takes.
    pub(crate) fn access_request<'a>(
        &'a self,
        registry: &'a RegistrySnapshot,
        choice: Option<Choice>,
        session: Option<&Session>,
        purpose: AccessPurpose,
    ) -> AccessRequest<'a> {
        AccessRequest {
            registry,
            site: &self.site,
            app: self.app.as_deref(),
            return_to: self.return_to.as_ref(),
            choice,
            strength: session.map(|session| session.method.strength()),
            purpose,
        }
    }

    /// Adds a wanted attribute. A site may ask for one under several names, and the member decides on it
    /// once.
    pub fn want(&mut self, key: Key, required: bool, count: usize) {
        let want = self.wants.entry(key).or_default();
        *want = Want { required: want.required || required, count: want.count.max(count) };
    }

    /// Adds an attribute that a scope asks for. A scope marks nothing as required, so what nearly every site
    /// needs starts ticked.
    pub(crate) fn want_by_scope(&mut self, key: Key) {
        let ticked =
            [Key::FULLNAME, Key::HANDLE, Key::EMAIL, Key::GROUPS, Key::FORMER_ID].contains(&key);
        let count = if key.is_vouched() { usize::MAX } else { 1 };
        self.want(key, ticked, count);
    }

    /// Returns the page elsewhere by which the site knows the person, if it is answered with this identifier.
    pub(crate) fn delegator_of(&self, answered: &Identifier) -> Option<&str> {
        match (&self.subject, &self.suggestion) {
            (Subject::Own { delegator, .. }, _) => delegator.as_deref(),
            (_, Some(Suggestion { identifier, delegator })) if identifier == answered => {
                delegator.as_deref()
            }
            _ => None,
        }
    }
}

/// Whose identity a site asks for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subject {
    /// The site wants attributes alone.
    Nobody,
    /// The person picks a persona.
    Anyone,
    Own {
        identifier: Identifier,
        /// A page elsewhere that names `identifier` as its own, and by which the site knows the person.
        delegator: Option<String>,
    },
    /// The persona that an app knows by this `sub`. It is never turned into a handle, which the app may not
    /// have been given.
    Known(String),
    /// An identifier that this hub does not issue.
    Foreign(String),
}

/// An identity that a site expects. No other is sent without the consent page, since the site could tie the
/// two together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suggestion {
    pub identifier: Identifier,
    /// A page elsewhere that names `identifier` as its own.
    pub delegator: Option<String>,
}

/// How a site asks for one attribute.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Want {
    /// Whether the site calls the attribute required. This is only a hint, which ticks its box at first.
    pub required: bool,
    /// The most values that the site takes.
    pub count: usize,
}

/// A site's wish to be told when values change.
#[derive(Clone, Debug)]
pub struct Updates {
    pub keys: Vec<Key>,
    /// The protocol's own request, from which each update is made.
    pub message: String,
}
