//! The endpoints that an app calls itself: token, userinfo, revocation and introspection.
//!
//! A refresh token reads `{grant}.{family}.{secret}`, and only its last part is replaced at each use.
//! So an old one is still known for what it is, and ends its grant.

use std::{sync::Arc, time::Duration};

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryTrait, sea_query::Expr};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use super::{
    Claims, Client, Fault, Params, TokenError,
    grant::{By, Grant, Terms},
};
use crate::{
    Hub,
    attribute::Key,
    database::Row,
    secret::digest,
    sign_in::Release,
    table::{access_token, app_grant},
};

const ACCESS_LIFETIME: Duration = Duration::from_hours(1);
const ID_TOKEN_LIFETIME: Duration = Duration::from_hours(1);
/// From its last use.
const REFRESH_LIFETIME: Duration = Duration::from_hours(30 * 24);

type Result<T> = std::result::Result<T, TokenError>;

/// What an `Authorization: Basic` header holds, decoded.
pub struct Credentials {
    pub id: String,
    pub secret: String,
}

impl Hub {
    /// RFC 6749 §4.1.3 and §6.
    pub async fn token(&self, basic: Option<&Credentials>, params: &Params) -> Result<Value> {
        match params.get("grant_type") {
            Ok(Some("authorization_code")) => self.redeem(basic, params).await,
            Ok(Some("refresh_token")) => self.refresh(basic, params).await,
            _ => {
                self.authenticate(None, basic, params).await?;
                params.require("grant_type")?;
                Err(Fault::new(
                    "unsupported_grant_type",
                    "grant_type must be authorization_code or refresh_token",
                )
                .into())
            }
        }
    }

    /// Core §5.3.
    pub async fn userinfo(&self, access_token: &str) -> Result<Claims> {
        self.grant_and_claims(access_token).await.map(|(_, claims)| claims)
    }

    /// RFC 7009. An unknown token is no error, since it is as dead as the app wants it.
    pub async fn revoke(&self, basic: Option<&Credentials>, params: &Params) -> Result<()> {
        let (client, token) =
            (self.authenticate(None, basic, params).await?, params.require("token")?);
        let Some((id, terms)) = self.stored_grant(token).await? else { return Ok(()) };
        if terms.client_id != client.id {
            return Err(invalid_grant("the token was issued to another client"));
        }
        if token.contains('.') {
            return self.end_grant(&id).await;
        }
        let removal = access_token::Entity::delete_by_id(digest(token));
        self.committer.once(vec![removal.build(self.db.get_database_backend())]).await?;
        Ok(())
    }

    /// RFC 7662. An app learns only of its own tokens.
    pub async fn introspect(&self, basic: Option<&Credentials>, params: &Params) -> Result<Value> {
        let (client, token) =
            (self.authenticate(None, basic, params).await?, params.require("token")?);
        if client.is_public() {
            return Err(Fault::new("invalid_client", "a public client cannot introspect").into());
        }
        let is_refresh = token.contains('.');
        let grant = self
            .grant_of(token)
            .await?
            .filter(|grant| grant.client.id == client.id && grant.expires_at > self.millis());
        let Some(grant) = grant.filter(|grant| {
            !is_refresh || grant.refresh_hash == Some(refresh_hash(token)) && grant.may_refresh()
        }) else {
            return Ok(json!({ "active": false }));
        };
        let (kind, lifetime) = if is_refresh {
            ("refresh_token", REFRESH_LIFETIME)
        } else {
            ("Bearer", ACCESS_LIFETIME)
        };
        let (expires, issuer) = (grant.expires_at / 1000, self.settings.url.to_string());
        Ok(json!({
            "active": true,
            "iss": issuer,
            "client_id": client.id,
            "aud": client.id,
            "sub": grant.terms.subject,
            "scope": grant.scope,
            "token_type": kind,
            "exp": expires,
            "iat": expires - lifetime.as_secs().cast_signed(),
        }))
    }

    /// For the playground, which shows what the other protocols would make of the same release.
    pub(crate) async fn release_behind(&self, access_token: &str) -> Result<(Claims, Release)> {
        let (grant, claims) = self.grant_and_claims(access_token).await?;
        Ok((claims, self.release_of(&grant, &grant.scope, &grant.terms.userinfo_claims).1))
    }

    async fn grant_and_claims(&self, access_token: &str) -> Result<(Grant, Claims)> {
        let grant = self
            .find_grant(By::AccessToken(&digest(access_token)))
            .await?
            .filter(|grant| grant.expires_at > self.millis());
        let grant = grant.ok_or_else(|| {
            Fault::new("invalid_token", "the access token is unknown, expired or revoked")
        })?;
        let claims = self.claims(&grant, &grant.scope, &grant.terms.userinfo_claims)?;
        Ok((grant, claims))
    }

