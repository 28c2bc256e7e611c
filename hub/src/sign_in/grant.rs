//! Grants: what one sign-in gave a site that comes back for it, with a code, a token or a cookie.
//!
//! A grant releases only what the member allowed at sign-in and has not withdrawn since.

use std::{
    sync::{Arc, LazyLock},
    time::Duration,
};

use openid2::Url;
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, FromQueryResult, QueryFilter, QueryResult,
    QueryTrait, Statement, UpdateMany, sea_query::Expr,
};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use super::{Protocol, Release, SignIn, SignIns};
use crate::{
    attribute::Key,
    audit::Event,
    base::{Method, Result, Session, Site, Token},
    consent::{
        self, AccessPurpose, AccessRequest, Admitted, Choice, Denial, PERSONA_CONSENT,
        PersonaConsent, consent_joins,
    },
    db::{
        Lookup, REVISION, Row,
        entity::{access_token, app_grant},
        revision_in,
    },
    registry::{Client, RegistrySnapshot},
};

const CODE_LIFETIME: Duration = Duration::from_mins(1);
pub(crate) const ACCESS_LIFETIME: Duration = Duration::from_hours(1);

/// A grant that is about to be stored. `own` is what its protocol wants to remember besides.
pub(crate) struct NewGrant<'a, T> {
    /// The hash of its code.
    pub(crate) id: String,
    pub(crate) protocol: Protocol,
    pub(crate) site: &'a Site,
    /// Where the answer goes. It is empty for a device.
    pub(crate) destination: &'a str,
    pub(crate) session: &'a Session,
    /// Whether the grant ends when that session does.
    pub(crate) ends_with_session: bool,
    pub(crate) release: &'a Release,
    pub(crate) own: T,
}

/// A stored grant. It gives nothing until [`SignIns::admit_grant`] has passed it.
pub(crate) struct Grant {
    pub(crate) id: String,
    pub(crate) protocol: Protocol,
    pub(crate) site: Site,
    pub(crate) app: Option<Arc<Client>>,
    pub(crate) registry: Arc<RegistrySnapshot>,
    pub(crate) terms: Terms,
    pub(crate) redeemed: bool,
    pub(crate) refresh_hash: Option<String>,
    /// The JSON by which OIDC rotates refresh tokens.
    pub(crate) rotation: Option<String>,
    /// The expiry. This and `token_scope` are those of the access token, if the grant was found by one.
    pub(crate) expires_at: i64,
    pub(crate) token_scope: Option<String>,
    /// Whether its persona is still the one that the member has chosen for the site.
    pub(crate) is_chosen: bool,
    /// The attributes that the member has allowed since, and that this grant does not release.
    pub(crate) ticked_since: Vec<Key>,
    choice: Option<Choice>,
    consent: PersonaConsent,
    /// The stored JSON, which holds the protocol's own terms beside [`Terms`].
    json: String,
}

/// What every grant records of its sign-in.
#[derive(Serialize, Deserialize)]
pub(crate) struct Terms {
    #[serde(rename = "redirect_uri")]
    pub(crate) destination: String,
    pub(crate) subject: String,
    pub(crate) method: Method,
    ticked: Vec<Key>,
    /// The persona's revision at the time of the sign-in.
    revision: i64,
}

#[derive(Serialize)]
struct AllTerms<T> {
    #[serde(flatten)]
    terms: Terms,
    #[serde(flatten)]
    own: T,
}

/// The hash by which a grant is found.
pub(crate) enum By<'a> {
    Id(&'a str),
    AccessToken(&'a str),
}

/// The grant's own columns in a [`lookup`].
#[derive(FromQueryResult)]
struct GrantRow {
    terms: String,
    grant_id: String,
    protocol: Protocol,
    site: String,
    redeemed: bool,
    refresh_hash: Option<String>,
    rotation: Option<String>,
    expires_at: i64,
    scope: Option<String>,
    choice: Option<Choice>,
    chosen_persona_id: Option<String>,
    login_id: Option<String>,
    login_hash: Option<String>,
    login_expires_at: Option<i64>,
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
        "{REVISION}, g.terms, g.id AS grant_id, g.protocol, g.site, g.redeemed, g.refresh_hash, g.rotation, \
         {expiry_and_scope}, t.choice, t.persona_id AS chosen_persona_id, \
         g.login_id, l.token_hash AS login_hash, l.expires_at AS login_expires_at, {PERSONA_CONSENT}"
    );
    let source = format!(
        "{source} JOIN persona p ON p.id = g.persona_id \
        LEFT JOIN trust t ON t.account_id = p.account_id AND t.site = g.site \
        LEFT JOIN login l ON l.id = g.login_id {} WHERE {key} = $1",
        consent_joins("g.site")
    );
    Lookup::new(&["text"], &columns, &source)
}

