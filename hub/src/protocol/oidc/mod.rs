//! OpenID Connect: a second front on the path of a sign-in, and the tokens that follow it.

mod authentication;
mod authorize;
mod backchannel;
mod claims;
mod device;
mod endpoint;
mod grant;
mod logout;
mod preview;
mod refresh;
mod setup;
mod token;
mod userinfo;

use std::sync::Arc;

use openid2::Environment;

pub(crate) use self::claims::claims_to_take;
pub use self::{
    authentication::BasicCredentials,
    authorize::{ACR_VALUES, Authorization, AuthorizationError},
    backchannel::DueLogout,
    claims::{claim_names, claims_of, keys as keys_of_claim, scope_names},
    device::{DEVICE_GRANT_TYPE, DeviceRequest},
    endpoint::Endpoint,
    preview::Preview,
    setup::{Setup, SetupOptions},
};
pub(crate) use self::{
    claims::{keys_of_scope, of_scope as claims_of_scope},
    token::{ID_TOKEN_LIFETIME, at_hash},
};
use crate::{
    base::{Clock, Limits, Settings},
    consent::Consents,
    db::Database,
    registry::Registry,
    sign_in::SignIns,
};

/// The service that answers OpenID Connect.
#[derive(Clone)]
pub struct Oidc {
    pub(crate) settings: Arc<Settings>,
    pub(crate) environment: Environment,
    pub(crate) clock: Clock,
    pub(crate) limits: Arc<Limits>,
    pub(crate) db: Arc<Database>,
    pub(crate) registry: Arc<Registry>,
    pub(crate) consents: Arc<Consents>,
    pub(crate) sign_ins: Arc<SignIns>,
}
