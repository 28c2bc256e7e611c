//! The errors of OAuth 2.0.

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

pub(crate) fn invalid_grant(description: &str) -> TokenError {
    OAuthError::new("invalid_grant", description).into()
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
