//! The login page, which takes a password, a passkey or an upstream identity.

use axum::response::{IntoResponse, Redirect};
use hub::{base::Signup, upstream::UpstreamPurpose};
use leptos::prelude::*;
use locales::t;

use crate::{
    components::{
        field::{Field, FormFailure},
        layout::Done,
        openid_box::{OpenIdBox, OutsideLogins},
        passkey::{PasskeyButton, PasskeyFields},
        text::{Verbatim, rich},
    },
    pages::{
        consent::{AS_IS, CancelButton},
        identities::upstream,
    },
    web::{self, Failure, Form, Next, Page, Query, Reply, Visit, form},
};

form! {
    /// The login page's query. `fresh` demands a new login, and `stronger` names the kind that a
    /// site wants.
    pub struct LoginQuery {
        next: Next,
        done: String,
        fresh: bool,
        stronger: Option<String>,
        required: bool,
        hint: Option<String>,
    }
}

form! {
    /// A login by password, passkey or upstream identity.
    pub struct LoginForm {
        username: Option<String>,
        password: String,
        openid_identifier: Option<String>,
        passkey: PasskeyFields,
    }
}

pub async fn show(visit: Visit, Query(query): Query<LoginQuery>) -> Reply {
    let next = query.next.clone();
    // In a sign-in, a site may want a fresh login, or another account's.
    if visit.session().await?.is_some() && next.pending().is_none() && !query.fresh {
        return Ok(Redirect::to(next.path()).into_response());
    }
    Ok(page(&visit, &query, LoginForm::default(), None).await.into_response())
}

pub async fn submit(
    visit: Visit,
    Query(query): Query<LoginQuery>,
    Form(form): Form<LoginForm>,
) -> Reply {
    let (Visit { hub, browser, .. }, next) = (&visit, query.next.clone());
    let attempt = async {
        let entry = match (
            form.passkey.response(),
            form.openid_identifier
                .as_deref()
                .filter(|_| form.username.as_deref().unwrap_or_default().is_empty()),
        ) {
            (Some(proof), _) => hub.accounts.log_in_by_passkey(proof, browser).await?,
            (None, Some(typed)) => {
                return upstream::begin(
                    hub,
                    browser,
                    typed,
                    UpstreamPurpose::LogIn { fresh: query.fresh },
                    &next,
                )
                .await;
            }
            (None, None) => {
                hub.accounts
                    .log_in(form.username.as_deref().unwrap_or_default(), &form.password, browser)
                    .await?
            }
        };
        Ok(web::log_in(hub, &entry, &next).await)
    };
    match attempt.await {
        Ok(response) => Ok(response),
        Err(failure) => {
            Ok(failure.respond(page(&visit, &query, form, Some(failure.clone())).await))
        }
    }
}

