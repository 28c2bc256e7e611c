use leptos::prelude::*;

use super::{Shown, Tab, finish};
use crate::{
    components::{button::RemoveButton, input::Input, list::Rows},
    web::{Admin, Form, Query, Reply},
};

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
        let remove =
            view! { <RemoveButton action=TAB.path verb="Unblock" value=host.clone() what=&host /> };
        view! { <li class="row apart"><strong>{host}</strong>{remove}</li> }.into_any()
    };
    Ok(admin.page(TAB, shown, move |shown| {
        view! {
            <form method="post" class="inline">
                <Input
                    name="host"
                    label="Host or address of a site"
                    value=shown.typed("host", "")
                />
                <button class="button primary">"Block"</button>
            </form>
            <Rows
                rows=hosts.into_iter().map(row).collect()
                if_empty="No site is blocked. Name one above."
            />
        }
        .into_any()
    }))
}
