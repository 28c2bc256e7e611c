//! The part of an app's page that says what to paste into the app.

use hub::{
    protocol::oidc::Setup,
    registry::{Client, Step},
};
use leptos::prelude::*;

use locales::t;

use crate::{
    components::{field::Copyable, layout::Setting, text::rich},
    pages::admin::parts::Folded,
};

/// The steps and values that an admin pastes into the app.
///
/// A preset's steps and the names of the values are in English, as the programs' own settings are.
#[component]
pub(super) fn SetupSection<'a>(
    client: &'a Client,
    setup: Setup,
    secret: Option<String>,
) -> impl IntoView + use<> {
    let placeholder = setup.lacks_the_secret();
    let Setup { preset, warnings, steps, notes, values, endpoints } = setup;
    let secret = match secret {
        Some(text) => view! {
            <CopyableValue label=t!("app-setup-label-client-secret") text />
            <p class="notice caution">{t!("admin-setup-secret-now")}</p>
        }
        .into_any(),
        None => {
            let text = match placeholder {
                _ if client.is_public() => t!("admin-setup-public"),
                Some(placeholder) => t!("admin-setup-secret-placeholder", placeholder),
                None => t!("admin-setup-secret-gone"),
            };
            view! { <p class="hint">{text}</p> }.into_any()
        }
    };
    let value = |(label, text): (String, String)| view! { <CopyableValue label text /> };
    let step = |(number, Step { text, code, .. }): (usize, Step)| {
        view! {
            <div class="stack tight" role="group" aria-label=t!("admin-setup-step", number)>
                <p lang="en" translate="no"><strong>{format!("{number}. ")}</strong><Prose text=&text /></p>
                <Copyable text=code label=t!("copy") />
            </div>
        }
    };
    let warning = |text: &String| view! { <p class="notice caution"><Prose text /></p> }.into_any();
    // A note may be a preset's own, which is in English.
    let note =
        |text: &String| view! { <p class="hint" translate="no"><Prose text /></p> }.into_any();
    let source = preset.map(|preset| {
        let (href, program) = (preset.manual.as_str(), preset.title.as_str());
        let link = view! { <a href=href rel="noreferrer">{t!("admin-setup-own-manual")}</a> };
        let text = match preset.tested.as_deref() {
            Some(version) => {
                rich!("admin-setup-tested", program = program, version = version; link = link)
            }
            None => rich!("admin-setup-untested", program = program; link = link),
        };
        view! { <p class="hint">{text}</p> }
    });
    let endpoints = endpoints.into_iter().map(value).collect_view();
    let content = view! {
        {warnings.iter().map(warning).collect_view()}
        {secret}
        {(1..).zip(steps).map(step).collect_view()}
        {notes.iter().map(note).collect_view()}
        {source}
        {values.into_iter().map(value).collect_view()}
        <Folded label=t!("admin-setup-endpoints")>{endpoints}</Folded>
    };
    let about = match preset {
        Some(_) => t!("admin-setup-about-preset"),
        None => t!("admin-setup-about-generic"),
    };
    view! { <Setting title=t!("admin-setup") about>{content}</Setting> }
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
fn CopyableValue(label: String, text: String) -> impl IntoView {
    view! {
        <div role="group" aria-label=label.clone()>
            <p class="hint">{label.clone()}</p>
            <Copyable text label=t!("copy") />
        </div>
    }
    .into_any()
}
