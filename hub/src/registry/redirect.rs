//! Where an answer to an app may be sent (RFC 9700 §2.1 and §2.6, RFC 8252 §7).

use url::{Host, Url};

use crate::base::{PublicUrl, UriError, is_loopback, trim};

const MAX_BYTES: usize = 1000;

/// Schemes that a browser handles itself, by running the URI or opening local content.
const BROWSER_SCHEMES: [&str; 11] = [
    "about",
    "blob",
    "data",
    "file",
    "filesystem",
    "ftp",
    "javascript",
    "vbscript",
    "view-source",
    "ws",
    "wss",
];
/// Names under these cannot be reached from the internet.
const PRIVATE_SUFFIXES: [&str; 6] =
    [".home.arpa", ".internal", ".local", ".lan", ".home", ".localdomain"];

/// Validates a URI that an admin typed, and returns it unnormalized, or what is wrong with it.
pub(crate) fn read(typed: &str, hub: &PublicUrl, is_public: bool) -> Result<String, UriError> {
    let text = trim(typed);
    let url = parse(text)?;
    match url.scheme() {
        _ if text.contains('*') => Err(UriError::Wildcard),
        // Core §3.1.2.1 allows plain http to a confidential client, whose code is worth nothing alone.
        "http" if hub.is_https() && !is_loopback(&url) && is_public => {
            Err(UriError::PublicAppNeedsHttps)
        }
        "http" if hub.is_https() && !is_loopback(&url) && !is_private(&url) => {
            Err(UriError::NeedsHttps)
        }
        "http" | "https" => Ok(text.to_owned()),
        scheme if is_mistyped_http(scheme) => Err(UriError::MistypedHttps),
        _ if text.split_once(':').is_some_and(|(_, rest)| rest.starts_with('/')) => {
            Ok(text.to_owned())
        }
        _ => Err(UriError::NoScheme),
    }
}

/// Parses a URI to which a browser may be sent with a code, whoever named it.
pub(crate) fn parse(text: &str) -> Result<Url, UriError> {
    let url: Url = text.parse().map_err(|_| UriError::NotAUrl)?;
    let has_slashes = text.split_once(':').is_some_and(|(_, rest)| rest.starts_with("//"));
    match url.scheme() {
        scheme if BROWSER_SCHEMES.contains(&scheme) => Err(UriError::BrowserScheme),
        _ if text.len() > MAX_BYTES
            || !text.bytes().all(|b| b.is_ascii_graphic() && b != b'\\') =>
        {
            Err(UriError::BadCharacters)
        }
        _ if url.fragment().is_some() || !url.username().is_empty() || url.password().is_some() => {
            Err(UriError::FragmentOrUser)
        }
        // A browser would read the rest as a path on the hub.
        "http" | "https" if !has_slashes => Err(UriError::NoSlashes),
        _ => Ok(url),
    }
}

/// Validates, as [`read`] does, the URI that the hub itself posts logout tokens to.
pub(crate) fn read_backchannel(
    typed: &str,
    hub: &PublicUrl,
    is_public: bool,
) -> Result<String, UriError> {
    let text = read(typed, hub, is_public)?;
    let is_web = text.parse().is_ok_and(|url: Url| matches!(url.scheme(), "http" | "https"));
    if is_web { Ok(text) } else { Err(UriError::NotOnTheWeb) }
}

/// Validates the origin of an app behind the gate, and returns its normal form.
pub(crate) fn read_gate(typed: &str, hub: &PublicUrl) -> Result<String, UriError> {
    let text = trim(typed);
    let whole = if text.contains("://") { text.to_owned() } else { format!("https://{text}") };
    let origin = read(&read_origin(&whole)?, hub, false)?;
    // Cookies ignore ports, so an app on the hub's host would be sent the hub's own cookie.
    let is_on_the_hub = origin.parse().is_ok_and(|url: Url| {
        hub.contains(&url) || url.host() == hub.join("/").host() && !is_loopback(&url)
    });
    if is_on_the_hub { Err(UriError::HubsOwnHost) } else { Ok(origin) }
}

/// Reads a scheme, a host and a port, in a normal form that is safe to put into a proxy's configuration.
pub(crate) fn read_origin(typed: &str) -> Result<String, UriError> {
    let url: Url = trim(typed).parse().map_err(|_| UriError::NotAnAddress)?;
    let origin = url.origin().ascii_serialization();
    if !matches!(url.scheme(), "http" | "https") {
        Err(UriError::NotOnTheWeb)
    } else if url.as_str().strip_suffix('/') != Some(&origin) {
        Err(UriError::NotAnOrigin)
    } else if !origin.bytes().all(|b| b.is_ascii_alphanumeric() || b".-_:/[]".contains(&b)) {
        Err(UriError::NotAnAddress)
    } else {
        Ok(origin)
    }
}

fn is_mistyped_http(scheme: &str) -> bool {
    scheme.starts_with('h') && scheme.len() >= 3 && scheme.bytes().all(|b| b"htps".contains(&b))
}

