//! Logging in and out, and getting back in by a recovery link.

use axum::response::{IntoResponse, Redirect};
use hub::{account::Account, identity::Purpose, settings::Signup};
use leptos::prelude::*;

use super::{consent::CancelButton, join::PASSWORD_HINT, outside};
use crate::{
    components::{
        field::{Field, FormFailure},
        openid_box::OpenIdBox,
    },
    web::{self, Failure, Form, Next, Page, Pairs, PathToken, Query, Reply, Visit},
};

pub async fn show(visit: Visit, Query(query): Query) -> Reply {
    let next = query.next();
    // In a sign-in, a site may want a fresh login, or another account's.
    if visit.login().await?.is_some() && next.pending().is_none() && query.get("fresh").is_none() {
        return Ok(Redirect::to(next.path()).into_response());
    }
    Ok(page(&visit, &query, Pairs::default(), None).await.into_response())
}

pub async fn submit(visit: Visit, Query(query): Query, Form(form): Form) -> Reply {
    let (Visit { hub, browser }, next) = (&visit, query.next());
    let attempt = match form.get("openid_identifier").filter(|_| form.text("username").is_empty()) {
        Some(typed) => {
            outside::begin(
                hub,
                browser,
                typed,
                Purpose::LogIn { fresh: query.get("fresh").is_some() },
                &next,
            )
            .await
        }
        None => (hub.log_in(form.text("username"), form.text("password"), browser).await)
            .map(|new| web::log_in(hub, &new, &next))
            .map_err(Failure::from),
    };
    match attempt {
        Ok(response) => Ok(response),
        Err(failure) => {
            Ok(failure.respond(page(&visit, &query, form, Some(failure.clone())).await))
        }
    }
}

async fn page(visit: &Visit, query: &Pairs, form: Pairs, failure: Option<Failure>) -> Page {
    let (next, fresh) = (query.next(), query.get("fresh").is_some());
    let site = match next.pending() {
        Some(token) => visit.hub.pending(&token).await.ok().map(|pending| pending.site.name()),
        None => None,
    };
    let current = visit.login().await.ok().flatten();
    let settings = visit.hub.settings.clone();
    Page::alone("Log in", move || {
        let cancel = site.is_some().then(|| view! { <CancelButton action=next.clone() /> });
        let (action, signup) = (next.login(fresh), next.after("/signup"));
        let title = if current.is_some() { "Log in again" } else { "Log in" };
        let undated = current.as_ref().is_some_and(|login| fresh && login.authenticated_at.is_none()).then(|| {
            view! { <p class="notice caution">"This needs a recent login, and your provider did not say when you last logged in there. Use another way in, if it will not."</p> }
        });
        let name = form
            .get("username")
            .map(str::to_owned)
            .or(current.map(|login| login.account.name))
            .unwrap_or_default();
        let (typed, has_name) = (form.text("openid_identifier").to_owned(), !name.is_empty());
        let by_password = typed.is_empty();
        view! {
            <div>
                <h1>{title}</h1>
                {site.map(|site| view! { <p class="muted">"to go on to "<strong><bdi>{site}</bdi></strong></p> })}
            </div>
            {undated}
            <FormFailure failure=failure.clone() fields=&["openid_identifier"] />
            <form method="post" action=action.clone() class="stack">
                <Field name="username" label="Login name" autocomplete="username" value=name failure=None autofocus=by_password && !has_name />
                <Field name="password" label="Password" autocomplete="current-password" failure=None autofocus=by_password && has_name />
                <button class="button primary">"Log in"</button>
                <p class="hint">
                    "Type this password only where the address bar shows "<strong>{settings.url.to_string()}</strong>
                    ". Any other page that asks for it is phishing."
                </p>
            </form>
            <p class="or">"or"</p>
            <OpenIdBox action typed button="Continue with OpenID" failure />
            {cancel}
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
