//! The Account pages for logging in and for settings: credentials, sessions, the language and
//! personal data.

mod addresses;
mod passkeys;
mod password;
mod personal_data;
mod sessions;
mod settings;
mod totp;

use axum::{
    Router,
    response::{IntoResponse, Redirect},
    routing::{get, post},
};
use hub::{Hub, upstream::LinkedIdentity};
use leptos::prelude::*;
use locales::{Localize, t};

use self::{
    addresses::AddressesCard, passkeys::PasskeysCard, password::PasswordCard,
    sessions::SessionsCard, totp::TotpCard,
};
use super::activity::RecoveryNotice;
use crate::{
    components::{
        account::{AccountHeading, AccountTab},
        field::FormFailure,
        layout::{Done, Section, Setting},
        text::Verbatim,
    },
    web::{Failure, Member, Next, Page, PageQuery, Query, Reply},
};

pub(super) const PATH: &str = AccountTab::Login.path();

pub(super) fn routes() -> Router<Hub> {
    Router::new()
        .route("/passkeys/challenge", post(passkeys::challenge))
        .route("/confirm/{token}", get(addresses::show).post(addresses::confirm))
        .route("/security/addresses", get(show).post(addresses::ask))
        .route("/security", get(show).post(password::set_password))
        .route("/security/passkeys", get(show).post(passkeys::add))
        .route("/security/totp", get(totp::show).post(totp::confirm))
        .route("/security/recovery-codes", get(show).post(totp::renew_codes))
        .route("/settings", get(settings::show).post(settings::set_language))
        .route("/security/data", get(personal_data::download))
        .route("/security/delete", get(personal_data::confirm).post(personal_data::delete))
}

pub async fn show(member: Member, Query(query): Query<PageQuery>) -> Reply {
    Ok(page(&member, query, None).await?.into_response())
}

/// Redirects to the page with a confirmation, or shows it with the failure.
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
    Ok(Page::wide(AccountTab::Login.title(), Some(account), Section::Account, move || {
        let stale = (!is_recent).then(|| {
            view! {
                <div class="card row apart">
                    <p>{t!("security-not-recent")}</p>
                    <a class="button primary" href=Next::new(Some(PATH)).login(true)>
                        {t!("login-again")}
                    </a>
                </div>
            }
        });
        let only_password = credentials.passkeys.is_empty() && credentials.has_password;
        view! {
            <AccountHeading tab=AccountTab::Login name=name.clone() />
            <Done done=query.done />
            <RecoveryNotice events=recoveries />
            <FormFailure failure=failure.clone() fields=&["password", "address"] />
            {stale}
            <PasskeysCard passkeys=credentials.passkeys only_password why_none=no_passkeys.map(|reason| reason.localize()) />
            <PasswordCard name has_password=credentials.has_password failure=failure.clone() />
            <TotpCard recovery_codes=credentials.recovery_codes />
            <AddressesCard addresses has_mail failure />
            <IdentitiesCard identities=&identities />
            <SessionsCard sessions current=&current />
        }
    }))
}

/// The linked accounts, if there are any. They show here so that a member who checks their ways to
/// log in sees them all.
#[component]
fn IdentitiesCard<'a>(identities: &'a [LinkedIdentity]) -> impl IntoView + use<> {
    let name = |identity: &LinkedIdentity| {
        view! { <li class="openid"><Verbatim text=identity.name() /></li> }
    };
    let names: Vec<_> = identities.iter().map(name).collect();
    (!names.is_empty()).then(|| {
        view! {
            <Setting title=AccountTab::Linked.title() about=t!("security-linked-about")>
                <ul>{names}</ul>
                <div class="row">
                    <a class="button" href=AccountTab::Linked.path()>{t!("security-linked-manage")}</a>
                </div>
            </Setting>
        }
    })
}
