//! Inputs that show their own errors, and the messages around them.

use leptos::prelude::*;
use locales::t;

use crate::{islands::CopyButton, web::Failure};

/// Returns the hint under every input for a new password.
pub fn password_hint() -> String {
    t!("field-password-hint")
}

/// A labelled input for a name, a password or an OpenID. It shows `failure` if that names this
/// field.
#[component]
pub fn Field(
    name: &'static str,
    #[prop(into)] label: String,
    autocomplete: &'static str,
    failure: Option<Failure>,
    #[prop(optional, into)] value: Option<String>,
    #[prop(optional, into)] hint: Option<String>,
    #[prop(optional)] optional: bool,
    #[prop(optional)] autofocus: bool,
) -> impl IntoView {
    let error =
        failure.filter(|failure| failure.field == Some(name)).map(|failure| failure.message);
    let note_id = format!("{name}-note");
    let is_password = autocomplete.ends_with("password");
    let input = view! {
        <input
            id=name
            name=name
            type=if is_password { "password" } else { "text" }
            value=value
            autocomplete=autocomplete
            autocapitalize=if autocomplete == "name" { "words" } else { "none" }
            spellcheck="false"
            required=!optional
            autofocus=autofocus || error.is_some()
            aria-invalid=error.is_some().then_some("true")
            aria-describedby=(error.is_some() || hint.is_some()).then(|| note_id.clone())
        />
    };
    let input = match is_password {
        true => view! { <div class="secret">{input}<ShowPassword /></div> }.into_any(),
        false => input.into_any(),
    };
    view! {
        <div class="field">
            <label for=name>{label}</label>
            {input}
            <Note id=note_id error hint />
        </div>
    }
    .into_any()
}

/// The button that shows the password before it. It stays hidden until `fields.js` runs.
#[component]
fn ShowPassword() -> impl IntoView {
    view! {
        <button type="button" aria-pressed="false" hidden>
            <svg viewBox="0 0 24 24" aria-hidden="true">
                <path d="M2 12q10-13 20 0q-10 13-20 0zM9 12a3 3 0 1 0 6 0a3 3 0 1 0-6 0" />
                <path class="slash" d="M4 20 20 4" />
            </svg>
            <span class="unseen">{t!("field-show-password")}</span>
        </button>
    }
}

/// The line under an input, which is its error or else its hint.
#[component]
pub fn Note(id: String, error: Option<String>, hint: Option<String>) -> impl IntoView {
    let class = if error.is_some() { "error" } else { "hint" };
    let role = error.is_some().then_some("alert");
    error.or(hint).map(|text| view! { <p id=id class=class role=role>{text}</p> })
}

/// The message at the top of a refused form. It is left out if one of `fields` shows it.
#[component]
pub fn FormFailure(
    failure: Option<Failure>,
    #[prop(optional)] fields: &'static [&'static str],
) -> impl IntoView {
    let failure =
        failure.filter(|failure| failure.field.is_none_or(|field| !fields.contains(&field)));
    failure.map(|failure| view! { <p class="notice bad" role="alert">{failure.message}</p> })
}

/// Text with a button that copies it.
#[component]
pub fn Copyable(text: String, #[prop(into)] label: String) -> impl IntoView {
    let shown = text.clone();
    view! {
        <div class="copyable">
            <code>{shown}</code>
            <CopyButton text label done=t!("copied") />
        </div>
    }
}
