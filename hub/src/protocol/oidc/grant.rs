//! Grants: what one sign-in gave an app. A grant's tokens release only what the member allowed at sign-in and
//! has not withdrawn since.

use std::{
    sync::{Arc, LazyLock},
    time::Duration,
};

use jiff::Timestamp;
use openid2::Url;
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, FromQueryResult, QueryFilter, QueryResult,
    QuerySelect,
};
use serde::{Deserialize, Serialize};

use super::{
    OAuthError, Oidc,
    authorize::{ACR_VALUES, Authorization, AuthorizationResponse, strength_of, want},
    claims,
    refresh::Rotation,
};
use crate::{
    attribute::Key,
    audit::Event,
    base::{AccountId, Factor, Identifier, Method, Result, Session, Site, Token},
    consent::{
        self, AccessPurpose, AccessRequest, Admitted, Choice, Denial, PERSONA_CONSENT,
        PersonaConsent, consent_joins,
    },
    db::{
        JsonText, Lookup, REVISION, Row,
        entity::{app_grant, persona},
        revision_in,
    },
    registry::{Claims, Client, RegistrySnapshot},
    sign_in::{Release, SignIn, Subject},
};

const CODE_LIFETIME: Duration = Duration::from_mins(1);

/// What a grant requested and was allowed. It is stored as JSON.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct GrantData {
    pub(super) client_id: String,
    pub(super) redirect_uri: String,
    pub(super) challenge: Option<String>,
    pub(super) nonce: Option<String>,
    pub(super) scope: String,
    pub(super) id_token_claims: Vec<String>,
    pub(super) userinfo_claims: Vec<String>,
    pub(super) subject: String,
    pub(super) auth_time: Option<i64>,
    pub(super) acr: Option<String>,
    pub(super) method: Method,
    pub(super) former_id: Option<String>,
    /// The key of its session, if the app takes logout tokens.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) session: Option<String>,
    ticked: Vec<Key>,
    /// The persona's revision at the time of the sign-in.
    revision: i64,
}

/// A stored grant. It gives nothing until [`Oidc::admit_grant`] has passed it.
pub(super) struct Grant {
    pub(super) id: String,
    pub(super) terms: GrantData,
    pub(super) redeemed: bool,
    pub(super) refresh_hash: Option<String>,
    pub(super) rotation: Option<Rotation>,
    /// The expiry. This and `scope` are those of the access token, if the grant was found by one.
    pub(super) expires_at: i64,
    pub(super) scope: String,
    pub(super) client: Arc<Client>,
    pub(super) registry: Arc<RegistrySnapshot>,
    choice: Option<Choice>,
    consent: PersonaConsent,
}

/// The grant's own columns in a [`lookup`].
#[derive(FromQueryResult)]
struct GrantRow {
    terms: JsonText<GrantData>,
    grant_id: String,
    redeemed: bool,
    refresh_hash: Option<String>,
    rotation: Option<JsonText<Rotation>>,
    expires_at: i64,
    scope: Option<String>,
    choice: Option<Choice>,
}

