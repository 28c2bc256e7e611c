//! `/device`, where a member types a device's code, and that device's request on the path of a sign-in.

use app::{
    pages::device::{self as page, CodeForm},
    web::{Form, Member, Query, Reply, Visit},
};
use axum::response::IntoResponse;
use hub::{
    Hub, Timestamp,
    base::Session,
    protocol::oidc::DeviceRequest,
    registry::RegistrySnapshot,
    sign_in::{CheckedSite, Protocol, Refusal, Release, SignIn, SiteRejection},
};
use openid2::async_trait;

use crate::http::sign_in::{Flow, Front};

/// Shows the form. A code in the link only fills it in, so that opening a link counts as no guess.
pub async fn show(_: Member, Query(form): Query<CodeForm>) -> Reply {
    Ok(page::code_page(form, None))
}

pub async fn enter(member: Member, visit: Visit, Form(form): Form<CodeForm>) -> Reply {
    match member.hub.oidc.device_by_code(&member.session, &member.browser, &form.user_code).await {
        Ok(request) => Flow::begin(visit, Box::new(request), None).await,
        Err(error) => Ok(page::code_page(form, Some(error.into()))),
    }
}

#[async_trait]
impl Front for DeviceRequest {
    fn protocol(&self) -> Protocol {
        Protocol::Device
    }

    fn message(&self) -> String {
        self.id.clone()
    }

    fn sign_in(&self, _: &Hub, received_at: Timestamp) -> SignIn {
        DeviceRequest::sign_in(self, received_at)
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
        hub.oidc.approve_device(self, session, release).await?;
        Ok(page::allowed_page(self.client().site()).into_response())
    }

    async fn deny(&self, hub: &Hub, _: Refusal) -> Reply {
        hub.oidc.deny_device(self).await?;
        Ok(app::pages::consent::refused_page(self.client().site(), None).into_response())
    }
}
