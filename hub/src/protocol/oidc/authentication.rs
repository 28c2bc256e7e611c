//! How an app proves who it is at the token, revocation and introspection endpoints (RFC 6749 §2.3).

use std::sync::Arc;

use percent_encoding::percent_decode_str;

use super::Oidc;
use crate::{
    protocol::oauth::{OAuthError, Params},
    registry::{Cause, Client, RegistrySnapshot},
};

/// The two halves of an `Authorization: Basic` header, as they were sent.
pub struct BasicCredentials {
    pub id: String,
    pub secret: String,
}

impl Oidc {
    pub(super) fn authenticate(
        &self,
        registry: &RegistrySnapshot,
        basic: Option<&BasicCredentials>,
        params: &Params,
    ) -> Result<Arc<Client>, OAuthError> {
        let id = match (basic.map(|basic| form_decode(&basic.id)), params.get("client_id")?) {
            (Some(id), Some(other)) if id != other => {
                return Err(OAuthError::request(
                    "the Basic credentials and client_id name different clients",
                ));
            }
            (Some(id), _) => id,
            (None, Some(id)) => id.to_owned(),
            (None, None) => {
                return Err(invalid_client(
                    "the request names no client, by client_id or Basic credentials",
                ));
            }
        };
        let Some(client) = registry.client(&id) else {
            // An app with its settings swapped sends its secret as the ID, so the ID is not recorded.
            self.registry.report_refusal(None, Cause::ClientId, "");
            return Err(invalid_client("client_id names no app that is registered here"));
        };
        // Some public apps send a secret that is published with them. It proves nothing, and PKCE does.
        if !client.is_public() {
            self.check_secret(&client, basic, params).inspect_err(|fault| {
                self.registry.report_refusal(Some(&client), Cause::Secret, &fault.description)
            })?;
        }
        Ok(client)
    }

    fn check_secret(
        &self,
        client: &Client,
        basic: Option<&BasicCredentials>,
        params: &Params,
    ) -> Result<(), OAuthError> {
        // The spec has apps form-encode the secret in the header, and many do not.
        let in_header =
            basic.map(|basic| basic.secret.as_str()).filter(|secret| !secret.is_empty());
        let readings: Vec<String> =
            in_header.into_iter().flat_map(|sent| [sent.to_owned(), form_decode(sent)]).collect();
        let is_right = |secret: &str| client.has_secret(secret, self.clock.millis());
        let is_proven = match params.get("client_secret")? {
            None if readings.is_empty() => {
                return Err(invalid_client("the client has a secret, and sent none"));
            }
            None => readings.iter().any(|secret| is_right(secret)),
            Some(secret) if readings.is_empty() || readings.iter().any(|other| other == secret) => {
                is_right(secret)
            }
            Some(_) => {
                return Err(OAuthError::request(
                    "the Basic credentials and client_secret hold different secrets",
                ));
            }
        };
        if is_proven { Ok(()) } else { Err(invalid_client("the secret is wrong")) }
    }
}

fn form_decode(half: &str) -> String {
    percent_decode_str(&half.replace('+', " ")).decode_utf8_lossy().into_owned()
}

fn invalid_client(description: &str) -> OAuthError {
    OAuthError::new("invalid_client", description)
}
