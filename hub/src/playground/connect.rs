//! The playground as a Connect app: a public client that is built in, and keeps nothing.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use serde_json::Value;

use crate::{
    Error, Hub, Result,
    account::Login,
    client::{Client, PLAYGROUND_ID, Registration},
    connect::{Claims, Params, TokenError, append},
    secret::digest,
    sign_in::Release,
};

pub const CONNECT_PATH: &str = "/playground/connect";

/// What the app got for its code.
pub struct ConnectRun {
    /// The token endpoint's answer, with the tokens cut short.
    pub tokens: Value,
    pub id_token: Value,
    pub userinfo: Claims,
    pub release: Release,
}

impl Hub {
    pub(crate) fn playground_client(&self) -> Client {
        let registration = Registration {
            redirect_uris: vec![self.settings.url.join(CONNECT_PATH).into()],
            ..Registration::default()
        };
        Client {
            id: PLAYGROUND_ID.to_owned(),
            name: "Playground".to_owned(),
            registration,
            logo: None,
            secret_hash: None,
            old_secret: None,
        }
    }

    /// The query of a request for these scopes, with its `?`.
    pub fn connect_request(&self, login: &Login, scope: &str) -> String {
        let (state, back) = (self.environment.token(), self.settings.url.join(CONNECT_PATH));
        let challenge = digest(verifier(login, &state));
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
        login: &Login,
        code: &str,
        state: &str,
    ) -> Result<ConnectRun> {
        let run = async {
            let (back, verifier) = (self.settings.url.join(CONNECT_PATH), verifier(login, state));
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
            let mut tokens =
                self.token(None, &Params::parse(form.trim_start_matches('?').as_bytes())?).await?;
            let text = |name: &str| tokens.get(name).and_then(Value::as_str).unwrap_or_default();
            let (userinfo, release) = self.release_behind(text("access_token")).await?;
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
            TokenError::Fault(fault) => Error::invalid(
                "code",
                format!("The token endpoint said {}: {}.", fault.code, fault.description),
            ),
            TokenError::Hub(error) => error,
        })
    }
}

/// Only this login can redeem the code.
fn verifier(login: &Login, state: &str) -> String {
    digest(format!("{}\n{state}", login.id))
}
