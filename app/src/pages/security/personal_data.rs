//! The download of a member's personal data, and the deletion of the account.

use axum::{body::Body, http::header, response::IntoResponse};
use leptos::prelude::*;

use super::PATH;
use crate::{
    components::{
        field::{Field, FormFailure},
        layout::Setting,
    },
    web::{self, Failure, Form, Member, Page, Reply, form},
};

form! {
    /// The login name, which the member types to confirm the deletion.
    pub struct DeleteForm {
        confirm: String,
    }
}

/// The links that download the data and delete the account.
#[component]
pub(super) fn PersonalDataCard() -> impl IntoView {
    let controls = view! {
        <div class="row">
            <a class="button" href="/security/data">"Download my data"</a>
            <a class="button danger" href="/security/delete">"Delete account…"</a>
        </div>
    };
    view! {
        <Setting
            title="Your data"
            about="All that the hub holds on you, as one JSON file, without your secrets."
        >
            {controls}
        </Setting>
    }
}

pub async fn download(Member { hub, session, .. }: Member) -> Reply {
    let headers = [
        (header::CONTENT_TYPE, "application/json"),
        (header::CONTENT_DISPOSITION, "attachment; filename=\"openid-hub.json\""),
    ];
    Ok((headers, Body::from_stream(hub.ops.personal_data(&session).await?)).into_response())
}

pub async fn confirm(Member { hub, session, .. }: Member) -> Reply {
    hub.clock.require_recent_login(&session)?;
    Ok(page(session.account.name, None).into_response())
}

pub async fn delete(Member { hub, session, .. }: Member, Form(form): Form<DeleteForm>) -> Reply {
    Ok(match hub.accounts.delete_account(&session, &form.confirm).await.map_err(Failure::from) {
        Ok(()) => web::log_out(&hub, "/login?done=account-deleted"),
        Err(failure) => failure.respond(page(session.account.name, Some(failure.clone()))),
    })
}

fn page(name: String, failure: Option<Failure>) -> Page {
    Page::alone("Delete your account", move || {
        view! {
            <h1>"Delete your account?"</h1>
            <p>"Every persona is erased for good, and with it your way in to each site that knows you by it. Sites keep what they have received. Your handles stay retired, so that nobody can pose as you."</p>
            <FormFailure failure=failure.clone() fields=&["confirm"] />
            <form method="post" class="stack">
                <Field
                    name="confirm"
                    label="Your login name"
                    autocomplete="off"
                    hint=format!("Type {name} to confirm.")
                    failure
                />
                <div class="decisions"><button class="button danger">"Delete account"</button><a class="button" href=PATH>"Keep it"</a></div>
            </form>
        }
    })
}
