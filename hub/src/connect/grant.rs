//! What one sign-in gave an app. Its tokens tell only what was ticked then and is ticked still.

use std::{
    sync::{Arc, LazyLock},
    time::Duration,
};

use openid2::Url;
use sea_orm::ConnectionTrait;
use serde::{Deserialize, Serialize};

use super::{
    ACR_VALUES, Authorization, Claims, Fault, Reply,
    authorization::{strength_of, want},
    claims,
    refresh::Rotation,
};
use crate::{
    Hub, Policy, Result, Timestamp,
    access::{self, Admitted, Case, Denial, Purpose},
    account::{AccountId, Factor, Login, Method},
    activity::Kind,
    attribute::Key,
    client::Client,
    database::{Columns, Found, Lookup, Row, select},
    identifier::Identifier,
    policy::REVISION,
    sign_in::{Release, SignIn, Subject},
    site::Site,
    table::app_grant,
    trust::{
        Choice, Standing,
        read::{STANDING, joins},
    },
};

const CODE_LIFETIME: Duration = Duration::from_mins(1);

/// Stored as JSON.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Terms {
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
    /// The persona's, at the sign-in.
    revision: i64,
}

/// A stored grant. It gives nothing until [`Hub::admit_grant`] has passed it.
pub(super) struct Grant {
    pub(super) id: String,
    pub(super) terms: Terms,
    pub(super) redeemed: bool,
    pub(super) refresh_hash: Option<String>,
    pub(super) rotation: Option<Rotation>,
    /// These two are those of the access token, if it was found by one.
    pub(super) expires_at: i64,
    pub(super) scope: String,
    pub(super) client: Arc<Client>,
    pub(super) policy: Arc<Policy>,
    choice: Option<Choice>,
    standing: Standing,
}

