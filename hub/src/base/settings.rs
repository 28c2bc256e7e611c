//! The settings that the operator chooses.

use std::{fmt, str::FromStr, sync::Arc};

use openid2::{
    Environment, Store, Url, consumer::Consumer, discovery::Discoverer, fetch::Fetcher,
    normalize_url,
};
use url::Host;

use super::{SealingKey, error::Error};

#[derive(Clone, Debug)]
pub struct Settings {
    pub url: PublicUrl,
    /// Where a proxy reaches the hub directly, if the public URL leads through another proxy.
    pub direct_url: Option<String>,
    pub signup: Signup,
    /// Whether limits per address apply.
    pub rate_limit: bool,
    pub verify_delegation: bool,
    pub xri_proxy: Option<Url>,
    /// Whether there is a mail server.
    pub mail: bool,
    /// The key that seals the stored secrets, if the operator gave one.
    pub key: Option<SealingKey>,
}

/// Who may create an account.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signup {
    Open,
    Invite,
    Closed,
}

/// The hub's public base URL. It prints with no trailing slash.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PublicUrl(Url);

impl Settings {
    pub fn discoverer(&self, fetcher: Arc<dyn Fetcher>, environment: Environment) -> Discoverer {
        let discoverer = Discoverer::new(fetcher, environment);
        match &self.xri_proxy {
            Some(proxy) => discoverer.with_xri_proxy(proxy.clone()),
            None => discoverer,
        }
    }

    pub(crate) fn consumer(
        &self,
        realm_path: &str,
        return_path: &str,
        discoverer: Discoverer,
        store: Arc<dyn Store>,
    ) -> crate::base::error::Result<Consumer> {
        let realm = self.url.join(realm_path).as_str().parse().map_err(Error::internal)?;
        Consumer::new(realm, self.url.join(return_path), discoverer, store).map_err(Error::internal)
    }
}

impl PublicUrl {
    /// Returns the URL of one of the hub's own paths.
    pub fn join(&self, path: &str) -> Url {
        let mut url = self.0.clone();
        url.set_path(path);
        url
    }

    pub fn contains(&self, url: &Url) -> bool {
        url.origin() == self.0.origin()
    }

    /// Returns the host as a certificate names it, which is with no brackets around an IPv6 address.
    pub fn host(&self) -> String {
        self.0.host_str().unwrap_or_default().trim_matches(['[', ']']).to_owned()
    }

    pub fn is_https(&self) -> bool {
        self.0.scheme() == "https"
    }

    pub fn is_loopback(&self) -> bool {
        is_loopback(&self.0)
    }
}

impl FromStr for PublicUrl {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let url = normalize_url(text.trim()).map_err(|error| format!("it {error}"))?;
        if url.path() != "/" || url.query().is_some() || url.fragment().is_some() {
            return Err("it must have no path, as in https://id.example.org".to_owned());
        }
        Ok(Self(url))
    }
}

impl fmt::Display for PublicUrl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.as_str().trim_end_matches('/'))
    }
}

impl FromStr for Signup {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.trim().to_ascii_lowercase().as_str() {
            "open" => Ok(Self::Open),
            "invite" => Ok(Self::Invite),
            "closed" => Ok(Self::Closed),
            _ => Err("it must be open, invite or closed".to_owned()),
        }
    }
}

pub fn is_loopback(url: &Url) -> bool {
    match url.host() {
        Some(Host::Domain(name)) => name == "localhost" || name.ends_with(".localhost"),
        Some(Host::Ipv4(address)) => address.is_loopback(),
        Some(Host::Ipv6(address)) => address.is_loopback(),
        None => false,
    }
}
