//! Labelled inputs for forms that show their failure at the top, such as the admin's.

use leptos::prelude::*;

/// A single-line input. `kind` is its `type`.
#[component]
pub fn Input(
    name: &'static str,
    #[prop(into)] label: String,
    #[prop(default = "text")] kind: &'static str,
    #[prop(optional)] value: String,
) -> impl IntoView {
    view! {
        <div class="field">
            <label for=name>{label}</label>
            <input id=name name=name type=kind value=value autocomplete="off" spellcheck="false" />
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
) -> impl IntoView {
    let escaped = text.replace('&', "&amp;").replace('<', "&lt;");
    view! {
        <div class="field">
            <label for=name>{label}</label>
            <textarea id=name name=name rows=rows dir="auto" spellcheck="false" inner_html=escaped>
            </textarea>
        </div>
    }
    .into_any()
}

/// A checkbox named `group` for each of the hub's groups. It is empty if there are no groups.
#[component]
pub fn GroupBoxes<'a>(
    #[prop(into)] legend: String,
    all: &'a [String],
    ticked: Vec<String>,
) -> impl IntoView + use<> {
    let one = |name: &String| {
        view! {
            <label class="check">
                <input
                    type="checkbox"
                    name="group"
                    value=name.clone()
                    checked=ticked.contains(name)
                />
                {name.clone()}
            </label>
        }
    };
    (!all.is_empty()).then(|| {
        view! {
            <fieldset class="stack tight small">
                <legend>{legend}</legend>
                <div class="row">{all.iter().map(one).collect_view()}</div>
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

/// A drop-down menu whose first option, labelled `none`, sends the empty value.
#[component]
pub fn OptionalSelect(
    name: &'static str,
    #[prop(into)] label: String,
    #[prop(into)] none: String,
    options: Vec<String>,
    #[prop(into)] chosen: String,
) -> impl IntoView {
    let option = |value: String| {
        let selected = value == chosen;
        view! { <option selected=selected>{value}</option> }
    };
    let options = options.into_iter().map(option).collect_view();
    view! {
        <div class="field">
            <label for=name>{label}</label>
            <select id=name name=name><option value="">{none}</option>{options}</select>
        </div>
    }
    .into_any()
}

/// The menu named `group`, which picks the group that a partner's people join.
#[component]
pub fn GroupSelect(groups: Vec<String>, #[prop(into)] chosen: String) -> impl IntoView {
    view! {
        <OptionalSelect
            name="group"
            label="Group that its people join"
            none="None"
            options=groups
            chosen
        />
    }
}

/// An input with a hint under it.
#[component]
pub fn Hinted(#[prop(into)] hint: String, children: Children) -> impl IntoView {
    view! { <div class="field">{children()}<p class="hint">{hint}</p></div> }.into_any()
}
