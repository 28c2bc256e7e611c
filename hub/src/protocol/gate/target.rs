//! The URL that a visitor asked a proxy for, and the way back to it.

use percent_encoding::{AsciiSet, CONTROLS, percent_encode, utf8_percent_encode};

use super::APP_PATH;
use crate::registry::redirect::read_origin;

/// nginx takes 4 KB of headers from the hub, and the path travels in one of them.
const MAX_ENCODED_BYTES: usize = 3000;
const NOT_IN_A_URL: &AsciiSet = &CONTROLS.add(b' ').add(b'"').add(b'#').add(b'<').add(b'>');
const NOT_IN_A_PARAMETER: &AsciiSet =
    &NOT_IN_A_URL.add(b'%').add(b'&').add(b'+').add(b';').add(b'\'').add(b'\\');

/// A path and query on the app's origin. It begins with a slash, so it cannot change that origin.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReturnPath(pub(super) String);

impl ReturnPath {
    /// Reads a path. One that cannot be returned to stands for the app's front page.
    pub fn new(given: &[u8]) -> Self {
        let path = Self(percent_encode(given, NOT_IN_A_URL).to_string());
        let is_usable = path.0.starts_with('/')
            && !path.0.starts_with(APP_PATH)
            && path.as_parameter().len() <= MAX_ENCODED_BYTES;
        if is_usable { path } else { Self("/".to_owned()) }
    }

    /// Returns the `return_to` parameter that carries this path.
    pub(super) fn as_parameter(&self) -> String {
        format!("return_to={}", utf8_percent_encode(&self.0, NOT_IN_A_PARAMETER))
    }
}

/// Splits a URL into its origin, in normal form, and the rest. Returns `None` if it is malformed.
pub(super) fn split(url: &[u8]) -> Option<(String, &[u8])> {
    let (path_start, _) = url.iter().enumerate().filter(|(_, byte)| **byte == b'/').nth(2)?;
    let (origin, path) = url.split_at_checked(path_start)?;
    let is_plain = origin.iter().all(|b| b.is_ascii_alphanumeric() || b".-_:/[]".contains(b));
    Some((read_origin(str::from_utf8(origin).ok().filter(|_| is_plain)?).ok()?, path))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_plain_origin_is_read_and_its_case_is_folded() {
        for (url, origin) in [
            ("https://Wiki.Example:443/a?b=//c", Some("https://wiki.example")),
            ("http://[::1]:81/", Some("http://[::1]:81")),
            ("https://wiki.example@evil.example/", None),
            ("https://wiki.example\\@evil.example/", None),
            ("https://wiki.example?x/", None),
            ("https://wiki.example, evil.example/", None),
            ("https://wiki.example", None),
            ("https:///wiki.example/", None),
            ("/a/b/c", None),
        ] {
            assert_eq!(split(url.as_bytes()).map(|parts| parts.0).as_deref(), origin, "{url}");
        }
    }

    #[test]
    fn a_path_that_could_leave_the_origin_leads_to_the_front_page() {
        let long = format!("/{}", "%".repeat(1000));
        for given in ["", "@evil.example", ".evil.example/", ":1/", "/hub-gate/x/start", &long] {
            assert_eq!(ReturnPath::new(given.as_bytes()).0, "/");
        }
        assert_eq!(ReturnPath::new("/ü\r\n?a=%20&b".as_bytes()).0, "/%C3%BC%0D%0A?a=%20&b");
    }
}
