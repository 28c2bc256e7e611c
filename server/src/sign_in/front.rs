use app::web::{Failure, Reply, Visit};
use axum::response::Response;
use hub::{
    Hub, Timestamp,
    base::Session,
    protocol::oidc::{Authorization, AuthorizationError, Params},
    registry::RegistrySnapshot,
    sign_in::{PendingSignIn, Refusal, Release, SignIn, SiteCheck, SiteRejection},
};
use openid2::{Message, provider::CheckId};

use crate::{
    connect,
    openid::{self, translate},
};

/// A request in its own protocol.
pub enum Front {
    OpenId(Box<CheckId>),
    Connect(Box<Authorization>),
}

impl Front {
    /// A parked request is checked afresh, since its client may have changed meanwhile.
    pub(super) async fn resume(hub: &Hub, pending: &PendingSignIn) -> Result<Self, Failure> {
        if pending.site.is_app() {
            let params = Params::parse(pending.message.as_bytes()).map_err(connect::unusable)?;
            return match hub.oidc.read_authorization(&*hub.registry.snapshot().await?, params) {
                Ok(request) => Ok(Self::Connect(Box::new(request))),
                Err(AuthorizationError::Page(fault)) => Err(connect::unusable(fault)),
                Err(AuthorizationError::Unregistered(uri)) => Err(connect::unregistered(&uri)),
                Err(AuthorizationError::Reply(_)) => Err(Failure::bad_request(
                    "This sign-in can no longer be answered. Go back to the app to start again.",
                )),
            };
        }
        let message =
            Message::from_key_value(&pending.message).map_err(|error| openid::unusable(&error))?;
        Ok(Self::OpenId(Box::new(
            CheckId::read(message).map_err(|bad| openid::unusable(bad.reason()))?,
        )))
    }

    /// What [`Front::resume`] reads.
    pub(super) fn message(&self) -> String {
        match self {
            Self::OpenId(checkid) => checkid.message().to_key_value(),
            Self::Connect(request) => request.params.encode(),
        }
    }

    pub(super) fn sign_in(&self, hub: &Hub, received_at: Timestamp) -> SignIn {
        match self {
            Self::OpenId(checkid) => translate::sign_in(checkid, &hub.settings.url, received_at),
            Self::Connect(request) => request.sign_in(received_at),
        }
    }

    pub(super) async fn vet(
        &self,
        Visit { hub, browser, .. }: &Visit,
        registry: &RegistrySnapshot,
        session: &Session,
    ) -> hub::Result<Result<SiteCheck, SiteRejection>> {
        match self {
            Self::OpenId(checkid) => {
                hub.openid2
                    .check_site(registry, checkid, Some((browser, &session.account.id)))
                    .await
            }
            Self::Connect(_) => Ok(Ok(SiteCheck::Registered)),
        }
    }

    pub(super) async fn approve(
        &self,
        hub: &Hub,
        registry: &RegistrySnapshot,
        session: &Session,
        release: &Release,
    ) -> Reply {
        Ok(match self {
            Self::OpenId(checkid) => openid::send(&registry.signer.approve(
                checkid,
                &translate::identity(checkid, release, &hub.settings.url),
                &translate::responses(checkid, release),
            )),
            Self::Connect(request) => {
                connect::send(hub.oidc.issue_code(request, session, release).await?)
            }
        })
    }

    pub(super) fn deny(&self, hub: &Hub, why: Refusal) -> Response {
        match self {
            Self::OpenId(checkid) => openid::send(&hub.registry.provider.deny(checkid)),
            Self::Connect(request) => connect::send(request.refusal(why)),
        }
    }
}
