use std::net::{IpAddr, Ipv6Addr};

use axum::{
    extract::{FromRef, FromRequestParts},
    http::{StatusCode, request::Parts},
    response::{IntoResponse, Redirect, Response},
};
use hub::{
    Hub,
    account::{Account, Browser, Login},
};

use super::{Failure, Next, agent, cookies};

/// The address that a request counts against, which the server puts in its extensions.
#[derive(Clone, Copy, Debug)]
pub struct ClientAddress(pub IpAddr);

/// Anyone's request.
#[derive(Clone)]
pub struct Visit {
    pub hub: Hub,
    pub browser: Browser,
}

/// The request of somebody who is logged in. Anyone else is sent to log in.
#[derive(Clone)]
pub struct Member {
    pub hub: Hub,
    pub account: Account,
    pub login: Login,
    pub browser: Browser,
}

/// The request of an admin.
#[derive(Clone)]
pub struct Admin(pub Member);

impl Visit {
    pub async fn login(&self) -> hub::Result<Option<Login>> {
        self.hub.current_login(&self.browser).await
    }

    fn of(hub: Hub, parts: &Parts) -> Self {
        let address = parts
            .extensions
            .get()
            .map_or(Ipv6Addr::UNSPECIFIED.into(), |&ClientAddress(address)| address);
        let names = [cookies::LOGIN, cookies::DEVICE, cookies::FLOW, cookies::HALF_LOGIN];
        let [login, device, flow, half_login] = cookies::read(&hub, &parts.headers, names);
        let browser = Browser {
            address,
            login,
            device,
            flow,
            half_login,
            name: agent::describe(
                parts
                    .headers
                    .get("user-agent")
                    .and_then(|value| value.to_str().ok())
                    .unwrap_or_default(),
            ),
        };
        Self { hub, browser }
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
        match visit.login().await {
            Ok(Some(login)) => Ok(Self {
                hub: visit.hub,
                account: login.account.clone(),
                login,
                browser: visit.browser,
            }),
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
            Failure::new(StatusCode::FORBIDDEN, "This page is for the hub's admins.")
                .into_response()
        })
    }
}
