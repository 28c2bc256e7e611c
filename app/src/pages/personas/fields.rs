//! The attribute inputs of the persona editor, and the form that they post.
//!
//! The inputs of a catalogue attribute have its name. Custom attribute N has `type.N` and
//! `value.N`. The value of a `public` checkbox is the name of the inputs that it belongs to.

use std::collections::BTreeMap;

use hub::attribute::{
    self, CATALOGUE, Category, Draft, DraftField, MAX_VALUES, Problem, ValueKind,
};
use leptos::prelude::*;

use crate::{
    components::field::Note,
    islands::MoreValues,
    web::{FromPairs, Pairs, form},
};

const GROUPS: [(Category, &str); 4] = [
    (Category::Name, "Name"),
    (Category::Contact, "Contact"),
    (Category::Address, "Postal address"),
    (Category::About, "About"),
];

/// One attribute of the draft, with its problems.
#[derive(Default)]
struct Shown {
    field: DraftField,
    problems: Vec<Problem>,
}

form! {
    /// The editor's form. A new persona sends `handle`, and a saved one sends `revision`.
    pub struct PersonaForm {
        pub handle: String,
        pub revision: String,
        pub draft: Draft,
    }
}

impl FromPairs for Draft {
    fn from_pairs(form: &Pairs) -> Self {
        let field = |key: &str, input: &str| DraftField {
            key: key.to_owned(),
            values: form.all(input).map(str::to_owned).collect(),
            public: form.all("public").any(|name| name == input),
        };
        let types: BTreeMap<usize, &str> = form
            .iter()
            .filter_map(|(name, uri)| Some((name.strip_prefix("type.")?.parse().ok()?, uri)))
            .collect();
        let custom = types.into_iter().map(|(index, uri)| field(uri, &format!("value.{index}")));
        let custom = custom.filter(|field| !field.key.is_empty() || field.typed().next().is_some());
        let fields = CATALOGUE
            .iter()
            .map(|entry| field(entry.name, entry.name))
            .filter(|field| field.typed().next().is_some());
        Draft { fields: fields.chain(custom).collect() }
    }
}

#[component]
pub(super) fn AttributeFields(draft: Draft, problems: Vec<Problem>) -> impl IntoView {
    let mut rest: Vec<Shown> = (draft.fields.into_iter().enumerate())
        .map(|(index, field)| Shown {
            field,
            problems: problems.iter().filter(|problem| problem.field == index).cloned().collect(),
        })
        .collect();
    let groups = GROUPS.map(|(group, title)| {
        let entries = CATALOGUE.iter().filter(|entry| entry.group == group).map(|entry| {
            let position = rest.iter().position(|shown| shown.field.key == entry.name);
            let shown = position.map(|position| rest.remove(position)).unwrap_or_default();
            view! {
                <ValueInputs
                    name=entry.name.to_owned()
                    label=entry.label()
                    kind=entry.kind
                    several=entry.several
                    shown=&shown
                />
            }
        });
        view! {
            <fieldset class="card">
                <legend>{title}</legend>
                <div class="grid">{entries.collect::<Vec<_>>()}</div>
            </fieldset>
        }
    });
    rest.push(Shown::default());
    let list = |id: &'static str, options: Vec<&'static str>| {
        view! {
            <datalist id=id>
                {options.into_iter().map(|value| view! {
                    <option value=value></option>
                }).collect_view()}
            </datalist>
        }
    };
    view! {
        {groups}
        <fieldset class="card stack" id="custom">
            <legend>"Custom attributes"</legend>
            <p class="hint">
                "For a site that asks by an Attribute Exchange type URI of its own. Each save \
                 gives you another empty row."
            </p>
            {rest.into_iter().enumerate().map(|(index, shown)| view! {
                <CustomAttribute index shown />
            }).collect_view()}
        </fieldset>
        {list("countries", attribute::country_names())}
        {list("zones", attribute::time_zones().collect())}
        {list("genders", vec!["Female", "Male"])}
    }
}

