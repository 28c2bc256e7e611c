//! The tile that leads a member to an app.

use hub::{
    consent::{Choice, Outline},
    persona::Persona,
    registry::Client,
};
use leptos::{prelude::*, server_fn::ServerFn};
use locales::t;

use crate::{
    actions::UnblockApp,
    components::{
        button::ActionButton,
        persona::hue,
        site::AppMark,
        text::{Verbatim, rich},
    },
    pages::sites::editor_path,
};

/// One app, with the persona that it knows. `decision` is `None` before the first sign-in.
#[component]
pub(super) fn AppTile<'a>(
    app: &'a Client,
    decision: Option<&'a Outline>,
    personas: &'a [Persona],
) -> impl IntoView + use<> {
    let is_blocked = decision.is_some_and(|decision| decision.choice == Choice::Never);
    let handle = decision.and_then(|decision| decision.handle.as_ref());
    let persona = personas.iter().find(|persona| Some(&persona.handle) == handle);
    let status = if is_blocked {
        view! {
            <ActionButton
                action=UnblockApp::url()
                label=t!("home-unblock")
                aria_label=t!("row-action", verb = t!("home-unblock"), what = &app.name)
                hidden=("site", app.site().to_string())
                class="button small"
                form_class="row apart"
            >
                <span class="badge never">{t!("home-blocked")}</span>
            </ActionButton>
        }
        .into_any()
    } else if let Some(persona) = persona {
        let known_as = view! {
            <a class=format!("known-as {}", hue(persona)) href=editor_path(&app.site()) translate="no">
                {persona.handle.to_string()}
            </a>
        };
        let text = match decision.is_some_and(|decision| decision.private) {
            true => rich!("home-known-privately-as"; persona = known_as),
            false => rich!("home-known-as"; persona = known_as),
        };
        view! { <p class="hint">{text}</p> }.into_any()
    } else {
        view! { <p class="hint">{t!("home-unused")}</p> }.into_any()
    };
    let name = view! { <Verbatim text=app.name.clone() /> };
    // A blocked app would only turn the member away, so its tile leads nowhere.
    let title = match app.front_page().filter(|_| !is_blocked) {
        Some(url) => view! { <a class="launch" href=url>{name}</a> }.into_any(),
        None => name.into_any(),
    };
    let description = app.registration.description.clone();
    view! {
        <li class="card tile">
            <AppMark app />
            <div>
                <h2>{title}</h2>
                {description.map(|text| view! { <p class="muted" dir="auto" translate="no">{text}</p> })}
            </div>
            {status}
        </li>
    }
    .into_any()
}
