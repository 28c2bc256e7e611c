//! The gate: forward authentication for an app that has no login of its own.
//!
//! A proxy asks the hub about each request to the app. A visitor with no cookie of the app's host signs in by
//! the usual path, and comes back to that host with a code, which is traded for the cookie. The cookie is the
//! access token of a grant that ends with the hub session.

mod check;
mod headers;
mod proxy;
mod sign_in;
mod target;

use std::sync::Arc;

use openid2::Environment;

pub use self::{
    check::{Forwarded, Verdict},
    headers::IdentityHeaders,
    proxy::{Proxy, ProxyOptions},
    sign_in::GateRequest,
    target::ReturnPath,
};
use crate::{
    base::{Clock, Error, Reason, Result, Settings},
    registry::{Client, Registry, RegistrySnapshot},
    sign_in::SignIns,
};

/// The start of the paths on an app's own host that its proxy passes to the hub.
pub const APP_PATH: &str = "/hub-gate/";

/// The service that answers proxies.
#[derive(Clone)]
pub struct Gate {
    pub(crate) settings: Arc<Settings>,
    pub(crate) environment: Environment,
    pub(crate) clock: Clock,
    pub(crate) registry: Arc<Registry>,
    pub(crate) sign_ins: Arc<SignIns>,
}

/// An app that has a gate.
#[derive(Clone, Debug)]
pub struct GatedApp {
    pub client: Arc<Client>,
    pub origin: String,
}

impl Gate {
    pub async fn app(&self, id: &str) -> Result<GatedApp> {
        GatedApp::find(&*self.registry.snapshot().await?, id)
    }
}

impl GatedApp {
    fn find(registry: &RegistrySnapshot, id: &str) -> Result<Self> {
        let app =
            |client: Arc<Client>| Some(Self { origin: client.registration.gate.clone()?, client });
        registry.client(id).and_then(app).ok_or(Error::NotFound(Reason::NoGate))
    }

    pub fn is_https(&self) -> bool {
        self.origin.starts_with("https:")
    }

    /// Returns the URL, on the app's host, of one of the hub's steps of signing in.
    fn url_of(&self, step: &str) -> String {
        format!("{}{APP_PATH}{}/{step}", self.origin, self.client.id)
    }
}
