//! The part of an app's page that says what to paste into the app.

use hub::{
    protocol::oidc::Setup,
    registry::{Client, Step},
};
use leptos::prelude::*;

use crate::components::{field::Copyable, layout::Setting};

/// The steps and values that an admin pastes into the app.
#[component]
pub(super) fn SetupSection<'a>(
    client: &'a Client,
    setup: Setup,
    secret: Option<String>,
) -> impl IntoView + use<> {
    let placeholder = setup.lacks_the_secret();
    let Setup { preset, warnings, steps, notes, values, endpoints } = setup;
    let secret = match secret {
        Some(secret) => view! {
            <CopyableValue label="Client secret" text=secret />
            <p class="notice caution">"Copy the secret now. It cannot be shown again."</p>
        }
        .into_any(),
        None if client.is_public() => {
            view! { <p class="hint">"It has no secret, and must use PKCE with S256."</p> }
                .into_any()
        }
        None => view! {
            <p class="hint">
                {placeholder.map(|text| format!("Put the app's secret in place of {text}. "))}
                "The hub cannot show a secret again. Make a new one below if it is lost."
            </p>
        }
        .into_any(),
    };
    let value = |(label, text)| view! { <CopyableValue label text /> };
    let step = |(number, Step { text, code, .. }): (usize, Step)| {
        view! {
            <div class="stack tight" role="group" aria-label=format!("Step {number}")>
                <p><strong>{format!("{number}. ")}</strong><Prose text=&text /></p>
                <Copyable text=code label="Copy" />
            </div>
        }
    };
    let source = preset.map(|preset| {
        let trial = match &preset.tested {
            Some(version) => format!("These steps are tested with {} {version}. ", preset.title),
            None => format!("These steps have not been run against {}. ", preset.title),
        };
        view! { <p class="hint">{trial}<a href=preset.manual.as_str() rel="noreferrer">"Its own manual"</a></p> }
    });

    let content = view! {
        {warnings.iter().map(|text| view! { <p class="notice caution"><Prose text /></p> }).collect_view()}
        {secret}
        {(1..).zip(steps).map(step).collect_view()}
        {notes.iter().map(|text| view! { <p class="hint"><Prose text /></p> }).collect_view()}
        {source}
        {values.into_iter().map(value).collect_view()}
        <details class="endpoints">
            <summary>"Every endpoint"</summary>
            <div class="stack">{endpoints.into_iter().map(value).collect_view()}</div>
        </details>
    };
    let about = match preset {
        Some(_) => "Follow the steps in order, and then sign in to the app.",
        None => "Most apps need only the discovery URL, the ID and the secret.",
    };
    view! { <Setting title="Paste into the app" about>{content}</Setting> }
}

/// Text in which backticks mark code.
#[component]
pub(super) fn Prose<'a>(text: &'a str) -> impl IntoView + use<> {
    let part = |(index, part): (usize, &str)| {
        let part = part.to_owned();
        if index % 2 == 1 { view! { <code>{part}</code> }.into_any() } else { part.into_any() }
    };
    text.split('`').enumerate().map(part).collect_view().into_any()
}

/// A labelled value with a copy button.
#[component]
fn CopyableValue(label: &'static str, text: String) -> impl IntoView {
    view! {
        <div role="group" aria-label=label>
            <p class="hint">{label}</p>
            <Copyable text label="Copy" />
        </div>
    }
    .into_any()
}