    async fn redeem(&self, basic: Option<&Credentials>, params: &Params) -> Result<Value> {
        let grant =
            self.find_grant(By::Id(&digest(params.get("code")?.unwrap_or_default()))).await?;
        let client = self.authenticate(grant.as_ref(), basic, params).await?;
        params.require("code")?;
        let grant = grant.filter(|grant| {
            grant.client.id == client.id && (grant.redeemed || grant.expires_at > self.millis())
        });
        let grant =
            grant.ok_or_else(|| invalid_grant("the code is unknown, expired or revoked"))?;
        // A verifier with no challenge is refused too, or a stripped challenge would go unnoticed (RFC 9700 §4.8).
        let verifier = params.get("code_verifier")?;
        let is_proven = verifier.map(digest) == grant.terms.challenge
            && verifier.is_none_or(|text| {
                (43..=128).contains(&text.len())
                    && text.bytes().all(|b| b.is_ascii_alphanumeric() || b"-._~".contains(&b))
            });
        // Anyone can speak as a public client, so a spent code alone must not end its tokens.
        if grant.redeemed && (is_proven || !client.is_public()) {
            return self.reused(&grant).await;
        }
        if params.require("redirect_uri")? != grant.terms.redirect_uri {
            return Err(invalid_grant("redirect_uri is not the one that the code was sent to"));
        }
        if !is_proven {
            return Err(invalid_grant("code_verifier does not fit the code_challenge"));
        }
        self.issue_tokens(
            &grant,
            &grant.scope,
            &format!("{}.{}", grant.id, self.new_token().reveal()),
        )
        .await
    }

    async fn refresh(&self, basic: Option<&Credentials>, params: &Params) -> Result<Value> {
        let (client, token) =
            (self.authenticate(None, basic, params).await?, params.require("refresh_token")?);
        let grant = self.grant_of(token).await?.filter(|grant| {
            token.contains('.') && grant.client.id == client.id && grant.expires_at > self.millis()
        });
        let grant = grant
            .ok_or_else(|| invalid_grant("the refresh token is unknown, expired or revoked"))?;
        if grant.refresh_hash != Some(refresh_hash(token)) {
            return self.reused(&grant).await;
        }
        if !grant.may_refresh() {
            return Err(invalid_grant("the person no longer allows access while they are away"));
        }
        let narrowed = params.words("scope")?;
        // Apps repeat their first request's scopes, of which the unknown ones were passed over then too.
        let (granted, known): (Vec<&str>, _) =
            (grant.scope.split(' ').collect(), super::scope_names());
        if narrowed.iter().any(|scope| known.contains(scope) && !granted.contains(scope)) {
            return Err(
                Fault::new("invalid_scope", "the scope is wider than what was granted").into()
            );
        }
        let scope: Vec<&str> = granted
            .into_iter()
            .filter(|scope| narrowed.is_empty() || *scope == "openid" || narrowed.contains(scope))
            .collect();
        self.issue_tokens(&grant, &scope.join(" "), family(token)).await
    }

    /// Spends the code or the refresh token that the grant was read with, in one write with what replaces it.
    async fn issue_tokens(&self, grant: &Grant, scope: &str, family: &str) -> Result<Value> {
        let (access, backend) = (self.new_token(), self.db.get_database_backend());
        let refresh =
            grant.may_refresh().then(|| format!("{family}.{}", self.new_token().reveal()));
        let id_token = self.id_token(grant, scope, access.reveal()).await?;
        let unspent = match &grant.refresh_hash {
            Some(hash) => app_grant::Column::RefreshHash.eq(hash),
            None => app_grant::Column::Redeemed.eq(false),
        };
        let spend = app_grant::Entity::update_many()
            .filter(app_grant::Column::Id.eq(&grant.id))
            .filter(unspent)
            .col_expr(app_grant::Column::Redeemed, Expr::value(true))
            .col_expr(
                app_grant::Column::RefreshHash,
                Expr::value(refresh.as_deref().map(refresh_hash)),
            )
            .col_expr(
                app_grant::Column::ExpiresAt,
                Expr::value(self.expiry(if refresh.is_some() {
                    REFRESH_LIFETIME
                } else {
                    ACCESS_LIFETIME
                })),
            );
        let row = access_token::Model {
            token_hash: access.hash(),
            grant_id: grant.id.clone(),
            scope: scope.to_owned(),
            expires_at: self.expiry(ACCESS_LIFETIME),
        };
        if !self.committer.once(vec![spend.build(backend), row.insertion(backend)]).await? {
            return self.reused(grant).await;
        }
        let reply = [
            ("access_token", json!(access.reveal())),
            ("token_type", json!("Bearer")),
            ("expires_in", json!(ACCESS_LIFETIME.as_secs())),
            ("scope", json!(scope)),
            ("id_token", json!(id_token)),
        ];
        Ok(reply.into_iter().chain(refresh.map(|token| ("refresh_token", json!(token)))).collect())
    }

