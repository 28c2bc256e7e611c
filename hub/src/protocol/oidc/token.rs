//! The token endpoint: redeeming a code, and refreshing (RFC 6749 §4.1.3 and §6).

use std::time::Duration;

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use sea_orm::{ColumnTrait, QueryFilter, UpdateMany, sea_query::Expr};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use super::{
    Oidc,
    authentication::BasicCredentials,
    claims,
    device::DEVICE_GRANT_TYPE,
    grant::Grant,
    refresh::{self, Rotation},
};
use crate::{
    attribute::Key,
    base::{Token, digest},
    consent::{AccessPurpose, Admitted},
    db::entity::app_grant,
    protocol::oauth::{CodeFault, CodeTerms, OAuthError, Params, TokenError, invalid_grant},
    registry::{Cause, Client, ID_TOKEN_TYPE, Rules},
    sign_in::{ACCESS_LIFETIME, By, Protocol},
};

pub(crate) const ID_TOKEN_LIFETIME: Duration = Duration::from_hours(1);
/// How long a refresh token lasts, from its last use.
pub(super) const REFRESH_LIFETIME: Duration = Duration::from_hours(30 * 24);

type Result<T> = std::result::Result<T, TokenError>;

/// What one answer of the token endpoint holds, besides the access token.
struct Issue<'a> {
    scope: String,
    refresh_token: Option<String>,
    /// The change to the grant that goes with it. If that changes no row, nothing is issued.
    change: UpdateMany<app_grant::Entity>,
    grant: &'a Grant,
}

impl Oidc {
    pub async fn token(&self, basic: Option<&BasicCredentials>, params: &Params) -> Result<Value> {
        let grant_type = params.require("grant_type");
        // A code's grant brings the registry snapshot with it, which saves a query.
        let grant = match (&grant_type, params.get("code")) {
            (Ok("authorization_code"), Ok(Some(code))) => {
                self.find_grant(By::Id(&digest(code))).await?
            }
            _ => None,
        };
        let registry = match &grant {
            Some(grant) => grant.registry.clone(),
            None => self.registry.snapshot().await?,
        };
        let client = self.authenticate(&registry, basic, params)?;
        let (cause, answer) = match grant_type {
            Ok("authorization_code") => (Cause::Code, self.redeem(&client, grant, params).await),
            Ok("refresh_token") => (Cause::Refresh, self.refresh(&client, params).await),
            Ok(DEVICE_GRANT_TYPE) => return self.poll_for_device(&client, params).await,
            Ok(_) => {
                let description =
                    "grant_type must be authorization_code, refresh_token or that of a device code";
                (Cause::Request, Err(OAuthError::new("unsupported_grant_type", description).into()))
            }
            Err(fault) => (Cause::Request, Err(fault.into())),
        };
        if let Err(TokenError::OAuth(fault)) = &answer {
            self.registry.report_refusal(Some(&client), cause, &fault.description);
        }
        answer
    }

    async fn redeem(
        &self,
        client: &Client,
        grant: Option<Grant>,
        params: &Params,
    ) -> Result<Value> {
        params.require("code")?;
        let grant = grant.filter(|grant| grant.protocol == Protocol::Oidc);
        let grant =
            grant.ok_or_else(|| invalid_grant("the code is unknown, long expired or revoked"))?;
        if grant.client.id != client.id {
            return Err(invalid_grant("the code was issued to another client"));
        }
        if !grant.redeemed && grant.expires_at <= self.clock.millis() {
            return Err(invalid_grant("the code has expired, as each does after a minute"));
        }
        let terms = CodeTerms {
            redirect_uri: &grant.terms.destination,
            challenge: grant.oidc.challenge.as_deref(),
            is_spent: grant.redeemed,
            is_public: client.is_public(),
        };
        match terms.check(params) {
            Ok(()) => {}
            Err(CodeFault::Spent) => return self.reused(&grant).await,
            Err(fault) => return Err(OAuthError::from(fault).into()),
        }
        match self.first_tokens(&grant).await? {
            Some(tokens) => Ok(tokens),
            None => self.reused(&grant).await,
        }
    }

