//! The settings: each is a flag and an environment variable.

use std::{
    fmt::Display,
    net::{SocketAddr, ToSocketAddrs},
    path::PathBuf,
    str::FromStr,
};

use hub::{
    Location,
    settings::{PublicUrl, Settings},
};
use openid2::{fetch::AddressRanges, normalize_url};

use crate::Result;

/// The settings as they were given. An empty one counts as unset.
#[derive(clap::Args)]
#[command(next_help_heading = "Settings")]
pub struct Given {
    /// The public URL, with no path [default: http://localhost:3000]
    #[arg(long, env = "HUB_URL", global = true)]
    url: Option<String>,
    /// The address to bind [default: 127.0.0.1:3000]
    #[arg(long, env = "HUB_LISTEN", global = true, value_name = "ADDRESS")]
    listen: Option<String>,
    /// The folder of the SQLite file [default: ./data]
    #[arg(long, env = "HUB_DATA_DIR", global = true, value_name = "FOLDER")]
    data_dir: Option<String>,
    /// A database elsewhere, as sqlite://PATH
    #[arg(
        long,
        env = "HUB_DATABASE_URL",
        global = true,
        value_name = "URL",
        hide_env_values = true
    )]
    database_url: Option<String>,
    /// Who may make an account: open, invite or closed [default: invite]
    #[arg(long, env = "HUB_SIGNUP", global = true, value_name = "MODE")]
    signup: Option<String>,
    /// Non-public ranges (CIDR) that the hub may fetch from [default: loopback if the URL is on loopback, else none]
    #[arg(long, env = "HUB_FETCH_ALLOW", global = true, value_name = "RANGES")]
    fetch_allow: Option<String>,
    /// Ranges whose X-Forwarded-For is believed [default: none]
    #[arg(long, env = "HUB_TRUSTED_PROXIES", global = true, value_name = "RANGES")]
    trusted_proxies: Option<String>,
    /// `off` lifts the limits per address [default: on]
    #[arg(long, env = "HUB_RATE_LIMIT", global = true, value_name = "on|off")]
    rate_limit: Option<String>,
    /// `off` asserts a delegating identifier unchecked [default: on]
    #[arg(long, env = "HUB_VERIFY_DELEGATION", global = true, value_name = "on|off")]
    verify_delegation: Option<String>,
    /// An XRI proxy resolver
    #[arg(long, env = "HUB_XRI_PROXY", global = true, value_name = "URL")]
    xri_proxy: Option<String>,
}

pub struct Config {
    pub hub: Settings,
    pub listen: SocketAddr,
    pub database: Location,
    pub fetch_allow: AddressRanges,
    pub trusted_proxies: AddressRanges,
}

impl Given {
    pub fn read(&self) -> Result<Config> {
        let url: PublicUrl = read("HUB_URL", &self.url, "http://localhost:3000", str::parse)?;
        let reach = if url.is_loopback() { "loopback" } else { "none" };
        let xri_proxy = |text: &str| {
            (!text.is_empty())
                .then(|| normalize_url(text).map_err(|error| format!("it {error}")))
                .transpose()
        };
        Ok(Config {
            listen: read("HUB_LISTEN", &self.listen, "127.0.0.1:3000", socket_address)?,
            database: match given(&self.database_url) {
                Some(url) => Location::Url(url.to_owned()),
                None => Location::Folder(read(
                    "HUB_DATA_DIR",
                    &self.data_dir,
                    "./data",
                    PathBuf::from_str,
                )?),
            },
            fetch_allow: read("HUB_FETCH_ALLOW", &self.fetch_allow, reach, str::parse)?,
            trusted_proxies: read(
                "HUB_TRUSTED_PROXIES",
                &self.trusted_proxies,
                "none",
                str::parse,
            )?,
            hub: Settings {
                url,
                signup: read("HUB_SIGNUP", &self.signup, "invite", str::parse)?,
                rate_limit: read("HUB_RATE_LIMIT", &self.rate_limit, "on", switch)?,
                verify_delegation: read(
                    "HUB_VERIFY_DELEGATION",
                    &self.verify_delegation,
                    "on",
                    switch,
                )?,
                xri_proxy: read("HUB_XRI_PROXY", &self.xri_proxy, "", xri_proxy)?,
            },
        })
    }
}

/// Environment files leave quotes and carriage returns on values.
fn given(value: &Option<String>) -> Option<&str> {
    value
        .as_deref()
        .map(|text| text.trim().trim_matches(['"', '\'']))
        .filter(|text| !text.is_empty())
}

fn read<T, E: Display>(
    name: &str,
    value: &Option<String>,
    default: &str,
    parse: impl Fn(&str) -> Result<T, E>,
) -> Result<T> {
    let text = given(value).unwrap_or(default);
    parse(text).map_err(|problem| format!("{name} cannot be {text:?}: {problem}").into())
}

pub fn switch(text: &str) -> Result<bool, &'static str> {
    match text.to_ascii_lowercase().as_str() {
        "on" | "true" | "yes" | "1" => Ok(true),
        "off" | "false" | "no" | "0" => Ok(false),
        _ => Err("it must be on or off"),
    }
}

fn socket_address(text: &str) -> Result<SocketAddr, &'static str> {
    text.to_socket_addrs()
        .ok()
        .and_then(|mut found| found.next())
        .ok_or("it must be an address and port, as in 127.0.0.1:3000")
}
