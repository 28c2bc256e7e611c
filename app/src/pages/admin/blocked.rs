use leptos::prelude::*;

use super::{Shown, Tab, finish, input, remove_button, rows};
use crate::web::{Admin, Form, Query, Reply};

pub(super) const TAB: Tab = Tab {
    path: "/admin/blocked",
    title: "Blocked sites",
    lead: "The hub signs nobody in to these hosts, or to any below them.",
};

pub(super) async fn show(admin: Admin, Query(query): Query) -> Reply {
    page(&admin, query.into()).await
}

pub(super) async fn change(admin: Admin, Form(form): Form) -> Reply {
    let result = match form.get("remove") {
        Some(host) => admin.hub().admin.unblock_site(admin.actor(), host).await,
        None => admin.hub().admin.block_site(admin.actor(), form.text("host")).await.map(drop),
    };
    finish(result, TAB.path, form, |shown| page(&admin, shown)).await
}

async fn page(admin: &Admin, shown: Shown) -> Reply {
    let hosts = admin.hub().admin.blocked_sites().await?;
    let row = |host: String| {
        let remove = remove_button(TAB.path, "Unblock", host.clone(), &host);
        view! { <li class="row apart"><strong>{host}</strong>{remove}</li> }.into_any()
    };
    Ok(admin.page(TAB, shown, move |shown| {
        view! {
            <form method="post" class="inline">
                {input(
                    "host",
                    "host",
                    "Host or address of a site",
                    "text",
                    shown.typed("host", ""),
                )}
                <button class="button primary">"Block"</button>
            </form>
            {rows(hosts.into_iter().map(row).collect(), "No site is blocked. Name one above.")}
        }
        .into_any()
    }))
}
