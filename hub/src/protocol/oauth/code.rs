//! The terms on which a code is redeemed (RFC 6749 §4.1.3).

use super::{OAuthError, params::Params};
use crate::base::{digest, is_digest};

/// What a provider knows of a code that it issued.
pub(crate) struct CodeTerms<'a> {
    pub(crate) redirect_uri: &'a str,
    pub(crate) challenge: Option<&'a str>,
    pub(crate) is_spent: bool,
    /// Whether the code's client has no secret.
    pub(crate) is_public: bool,
}

/// Why a token request does not redeem its code.
pub(crate) enum CodeFault {
    Spent,
    RedirectUri(OAuthError),
    Verifier(OAuthError),
}

impl CodeTerms<'_> {
    pub(crate) fn check(&self, request: &Params) -> Result<(), CodeFault> {
        let verifier = request.get("code_verifier").map_err(CodeFault::Verifier)?;
        let proof = check_verifier(verifier, self.challenge);
        // Anyone can speak as a public client, so a spent code alone must not end its tokens.
        if self.is_spent && (proof.is_ok() || !self.is_public) {
            return Err(CodeFault::Spent);
        }
        if request.require("redirect_uri").map_err(CodeFault::RedirectUri)? != self.redirect_uri {
            let description = "redirect_uri is not the one that the code was sent to";
            return Err(CodeFault::RedirectUri(OAuthError::new("invalid_grant", description)));
        }
        proof.map_err(|problem| CodeFault::Verifier(OAuthError::new("invalid_grant", problem)))
    }
}

impl From<CodeFault> for OAuthError {
    fn from(fault: CodeFault) -> Self {
        match fault {
            CodeFault::Spent => {
                Self::new("invalid_grant", "this was used before, so all that it gave is revoked")
            }
            CodeFault::RedirectUri(error) | CodeFault::Verifier(error) => error,
        }
    }
}

/// Checks the PKCE verifier (RFC 7636 §4.6). A verifier with no challenge is refused too, or a stripped
/// challenge would go unnoticed (RFC 9700 §4.8).
fn check_verifier(verifier: Option<&str>, challenge: Option<&str>) -> Result<(), &'static str> {
    let is_well_formed = |text: &str| {
        (43..=128).contains(&text.len())
            && text.bytes().all(|b| b.is_ascii_alphanumeric() || b"-._~".contains(&b))
    };
    match (verifier, challenge) {
        (None, None) => Ok(()),
        (None, Some(_)) => Err("code_verifier is missing, and the request had a code_challenge"),
        (Some(_), None) => Err("code_verifier was sent, and the request had no code_challenge"),
        (Some(text), _) if !is_well_formed(text) => {
            Err("code_verifier must be 43 to 128 letters, digits and any of - . _ ~")
        }
        (Some(text), Some(challenge)) if digest(text) == challenge => Ok(()),
        _ => Err("code_verifier does not fit the code_challenge"),
    }
}

/// Reads the PKCE challenge (RFC 7636 §4.4.1). With no method named it would be `plain`, which is not
/// accepted.
pub(crate) fn read_challenge(
    params: &Params,
    is_required: bool,
) -> Result<Option<String>, OAuthError> {
    match (params.get("code_challenge")?, params.get("code_challenge_method")?) {
        (None, None) if !is_required => Ok(None),
        (Some(text), Some("S256")) if is_digest(text) => Ok(Some(text.to_owned())),
        (None, None) => {
            Err(OAuthError::request("a public client must use PKCE, and code_challenge is missing"))
        }
        (None, Some(_)) => Err(OAuthError::request(
            "code_challenge_method was sent, and code_challenge is missing",
        )),
        (Some(_), Some("S256")) => Err(OAuthError::request(
            "code_challenge must be 43 base64url characters, with no padding",
        )),
        (Some(_), _) => Err(OAuthError::request("code_challenge_method must be S256")),
    }
}
