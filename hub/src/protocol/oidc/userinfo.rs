//! What an app does with a token that it holds: userinfo, introspection and revocation.

use sea_orm::{EntityTrait, QueryTrait};
use serde_json::{Value, json};

use super::{
    Oidc,
    authentication::BasicCredentials,
    claims,
    grant::{Grant, OidcTerms, PROTOCOLS},
    refresh,
    token::REFRESH_LIFETIME,
};
use crate::{
    base::digest,
    consent::AccessPurpose,
    db::entity::{access_token, app_grant},
    protocol::oauth::{OAuthError, Params, TokenError, invalid_grant},
    registry::Claims,
    sign_in::{ACCESS_LIFETIME, By, Release},
};

type Result<T> = std::result::Result<T, TokenError>;

impl Oidc {
    /// Answers a userinfo request (Core §5.3).
    pub async fn userinfo(&self, access_token: &str) -> Result<Claims> {
        self.release_behind(access_token).await.map(|(claims, _)| claims)
    }

    /// Revokes a token (RFC 7009). An unknown token is not an error, since it is already unusable.
    pub async fn revoke(&self, basic: Option<&BasicCredentials>, params: &Params) -> Result<()> {
        let client = self.authenticate(&*self.registry.snapshot().await?, basic, params)?;
        let token = params.require("token")?;
        let Some((id, terms)) = self.stored_grant(token).await? else { return Ok(()) };
        if terms.client_id != client.id {
            return Err(invalid_grant("the token was issued to another client"));
        }
        if token.contains('.') {
            return Ok(self.sign_ins.end_grant(&id).await?);
        }
        let removal = access_token::Entity::delete_by_id(digest(token));
        self.db.committer.once(vec![removal.build(self.db.pool.get_database_backend())]).await?;
        Ok(())
    }

    /// Answers an introspection request (RFC 7662). An app learns only of its own tokens.
    pub async fn introspect(
        &self,
        basic: Option<&BasicCredentials>,
        params: &Params,
    ) -> Result<Value> {
        let client = self.authenticate(&*self.registry.snapshot().await?, basic, params)?;
        let token = params.require("token")?;
        if client.is_public() {
            return Err(
                OAuthError::new("invalid_client", "a public client cannot introspect").into()
            );
        }
        let is_refresh = token.contains('.');
        let (kind, lifetime, purpose) = match is_refresh {
            true => ("refresh_token", REFRESH_LIFETIME, AccessPurpose::SignIn),
            false => ("Bearer", ACCESS_LIFETIME, AccessPurpose::Reading),
        };
        let grant = self.grant_of(token).await?.filter(|grant| {
            grant.client.id == client.id
                && grant.expires_at > self.clock.millis()
                && (!is_refresh
                    || grant.refresh_hash == Some(refresh::hash(token)) && grant.may_refresh())
        });
        let grant = match grant {
            Some(grant) if self.sign_ins.admit_grant(&grant, purpose).await?.is_ok() => grant,
            _ => return Ok(json!({ "active": false })),
        };
        let expires = grant.expires_at / 1000;
        Ok(json!({
            "active": true,
            "iss": self.settings.url.to_string(),
            "client_id": client.id,
            "aud": client.id,
            "sub": grant.terms.subject,
            "scope": grant.scope,
            "token_type": kind,
            "exp": expires,
            "iat": expires - lifetime.as_secs().cast_signed(),
        }))
    }

    /// Returns the claims of userinfo, and the release that they were made from, which the playground shows
    /// too.
    pub(crate) async fn release_behind(&self, access_token: &str) -> Result<(Claims, Release)> {
        let invalid = |description| OAuthError::new("invalid_token", description);
        let gone = || invalid("the access token is unknown, long expired or revoked");
        let grant =
            self.find_grant(By::AccessToken(&digest(access_token))).await?.ok_or_else(gone)?;
        if grant.expires_at <= self.clock.millis() {
            return Err(invalid("the access token has expired, as each does after an hour").into());
        }
        let consent =
            self.sign_ins.admit_grant(&grant, AccessPurpose::Reading).await?.map_err(|_| gone())?;
        let asked = claims::asked(&grant.scope, &grant.oidc.userinfo_claims, grant.client.rules());
        Ok(self.claims(&grant, &consent, &asked)?)
    }

    /// Returns the grant that an access token or a refresh token names.
    pub(super) async fn grant_of(&self, token: &str) -> Result<Option<Grant>> {
        Ok(match token.split_once('.') {
            Some((id, _)) => (self.find_grant(By::Id(id)).await?)
                .filter(|grant| refresh::is_of_family(token, grant.refresh_hash.as_deref())),
            None => self.find_grant(By::AccessToken(&digest(token))).await?,
        })
    }

    /// Returns the id and data of a token's grant, even while it cannot be used: its member may be let in
    /// again.
    async fn stored_grant(&self, token: &str) -> Result<Option<(String, OidcTerms)>> {
        let id = match token.split_once('.') {
            Some((id, _)) => Some(id.to_owned()),
            None => (access_token::Entity::find_by_id(digest(token)).one(&self.db.pool).await?)
                .map(|row| row.grant_id),
        };
        let Some(id) = id else { return Ok(None) };
        let row = (app_grant::Entity::find_by_id(id).one(&self.db.pool).await?).filter(|row| {
            PROTOCOLS.contains(&row.protocol)
                && (!token.contains('.')
                    || refresh::is_of_family(token, row.refresh_hash.as_deref()))
        });
        row.map(|row| Ok((row.id, serde_json::from_str(&row.terms)?))).transpose()
    }
}
