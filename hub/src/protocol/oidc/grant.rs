//! What OIDC adds to a grant, and the claims that it gives.

use std::{ops::Deref, sync::Arc};

use jiff::Timestamp;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QuerySelect, Statement};
use serde::{Deserialize, Serialize};

use super::{
    Oidc,
    authorize::{ACR_VALUES, Authorization, strength_of},
    claims,
};
use crate::{
    attribute::Key,
    base::{AccountId, Factor, Result, Session, Site, Token},
    consent::Admitted,
    db::entity::{app_grant, persona},
    protocol::oauth::{AuthorizationResponse, OAuthError},
    registry::{Claims, Client},
    sign_in::{self, By, NewGrant, Protocol, Release, SignIn, Subject},
};

/// The protocols whose grants give OIDC's tokens.
pub(super) const PROTOCOLS: [Protocol; 2] = [Protocol::Oidc, Protocol::Device];

/// What an app requested and was allowed. It is stored in the grant's JSON.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct OidcTerms {
    pub(super) client_id: String,
    pub(super) challenge: Option<String>,
    pub(super) nonce: Option<String>,
    pub(super) scope: String,
    pub(super) id_token_claims: Vec<String>,
    pub(super) userinfo_claims: Vec<String>,
    pub(super) auth_time: Option<i64>,
    pub(super) acr: Option<String>,
    pub(super) former_id: Option<String>,
    /// The key of its session, if the app takes logout tokens.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) session: Option<String>,
}

/// A stored grant, with its OIDC terms.
pub(super) struct Grant {
    stored: sign_in::Grant,
    pub(super) oidc: OidcTerms,
    pub(super) client: Arc<Client>,
    /// The scope of the access token by which the grant was found, or else its own.
    pub(super) scope: String,
}

impl Oidc {
    /// Stores the grant, and returns the answer that carries its code.
    pub async fn issue_code(
        &self,
        request: &Authorization,
        session: &Session,
        release: &Release,
    ) -> Result<AuthorizationResponse> {
        let (reply, code) = (request.back.clone(), Token::random(&self.environment));
        if request.asked.acr_is_essential && wished_acr(request, release).is_none() {
            return Ok(reply.with_error(OAuthError::new(
                "unmet_authentication_requirements",
                "the login is not of the essential acr",
            )));
        }
        let writes = self.grant_writes(code.hash(), Protocol::Oidc, request, session, release)?;
        self.db.committer.once(writes).await?;
        Ok(reply.with_code(code.reveal()))
    }

    /// Returns the statements that store a grant, and open its session at the app.
    pub(super) fn grant_writes(
        &self,
        id: String,
        protocol: Protocol,
        request: &Authorization,
        session: &Session,
        release: &Release,
    ) -> Result<Vec<Statement>> {
        let Authorization { client, asked, back, .. } = request;
        let (session_key, opening) = (client.registration.backchannel_logout_uri.as_ref())
            .map(|_| self.open_session(client, session, &release.persona_id, release.subject()))
            .unzip();
        let scopes = asked.scope.split(' ');
        let scopes = scopes.filter(|scope| *scope != "offline_access" || release.offline);
        let best_acr = ACR_VALUES.into_iter().rfind(|acr| is_met(acr, release));
        let acr = wished_acr(request, release).or(best_acr).filter(|_| asked.acr.is_some());
        let own = OidcTerms {
            client_id: client.id.clone(),
            challenge: asked.challenge.clone(),
            nonce: asked.nonce.clone(),
            scope: scopes.collect::<Vec<_>>().join(" "),
            id_token_claims: asked.id_token_claims.clone(),
            userinfo_claims: asked.userinfo_claims.clone(),
            session: session_key,
            auth_time: release.auth_time.map(|at| at.as_second()),
            acr: acr.map(str::to_owned),
            former_id: release.first(&Key::FORMER_ID).map(str::to_owned),
        };
        let insertion = self.sign_ins.grant_insertion(NewGrant {
            id,
            protocol,
            site: &client.site(),
            destination: &back.uri,
            session,
            ends_with_session: false,
            release,
            own,
        })?;
        Ok([insertion].into_iter().chain(opening).collect())
    }

