//! An authorization request on the path of a sign-in.

use app::web::{Failure, Reply, Visit};
use hub::{
    Hub, Timestamp,
    base::Session,
    protocol::{
        oauth::Params,
        oidc::{Authorization, AuthorizationError},
    },
    registry::RegistrySnapshot,
    sign_in::{CheckedSite, Protocol, Refusal, Release, SignIn, SiteRejection},
};
use locales::t;
use openid2::async_trait;

use super::{unregistered, unusable};
use crate::http::{oauth::send, sign_in::Front};

/// Reads what [`Front::message`] wrote.
pub async fn resume(hub: &Hub, message: &str) -> Result<Authorization, Failure> {
    let params = Params::parse(message.as_bytes()).map_err(unusable)?;
    let registry = hub.registry.snapshot().await?;
    hub.oidc.read_authorization(&registry, params).map_err(|error| match error {
        AuthorizationError::Page(error) => unusable(error),
        AuthorizationError::Unregistered(uri) => unregistered(&uri),
        AuthorizationError::Reply(_) => Failure::bad_request(t!("failure-app-changed")),
    })
}

#[async_trait]
impl Front for Authorization {
    fn protocol(&self) -> Protocol {
        Protocol::Oidc
    }

    fn message(&self) -> String {
        self.params.encode()
    }

    fn sign_in(&self, _: &Hub, received_at: Timestamp) -> SignIn {
        Authorization::sign_in(self, received_at)
    }

    async fn check_site(
        &self,
        _: &Visit,
        _: &RegistrySnapshot,
        _: &Session,
    ) -> hub::Result<Result<CheckedSite, SiteRejection>> {
        Ok(Ok(self.checked_site()))
    }

    async fn approve(
        &self,
        hub: &Hub,
        _: &RegistrySnapshot,
        session: &Session,
        release: &Release,
    ) -> Reply {
        Ok(send(hub.oidc.issue_code(self, session, release).await?))
    }

    async fn deny(&self, _: &Hub, why: Refusal) -> Reply {
        Ok(send(self.refusal(why)))
    }
}
