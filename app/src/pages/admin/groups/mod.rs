//! The admin's list of groups, with the form that makes one.

pub(super) mod page;

use hub::registry::group::Group;
use leptos::prelude::*;
use locales::t;

use super::{FormState, Tab, done, parts::Folded};
use crate::{
    components::{input::Input, list::Rows, text::Verbatim},
    web::{Admin, Form, Query, Reply, form, with_query},
};

form! {
    /// The display `name` of a new group and its name `for_apps`, or the group to `remove`.
    pub(super) struct GroupForm {
        name: String,
        for_apps: String,
        remove: Option<String>,
    }
}

pub(super) async fn show(admin: Admin, Query(state): Query<FormState<GroupForm>>) -> Reply {
    list(&admin, state).await
}

pub(super) async fn change(admin: Admin, Form(state): Form<FormState<GroupForm>>) -> Reply {
    let form = &state.form;
    let (hub, actor, here) = (admin.hub(), admin.actor(), Tab::Groups.path());
    let outcome = match form.remove.as_deref() {
        Some(name) => hub.admin.delete_group(actor, name).await.map(|()| done(here, "removed")),
        None => {
            let made = hub.registry.add_group(actor, &form.name, &form.for_apps).await;
            made.map(|name| done(&path(&name), "group-made"))
        }
    };
    match outcome {
        Ok(response) => Ok(response),
        Err(error) => list(&admin, state.refused(error, here)).await,
    }
}

async fn list(admin: &Admin, state: FormState<GroupForm>) -> Reply {
    let groups = admin.hub().registry.groups().await?;
    let row = |Group { name, title, members, apps }| {
        let href = path(&name);
        let name = (name != title).then(|| view! { " "<code>{name}</code> });
        let apps = (!apps.is_empty()).then(|| {
            view! { " · "{t!("admin-groups-apps", count = apps.len())} }
        });
        view! {
            <li class="row apart">
                <p><a href=href><strong><Verbatim text=title /></strong></a>{name}</p>
                <p class="hint">{t!("admin-groups-members", count = members)}{apps}</p>
            </li>
        }
        .into_any()
    };
    Ok(admin.page(Tab::Groups, state, move |state| {
        let GroupForm { name, for_apps, .. } = state.typed();
        let open = state.failure.is_some();
        view! {
            <form method="post" class="card stack tight">
                <div class="inline">
                    <Input name="name" label=t!("admin-groups-new") value=name />
                    <button class="button primary">{t!("admin-groups-make")}</button>
                </div>
                <Folded label=t!("admin-groups-choose-name") open>
                    <Input
                        name="for_apps"
                        label=t!("admin-group-for-apps")
                        hint=t!("admin-groups-for-apps-hint")
                        value=for_apps
                    />
                </Folded>
            </form>
            <Rows rows=groups.into_iter().map(row).collect() if_empty=t!("admin-groups-none") />
        }
        .into_any()
    }))
}

/// Returns the address of a group's page. The name is in the query, because one such as `..` cannot
/// stand in a path.
fn path(name: &str) -> String {
    with_query("/admin/groups/edit", "group", name)
}
