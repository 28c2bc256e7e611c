//! Reads values as people type them, and shows them as people read them.

use email_address::{EmailAddress, Options};
use jiff::civil::Date;
use locales::t;
use openid2::normalize_url;
use unicode_normalization::UnicodeNormalization;

use super::{date, locale};
use crate::base::{ValueError, trim};

const MAX_CHARS: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueKind {
    Text,
    Email,
    Phone,
    Url,
    Date,
    Gender,
    Country,
    Language,
    TimeZone,
    /// A value that is kept exactly, since only the site knows what it means.
    Custom,
}

impl ValueKind {
    /// Parses a typed value into the form that sites get, or returns what is wrong with it.
    pub(super) fn read(self, typed: &str, today: Date) -> Result<String, ValueError> {
        // Every later save reads the value again, so it must pass in its own form too, which may be longer.
        let value = self.normalize(typed, today)?;
        if value == typed { Ok(value) } else { self.normalize(&value, today) }
    }

    fn normalize(self, typed: &str, today: Date) -> Result<String, ValueError> {
        let typed = trim(typed);
        if typed.contains(['\n', '\r', '\u{b}', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}']) {
            return Err(ValueError::LineBreak);
        }
        if typed.contains(|c: char| c.is_control() && c != '\t') {
            return Err(ValueError::ControlCharacter);
        }
        if typed.chars().count() > MAX_CHARS {
            return Err(ValueError::TooLong { max: MAX_CHARS });
        }
        // Codes typed on an East Asian keyboard come in full-width forms.
        let code = single_spaced(&typed.nfkc().collect::<String>());
        match self {
            Self::Custom => Ok(typed.to_owned()),
            Self::Text => Ok(single_spaced(&typed.nfc().collect::<String>())),
            Self::Email => email(&code),
            Self::Phone => phone(&code),
            Self::Url => web_address(typed),
            Self::Date => date::read(&code, today),
            Self::Gender => Ok(gender(code)),
            Self::Country => locale::country(&code),
            Self::Language => locale::language(&code),
            Self::TimeZone => locale::time_zone(&code),
        }
    }

    /// Returns a stored value in the words of the current language. Typed in again, it reads as the same
    /// value. A country has its English name.
    pub fn show(self, value: &str) -> String {
        match (self, value) {
            (Self::Date, _) => date::show(value),
            (Self::Country, _) => locale::country_name(value).unwrap_or(value).to_owned(),
            (Self::Gender, "M") => t!("value-male"),
            (Self::Gender, "F") => t!("value-female"),
            _ => value.to_owned(),
        }
    }
}

