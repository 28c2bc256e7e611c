//! The page that shows the log of admin actions.

use hub::audit::LogEntry;
use leptos::prelude::*;

use super::{FormState, Tab};
use crate::{
    components::{layout::Paging, list::Rows, time::Time},
    web::{Admin, Query, Reply},
};

pub(super) const TAB: Tab = Tab {
    path: "/admin/log",
    title: "Log",
    lead: "What admins and commands did, kept for a year.",
};

pub(super) async fn show(admin: Admin, Query(state): Query<FormState>) -> Reply {
    let page = state.query.page.index;
    let (entries, more) = admin.hub().audit.admin_log(page).await?;
    let row = |LogEntry { admin, text, at, .. }| {
        let who = admin.unwrap_or("(command)".to_owned());
        view! {
            <li class="row apart">
                <p><strong>{who}</strong>" "{text}</p>
                <span class="hint"><Time at /></span>
            </li>
        }
        .into_any()
    };
    Ok(admin.page(TAB, state, move |_| {
        let list = view! {
            <Rows
                rows=entries.into_iter().map(row).collect()
                if_empty="Nothing has been changed yet."
            />
        };
        view! { {list}<Paging here=TAB.path.to_owned() page more by_time=true /> }.into_any()
    }))
}
