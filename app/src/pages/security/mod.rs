//! The Security page, with an account's credentials, sessions and personal data.

mod addresses;
mod passkeys;
mod password;
mod personal_data;
mod sessions;
mod totp;

use axum::{
    Router,
    response::{IntoResponse, Redirect},
    routing::{get, post},
};
use hub::{Hub, upstream::LinkedIdentity};
use leptos::prelude::*;

use self::{
    addresses::AddressesCard, passkeys::PasskeysCard, password::PasswordCard,
    personal_data::PersonalDataCard, sessions::SessionsCard, totp::TotpCard,
};
use super::activity::RecoveryNotice;
use crate::{
    components::{
        field::FormFailure,
        layout::{Done, Heading, Section, Setting},
    },
    web::{Failure, Member, Next, Page, PageQuery, Query, Reply},
};

pub(super) const PATH: &str = "/security";

pub(super) fn routes() -> Router<Hub> {
    Router::new()
        .route("/passkeys/challenge", post(passkeys::challenge))
        .route("/confirm/{token}", get(addresses::show).post(addresses::confirm))
        .route("/security/addresses", get(show).post(addresses::ask))
        .route("/security", get(show).post(password::set_password))
        .route("/security/passkeys", get(show).post(passkeys::add))
        .route("/security/totp", get(totp::show).post(totp::confirm))
        .route("/security/recovery-codes", get(show).post(totp::renew_codes))
        .route("/security/data", get(personal_data::download))
        .route("/security/delete", get(personal_data::confirm).post(personal_data::delete))
}

pub async fn show(member: Member, Query(query): Query<PageQuery>) -> Reply {
    Ok(page(&member, query, None).await?.into_response())
}

/// Redirects to the Security page with a confirmation, or shows it with the failure.
async fn finish(member: &Member, result: hub::Result<()>, done: &str) -> Reply {
    match result.map_err(Failure::from) {
        Ok(()) => Ok(Redirect::to(&format!("{PATH}?done={done}")).into_response()),
        Err(failure) => {
            Ok(failure.respond(page(member, PageQuery::default(), Some(failure.clone())).await?))
        }
    }
}

async fn page(
    Member { hub, account, session, .. }: &Member,
    query: PageQuery,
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
            <Done done=query.done />
            <RecoveryNotice events=recoveries />
            <FormFailure failure=failure.clone() fields=&["password", "address"] />
            {stale}
            <PasskeysCard passkeys=credentials.passkeys why_none=no_passkeys.map(|reason| reason.to_string()) />
            <PasswordCard name has_password=credentials.has_password failure=failure.clone() />
            <TotpCard recovery_codes=credentials.recovery_codes />
            <AddressesCard addresses has_mail failure />
            <IdentitiesCard identities=&identities />
            <SessionsCard sessions current=&current />
            <PersonalDataCard />
        }
    }))
}

/// The linked identities that can log in to the account.
#[component]
fn IdentitiesCard<'a>(identities: &'a [LinkedIdentity]) -> impl IntoView + use<> {
    let names = identities
        .iter()
        .map(|identity| view! { <li class="openid">{identity.name()}</li> })
        .collect_view();
    let controls = view! {
        <ul>{names}</ul>
        <div class="row"><a class="button" href="/identities">"Manage identities"</a></div>
    };
    view! {
        <Setting
            title="Linked identities"
            about="Each of these OpenIDs can log in to your account."
        >
            {controls}
        </Setting>
    }
}
