//! Partner providers: those whose people may join without an invite.

use openid2::{Identifier, Url};
use sea_orm::{ConnectionTrait, EntityTrait, QueryOrder};

use crate::{
    Error, Hub, Result,
    database::Row,
    settings::is_loopback,
    table::{partner, setting},
};

const ONLY: &str = "partners_only";

#[derive(Clone, Debug, Default)]
pub struct Partners {
    pub hosts: Vec<String>,
    /// Whether outside logins are limited to these.
    pub only: bool,
}

impl Partners {
    /// Goes by the whole host, and over plain http, by nothing that a network could forge.
    pub fn include(&self, endpoint: &Url) -> bool {
        (endpoint.scheme() == "https" || is_loopback(endpoint))
            && self.hosts.iter().any(|listed| listed == host(endpoint))
    }

    /// Whether the provider may be used at all.
    pub fn allow(&self, endpoint: &Url) -> bool {
        !self.only || self.include(endpoint)
    }
}

impl Hub {
    pub async fn partners(&self) -> Result<Partners> {
        load(&self.db).await
    }

    /// Takes a host name, or a URL on that host. Gives the host as it is listed.
    pub async fn add_partner(&self, typed: &str) -> Result<String> {
        let host = read_host(typed)?;
        partner::Model { host: host.clone() }.insert_if_new(&self.db).await?;
        Ok(host)
    }

    pub async fn remove_partner(&self, typed: &str) -> Result<()> {
        let host = read_host(typed)?;
        match partner::Entity::delete_by_id(&host).exec(&self.db).await?.rows_affected {
            0 => Err(Error::NotFound(format!("{host} is not a partner."))),
            _ => Ok(()),
        }
    }

    pub async fn limit_to_partners(&self, only: bool) -> Result<()> {
        Ok(setting::Model { id: ONLY.to_owned(), value: only.to_string() }.put(&self.db).await?)
    }
}

pub(super) async fn load(db: &impl ConnectionTrait) -> Result<Partners> {
    let hosts = partner::Entity::find()
        .order_by_asc(partner::Column::Host)
        .all(db)
        .await?
        .into_iter()
        .map(|row| row.host)
        .collect();
    Ok(Partners {
        hosts,
        only: setting::Entity::find_by_id(ONLY)
            .one(db)
            .await?
            .is_some_and(|row| row.value == "true"),
    })
}

fn read_host(typed: &str) -> Result<String> {
    match typed.parse() {
        Ok(Identifier::Url(url)) => Ok(host(&url).to_owned()),
        _ => Err(Error::invalid(
            "host",
            format!("{typed:?} is not a host name. Give one whole, such as login.example.org."),
        )),
    }
}

fn host(url: &Url) -> &str {
    url.host_str().unwrap_or_default().trim_end_matches('.')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_host_is_matched_whole_and_over_https_unless_it_is_loopback() {
        let partners = Partners {
            hosts: [" HTTPS://Login.Example.org/op ", "localhost"]
                .map(|typed| read_host(typed).unwrap())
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
            assert_eq!(partners.include(&endpoint.parse().unwrap()), expected, "{endpoint}");
        }
        assert!(read_host("*.example.org").is_err());
    }
}
