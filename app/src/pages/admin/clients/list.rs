//! The list of apps, with the form that adds one.

use hub::registry::{Client, group::GroupTitles};
use leptos::prelude::*;
use locales::t;

use super::{fields::NewAppFields, form::AppForm, path, report::Refusals};
use crate::{
    components::{layout::Setting, list::PagedRows, site::AppMark, text::Verbatim},
    pages::admin::{FormState, Tab, parts::GroupBadges},
    web::{Admin, Form, Query, Reply},
};

pub(in crate::pages::admin) async fn show(
    admin: Admin,
    Query(state): Query<FormState<AppForm>>,
) -> Reply {
    page(&admin, state).await
}

pub(in crate::pages::admin) async fn add(
    admin: Admin,
    Form(state): Form<FormState<AppForm>>,
) -> Reply {
    let edit = state.form.settings.to_new_app();
    let is_chosen = edit.secret.is_some();
    match admin.hub().admin.add_client(admin.actor(), edit).await {
        Ok(new) => {
            let secret = new.secret.filter(|_| !is_chosen);
            super::page_after_change(&admin, &new.client_id, secret).await
        }
        Err(error) => page(&admin, state.refused(error, Tab::Apps.path())).await,
    }
}

async fn page(admin: &Admin, state: FormState<AppForm>) -> Reply {
    let hub = admin.hub();
    let clients = hub.registry.clients().await?;
    let groups = hub.registry.group_titles().await?;
    let strays = hub.registry.client_report(None).await?.refusals;
    Ok(admin.page(Tab::Apps, state, move |state| {
        let rows = clients.into_iter().map(|client| row(client, &groups)).collect();
        let form = view! {
            <form method="post" action=Tab::Apps.path() class="stack">
                <NewAppFields state=&state groups />
                <div class="row"><button class="button primary">{t!("admin-apps-add")}</button></div>
            </form>
        };
        let strays = (!strays.is_empty()).then(|| {
            let refusals = view! { <Refusals refused=strays client=None /> };
            view! {
                <Setting title=t!("admin-apps-strays") about=t!("admin-apps-strays-about")>
                    {refusals}
                </Setting>
            }
        });
        view! {
            <PagedRows rows here=Tab::Apps.path() page=state.query.page if_empty=t!("admin-apps-none") />
            <Setting title=t!("admin-apps-new") about=t!("admin-apps-new-about")>{form}</Setting>
            {strays}
        }
        .into_any()
    }))
}

fn row(app: Client, all: &GroupTitles) -> AnyView {
    let mark = view! { <AppMark app=&app /> };
    let Client { id, name, registration, .. } = app;
    let groups = registration.rules.groups;
    let audience =
        if groups.is_empty() { t!("admin-apps-everyone") } else { t!("admin-apps-only") };
    let badges = view! { <GroupBadges names=&groups all /> };
    let place =
        registration.home.or(registration.redirect_uris.into_iter().next()).or(registration.gate);
    view! {
        <li class="listed-app">
            {mark}
            <div>
                <a href=path(&id)><strong><Verbatim text=name /></strong></a>
                <p class="hint" translate="no">{place}</p>
            </div>
            <p class="hint">{audience}{badges}</p>
        </li>
    }
    .into_any()
}
