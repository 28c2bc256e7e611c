//! The settings of TLS, and the addresses to bind that follow from them.

use std::{
    net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, UdpSocket},
    path::PathBuf,
};

use hub::{base::PublicUrl, ops::CertificateOrder};
use openid2::Url;

use super::{Given, socket_address};
use crate::Result;

const HTTPS_PORT: u16 = 443;
const HTTP_PORT: u16 = 80;

/// Where the hub's certificate comes from.
#[derive(Clone)]
pub enum Tls {
    Files(PemFiles),
    Acme(Acme),
}

#[derive(Clone)]
pub struct PemFiles {
    pub chain: PathBuf,
    pub key: PathBuf,
}

#[derive(Clone)]
pub struct Acme {
    pub order: CertificateOrder,
    pub email: Option<lettre::Address>,
}

/// A second address, at which plain http is redirected.
#[derive(Clone, Copy)]
pub struct HttpListen {
    pub address: SocketAddr,
    /// Whether the operator named it. If not, the hub also starts when the port is taken.
    pub is_chosen: bool,
}

enum Mode {
    Off,
    Files,
    Acme,
}

impl Tls {
    pub(super) fn read(given: &Given, url: &PublicUrl) -> Result<Option<Self>> {
        let mode = given.read("HUB_TLS", |text| match text.to_ascii_lowercase().as_str() {
            "off" => Ok(Mode::Off),
            "files" => Ok(Mode::Files),
            "acme" => Ok(Mode::Acme),
            _ => Err("it must be off, files or acme"),
        })?;
        let file = |name: &str| {
            given.get(name).map(PathBuf::from).ok_or_else(|| format!("HUB_TLS=files needs {name}"))
        };
        Ok(match mode {
            Mode::Off => None,
            _ if !url.is_https() => {
                return Err(format!(
                    "With HUB_TLS, HUB_URL must begin with https://, and it is {url}"
                )
                .into());
            }
            Mode::Files => Some(Self::Files(PemFiles {
                chain: file("HUB_TLS_CERT")?,
                key: file("HUB_TLS_KEY")?,
            })),
            Mode::Acme => Some(Self::Acme(Acme::read(given, url)?)),
        })
    }
}

impl Acme {
    fn read(given: &Given, url: &PublicUrl) -> Result<Self> {
        if url.is_loopback() && given.get("HUB_ACME_DIRECTORY").is_none() {
            return Err(format!(
                "Let's Encrypt cannot reach {url}. Set HUB_URL to a public name, or \
                 HUB_ACME_DIRECTORY to an authority of your own."
            )
            .into());
        }
        let directory = given.read("HUB_ACME_DIRECTORY", |text| {
            let url = text.parse::<Url>().ok().filter(|url| url.scheme() == "https");
            url.map(String::from).ok_or("it must be a URL that begins with https://")
        })?;
        let email = given.optional("HUB_ACME_EMAIL", |text| {
            text.trim_start_matches("mailto:").parse().map_err(|_| "it must be one email address")
        })?;
        Ok(Self { order: CertificateOrder { host: url.host(), directory }, email })
    }
}

/// Returns the address to bind. With TLS there is no proxy in front, so it is by default the URL's own port.
pub(super) fn listen(given: &Given, url: &PublicUrl, has_tls: bool) -> Result<SocketAddr> {
    if !has_tls || given.get("HUB_LISTEN").is_some() {
        return given.read("HUB_LISTEN", socket_address);
    }
    let address: IpAddr = if url.is_loopback() {
        url.host().parse().unwrap_or(Ipv4Addr::LOCALHOST.into())
    } else if UdpSocket::bind((Ipv6Addr::UNSPECIFIED, 0)).is_ok() {
        // The system has IPv6, and this address takes IPv4 too.
        Ipv6Addr::UNSPECIFIED.into()
    } else {
        Ipv4Addr::UNSPECIFIED.into()
    };
    Ok(SocketAddr::new(address, url.join("/").port().unwrap_or(HTTPS_PORT)))
}

impl HttpListen {
    /// Reads the setting. It is port 80 by default, if TLS is at port 443.
    pub(super) fn read(given: &Given, listen: SocketAddr) -> Result<Option<Self>> {
        let chosen = given.optional("HUB_HTTP_LISTEN", |text| match super::switch(text) {
            Ok(false) => Ok(None),
            _ => socket_address(text).map(|address| Some(Self { address, is_chosen: true })),
        })?;
        let usual = Self { address: SocketAddr::new(listen.ip(), HTTP_PORT), is_chosen: false };
        Ok(chosen.unwrap_or((listen.port() == HTTPS_PORT).then_some(usual)))
    }
}

#[cfg(test)]
mod tests {
    use crate::config::{Config, Given};

    fn read(settings: &str) -> Result<Config, String> {
        let mut given = Given::default();
        for (name, value) in settings.split(' ').filter_map(|pair| pair.split_once('=')) {
            given.set(&format!("HUB_{name}"), value).unwrap();
        }
        Config::read(given).map_err(|error| error.to_string())
    }

    #[test]
    fn with_tls_the_hub_listens_where_its_url_leads() {
        for (more, is_public, port, http_port) in [
            ("", false, 3000, None),
            ("TLS=acme", true, 443, Some(80)),
            ("TLS=acme HTTP_LISTEN=off", true, 443, None),
            ("TLS=acme URL=https://id.example.org:8443", true, 8443, None),
            ("TLS=acme LISTEN=127.0.0.1:3000 HTTP_LISTEN=127.0.0.1:3080", false, 3000, Some(3080)),
            ("TLS=files TLS_CERT=a TLS_KEY=b URL=https://localhost:8443", false, 8443, None),
        ] {
            let Config { listen, http_listen, .. } =
                read(&format!("URL=https://id.example.org {more}")).unwrap();
            assert_eq!((listen.ip().is_unspecified(), listen.port()), (is_public, port), "{more}");
            assert_eq!(http_listen.map(|http| http.address.port()), http_port, "{more}");
        }
    }

    #[test]
    fn settings_that_cannot_work_are_refused_with_the_cause() {
        for (more, cause) in [
            ("TLS=on", "off, files or acme"),
            ("TLS=acme URL=http://id.example.org", "must begin with https://"),
            ("TLS=acme URL=https://localhost", "cannot reach"),
            ("TLS=acme ACME_DIRECTORY=http://ca.example/dir", "begins with https://"),
            ("TLS=acme ACME_EMAIL=nobody", "one email address"),
            ("TLS=files TLS_CERT=a", "needs HUB_TLS_KEY"),
        ] {
            let error = read(&format!("URL=https://id.example.org {more}")).err().unwrap();
            assert!(error.contains(cause), "{more}: {error}");
        }
    }
}
