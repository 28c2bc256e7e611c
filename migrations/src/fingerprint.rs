//! The stored form in which email addresses are compared. Changing it takes a migration.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use sha2::{Digest, Sha256};
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// Returns a hash that is the same for all the spellings that an app may take for one address.
///
/// Apps ignore case, and the usual MySQL collations ignore accents and width too.
pub fn address_fingerprint(address: &str) -> String {
    let (local_part, domain) = address.rsplit_once('@').unwrap_or((address, ""));
    let local_part = local_part.replace(['"', '\\'], "");
    let domain = match url::quirks::domain_to_unicode(domain) {
        unicode if unicode.is_empty() => domain.to_owned(),
        unicode => unicode,
    };
    let folded: String = format!("{local_part}@{}", domain.trim_end_matches('.'))
        .nfkd()
        .filter(|c| !is_combining_mark(*c) && !is_invisible(*c))
        .flat_map(char::to_uppercase)
        .flat_map(char::to_lowercase)
        .collect();
    URL_SAFE_NO_PAD.encode(Sha256::digest(folded))
}

fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{feff}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_that_apps_confuse_have_one_fingerprint() {
        for (one, other, same) in [
            ("ada@example.org", "ADA@Example.ORG", true),
            ("ada@example.org", "\"ada\"@example.org", true),
            ("ada@example.org", "ädä@example.org", true),
            ("ada@example.org", "ａｄａ@example.org", true),
            ("ada@example.org", "a\u{200b}da@example.org.", true),
            ("mike@example.org", "mıke@example.org", true),
            ("a@bücher.example", "a@xn--bcher-kva.example", true),
            ("ada@example.org", "ada+x@example.org", false),
            ("ada@example.org", "a.da@example.org", false),
        ] {
            assert_eq!(address_fingerprint(one) == address_fingerprint(other), same, "{other}");
        }
    }
}
