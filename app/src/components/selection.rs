//! Reads back the form that a `Chooser` makes, and carries its state through a visit to the editor.

use std::collections::BTreeMap;

use hub::{
    attribute::{CATALOGUE, Key},
    base::{Handle, Session},
    consent::ConsentForm,
    persona::MAX_PERSONAS,
};

use crate::web::{Next, Pairs, with_query};

/// The `release` value that allows updates.
pub(super) const OFFLINE: &str = "offline_access";

/// The parameter that carries a [`Kept`].
const KEPT: &str = "kept";
/// The field that lists what the page showed as needed.
pub(super) const NEEDED: &str = "needed";

/// What the person had chosen before they left to edit a persona, or sent a form that must be mended.
#[derive(Clone, Debug, Default)]
pub struct ConsentDraft {
    pub(super) persona: Option<String>,
    pub(super) private: bool,
    pub(super) ticks: Vec<bool>,
    /// Whether offline access was left unticked.
    pub(super) not_offline: bool,
    /// Never read from a query, where a site could make it up.
    pub(super) typed: BTreeMap<Key, String>,
}

impl ConsentDraft {
    /// Reads the state that [`Kept::add_to`] put in a URL. One that this login did not tag is passed
    /// over, since a site can make up a link.
    pub fn read(query: &Pairs, session: &Session) -> Self {
        Self::from_tagged(query, session).unwrap_or_default()
    }

    fn from_tagged(query: &Pairs, session: &Session) -> Option<Self> {
        let (state, tag) = query.all(KEPT).last()?.rsplit_once('.')?;
        let (marks, persona) = session.has_tagged(state, tag).then_some(state)?.split_once('.')?;
        let mut flags = marks.chars().map(|mark| mark == '1');
        Some(Self {
            persona: Some(persona.to_owned()).filter(|handle| !handle.is_empty()),
            private: flags.next()?,
            not_offline: flags.next()?,
            ticks: flags.collect(),
            typed: BTreeMap::new(),
        })
    }

    /// Returns the URL of a page that is to begin in this state.
    pub(crate) fn add_to(&self, url: &str, session: &Session) -> String {
        let flags = [self.private, self.not_offline].into_iter().chain(self.ticks.iter().copied());
        let state = format!("{}.{}", marks(flags), self.persona.as_deref().unwrap_or_default());
        with_query(url, KEPT, &format!("{state}.{}", session.tag(&state)))
    }

    /// Makes the form at `url` begin with this persona, if the person left that form for the editor.
    pub(crate) fn with_persona(url: &str, handle: &Handle, session: &Session) -> String {
        let query = url.split_once('?').and_then(|(_, query)| Pairs::parse(query.as_bytes()).ok());
        match query.and_then(|query| Self::from_tagged(&query, session)) {
            Some(kept) => Self { persona: Some(handle.to_string()), ..kept }.add_to(url, session),
            None => url.to_owned(),
        }
    }

    pub fn of_form(form: &Pairs) -> Self {
        let is_ticked = |key: &str| form.all("release").any(|ticked| ticked == key);
        Self {
            persona: form.get("persona").map(str::to_owned),
            private: form.get("private").is_some(),
            ticks: form.text("shown").split(' ').map(is_ticked).collect(),
            not_offline: !is_ticked(OFFLINE),
            typed: typed(form),
        }
    }
}

pub fn selection(form: &Pairs) -> ConsentForm {
    let seen = form.get("shown").map(|shown| {
        let keys = |marks: &str| {
            shown
                .split(' ')
                .zip(marks.chars())
                .filter(|(_, mark)| *mark == '1')
                .flat_map(|(key, _)| key.parse())
                .collect()
        };
        let per_persona = form.all("filled").filter_map(|entry| entry.split_once(' '));
        per_persona
            .take(MAX_PERSONAS)
            .map(|(handle, marks)| (handle.to_owned(), keys(marks)))
            .collect()
    });
    let needed =
        form.get("shown").map(|_| form.text(NEEDED).split(' ').flat_map(str::parse).collect());
    ConsentForm {
        needed,
        typed: typed(form),
        persona: form.get("persona").map(str::to_owned),
        private: form.get("private").is_some(),
        ticked: form.all("release").flat_map(str::parse).collect(),
        offline: form.all("release").any(|value| value == OFFLINE),
        stored: form.all("store").flat_map(str::parse).collect(),
        seen,
    }
}

/// A value that the page asks for is in a field named by its key.
fn typed(form: &Pairs) -> BTreeMap<Key, String> {
    CATALOGUE
        .iter()
        .filter_map(|entry| Some((entry.key(), form.get(entry.name)?.to_owned())))
        .collect()
}

/// Where to post the form in order to visit `page`, and then come back `here` as it was.
pub(super) fn detour(page: &str, here: &Next) -> String {
    with_query(&here.after("/detour"), "to", page)
}

pub(super) fn marks(flags: impl Iterator<Item = bool>) -> String {
    flags.map(|flag| if flag { '1' } else { '0' }).collect()
}
