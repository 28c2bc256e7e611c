//! The download of a member's personal data, and the deletion of the account.

use axum::{body::Body, http::header, response::IntoResponse};
use leptos::prelude::*;
use locales::t;

use super::settings::PATH;
use crate::{
    components::{
        field::{Field, FormFailure},
        layout::Setting,
    },
    web::{self, Failure, Form, Member, Page, Reply, form},
};

form! {
    /// The username, which the member types to confirm the deletion.
    pub struct DeleteForm {
        confirm: String,
    }
}

/// The links that download the data and delete the account.
#[component]
pub(super) fn PersonalDataCards() -> impl IntoView {
    view! {
        <Setting title=t!("settings-data") about=t!("settings-data-about")>
            <div class="row">
                <a class="button" href="/security/data">{t!("settings-download")}</a>
            </div>
        </Setting>
        <Setting title=t!("settings-leave") about=t!("settings-leave-about")>
            <div class="row">
                <a class="button danger" href="/security/delete">{t!("settings-delete")}</a>
            </div>
        </Setting>
    }
}

pub async fn download(Member { hub, session, .. }: Member) -> Reply {
    let headers = [
        (header::CONTENT_TYPE, "application/json"),
        (header::CONTENT_DISPOSITION, "attachment; filename=\"openid-hub.json\""),
    ];
    let pieces = hub.ops.personal_data(&session).await.map_err(refusal)?;
    Ok((headers, Body::from_stream(pieces)).into_response())
}

pub async fn confirm(Member { hub, session, .. }: Member) -> Reply {
    hub.clock.require_recent_login(&session).map_err(refusal)?;
    Ok(page(session.account.name, None).into_response())
}

pub async fn delete(Member { hub, session, .. }: Member, Form(form): Form<DeleteForm>) -> Reply {
    Ok(match hub.accounts.delete_account(&session, &form.confirm).await.map_err(refusal) {
        Ok(()) => web::log_out(&hub, "/login?done=account-deleted"),
        Err(failure) => failure.respond(page(session.account.name, Some(failure.clone()))),
    })
}

/// Returns a failure that leads back to the settings, if it takes a new login.
fn refusal(error: hub::Error) -> Failure {
    Failure::from(error).coming_back_to(PATH)
}

fn page(name: String, failure: Option<Failure>) -> Page {
    Page::alone(t!("leave-title"), move || {
        view! {
            <h1>{t!("leave-title")}</h1>
            <p>{t!("leave-about")}</p>
            <FormFailure failure=failure.clone() fields=&["confirm"] />
            <form method="post" class="stack">
                <Field
                    name="confirm"
                    label=t!("leave-name")
                    autocomplete="off"
                    hint=t!("leave-name-hint", name)
                    failure
                />
                <div class="decisions">
                    <button class="button danger">{t!("leave-delete")}</button>
                    <a class="button" href=PATH>{t!("leave-keep")}</a>
                </div>
            </form>
        }
    })
}
