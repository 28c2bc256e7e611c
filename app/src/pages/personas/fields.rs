//! The inputs for a persona's details. A detail that has no value waits behind a disclosure, so it
//! can be added without scripts. A link to an input's id, as from the consent page, opens it.

use hub::attribute::{
    self, CATALOGUE, CatalogueEntry, Draft, DraftField, Key, MAX_VALUES, Problem, ValueKind,
};
use leptos::prelude::*;
use locales::{Localize, t};

use crate::{components::field::Note, islands::MoreValues};

/// The details that the editor always shows, after the picture.
const FIRST: [Key; 2] = [Key::FULLNAME, Key::EMAIL];

/// One attribute of the draft, with its problems.
#[derive(Default)]
pub(super) struct Shown {
    pub field: DraftField,
    problems: Vec<Problem>,
}

/// The attributes of a draft that no input shows yet.
pub(super) struct Unshown(Vec<Shown>);

impl Unshown {
    pub fn new(draft: Draft, problems: &[Problem]) -> Self {
        let shown = |(index, field)| Shown {
            field,
            problems: problems.iter().filter(|problem| problem.field == index).cloned().collect(),
        };
        Self(draft.fields.into_iter().enumerate().map(shown).collect())
    }

    pub fn take(&mut self, key: &Key) -> Shown {
        let position = self.0.iter().position(|shown| shown.field.key == key.as_str());
        position.map(|position| self.0.remove(position)).unwrap_or_default()
    }
}

impl Shown {
    pub fn is_blank(&self) -> bool {
        self.field.typed().next().is_none()
    }

    pub fn has_problems(&self) -> bool {
        !self.problems.is_empty()
    }

    fn problem(&self, value: Option<usize>) -> Option<String> {
        self.problems
            .iter()
            .find(|problem| problem.value == value)
            .map(|problem| problem.message.localize())
    }
}

/// The inputs for every detail but the picture: the name, the email, those with a value, and then
/// the buttons that add the rest.
#[component]
pub(super) fn DetailFields(details: Unshown) -> impl IntoView {
    let mut details = details;
    let (mut shown_now, mut addable) = (Vec::new(), Vec::new());
    let others = CATALOGUE.iter().filter(|entry| !FIRST.contains(&entry.key()));
    let entries = FIRST.into_iter().filter_map(|key| key.entry()).chain(others);
    for entry in entries.filter(|entry| entry.key() != Key::PICTURE) {
        let shown = details.take(&entry.key());
        let field = view! { <CatalogueField entry shown=&shown /> }.into_any();
        if FIRST.contains(&entry.key()) || !shown.is_blank() {
            shown_now.push(field);
        } else {
            let label = entry.label();
            addable.push(view! { <Addable label>{field}</Addable> }.into_any());
        }
    }
    let spare = details.0.len();
    let custom = details.0.into_iter().enumerate();
    shown_now.extend(custom.map(|(index, shown)| view! { <CustomField index shown /> }.into_any()));
    view! {
        <div class="detail-fields">
            {shown_now}
            <h2>{t!("editor-add-detail")}</h2>
            {addable}
            <Addable label=t!("editor-custom")>
                <CustomField index=spare shown=Shown::default() />
                <p class="hint" id="custom">{t!("editor-custom-hint")}</p>
            </Addable>
        </div>
        <Suggestions id="countries" values=attribute::country_names() />
        <Suggestions id="zones" values={attribute::time_zones().collect::<Vec<_>>()} />
        <Suggestions id="genders" values=vec!["Female", "Male"] />
    }
    .into_any()
}

/// A button that gives way to the inputs behind it.
#[component]
pub(super) fn Addable(label: String, children: Children) -> impl IntoView {
    view! {
        <details class="addable">
            <summary>{label}</summary>
            <div class="field">{children()}</div>
        </details>
    }
    .into_any()
}

/// The checkbox that puts the inputs called `name` on the public page. `label` is the detail's name.
#[component]
pub(super) fn PublicBox(name: String, label: String, checked: bool) -> impl IntoView {
    view! {
        <label class="public">
            <input
                type="checkbox"
                name="public"
                value=name
                checked=checked
                aria-label=t!("editor-public-detail", detail = label)
            />
            {t!("editor-public")}
        </label>
    }
    .into_any()
}

#[component]
fn CatalogueField<'a>(entry: &'static CatalogueEntry, shown: &'a Shown) -> impl IntoView + use<> {
    view! {
        <DetailField
            name=entry.name.to_owned()
            label=entry.label()
            kind=entry.kind
            several=entry.several
            shown
        />
    }
}