pub(super) enum By<'a> {
    Id(&'a str),
    AccessToken(&'a str),
}

static BY_ID: LazyLock<Lookup> =
    LazyLock::new(|| lookup("g.expires_at, CAST(NULL AS text)", "app_grant g", "g.id"));
static BY_TOKEN: LazyLock<Lookup> = LazyLock::new(|| {
    let source = "access_token k JOIN app_grant g ON g.id = k.grant_id";
    lookup("k.expires_at, k.scope", source, "k.token_hash")
});

/// Of the grant `g` that `source` gives.
fn lookup(expiry_and_scope: &str, source: &str, key: &str) -> Lookup {
    let columns = format!(
        "{REVISION}, g.terms, g.id, g.redeemed, g.refresh_hash, g.rotation, {expiry_and_scope}, \
         t.choice, {STANDING}"
    );
    let source = format!(
        "{source} JOIN persona p ON p.id = g.persona_id \
        LEFT JOIN trust t ON t.account_id = p.account_id AND t.site = g.site \
        {} WHERE {key} = $1",
        joins("g.site")
    );
    Lookup::new(&["text"], &columns, &source)
}

impl Hub {
    /// Stores the grant, and gives the answer that carries its code.
    pub async fn issue_code(
        &self,
        request: &Authorization,
        login: &Login,
        release: &Release,
    ) -> Result<Reply> {
        let (asked, mut reply, code) = (&request.asked, request.back.clone(), self.new_token());
        let is_met =
            |acr: &&str| ACR_VALUES.contains(acr) && release.strength.meets(strength_of(acr));
        let wished = asked.acr.iter().flatten().map(String::as_str).find(is_met);
        if asked.acr_is_essential && wished.is_none() {
            return Ok(reply.with_fault(Fault::new(
                "unmet_authentication_requirements",
                "the login is not of the essential acr",
            )));
        }
        let subject = match &release.identifier {
            Identifier::Private(id) => id.0.clone(),
            Identifier::Public(_) => release.persona_id.clone(),
        };
        let (session, opening) = (request.client.registration.backchannel_logout_uri.as_ref())
            .map(|_| self.open_session(&request.client, login, &release.persona_id, &subject))
            .unzip();
        let terms = Terms {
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
            session,
            auth_time: release.auth_time.map(|at| at.as_second()),
            acr: asked
                .acr
                .as_ref()
                .and(wished.or(ACR_VALUES.into_iter().rfind(is_met)))
                .map(str::to_owned),
            method: login.method,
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
            expires_at: self.expiry(CODE_LIFETIME),
        };
        let insertion = row.insertion(self.db.get_database_backend());
        self.committer.once([insertion].into_iter().chain(opening).collect()).await?;
        reply.fields.insert(0, ("code", code.reveal().to_owned()));
        Ok(reply)
    }

    /// Each app that holds a refresh token, with the handle of its persona. That may be another than the one last chosen there.
    pub async fn token_holders(&self, account: &AccountId) -> Result<Vec<(Site, String)>> {
        let sql = "SELECT DISTINCT g.site, p.handle FROM persona p \
            JOIN app_grant g ON g.persona_id = p.id WHERE p.account_id = $1 \
            AND g.expires_at > $2 AND g.refresh_hash IS NOT NULL";
        let rows = select(&self.db, sql, [(&account.0).into(), self.millis().into()]).await?;
        rows.iter()
            .map(Columns::of)
            .map(|mut columns| Ok((Site::stored(columns.take::<String>()?), columns.take()?)))
            .collect()
    }

    /// `None` once the persona, its identifier there, the client or the redirect URI is gone. It may have expired.
    pub(super) async fn find_grant(&self, by: By<'_>) -> Result<Option<Grant>> {
        let found = match by {
            By::Id(id) => self.reader.find(&BY_ID, vec![id.into()]).await?,
            By::AccessToken(hash) => self.reader.find(&BY_TOKEN, vec![hash.into()]).await?,
        };
        let Some(mut columns) = found.as_ref().map(Found::columns) else { return Ok(None) };
        let policy = self.policy_at(columns.take()?).await?;
        Self::read_grant(policy, &mut columns)
    }

    /// Whether the access rule would still let a grant be used, by what a transaction sees.
    pub(super) async fn is_admitted_within(
        db: &impl ConnectionTrait,
        policy: Arc<Policy>,
        id: &str,
    ) -> Result<bool> {
        let Some(found) = BY_ID.find_in(db, vec![id.into()]).await? else { return Ok(false) };
        let mut columns = found.columns();
        let _revision: Option<String> = columns.take()?;
        Ok(Self::read_grant(policy, &mut columns)?.is_some_and(|grant| {
            let return_to = grant.terms.redirect_uri.parse().ok();
            access::check(&grant.case(return_to.as_ref(), Purpose::Reading), &grant.standing)
                .is_ok()
        }))
    }

    /// Reads the columns of a [`lookup`] that follow the revision.
    fn read_grant(policy: Arc<Policy>, columns: &mut Columns<'_>) -> Result<Option<Grant>> {
        let terms: Terms = serde_json::from_str(&columns.take::<String>()?)?;
        let Some(client) =
            policy.client(&terms.client_id).filter(|client| client.returns_to(&terms.redirect_uri))
        else {
            return Ok(None);
        };
        let (id, redeemed, refresh_hash) = (columns.take()?, columns.take()?, columns.take()?);
        let rotation =
            columns.take::<Option<String>>()?.as_deref().map(serde_json::from_str).transpose()?;
        let expires_at = columns.take()?;
        let scope = columns.take::<Option<String>>()?.unwrap_or_else(|| terms.scope.clone());
        let choice = columns.take::<Option<String>>()?.as_deref().and_then(Choice::from_name);
        let standing = Standing::read(columns, &client.site())?;
        let Some(mut standing) =
            standing.filter(|standing| standing.subject() == Some(&terms.subject))
        else {
            return Ok(None);
        };
        standing.ticks.retain(|key, _| terms.ticked.contains(key));
        Ok(Some(Grant {
            id,
            terms,
            redeemed,
            refresh_hash,
            rotation,
            expires_at,
            scope,
            client,
            policy,
            choice,
            standing,
        }))
    }

    /// Applies the access rule to a grant, as things stand today.
    pub(super) async fn admit_grant(
        &self,
        grant: &Grant,
        purpose: Purpose,
    ) -> Result<Result<Admitted, Denial>> {
        let return_to = grant.terms.redirect_uri.parse().ok();
        self.admit(None, grant.case(return_to.as_ref(), purpose), grant.standing.clone()).await
    }

    /// Today's values of the claims that are `asked` for, with `sub` and the roles.
    pub(super) fn claims(
        &self,
        grant: &Grant,
        standing: &Admitted,
        asked: &[&'static str],
    ) -> Result<(Claims, Release)> {
        let request = request_for(grant.client.clone(), asked, self.now());
        let release = self.release(&request, None, standing);
        let is_news = standing.persona.revision != grant.terms.revision || standing.has_new_address;
        if is_news && !release.values.is_empty() {
            let text = format!(
                "Gave {} the present details of {}.",
                request.site.describe(),
                standing.persona.handle
            );
            let delivery = self.delivery(&request, standing, &release)?;
            self.note(&standing.persona.account, Kind::SignIn, text, Some(delivery));
        }
        Ok((self.all_claims(&grant.client, standing, asked, &release), release))
    }

    pub(super) fn all_claims(
        &self,
        client: &Client,
        standing: &Admitted,
        asked: &[&'static str],
        release: &Release,
    ) -> Claims {
        let mut claims = claims::of_release(asked, release, standing, &self.settings.url);
        claims.extend(client.rules().role_claims(&standing.groups));
        claims.insert("sub".to_owned(), standing.subject().into());
        claims
    }
}

/// An app's request for the attributes behind these claims.
pub(super) fn request_for(client: Arc<Client>, asked: &[&'static str], now: Timestamp) -> SignIn {
    let mut request = SignIn::new(client.site(), Subject::Anyone, now);
    request.app = Some(client);
    asked.iter().flat_map(|claim| claims::keys(claim)).for_each(|key| want(&mut request, key));
    request
}

impl Grant {
    fn case<'a>(&'a self, return_to: Option<&'a Url>, purpose: Purpose) -> Case<'a> {
        let strength = Some(self.terms.method.strength());
        Case {
            policy: &self.policy,
            app: Some(&self.client),
            return_to,
            choice: self.choice,
            strength,
            purpose,
        }
    }

    pub(super) fn may_refresh(&self) -> bool {
        self.standing.offline == Some(true)
            && self.terms.scope.split(' ').any(|scope| scope == "offline_access")
    }
}

impl Terms {
    /// RFC 8176, with `fed` for an outside provider and `recovery` for a recovery link.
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