async fn page(
    visit: &Visit,
    query: &LoginQuery,
    form: LoginForm,
    failure: Option<Failure>,
) -> Page {
    let (next, fresh) = (query.next.clone(), query.fresh);
    let site = match next.pending() {
        Some(token) => {
            visit.hub.sign_ins.pending(&token).await.ok().map(|pending| pending.site.name())
        }
        None => None,
    };
    let current = visit.session().await.ok().flatten();
    let logins = OutsideLogins::load(&visit.hub).await.unwrap_or_default();
    let settings = visit.hub.settings.clone();
    let (passkeys, query) = (visit.hub.accounts.why_no_passkeys().is_none(), query.clone());
    Page::alone(t!("log-in"), move || {
        let action = next.login(fresh);
        let is_logged_in = current.is_some();
        let why_again = match &current {
            Some(session) if fresh && session.authenticated_at.is_none() => {
                Some(view! { <p class="notice caution">{t!("login-undated")}</p> }.into_any())
            }
            Some(_) if fresh && site.is_none() => {
                Some(view! { <p class="muted">{t!("login-why-again")}</p> }.into_any())
            }
            _ => None,
        };
        let step_up = query.stronger.as_deref().map(|wanted| {
            view! { <StepUp passkey={wanted == "passkey"} required=query.required next=next.clone() /> }
        });
        let cancel = site.is_some().then(|| view! { <CancelButton action=next.clone() /> });
        let destination = site.map(|site| {
            let site = view! { <strong><Verbatim text=site /></strong> };
            view! { <p class="muted">{rich!("login-for-site"; site = site)}</p> }
        });
        let name = form
            .username
            .or(current.map(|session| session.account.name))
            .or(query.hint.filter(|hint| !hint.contains('@')))
            .unwrap_or_default();
        let address_hint = (failure.is_some() && name.contains('@'))
            .then(|| view! { <p class="hint">{t!("login-address-hint")}</p> });
        let typed = form.openid_identifier.unwrap_or_default();
        let autofocus = typed.is_empty();
        let divider =
            logins.has_buttons_in_sight().then(|| view! { <p class="or">{t!("login-or")}</p> });
        let signup =
            (settings.signup == Signup::Open && !is_logged_in).then(|| next.after("/signup"));
        view! {
            <div>
                <h1>{if is_logged_in { t!("login-again") } else { t!("log-in") }}</h1>
                {destination}
            </div>
            <Done done=query.done />
            {why_again}
            {step_up}
            <FormFailure failure=failure.clone() fields=&["openid_identifier"] />
            {address_hint}
            <OwnLogins action=action.clone() name passkeys autofocus />
            {divider}
            <OpenIdBox
                logins
                action
                typed
                button=t!("login-with-openid")
                folded_under=t!("login-other-ways")
                failure
            />
            {cancel}
            <LoginHelp signup has_mail=settings.mail address=settings.url.to_string() />
        }
    })
}

/// The forms for a password and for a passkey. `name` is the username, if it is known.
#[component]
fn OwnLogins(action: String, name: String, passkeys: bool, autofocus: bool) -> impl IntoView {
    let has_name = !name.is_empty();
    let passkey = passkeys.then(|| {
        view! {
            <form method="post" action=action.clone() class="stack tight">
                <PasskeyButton purpose="get" label=t!("login-with-passkey") />
            </form>
        }
    });
    view! {
        <div class="stack tight">
            <form method="post" action=action class="stack">
                <Field
                    name="username"
                    label=t!("login-username")
                    autocomplete="username"
                    value=name
                    failure=None
                    autofocus=autofocus && !has_name
                />
                <Field
                    name="password"
                    label=t!("login-password")
                    autocomplete="current-password"
                    failure=None
                    autofocus=autofocus && has_name
                />
                <button class="button primary">{t!("log-in")}</button>
            </form>
            {passkey}
        </div>
    }
    .into_any()
}

/// The notice that a site wants a stronger login: a passkey, or else any two factors.
#[component]
fn StepUp(passkey: bool, required: bool, next: Next) -> impl IntoView {
    let text = match (required, passkey) {
        (true, true) => t!("login-needs-passkey"),
        (true, false) => t!("login-needs-two-factors"),
        (false, true) => t!("login-wants-passkey"),
        (false, false) => t!("login-wants-two-factors"),
    };
    let as_is = next.with(AS_IS, "1").path().to_owned();
    let decline = (!required).then(|| view! { " "<a href=as_is>{t!("login-as-is")}</a> });
    view! { <p class="notice caution">{text}{decline}</p> }.into_any()
}

/// The foot of the page, for those who cannot log in. `address` is the hub's own.
#[component]
fn LoginHelp(signup: Option<String>, has_mail: bool, address: String) -> impl IntoView {
    let locked_out = match has_mail {
        true => view! { <a href="/reset">{t!("login-reset")}</a> }.into_any(),
        false => t!("login-ask-admin").into_any(),
    };
    view! {
        <div class="footer stack tight">
            {signup.map(|path| view! { <p><a href=path>{t!("login-sign-up")}</a></p> })}
            <p>{locked_out}</p>
            <p>{rich!("login-phishing"; address = view! { <Verbatim text=address /> })}</p>
        </div>
    }
    .into_any()
}
