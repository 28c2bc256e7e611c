//! The extractor that says who may use the playground.

use axum::{
    extract::FromRequestParts,
    http::request::Parts,
    response::{IntoResponse, Response},
};
use hub::{
    Hub,
    base::{Account, Browser},
};

use crate::web::{Failure, Member, Visit};

/// A request from a member, or from anyone while the playground is open to visitors. The extractor
/// redirects anyone else to the login page.
pub(super) struct Player {
    pub hub: Hub,
    pub browser: Browser,
    /// `None` for a visitor, who can therefore call nothing that takes an account.
    pub account: Option<Account>,
}

impl FromRequestParts<Hub> for Player {
    type Rejection = Response;

    async fn from_request_parts(parts: &mut Parts, hub: &Hub) -> Result<Self, Response> {
        let visit = Visit::of(hub.clone(), parts);
        let failed = |error| Failure::from(error).into_response();
        if hub.playground.is_open_to_visitors().await.map_err(failed)?
            && visit.session().await.map_err(failed)?.is_none()
        {
            return Ok(Self { hub: visit.hub, browser: visit.browser, account: None });
        }
        let Member { hub, browser, account, .. } = Member::from_request_parts(parts, hub).await?;
        Ok(Self { hub, browser, account: Some(account) })
    }
}