pub(super) enum By<'a> {
    Id(&'a str),
    AccessToken(&'a str),
}

static BY_ID: LazyLock<Lookup> =
    LazyLock::new(|| lookup("g.expires_at, CAST(NULL AS text) AS scope", "app_grant g", "g.id"));
static BY_TOKEN: LazyLock<Lookup> = LazyLock::new(|| {
    let source = "access_token k JOIN app_grant g ON g.id = k.grant_id";
    lookup("k.expires_at, k.scope", source, "k.token_hash")
});

/// Builds the lookup of the grant `g` that `source` gives, with its persona's consent.
fn lookup(expiry_and_scope: &str, source: &str, key: &str) -> Lookup {
    let columns = format!(
        "{REVISION}, g.terms, g.id AS grant_id, g.redeemed, g.refresh_hash, g.rotation, {expiry_and_scope}, \
         t.choice, {PERSONA_CONSENT}"
    );
    let source = format!(
        "{source} JOIN persona p ON p.id = g.persona_id \
        LEFT JOIN trust t ON t.account_id = p.account_id AND t.site = g.site \
        {} WHERE {key} = $1",
        consent_joins("g.site")
    );
    Lookup::new(&["text"], &columns, &source)
}

impl Oidc {
    /// Stores the grant, and returns the answer that carries its code.
    pub async fn issue_code(
        &self,
        request: &Authorization,
        session: &Session,
        release: &Release,
    ) -> Result<AuthorizationResponse> {
        let (asked, mut reply, code) =
            (&request.asked, request.back.clone(), Token::random(&self.environment));
        let is_met =
            |acr: &&str| ACR_VALUES.contains(acr) && release.strength.meets(strength_of(acr));
        let wished = asked.acr.iter().flatten().map(String::as_str).find(is_met);
        if asked.acr_is_essential && wished.is_none() {
            return Ok(reply.with_error(OAuthError::new(
                "unmet_authentication_requirements",
                "the login is not of the essential acr",
            )));
        }
        let subject = match &release.identifier {
            Identifier::Private(id) => id.0.clone(),
            Identifier::Public(_) => release.persona_id.clone(),
        };
        let (session_key, opening) = (request.client.registration.backchannel_logout_uri.as_ref())
            .map(|_| self.open_session(&request.client, session, &release.persona_id, &subject))
            .unzip();
        let terms = GrantData {
            client_id: request.client.id.clone(),
            redirect_uri: reply.uri.clone(),
            challenge: asked.challenge.clone(),
            nonce: asked.nonce.clone(),
            scope: asked
                .scope
                .split(' ')
                .filter(|scope| *scope != "offline_access" || release.offline)
                .collect::<Vec<_>>()
                .join(" "),
            id_token_claims: asked.id_token_claims.clone(),
            userinfo_claims: asked.userinfo_claims.clone(),
            subject,
            session: session_key,
            auth_time: release.auth_time.map(|at| at.as_second()),
            acr: asked
                .acr
                .as_ref()
                .and(wished.or(ACR_VALUES.into_iter().rfind(is_met)))
                .map(str::to_owned),
            method: session.method,
            former_id: release
                .values
                .get(&Key::FORMER_ID)
                .and_then(|values| values.first())
                .cloned(),
            ticked: release.ticked.clone(),
            revision: release.revision,
        };
        let row = app_grant::Model {
            id: code.hash(),
            persona_id: release.persona_id.clone(),
            site: request.client.site().to_string(),
            terms: serde_json::to_string(&terms)?,
            redeemed: false,
            refresh_hash: None,
            rotation: None,
            expires_at: self.clock.expiry(CODE_LIFETIME),
        };
        let insertion = row.insertion(self.db.pool.get_database_backend());
        self.db.committer.once([insertion].into_iter().chain(opening).collect()).await?;
        reply.fields.insert(0, ("code", code.reveal().to_owned()));
        Ok(reply)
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

    /// Finds a grant, which may have expired. Returns `None` once the persona, its identifier there, the
    /// client or the redirect URI is gone.
    pub(super) async fn find_grant(&self, by: By<'_>) -> Result<Option<Grant>> {
        let found = match by {
            By::Id(id) => self.db.reader.find(&BY_ID, vec![id.into()]).await?,
            By::AccessToken(hash) => self.db.reader.find(&BY_TOKEN, vec![hash.into()]).await?,
        };
        let Some(row) = found else { return Ok(None) };
        let registry = self.registry.snapshot_at(revision_in(&row)?).await?;
        Self::read_grant(registry, &row)
    }

    /// Returns whether the access rule would still let a grant be used, by what a transaction sees.
    pub(super) async fn is_admitted_within(
        db: &impl ConnectionTrait,
        registry: Arc<RegistrySnapshot>,
        id: &str,
    ) -> Result<bool> {
        let Some(found) = BY_ID.find_in(db, vec![id.into()]).await? else { return Ok(false) };
        Ok(Self::read_grant(registry, &found)?.is_some_and(|grant| {
            let return_to = grant.terms.redirect_uri.parse().ok();
            consent::check(
                &grant.access_request(return_to.as_ref(), AccessPurpose::Reading),
                &grant.consent,
            )
            .is_ok()
        }))
    }

    /// Reads a row of a [`lookup`].
    fn read_grant(registry: Arc<RegistrySnapshot>, row: &QueryResult) -> Result<Option<Grant>> {
        let GrantRow {
            terms: JsonText(terms),
            grant_id: id,
            redeemed,
            refresh_hash,
            rotation,
            expires_at,
            scope,
            choice,
        } = GrantRow::from_query_result(row, "")?;
        let Some(client) = registry
            .client(&terms.client_id)
            .filter(|client| client.returns_to(&terms.redirect_uri))
        else {
            return Ok(None);
        };
        let rotation = rotation.map(|rotation| rotation.0);
        let scope = scope.unwrap_or_else(|| terms.scope.clone());
        let consent = PersonaConsent::read(row, &client.site())?;
        let Some(mut consent) = consent.filter(|consent| consent.subject() == Some(&terms.subject))
        else {
            return Ok(None);
        };
        consent.attribute_consents.retain(|key, _| terms.ticked.contains(key));
        Ok(Some(Grant {
            id,
            terms,
            redeemed,
            refresh_hash,
            rotation,
            expires_at,
            scope,
            client,
            registry,
            choice,
            consent,
        }))
    }

    /// Applies the access rule to a grant, as things stand today.
    pub(super) async fn admit_grant(
        &self,
        grant: &Grant,
        purpose: AccessPurpose,
    ) -> Result<Result<Admitted, Denial>> {
        let return_to = grant.terms.redirect_uri.parse().ok();
        self.consents
            .admit(None, grant.access_request(return_to.as_ref(), purpose), grant.consent.clone())
            .await
    }

    /// Returns the current values of the claims that are `asked` for, with `sub` and the roles.
    pub(super) fn claims(
        &self,
        grant: &Grant,
        consent: &Admitted,
        asked: &[&'static str],
    ) -> Result<(Claims, Release)> {
        let request = request_for(grant.client.clone(), asked, self.clock.now());
        let release = self.sign_ins.release(&request, None, consent);
        let is_news = consent.persona.revision != grant.terms.revision || consent.has_new_address;
        if is_news && !release.values.is_empty() {
            let release_event = self.sign_ins.release_event(&request, consent, &release)?;
            self.audit.record_deferred(
                &consent.persona.account,
                Event::DetailsRead {
                    site: request.site.clone(),
                    handle: consent.persona.handle.to_string(),
                },
                Some(release_event),
            );
        }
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
    asked.iter().flat_map(|claim| claims::keys(claim)).for_each(|key| want(&mut request, key));
    request
}

impl Grant {
    fn access_request<'a>(
        &'a self,
        return_to: Option<&'a Url>,
        purpose: AccessPurpose,
    ) -> AccessRequest<'a> {
        let strength = Some(self.terms.method.strength());
        AccessRequest {
            registry: &self.registry,
            app: Some(&self.client),
            return_to,
            choice: self.choice,
            strength,
            purpose,
        }
    }

    pub(super) fn may_refresh(&self) -> bool {
        self.consent.offline == Some(true)
            && self.terms.scope.split(' ').any(|scope| scope == "offline_access")
    }
}

impl GrantData {
    /// Returns the `amr` values (RFC 8176), with `fed` for an upstream provider and `recovery` for a recovery
    /// link.
    pub(super) fn amr(&self) -> Vec<&'static str> {
        let first = match self.method.first {
            Factor::Password => "pwd",
            Factor::Passkey => "pop",
            Factor::Outside => "fed",
            Factor::RecoveryLink => "recovery",
        };
        let mut methods: Vec<&str> = [
            Some(first),
            self.method.code.then_some("otp"),
            self.method.strength().multi_factor.then_some("mfa"),
        ]
        .into_iter()
        .flatten()
        .collect();
        methods.dedup();
        methods
    }
}
