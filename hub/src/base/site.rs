//! Sites: the realms and apps that a person signs in to.

use std::{collections::BTreeSet, fmt, sync::RwLock};

use locales::t;
use openid2::{Identifier, Realm, Url};
use serde::{Deserialize, Serialize, Serializer};
use unicode_security::MixedScript;

use super::{
    Reason,
    error::{Error, Result},
    settings::is_loopback,
};

const APP: &str = "app:";
const INDIEAUTH: &str = "indieauth:";
/// The ID of the client that is built in.
pub(crate) const PLAYGROUND_ID: &str = "playground";

/// The playground's realm, for each hub that this process has opened. A site is named wherever it is shown,
/// with no hub at hand, and the path alone would let any other site take the name.
static PLAYGROUND_REALMS: RwLock<BTreeSet<String>> = RwLock::new(BTreeSet::new());

/// What a person signs in to. Trust is kept for exactly the text that [`Site::as_str`] returns.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(from = "String")]
pub enum Site {
    /// A Connect client that an admin registered.
    App(AppKey),
    /// An OpenID 2.0 realm, in its normal form.
    Realm(String),
    /// An IndieAuth client, as `indieauth:{client_id}`. It is not the realm of the same URL, since a client
    /// may be answered anywhere on its host.
    IndieAuth(String),
}

/// An app's client ID and name, as `app:{id}:{name}`.
///
/// The name is part of it so that the receipts of a removed app still say who has the data.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AppKey(String);

impl AppKey {
    fn id_and_name(key: &str) -> Option<(&str, &str)> {
        key.strip_prefix(APP)?.split_once(':')
    }

    pub fn client_id(&self) -> &str {
        Self::id_and_name(&self.0).unwrap_or_default().0
    }

    pub fn name(&self) -> &str {
        Self::id_and_name(&self.0).unwrap_or_default().1
    }
}

impl Site {
    /// Reads a site's key as it comes from a table or one of the hub's own forms.
    pub fn stored(key: impl Into<String>) -> Self {
        let key = key.into();
        if AppKey::id_and_name(&key).is_some() {
            Self::App(AppKey(key))
        } else if key.starts_with(INDIEAUTH) {
            Self::IndieAuth(key)
        } else {
            Self::Realm(key)
        }
    }

    pub fn as_str(&self) -> &str {
        let (Self::App(AppKey(key)) | Self::Realm(key) | Self::IndieAuth(key)) = self;
        key
    }

    pub(crate) fn app(id: &str, name: &str) -> Self {
        Self::App(AppKey(format!("{APP}{id}:{name}")))
    }

    pub(crate) fn indieauth(client_id: &Url) -> Self {
        Self::IndieAuth(format!("{INDIEAUTH}{client_id}"))
    }

    /// Returns the realm or the client ID of a site that no admin registered.
    pub fn url(&self) -> Option<&str> {
        match self {
            Self::App(_) => None,
            Self::Realm(realm) => Some(realm),
            Self::IndieAuth(key) => key.strip_prefix(INDIEAUTH),
        }
    }

    /// Returns whether the site asks by OAuth's scopes and is given grants. Only a realm does not.
    pub fn uses_oauth(&self) -> bool {
        !matches!(self, Self::Realm(_))
    }

    pub fn is_app(&self) -> bool {
        matches!(self, Self::App(_))
    }

    /// Returns SQL that sorts the sites in a column roughly by their [`name`](Self::name).
    pub(crate) fn sort_key(column: &str) -> String {
        format!(
            "substr(CASE WHEN {column} LIKE 'app:%' THEN coalesce((SELECT lower(c.name) FROM client c \
             WHERE 'app:' || c.id || ':' || c.name = {column}), {column}) \
             ELSE replace(replace(replace({column}, '{INDIEAUTH}', ''), 'https://', ''), 'http://', '') END, 1, 100)"
        )
    }

    /// Returns the client ID, if the site is an app.
    pub(crate) fn app_id(&self) -> Option<&str> {
        match self {
            Self::App(app) => Some(app.client_id()),
            Self::Realm(_) | Self::IndieAuth(_) => None,
        }
    }

    /// Returns the whole realm, or the app's name, for the middle of a sentence.
    pub fn describe(&self) -> String {
        match self {
            Self::App(app) => app.name().to_owned(),
            Self::Realm(realm) => realm.clone(),
            Self::IndieAuth(_) => format!("{} (IndieAuth)", self.url().unwrap_or_default()),
        }
    }

    /// Has this realm go by the playground's name, not by its host.
    pub(crate) fn name_playground_at(realm: String) {
        if let Ok(mut realms) = PLAYGROUND_REALMS.write() {
            realms.insert(realm);
        }
    }

    /// Returns the name of the playground's mode, if the site is one of the two.
    fn playground_name(&self) -> Option<String> {
        if self.app_id() == Some(PLAYGROUND_ID) {
            return Some(t!("playground-site-connect"));
        }
        let is_own = PLAYGROUND_REALMS.read().is_ok_and(|realms| realms.contains(self.as_str()));
        is_own.then(|| t!("playground-site-openid2"))
    }

    /// Returns an app's name, or the host and port for people to read, in punycode if the host mixes scripts.
    pub fn name(&self) -> String {
        if let Some(name) = self.playground_name() {
            return name;
        }
        let realm = match self {
            Self::App(app) => return app.name().to_owned(),
            Self::Realm(key) | Self::IndieAuth(key) => key,
        };
        let authority = realm.split('/').nth(2).unwrap_or(realm);
        let (wildcard, rest) =
            authority.strip_prefix("*.").map_or(("", authority), |rest| ("*.", rest));
        let host = rest.split(':').next().unwrap_or_default();
        let unicode = host.contains("xn--").then(|| url::quirks::domain_to_unicode(host));
        match unicode.filter(|name| !name.is_empty() && name.as_str().is_single_script()) {
            Some(unicode) => format!("{wildcard}{}", rest.replacen(host, &unicode, 1)),
            None => authority.to_owned(),
        }
    }

    /// Returns whether what the site is sent crosses a network unencrypted.
    pub fn is_unencrypted(&self) -> bool {
        self.url().is_some_and(|url| {
            url.starts_with("http:") && !url.parse().is_ok_and(|url| is_loopback(&url))
        })
    }

    pub fn is_wildcard(&self) -> bool {
        !self.is_app() && self.name().starts_with("*.")
    }
}

impl From<&Realm> for Site {
    fn from(realm: &Realm) -> Self {
        Self::Realm(realm.to_string())
    }
}

impl From<String> for Site {
    fn from(key: String) -> Self {
        Self::stored(key)
    }
}

impl Serialize for Site {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}

impl fmt::Display for Site {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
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
    fn a_site_is_stored_as_its_key_alone() {
        for (key, id, name) in [
            ("app:wiki:Wiki: the new one", Some("wiki"), "Wiki: the new one"),
            ("https://a.example/app:x:y", None, "a.example"),
        ] {
            let site: Site = serde_json::from_value(key.into()).unwrap();
            assert_eq!((site.app_id(), site.name().as_str()), (id, name));
            assert_eq!(serde_json::to_value(site).unwrap(), key);
        }
    }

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