    /// Returns each app that holds a refresh token, with the handle of its persona. That may be another than
    /// the one last chosen there.
    pub async fn token_holders(&self, account: &AccountId) -> Result<Vec<(Site, String)>> {
        let holders = app_grant::Entity::find()
            .inner_join(persona::Entity)
            .filter(persona::Column::AccountId.eq(&account.0))
            .filter(app_grant::Column::ExpiresAt.gt(self.clock.millis()))
            .filter(app_grant::Column::RefreshHash.is_not_null())
            .select_only()
            .column(app_grant::Column::Site)
            .column(persona::Column::Handle)
            .distinct();
        let rows = holders.into_tuple::<(String, String)>().all(&self.db.pool).await?;
        Ok(rows.into_iter().map(|(site, handle)| (Site::stored(site), handle)).collect())
    }

    pub(super) async fn find_grant(&self, by: By<'_>) -> Result<Option<Grant>> {
        let Some(stored) = self.sign_ins.find_grant(by, &PROTOCOLS).await? else { return Ok(None) };
        let oidc: OidcTerms = stored.own_terms()?;
        let scope = stored.token_scope.as_ref().unwrap_or(&oidc.scope).clone();
        Ok(stored.app.clone().map(|client| Grant { stored, oidc, client, scope }))
    }

    /// Returns the current values of the claims that are `asked` for, with `sub` and the roles.
    pub(super) fn claims(
        &self,
        grant: &Grant,
        consent: &Admitted,
        asked: &[&'static str],
    ) -> Result<(Claims, Release)> {
        let request = request_for(grant.client.clone(), asked, self.clock.now());
        let release = self.sign_ins.release_under(grant, &request, consent)?;
        Ok((self.all_claims(&grant.client, consent, asked, &release), release))
    }

    pub(super) fn all_claims(
        &self,
        client: &Client,
        consent: &Admitted,
        asked: &[&'static str],
        release: &Release,
    ) -> Claims {
        let mut claims = claims::of_release(asked, release, consent, &self.settings.url);
        claims.extend(client.rules().role_claims(&consent.groups));
        claims.insert("sub".to_owned(), consent.subject().into());
        claims
    }
}

/// Returns an app's request for the attributes behind these claims.
pub(super) fn request_for(client: Arc<Client>, asked: &[&'static str], now: Timestamp) -> SignIn {
    let mut request = SignIn::new(client.site(), Subject::Anyone, now);
    request.app = Some(client);
    asked.iter().flat_map(|claim| claims::keys(claim)).for_each(|key| request.want_by_scope(key));
    request
}

/// Returns the first of the requested `acr` values that the login meets.
fn wished_acr<'a>(request: &'a Authorization, release: &Release) -> Option<&'a str> {
    request.asked.acr.iter().flatten().map(String::as_str).find(|acr| is_met(acr, release))
}

fn is_met(acr: &str, release: &Release) -> bool {
    ACR_VALUES.contains(&acr) && release.strength.meets(strength_of(acr))
}

impl Deref for Grant {
    type Target = sign_in::Grant;

    fn deref(&self) -> &sign_in::Grant {
        &self.stored
    }
}

impl Grant {
    pub(super) fn may_refresh(&self) -> bool {
        self.allows_offline() && self.oidc.scope.split(' ').any(|scope| scope == "offline_access")
    }

    /// Returns the `amr` values (RFC 8176), with `fed` for an upstream provider and `recovery` for a recovery
    /// link.
    pub(super) fn amr(&self) -> Vec<&'static str> {
        let first = match self.terms.method.first {
            Factor::Password => "pwd",
            Factor::Passkey => "pop",
            Factor::Outside => "fed",
            Factor::RecoveryLink => "recovery",
        };
        let mut methods: Vec<&str> = [
            Some(first),
            self.terms.method.code.then_some("otp"),
            self.terms.method.strength().multi_factor.then_some("mfa"),
        ]
        .into_iter()
        .flatten()
        .collect();
        methods.dedup();
        methods
    }
}
