//! The answer to an authorization request, which goes back through the browser (RFC 6749 §4.1.2).

use super::{OAuthError, Params, append};
use crate::sign_in::Refusal;

/// The size limit for `state` and `nonce`, so that the answer fits in a URL.
const MAX_ECHO_BYTES: usize = 2048;

/// A message for the browser to carry to a redirect URI.
#[derive(Clone, Debug)]
pub struct AuthorizationResponse {
    pub uri: String,
    pub by_form: bool,
    pub fields: Vec<(&'static str, String)>,
}

impl AuthorizationResponse {
    /// Begins an answer with the issuer (RFC 9207), and with the request's `state` if that is not too long.
    pub(crate) fn new(uri: String, issuer: String, state: Option<&str>) -> Self {
        let state = state.filter(|state| state.len() <= MAX_ECHO_BYTES);
        let state = state.map(|state| ("state", state.to_owned()));
        Self { uri, by_form: false, fields: [("iss", issuer)].into_iter().chain(state).collect() }
    }

    pub(crate) fn with_code(mut self, code: &str) -> Self {
        self.fields.insert(0, ("code", code.to_owned()));
        self
    }

    pub fn url(&self) -> String {
        append(&self.uri, self.fields.iter().map(|(name, value)| (*name, value.as_str())))
    }

    pub(crate) fn with_error(mut self, OAuthError { code, description }: OAuthError) -> Self {
        self.fields.extend([("error", code.to_owned()), ("error_description", description)]);
        self
    }
}

impl From<Refusal> for OAuthError {
    fn from(why: Refusal) -> Self {
        match why {
            Refusal::Denied => Self::new("access_denied", "the sign-in was refused"),
            Refusal::NeedsLogin => Self::new("login_required", "the person must log in"),
            Refusal::NeedsConsent => Self::new("consent_required", "the person must be asked"),
        }
    }
}

/// Reads a parameter that is sent back to the client.
pub(crate) fn echoed(params: &Params, name: &'static str) -> Result<Option<String>, OAuthError> {
    match params.get(name)? {
        Some(value) if value.len() > MAX_ECHO_BYTES => {
            Err(OAuthError::request(format!("{name} is longer than {MAX_ECHO_BYTES} bytes")))
        }
        value => Ok(value.map(str::to_owned)),
    }
}
