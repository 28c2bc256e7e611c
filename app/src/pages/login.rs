//! Logging in and out, and getting back in by a recovery link.

use axum::response::{IntoResponse, Redirect};
use hub::{account::Account, settings::Signup};
use leptos::prelude::*;

use super::{consent::CancelButton, join::PASSWORD_HINT};
use crate::{
    components::field::{Field, FormFailure},
    web::{self, Failure, Form, Next, Page, PathToken, Query, Reply, Visit},
};

pub async fn show(visit: Visit, Query(query): Query) -> Reply {
    let (next, login) = (query.next(), visit.login().await?);
    // In a sign-in, a site may want a fresh login, or another account's.
    if login.is_some() && next.pending().is_none() {
        return Ok(Redirect::to(next.path()).into_response());
    }
    let name = login.map(|login| login.account.name).unwrap_or_default();
    Ok(page(&visit, next, name, None).await.into_response())
}

pub async fn submit(visit: Visit, Query(query): Query, Form(form): Form) -> Reply {
    let name = form.text("username");
    Ok(
        match visit
            .hub
            .log_in(name, form.text("password"), &visit.browser)
            .await
            .map_err(Failure::from)
        {
            Ok(new) => web::log_in(&visit.hub, &new, &query.next()),
            Err(failure) => failure
                .respond(page(&visit, query.next(), name.to_owned(), Some(failure.clone())).await),
        },
    )
}

async fn page(visit: &Visit, next: Next, name: String, failure: Option<Failure>) -> Page {
    let site = match next.pending() {
        Some(token) => visit.hub.pending(&token).await.ok().map(|pending| pending.site.name()),
        None => None,
    };
    let again = site.is_some() && visit.login().await.is_ok_and(|login| login.is_some());
    let settings = visit.hub.settings.clone();
    Page::alone("Log in", move || {
        let cancel = site.is_some().then(|| view! { <CancelButton action=next.clone() /> });
        let signup = next.after("/signup");
        let has_name = !name.is_empty();
        view! {
            <div>
                <h1>{if again { "Log in again" } else { "Log in" }}</h1>
                {site.map(|site| view! { <p class="muted">"to go on to "<strong><bdi>{site}</bdi></strong></p> })}
            </div>
            <FormFailure failure />
            <form method="post" action=next.after("/login") class="stack">
                <Field name="username" label="Login name" autocomplete="username" value=name failure=None autofocus=!has_name />
                <Field name="password" label="Password" autocomplete="current-password" failure=None autofocus=has_name />
                <button class="button primary">"Log in"</button>
            </form>
            {cancel}
            <p class="hint">
                "Type this password only where the address bar shows "<strong>{settings.url.to_string()}</strong>
                ". Any other page that asks for it is phishing."
            </p>
            <p class="footer">
                {(settings.signup != Signup::Closed).then(|| view! { <a href=signup>"Make an account"</a>" · " })}
                "Locked out? Ask an admin for a link."
            </p>
        }
    })
}

pub async fn confirm_logout() -> Page {
    Page::alone("Log out", || {
        view! {
            <h1>"Log out?"</h1>
            <p class="muted">"This ends your login at the hub. Sites that you have signed in to keep their own."</p>
            <form method="post" action="/logout" class="stack"><button class="button primary">"Log out"</button></form>
        }
    })
}

pub async fn log_out(visit: Visit) -> Reply {
    if let Some(token) = &visit.browser.login {
        visit.hub.log_out(token).await?;
    }
    Ok(web::log_out(&visit.hub, "/login"))
}

pub async fn show_recovery(visit: Visit, PathToken(token): PathToken) -> Reply {
    Ok(recovery_page(visit.hub.check_recovery_link(&token).await?, None).into_response())
}

pub async fn recover(visit: Visit, PathToken(token): PathToken, Form(form): Form) -> Reply {
    let account = visit.hub.check_recovery_link(&token).await?;
    Ok(
        match visit
            .hub
            .recover(&token, form.text("password"), &visit.browser)
            .await
            .map_err(Failure::from)
        {
            Ok(new) => web::log_in(&visit.hub, &new, &Next::default()),
            Err(failure) => failure.respond(recovery_page(account, Some(failure.clone()))),
        },
    )
}

fn recovery_page(account: Account, failure: Option<Failure>) -> Page {
    Page::alone("Set a new password", move || {
        view! {
            <div>
                <h1>"Set a new password"</h1>
                <p class="muted">"Every other login to this account will end."</p>
            </div>
            <FormFailure failure=failure.clone() fields=&["password"] />
            <form method="post" class="stack">
                <div class="field">
                    <label for="username">"Login name"</label>
                    <input id="username" name="username" autocomplete="username" value=account.name readonly />
                </div>
                <Field name="password" label="New password" autocomplete="new-password" hint=PASSWORD_HINT failure autofocus=true />
                <button class="button primary">"Set password and log in"</button>
            </form>
        }
    })
}