/// Returns whether the host is an address or a name that only a private network has.
fn is_private(url: &Url) -> bool {
    match url.host() {
        Some(Host::Domain(name)) => {
            let name = name.trim_end_matches('.');
            !name.contains('.') || PRIVATE_SUFFIXES.iter().any(|suffix| name.ends_with(suffix))
        }
        // 100.64.0.0/10 is what overlay networks use.
        Some(Host::Ipv4(address)) => {
            address.is_private() || matches!(address.octets(), [100, 64..=127, ..])
        }
        Some(Host::Ipv6(address)) => address.is_unique_local(),
        None => false,
    }
}

/// Returns whether a URI matches a registered one. They must be identical except for the port of a loopback
/// URI, which a native app cannot know beforehand.
pub(super) fn matches(registered: &str, given: &str) -> bool {
    registered == given
        || loopback_parts(registered).is_some_and(|parts| Some(parts) == loopback_parts(given))
}

/// Returns what stands before and after the port of a loopback URI.
fn loopback_parts(uri: &str) -> Option<(&'static str, &str)> {
    let (origin, rest) = ["http://127.0.0.1", "http://[::1]", "http://localhost"]
        .into_iter()
        .find_map(|origin| Some((origin, uri.strip_prefix(origin)?)))?;
    let (port, rest) = rest.split_at_checked(rest.find(['/', '?']).unwrap_or(rest.len()))?;
    let is_port =
        |digits: &str| digits.bytes().all(|b| b.is_ascii_digit()) && digits.parse::<u16>().is_ok();
    (port.is_empty() || port.strip_prefix(':').is_some_and(is_port)).then_some((origin, rest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_port_of_a_loopback_uri_may_differ() {
        for given in ["http://127.0.0.1/cb", "http://127.0.0.1:1/cb", "http://127.0.0.1:65535/cb"] {
            assert!(matches("http://127.0.0.1:8000/cb", given), "{given}");
        }
        for given in [
            "http://localhost:8000/cb",
            "http://127.0.0.1:1/cb/",
            "http://127.0.0.1:1/cb?x",
            "http://127.0.0.1:1/cb#x",
            "http://127.0.0.1.example/cb",
            "http://127.0.0.1:1@example/cb",
            "http://127.0.0.1:+1/cb",
            "http://127.0.0.1:65536/cb",
            "http://127.0.0.11/cb",
        ] {
            assert!(!matches("http://127.0.0.1:8000/cb", given), "{given}");
        }
        for given in [
            "https://a.example:443/cb",
            "https://a.example:1/cb",
            "https://A.example/cb",
            "https://a.example/x/../cb",
        ] {
            assert!(!matches("https://a.example/cb", given), "{given}");
        }
    }

    #[test]
    fn a_gates_origin_is_read_as_people_type_it() {
        let hub = "https://id.example".parse().unwrap();
        for (typed, read) in [
            (" Wiki.Example.org ", Ok("https://wiki.example.org")),
            ("https://wiki.example:443/", Ok("https://wiki.example")),
            ("http://nas.lan:8080", Ok("http://nas.lan:8080")),
            ("http://wiki.example", Err(UriError::NeedsHttps)),
            ("https://wiki.example/notes", Err(UriError::NotAnOrigin)),
            ("https://u@wiki.example", Err(UriError::NotAnOrigin)),
            ("https://a;b.example", Err(UriError::NotAnAddress)),
            ("https://*.example", Err(UriError::NotAnAddress)),
            ("javascript://a.example", Err(UriError::NotOnTheWeb)),
            ("https://id.example:8443", Err(UriError::HubsOwnHost)),
        ] {
            assert_eq!(read_gate(typed, &hub), read.map(str::to_owned), "{typed}");
        }
    }

    #[test]
    fn a_uri_that_could_leak_a_code_is_not_registered() {
        let hub = "https://id.example".parse().unwrap();
        for typed in [
            "http://papers.home.arpa:8000/back",
            "http://10.0.0.5/cb",
            "http://[fd00::1]/",
            "http://wiki/cb",
        ] {
            assert!(
                read(typed, &hub, false).is_ok() && read(typed, &hub, true).is_err(),
                "{typed}"
            );
        }
        let read = |typed| read(typed, &hub, false);
        for typed in [
            " https://a.example/cb?x=1\r",
            "http://localhost:1/cb",
            "org.example.app:/cb",
            "notes://oidc/back",
            "oc://ios.example.com",
            "shopping:/signin",
        ] {
            assert_eq!(read(typed).as_deref(), Ok(typed.trim()));
        }
        for typed in [
            "a.example/cb",
            "a.example:8443/cb",
            "https:a.example",
            "http://a.example/cb",
            "https://*.example/cb",
            "https://a.example/#x",
            "https://u@a.example/",
            "javascript:alert(1)",
            "JavaScript://a.example/%0Aalert(1)",
            "data:/x",
            "vbscript:/x",
            "file:///etc/passwd",
            "blob:/x",
            "about:/blank",
            "htps://a.example/cb",
            "localhost:8000/cb",
            "http://169.254.169.254/",
            "http://home.arpa.example/",
            "https://a.example/a b",
        ] {
            assert!(read(typed).is_err(), "{typed}");
        }
    }
}
