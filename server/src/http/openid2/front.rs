//! A `checkid` request on the path of a sign-in.

use app::web::{Failure, Reply, Visit};
use hub::{
    Hub, Timestamp,
    base::Session,
    registry::RegistrySnapshot,
    sign_in::{CheckedSite, Protocol, Refusal, Release, SignIn, SiteRejection},
};
use openid2::{Message, async_trait, provider::CheckId};

use super::{send, unusable};
use crate::http::sign_in::Front;

/// Reads what [`Front::message`] wrote.
pub fn resume(message: &str) -> Result<CheckId, Failure> {
    let message = Message::from_key_value(message).map_err(|error| unusable(&error))?;
    CheckId::read(message).map_err(|bad| unusable(bad.reason()))
}

#[async_trait]
impl Front for CheckId {
    fn protocol(&self) -> Protocol {
        Protocol::OpenId2
    }

    fn message(&self) -> String {
        CheckId::message(self).to_key_value()
    }

    fn sign_in(&self, hub: &Hub, received_at: Timestamp) -> SignIn {
        hub.openid2.sign_in(self, received_at)
    }

    async fn check_site(
        &self,
        visit: &Visit,
        registry: &RegistrySnapshot,
        session: &Session,
    ) -> hub::Result<Result<CheckedSite, SiteRejection>> {
        let asker = (&visit.browser, &session.account.id);
        visit.hub.openid2.check_site(registry, self, Some(asker)).await
    }

    async fn approve(
        &self,
        hub: &Hub,
        registry: &RegistrySnapshot,
        _: &Session,
        release: &Release,
    ) -> Reply {
        Ok(send(&hub.openid2.approve(registry, self, release)))
    }

    async fn deny(&self, hub: &Hub, _: Refusal) -> Reply {
        Ok(send(&hub.openid2.deny(self)))
    }
}
