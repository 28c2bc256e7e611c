//! Upstream Connect providers, which an admin adds.

use openid2::Url;
use sea_orm::{ConnectionTrait, EntityTrait, QueryOrder};

use super::{Upstream, dialect::Dialect, flow::RETURN_PATH};
use crate::{
    audit::AdminEvent,
    base::{Actor, BadHandle, Error, Handle, PublicUrl, Reason, Result, is_loopback, trim},
    db::{Row, SecretColumn, entity::issuer},
    registry::group,
};

/// An upstream OIDC provider, and the hub's registration there.
#[derive(Clone, Debug, Default)]
pub struct Issuer {
    pub name: String,
    /// The issuer's URL, exactly as its tokens have it.
    pub url: String,
    pub client_id: String,
    /// Whether its people may join without an invite.
    pub partner: bool,
    /// The group that is joined by whoever links an identity from this issuer.
    pub group: Option<String>,
    pub dialect: Dialect,
}

impl Issuer {
    /// Returns an issuer's redirect URI. Each has its own, so that no answer can be taken for another's (RFC
    /// 9700 §4.4.2.2).
    pub fn redirect_uri(hub: &PublicUrl, name: &str) -> Url {
        hub.join(&format!("{}/{name}", RETURN_PATH))
    }
}

impl Upstream {
    pub async fn issuers(&self) -> Result<Vec<Issuer>> {
        Ok(all(&self.db.pool)
            .await?
            .into_iter()
            .map(|row| Issuer {
                name: row.name,
                url: row.url,
                client_id: row.client_id,
                partner: row.partner,
                group: row.group_id,
                dialect: Dialect {
                    scopes: row.scopes,
                    auth_method: row.auth_method,
                    response_mode: row.response_mode,
                },
            })
            .collect())
    }

    /// Adds an issuer, or replaces the one with its name, if its discovery works. Returns the redirect URI to
    /// register there.
    pub async fn save_issuer(&self, actor: Actor<'_>, given: Issuer, secret: &str) -> Result<Url> {
        let name: Handle = given
            .name
            .parse()
            .map_err(|BadHandle| Error::invalid("name", Reason::BadIssuerName))?;
        let typed = trim(&given.url).trim_end_matches("/.well-known/openid-configuration");
        let is_sound = |url: &Url| {
            (url.scheme() == "https" || url.scheme() == "http" && is_loopback(url))
                && url.query().is_none()
                && url.fragment().is_none()
                && !self.settings.url.contains(url)
        };
        if typed.len() > 1000 || !typed.parse().is_ok_and(|url| is_sound(&url)) {
            return Err(Error::invalid("url", Reason::BadIssuerUrl));
        }
        let [client_id, secret] = [given.client_id.as_str(), secret].map(trim);
        if client_id.is_empty()
            || [client_id, secret]
                .iter()
                .any(|text| text.len() > 1000 || text.contains(char::is_control))
        {
            return Err(Error::invalid("client_id", Reason::BadIssuerCredentials));
        }
        let scopes = given.dialect.scope()?;
        let url = self.find_issuer(typed, !secret.is_empty()).await?;
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        if let Some(other) = all(&transaction)
            .await?
            .into_iter()
            .find(|other| other.url == url && other.name != name.0)
        {
            return Err(Error::invalid(
                "url",
                Reason::IssuerListed { name: other.name.to_string() },
            ));
        }
        let group_id = match &given.group {
            Some(typed) => Some(group::existing(&transaction, typed).await?),
            None => None,
        };
        let sealer = self.db.sealer(&transaction).await?;
        let client_secret = (!secret.is_empty())
            .then(|| sealer.seal_text(&SecretColumn::ISSUER, &[name.as_str()], secret))
            .transpose()?;
        issuer::Model {
            name: name.to_string(),
            url: url.clone(),
            client_id: client_id.to_owned(),
            client_secret,
            partner: given.partner,
            group_id,
            scopes,
            auth_method: given.dialect.auth_method,
            response_mode: given.dialect.response_mode,
        }
        .put(&transaction)
        .await?;
        self.audit
            .commit_admin_change(
                transaction,
                actor,
                AdminEvent::IssuerListed { name: name.to_string(), url, partner: given.partner },
            )
            .await?;
        Ok(Issuer::redirect_uri(&self.settings.url, name.as_str()))
    }

    /// Returns an issuer's row with its secret in the clear.
    pub(super) async fn issuer_with_secret(&self, name: &str) -> Result<issuer::Model> {
        let row = named(&self.db.pool, name).await?;
        let sealer = self.db.sealer(&self.db.pool).await?;
        let open = |stored: &str| sealer.open_text(&SecretColumn::ISSUER, &[&row.name], stored);
        let client_secret = row.client_secret.as_deref().map(open).transpose()?;
        Ok(issuer::Model { client_secret, ..row })
    }

    /// Removes an issuer. Its identities stay linked, and work again if it is added back.
    pub async fn remove_issuer(&self, actor: Actor<'_>, name: &str) -> Result<()> {
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        let row = named(&transaction, name).await?;
        issuer::Entity::delete_by_id(&row.name).exec(&transaction).await?;
        self.audit
            .commit_admin_change(transaction, actor, AdminEvent::IssuerRemoved { name: row.name })
            .await
    }
}

pub(super) async fn all(db: &impl ConnectionTrait) -> Result<Vec<issuer::Model>> {
    Ok(issuer::Entity::find().order_by_asc(issuer::Column::Name).all(db).await?)
}

pub(super) async fn named(db: &impl ConnectionTrait, name: &str) -> Result<issuer::Model> {
    issuer::Entity::find_by_id(trim(name).to_ascii_lowercase())
        .one(db)
        .await?
        .ok_or_else(|| Error::NotFound(Reason::NoSuchIssuer { name: name.to_string() }))
}
