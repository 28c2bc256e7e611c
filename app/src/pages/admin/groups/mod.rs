//! The admin's page that makes and deletes groups.

use hub::registry::group::Group;
use leptos::prelude::*;

use super::{FormState, Tab, done, finish};
use crate::{
    components::{button::ActionButton, input::Input, list::Rows},
    web::{Admin, Form, Query, Reply, form},
};

pub(super) const TAB: Tab = Tab {
    path: "/admin/groups",
    title: "Groups",
    lead: "Sites can ask whether a member is in one. Put people in on their own page, or by an invite.",
};

form! {
    /// The name of a new group, or of the one to `remove`.
    pub(super) struct GroupForm {
        name: String,
        remove: Option<String>,
    }
}

pub(super) async fn show(admin: Admin, Query(state): Query<FormState<GroupForm>>) -> Reply {
    page(&admin, state).await
}

pub(super) async fn change(admin: Admin, Form(state): Form<FormState<GroupForm>>) -> Reply {
    let form = &state.form;
    let result = match form.remove.as_deref() {
        Some(name) => admin.hub().admin.delete_group(admin.actor(), name).await,
        None => match admin.hub().registry.add_group(admin.actor(), &form.name).await {
            Ok(name) if !form.name.contains(&name) => {
                return Ok(done(TAB.path, "lower-case"));
            }
            other => other.map(drop),
        },
    };
    finish(result, TAB.path, state, |state| page(&admin, state)).await
}

async fn page(admin: &Admin, state: FormState<GroupForm>) -> Reply {
    let groups = admin.hub().registry.groups().await?;
    let row = |group: Group| {
        let warning =
            group.warning().map(|text| view! { <p class="notice caution">{text.to_string()}</p> });
        let Group { name, members, .. } = group;
        let (value, question) = (name.clone(), format!("Delete {name} for good"));
        let link = view! {
            <a href=crate::web::with_query(super::members::TAB.path, "q", &format!("group:{name}"))>
                {format!("Members: {members}")}
            </a>
        };
        view! {
            <li class="row apart">
                <div><strong>{name}</strong><p class="hint">{link}</p></div>
                <details>
                    <summary>"Delete…"</summary>
                    {warning}
                    <ActionButton
                        label=question
                        field=("remove", value)
                        class="button small danger"
                    />
                </details>
            </li>
        }
        .into_any()
    };
    Ok(admin.page(TAB, state, move |state| {
        let typed = state.typed();
        view! {
            <form method="post" class="inline">
                <Input name="name" label="Name of a new group" value=typed.name />
                <button class="button primary">"Make group"</button>
            </form>
            <Rows
                rows=groups.into_iter().map(row).collect()
                if_empty="There are no groups yet. Name one above."
            />
        }
        .into_any()
    }))
}
