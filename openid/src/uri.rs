use std::borrow::Cow;

use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use url::Url;

/// What RFC 3986 allows nowhere, and browsers yet leave bare in a path or a query.
const NOT_IN_URIS: &AsciiSet =
    &CONTROLS.add(b'\\').add(b'^').add(b'`').add(b'{').add(b'|').add(b'}');

/// Why a text is not an http or https URL that OpenID can use.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says it")]
pub enum UrlError {
    #[error("does not begin with http:// or https://")]
    NotHttp,
    #[error("holds a backslash, a line break or another control character")]
    BadCharacter,
    #[error("holds a user name or password")]
    Credentials,
    #[error("has no valid host name")]
    BadHost,
    #[error("is not a URL ({0})")]
    Syntax(url::ParseError),
}

/// Parses an absolute http or https URL into the normal form of RFC 3986 §6.
///
/// What browsers would silently repair (backslashes, missing slashes, control characters) is
/// refused, since other software would read another host from the same text.
pub fn normalize_url(text: &str) -> Result<Url, UrlError> {
    let mut url = parse_http(text)?;
    if let Some(path) = normalize_escapes(url.path()) {
        url.set_path(&path);
    }
    if let Some(query) = url.query().and_then(normalize_escapes) {
        url.set_query(Some(&query));
    }
    Ok(url)
}

/// As [`normalize_url`], but keeps escapes as they are, for URLs that are called, not compared.
pub(crate) fn parse_http(text: &str) -> Result<Url, UrlError> {
    let rest = strip_prefix_in_any_case(text, "http://")
        .or_else(|| strip_prefix_in_any_case(text, "https://"))
        .ok_or(UrlError::NotHttp)?;
    let before_query = rest.split(['?', '#']).next().unwrap_or_default();
    if text.contains(char::is_control) || before_query.contains('\\') {
        return Err(UrlError::BadCharacter);
    }
    match before_query.split('/').next().unwrap_or_default() {
        "" => return Err(UrlError::BadHost),
        authority if authority.contains('@') => return Err(UrlError::Credentials),
        _ => {}
    }
    let url = Url::parse(text).map_err(UrlError::Syntax)?;
    let domain = url.domain().map(|name| name.strip_suffix('.').unwrap_or(name));
    let sound = |label: &str| {
        !label.is_empty()
            && label.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'-' || b == b'_')
    };
    if domain.is_some_and(|name| !name.split('.').all(sound)) {
        return Err(UrlError::BadHost);
    }
    Ok(url)
}

/// The normal form of a URL that is known to be http or https.
pub(crate) fn normal(url: &Url) -> Url {
    normalize_url(url.as_str()).unwrap_or_else(|_| url.clone())
}

pub(crate) fn strip_prefix_in_any_case<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (head, rest) = text.split_at_checked(prefix.len())?;
    head.eq_ignore_ascii_case(prefix).then_some(rest)
}

/// Escapes what must be, unescapes unreserved characters, and writes all escapes in upper case.
/// `None` if there are none.
fn normalize_escapes(text: &str) -> Option<String> {
    let text = Cow::from(utf8_percent_encode(text, NOT_IN_URIS));
    if !text.contains('%') {
        return None;
    }
    let mut parts = text.split('%');
    let mut normal = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let escape = part
            .split_at_checked(2)
            .filter(|(hex, _)| hex.bytes().all(|b| b.is_ascii_hexdigit()))
            .and_then(|(hex, rest)| Some((u8::from_str_radix(hex, 16).ok()?, rest)));
        normal += &match escape {
            Some((byte, rest)) if byte.is_ascii_alphanumeric() || b"-._~".contains(&byte) => {
                format!("{}{rest}", char::from(byte))
            }
            Some((byte, rest)) => format!("%{byte:02X}{rest}"),
            // Left bare, it could join what follows into a new escape.
            None => format!("%25{part}"),
        };
    }
    Some(normal)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::vector_text;

    #[test]
    fn reserved_characters_keep_their_form() {
        for url in ["https://login.example/+id/a", "https://login.example/%2Bid/a%2Fb?x=a+b%26"] {
            assert_eq!(normalize_url(url).unwrap().as_str(), url);
        }
    }

    #[test]
    fn the_normal_form_holds_only_what_a_uri_may() {
        let normal = normalize_url("http://a.example/|^?\\^`{|}").unwrap();
        assert_eq!(normal.as_str(), "http://a.example/%7C%5E?%5C%5E%60%7B%7C%7D");
    }

    #[test]
    fn what_parsers_disagree_on_is_refused() {
        for (url, error) in [
            ("http://good.example\\@bad.example/", UrlError::BadCharacter),
            ("http://good.example@bad.example/", UrlError::Credentials),
            ("http://go\tod.example/", UrlError::BadCharacter),
            ("http:///bad.example/", UrlError::BadHost),
            ("http://a;b.example/", UrlError::BadHost),
            ("http:bad.example", UrlError::NotHttp),
            ("javascript:alert(1)", UrlError::NotHttp),
        ] {
            assert_eq!(normalize_url(url), Err(error), "{url}");
        }
    }

    #[test]
    #[ignore = "needs JanRain's test data in ../shared/vectors"]
    fn janrain_normalization_vectors() {
        let text = vector_text("urinorm.txt");
        for case in text.trim().split("\n\n") {
            let [name, input, expected] = case.lines().collect::<Vec<_>>()[..] else {
                panic!("{case}")
            };
            assert_eq!(
                normalize_url(input).map_or("fail".into(), String::from),
                expected,
                "{name}"
            );
        }
    }
}
