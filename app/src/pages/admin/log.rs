//! The page that shows the log of admins' changes, and of who joined and left.

use hub::audit::{AdminEvent, LogEntry};
use leptos::prelude::*;
use locales::t;

use super::{FormState, Tab};
use crate::{
    components::{layout::Paging, list::Rows, text::Verbatim, time::Time},
    web::{Admin, Query, Reply},
};

pub(super) async fn show(admin: Admin, Query(state): Query<FormState>) -> Reply {
    let page = state.query.page.index;
    let (entries, more) = admin.hub().audit.admin_log(page).await?;
    Ok(admin.page(Tab::Log, state, move |_| {
        let rows = entries.into_iter().map(|entry| view! { <LogRow entry /> }.into_any()).collect();
        view! {
            <Rows rows if_empty=t!("admin-log-empty") />
            <Paging here=Tab::Log.path().to_owned() page more by_time=true />
        }
        .into_any()
    }))
}

#[component]
pub(super) fn LogRow(entry: LogEntry) -> impl IntoView {
    let LogEntry { admin, event, text, at } = entry;
    let who = match (admin, event) {
        // The line itself names the member who did it.
        (_, Some(AdminEvent::MemberJoined { .. } | AdminEvent::MemberLeft { .. })) => None,
        (Some(text), _) => Some(view! { <Verbatim text /> }.into_any()),
        (None, _) => Some(t!("admin-log-command").into_any()),
    };
    view! {
        <li class="row apart">
            <p>{text}</p>
            <span class="hint">{who.map(|who| view! { {who}" · " })}<Time at /></span>
        </li>
    }
}
