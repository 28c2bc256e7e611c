//! Puts the failure of an outside service into words that a page or the log can hold.

use locales::t;
use openid2::fetch::FetchError;

const MAX_EXCERPT_CHARS: usize = 300;

/// Says how to mend the fault in a server's certificate, if an error's text names one in the words of rustls.
pub fn certificate_advice(error: &str) -> Option<String> {
    let names = |sign: &str| error.contains(sign);
    Some(match () {
        () if names("CaUsedAsEndEntity") => t!("certificate-is-authority"),
        () if names("UnknownIssuer") => t!("certificate-unknown-issuer"),
        () if names("not valid for name") => t!("certificate-other-name"),
        () if names("certificate expired") => t!("certificate-expired"),
        () if names("not valid yet") => t!("certificate-not-yet-valid"),
        () => return None,
    })
}

/// Says why a fetch failed. The rarer causes stay in the library's English.
pub(crate) fn fetch_cause(error: &FetchError) -> String {
    match error {
        FetchError::Forbidden(address) => {
            t!("fetch-cause-forbidden", address = address.to_string())
        }
        FetchError::Timeout => t!("fetch-cause-timeout"),
        other => other.to_string(),
    }
}

/// Returns the start of a text that another party wrote, on one line.
pub fn excerpt(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    let line = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
    line.chars().take(MAX_EXCERPT_CHARS).collect()
}

/// Hides each word that may be an email address, since the log holds no attribute value.
pub fn without_addresses(text: &str) -> String {
    let words = text.split_whitespace();
    words
        .map(|word| if word.contains('@') { "[address]" } else { word })
        .collect::<Vec<_>>()
        .join(" ")
}
