//! A visitor's request to enter an app behind the gate, on the path of a sign-in.

use app::{
    pages::consent::refused_page,
    web::{Failure, Reply, Visit},
};
use axum::{
    http::StatusCode,
    response::{IntoResponse, Redirect},
};
use hub::{
    Hub, Timestamp,
    base::Session,
    protocol::gate::{GateRequest, ReturnPath},
    registry::RegistrySnapshot,
    sign_in::{CheckedSite, Protocol, Refusal, Release, SignIn, SiteRejection},
};
use openid2::async_trait;

use crate::http::sign_in::Front;

/// Reads what [`Front::message`] wrote.
pub async fn resume(hub: &Hub, message: &str) -> Result<GateRequest, Failure> {
    let mut parts = message.splitn(3, ' ');
    let [id, browser, path] = [(); 3].map(|()| parts.next().unwrap_or_default());
    Ok(GateRequest::new(hub.gate.app(id).await?, browser, ReturnPath::new(path.as_bytes()))?)
}

#[async_trait]
impl Front for GateRequest {
    fn protocol(&self) -> Protocol {
        Protocol::Gate
    }

    fn message(&self) -> String {
        self.encode()
    }

    fn sign_in(&self, _: &Hub, received_at: Timestamp) -> SignIn {
        GateRequest::sign_in(self, received_at)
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
        Ok(Redirect::to(&hub.gate.issue_code(self, session, release).await?).into_response())
    }

    /// The browser stays at the hub, since the app's proxy would only send it back here.
    async fn deny(&self, _: &Hub, _: Refusal) -> Reply {
        let page = refused_page(self.app.client.site(), Some(self.app.origin.clone()));
        Ok((StatusCode::FORBIDDEN, page).into_response())
    }
}