/// The inputs for a custom attribute: its type URI and its values.
#[component]
fn CustomField(index: usize, shown: Shown) -> impl IntoView {
    let (name, error) = (format!("type.{index}"), shown.problem(None));
    let note = format!("{name}-note");
    view! {
        <div class="grid">
            <div class="field">
                <label for=name.clone()>{t!("editor-type-uri")}</label>
                <input
                    id=name.clone()
                    name=name.clone()
                    value=shown.field.key.clone()
                    inputmode="url"
                    autocomplete="off"
                    spellcheck="false"
                    placeholder=t!("editor-type-uri-example")
                    autofocus=error.is_some()
                    aria-invalid=error.is_some().then_some("true")
                    aria-describedby=error.is_some().then(|| note.clone())
                />
                <Note id=note error hint=None />
            </div>
            <DetailField
                name=format!("value.{index}")
                label=t!("editor-value")
                kind=ValueKind::Custom
                several=true
                shown=&shown
            />
        </div>
    }
    .into_any()
}

/// One detail's label, its inputs, and the checkbox that makes it public.
#[component]
fn DetailField<'a>(
    name: String,
    label: String,
    kind: ValueKind,
    several: bool,
    shown: &'a Shown,
) -> impl IntoView + use<> {
    let public =
        view! { <PublicBox name=name.clone() label=label.clone() checked=shown.field.public /> };
    let inputs = view! { <ValueInputs name=name.clone() label=label.clone() kind several shown /> };
    view! {
        <div class="field">
            <div class="row apart"><label for=name>{label}</label>{public}</div>
            {inputs}
        </div>
    }
    .into_any()
}

/// An input for each of a detail's values. The first has the id `name`.
#[component]
pub(super) fn ValueInputs<'a>(
    name: String,
    label: String,
    kind: ValueKind,
    several: bool,
    shown: &'a Shown,
) -> impl IntoView + use<> {
    let mut values: Vec<(String, Option<String>)> =
        shown.field.typed().map(|(at, value)| (value.clone(), shown.problem(Some(at)))).collect();
    if values.is_empty() {
        values.push((String::new(), None));
    }
    let count = values.len();
    let (placeholder, mode, list) = aids(kind);
    let input = |(position, (value, error)): (usize, (String, Option<String>))| {
        let id = if position == 0 { name.clone() } else { format!("{name}-{position}") };
        let note = format!("{id}-note");
        let numbered = t!("editor-nth-value", detail = &label, number = position + 1);
        view! {
            <input
                id=id
                name=name.clone()
                value=value
                dir="auto"
                autocomplete="off"
                inputmode=mode
                list=list
                placeholder=placeholder.clone()
                aria-label={(position > 0).then_some(numbered)}
                autofocus=error.is_some()
                aria-invalid=error.is_some().then_some("true")
                aria-describedby=error.is_some().then(|| note.clone())
            />
            <Note id=note error hint=None />
        }
        .into_any()
    };
    let inputs = values.into_iter().enumerate().map(&input).collect_view();
    // One spare input needs no scripts, and the island adds any more.
    let more = (several && count < MAX_VALUES).then(|| {
        let spare = input((count, (String::new(), None)));
        let (name, input_label) = (name.clone(), t!("editor-another-value", detail = &label));
        view! {
            <Addable label=t!("editor-add-another")>
                {spare}
                <MoreValues
                    name
                    label=t!("editor-add-another")
                    input_label
                    room={MAX_VALUES - count - 1}
                />
            </Addable>
        }
    });
    view! { {inputs}{more} }.into_any()
}

#[component]
fn Suggestions(id: &'static str, values: Vec<&'static str>) -> impl IntoView {
    let option = |value: &'static str| view! { <option value=value></option> };
    view! { <datalist id=id>{values.into_iter().map(option).collect_view()}</datalist> }.into_any()
}

/// Returns the placeholder, input mode and list of suggestions for a kind of value. Inputs stay
/// plain text, because the hub reads more formats than browsers accept.
fn aids(kind: ValueKind) -> (Option<String>, Option<&'static str>, Option<&'static str>) {
    match kind {
        ValueKind::Text | ValueKind::Custom => (None, None, None),
        ValueKind::Email => (None, Some("email"), None),
        ValueKind::Phone => (None, Some("tel"), None),
        ValueKind::Url => (None, Some("url"), None),
        ValueKind::Date => (Some(t!("editor-date-example")), None, None),
        ValueKind::Gender => (None, None, Some("genders")),
        ValueKind::Country => (None, None, Some("countries")),
        ValueKind::Language => (Some(t!("editor-language-example")), None, None),
        ValueKind::TimeZone => (Some(t!("editor-zone-example")), None, Some("zones")),
    }
}
