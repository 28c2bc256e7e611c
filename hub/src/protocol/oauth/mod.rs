//! The parts of OAuth 2.0 on which both OpenID Connect and IndieAuth are built.

mod code;
mod error;
mod params;
mod response;

pub(crate) use self::{
    code::{CodeFault, CodeTerms, read_challenge},
    error::invalid_grant,
    params::append,
    response::echoed,
};
pub use self::{
    error::{OAuthError, TokenError},
    params::Params,
    response::AuthorizationResponse,
};
