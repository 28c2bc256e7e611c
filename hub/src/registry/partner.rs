//! Partner providers: those whose people may join without an invite.

use openid2::Url;
use sea_orm::{ConnectionTrait, EntityTrait, QueryOrder};

use super::{Registry, group};
use crate::{
    audit::AdminEvent,
    base::{Actor, Error, Reason, Result, host, is_loopback, read_host},
    db::{Row, Setting, entity::partner},
};

#[derive(Clone, Debug, Default)]
pub struct Partners {
    pub list: Vec<Partner>,
    /// Whether upstream logins are limited to these.
    pub only: bool,
}

#[derive(Clone, Debug)]
pub struct Partner {
    pub host: String,
    /// The group that is joined by whoever links an identity from this provider.
    pub group: Option<String>,
}

impl Partners {
    /// Finds the partner that an endpoint belongs to. The whole host must match, and plain http counts only
    /// on loopback, since a network could forge it.
    pub fn find(&self, endpoint: &Url) -> Option<&Partner> {
        self.list
            .iter()
            .find(|partner| partner.host == host(endpoint))
            .filter(|_| endpoint.scheme() == "https" || is_loopback(endpoint))
    }

    /// Returns whether the provider may be used at all.
    pub fn allow(&self, endpoint: &Url) -> bool {
        !self.only || self.find(endpoint).is_some()
    }
}

impl Registry {
    pub async fn partners(&self) -> Result<Partners> {
        load_partners(&self.db.pool).await
    }

    /// Adds a partner, given as a host name or a URL on that host. Returns the host as it is listed.
    pub async fn add_partner(
        &self,
        actor: Actor<'_>,
        typed: &str,
        group: Option<&str>,
    ) -> Result<String> {
        let (host, transaction) = (read_host(typed)?, self.db.tx_for_fresh_admin(actor).await?);
        let group_id = match group {
            Some(typed) => Some(group::existing(&transaction, typed).await?),
            None => None,
        };
        partner::Model { host: host.clone(), group_id: group_id.clone() }.put(&transaction).await?;
        self.audit
            .commit_admin_change(
                transaction,
                actor,
                AdminEvent::PartnerListed { host: host.clone(), group: group_id },
            )
            .await?;
        Ok(host)
    }

    pub async fn remove_partner(&self, actor: Actor<'_>, typed: &str) -> Result<()> {
        let (host, transaction) = (read_host(typed)?, self.db.tx_for_fresh_admin(actor).await?);
        if partner::Entity::delete_by_id(&host).exec(&transaction).await?.rows_affected == 0 {
            return Err(Error::NotFound(Reason::NotAPartner { host: host.to_string() }));
        }
        self.audit
            .commit_admin_change(transaction, actor, AdminEvent::PartnerRemoved { host })
            .await
    }

    pub async fn limit_to_partners(&self, actor: Actor<'_>, only: bool) -> Result<()> {
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        Setting::PARTNERS_ONLY.set(&transaction, only.to_string()).await?;
        self.audit
            .commit_admin_change(
                transaction,
                actor,
                if only { AdminEvent::LimitedToPartners } else { AdminEvent::OpenedToAllProviders },
            )
            .await
    }
}

pub(crate) async fn load_partners(db: &impl ConnectionTrait) -> Result<Partners> {
    let rows = partner::Entity::find().order_by_asc(partner::Column::Host).all(db).await?;
    let only = Setting::PARTNERS_ONLY.get(db).await?.is_some_and(|value| value == "true");
    Ok(Partners {
        list: rows.into_iter().map(|row| Partner { host: row.host, group: row.group_id }).collect(),
        only,
    })
}

/// The prefix of the name by which a form picks an issuer, and the key of an identity there. No OpenID can
/// begin so.
pub const ISSUER_MARK: &str = "connect:";

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_host_is_matched_whole_and_over_https_unless_it_is_loopback() {
        let partners = Partners {
            list: [" HTTPS://Login.Example.org/op ", "localhost"]
                .map(|typed| Partner { host: read_host(typed).unwrap(), group: None })
                .into(),
            only: false,
        };
        for (endpoint, expected) in [
            ("https://login.example.org:8443/openid", true),
            ("http://localhost:1/", true),
            ("http://login.example.org/", false),
            ("https://a.login.example.org/", false),
            ("https://login.example.org.example.net/", false),
            ("https://example.net/login.example.org", false),
        ] {
            assert_eq!(partners.find(&endpoint.parse().unwrap()).is_some(), expected, "{endpoint}");
        }
        assert!(read_host("*.example.org").is_err());
    }
}
