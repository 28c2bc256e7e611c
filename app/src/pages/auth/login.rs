//! Logging in and out.

use axum::response::{IntoResponse, Redirect};
use hub::{base::Signup, upstream::UpstreamPurpose};
use leptos::prelude::*;

use crate::{
    components::{
        field::{Field, FormFailure},
        layout::Done,
        openid_box::OpenIdBox,
        passkey::{PasskeyButton, proof},
    },
    pages::{
        consent::{AS_IS, CancelButton},
        identities::upstream,
    },
    web::{self, Failure, Form, Page, Pairs, Query, Reply, Visit},
};

pub async fn show(visit: Visit, Query(query): Query) -> Reply {
    let next = query.next();
    // In a sign-in, a site may want a fresh login, or another account's.
    if visit.session().await?.is_some() && next.pending().is_none() && query.get("fresh").is_none()
    {
        return Ok(Redirect::to(next.path()).into_response());
    }
    Ok(page(&visit, &query, Pairs::default(), None).await.into_response())
}

pub async fn submit(visit: Visit, Query(query): Query, Form(form): Form) -> Reply {
    let (Visit { hub, browser, .. }, next) = (&visit, query.next());
    let attempt = async {
        let entry = match (
            proof(&form),
            form.get("openid_identifier").filter(|_| form.text("username").is_empty()),
        ) {
            (Some(proof), _) => hub.accounts.log_in_by_passkey(proof, browser).await?,
            (None, Some(typed)) => {
                return upstream::begin(
                    hub,
                    browser,
                    typed,
                    UpstreamPurpose::LogIn { fresh: query.get("fresh").is_some() },
                    &next,
                )
                .await;
            }
            (None, None) => {
                hub.accounts.log_in(form.text("username"), form.text("password"), browser).await?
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

async fn page(visit: &Visit, query: &Pairs, form: Pairs, failure: Option<Failure>) -> Page {
    let (next, fresh) = (query.next(), query.get("fresh").is_some());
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
        let step_up = query.get("stronger").map(|wanted| {
            let wish = if wanted == "passkey" {
                "a login with a passkey"
            } else {
                "a login with two factors: a passkey, or a code from your app"
            };
            if query.get("required").is_some() {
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
            .get("username")
            .map(str::to_owned)
            .or(current.map(|session| session.account.name))
            .or(query.get("hint").filter(|hint| !hint.contains('@')).map(str::to_owned))
            .unwrap_or_default();
        let (typed, has_name) = (form.text("openid_identifier").to_owned(), !name.is_empty());
        let by_password = typed.is_empty();
        view! {
            <div>
                <h1>{title}</h1>
                {site.map(|site| view! {
                    <p class="muted">"to go on to "<strong><bdi>{site}</bdi></strong></p>
                })}
            </div>
            <Done query />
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
