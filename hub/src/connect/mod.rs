//! OpenID Connect: a second front on the path of a sign-in, and the tokens that follow it.

mod authentication;
mod authorization;
mod claims;
mod endpoint;
mod grant;
mod jose;
mod logout;
mod params;
mod preview;
mod refresh;
mod revocation;
mod session;
mod token;
mod token_use;

pub use authentication::Credentials;
pub use authorization::{ACR_VALUES, Authorization, Rejection, Reply};
pub(crate) use claims::USUAL_SCOPES;
pub use claims::{Claims, claim_names, claims_of, scope_names};
pub use endpoint::Endpoint;
pub use jose::Algorithm;
pub(crate) use jose::SigningKey;
pub use logout::Logout;
pub use params::Params;
pub(crate) use params::append;
pub use preview::Preview;
pub(crate) use revocation::{Grants, narrow_grants, revoke_grants};
pub use session::DueLogout;
pub(crate) use session::{Ended, end_sessions};

/// An error as OAuth names it. The description is ASCII with no quotes (RFC 6749 §5.2), and never echoes input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub code: &'static str,
    pub description: String,
}

/// The client's fault, or the hub's own trouble.
#[derive(Debug)]
pub enum TokenError {
    Fault(Fault),
    Hub(crate::Error),
}

impl Fault {
    pub fn new(code: &'static str, description: impl Into<String>) -> Self {
        Self { code, description: description.into() }
    }

    pub fn request(description: impl Into<String>) -> Self {
        Self::new("invalid_request", description)
    }
}

impl From<Fault> for TokenError {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

impl<E: Into<crate::Error>> From<E> for TokenError {
    fn from(error: E) -> Self {
        Self::Hub(error.into())
    }
}
