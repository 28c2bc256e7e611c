//! OpenID Connect: a second front on the path of a sign-in, and the tokens that follow it.

mod authentication;
mod authorize;
mod backchannel;
mod claims;
mod code;
mod endpoint;
mod grant;
mod logout;
mod params;
mod preview;
mod refresh;
mod revocation;
mod setup;
mod token;
mod userinfo;

use std::sync::Arc;

use openid2::Environment;

pub(crate) use self::claims::claims_to_take;
pub use self::{
    authentication::BasicCredentials,
    authorize::{ACR_VALUES, Authorization, AuthorizationError, AuthorizationResponse},
    backchannel::DueLogout,
    claims::{claim_names, claims_of, keys as keys_of_claim, scope_names},
    endpoint::Endpoint,
    params::Params,
    preview::Preview,
    setup::{Setup, SetupOptions},
};
pub(crate) use self::{
    claims::{keys_of_scope, of_scope as claims_of_scope},
    code::{CodeFault, CodeTerms},
    params::append,
    revocation::Grants,
    token::{ACCESS_LIFETIME, ID_TOKEN_LIFETIME, at_hash},
};
use crate::{
    audit::Audit,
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
    pub(crate) audit: Arc<Audit>,
    pub(crate) registry: Arc<Registry>,
    pub(crate) consents: Arc<Consents>,
    pub(crate) sign_ins: Arc<SignIns>,
}

/// An error as OAuth names it. The description is ASCII with no quotes (RFC 6749 §5.2), and never echoes
/// input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OAuthError {
    pub code: &'static str,
    pub description: String,
}

/// The failure of a token request: an OAuth error of the client's, or an error of the hub's own.
#[derive(Debug)]
pub enum TokenError {
    OAuth(OAuthError),
    Hub(crate::base::Error),
}

impl OAuthError {
    pub fn new(code: &'static str, description: impl Into<String>) -> Self {
        Self { code, description: description.into() }
    }

    pub fn request(description: impl Into<String>) -> Self {
        Self::new("invalid_request", description)
    }
}

impl From<OAuthError> for TokenError {
    fn from(fault: OAuthError) -> Self {
        Self::OAuth(fault)
    }
}

impl<E: Into<crate::base::Error>> From<E> for TokenError {
    fn from(error: E) -> Self {
        Self::Hub(error.into())
    }
}
