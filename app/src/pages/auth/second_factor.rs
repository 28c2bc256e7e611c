//! The second step of a login, which asks for a TOTP code or a recovery code.

use axum::response::{IntoResponse, Redirect, Response};
use leptos::prelude::*;
use locales::t;

use crate::{
    components::field::{Field, FormFailure},
    web::{self, Failure, Form, Next, Page, PageQuery, Query, Visit, form},
};

form! {
    /// A TOTP code or a recovery code.
    pub struct CodeForm {
        code: String,
    }
}

pub async fn show_code(visit: Visit, Query(query): Query<PageQuery>) -> Response {
    match visit.hub.accounts.awaits_code(&visit.browser).await {
        Ok(()) => code_page(query.next.clone(), None).into_response(),
        Err(_) => Redirect::to(&query.next.after("/login")).into_response(),
    }
}

pub async fn submit_code(
    visit: Visit,
    Query(query): Query<PageQuery>,
    Form(form): Form<CodeForm>,
) -> Response {
    match visit.hub.accounts.finish_login(&form.code, &visit.browser).await.map_err(Failure::from) {
        Ok(entry) => web::log_in(&visit.hub, &entry, &query.next).await,
        Err(failure) => failure.respond(code_page(query.next.clone(), Some(failure.clone()))),
    }
}

fn code_page(next: Next, failure: Option<Failure>) -> Page {
    Page::alone(t!("code-title"), move || {
        view! {
            <h1>{t!("code-title")}</h1>
            <FormFailure failure=failure.clone() fields=&["code"] />
            <form method="post" class="stack">
                <Field
                    name="code"
                    label=t!("code-label")
                    autocomplete="one-time-code"
                    hint=t!("code-hint")
                    failure
                    autofocus=true
                />
                <button class="button primary">{t!("code-submit")}</button>
            </form>
            <p class="footer"><a href=next.login(true)>{t!("code-start-again")}</a></p>
        }
    })
}
