//! The playground as a Connect app: a public client that is built in, and keeps nothing.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use serde_json::Value;

use super::Playground;
use crate::{
    base::{Error, Reason, Result, Session, digest},
    protocol::oidc::{Params, TokenError, append},
    registry::{Claims, PLAYGROUND_CONNECT_PATH, PLAYGROUND_ID},
    sign_in::Release,
};

/// What the app got for its code.
pub struct ConnectRun {
    /// The token endpoint's answer, with the tokens cut short.
    pub tokens: Value,
    pub id_token: Value,
    pub userinfo: Claims,
    pub release: Release,
}

impl Playground {
    /// Returns the query of a request for these scopes, with its `?`.
    pub fn connect_request(&self, session: &Session, scope: &str) -> String {
        let (state, back) =
            (self.environment.token(), self.settings.url.join(PLAYGROUND_CONNECT_PATH));
        let challenge = digest(verifier(session, &state));
        append(
            "",
            [
                ("response_type", "code"),
                ("client_id", PLAYGROUND_ID),
                ("redirect_uri", back.as_str()),
                ("scope", scope),
                ("prompt", "consent"),
                ("state", &state),
                ("nonce", &state),
                ("code_challenge", &challenge),
                ("code_challenge_method", "S256"),
            ],
        )
    }

    /// Redeems the code, and calls userinfo, as an app would.
    pub async fn finish_connect_run(
        &self,
        session: &Session,
        code: &str,
        state: &str,
    ) -> Result<ConnectRun> {
        let run = async {
            let (back, verifier) =
                (self.settings.url.join(PLAYGROUND_CONNECT_PATH), verifier(session, state));
            let form = append(
                "",
                [
                    ("grant_type", "authorization_code"),
                    ("client_id", PLAYGROUND_ID),
                    ("code", code),
                    ("redirect_uri", back.as_str()),
                    ("code_verifier", &verifier),
                ],
            );
            let mut tokens = self
                .oidc
                .token(None, &Params::parse(form.trim_start_matches('?').as_bytes())?)
                .await?;
            let text = |name: &str| tokens.get(name).and_then(Value::as_str).unwrap_or_default();
            let (userinfo, release) = self.oidc.release_behind(text("access_token")).await?;
            let payload = text("id_token")
                .split('.')
                .nth(1)
                .and_then(|payload| URL_SAFE_NO_PAD.decode(payload).ok());
            let id_token = serde_json::from_slice(&payload.unwrap_or_default())?;
            for (_, token) in tokens
                .as_object_mut()
                .into_iter()
                .flatten()
                .filter(|(name, _)| name.ends_with("_token"))
            {
                *token = token
                    .as_str()
                    .unwrap_or_default()
                    .chars()
                    .take(8)
                    .chain(['…'])
                    .collect::<String>()
                    .into();
            }
            Ok(ConnectRun { tokens, id_token, userinfo, release })
        };
        run.await.map_err(|error| match error {
            TokenError::OAuth(fault) => Error::invalid(
                "code",
                Reason::TokenRefused {
                    code: fault.code.to_string(),
                    description: fault.description.to_string(),
                },
            ),
            TokenError::Hub(error) => error,
        })
    }
}

/// Derives the PKCE verifier from the session, so that only this session can redeem the code.
fn verifier(session: &Session, state: &str) -> String {
    digest(format!("{}\n{state}", session.id))
}