    /// Spends a grant's code, and returns its tokens. Returns `None` if another request spent it first.
    pub(super) async fn first_tokens(&self, grant: &Grant) -> Result<Option<Value>> {
        let refresh_token = grant.may_refresh().then(|| {
            format!("{}.{}.{}", grant.id, self.environment.token(), self.environment.token())
        });
        let lifetime = if refresh_token.is_some() { REFRESH_LIFETIME } else { ACCESS_LIFETIME };
        let change = self.sign_ins.redemption(grant, lifetime).col_expr(
            app_grant::Column::RefreshHash,
            Expr::value(refresh_token.as_deref().map(refresh::hash)),
        );
        let issue = Issue { scope: grant.scope.clone(), refresh_token, change, grant };
        Ok(self.issue_tokens(issue).await?.inspect(|_| self.registry.report_success(&grant.client)))
    }

    async fn refresh(&self, client: &Client, params: &Params) -> Result<Value> {
        let token = params.require("refresh_token")?;
        // A request that loses the race to spend the token finds it spent on the second reading.
        for _ in 0..2 {
            let grant = self.grant_of(token).await?.filter(|_| token.contains('.'));
            let grant = grant.ok_or_else(|| {
                invalid_grant("the refresh token is unknown, long expired or revoked")
            })?;
            if grant.client.id != client.id {
                return Err(invalid_grant("the refresh token was issued to another client"));
            }
            if grant.expires_at <= self.clock.millis() {
                return Err(invalid_grant(
                    "the refresh token has expired, as each does after 30 days unused",
                ));
            }
            let Some((next, change)) = self.rotate(&grant, token)? else {
                return self.reused(&grant).await;
            };
            if !grant.may_refresh() {
                return Err(invalid_grant(
                    "the person no longer allows access while they are away",
                ));
            }
            let scope = narrowed_scope(&grant, params)?;
            if let Some(tokens) = self
                .issue_tokens(Issue { scope, refresh_token: Some(next), change, grant: &grant })
                .await?
            {
                return Ok(tokens);
            }
        }
        Err(invalid_grant("the refresh token has just been revoked"))
    }

    /// Returns the refresh token that answers this one, and the change to the grant. Returns `None` if it was
    /// spent too long ago.
    fn rotate(
        &self,
        grant: &Grant,
        token: &str,
    ) -> Result<Option<(String, UpdateMany<app_grant::Entity>)>> {
        let current = grant.refresh_hash.as_deref().unwrap_or_default();
        let mut rotation = match &grant.rotation {
            Some(json) => serde_json::from_str(json)?,
            None => Rotation::new(self.environment.token()),
        };
        if refresh::hash(token) != current {
            let change = grant.change().filter(app_grant::Column::RefreshHash.is_not_null());
            return Ok(rotation
                .catch_up(token, current, self.clock.millis())
                .map(|token| (token, change)));
        }
        let next = rotation.spend(token, self.clock.millis());
        let change = grant
            .change()
            .filter(app_grant::Column::RefreshHash.eq(current))
            .col_expr(app_grant::Column::RefreshHash, Expr::value(refresh::hash(&next)))
            .col_expr(app_grant::Column::Rotation, Expr::value(serde_json::to_string(&rotation)?))
            .col_expr(
                app_grant::Column::ExpiresAt,
                Expr::value(self.clock.expiry(REFRESH_LIFETIME)),
            );
        Ok(Some((next, change)))
    }

    /// Applies the access rule, and makes the change in one write with the new access token.
    ///
    /// Returns `None` if another request changed the grant first.
    async fn issue_tokens(
        &self,
        Issue { scope, refresh_token, change, grant }: Issue<'_>,
    ) -> Result<Option<Value>> {
        // The cause of a denial is for the admin. The app is not told a fact that the member did not give it.
        let consent = (self.sign_ins.admit_grant(grant, AccessPurpose::SignIn).await?)
            .map_err(|_| invalid_grant("the person must sign in to the app again"))?;
        self.limits.check_sign_in(&grant.client.site(), &consent.persona.id, consent.private)?;
        let access = Token::random(&self.environment);
        let id_token = self.id_token(grant, &consent, &scope, access.reveal()).await?;
        let token = (&access, scope.as_str(), ACCESS_LIFETIME);
        if !self.sign_ins.change_grant(grant, change, Some(token)).await? {
            return Ok(None);
        }
        let reply = [
            ("access_token", json!(access.reveal())),
            ("token_type", json!("Bearer")),
            ("expires_in", json!(ACCESS_LIFETIME.as_secs())),
            ("scope", json!(scope)),
            ("id_token", json!(id_token)),
        ];
        Ok(Some(
            reply
                .into_iter()
                .chain(refresh_token.map(|token| ("refresh_token", json!(token))))
                .collect(),
        ))
    }

