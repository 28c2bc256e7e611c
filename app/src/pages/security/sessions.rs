//! The section of the Security page that lists the account's sessions.

use hub::account::SessionInfo;
use leptos::{prelude::*, server_fn::ServerFn};

use crate::{
    actions::EndLogin,
    components::{layout::setting, time::Time},
};

pub(super) fn card(sessions: Vec<SessionInfo>, current: &str) -> AnyView {
    let end = |id: String, label: &'static str| {
        view! {
            <form method="post" action=EndLogin::url()>
                <button class="button small danger" name="id" value=id>{label}</button>
            </form>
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
                        {format!("With {}, on ", session.method.describe())}
                        <Time at=session.created_at />
                    </p>
                </div>
                {action}
            </li>
        }
    };
    setting(
        "Logins",
        "End any that you do not know.",
        view! { <ul class="stack">{sessions.into_iter().map(row).collect_view()}</ul>{all} }
            .into_any(),
    )
}
