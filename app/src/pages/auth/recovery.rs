//! Account recovery: asking for a link by mail, and setting a new password with it.

use axum::response::{IntoResponse, Response};
use hub::base::Token;
use leptos::prelude::*;
use locales::t;

use crate::{
    components::field::{Field, FormFailure, password_hint},
    pages::security,
    web::{self, Failure, Form, Next, Page, PathToken, Reply, Visit, form},
};

form! {
    /// The form behind a recovery link. `code` is needed if the account has TOTP.
    pub struct NewPasswordForm {
        password: String,
        code: String,
    }
}

form! {
    /// A request for a recovery link, by username or recovery address.
    pub struct ResetForm {
        username: String,
    }
}

pub async fn show_request() -> Page {
    request_page(None)
}

pub async fn request(Visit { hub, browser, .. }: Visit, Form(form): Form<ResetForm>) -> Response {
    if let Err(failure) =
        hub.accounts.ask_for_reset(&form.username, &browser).await.map_err(Failure::from)
    {
        return failure.respond(request_page(Some(failure.clone())));
    }
    let page = Page::alone(t!("reset-sent-title"), || {
        view! {
            <h1>{t!("reset-sent-title")}</h1>
            <p role="status">{t!("reset-sent")}</p>
            <p class="footer"><a href="/login">{t!("reset-back")}</a></p>
        }
    });
    page.into_response()
}

fn request_page(failure: Option<Failure>) -> Page {
    Page::alone(t!("reset-title"), move || {
        view! {
            <div>
                <h1>{t!("reset-title")}</h1>
                <p class="muted">{t!("reset-lead")}</p>
            </div>
            <FormFailure failure />
            <form method="post" class="stack">
                <Field
                    name="username"
                    label=t!("reset-name")
                    autocomplete="username"
                    failure=None
                    autofocus=true
                />
                <button class="button primary">{t!("reset-send")}</button>
            </form>
            <p class="footer"><a href="/login">{t!("reset-back")}</a></p>
        }
    })
}

pub async fn show(visit: Visit, PathToken(token): PathToken) -> Reply {
    Ok(page(&visit, &token, None).await?.into_response())
}

pub async fn recover(
    visit: Visit,
    PathToken(token): PathToken,
    Form(form): Form<NewPasswordForm>,
) -> Reply {
    match visit
        .hub
        .accounts
        .recover(&token, &form.password, &form.code, &visit.browser)
        .await
        .map_err(Failure::from)
    {
        // Whoever had the account may have added a way in, so the person is shown them all.
        Ok(entry) => Ok(web::log_in(&visit.hub, &entry, &Next::new(Some(security::PATH))).await),
        Err(failure) => Ok(failure.respond(page(&visit, &token, Some(failure.clone())).await?)),
    }
}

async fn page(
    Visit { hub, .. }: &Visit,
    token: &Token,
    failure: Option<Failure>,
) -> Result<Page, Failure> {
    let account = hub.accounts.check_recovery_link(token).await?;
    let needs_code = hub.accounts.credentials(&account.id).await?.recovery_codes.is_some();
    Ok(Page::alone(t!("recover-title"), move || {
        let hint = t!("recover-code-hint");
        let code = needs_code.then(|| {
            view! {
                <Field
                    name="code"
                    label=t!("code-label")
                    autocomplete="one-time-code"
                    hint
                    failure=failure.clone()
                />
            }
        });
        view! {
            <div>
                <h1>{t!("recover-title")}</h1>
                <p class="muted">{t!("recover-lead")}</p>
            </div>
            <FormFailure failure=failure.clone() fields=&["password", "code"] />
            <form method="post" class="stack">
                <div class="field">
                    <label for="username">{t!("login-username")}</label>
                    <input
                        id="username"
                        name="username"
                        autocomplete="username"
                        value=account.name
                        readonly
                    />
                </div>
                <Field
                    name="password"
                    label=t!("password-new")
                    autocomplete="new-password"
                    hint=password_hint()
                    failure
                    autofocus=true
                />
                {code}
                <button class="button primary">{t!("recover-submit")}</button>
            </form>
        }
    }))
}
