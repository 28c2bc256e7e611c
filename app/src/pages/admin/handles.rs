//! The admin's page that reserves handles, and gives one to a member.

use leptos::prelude::*;
use locales::t;

use super::{FormState, Tab, done, finish};
use crate::{
    components::{
        button::RemoveButton, input::Input, layout::Setting, list::PagedRows, text::Verbatim,
    },
    web::{Admin, Form, Query, Reply, form},
};

const PATH: &str = Tab::Handles.path();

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
            Ok(true) => return Ok(done(PATH, "kept")),
            other => other.map(drop),
        }
    };
    finish(result, PATH, state, |state| page(&admin, state)).await
}

async fn page(admin: &Admin, state: FormState<HandleForm>) -> Reply {
    let handles = admin.hub().registry.reserved_handles().await?;
    let row = |handle: String| {
        let release = view! {
            <RemoveButton action=PATH verb=t!("admin-handles-release") value=handle.clone() what=&handle />
        };
        view! { <li class="row apart"><strong><Verbatim text=handle /></strong>{release}</li> }
            .into_any()
    };
    Ok(admin.page(Tab::Handles, state, move |state| {
        let typed = state.typed();
        let reserve = view! {
            <form method="post" class="inline">
                <Input name="handle" label=t!("admin-handles-to-reserve") value=typed.handle />
                <button class="button primary">{t!("admin-handles-reserve")}</button>
            </form>
        };
        let give = view! {
            <form method="post" class="inline">
                <Input name="given" label=t!("admin-handles-to-give") value=typed.given />
                <Input
                    name="member"
                    label=t!("admin-member-username")
                    value=typed.member.unwrap_or_default()
                />
                <button class="button">{t!("admin-handles-give")}</button>
            </form>
        };
        view! {
            <Setting
                title=t!("admin-handles-reserving") about=t!("admin-handles-reserving-about")
            >
                {reserve}
            </Setting>
            <Setting
                title=t!("admin-handles-giving") about=t!("admin-handles-giving-about")
            >
                {give}
            </Setting>
            <h2>{t!("admin-handles-now")}</h2>
            <PagedRows
                here=PATH
                page=state.query.page
                rows=handles.into_iter().map(row).collect()
                if_empty=t!("admin-handles-none")
            />
        }
        .into_any()
    }))
}
