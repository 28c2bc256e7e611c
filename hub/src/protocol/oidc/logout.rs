//! An app's request to end the session at the hub (RP-Initiated Logout 1.0).

use std::sync::Arc;

use super::Oidc;
use crate::{
    protocol::oauth::{OAuthError, Params, append},
    registry::{Cause, Client, RegistrySnapshot},
};

/// A logout request that has been validated.
pub struct Logout {
    pub client: Option<Arc<Client>>,
    /// Where to send the browser afterwards. It is always a registered URI.
    pub back: Option<String>,
    /// The same request with no ID token in it, and no URI that is not registered.
    pub query: String,
}

impl Oidc {
    /// Validates a logout request. A return URI that is not registered is left out, and the person can still
    /// log out (§3).
    pub fn read_logout(
        &self,
        registry: &RegistrySnapshot,
        params: &Params,
    ) -> Result<Logout, OAuthError> {
        let not_ours = || OAuthError::request("id_token_hint is not an ID token of this hub");
        let hint = params
            .get("id_token_hint")?
            .map(|token| self.registry.read_hint(registry, token).ok_or_else(not_ours))
            .transpose()?;
        let id = match (hint.as_ref().map(|hint| hint.aud.as_str()), params.get("client_id")?) {
            (Some(hinted), Some(given)) if hinted != given => {
                return Err(OAuthError::request("id_token_hint was issued to another client"));
            }
            (hinted, given) => hinted.or(given),
        };
        let unknown = || OAuthError::request("client_id names no app that is registered here");
        let client = id.map(|id| registry.client(id).ok_or_else(unknown)).transpose()?;
        let uri = params.get("post_logout_redirect_uri")?.filter(|uri| {
            let Some(client) = &client else { return false };
            let is_registered =
                client.registration.logout_uris.iter().any(|registered| registered == uri);
            if !is_registered {
                self.registry.report_refusal(Some(client), Cause::LogoutUri, uri);
            }
            is_registered
        });
        let state = params.get("state")?.map(|state| ("state", state));
        let kept = [
            id.map(|id| ("client_id", id)),
            uri.map(|uri| ("post_logout_redirect_uri", uri)),
            state,
        ];
        Ok(Logout {
            back: uri.map(|uri| append(uri, state)),
            query: append("", kept.into_iter().flatten()),
            client,
        })
    }
}
