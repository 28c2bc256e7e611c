//! Account recovery: asking for a link by mail, and setting a new password with it.

use axum::response::{IntoResponse, Response};
use hub::base::Token;
use leptos::prelude::*;

use crate::{
    components::field::{Field, FormFailure, PASSWORD_HINT},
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
    /// A request for a recovery link, by login name or recovery address.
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
    let page = Page::alone("Check your mail", || {
        view! {
            <h1>"Check your mail"</h1>
            <p role="status">"If that account exists and has a recovery address, a mail is on its way there. If none comes, ask an admin for a link."</p>
            <p class="footer"><a href="/login">"Back to the login"</a></p>
        }
    });
    page.into_response()
}

fn request_page(failure: Option<Failure>) -> Page {
    Page::alone("Reset your password", move || {
        view! {
            <div><h1>"Reset your password"</h1><p class="muted">"The link goes to the recovery address that you confirmed on the Security page."</p></div>
            <FormFailure failure />
            <form method="post" class="stack">
                <Field
                    name="username"
                    label="Login name or recovery address"
                    autocomplete="username"
                    failure=None
                    autofocus=true
                />
                <button class="button primary">"Send a link"</button>
            </form>
            <p class="footer"><a href="/login">"Back to the login"</a></p>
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
    Ok(Page::alone("Set a new password", move || {
        let hint = "From your authenticator app, or a recovery code. If you have neither, an \
            operator must reset it.";
        let code = needs_code.then(|| {
            view! {
                <Field
                    name="code"
                    label="Code"
                    autocomplete="one-time-code"
                    hint
                    failure=failure.clone()
                />
            }
        });
        view! {
            <div>
                <h1>"Set a new password"</h1>
                <p class="muted">
                    "Every other login to this account will end. Its passkeys and linked \
                     identities stay, so check them next."
                </p>
            </div>
            <FormFailure failure=failure.clone() fields=&["password", "code"] />
            <form method="post" class="stack">
                <div class="field">
                    <label for="username">"Login name"</label>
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
                    label="New password"
                    autocomplete="new-password"
                    hint=PASSWORD_HINT
                    failure
                    autofocus=true
                />
                {code}
                <button class="button primary">"Set password and log in"</button>
            </form>
        }
    }))
}
