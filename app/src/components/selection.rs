//! The form that a chooser posts, and the draft that carries its state through a visit to the
//! persona editor.

use std::collections::BTreeMap;

use hub::{
    attribute::{CATALOGUE, Key},
    base::{Handle, Session},
    consent::ConsentForm,
    persona::MAX_PERSONAS,
};

use crate::web::{FromPairs, Next, Pairs, form, with_query};

/// The `release` value that allows updates.
pub(super) const OFFLINE: &str = "offline_access";

/// The target of a detour that stands for the editor of the persona that the form has checked.
pub(crate) const CHECKED_PERSONA: &str = "/personas/-";

/// The query parameter that carries a [`ConsentDraft`].
const KEPT: &str = "kept";
/// The field that lists what the page showed as needed.
pub(super) const NEEDED: &str = "needed";

/// The choices that a member had made before they left to edit a persona, or posted a form that was
/// refused.
#[derive(Clone, Debug, Default)]
pub struct ConsentDraft {
    pub(super) persona: Option<String>,
    pub(super) private: bool,
    pub(super) ticks: Vec<bool>,
    /// Whether offline access was left unticked.
    pub(super) not_offline: bool,
    /// The choice of the address that is made for the site, if the form offered one.
    pub(super) site_address: Option<bool>,
    /// The needed values that the member typed. They are never read from a query, where a site
    /// could forge them.
    pub(super) typed: BTreeMap<Key, String>,
}

form! {
    /// The query parameter that carries a [`ConsentDraft`]. The last one counts.
    pub struct DraftQuery {
        kept: Vec<String>,
    }
}

form! {
    /// The fields of a chooser.
    pub struct ChooserForm {
        persona: Option<String>,
        private: bool,
        /// Whether the page had the box `site_address`, so that its absence means that it is unticked.
        offers_site_address: bool,
        site_address: bool,
        /// The keys of the ticked attributes, and [`OFFLINE`] if that is ticked.
        release: Vec<String>,
        /// The keys of the offered values that the member wants stored.
        store: Vec<String>,
        /// The keys that the page showed, with spaces between them.
        shown: Option<String>,
        /// The keys that the page showed as needed, with spaces between them.
        needed: String,
        /// Each persona's handle, with a mark for each shown key that it had a value for.
        filled: Vec<String>,
        typed: TypedValues,
    }
}

/// The needed values that the member typed into the page. Each is in a field named by its key.
#[derive(Clone, Default)]
struct TypedValues(BTreeMap<Key, String>);

/// Returns the choices in a chooser's form.
pub fn selection(form: &Pairs) -> ConsentForm {
    ChooserForm::from_pairs(form).selection()
}

impl ChooserForm {
    pub fn selection(self) -> ConsentForm {
        let seen = self.shown.as_ref().map(|shown| {
            let keys = |marks: &str| {
                shown
                    .split(' ')
                    .zip(marks.chars())
                    .filter(|(_, mark)| *mark == '1')
                    .flat_map(|(key, _)| key.parse())
                    .collect()
            };
            let per_persona = self.filled.iter().filter_map(|entry| entry.split_once(' '));
            per_persona
                .take(MAX_PERSONAS)
                .map(|(handle, marks)| (handle.to_owned(), keys(marks)))
                .collect()
        });
        ConsentForm {
            needed: self
                .shown
                .is_some()
                .then(|| self.needed.split(' ').flat_map(str::parse).collect()),
            offline: self.is_ticked(OFFLINE),
            site_address: self.address_choice(),
            ticked: self.release.iter().flat_map(|key| key.parse()).collect(),
            stored: self.store.iter().flat_map(|key| key.parse()).collect(),
            typed: self.typed.0,
            persona: self.persona,
            private: self.private,
            seen,
        }
    }

