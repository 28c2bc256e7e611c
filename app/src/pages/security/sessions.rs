//! The section of the Security page that lists the account's sessions.

use hub::account::SessionInfo;
use leptos::{prelude::*, server_fn::ServerFn};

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
    let end = |id: String, label: &'static str| {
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
    let all = (sessions.len() > 1).then(|| end("all".to_owned(), "End all other logins"));
    let row = |session: SessionInfo| {
        let action = if session.id == current {
            view! { <span class="badge good">"This browser"</span> }.into_any()
        } else {
            end(session.id, "End")
        };
        view! {
            <li class="row apart">
                <div>
                    <strong>{session.place}</strong>
                    <p class="hint">
                        {format!("{}, on ", locales::Localize::localize(&session.method))}
                        <Time at=session.created_at />
                    </p>
                </div>
                {action}
            </li>
        }
    };
    let rows = sessions.into_iter().map(row).collect_view();
    view! {
        <Setting title="Logins" about="End any that you do not know.">
            <ul class="stack">{rows}</ul>{all}
        </Setting>
    }
    .into_any()
}
