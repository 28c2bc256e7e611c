//! Patterns from which an email address is made for each site, such as `{random}@me.example`.

use std::fmt;

use super::read_address;
use crate::base::{Reason, clean_code, hyphenated, spell, trim};

const RANDOM: &str = "{random}";
const SITE: &str = "{site}";
const ALPHABET: &[u8; 32] = b"abcdefghijkmnpqrstuvwxyz23456789";
/// This many signs hold 60 bits, so that nobody can steer an address to be another person's.
const RANDOM_SIGNS: usize = 12;
const MAX_SITE_SIGNS: usize = 20;
/// What is left of the 64 signs before the `@`, beside a site's name, a hyphen and a random part.
const MAX_FIXED_SIGNS: usize = 64 - MAX_SITE_SIGNS - 1 - RANDOM_SIGNS;

/// An address with `{random}`, `{site}` or both before its `@`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AddressPattern {
    local_part: String,
    domain: String,
}

impl AddressPattern {
    pub(crate) fn read(typed: &str) -> Result<Self, Reason> {
        let bad = || Reason::BadAddressPattern { max: MAX_FIXED_SIGNS };
        let text = clean_code(trim(typed)).to_lowercase();
        let (local_part, domain) = text.rsplit_once('@').ok_or_else(bad)?;
        let fixed = local_part.replacen(RANDOM, "", 1).replacen(SITE, "", 1);
        let is_sound = fixed.len() < local_part.len()
            && fixed.len() <= MAX_FIXED_SIGNS
            && fixed.bytes().all(|b| b.is_ascii_alphanumeric() || b"+-_.=".contains(&b))
            && !domain.contains(['{', '}']);
        let pattern = Self { local_part: local_part.to_owned(), domain: domain.to_owned() };
        let longest = pattern.fill(&"s".repeat(MAX_SITE_SIGNS), 0, true);
        let is_address = read_address(&longest).is_ok_and(|address| address == longest);
        if is_sound && is_address { Ok(pattern) } else { Err(bad()) }
    }

    /// Returns the addresses that a site may be given, the best first. `random` must differ for each site.
    ///
    /// A site's name alone stands only after a plus sign, where the mailbox is the same for every site.
    /// Elsewhere it could spell another person's address, so it gets a random part.
    pub(crate) fn addresses_for(&self, site_name: &str, random: u128) -> Vec<String> {
        let name: String =
            hyphenated(site_name.trim_start_matches("www.")).chars().take(MAX_SITE_SIGNS).collect();
        let name = Some(name.trim_matches('-')).filter(|name| !name.is_empty()).unwrap_or("site");
        let is_tag =
            self.local_part.split_once(SITE).is_some_and(|(before, _)| before.contains('+'));
        let plain = is_tag.then(|| self.fill(name, random, false));
        plain.into_iter().chain([self.fill(name, random, true)]).collect()
    }

    /// Returns an address that nobody could have foreseen, for the mail that confirms the pattern.
    pub(crate) fn probe(&self, random: u128) -> String {
        self.fill("confirm", random, true)
    }

    /// With `must_be_random`, the site's name gets a random part unless the pattern has one. A `{random}` in the
    /// plus tag does not count for a name before the tag, which chooses the mailbox.
    fn fill(&self, site: &str, random: u128, must_be_random: bool) -> String {
        let random = spell(random, ALPHABET, RANDOM_SIGNS);
        let mailbox = self.local_part.split('+').next().filter(|mailbox| mailbox.contains(SITE));
        let is_random = mailbox.unwrap_or(&self.local_part).contains(RANDOM);
        let site = match must_be_random && !is_random {
            true => format!("{site}-{random}"),
            false => site.to_owned(),
        };
        format!("{}@{}", self.local_part.replace(RANDOM, &random).replace(SITE, &site), self.domain)
    }
}

impl fmt::Display for AddressPattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}@{}", self.local_part, self.domain)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_tag_after_a_plus_sign_goes_without_a_random_part() {
        for (typed, site, first) in [
            (" {Random}@Me.Example\u{200b}", "Wiki", "baaaaaaaaaaa@me.example"),
            (
                "ada+{site}@example.org",
                "www.shop.example:8443",
                "ada+shop-example-8443@example.org",
            ),
            ("ada+{site}@example.org", "掲示板", "ada+site@example.org"),
            ("{site}@example.org", "Bob", "bob-baaaaaaaaaaa@example.org"),
            ("{site}+x@example.org", "Bob", "bob-baaaaaaaaaaa+x@example.org"),
            ("{site}+{random}@example.org", "Bob", "bob-baaaaaaaaaaa+baaaaaaaaaaa@example.org"),
            ("{site}.{random}@example.org", "Wiki", "wiki.baaaaaaaaaaa@example.org"),
        ] {
            assert_eq!(AddressPattern::read(typed).unwrap().addresses_for(site, 1)[0], first);
        }
    }

    #[test]
    fn a_pattern_must_make_an_address_for_every_site() {
        for typed in [
            "ada@example.org",
            "{random}",
            "ada@{site}.example",
            "{random}@{site}.example",
            "{random}{random}@example.org",
            "{rand}@example.org",
            "{ra{site}ndom}@example.org",
            ".{random}@example.org",
            "\"{random}\"@example.org",
            "{random}@example",
            "abcdefghijklmnopqrstuvwxyzabcdef{random}@example.org",
        ] {
            assert!(AddressPattern::read(typed).is_err(), "{typed}");
        }
    }
}