    /// Returns the page that a detour leads to.
    pub(crate) fn target(&self, to: Next) -> Next {
        match self.persona.as_ref().filter(|_| to.path() == CHECKED_PERSONA) {
            Some(handle) => Next::new(Some(&format!("/personas/{handle}"))),
            None => to,
        }
    }

    pub fn draft(self) -> ConsentDraft {
        let shown = self.shown.as_deref().unwrap_or_default();
        ConsentDraft {
            ticks: shown.split(' ').map(|key| self.is_ticked(key)).collect(),
            not_offline: !self.is_ticked(OFFLINE),
            site_address: self.address_choice(),
            persona: self.persona,
            private: self.private,
            typed: self.typed.0,
        }
    }

    fn address_choice(&self) -> Option<bool> {
        (self.offers_site_address || self.site_address).then_some(self.site_address)
    }

    fn is_ticked(&self, key: &str) -> bool {
        self.release.iter().any(|ticked| ticked == key)
    }
}

impl FromPairs for TypedValues {
    fn from_pairs(form: &Pairs) -> Self {
        let values = CATALOGUE
            .iter()
            .filter_map(|entry| Some((entry.key(), form.get(entry.name)?.to_owned())));
        Self(values.collect())
    }
}

impl ConsentDraft {
    /// Reads the draft that `add_to` put in a URL. A draft that this session did not tag is
    /// ignored, because a site can forge a link.
    pub fn read(query: &Pairs, session: &Session) -> Self {
        Self::from_query(&DraftQuery::from_pairs(query), session)
    }

    pub(crate) fn from_query(query: &DraftQuery, session: &Session) -> Self {
        Self::from_tagged(query, session).unwrap_or_default()
    }

    /// Returns the state in which a chooser's form was posted.
    pub fn of_form(form: &Pairs) -> Self {
        ChooserForm::from_pairs(form).draft()
    }

    fn from_tagged(query: &DraftQuery, session: &Session) -> Option<Self> {
        let (state, tag) = query.kept.last()?.rsplit_once('.')?;
        let (marks, persona) = session.has_tagged(state, tag).then_some(state)?.split_once('.')?;
        let mut flags = marks.chars().map(|mark| mark == '1');
        Some(Self {
            persona: Some(persona.to_owned()).filter(|handle| !handle.is_empty()),
            private: flags.next()?,
            not_offline: flags.next()?,
            site_address: flags.next()?.then_some(flags.next()?),
            ticks: flags.collect(),
            typed: BTreeMap::new(),
        })
    }

    /// Returns `url` with this draft added, tagged for the session.
    pub(crate) fn add_to(&self, url: &str, session: &Session) -> String {
        let (is_offered, is_chosen) =
            (self.site_address.is_some(), self.site_address == Some(true));
        let flags = [self.private, self.not_offline, is_offered, is_chosen]
            .into_iter()
            .chain(self.ticks.iter().copied());
        let state = format!("{}.{}", marks(flags), self.persona.as_deref().unwrap_or_default());
        with_query(url, KEPT, &format!("{state}.{}", session.tag(&state)))
    }

    /// Returns `url` with this persona selected, if the URL carries a draft.
    pub(crate) fn with_persona(url: &str, handle: &Handle, session: &Session) -> String {
        let query = url.split_once('?').and_then(|(_, query)| Pairs::parse(query.as_bytes()).ok());
        match query.and_then(|query| Self::from_tagged(&DraftQuery::from_pairs(&query), session)) {
            Some(kept) => Self { persona: Some(handle.to_string()), ..kept }.add_to(url, session),
            None => url.to_owned(),
        }
    }
}

/// Returns the URL to post the form to in order to visit `page`, and then come back `here` with the
/// same choices.
pub(super) fn detour(page: &str, here: &Next) -> String {
    with_query(&here.after("/detour"), "to", page)
}

/// Encodes flags as a string of ones and zeros.
pub(super) fn marks(flags: impl Iterator<Item = bool>) -> String {
    flags.map(|flag| if flag { '1' } else { '0' }).collect()
}
