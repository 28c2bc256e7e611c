use std::{fmt, str::FromStr};

use url::Url;

use crate::{UrlError, normalize_url};

const MAX_BYTES: usize = 2047;

/// The part of the web for which a site asks (§9.2). It prints in a normal form.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Realm {
    /// The realm without its `*.`.
    base: Url,
    wildcard: bool,
}

/// Why a text is no realm.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says it")]
pub enum RealmError {
    #[error(transparent)]
    Url(#[from] UrlError),
    #[error("has a fragment")]
    Fragment,
    #[error("is longer than {MAX_BYTES} bytes")]
    TooLong,
    #[error("is too broad: its wildcard covers sites with different owners")]
    TooBroad,
}

impl Realm {
    /// Whether `url` lies within the realm.
    pub fn matches(&self, url: &Url) -> bool {
        normalize_url(url.as_str()).is_ok_and(|url| {
            url.scheme() == self.base.scheme()
                && url.port() == self.base.port()
                && self.covers_host(url.host_str().unwrap_or_default())
                && self.covers_path(&url)
        })
    }

    /// The host in ASCII, without any `*.`.
    pub fn host(&self) -> &str {
        self.base.host_str().unwrap_or_default()
    }

    /// Whether the realm covers the hosts beneath its own.
    pub fn is_wildcard(&self) -> bool {
        self.wildcard
    }

    /// Where the site publishes its return URLs (§9.2.1).
    pub(crate) fn discovery_url(&self) -> Result<Url, UrlError> {
        normalize_url(&self.with_subdomain("www"))
    }

    fn with_subdomain(&self, label: &str) -> String {
        if self.wildcard {
            self.base.as_str().replacen("://", &format!("://{label}."), 1)
        } else {
            self.base.to_string()
        }
    }

    fn covers_host(&self, host: &str) -> bool {
        host.strip_suffix(self.host())
            .is_some_and(|rest| rest.is_empty() || self.wildcard && rest.ends_with('.'))
    }

    fn covers_path(&self, url: &Url) -> bool {
        let path = self.base.path();
        match self.base.query().filter(|query| !query.is_empty()) {
            Some(query) => {
                let more = url.query().and_then(|theirs| theirs.strip_prefix(query));
                url.path() == path && more.is_some_and(|more| is_boundary(query, '&', more))
            }
            None => {
                (url.path().strip_prefix(path)).is_some_and(|more| is_boundary(path, '/', more))
            }
        }
    }
}

fn is_boundary(before: &str, separator: char, after: &str) -> bool {
    after.is_empty() || after.starts_with(separator) || before.ends_with(separator)
}

impl FromStr for Realm {
    type Err = RealmError;

