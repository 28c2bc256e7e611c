//! The handlers that make an account: by sign-up, by an invite, or by the setup link for the first
//! admin.

mod form;

use axum::{
    http::{HeaderValue, StatusCode, header},
    response::{IntoResponse, Response},
};
use hub::{
    account::{Invitation, LoginOutcome},
    base::{Handle, Signup, Token},
};
use leptos::prelude::*;
use locales::{Localize, t};
use serde_json::json;

use self::form::{AccountForm, Occasion, page};
use crate::web::{self, Failure, Form, Next, Page, PageQuery, PathToken, Query, Reply, Visit};

pub async fn show_signup(visit: Visit, Query(query): Query<PageQuery>) -> Page {
    let next = query.next;
    let reason = match visit.hub.settings.signup {
        Signup::Open => return page(&visit, Occasion::Signup(next), AccountForm::default(), None),
        Signup::Invite => t!("join-by-invite-only"),
        Signup::Closed => t!("join-closed"),
    };
    dead_end(t!("join-signup-title"), reason, next.after("/login"), t!("log-in"))
}

pub async fn sign_up(
    visit: Visit,
    Query(query): Query<PageQuery>,
    Form(form): Form<AccountForm>,
) -> Reply {
    if form.check {
        return advise(&visit, &form.username, None).await;
    }
    let joined = visit.hub.accounts.sign_up(form.to_signup(), &visit.browser).await;
    if let (Err(error), false) = (&joined, visit.hub.settings.signup == Signup::Open) {
        return Ok(Failure::new(StatusCode::FORBIDDEN, error.localize())
            .respond(show_signup(visit, Query(query)).await));
    }
    Ok(finish(&visit, joined, Occasion::Signup(query.next), form).await)
}

pub async fn show_setup(visit: Visit, PathToken(token): PathToken) -> Reply {
    visit.hub.accounts.check_setup_link(&token).await?;
    Ok(page(&visit, Occasion::Setup, AccountForm::default(), None).into_response())
}

pub async fn set_up(
    visit: Visit,
    PathToken(token): PathToken,
    Form(form): Form<AccountForm>,
) -> Reply {
    let accounts = &visit.hub.accounts;
    accounts.check_setup_link(&token).await?;
    if form.check {
        // The first admin may take a reserved name, and a hub that is being set up has few others.
        return Ok(advice(&form.username, Handle::nearest(&form.username), true));
    }
    let joined = accounts.set_up(&token, &form.name, form.to_signup(), &visit.browser).await;
    Ok(finish(&visit, joined, Occasion::Setup, form).await)
}

pub async fn show_invite(visit: Visit, PathToken(token): PathToken) -> Reply {
    let member = visit.session().await?.map(|session| session.account.name);
    let Invitation { invitee, app } = match visit.hub.accounts.check_invite(&token).await {
        Ok(invitation) => invitation,
        Err(error) => return invite_is_over(error, member.is_some()),
    };
    let occasion = Occasion::Invite { app: app.map(Into::into), member };
    Ok(page(&visit, occasion, AccountForm::for_invitee(invitee), None).into_response())
}

pub async fn accept_invite(
    visit: Visit,
    PathToken(token): PathToken,
    Form(form): Form<AccountForm>,
) -> Reply {
    if form.check {
        return advise(&visit, &form.username, Some(&token)).await;
    }
    let app = match visit.hub.accounts.check_invite(&token).await {
        Ok(invitation) => invitation.app.map(Into::into),
        Err(error) => return invite_is_over(error, visit.session().await?.is_some()),
    };
    let joined = visit.hub.accounts.accept_invite(&token, form.to_signup(), &visit.browser).await;
    Ok(finish(&visit, joined, Occasion::Invite { app, member: None }, form).await)
}

async fn finish(
    visit: &Visit,
    joined: hub::Result<LoginOutcome>,
    occasion: Occasion,
    form: AccountForm,
) -> Response {
    let outcome = match joined.map_err(Failure::from) {
        Ok(outcome) => outcome,
        Err(failure) => return failure.respond(page(visit, occasion, form, Some(failure.clone()))),
    };
    let (next, app) = match occasion {
        Occasion::Signup(next) => (next, None),
        Occasion::Setup => (Next::new(Some("/admin")), None),
        Occasion::Invite { app, .. } => (Next::default(), app),
    };
    let mut response = web::log_in(&visit.hub, &outcome, &next).await;
    // `Next` never leads off the hub. This address is safe to go to, since an admin registered it.
    if let Some(home) = app.and_then(|app| HeaderValue::try_from(app.home?).ok()) {
        response.headers_mut().insert(header::LOCATION, home);
    }
    response
}

/// Answers `username.js`, which asks about a username before the form is sent.
async fn advise(visit: &Visit, typed: &str, invite: Option<&Token>) -> Reply {
    let nearest = Handle::nearest(typed);
    let is_free = match &nearest {
        Some(name) => visit.hub.accounts.is_free_to_join_as(name, invite, &visit.browser).await?,
        None => false,
    };
    Ok(advice(typed, nearest, is_free))
}

fn advice(typed: &str, nearest: Option<Handle>, is_free: bool) -> Response {
    let username = nearest.as_ref().map_or(typed, Handle::as_str);
    let problem = match (&nearest, is_free) {
        (None, _) => t!("join-username-rule"),
        (Some(_), false) => t!("join-username-taken", username),
        (Some(_), true) => String::new(),
    };
    let note = t!("join-username-free", username);
    let body = json!({ "username": username, "problem": problem, "note": note }).to_string();
    ([(header::CONTENT_TYPE, "application/json")], body).into_response()
}

/// Shows why an invite cannot be used. Most who see this have joined by it already, so it offers the
/// way in.
fn invite_is_over(error: hub::Error, is_logged_in: bool) -> Reply {
    let hub::Error::NotFound(_) = error else { return Err(error.into()) };
    let (text, href, label) = match is_logged_in {
        true => (t!("join-over-logged-in"), "/", t!("join-to-apps")),
        false => (t!("join-over"), "/login", t!("log-in")),
    };
    Ok(Failure::from(error).respond(dead_end(t!("join-over-title"), text, href.to_owned(), label)))
}

/// Returns a page that says why nobody can join here, with one button that leads on.
fn dead_end(title: String, text: String, href: String, label: String) -> Page {
    Page::alone(title.clone(), move || {
        view! {
            <h1>{title}</h1>
            <p>{text}</p>
            <a class="button primary" href=href>{label}</a>
        }
    })
}
