use hub::registry::group::Group;
use leptos::prelude::*;

use super::{Shown, Tab, done, finish};
use crate::{
    components::{button::ActionButton, input::Input, list::Rows},
    web::{Admin, Form, Query, Reply},
};

pub(super) const TAB: Tab = Tab {
    path: "/admin/groups",
    title: "Groups",
    lead: "Sites can ask whether a member is in one. Put people in on their own page, or by an invite.",
};

pub(super) async fn show(admin: Admin, Query(query): Query) -> Reply {
    page(&admin, query.into()).await
}

pub(super) async fn change(admin: Admin, Form(form): Form) -> Reply {
    let result = match form.get("remove") {
        Some(name) => admin.hub().admin.delete_group(admin.actor(), name).await,
        None => match admin.hub().registry.add_group(admin.actor(), form.text("name")).await {
            Ok(name) if !form.text("name").contains(&name) => {
                return Ok(done(TAB.path, "lower-case"));
            }
            other => other.map(drop),
        },
    };
    finish(result, TAB.path, form, |shown| page(&admin, shown)).await
}

async fn page(admin: &Admin, shown: Shown) -> Reply {
    let groups = admin.hub().registry.groups().await?;
    let row = |group: Group| {
        let warning = group.warning().map(|text| view! { <p class="notice caution">{text}</p> });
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
    Ok(admin.page(TAB, shown, move |shown| {
        view! {
            <form method="post" class="inline">
                <Input name="name" label="Name of a new group" value=shown.typed("name", "") />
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
