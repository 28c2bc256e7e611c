//! The login page, which takes a password, a passkey or an upstream identity.

use axum::response::{IntoResponse, Redirect};
use hub::{base::Signup, upstream::UpstreamPurpose};
use leptos::prelude::*;

use crate::{
    components::{
        field::{Field, FormFailure},
        layout::Done,
        openid_box::OpenIdBox,
        passkey::{PasskeyButton, PasskeyFields},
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
    let issuers = visit.hub.upstream.issuers().await.unwrap_or_default();
    let settings = visit.hub.settings.clone();
    let (passkeys, query) = (visit.hub.accounts.why_no_passkeys().is_none(), query.clone());
    Page::alone("Log in", move || {
        let cancel = site.is_some().then(|| view! { <CancelButton action=next.clone() /> });
        let (action, signup) = (next.login(fresh), next.after("/signup"));
        let passkey = passkeys.then(|| {
            view! {
                <form method="post" action=action.clone() class="stack">
                    <PasskeyButton purpose="get" label="Use a passkey" />
                </form>
            }
        });
        let title = if current.is_some() { "Log in again" } else { "Log in" };
        let undated = current
            .as_ref()
            .is_some_and(|session| fresh && session.authenticated_at.is_none())
            .then(|| {
                view! {
                    <p class="notice caution">
                        "This needs a recent login, and your provider did not say when you last \
                         logged in there. Use another way in, if it will not."
                    </p>
                }
            });
        let is_logged_in = current.is_some();
        let why = (is_logged_in && fresh && site.is_none() && undated.is_none()).then(|| {
            view! {
                <p class="muted">
                    "Some steps need a login of the last ten minutes. If you just sent a form, nothing \
                     was changed, so send it again afterwards."
                </p>
            }
        });
        let step_up = query.stronger.as_deref().map(|wanted| {
            let wish = if wanted == "passkey" {
                "a login with a passkey"
            } else {
                "a login with two factors: a passkey, or a code from your app"
            };
            if query.required {
                let text = format!("This app needs {wish}.");
                return view! { <p class="notice caution">{text}</p> }.into_any();
            }
            let as_is = next.with(AS_IS, "1").path().to_owned();
            view! {
                <p class="notice caution">
                    "The site asks for "
                    {wish}
                    ". "
                    <a href=as_is>"Go on without one"</a>
                    ", and it will be told so."
                </p>
            }
            .into_any()
        });
        let name = form
            .username
            .or(current.map(|session| session.account.name))
            .or(query.hint.as_deref().filter(|hint| !hint.contains('@')).map(str::to_owned))
            .unwrap_or_default();
        let (typed, has_name) =
            (form.openid_identifier.clone().unwrap_or_default(), !name.is_empty());
        let by_password = typed.is_empty();
        view! {
            <div>
                <h1>{title}</h1>
                {site.map(|site| view! {
                    <p class="muted">"to go on to "<strong><bdi>{site}</bdi></strong></p>
                })}
            </div>
            <Done done=query.done />
            {why}
            {undated}
            {step_up}
            <FormFailure failure=failure.clone() fields=&["openid_identifier"] />
            <form method="post" action=action.clone() class="stack">
                <Field
                    name="username"
                    label="Login name"
                    autocomplete="username"
                    value=name
                    failure=None
                    autofocus=by_password && !has_name
                />
                <Field
                    name="password"
                    label="Password"
                    autocomplete="current-password"
                    failure=None
                    autofocus=by_password && has_name
                />
                <button class="button primary">"Log in"</button>
                <p class="hint">
                    "Type this password only where the address bar shows "
                    <strong>{settings.url.to_string()}</strong>
                    ". Any other page that asks for it is phishing."
                </p>
            </form>
            <p class="or">"or"</p>
            {passkey}
            <OpenIdBox action typed button="Continue with OpenID" issuers failure />
            {cancel}
            <p class="footer">
                {(settings.signup != Signup::Closed && !is_logged_in).then(|| view! {
                    <a href=signup>"Make an account"</a>
                    " · "
                })}
                {match settings.mail {
                    true => view! { <a href="/reset">"Locked out?"</a> }.into_any(),
                    false => "Locked out? Ask an admin for a link.".into_any(),
                }}
            </p>
        }
    })
}