fn single_spaced(text: &str) -> String {
    text.split([' ', '\t', '\u{a0}']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// Parses an email address as people type it into the form that is stored.
pub(crate) fn read_address(typed: &str) -> Result<String, ValueError> {
    ValueKind::Email.read(typed, Date::MAX)
}

fn email(typed: &str) -> Result<String, ValueError> {
    let bare = typed
        .strip_suffix('>')
        .and_then(|rest| rest.split_once('<'))
        .map_or(typed, |(_, address)| address);
    let options =
        Options::default().with_required_tld().without_display_text().without_domain_literal();
    match EmailAddress::parse_with_options(bare.trim().trim_start_matches("mailto:"), options) {
        Ok(address)
            if url::Host::parse(address.domain()).is_ok()
                && !address.domain().contains([',', ';', '!', '(', ')']) =>
        {
            Ok(format!("{}@{}", address.local_part(), address.domain().to_lowercase()))
        }
        _ => Err(ValueError::NotAnEmailAddress),
    }
}

fn phone(typed: &str) -> Result<String, ValueError> {
    let number = date::ascii_digits(typed.trim_start_matches("tel:"))
        .replace(['\u{2010}', '\u{2012}', '\u{2013}', '\u{2212}'], "-");
    let plain = number.to_lowercase().replacen("ext", "x", 1);
    let digits = plain.bytes().filter(u8::is_ascii_digit).count();
    if (3..=20).contains(&digits)
        && plain.chars().all(|c| c.is_ascii_digit() || "+()-./ x".contains(c))
    {
        Ok(number)
    } else {
        Err(ValueError::NotAPhoneNumber)
    }
}

fn web_address(typed: &str) -> Result<String, ValueError> {
    let has_scheme = typed.split_once(":/").is_some_and(|(scheme, _)| !scheme.contains(['.', '/']));
    let url =
        normalize_url(&if has_scheme { typed.to_owned() } else { format!("https://{typed}") }).ok();
    // With no scheme, a bare word or number is more likely a slip than a host.
    url.filter(|url| has_scheme || url.domain().is_some_and(|name| name.contains('.')))
        .map(String::from)
        .ok_or(ValueError::NotAWebAddress)
}

fn gender(typed: String) -> String {
    match typed.to_lowercase().as_str() {
        "m" | "male" | "man" => "M".to_owned(),
        "f" | "female" | "woman" => "F".to_owned(),
        word if word == t!("value-male").to_lowercase() => "M".to_owned(),
        word if word == t!("value-female").to_lowercase() => "F".to_owned(),
        _ => typed,
    }
}

#[cfg(test)]
mod tests {
    use super::ValueKind::*;

    const TODAY: jiff::civil::Date = jiff::civil::date(2026, 6, 1);

    #[test]
    fn a_value_that_grows_past_the_limit_when_escaped_is_refused() {
        let problem = Url.read(&format!("example.org/{}", "é".repeat(200)), TODAY).unwrap_err();
        assert!(problem.to_string().contains("longer than 1000"), "{problem}");
    }

    #[test]
    fn values_are_read_as_people_type_them() {
        for (kind, expected, typed) in [
            (Text, "Zoë Ng", &["  Zoë   Ng\n", "\u{feff}Zoe\u{308}\u{a0}Ng", "Zoë\tNg"][..]),
            (Text, "山田\u{3000}太郎", &["山田\u{3000}太郎\u{3000}"]),
            (Text, "<b>ليلى</b>", &["<b>ليلى</b>"]),
            (Custom, "a  ｂ", &[" a  ｂ "]),
            (
                Email,
                "Ada@example.org",
                &[
                    " Ada@Example.ORG",
                    "mailto:Ada@example.org",
                    "Ada L <Ada@example.org>",
                    "Ada＠example.org",
                ],
            ),
            (Email, "почта@пример.рф", &["почта@пример.рф"]),
            (
                Phone,
                "+44 (20) 7946-0000",
                &["\u{202a}+44 (20)  7946\u{2011}0000\u{202c}", "tel: +44 (20) 7946-0000"],
            ),
            (Url, "https://example.org/", &["example.org", " HTTPS://Example.org "]),
            (Url, "https://example.org:8443/a?b=http://c", &["example.org:8443/a?b=http://c"]),
            (Gender, "F", &["f", "Female", "woman"]),
            (Gender, "non-binary", &["non-binary"]),
            (Country, "DE", &["de", "DE", "Germany", " germany ", "DEU", "Deutschland", "ＤＥ"]),
            (Country, "GB", &["uk", "U.K.", "United Kingdom"]),
            (Country, "US", &["USA", "the United States", "United States of America"]),
            (Country, "CI", &["Côte d’Ivoire", "cote d'ivoire"]),
            (Country, "NL", &["Netherlands", "The Netherlands"]),
            (Country, "KR", &["South Korea"]),
            (Language, "en-US", &["en_us", "EN-us", "en_US.UTF-8"]),
            (Language, "de", &["DE", "German", "deutsch", "deu", "ger"]),
            (Language, "ja", &["日本語"]),
            (Language, "el", &["Greek"]),
            (Language, "en-GB", &["en-UK", "English (United Kingdom)"]),
            (Country, "LC", &["St Lucia", "St. Lucia"]),
            (Country, "XK", &["Kosovo"]),
            (Language, "zh-Hant-TW", &["zh_hant_tw"]),
            (TimeZone, "Europe/Berlin", &["europe/berlin", "Europe / Berlin", "berlin"]),
            (TimeZone, "America/New_York", &["america/new york", "New York"]),
            (TimeZone, "UTC", &["utc"]),
            (
                Date,
                "1985-12-10",
                &[
                    "1985-12-10",
                    "10 Dec 1985",
                    "December 10th, 1985",
                    "10-DEC-1985",
                    "1985/12/10",
                    "19851210",
                ],
            ),
            (
                Date,
                "1985-12-10",
                &[
                    "1985年12月10日",
                    "١٩٨٥-١٢-١٠",
                    "10th of December 1985",
                    "1985-12-10T00:00:00Z",
                    "1985 Dec 10",
                ],
            ),
            (Date, "1985-12-25", &["25/12/1985", "12/25/1985", "25.12.1985"]),
            (Date, "1985-04-04", &["4/4/1985"]),
            (Date, "1985-00-00", &["1985", "1985-00-00"]),
            (Date, "1985-09-00", &["Sept 1985", "1985-09", "9/1985"]),
            (Date, "0000-02-29", &["29 February", "0000-02-29"]),
        ] {
            for typed in typed {
                assert_eq!(kind.read(typed, TODAY).as_deref(), Ok(expected), "{typed}");
            }
            assert_eq!(kind.read(&kind.show(expected), TODAY).as_deref(), Ok(expected));
        }
    }

    #[test]
    fn every_country_reads_back_from_its_name() {
        for country in rust_iso3166::ALL {
            assert_eq!(
                Country.read(&Country.show(country.alpha2), TODAY).as_deref(),
                Ok(country.alpha2),
                "{}",
                country.name
            );
        }
    }

    #[test]
    fn a_value_that_will_not_do_names_the_cause() {
        for (kind, cause, typed) in [
            (Text, "line break", &["a\nb", "a\rb", "a\u{2028}b"][..]),
            (Custom, "control character", &["a\0b"]),
            (Text, "1000 characters", &[&"é".repeat(1001)]),
            (
                Email,
                "not an email",
                &[
                    "ada",
                    "ada@example",
                    "a b@example.org",
                    "a@b.org, c@d.org",
                    "a@@b.org",
                    "a@b..org",
                    "a@b.org;",
                ],
            ),
            (Phone, "not a phone", &["call me", "12"]),
            (
                Url,
                "not a web address",
                &[
                    "javascript:alert(1)",
                    "ftp://a.example/",
                    "my site",
                    "word",
                    "12",
                    "ada@example.org",
                    "http:/a.org",
                ],
            ),
            (Country, "two-letter code", &["Atlantis", "Korea", "XX"]),
            (Language, "not a language", &["Klingonese", "xx", "en-", "en-USA-1", "en-english"]),
            (TimeZone, "Europe/Berlin", &["Mars/Olympus", "Factory", "GMT+2", "+01:00"]),
            (Date, "3 April 1985 or 4 March 1985", &["03/04/1985", "3.4.1985"]),
            (Date, "four digits", &["10/12/85", "10 Dec 85", "85"]),
            (
                Date,
                "no such day",
                &["1985-02-29", "31 April 1985", "1985-13-01", "13/13/1985", "1985-00-10"],
            ),
            (Date, "future", &["2026-06-02", "2027"]),
            (Date, "1985-12-10", &["yesterday", "10 декабря 1985", "0000-00-00", "-"]),
        ] {
            for typed in typed {
                let message = kind.read(typed, TODAY).expect_err(typed);
                assert!(message.to_string().contains(cause), "{typed}: {message}");
            }
        }
    }
}
