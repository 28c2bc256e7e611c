//! Labelled inputs for forms that show their failure at the top, such as the admin's.

use hub::registry::group::GroupTitles;
use leptos::prelude::*;
use locales::t;

use super::text::Verbatim;

/// A single-line input. `kind` is its `type`.
#[component]
pub fn Input(
    name: &'static str,
    #[prop(into)] label: String,
    #[prop(default = "text")] kind: &'static str,
    #[prop(optional)] value: String,
    #[prop(optional)] hint: Option<String>,
) -> impl IntoView {
    let (hint_id, hint) = hint_for(name, hint);
    view! {
        <div class="field">
            <label for=name>{label}</label>
            <input
                id=name
                name=name
                type=kind
                value=value
                autocomplete="off"
                spellcheck="false"
                aria-describedby=hint_id
            />
            {hint}
        </div>
    }
    .into_any()
}

/// A checkbox with a title, and a line that says what it means.
#[component]
pub fn CheckBox(
    name: &'static str,
    #[prop(into)] title: String,
    #[prop(into)] meaning: String,
    checked: bool,
) -> impl IntoView {
    view! {
        <label class="check">
            <input type="checkbox" name=name checked=checked />
            <span>{title}<small>{meaning}</small></span>
        </label>
    }
    .into_any()
}

/// A multi-line input. Leptos does not escape the content of a `textarea`, so this component does.
#[component]
pub fn TextArea(
    name: &'static str,
    #[prop(into)] label: String,
    rows: u8,
    text: String,
    #[prop(optional)] hint: Option<String>,
) -> impl IntoView {
    let escaped = text.replace('&', "&amp;").replace('<', "&lt;");
    let (hint_id, hint) = hint_for(name, hint);
    view! {
        <div class="field">
            <label for=name>{label}</label>
            <textarea
                id=name
                name=name
                rows=rows
                dir="auto"
                spellcheck="false"
                aria-describedby=hint_id
                inner_html=escaped
            >
            </textarea>
            {hint}
        </div>
    }
    .into_any()
}

/// A checkbox named `group` for each of the hub's groups. It is empty if there are no groups.
#[component]
pub fn GroupBoxes<'a>(
    #[prop(into)] legend: String,
    all: &'a GroupTitles,
    ticked: Vec<String>,
) -> impl IntoView + use<> {
    let one = |(name, title): (&String, &String)| {
        let (value, checked, text) = (name.clone(), ticked.contains(name), title.clone());
        view! {
            <label class="check">
                <input type="checkbox" name="group" value=value checked=checked />
                <Verbatim text />
            </label>
        }
    };
    let boxes = all.iter().map(one).collect_view();
    (!all.is_empty()).then(|| {
        view! {
            <fieldset class="stack tight small">
                <legend>{legend}</legend>
                <div class="row boxes">{boxes}</div>
            </fieldset>
        }
        .into_any()
    })
}

/// A drop-down menu. Each option is a value and its label.
#[component]
pub fn Select<V: Into<String>, L: Into<String>, O: IntoIterator<Item = (V, L)>>(
    #[prop(into)] name: String,
    #[prop(into)] label: String,
    #[prop(into)] chosen: String,
    options: O,
) -> impl IntoView {
    let option = |(value, text): (V, L)| {
        let (value, text): (String, String) = (value.into(), text.into());
        let selected = value == chosen;
        view! { <option value=value selected=selected>{text}</option> }
    };
    let options = options.into_iter().map(option).collect_view();
    view! {
        <div class="field">
            <label for=name.clone()>{label}</label>
            <select id=name.clone() name=name.clone()>{options}</select>
        </div>
    }
    .into_any()
}

/// A drop-down menu of names, which are the same in every language. Each option is a value and its name.
#[component]
pub fn NameSelect(
    name: &'static str,
    #[prop(into)] label: String,
    /// The label of a first option that sends the empty value.
    #[prop(optional)]
    none: Option<String>,
    options: Vec<(String, String)>,
    #[prop(into)] chosen: String,
    #[prop(optional)] hint: Option<String>,
) -> impl IntoView {
    let option = |(value, text): (String, String)| {
        let selected = value == chosen;
        view! { <option value=value selected=selected translate="no">{text}</option> }
    };
    let options = options.into_iter().map(option).collect_view();
    let none = none.map(|text| view! { <option value="">{text}</option> });
    let (hint_id, hint) = hint_for(name, hint);
    view! {
        <div class="field">
            <label for=name>{label}</label>
            <select id=name name=name aria-describedby=hint_id>{none}{options}</select>
            {hint}
        </div>
    }
    .into_any()
}

/// The menu named `group`, which picks the group that a partner's people join.
#[component]
pub fn GroupSelect(groups: GroupTitles, #[prop(into)] chosen: String) -> impl IntoView {
    let options = Vec::from_iter(groups);
    view! { <NameSelect name="group" label=t!("admin-partner-group") none=t!("none") options chosen /> }
}

/// Returns the id of the hint under the input `name`, and that hint.
fn hint_for(name: &str, hint: Option<String>) -> (Option<String>, AnyView) {
    let id = hint.is_some().then(|| format!("{name}-hint"));
    let line = hint.zip(id.clone()).map(|(text, id)| view! { <p class="hint" id=id>{text}</p> });
    (id, line.into_any())
}
