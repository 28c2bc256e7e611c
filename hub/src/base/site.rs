//! Sites: the realms and apps that a person signs in to.

use std::fmt;

use openid2::{Identifier, Realm, Url};
use serde::{Deserialize, Serialize};
use unicode_security::MixedScript;

use super::{
    Reason,
    error::{Error, Result},
    settings::is_loopback,
};

const APP: &str = "app:";

/// A realm in its normal form, or a Connect client as `app:{id}:{name}`. Trust is kept for exactly this text.
///
/// The name is part of it so that the receipts of a removed client still say who has the data.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Site(String);

impl Site {
    /// Wraps a site's key as it comes from a table or one of the hub's own forms.
    pub fn stored(key: impl Into<String>) -> Self {
        Self(key.into())
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub(crate) fn app(id: &str, name: &str) -> Self {
        Self(format!("{APP}{id}:{name}"))
    }

    pub fn is_app(&self) -> bool {
        self.app_name().is_some()
    }

    /// Returns SQL that sorts the sites in a column roughly by their [`name`](Self::name).
    pub(crate) fn sort_key(column: &str) -> String {
        format!(
            "substr(CASE WHEN {column} LIKE 'app:%' THEN coalesce((SELECT lower(c.name) FROM client c \
             WHERE 'app:' || c.id || ':' || c.name = {column}), {column}) \
             ELSE replace(replace({column}, 'https://', ''), 'http://', '') END, 1, 100)"
        )
    }

    /// Returns the client ID, if the site is an app.
    pub(crate) fn app_id(&self) -> Option<&str> {
        Some(self.0.strip_prefix(APP)?.split_once(':')?.0)
    }

    /// Returns the whole realm, or what app it is, for the middle of a sentence.
    pub fn describe(&self) -> String {
        self.app_name().map_or_else(|| self.0.clone(), |name| format!("the app {name}"))
    }

    /// Returns the line that pages show under the site's name.
    pub fn subtitle(&self) -> String {
        if self.is_app() { "An app that an admin set up".to_owned() } else { self.0.clone() }
    }

    fn app_name(&self) -> Option<&str> {
        Some(self.0.strip_prefix(APP)?.split_once(':')?.1)
    }

    /// Returns an app's name, or the host and port for people to read, in punycode if the host mixes scripts.
    pub fn name(&self) -> String {
        if let Some(name) = self.app_name() {
            return name.to_owned();
        }
        let authority = self.0.split('/').nth(2).unwrap_or(&self.0);
        let (wildcard, rest) =
            authority.strip_prefix("*.").map_or(("", authority), |rest| ("*.", rest));
        let host = rest.split(':').next().unwrap_or_default();
        let unicode = url::quirks::domain_to_unicode(host);
        if host.contains("xn--") && !unicode.is_empty() && unicode.as_str().is_single_script() {
            format!("{wildcard}{}", rest.replacen(host, &unicode, 1))
        } else {
            authority.to_owned()
        }
    }

    /// Returns whether what the site is sent crosses a network unencrypted.
    pub fn is_unencrypted(&self) -> bool {
        self.0.starts_with("http:") && !self.0.parse().is_ok_and(|url| is_loopback(&url))
    }

    pub fn is_wildcard(&self) -> bool {
        !self.is_app() && self.name().starts_with("*.")
    }
}

impl From<&Realm> for Site {
    fn from(realm: &Realm) -> Self {
        Self(realm.to_string())
    }
}

impl fmt::Display for Site {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Parses a host name or URL that an admin typed, and returns its host.
pub(crate) fn read_host(typed: &str) -> Result<String> {
    match typed.parse() {
        Ok(Identifier::Url(url)) => Ok(host(&url).to_owned()),
        _ => Err(Error::invalid("host", Reason::BadHost { typed: typed.to_string() })),
    }
}

pub(crate) fn host(url: &Url) -> &str {
    url.host_str().unwrap_or_default().trim_end_matches('.')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_host_that_mixes_scripts_stays_in_punycode() {
        for (realm, name) in [
            ("https://A.example:443/x", "a.example"),
            ("http://*.bücher.example:8080/", "*.bücher.example:8080"),
            ("https://пример.рф/", "пример.рф"),
            ("https://\u{430}pple.com/", "xn--pple-43d.com"),
            ("https://аррӏе.com/", "xn--80ak6aa92e.com"),
            ("http://[::1]:81/", "[::1]:81"),
        ] {
            assert_eq!(Site::from(&realm.parse::<Realm>().unwrap()).name(), name);
        }
    }
}
