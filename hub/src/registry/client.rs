//! The apps that an admin has registered.

use sea_orm::{ConnectionTrait, EntityTrait, QueryOrder};
use serde::{Deserialize, Serialize};

use super::{Registry, jose::Algorithm, logo::Logo, redirect, rules::Rules};
use crate::{
    base::{Error, PLAYGROUND_ID, Reason, Result, Site, is_loopback, trim},
    db::entity::{Protocol, client},
};

/// A registered app, which is an OIDC client.
#[derive(Clone, Debug)]
pub struct Client {
    pub id: String,
    pub name: String,
    pub registration: Registration,
    pub logo: Option<Logo>,
    pub(crate) secret_hash: Option<String>,
    pub(crate) old_secret: Option<(String, i64)>,
}

/// An app's settings, stored as JSON. A field that an older version did not store takes its default.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Registration {
    pub redirect_uris: Vec<String>,
    pub logout_uris: Vec<String>,
    pub backchannel_logout_uri: Option<String>,
    /// The origin of an app that stands behind a proxy which asks the hub about each request.
    pub gate: Option<String>,
    /// Whether the app may use the device flow.
    pub device: bool,
    pub algorithm: Algorithm,
    /// Whether the scopes' claims go into the ID token too, for an app that never calls userinfo.
    pub full_id_token: bool,
    /// The app's own address.
    pub home: Option<String>,
    pub description: Option<String>,
    /// The name of the preset that it was set up by.
    pub preset: Option<String>,
    #[serde(flatten)]
    pub rules: Rules,
}

impl Client {
    pub fn site(&self) -> Site {
        Site::app(&self.id, &self.name)
    }

    pub fn rules(&self) -> &Rules {
        &self.registration.rules
    }

    /// Returns where a member opens the app: its address, or else the origin of a redirect URI.
    /// A program on the member's own device has none.
    pub fn front_page(&self) -> Option<String> {
        let origin = |uri: &str| {
            let url = uri.parse::<openid2::Url>().ok()?;
            let is_on_a_device = self.is_public() && is_loopback(&url) && self.returns_to(uri);
            let is_site = url.scheme().starts_with("http") && !is_on_a_device;
            is_site.then(|| url.origin().ascii_serialization())
        };
        self.registration.home.clone().or_else(|| self.destinations().find_map(origin))
    }

    /// Returns each place to which a browser carries this app's answers.
    pub fn destinations(&self) -> impl Iterator<Item = &str> {
        self.registration.redirect_uris.iter().chain(&self.registration.gate).map(String::as_str)
    }

    /// Returns whether the app speaks OIDC, and so has an ID and endpoints to be set up with.
    pub fn speaks_oidc(&self) -> bool {
        self.registration.device || !self.registration.redirect_uris.is_empty()
    }

    /// Returns whether a session at the app ends when the hub ends it: by a logout token, or at the gate.
    pub fn hears_of_logouts(&self) -> bool {
        let Registration { backchannel_logout_uri, gate, .. } = &self.registration;
        backchannel_logout_uri.is_some() || gate.is_some() && !self.speaks_oidc()
    }

    /// Returns whether the app is still registered for an answer of this protocol to this place.
    pub(crate) fn is_answered_at(&self, protocol: Protocol, destination: &str) -> bool {
        match protocol {
            Protocol::Oidc => self.returns_to(destination),
            Protocol::Device => self.registration.device,
            Protocol::Gate => self.registration.gate.as_deref() == Some(destination),
            Protocol::OpenId2 | Protocol::IndieAuth => false,
        }
    }

    pub fn is_public(&self) -> bool {
        self.secret_hash.is_none()
    }

    pub(crate) fn is_built_in(&self) -> bool {
        self.id == PLAYGROUND_ID
    }

    pub(crate) fn returns_to(&self, uri: &str) -> bool {
        self.registration.redirect_uris.iter().any(|registered| redirect::matches(registered, uri))
    }

    /// Returns whether a token that was good under the `old` settings may not be under these.
    pub(crate) fn may_admit_fewer_than(&self, old: &Self) -> bool {
        let (rules, old_rules) = (self.rules(), old.rules());
        rules.groups != old_rules.groups
            || rules.require_mfa && !old_rules.require_mfa
            || rules.one_persona && !old_rules.one_persona
            || old.registration.device && !self.registration.device
            || old.registration.gate.is_some() && old.registration.gate != self.registration.gate
            || !old.registration.redirect_uris.iter().all(|uri| self.returns_to(uri))
    }

    fn from_row(row: client::Model) -> Result<Self> {
        Ok(Self {
            registration: serde_json::from_str(&row.registration)?,
            id: row.id,
            name: row.name,
            logo: row.logo_id.map(Logo),
            secret_hash: row.secret_hash,
            old_secret: row.old_secret_hash.zip(row.old_secret_until),
        })
    }

    pub(crate) fn to_row(&self) -> Result<client::Model> {
        let (old_secret_hash, old_secret_until) = self.old_secret.clone().unzip();
        Ok(client::Model {
            id: self.id.clone(),
            name: self.name.clone(),
            registration: serde_json::to_string(&self.registration)?,
            logo_id: self.logo.clone().map(|logo| logo.0),
            secret_hash: self.secret_hash.clone(),
            old_secret_hash,
            old_secret_until,
        })
    }

    /// Returns whether a text is the client's name or its ID, in any case.
    pub(crate) fn goes_by(&self, text: &str) -> bool {
        self.id.eq_ignore_ascii_case(text) || self.name.to_lowercase() == text.to_lowercase()
    }
}

impl Registry {
    pub async fn clients(&self) -> Result<Vec<Client>> {
        all_clients(&self.db.pool).await
    }

    /// Finds a client by its name or its ID, as every function that takes `name_or_id` does.
    pub async fn client(&self, name_or_id: &str) -> Result<Client> {
        client_named(&self.db.pool, name_or_id).await
    }

    pub(crate) fn playground_client(&self) -> Client {
        let registration = Registration {
            redirect_uris: vec![self.settings.url.join(PLAYGROUND_CONNECT_PATH).into()],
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
}

pub(crate) async fn all_clients(db: &impl ConnectionTrait) -> Result<Vec<Client>> {
    let rows = client::Entity::find().order_by_asc(client::Column::Name).all(db).await?;
    rows.into_iter().map(Client::from_row).collect()
}

pub(crate) async fn client_named(db: &impl ConnectionTrait, typed: &str) -> Result<Client> {
    all_clients(db)
        .await?
        .into_iter()
        .find(|client| client.goes_by(trim(typed)))
        .ok_or_else(|| Error::NotFound(Reason::NoSuchApp { typed: typed.to_string() }))
}

pub const PLAYGROUND_CONNECT_PATH: &str = "/playground/connect";
