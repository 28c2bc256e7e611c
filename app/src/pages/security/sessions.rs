//! The section of the Account page that lists the account's sessions.

use hub::account::SessionInfo;
use leptos::{prelude::*, server_fn::ServerFn};
use locales::{Localize, t};

use crate::{
    actions::EndLogin,
    components::{button::ActionButton, layout::Setting, time::Time},
};

/// The account's sessions, with a button to end each. `current` is the id of this browser's
/// session.
#[component]
pub(super) fn SessionsCard<'a>(
    sessions: Vec<SessionInfo>,
    current: &'a str,
) -> impl IntoView + use<> {
    let end = |id: String, label: String| {
        view! {
            <ActionButton
                action=EndLogin::url()
                label
                field=("id", id)
                class="button small danger"
            />
        }
        .into_any()
    };
    let all = (sessions.len() > 1).then(|| end("all".to_owned(), t!("sessions-end-others")));
    let row = |session: SessionInfo| {
        let action = if session.id == current {
            view! { <span class="badge good">{t!("sessions-this-browser")}</span> }.into_any()
        } else {
            end(session.id, t!("sessions-end"))
        };
        view! {
            <li class="row apart">
                <div>
                    <strong>{place(&session.place)}</strong>
                    <p class="hint">{session.method.localize()}" · "<Time at=session.created_at /></p>
                </div>
                {action}
            </li>
        }
    };
    let rows = sessions.into_iter().map(row).collect_view();
    view! {
        <Setting title=t!("sessions-title") about=t!("sessions-about")>
            <ul class="stack">{rows}</ul>{all}
        </Setting>
    }
    .into_any()
}

/// Returns a session's place in the reader's language. It is stored in English, as in "Firefox on
/// Linux at 192.0.2.1".
fn place(stored: &str) -> String {
    let (name, address) = stored.rsplit_once(" at ").unwrap_or((stored, ""));
    let (browser, system) = name.split_once(" on ").unzip();
    let browser = match browser.unwrap_or(name) {
        "A browser" => t!("sessions-unknown-browser"),
        known => known.to_owned(),
    };
    match system {
        Some(system) => t!("sessions-place-with-system", browser, system, address),
        None => t!("sessions-place", browser, address),
    }
}
