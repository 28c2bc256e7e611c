//! The admin's page that reserves handles, and gives one to a member.

use leptos::prelude::*;

use super::{FormState, Tab, done, finish};
use crate::{
    components::{button::RemoveButton, input::Input, layout::Setting, list::Rows},
    web::{Admin, Form, Query, Reply, form},
};

pub(super) const TAB: Tab = Tab {
    path: "/admin/handles",
    title: "Handles",
    lead: "Some apps grant rights by user name alone. Only an admin can take or give a reserved handle.",
};

form! {
    /// A `handle` to reserve, one to `remove` from the list, or one that is `given` to a `member`.
    pub(super) struct HandleForm {
        handle: String,
        remove: Option<String>,
        given: String,
        member: Option<String>,
    }
}

pub(super) async fn show(admin: Admin, Query(state): Query<FormState<HandleForm>>) -> Reply {
    page(&admin, state).await
}

pub(super) async fn change(admin: Admin, Form(state): Form<FormState<HandleForm>>) -> Reply {
    let form = &state.form;
    let (hub, actor) = (admin.hub(), admin.actor());
    let result = if let Some(handle) = form.remove.as_deref() {
        hub.registry.release_handle(actor, handle).await
    } else if let Some(member) = form.member.as_deref() {
        hub.personas.give_persona(actor, member, &form.given).await.map(drop)
    } else {
        match hub.registry.reserve_handle(actor, &form.handle).await {
            Ok(true) => return Ok(done(TAB.path, "kept")),
            other => other.map(drop),
        }
    };
    finish(result, TAB.path, state, |state| page(&admin, state)).await
}

async fn page(admin: &Admin, state: FormState<HandleForm>) -> Reply {
    let handles = admin.hub().registry.reserved_handles().await?;
    let row = |handle: String| {
        let release = view! {
            <RemoveButton action=TAB.path verb="Release" value=handle.clone() what=&handle />
        };
        view! { <li class="row apart"><strong>{handle}</strong>{release}</li> }.into_any()
    };
    Ok(admin.page(TAB, state, move |state| {
        let typed = state.typed();
        let reserve = view! {
            <form method="post" class="inline">
                <Input name="handle" label="Handle to reserve" value=typed.handle />
                <button class="button primary">"Reserve"</button>
            </form>
        };
        let give = view! {
            <form method="post" class="inline">
                <Input name="given" label="Handle to give" value=typed.given />
                <Input
                    name="member"
                    label="The member's login name"
                    value=typed.member.unwrap_or_default()
                />
                <button class="button">"Give"</button>
            </form>
        };
        view! {
            <Setting
                title="Reserve a handle"
                about="Reserve the names of accounts that your apps already have."
            >
                {reserve}
            </Setting>
            <Setting
                title="Give a handle"
                about="The member gets a new, empty persona with that handle."
            >
                {give}
            </Setting>
            <h2>"Reserved now"</h2>
            <Rows
                rows=handles.into_iter().map(row).collect()
                if_empty="No handle is reserved. Name one above."
            />
        }
        .into_any()
    }))
}