/// The inputs for a custom attribute: its type URI and its values.
#[component]
fn CustomAttribute(index: usize, shown: Shown) -> impl IntoView {
    let (name, error) = (format!("type.{index}"), shown.problem(None));
    let note = format!("{name}-note");
    view! {
        <div class="grid">
            <div class="field">
                <label for=name.clone()>"Type URI"</label>
                <input id=name.clone() name=name.clone() value=shown.field.key.clone() inputmode="url" autocomplete="off" spellcheck="false"
                    placeholder="https://example.org/schema/team"
                    autofocus=error.is_some() aria-invalid=error.is_some().then_some("true") aria-describedby=error.is_some().then(|| note.clone()) />
                <Note id=note error hint=None />
            </div>
            <ValueInputs
                name=format!("value.{index}")
                label="Value"
                kind=ValueKind::Custom
                several=true
                shown=&shown
            />
        </div>
    }
    .into_any()
}

/// The inputs for one attribute's values, and the checkbox that makes them public.
#[component]
fn ValueInputs<'a>(
    name: String,
    #[prop(into)] label: String,
    kind: ValueKind,
    several: bool,
    shown: &'a Shown,
) -> impl IntoView + use<> {
    let mut values: Vec<(String, Option<String>)> =
        shown.field.typed().map(|(at, value)| (value.clone(), shown.problem(Some(at)))).collect();
    // With scripts off, the empty input is the way to add a value.
    if values.is_empty() || several && values.len() < MAX_VALUES {
        values.push((String::new(), None));
    }
    let room = MAX_VALUES.saturating_sub(values.len());
    let (placeholder, mode, list) = aids(kind);
    let input = |(position, (value, error)): (usize, (String, Option<String>))| {
        let id = if position == 0 { name.clone() } else { format!("{name}-{position}") };
        let note = format!("{id}-note");
        view! {
            <input id=id name=name.clone() value=value dir="auto" autocomplete="off" inputmode=mode list=list
                placeholder=if position == 0 { placeholder } else { "Another" }
                aria-label=(position > 0).then(|| format!("{label} {}", position + 1))
                autofocus=error.is_some() aria-invalid=error.is_some().then_some("true") aria-describedby=error.is_some().then(|| note.clone()) />
            <Note id=note error hint=None />
        }
    };
    let inputs = values.into_iter().enumerate().map(input).collect_view();
    view! {
        <div class="field">
            <div class="row apart">
                <label for=name.clone()>{label.clone()}</label>
                <label class="public">
                    <input type="checkbox" name="public" value=name.clone() checked=shown.field.public />
                    "Public"<span class="unseen">{format!(": {label}")}</span>
                </label>
            </div>
            {inputs}
            {several.then(|| view! {
                <MoreValues name=name.clone() label=label.to_owned() room />
            })}
        </div>
    }
    .into_any()
}

/// Returns the placeholder, input mode and list of suggestions for a kind of value. Inputs stay
/// plain text, because the hub reads more formats than browsers accept.
fn aids(kind: ValueKind) -> (&'static str, Option<&'static str>, Option<&'static str>) {
    match kind {
        ValueKind::Text | ValueKind::Custom => ("", None, None),
        ValueKind::Email => ("", Some("email"), None),
        ValueKind::Phone => ("", Some("tel"), None),
        ValueKind::Url => ("", Some("url"), None),
        ValueKind::Date => ("Such as 10 Dec 1985, or a year", None, None),
        ValueKind::Gender => ("", None, Some("genders")),
        ValueKind::Country => ("", None, Some("countries")),
        ValueKind::Language => ("Such as English or pt-BR", None, None),
        ValueKind::TimeZone => ("Such as Europe/Berlin", None, Some("zones")),
    }
}

impl Shown {
    fn problem(&self, value: Option<usize>) -> Option<String> {
        self.problems
            .iter()
            .find(|problem| problem.value == value)
            .map(|problem| problem.message.to_string())
    }
}
