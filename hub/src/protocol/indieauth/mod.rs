//! IndieAuth: OAuth 2.0 in which both the person and the client are URLs, so that no client is registered.

mod authorize;
mod link_header;
mod page;
mod token;

use std::sync::Arc;

use openid2::{Environment, Url, fetch::Fetcher};

pub use self::authorize::{IndieAuthError, IndieAuthRequest, SCOPES};
pub(crate) use self::page::Pages;
use crate::{
    base::{Clock, Limits, Settings},
    sign_in::SignIns,
};

/// The service that answers IndieAuth.
#[derive(Clone)]
pub struct IndieAuth {
    pub(crate) settings: Arc<Settings>,
    pub(crate) environment: Environment,
    pub(crate) clock: Clock,
    pub(crate) limits: Arc<Limits>,
    pub(crate) fetcher: Arc<dyn Fetcher>,
    pub(crate) sign_ins: Arc<SignIns>,
    pub(crate) pages: Arc<Pages>,
}

impl IndieAuth {
    /// Returns the issuer. It differs from OIDC's, so that a client can tell the two servers apart.
    pub fn issuer(&self) -> String {
        self.settings.url.join("/indieauth").into()
    }

    pub fn endpoint(&self, name: &str) -> Url {
        self.settings.url.join(&format!("/indieauth/{name}"))
    }

    /// Returns the relation and target of each link by which a page names this hub. Clients from before the
    /// metadata document read only the last two.
    pub fn links(&self) -> [(&'static str, String); 3] {
        [
            (page::METADATA, "metadata"),
            (page::AUTHORIZATION, "authorize"),
            ("token_endpoint", "token"),
        ]
        .map(|(rel, name)| (rel, self.endpoint(name).into()))
    }
}
