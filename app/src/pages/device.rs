//! The pages of the device flow: where a member types a device's code, and where they end up.

use axum::response::{IntoResponse, Response};
use hub::base::Site;
use leptos::prelude::*;
use locales::t;

use crate::{
    components::{
        field::{Field, FormFailure},
        site::SiteHeading,
    },
    web::{Failure, Page, form},
};

form! {
    /// The code that a device shows.
    pub struct CodeForm {
        pub user_code: String,
    }
}

/// Returns the page that asks for the code, under the status of the last attempt's failure.
pub fn code_page(form: CodeForm, failure: Option<Failure>) -> Response {
    let refusal = failure.clone();
    let page = Page::alone(t!("device-title"), move || {
        view! {
            <h1>{t!("device-title")}</h1>
            <FormFailure failure=failure.clone() fields=&["user_code"] />
            <form method="post" action="/device" class="stack">
                <Field
                    name="user_code"
                    label=t!("device-code")
                    hint=t!("device-code-hint")
                    autocomplete="off"
                    value=form.user_code
                    failure
                    autofocus=true
                />
                <button class="button primary">{t!("forward-continue")}</button>
            </form>
        }
    });
    match refusal {
        Some(refusal) => refusal.respond(page),
        None => page.into_response(),
    }
}

pub fn allowed_page(site: Site) -> Page {
    Page::alone(t!("device-title"), move || {
        view! {
            <SiteHeading site lead=t!("device-allowed-lead") />
            <p class="notice good" role="status">{t!("device-allowed")}</p>
            <p class="footer"><a href="/">{t!("failure-go-home")}</a></p>
        }
    })
}