impl SignIns {
    /// Returns the statement that stores a grant whose code is yet to be redeemed.
    pub(crate) fn grant_insertion(&self, new: NewGrant<'_, impl Serialize>) -> Result<Statement> {
        let NewGrant { id, protocol, site, destination, session, release, own, .. } = new;
        let terms = Terms {
            destination: destination.to_owned(),
            subject: release.subject().to_owned(),
            method: session.method,
            ticked: release.ticked.clone(),
            revision: release.revision,
        };
        let row = app_grant::Model {
            id,
            persona_id: release.persona_id.clone(),
            site: site.to_string(),
            protocol,
            login_id: new.ends_with_session.then(|| session.id.clone()),
            terms: serde_json::to_string(&AllTerms { terms, own })?,
            redeemed: false,
            refresh_hash: None,
            rotation: None,
            expires_at: self.clock.expiry(CODE_LIFETIME),
        };
        Ok(row.insertion(self.db.pool.get_database_backend()))
    }

    pub(crate) async fn store_grant(&self, new: NewGrant<'_, impl Serialize>) -> Result<()> {
        self.db.committer.once(vec![self.grant_insertion(new)?]).await.map(drop)
    }

    /// Finds a grant of one of these protocols, which may have expired. Returns `None` once the persona, its
    /// identifier there, the app, the app's destination or the session that it ends with is gone.
    pub(crate) async fn find_grant(&self, by: By<'_>, of: &[Protocol]) -> Result<Option<Grant>> {
        let found = match by {
            By::Id(id) => self.db.reader.find(&BY_ID, vec![id.into()]).await?,
            By::AccessToken(hash) => self.db.reader.find(&BY_TOKEN, vec![hash.into()]).await?,
        };
        let Some(row) = found else { return Ok(None) };
        let registry = self.registry.snapshot_at(revision_in(&row)?).await?;
        Ok(self.read_grant(registry, &row)?.filter(|grant| of.contains(&grant.protocol)))
    }

    /// Applies the access rule to a grant, as things stand today.
    pub(crate) async fn admit_grant(
        &self,
        grant: &Grant,
        purpose: AccessPurpose,
    ) -> Result<Result<Admitted, Denial>> {
        let return_to = grant.terms.destination.parse().ok();
        let access_request = grant.access_request(return_to.as_ref(), purpose);
        let outcome = self.consents.admit(None, access_request, grant.consent.clone()).await?;
        Ok(outcome.inspect_err(|denial| self.consents.report_denial(access_request.app, denial)))
    }

    /// Returns the current values that a request gets under a grant. Those that may have changed since the
    /// sign-in are put on record.
    pub(crate) fn release_under(
        &self,
        grant: &Grant,
        request: &SignIn,
        consent: &Admitted,
    ) -> Result<Release> {
        let release = self.release(request, None, consent);
        let is_news = consent.persona.revision != grant.terms.revision || consent.has_new_address;
        if is_news && !release.values.is_empty() {
            let (site, handle) = (request.site.clone(), consent.persona.handle.to_string());
            self.audit.record_deferred(
                &consent.persona.account,
                Event::DetailsRead { site, handle },
                Some(self.release_event(request, consent, &release)?),
            );
        }
        Ok(release)
    }

    /// Returns the change that spends a grant's code, after which the grant lasts for `lifetime`.
    pub(crate) fn redemption(
        &self,
        grant: &Grant,
        lifetime: Duration,
    ) -> UpdateMany<app_grant::Entity> {
        grant
            .change()
            .filter(app_grant::Column::Redeemed.eq(false))
            .col_expr(app_grant::Column::ExpiresAt, Expr::value(self.clock.expiry(lifetime)))
    }

