//! What the path of a sign-in needs from a protocol.

use app::web::{Failure, Reply, Visit};
use hub::{
    Hub, Timestamp,
    base::Session,
    registry::RegistrySnapshot,
    sign_in::{CheckedSite, PendingSignIn, Protocol, Refusal, Release, SignIn, SiteRejection},
};
use openid2::async_trait;

use crate::http;

/// A site's request in its own protocol.
#[async_trait]
pub trait Front: Send + Sync {
    fn protocol(&self) -> Protocol;

    /// Returns the message that is saved while the member is asked, and that [`resume`] reads.
    fn message(&self) -> String;

    /// Translates the request into the form that is the same for every protocol.
    fn sign_in(&self, hub: &Hub, received_at: Timestamp) -> SignIn;

    /// Checks that the answer would go to the site that the request names.
    async fn check_site(
        &self,
        visit: &Visit,
        registry: &RegistrySnapshot,
        session: &Session,
    ) -> hub::Result<Result<CheckedSite, SiteRejection>>;

    /// Sends the browser back to the site with a release.
    async fn approve(
        &self,
        hub: &Hub,
        registry: &RegistrySnapshot,
        session: &Session,
        release: &Release,
    ) -> Reply;

    /// Sends the browser back to the site with a refusal.
    async fn deny(&self, hub: &Hub, why: Refusal) -> Reply;
}

/// Reads a pending request. It is checked afresh, since its app may have changed meanwhile.
pub(super) async fn resume(
    visit: &Visit,
    pending: &PendingSignIn,
) -> Result<Box<dyn Front>, Failure> {
    let hub = &visit.hub;
    Ok(match pending.protocol {
        Protocol::OpenId2 => Box::new(http::openid2::resume(&pending.message)?),
        Protocol::Oidc => Box::new(http::oidc::resume(hub, &pending.message).await?),
        Protocol::Device => Box::new(hub.oidc.device_request(&pending.message).await?),
        Protocol::Gate => Box::new(http::gate::resume(hub, &pending.message).await?),
        Protocol::IndieAuth => Box::new(http::indieauth::resume(visit, &pending.message).await?),
    })
}
