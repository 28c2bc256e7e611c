//! Extractors that say who is making a request: anyone, a member or an admin.

use std::{
    net::{IpAddr, Ipv6Addr},
    sync::{Arc, Mutex, PoisonError},
};

use axum::{
    extract::{FromRef, FromRequestParts},
    http::{StatusCode, request::Parts},
    response::{IntoResponse, Redirect, Response},
};
use hub::{
    Hub,
    base::{Account, AccountRateLimit, Browser, Session, Turn},
};
use locales::t;

use super::{Failure, Next, agent, cookies};

/// The IP address that rate limits count a request against. The server puts it in the request's
/// extensions.
#[derive(Clone, Copy, Debug)]
pub struct ClientAddress(pub IpAddr);

/// The concurrency permits that a request holds. The server keeps them until the response has been
/// sent.
#[derive(Clone, Default)]
pub struct HeldTurns(Arc<Mutex<Vec<Turn>>>);

/// A request from anyone, with or without a session.
#[derive(Clone)]
pub struct Visit {
    pub hub: Hub,
    pub browser: Browser,
    held: HeldTurns,
}

/// A request with a session. The extractor redirects anyone else to the login page.
#[derive(Clone)]
pub struct Member {
    pub hub: Hub,
    pub account: Account,
    pub session: Session,
    pub browser: Browser,
}

/// A request with an admin's session.
#[derive(Clone)]
pub struct Admin(pub Member);

impl HeldTurns {
    pub fn add(&self, turn: Turn) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).push(turn);
    }

    pub fn take(&self) -> Vec<Turn> {
        std::mem::take(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner))
    }
}

impl Visit {
    /// Waits until the account is under its limit of pages that are being rendered or sent.
    pub async fn take_page_turn(&self, account: &Account) -> hub::Result<()> {
        self.held.add(self.hub.limits.turns.for_page(&account.id).await?);
        Ok(())
    }
    /// Returns the browser's session, and answers the rest of the request in the member's language.
    pub async fn session(&self) -> hub::Result<Option<Session>> {
        let session = self.hub.accounts.current_session(&self.browser).await?;
        locales::prefer_member_setting(session.as_ref().and_then(|found| found.account.language));
        Ok(session)
    }

    pub fn of(hub: Hub, parts: &Parts) -> Self {
        let address = parts
            .extensions
            .get()
            .map_or(Ipv6Addr::UNSPECIFIED.into(), |&ClientAddress(address)| address);
        let names = [cookies::LOGIN, cookies::DEVICE, cookies::FLOW, cookies::PENDING_MFA];
        let [session, device, flow, pending_mfa] =
            cookies::CookieScope::of(&hub).read(&parts.headers, names);
        let browser = Browser {
            address,
            session,
            device,
            flow,
            pending_mfa,
            name: agent::describe(
                parts
                    .headers
                    .get("user-agent")
                    .and_then(|value| value.to_str().ok())
                    .unwrap_or_default(),
            ),
        };
        Self { hub, browser, held: parts.extensions.get().cloned().unwrap_or_default() }
    }
}

impl Member {
    /// Applies the account's limits on concurrent pages and on the rate of posted forms.
    async fn admit(visit: Visit, session: Session, parts: &mut Parts) -> hub::Result<Self> {
        let (account, limits, path) =
            (session.account.clone(), &visit.hub.limits, parts.uri.path());
        // The editor's preview and the search for sites are POSTs that change nothing, and are sent
        // as one types.
        let is_page = parts.method.is_safe() || matches!(path, "/preview" | "/api/find-sites");
        // A member ends a stolen session through these routes. They are limited by session, so that
        // the thief cannot use up the member's allowance.
        let is_security = path == "/security" || path == "/api/end-login";
        match (is_page, is_security) {
            (true, true) => visit.held.add(limits.turns.for_security_page(&session).await?),
            (true, false) => visit.take_page_turn(&account).await?,
            (false, true) => limits.check_session(&session)?,
            (false, false) => limits.check_account(&account.id, AccountRateLimit::Change)?,
        }
        parts.extensions.insert(account.id.clone());
        Ok(Self { hub: visit.hub, account, session, browser: visit.browser })
    }
}

impl<S: Send + Sync> FromRequestParts<S> for Visit
where
    Hub: FromRef<S>,
{
    type Rejection = std::convert::Infallible;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Self::Rejection> {
        Ok(Self::of(Hub::from_ref(state), parts))
    }
}

impl<S: Send + Sync> FromRequestParts<S> for Member
where
    Hub: FromRef<S>,
{
    type Rejection = Response;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Response> {
        let visit = Visit::of(Hub::from_ref(state), parts);
        match visit.session().await {
            Ok(Some(session)) => Self::admit(visit, session, parts)
                .await
                .map_err(|error| Failure::from(error).into_response()),
            Ok(None) => {
                let here =
                    parts.uri.path_and_query().filter(|here| !here.path().starts_with("/api/"));
                Err(Redirect::to(&Next::new(here.map(|here| here.as_str())).after("/login"))
                    .into_response())
            }
            Err(error) => Err(Failure::from(error).into_response()),
        }
    }
}

impl<S: Send + Sync> FromRequestParts<S> for Admin
where
    Hub: FromRef<S>,
{
    type Rejection = Response;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Response> {
        let member = Member::from_request_parts(parts, state).await?;
        member.account.admin.then_some(Self(member)).ok_or_else(|| {
            Failure::new(StatusCode::FORBIDDEN, t!("failure-admins-only")).into_response()
        })
    }
}