    /// Core §2, and §12.2 after a refresh.
    async fn id_token(&self, grant: &Grant, scope: &str, access_token: &str) -> Result<String> {
        let (terms, registration, now) =
            (&grant.terms, &grant.client.registration, self.now().as_second());
        let mut claims = self.claims(
            grant,
            if registration.full_id_token { scope } else { "" },
            &terms.id_token_claims,
        )?;
        let at_hash =
            Sha256::digest(access_token).get(..16).map(|half| URL_SAFE_NO_PAD.encode(half));
        let own = [
            ("iss", json!(self.settings.url.to_string())),
            ("aud", json!(terms.client_id)),
            ("iat", json!(now)),
            ("exp", json!(now + ID_TOKEN_LIFETIME.as_secs().cast_signed())),
            ("at_hash", json!(at_hash)),
            ("amr", json!(terms.amr())),
            ("acr", json!(terms.acr)),
            ("auth_time", json!(terms.auth_time)),
            ("nonce", json!(terms.nonce.as_ref().filter(|_| !grant.redeemed))),
            (
                "openid2_id",
                json!(
                    terms
                        .former_id
                        .as_ref()
                        .filter(|id| grant.standing.released(&Key::FORMER_ID).contains(id))
                ),
            ),
        ];
        claims.extend(
            own.into_iter()
                .filter(|(_, value)| !value.is_null())
                .map(|(name, value)| (name.to_owned(), value)),
        );
        let key = self.signing_key(grant.policy.clone(), registration.algorithm).await?;
        // About a millisecond for RSA, which is not worth a thread of its own.
        Ok(key.sign(&claims)?)
    }

    /// RFC 6749 §2.3. A `grant` that was just read brings the policy with it.
    async fn authenticate(
        &self,
        grant: Option<&Grant>,
        basic: Option<&Credentials>,
        params: &Params,
    ) -> Result<Arc<Client>> {
        let (id, secret) = match (basic, params.get("client_id")?, params.get("client_secret")?) {
            (None, id, secret) => (id, secret),
            (Some(basic), id, None) if id.is_none_or(|id| id == basic.id) => (
                Some(basic.id.as_str()),
                Some(basic.secret.as_str()).filter(|secret| !secret.is_empty()),
            ),
            _ => return Err(Fault::request("the client must authenticate in one way only").into()),
        };
        let policy = match grant {
            Some(grant) => grant.policy.clone(),
            None => self.policy().await?,
        };
        let client = id
            .and_then(|id| policy.client(id))
            .filter(|client| client.takes_secret(secret, self.millis()));
        Ok(client.ok_or_else(|| {
            Fault::new("invalid_client", "the client is unknown, or its secret is wrong or missing")
        })?)
    }

    /// The grant that an access token or a refresh token names.
    async fn grant_of(&self, token: &str) -> Result<Option<Grant>> {
        Ok(match token.split_once('.') {
            Some((id, _)) => (self.find_grant(By::Id(id)).await?)
                .filter(|grant| is_of_family(token, grant.refresh_hash.as_deref())),
            None => self.find_grant(By::AccessToken(&digest(token))).await?,
        })
    }

    /// The id and terms of a token's grant, even while it cannot be used: its member may be let in again.
    async fn stored_grant(&self, token: &str) -> Result<Option<(String, Terms)>> {
        let id = match token.split_once('.') {
            Some((id, _)) => Some(id.to_owned()),
            None => (access_token::Entity::find_by_id(digest(token)).one(&self.db).await?)
                .map(|row| row.grant_id),
        };
        let Some(id) = id else { return Ok(None) };
        let row = (app_grant::Entity::find_by_id(id).one(&self.db).await?)
            .filter(|row| !token.contains('.') || is_of_family(token, row.refresh_hash.as_deref()));
        row.map(|row| Ok((row.id, serde_json::from_str(&row.terms)?))).transpose()
    }

    /// One of two holders is a thief, and the hub cannot tell which (RFC 9700 §4.14).
    async fn reused(&self, grant: &Grant) -> Result<Value> {
        self.end_grant(&grant.id).await?;
        Err(invalid_grant("this was used before, so all that it gave is revoked"))
    }

    async fn end_grant(&self, id: &str) -> Result<()> {
        self.committer
            .once(vec![app_grant::Entity::delete_by_id(id).build(self.db.get_database_backend())])
            .await?;
        Ok(())
    }
}

impl Grant {
    fn may_refresh(&self) -> bool {
        self.standing.offline == Some(true)
            && self.terms.scope.split(' ').any(|scope| scope == "offline_access")
    }
}

/// All but the last part.
fn family(token: &str) -> &str {
    token.rsplit_once('.').unwrap_or_default().0
}

/// Whether a refresh token is the one with this hash, or one that it replaced.
fn is_of_family(token: &str, hash: Option<&str>) -> bool {
    hash.is_some_and(|hash| family(hash) == digest(family(token)))
}

fn refresh_hash(token: &str) -> String {
    format!("{}.{}", digest(family(token)), digest(token))
}

fn invalid_grant(description: &str) -> TokenError {
    Fault::new("invalid_grant", description).into()
}
