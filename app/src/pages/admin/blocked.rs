//! The admin's page for the blocklist of sites.

use leptos::prelude::*;
use locales::t;

use super::{FormState, Tab, finish};
use crate::{
    components::{button::RemoveButton, input::Input, list::PagedRows, text::Verbatim},
    web::{Admin, Form, Query, Reply, form},
};

const PATH: &str = Tab::Blocked.path();

form! {
    /// A host to block, or the one to `remove` from the blocklist.
    pub(super) struct BlockForm {
        host: String,
        remove: Option<String>,
    }
}

pub(super) async fn show(admin: Admin, Query(state): Query<FormState<BlockForm>>) -> Reply {
    page(&admin, state).await
}

pub(super) async fn change(admin: Admin, Form(state): Form<FormState<BlockForm>>) -> Reply {
    let form = &state.form;
    let result = match form.remove.as_deref() {
        Some(host) => admin.hub().admin.unblock_site(admin.actor(), host).await,
        None => admin.hub().admin.block_site(admin.actor(), &form.host).await.map(drop),
    };
    finish(result, PATH, state, |state| page(&admin, state)).await
}

async fn page(admin: &Admin, state: FormState<BlockForm>) -> Reply {
    let hosts = admin.hub().admin.blocked_sites().await?;
    let row = |host: String| {
        let remove = view! {
            <RemoveButton action=PATH verb=t!("admin-blocked-unblock") value=host.clone() what=&host />
        };
        view! { <li class="row apart"><strong><Verbatim text=host /></strong>{remove}</li> }
            .into_any()
    };
    Ok(admin.page(Tab::Blocked, state, move |state| {
        let typed = state.typed();
        view! {
            <form method="post" class="inline">
                <Input
                    name="host"
                    label=t!("admin-blocked-host")
                    value=typed.host
                />
                <button class="button primary">{t!("admin-blocked-block")}</button>
            </form>
            <PagedRows
                here=PATH
                page=state.query.page
                rows=hosts.into_iter().map(row).collect()
                if_empty=t!("admin-blocked-none")
            />
        }
        .into_any()
    }))
}
