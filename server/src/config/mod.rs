//! The settings, read and checked.

mod file;
mod given;
mod table;
mod tls;

use std::{
    net::{SocketAddr, ToSocketAddrs},
    path::{Path, PathBuf},
};

pub use given::Given;
use hub::{
    base::{PublicUrl, SealingKey, Settings},
    db::Location,
};
use openid2::{fetch::AddressRanges, normalize_url};
#[cfg(test)]
pub use table::SETTINGS;
pub use tls::{Acme, HttpListen, PemFiles, Tls};
use tracing::Level;

use crate::{
    Result,
    jobs::{
        backup::BackupFolder,
        mail::{self, Mailer},
    },
    text_file::{self, SMALL_KIB},
};

pub struct Config {
    pub hub: Settings,
    /// Whether `HUB_URL` was set at all.
    pub has_url: bool,
    pub moved_from: Option<PublicUrl>,
    pub listen: SocketAddr,
    pub tls: Option<Tls>,
    pub http_listen: Option<HttpListen>,
    pub metrics_listen: Option<SocketAddr>,
    pub database: Location,
    pub backups: Option<BackupFolder>,
    pub key_file: Option<PathBuf>,
    pub mailer: Option<Mailer>,
    fetch_allow: Option<AddressRanges>,
    pub trusted_proxies: AddressRanges,
    pub log_level: Level,
    pub log_json: bool,
}

impl Config {
    pub fn read(given: Given) -> Result<Self> {
        let given = given.with_files()?;
        let url: PublicUrl = given.read("HUB_URL", str::parse)?;
        let (from, password) =
            (given.optional("HUB_MAIL_FROM", mail::sender)?, given.get("HUB_SMTP_PASSWORD"));
        let mailer = given
            .optional("HUB_SMTP_URL", |server| Mailer::new(server, password, from.clone(), &url))?;
        let in_folder = Location::in_folder(&given.read("HUB_DATA_DIR", folder)?);
        let keep = given.read("HUB_BACKUP_KEEP", |text| {
            text.parse().map_err(|_| "it must be a whole number, at least 1")
        })?;
        let tls = Tls::read(&given, &url)?;
        let listen = tls::listen(&given, &url, tls.is_some())?;
        // With TLS of its own, the hub's public address has no proxy on the way.
        let is_behind_proxy = url.is_https() && tls.is_none();
        Ok(Self {
            has_url: given.get("HUB_URL").is_some(),
            moved_from: given.optional("HUB_MOVED_FROM", str::parse)?,
            listen,
            http_listen: HttpListen::read(&given, listen)?.filter(|_| tls.is_some()),
            tls,
            metrics_listen: given.optional("HUB_METRICS_LISTEN", socket_address)?,
            database: given.optional("HUB_DATABASE_URL", str::parse)?.unwrap_or(in_folder),
            backups: given
                .optional("HUB_BACKUP_DIR", folder)?
                .map(std::path::absolute)
                .transpose()?
                .map(|path| BackupFolder { path, keep }),
            key_file: given.optional("HUB_KEY_FILE", str::parse)?,
            fetch_allow: given.optional("HUB_FETCH_ALLOW", str::parse)?,
            trusted_proxies: given.read("HUB_TRUSTED_PROXIES", str::parse)?,
            log_level: given.read("HUB_LOG_LEVEL", |text| {
                text.parse().map_err(|_| "it must be error, warn, info or debug")
            })?,
            log_json: given.read("HUB_LOG_FORMAT", |text| {
                match text.to_ascii_lowercase().as_str() {
                    "json" => Ok(true),
                    "text" => Ok(false),
                    _ => Err("it must be json or text"),
                }
            })?,
            hub: Settings {
                direct_url: is_behind_proxy.then(|| direct_url(listen)),
                url,
                signup: given.read("HUB_SIGNUP", str::parse)?,
                rate_limit: given.read("HUB_RATE_LIMIT", switch)?,
                verify_delegation: given.read("HUB_VERIFY_DELEGATION", switch)?,
                xri_proxy: given.optional("HUB_XRI_PROXY", |text| {
                    normalize_url(text).map_err(|error| format!("it {error}"))
                })?,
                mail: mailer.is_some(),
                key: given.optional("HUB_KEY_FILE", |file| read_key(Path::new(file)))?,
            },
            mailer,
        })
    }

    pub fn fetch_allow(&self) -> AddressRanges {
        self.fetch_allow
            .clone()
            .or_else(|| "loopback".parse().ok().filter(|_| self.hub.url.is_loopback()))
            .unwrap_or_default()
    }
}

pub fn read_key(file: &Path) -> Result<SealingKey, String> {
    text_file::read(file, SMALL_KIB)?.parse()
}

pub fn switch(text: &str) -> Result<bool, &'static str> {
    match text.to_ascii_lowercase().as_str() {
        "on" | "true" | "yes" | "1" => Ok(true),
        "off" | "false" | "no" | "0" => Ok(false),
        _ => Err("it must be on or off"),
    }
}

/// Returns the URL at which a program on this machine reaches the listening address.
fn direct_url(listen: SocketAddr) -> String {
    match listen.ip().is_unspecified() {
        true => format!("http://127.0.0.1:{}", listen.port()),
        false => format!("http://{listen}"),
    }
}

fn folder(text: &str) -> Result<PathBuf, &'static str> {
    // These come from a shell's syntax far more often than from a folder's name.
    let is_odd =
        text.contains(['"', '“', '„', '#', ';', '$', '`', '\\']) || text.starts_with(['\'', '‘']);
    if text.starts_with('~') {
        Err("only a shell knows ~, so give the whole path")
    } else if is_odd && !Path::new(text).exists() {
        Err(
            "it holds a quote, a comment or a variable; if that is the folder's name, make the folder first",
        )
    } else {
        Ok(text.into())
    }
}

fn socket_address(text: &str) -> Result<SocketAddr, &'static str> {
    text.to_socket_addrs()
        .ok()
        .and_then(|mut found| found.next())
        .ok_or("it must be an address and port, as in 127.0.0.1:3000")
}
