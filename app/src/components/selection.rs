//! Reads back the form that a `Chooser` makes, and carries its state through a visit to the editor.

use std::collections::BTreeMap;

use axum::response::Redirect;
use hub::{
    attribute::{CATALOGUE, Key},
    persona::MAX_PERSONAS,
    trust::Selection,
};

use crate::web::{Form, Member, Next, Pairs, Query, with_query};

/// The `release` value that allows updates.
pub(super) const OFFLINE: &str = "offline_access";

/// The field that lists what the page showed as needed.
pub(super) const NEEDED: &str = "needed";

/// What the person had chosen before they left to edit a persona, or sent a form that must be mended.
#[derive(Clone, Debug, Default)]
pub struct Kept {
    pub(super) persona: Option<String>,
    pub(super) private: bool,
    pub(super) ticks: Vec<bool>,
    /// Whether offline access was left unticked.
    pub(super) not_offline: bool,
    /// Never read from a query, where a site could make it up.
    pub(super) typed: BTreeMap<Key, String>,
}

impl Kept {
    pub fn read(query: &Pairs) -> Self {
        let ticks = query.text("ticks").chars().map(|mark| mark == '1').collect();
        Self {
            persona: query.all("persona").last().map(str::to_owned),
            private: query.get("private").is_some(),
            ticks,
            not_offline: query.get("not_offline").is_some(),
            typed: BTreeMap::new(),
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

pub fn selection(form: &Pairs) -> Selection {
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
    Selection {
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

pub async fn take_detour(_: Member, Query(query): Query, Form(form): Form) -> Redirect {
    let kept = Kept::of_form(&form);
    let ticks = marks(kept.ticks.into_iter());
    let state = [
        ("ticks", Some(ticks.as_str())),
        ("persona", form.get("persona")),
        ("private", form.get("private")),
        ("not_offline", kept.not_offline.then_some("1")),
    ];
    let back = state.into_iter().fold(query.next().path().to_owned(), |url, (name, value)| {
        value.map(|value| with_query(&url, name, value)).unwrap_or(url)
    });
    Redirect::to(&Next::new(Some(&back)).after(Next::new(query.get("to")).path()))
}

pub(super) fn marks(flags: impl Iterator<Item = bool>) -> String {
    flags.map(|flag| if flag { '1' } else { '0' }).collect()
}