    /// Builds and signs an ID token (Core §2, and §12.2 after a refresh).
    async fn id_token(
        &self,
        grant: &Grant,
        consent: &Admitted,
        scope: &str,
        access_token: &str,
    ) -> Result<String> {
        let Grant { oidc: terms, client, .. } = grant;
        let session_id = match &terms.session {
            Some(key) => self.session_id(key).await?,
            None => None,
        };
        // No logout token would follow for a session that the app began now.
        if terms.session.is_some() && session_id.is_none() && !grant.redeemed {
            return Err(invalid_grant("the person has logged out since the code was issued"));
        }
        let asked = match client.registration.full_id_token {
            true => claims::asked(scope, &terms.id_token_claims, client.rules()),
            false => claims::asked("", &terms.id_token_claims, &Rules::default()),
        };
        let (mut claims, _) = self.claims(grant, consent, &asked)?;
        let now = self.clock.now().as_second();
        let former_id =
            terms.former_id.as_ref().filter(|id| consent.released(&Key::FORMER_ID).contains(id));
        let own = [
            ("iss", json!(self.settings.url.to_string())),
            ("aud", json!(terms.client_id)),
            ("iat", json!(now)),
            ("exp", json!(now + ID_TOKEN_LIFETIME.as_secs().cast_signed())),
            ("at_hash", json!(at_hash(access_token))),
            ("amr", json!(grant.amr())),
            ("acr", json!(terms.acr)),
            ("auth_time", json!(terms.auth_time)),
            ("nonce", json!(terms.nonce.as_ref().filter(|_| !grant.redeemed))),
            ("sid", json!(session_id)),
            ("openid2_id", json!(former_id)),
        ];
        claims.extend(
            own.into_iter()
                .filter(|(_, value)| !value.is_null())
                .map(|(name, value)| (name.to_owned(), value)),
        );
        let key = self
            .registry
            .signing_key(grant.registry.clone(), client.registration.algorithm)
            .await?;
        // Signing takes about a millisecond with RSA, which is not worth a thread of its own.
        Ok(key.sign_as(ID_TOKEN_TYPE, &claims)?)
    }

    /// Ends a grant whose code or refresh token was used twice. One of two holders is a thief, and the hub
    /// cannot tell which (RFC 9700 §4.14).
    async fn reused(&self, grant: &Grant) -> Result<Value> {
        self.sign_ins.end_grant(&grant.id).await?;
        Err(OAuthError::from(CodeFault::Spent).into())
    }
}

/// Returns the hash by which an ID token names its access token (Core §3.1.3.6).
pub(crate) fn at_hash(access_token: &str) -> String {
    URL_SAFE_NO_PAD.encode(Sha256::digest(access_token).get(..16).unwrap_or_default())
}

/// Returns the scope of a refresh, which may be narrower than the grant's (RFC 6749 §6).
fn narrowed_scope(grant: &Grant, params: &Params) -> Result<String> {
    let narrowed = params.words("scope")?;
    // Apps repeat their first request's scopes, of which the unknown ones were passed over then too.
    let known = claims::scope_names();
    let mut granted: Vec<&str> = grant.scope.split(' ').collect();
    if narrowed.iter().any(|scope| known.contains(scope) && !granted.contains(scope)) {
        return Err(
            OAuthError::new("invalid_scope", "the scope is wider than what was granted").into()
        );
    }
    granted.retain(|scope| narrowed.is_empty() || *scope == "openid" || narrowed.contains(scope));
    Ok(granted.join(" "))
}
