//! The configuration that puts a proxy in front of an app. Each is a file in `hub/proxies`.

use locales::t;
use url::Url;

use super::{Gate, IdentityHeaders};
use crate::{
    base::{Error, Reason, Result},
    registry::{Client, DEFAULT_UPSTREAM, redirect::read_origin},
};

/// A line that holds this is repeated for each identity header, in the spellings of [`header_lines`].
const HEADER: &str = "%{header";
/// A line that starts with this is kept only for an app on https.
const IF_HTTPS: &str = "%{if_https}";
/// A line that starts with this is kept only if the proxy reaches the hub by https.
const IF_HUB_HTTPS: &str = "%{if_hub_https}";

/// A proxy that can ask the gate.
#[derive(Clone, Copy, Debug)]
pub struct Proxy {
    pub name: &'static str,
    pub title: &'static str,
    template: &'static str,
    place: fn() -> String,
}

/// Where a proxy finds the app and the hub, as an admin typed it.
#[derive(Clone, Debug, Default)]
pub struct ProxyOptions {
    pub upstream: Option<String>,
    pub hub: Option<String>,
}

impl Proxy {
    pub const ALL: [Self; 3] = [
        Self {
            name: "nginx",
            title: "nginx",
            template: include_str!("../../../proxies/nginx.conf"),
            place: || t!("gate-place-nginx"),
        },
        Self {
            name: "caddy",
            title: "Caddy",
            template: include_str!("../../../proxies/Caddyfile"),
            place: || t!("gate-place-caddy"),
        },
        Self {
            name: "traefik",
            title: "Traefik",
            template: include_str!("../../../proxies/traefik.yml"),
            place: || t!("gate-place-traefik"),
        },
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|proxy| proxy.name.eq_ignore_ascii_case(name))
    }

    /// Says where the configuration is pasted.
    pub fn place(self) -> String {
        (self.place)()
    }
}

impl Gate {
    pub fn proxy_config(
        &self,
        app: &Client,
        proxy: Proxy,
        options: &ProxyOptions,
    ) -> Result<String> {
        let origin = app.registration.gate.as_ref().ok_or(Error::NotFound(Reason::NoGate))?;
        let (upstream, hub) = self.proxy_targets(options)?;
        let host = origin.parse::<Url>().map_err(Error::internal)?;
        let values = [
            ("id", app.id.as_str()),
            // Traefik reads a dot in a name as a step into a table.
            ("name", &app.id.replace('.', "-")),
            ("origin", origin),
            ("host", host.host_str().unwrap_or_default()),
            ("upstream", &upstream),
            ("hub", &hub),
        ];
        let conditions = [(IF_HTTPS, origin), (IF_HUB_HTTPS, &hub)];
        let lines = proxy.template.lines().filter_map(|line| {
            conditions.iter().try_fold(line, |line, (mark, url)| match line.strip_prefix(mark) {
                Some(rest) => url.starts_with("https:").then_some(rest),
                None => Some(line),
            })
        });
        let text = lines.flat_map(header_lines).collect::<Vec<String>>().join("\n");
        Ok(values
            .iter()
            .fold(text, |text, (name, value)| text.replace(&format!("%{{{name}}}"), value)))
    }

    /// Returns what an admin must know beside the configuration, each as a sentence or two.
    pub fn proxy_notes(&self, options: &ProxyOptions) -> Result<[String; 2]> {
        let (upstream, hub) = self.proxy_targets(options)?;
        Ok([t!("gate-note-upstream", upstream), t!("gate-note-hub", hub)])
    }

    /// Returns the origins at which the proxy reaches the app and the hub.
    fn proxy_targets(&self, options: &ProxyOptions) -> Result<(String, String)> {
        let read = |field: &'static str, typed: &str| {
            // A host with no scheme is on http, as proxies take it. A port alone would parse as an IP address.
            let is_host = !typed.contains("://") && typed.trim().parse::<u32>().is_err();
            let scheme = if is_host { "http://" } else { "" };
            read_origin(&format!("{scheme}{}", typed.trim())).map_err(|problem| {
                Error::invalid(field, Reason::BadOrigin { typed: typed.to_owned(), problem })
            })
        };
        // A proxy in front of the hub would replace the headers that name the visitor's URL.
        let own = self.settings.direct_url.clone().unwrap_or_else(|| self.settings.url.to_string());
        let upstream = read("upstream", options.upstream.as_deref().unwrap_or(DEFAULT_UPSTREAM))?;
        Ok((upstream, read("hub", options.hub.as_ref().unwrap_or(&own))?))
    }
}

fn header_lines(line: &str) -> Vec<String> {
    if !line.contains(HEADER) {
        return vec![line.to_owned()];
    }
    let fill = |name: &str| {
        let underscored = name.replace('-', "_");
        line.replace("%{header}", name)
            .replace("%{header_underscored}", &underscored)
            .replace("%{header_variable}", &underscored.to_ascii_lowercase())
    };
    IdentityHeaders::NAMES.map(fill).into()
}
