//! The Security page: an account's ways in, its logins, and its data.

pub(super) mod addresses;
pub(super) mod leaving;
pub(super) mod passkeys;
pub(super) mod totp;

use axum::response::{IntoResponse, Redirect};
use hub::{account::SessionInfo, upstream::LinkedIdentity};
use leptos::{prelude::*, server_fn::ServerFn};

use super::{activity, join::PASSWORD_HINT};
use crate::{
    actions::{EndLogin, RemovePassword},
    components::{
        field::{Field, FormFailure},
        layout::{Done, Heading, Section, setting},
        time::Time,
    },
    web::{Failure, Form, Member, Next, Page, Pairs, Query, Reply},
};

pub(super) const PATH: &str = "/security";

pub async fn show(member: Member, Query(query): Query) -> Reply {
    Ok(page(&member, query, None).await?.into_response())
}

pub async fn set_password(member: Member, Form(form): Form) -> Reply {
    finish(
        &member,
        member.hub.accounts.set_password(&member.session, form.text("password")).await,
        "password",
    )
    .await
}

/// Back to the page: with a word of confirmation, or with the failure.
async fn finish(member: &Member, result: hub::Result<()>, done: &str) -> Reply {
    match result.map_err(Failure::from) {
        Ok(()) => Ok(Redirect::to(&format!("{PATH}?done={done}")).into_response()),
        Err(failure) => {
            Ok(failure.respond(page(member, Pairs::default(), Some(failure.clone())).await?))
        }
    }
}

async fn page(
    Member { hub, account, session, .. }: &Member,
    query: Pairs,
    failure: Option<Failure>,
) -> Result<Page, Failure> {
    let (credentials, sessions, identities) = (
        hub.accounts.credentials(&account.id).await?,
        hub.accounts.sessions(&account.id).await?,
        hub.upstream.identities(&account.id).await?,
    );
    let (recoveries, no_passkeys, is_recent) = (
        hub.audit.recent_recoveries(&account.id).await?,
        hub.accounts.why_no_passkeys(),
        hub.clock.require_recent_login(session).is_ok(),
    );
    let (addresses, has_mail) = (hub.accounts.addresses(&account.id).await?, hub.settings.mail);
    let (name, current) = (account.name.clone(), session.id.clone());
    Ok(Page::wide("Security", Some(account), Section::Security, move || {
        let stale = (!is_recent).then(|| {
            view! {
                <div class="card row apart">
                    <p>"Changing how you log in needs a login of the last ten minutes."</p>
                    <a class="button primary" href=Next::new(Some(PATH)).login(true)>
                        "Log in again"
                    </a>
                </div>
            }
        });
        view! {
            <Heading
                title="Security"
                lead="The ways in to your account, and where it is logged in."
            />
            <Done query />
            {activity::recoveries(recoveries)}
            <FormFailure failure=failure.clone() fields=&["password", "address"] />
            {stale}
            {passkeys::card(credentials.passkeys, no_passkeys)}
            {password(name, credentials.has_password, failure.clone())}
            {totp::card(credentials.recovery_codes)}
            {addresses::card(addresses, has_mail, failure)}
            {linked(&identities)}
            {logins(sessions, &current)}
            {leaving::card()}
        }
    }))
}

fn password(name: String, has_password: bool, failure: Option<Failure>) -> AnyView {
    let remove = match has_password {
        true => view! {
            <form method="post" action=RemovePassword::url()>
                <button class="button small danger">"Remove password"</button>
            </form>
        }
        .into_any(),
        false => view! { <p class="muted">"This account has no password."</p> }.into_any(),
    };
    let controls = view! {
        <form method="post" action=PATH class="stack tight">
            // Tells a password manager whose password this is.
            <input name="username" autocomplete="username" value=name hidden readonly />
            <Field
                name="password"
                label="New password"
                autocomplete="new-password"
                hint=PASSWORD_HINT
                failure
            />
            <div class="row">
                <button class="button">
                    {if has_password { "Change password" } else { "Set password" }}
                </button>
            </div>
        </form>
        {remove}
    };
    setting(
        "Password",
        "A change ends your other logins. With another way in, you can do without one.",
        controls.into_any(),
    )
}

fn linked(identities: &[LinkedIdentity]) -> AnyView {
    let names = identities
        .iter()
        .map(|identity| view! { <li class="openid">{identity.name()}</li> })
        .collect_view();
    let controls = view! {
        <ul>{names}</ul>
        <div class="row"><a class="button" href="/identities">"Manage identities"</a></div>
    };
    setting(
        "Linked identities",
        "Each of these OpenIDs can log in to your account.",
        controls.into_any(),
    )
}

fn logins(sessions: Vec<SessionInfo>, current: &str) -> AnyView {
    let end = |id: String, label: &'static str| {
        view! {
            <form method="post" action=EndLogin::url()>
                <button class="button small danger" name="id" value=id>{label}</button>
            </form>
        }
        .into_any()
    };
    let all = (sessions.len() > 1).then(|| end("all".to_owned(), "End all other logins"));
    let row = |session: SessionInfo| {
        let action = if session.id == current {
            view! { <span class="badge good">"This browser"</span> }.into_any()
        } else {
            end(session.id, "End")
        };
        view! {
            <li class="row apart">
                <div>
                    <strong>{session.place}</strong>
                    <p class="hint">
                        {format!("With {}, on ", session.method.describe())}
                        <Time at=session.created_at />
                    </p>
                </div>
                {action}
            </li>
        }
    };
    setting(
        "Logins",
        "End any that you do not know.",
        view! { <ul class="stack">{sessions.into_iter().map(row).collect_view()}</ul>{all} }
            .into_any(),
    )
}
