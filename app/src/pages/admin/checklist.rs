//! The list of first steps on the overview.

use axum::response::{IntoResponse, Redirect};
use hub::admin::Checklist;
use leptos::prelude::*;
use locales::t;

use super::{Tab, clients, manual};
use crate::{
    components::button::ActionButton,
    web::{Admin, Reply},
};

struct Step {
    is_done: bool,
    title: String,
    about: String,
    href: String,
}

pub(super) async fn dismiss(admin: Admin) -> Reply {
    admin.hub().admin.dismiss_checklist(admin.actor()).await?;
    Ok(Redirect::to(Tab::Overview.path()).into_response())
}

#[component]
pub(super) fn FirstSteps(list: Checklist) -> impl IntoView {
    let steps = steps(list);
    let done = steps.iter().filter(|step| step.is_done).count();
    let progress = t!("admin-checklist-progress", done, total = steps.len());
    let row = |Step { is_done, title, about, href }| {
        let state = if is_done { t!("admin-checklist-done") } else { t!("admin-checklist-to-do") };
        view! {
            <li class:done=is_done>
                <span class="tick" role="img" aria-label=state></span>
                <div>
                    <a href=href>{title}</a>
                    {(!is_done).then(|| view! { <p class="hint">{about}</p> })}
                </div>
            </li>
        }
    };
    view! {
        <section class="card stack" aria-labelledby="checklist">
            <div class="row apart">
                <div><h2 id="checklist">{t!("admin-checklist")}</h2><p class="hint">{progress}</p></div>
                <ActionButton label=t!("admin-checklist-dismiss") class="button small" />
            </div>
            <ol class="checklist">{steps.map(row)}</ol>
        </section>
    }
    .into_any()
}

fn steps(list: Checklist) -> [Step; 5] {
    let apps = Tab::Apps.path().to_owned();
    [
        Step {
            is_done: list.is_named,
            title: t!("admin-checklist-name"),
            about: t!("admin-checklist-name-about"),
            href: Tab::Look.path().to_owned(),
        },
        Step {
            is_done: list.app.is_some(),
            title: t!("admin-checklist-app"),
            about: t!("admin-checklist-app-about"),
            href: apps.clone(),
        },
        Step {
            is_done: list.has_signed_in,
            title: t!("admin-checklist-sign-in"),
            about: t!("admin-checklist-sign-in-about"),
            href: list.app.map_or(apps, |app| clients::path(&app.id)),
        },
        Step {
            is_done: list.has_mail,
            title: t!("admin-checklist-mail"),
            about: t!("admin-checklist-mail-about"),
            href: manual::path("running#mail"),
        },
        Step {
            is_done: list.has_invited,
            title: t!("admin-checklist-invite"),
            about: t!("admin-checklist-invite-about"),
            href: Tab::Invites.path().to_owned(),
        },
    ]
}
