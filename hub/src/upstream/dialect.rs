//! The settings in which Connect issuers differ. Each follows discovery unless an admin sets it.

use std::str::FromStr;

use crate::base::{Error, Reason, Result};
pub use crate::db::column::{AuthMethod, ResponseMode};

const MAX_SCOPE_BYTES: usize = 1000;

/// An admin's overrides of what discovery says about an issuer.
#[derive(Clone, Debug, Default)]
pub struct Dialect {
    /// The scopes to ask for, with spaces or commas between them. `openid` is always added.
    pub scopes: Option<String>,
    pub auth_method: Option<AuthMethod>,
    pub response_mode: Option<ResponseMode>,
}

impl Dialect {
    /// Returns the `scope` parameter that the admin's scopes make, if any were given (RFC 6749 §3.3).
    pub(super) fn scope(&self) -> Result<Option<String>> {
        let Some(typed) = &self.scopes else { return Ok(None) };
        let is_allowed = |c: char| c == ' ' || c.is_ascii_graphic() && !matches!(c, '"' | '\\');
        if typed.len() > MAX_SCOPE_BYTES || !typed.chars().all(is_allowed) {
            return Err(Error::invalid("scopes", Reason::BadScopes { max: MAX_SCOPE_BYTES }));
        }
        let mut scopes = vec!["openid"];
        for scope in typed.split([' ', ',']) {
            if !scope.is_empty() && !scopes.contains(&scope) {
                scopes.push(scope);
            }
        }
        Ok(Some(scopes.join(" ")))
    }
}

impl AuthMethod {
    pub const ALL: [Self; 2] = [Self::Basic, Self::Post];

    pub fn as_str(self) -> &'static str {
        match self {
            Self::Basic => "client_secret_basic",
            Self::Post => "client_secret_post",
        }
    }
}

impl FromStr for AuthMethod {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, &'static str> {
        (Self::ALL.into_iter().find(|known| known.as_str() == name))
            .ok_or("it must be client_secret_basic or client_secret_post")
    }
}

impl ResponseMode {
    pub const ALL: [Self; 2] = [Self::Query, Self::FormPost];

    pub fn as_str(self) -> &'static str {
        match self {
            Self::Query => "query",
            Self::FormPost => "form_post",
        }
    }
}

impl FromStr for ResponseMode {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, &'static str> {
        (Self::ALL.into_iter().find(|known| known.as_str() == name))
            .ok_or("it must be query or form_post")
    }
}
