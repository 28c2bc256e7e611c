//! An IndieAuth request on the path of a sign-in.

use app::web::{Failure, Reply, Visit};
use hub::{
    Hub, Timestamp,
    base::Session,
    protocol::{
        indieauth::{IndieAuthError, IndieAuthRequest},
        oauth::Params,
    },
    registry::RegistrySnapshot,
    sign_in::{CheckedSite, Protocol, Refusal, Release, SignIn, SiteRejection},
};
use openid2::async_trait;

use super::unusable;
use crate::http::{oauth::send, sign_in::Front};

/// Reads what [`Front::message`] wrote.
pub async fn resume(visit: &Visit, message: &str) -> Result<IndieAuthRequest, Failure> {
    let params = Params::parse(message.as_bytes()).map_err(unusable)?;
    visit.hub.indieauth.read_request(params, &visit.browser).await.map_err(|error| match error {
        IndieAuthError::Page(fault) => unusable(fault),
        IndieAuthError::Reply(_) => Failure::bad_request(locales::t!("failure-app-changed")),
        IndieAuthError::Hub(error) => error.into(),
    })
}

#[async_trait]
impl Front for IndieAuthRequest {
    fn protocol(&self) -> Protocol {
        Protocol::IndieAuth
    }

    fn message(&self) -> String {
        self.params.encode()
    }

    fn sign_in(&self, _: &Hub, received_at: Timestamp) -> SignIn {
        IndieAuthRequest::sign_in(self, received_at)
    }

    async fn check_site(
        &self,
        visit: &Visit,
        _: &RegistrySnapshot,
        _: &Session,
    ) -> hub::Result<Result<CheckedSite, SiteRejection>> {
        Ok(Ok(visit.hub.indieauth.checked_site(self, &visit.browser).await?))
    }

    async fn approve(
        &self,
        hub: &Hub,
        _: &RegistrySnapshot,
        session: &Session,
        release: &Release,
    ) -> Reply {
        Ok(send(hub.indieauth.issue_code(self, session, release).await?))
    }

    async fn deny(&self, _: &Hub, why: Refusal) -> Reply {
        Ok(send(self.refusal(why)))
    }
}