    /// Makes a change to a grant, in one write with a new access token if one is given with its scope and
    /// lifetime. Returns `false`, and stores no token, if another request changed the grant first.
    pub(crate) async fn change_grant(
        &self,
        grant: &Grant,
        change: UpdateMany<app_grant::Entity>,
        token: Option<(&Token, &str, Duration)>,
    ) -> Result<bool> {
        let backend = self.db.pool.get_database_backend();
        let insertion = token.map(|(token, scope, lifetime)| {
            let row = access_token::Model {
                token_hash: token.hash(),
                grant_id: grant.id.clone(),
                scope: scope.to_owned(),
                expires_at: self.clock.expiry(lifetime),
            };
            row.insertion(backend)
        });
        self.db.committer.once([change.build(backend)].into_iter().chain(insertion).collect()).await
    }

    pub(crate) async fn end_grant(&self, id: &str) -> Result<()> {
        let removal =
            app_grant::Entity::delete_by_id(id).build(self.db.pool.get_database_backend());
        self.db.committer.once(vec![removal]).await.map(drop)
    }

    /// Returns whether the access rule would still let a grant be used, by what a transaction sees.
    pub(super) async fn is_admitted_within(
        &self,
        db: &impl ConnectionTrait,
        registry: Arc<RegistrySnapshot>,
        id: &str,
    ) -> Result<bool> {
        let Some(found) = BY_ID.find_in(db, vec![id.into()]).await? else { return Ok(false) };
        Ok(self.read_grant(registry, &found)?.is_some_and(|grant| {
            let return_to = grant.terms.destination.parse().ok();
            let access_request = grant.access_request(return_to.as_ref(), AccessPurpose::Reading);
            consent::check(&access_request, &grant.consent).is_ok()
        }))
    }

    /// Reads a row of a [`lookup`].
    fn read_grant(
        &self,
        registry: Arc<RegistrySnapshot>,
        found: &QueryResult,
    ) -> Result<Option<Grant>> {
        let row = GrantRow::from_query_result(found, "")?;
        let terms: Terms = serde_json::from_str(&row.terms)?;
        let site = Site::stored(row.site);
        let app = registry.app_at(&site);
        let is_registered = !site.is_app()
            || app.as_ref().is_some_and(|app| app.is_answered_at(row.protocol, &terms.destination));
        let is_logged_in = row.login_expires_at.is_some_and(|at| at > self.clock.millis())
            && row.login_hash.is_some_and(|hash| !self.accounts.unwritten_logouts.has(&hash));
        if !is_registered || row.login_id.is_some() && !is_logged_in {
            return Ok(None);
        }
        let consent = PersonaConsent::read(found, &site)?;
        let Some(mut consent) = consent.filter(|consent| consent.subject() == Some(&terms.subject))
        else {
            return Ok(None);
        };
        let others =
            consent.attribute_consents.extract_if(.., |key, _| !terms.ticked.contains(key));
        Ok(Some(Grant {
            ticked_since: others.filter_map(|(key, is_ticked)| is_ticked.then_some(key)).collect(),
            is_chosen: row.chosen_persona_id.as_ref() == Some(&consent.persona.id),
            id: row.grant_id,
            protocol: row.protocol,
            redeemed: row.redeemed,
            refresh_hash: row.refresh_hash,
            rotation: row.rotation,
            expires_at: row.expires_at,
            token_scope: row.scope,
            choice: row.choice,
            json: row.terms,
            site,
            app,
            registry,
            terms,
            consent,
        }))
    }
}

impl Grant {
    /// Reads what the protocol gave as [`NewGrant::own`].
    pub(crate) fn own_terms<T: DeserializeOwned>(&self) -> Result<T> {
        Ok(serde_json::from_str(&self.json)?)
    }

    /// Returns whether the member still lets the site hear of them while they are away.
    pub(crate) fn allows_offline(&self) -> bool {
        self.consent.offline == Some(true)
    }

    /// Returns the update that marks the grant as redeemed. Every change that issues tokens starts from it.
    pub(crate) fn change(&self) -> UpdateMany<app_grant::Entity> {
        app_grant::Entity::update_many()
            .filter(app_grant::Column::Id.eq(&self.id))
            .col_expr(app_grant::Column::Redeemed, Expr::value(true))
    }

    fn access_request<'a>(
        &'a self,
        return_to: Option<&'a Url>,
        purpose: AccessPurpose,
    ) -> AccessRequest<'a> {
        AccessRequest {
            registry: &self.registry,
            site: &self.site,
            app: self.app.as_deref(),
            return_to,
            choice: self.choice,
            strength: Some(self.terms.method.strength()),
            purpose,
        }
    }
}
