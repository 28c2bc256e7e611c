//! The pages that make an account: by sign-up, by an invite, or by the setup link for the first
//! admin.

use axum::{
    http::StatusCode,
    response::{IntoResponse, Response},
};
use hub::{
    account::{LoginOutcome, SignupForm},
    base::Signup,
};
use leptos::prelude::*;

use crate::{
    components::{
        field::{Field, FormFailure, PASSWORD_HINT},
        passkey::{PasskeyButton, PasskeyFields},
    },
    web::{self, Failure, Form, Next, Page, PageQuery, PathToken, Query, Reply, Visit, form},
};

#[derive(Clone, Copy)]
struct Words {
    title: &'static str,
    lead: &'static str,
}

const SIGNUP: Words =
    Words { title: "Make an account", lead: "One login, for as many personas as you like." };
const SETUP: Words =
    Words { title: "Set up your hub", lead: "This first account will be the hub's admin." };

const INVITE: Words = Words {
    title: "You are invited",
    lead: "Make your account: one login, for as many personas as you like.",
};

form! {
    /// The form that makes an account.
    pub struct AccountForm {
        username: String,
        password: String,
        handle: String,
        fullname: Option<String>,
        email: Option<String>,
        passkey: PasskeyFields,
    }
}

pub async fn show_signup(visit: Visit, Query(query): Query<PageQuery>) -> Page {
    let next = query.next.clone();
    let reason = match visit.hub.settings.signup {
        Signup::Open => return page(&visit, SIGNUP, next, AccountForm::default(), None),
        Signup::Invite => "This hub is by invitation. Ask an admin for an invite.",
        Signup::Closed => "Sign-up is closed: this hub takes no new members.",
    };
    Page::alone(SIGNUP.title, move || {
        view! {
            <h1>{SIGNUP.title}</h1>
            <p>{reason}</p>
            <p class="footer"><a href=next.after("/login")>"Log in instead"</a></p>
        }
    })
}

pub async fn sign_up(
    visit: Visit,
    Query(query): Query<PageQuery>,
    Form(form): Form<AccountForm>,
) -> Reply {
    let joined = visit.hub.accounts.sign_up(signup_form(&form), &visit.browser).await;
    if let (Err(error), false) = (&joined, visit.hub.settings.signup == Signup::Open) {
        return Ok(Failure::new(StatusCode::FORBIDDEN, error.to_string())
            .respond(show_signup(visit, Query(query)).await));
    }
    Ok(finish(&visit, joined, SIGNUP, query.next.clone(), form).await)
}

pub async fn show_setup(visit: Visit, PathToken(token): PathToken) -> Reply {
    visit.hub.accounts.check_setup_link(&token).await?;
    Ok(page(&visit, SETUP, Next::default(), AccountForm::default(), None).into_response())
}

pub async fn set_up(
    visit: Visit,
    PathToken(token): PathToken,
    Form(form): Form<AccountForm>,
) -> Reply {
    visit.hub.accounts.check_setup_link(&token).await?;
    let joined = visit.hub.accounts.set_up(&token, signup_form(&form), &visit.browser).await;
    Ok(finish(&visit, joined, SETUP, Next::default(), form).await)
}

pub async fn show_invite(visit: Visit, PathToken(token): PathToken) -> Reply {
    let invitee = visit.hub.accounts.check_invite(&token).await?;
    let form = AccountForm {
        fullname: Some(invitee.fullname),
        email: Some(invitee.address),
        ..AccountForm::default()
    };
    Ok(page(&visit, INVITE, Next::default(), form, None).into_response())
}

pub async fn accept_invite(
    visit: Visit,
    PathToken(token): PathToken,
    Form(form): Form<AccountForm>,
) -> Reply {
    visit.hub.accounts.check_invite(&token).await?;
    let joined = visit.hub.accounts.accept_invite(&token, signup_form(&form), &visit.browser).await;
    Ok(finish(&visit, joined, INVITE, Next::default(), form).await)
}

fn signup_form(form: &AccountForm) -> SignupForm<'_> {
    SignupForm {
        name: &form.username,
        password: &form.password,
        handle: &form.handle,
        passkey: form.passkey.response(),
        fullname: form.fullname.as_deref(),
        email: form.email.as_deref(),
    }
}

async fn finish(
    visit: &Visit,
    joined: hub::Result<LoginOutcome>,
    words: Words,
    next: Next,
    form: AccountForm,
) -> Response {
    match joined.map_err(Failure::from) {
        Ok(new) => web::log_in(&visit.hub, &new, &next).await,
        Err(failure) => failure.respond(page(visit, words, next, form, Some(failure.clone()))),
    }
}

fn page(
    visit: &Visit,
    words: Words,
    next: Next,
    form: AccountForm,
    failure: Option<Failure>,
) -> Page {
    let passkeys = visit.hub.accounts.why_no_passkeys().is_none();
    Page::alone(words.title, move || {
        let AccountForm { username: name, handle, fullname, email, .. } = form;
        let (fullname, email) = (fullname.unwrap_or_default(), email.unwrap_or_default());
        view! {
            <div>
                <h1>{words.title}</h1>
                <p class="muted">{words.lead}</p>
            </div>
            <FormFailure
                failure=failure.clone()
                fields=&["username", "password", "handle", "fullname", "email"]
            />
            <form method="post" class="stack">
                <Field
                    name="username"
                    label="Login name"
                    autocomplete="username"
                    value=name
                    failure=failure.clone()
                    autofocus=true
                    hint="2 to 32 letters, digits and hyphens."
                />
                <Field
                    name="password"
                    label="Password"
                    autocomplete="new-password"
                    hint=PASSWORD_HINT
                    failure=failure.clone()
                />
                <Field
                    name="fullname"
                    label="Full name (optional)"
                    autocomplete="name"
                    value=fullname
                    optional=true
                    failure=failure.clone()
                />
                <Field
                    name="email"
                    label="Email (optional)"
                    autocomplete="email"
                    value=email
                    optional=true
                    failure=failure.clone()
                    hint="An app gets your name and email only after you allow it."
                />
                <Field
                    name="handle"
                    label="Handle of your first persona"
                    autocomplete="off"
                    value=handle
                    optional=true
                    failure
                    hint="Sites see this, and it cannot be changed. Leave it blank to use your login name."
                />
                <button class="button primary">"Make account"</button>
                {passkeys.then(|| view! {
                    <PasskeyButton purpose="join" label="Use a passkey instead" />
                })}
            </form>
            <p class="footer"><a href=next.after("/login")>"Log in instead"</a></p>
        }
    })
}
