//! Puts the failure of an outside service into words that a page or the log can hold.

const MAX_EXCERPT_CHARS: usize = 300;

/// The words by which rustls names a fault in a certificate, and how to mend each.
const CERTIFICATE_FAULTS: [(&str, &str); 5] = [
    (
        "CaUsedAsEndEntity",
        "Its certificate is marked as a certificate authority, and a server's own must not be. \
         Make it again, adding `-addext basicConstraints=CA:FALSE` to `openssl req -x509`.",
    ),
    (
        "UnknownIssuer",
        "Its certificate is not from an authority that this machine trusts. Add the authority, or \
         a self-signed certificate itself, to the system's or to the file in SSL_CERT_FILE.",
    ),
    (
        "not valid for name",
        "Its certificate is for another name. Use a host name that its subjectAltName lists.",
    ),
    (
        "certificate expired",
        "Its certificate has expired. Renew it, or check this machine's clock.",
    ),
    ("not valid yet", "Its certificate is not valid yet. Check this machine's clock."),
];

/// Says how to mend the fault in a server's certificate, if an error's text names one.
pub fn certificate_advice(error: &str) -> Option<&'static str> {
    CERTIFICATE_FAULTS.into_iter().find(|(sign, _)| error.contains(sign)).map(|(_, advice)| advice)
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
