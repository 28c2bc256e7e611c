//! Redeeming a code (IndieAuth §5.3), and what a client does with its access token (§6, §7 and §9).

use serde_json::{Map, Value, json};

use super::{
    IndieAuth,
    authorize::{IndieAuthTerms, PROFILE, read_client_id, request_for},
};
use crate::{
    base::{Site, Token, digest},
    consent::AccessPurpose,
    protocol::oauth::{CodeFault, CodeTerms, OAuthError, Params, TokenError, invalid_grant},
    sign_in::{ACCESS_LIFETIME, By, Grant, Protocol},
};

type Result<T> = std::result::Result<T, TokenError>;
type Object = Map<String, Value>;

impl IndieAuth {
    /// Redeems a code for the profile URL. With `wants_token`, as at the token endpoint, a code that has a
    /// scope also gives an access token.
    pub async fn redeem(&self, params: &Params, wants_token: bool) -> Result<Value> {
        // Clients that redeem at the authorization endpoint often name no grant type.
        if !matches!(params.get("grant_type")?, None | Some("authorization_code")) {
            let description = "grant_type must be authorization_code";
            return Err(OAuthError::new("unsupported_grant_type", description).into());
        }
        let site = Site::indieauth(&read_client_id(params.require("client_id")?)?);
        params.require("redirect_uri")?;
        let grant = self.find(By::Id(&digest(params.require("code")?))).await?;
        let grant =
            grant.ok_or_else(|| invalid_grant("the code is unknown, expired or revoked"))?;
        if grant.site != site {
            return Err(invalid_grant("the code was issued to another client"));
        }
        let terms: IndieAuthTerms = grant.own_terms()?;
        let code = CodeTerms {
            redirect_uri: &grant.terms.destination,
            challenge: terms.challenge.as_deref(),
            is_spent: grant.redeemed,
            is_public: true,
        };
        match code.check(params) {
            Ok(()) => {}
            Err(CodeFault::Spent) => return self.reused(&grant).await,
            Err(fault) => return Err(OAuthError::from(fault).into()),
        }
        let profile = self.profile(&grant, &terms).await?;
        let profile = profile.ok_or_else(|| invalid_grant("the person must sign in again"))?;
        let token =
            (wants_token && !terms.scope.is_empty()).then(|| Token::random(&self.environment));
        let stored = token.as_ref().map(|token| (token, terms.scope.as_str(), ACCESS_LIFETIME));
        let change = self.sign_ins.redemption(&grant, ACCESS_LIFETIME);
        if !self.sign_ins.change_grant(&grant, change, stored).await? {
            return self.reused(&grant).await;
        }
        let mut reply = vec![("me", json!(terms.me))];
        if !terms.scope.is_empty() {
            reply.extend([("scope", json!(terms.scope)), ("profile", profile.into())]);
        }
        if let Some(token) = token {
            reply.extend([
                ("access_token", json!(token.reveal())),
                ("token_type", json!("Bearer")),
                ("expires_in", json!(ACCESS_LIFETIME.as_secs())),
            ]);
        }
        Ok(reply.into_iter().collect())
    }

    /// Returns today's profile for an access token.
    pub async fn userinfo(&self, token: &str) -> Result<Value> {
        Ok(self.authenticate(token).await?.2.into())
    }

    /// Describes a token. The caller proves itself by a token too, and learns of no other than that one.
    pub async fn introspect(&self, bearer: &str, params: &Params) -> Result<Value> {
        let (grant, terms, _) = self.authenticate(bearer).await?;
        if params.require("token")? != bearer {
            return Ok(json!({ "active": false }));
        }
        let expires = grant.expires_at / 1000;
        Ok(json!({
            "active": true,
            "me": terms.me,
            "client_id": grant.site.url(),
            "scope": terms.scope,
            "exp": expires,
            "iat": expires - ACCESS_LIFETIME.as_secs().cast_signed(),
        }))
    }

    /// Revokes a token. An unknown one is not an error, since it is already unusable.
    pub async fn revoke(&self, params: &Params) -> Result<()> {
        if let Some(grant) = self.find(By::AccessToken(&digest(params.require("token")?))).await? {
            self.sign_ins.end_grant(&grant.id).await?;
        }
        Ok(())
    }

    async fn authenticate(&self, token: &str) -> Result<(Grant, IndieAuthTerms, Object)> {
        let gone =
            || OAuthError::new("invalid_token", "the access token is unknown, expired or revoked");
        let grant = self.find(By::AccessToken(&digest(token))).await?.ok_or_else(gone)?;
        let terms = grant.own_terms()?;
        let profile = self.profile(&grant, &terms).await?.ok_or_else(gone)?;
        Ok((grant, terms, profile))
    }

    /// Finds a grant that has not expired.
    async fn find(&self, by: By<'_>) -> Result<Option<Grant>> {
        let grant = self.sign_ins.find_grant(by, &[Protocol::IndieAuth]).await?;
        Ok(grant.filter(|grant| grant.expires_at > self.clock.millis()))
    }

    /// Returns the profile that the client may have today, or `None` if the access rule stops it.
    async fn profile(&self, grant: &Grant, terms: &IndieAuthTerms) -> Result<Option<Object>> {
        let Ok(consent) = self.sign_ins.admit_grant(grant, AccessPurpose::Reading).await? else {
            return Ok(None);
        };
        let request = request_for(grant.site.clone(), &terms.scope, self.clock.now());
        let release = self.sign_ins.release_under(grant, &request, &consent)?;
        let members = PROFILE
            .iter()
            .filter_map(|(name, _, key)| Some(((*name).to_owned(), json!(release.first(key)?))));
        Ok(Some(members.collect()))
    }

    /// Ends a grant whose code was used twice (RFC 6749 §4.1.2).
    async fn reused(&self, grant: &Grant) -> Result<Value> {
        self.sign_ins.end_grant(&grant.id).await?;
        Err(OAuthError::from(CodeFault::Spent).into())
    }
}