    /// Refuses a wildcard over a public suffix, such as `*.co.uk` or `*.github.io`.
    fn from_str(text: &str) -> Result<Self, RealmError> {
        if text.len() > MAX_BYTES {
            return Err(RealmError::TooLong);
        }
        let (scheme, rest) = text.split_once("://").ok_or(UrlError::NotHttp)?;
        if rest.split(['/', ':', '?']).next() == Some("*") {
            return Err(RealmError::TooBroad);
        }
        let beneath = rest.strip_prefix("*.");
        let base = normalize_url(&format!("{scheme}://{}", beneath.unwrap_or(rest)))?;
        if base.fragment().is_some() {
            return Err(RealmError::Fragment);
        }
        if beneath.is_some()
            && base.domain().and_then(|name| psl::domain_str(name.trim_end_matches('.'))).is_none()
        {
            return Err(RealmError::TooBroad);
        }
        let realm = Self { base, wildcard: beneath.is_some() };
        // Escapes lengthen the normal form, which must parse too.
        if realm.to_string().len() > MAX_BYTES { Err(RealmError::TooLong) } else { Ok(realm) }
    }
}

impl fmt::Display for Realm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.with_subdomain("*"))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{seeded, vector_text};

    fn matches(realm: &str, url: &str) -> bool {
        realm.parse::<Realm>().is_ok_and(|realm| url.parse().is_ok_and(|url| realm.matches(&url)))
    }

    #[test]
    fn matching_respects_boundaries() {
        for (realm, url, expected) in [
            ("http://a.example/abc", "http://a.example/abc?x#y", true),
            ("http://a.example/abc", "http://a.example/abc/d", true),
            ("http://a.example/abc", "http://a.example/abcd", false),
            ("http://a.example/abc/", "http://a.example/abc", false),
            ("http://a.example/abc/", "http://a.example/abc/../x", false),
            ("http://a.example/abc/", "http://a.example/abc/%2e%2E/x", false),
            ("http://a.example/~x/", "http://A.example:80/%7ex/y", true),
            ("http://a.example/", "https://a.example/", false),
            ("http://a.example/", "http://a.example:81/", false),
            ("http://a.example/", "http://b.a.example/", false),
            ("http://a.example/", "http://a.example.b.example/", false),
            ("http://*.a.example/", "http://c.b.a.example/", true),
            ("http://*.a.example/", "http://a.example/", true),
            ("http://*.a.example/", "http://ba.example/", false),
            ("http://a.example/?x=1", "http://a.example/?x=1&y=2", true),
            ("http://a.example/?x=1", "http://a.example/?x=12", false),
            ("http://a.example/?x=1&", "http://a.example/?x=1&y=2", true),
        ] {
            assert_eq!(matches(realm, url), expected, "{realm} {url}");
        }
    }

    #[test]
    fn the_limit_holds_for_the_normal_form() {
        let realm = |length: usize| format!("http://*.a.example/é{}", "a".repeat(length - 25));
        assert_eq!(realm(MAX_BYTES).parse::<Realm>().unwrap().to_string().len(), MAX_BYTES);
        assert_eq!(realm(MAX_BYTES + 1).parse::<Realm>(), Err(RealmError::TooLong));
    }

    #[test]
    fn wildcards_over_many_owners_are_refused() {
        for host in
            ["*", "*:80", "*.com", "*.com.", "*.co.uk", "*.github.io", "*.127.0.0.1", "*.COM"]
        {
            assert_eq!(
                format!("https://{host}/").parse::<Realm>(),
                Err(RealmError::TooBroad),
                "{host}"
            );
        }
    }

    #[test]
    #[ignore = "needs JanRain's test data in ../shared/vectors"]
    fn janrain_realm_vectors() {
        let text = vector_text("trustroot.txt");
        let parts: Vec<&str> = text.split("----------------------------------------\n").collect();
        let cases = |index: usize| {
            parts[index].split("====").next().unwrap().lines().filter(|l| !l.trim().is_empty())
        };
        let usable = [
            // International names and paths are valid now.
            "http://π.pi.com/",
            "http://lambda.com/Λ",
            // By the public suffix list's default rule, these cover one owner each.
            "http://*.foo.notatld/",
            "https://*.foo.notatld/",
            "http://www.schtuffcom/",
            "http://it/",
        ];
        for realm in cases(2).chain(cases(4)) {
            assert_eq!(realm.parse::<Realm>().is_ok(), usable.contains(&realm), "{realm}");
        }
        for realm in cases(6) {
            assert!(realm.parse::<Realm>().is_ok(), "{realm}");
        }
        for (index, expected) in [(8, true), (10, false)] {
            for case in cases(index) {
                let (realm, url) = case.split_once(' ').unwrap();
                // The same file calls `http://*/` too broad, and such a realm is never matched.
                assert_eq!(matches(realm, url.trim()), expected && realm != "http://*/", "{case}");
            }
        }
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn the_normal_form_is_stable(text in "https?://(\\*\\.)?[a-cA.]{1,5}\\.example(:80|:443|:8)?(/([a/.?&%é ]|%2e|%2F|%7e|41){0,8})?") {
            if let Ok(realm) = text.parse::<Realm>() {
                prop_assert!(realm.matches(&realm.discovery_url().unwrap()));
                prop_assert_eq!(realm.to_string().parse::<Realm>(), Ok(realm));
            }
        }

        #[test]
        fn a_match_never_leaves_the_domain(url in "http://(a\\.example|b|\\.|@|/|\\\\|#|\\?|:|%2e){1,8}") {
            if matches("http://*.a.example/", &url) {
                let host = Url::parse(&url).unwrap().host_str().unwrap().to_owned();
                prop_assert!(host == "a.example" || host.ends_with(".a.example"));
            }
        }
    }
}
