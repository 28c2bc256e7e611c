//! Reads values as people type them, and shows them as people read them.

use email_address::{EmailAddress, Options};
use jiff::civil::Date;
use locales::t;
use openid2::normalize_url;
use unicode_normalization::UnicodeNormalization;

use super::{country, date, language, time_zone};
use crate::base::{ValueError, ascii_digits, clean_code, letters, trim, without_invisibles};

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
        let code = single_spaced(&clean_code(typed));
        match self {
            Self::Custom => Ok(typed.to_owned()),
            Self::Text => Ok(single_spaced(&typed.nfc().collect::<String>())),
            Self::Email => email(&code),
            Self::Phone => phone(&code),
            Self::Url => web_address(&without_invisibles(typed)),
            Self::Date => date::read(&ascii_digits(&code), today),
            Self::Gender => Ok(gender(single_spaced(&typed.nfkc().collect::<String>()))),
            Self::Country if is_not_applicable(&code) => Err(ValueError::UnknownCountry),
            Self::Language if is_not_applicable(&code) => Err(ValueError::UnknownLanguage),
            Self::Country => country::read(&code),
            Self::Language => language::read(&code),
            Self::TimeZone => time_zone::read(&code),
        }
    }

    /// Returns a stored value in the words of the current language. Typed in again, it reads as the same
    /// value.
    pub fn show(self, value: &str) -> String {
        match (self, value) {
            (Self::Date, _) => date::show(value),
            (Self::Country, _) => country::name(value).unwrap_or(value).to_owned(),
            (Self::Language, _) => language::show(value),
            (Self::Gender, "M") => t!("value-male"),
            (Self::Gender, "F") => t!("value-female"),
            _ => value.to_owned(),
        }
    }
}

/// Returns whether text is "N/A", whose letters are the codes of Namibia and of Nauru's language.
fn is_not_applicable(text: &str) -> bool {
    letters(text) == "na" && !text.eq_ignore_ascii_case("na")
}

fn single_spaced(text: &str) -> String {
    text.split([' ', '\t', '\u{a0}']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// Parses an email address as people type it into the form that is stored.
pub(crate) fn read_address(typed: &str) -> Result<String, ValueError> {
    ValueKind::Email.read(typed, Date::MAX)
}

pub(crate) fn is_country(typed: &str) -> bool {
    ValueKind::Country.read(typed, Date::MAX).is_ok()
}

fn email(typed: &str) -> Result<String, ValueError> {
    let bare = typed
        .strip_suffix('>')
        .and_then(|rest| rest.split_once('<'))
        .map_or(typed, |(_, address)| address);
    let options =
        Options::default().with_required_tld().without_display_text().without_domain_literal();
    let (scheme, rest) = bare.trim().split_once(':').unwrap_or_default();
    let bare = if scheme.eq_ignore_ascii_case("mailto") { rest } else { bare };
    match EmailAddress::parse_with_options(bare.trim(), options) {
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
    // A Japanese keyboard gives the long vowel mark for a hyphen.
    let number = ascii_digits(typed.trim_start_matches("tel:"))
        .replace(['\u{2010}', '\u{2012}', '\u{2013}', '\u{2014}', '\u{2212}', 'ー'], "-");
    let plain = number.to_lowercase().replacen("ext", "x", 1);
    // A comma or a semicolon is a pause before more keys, or comes before an extension. After a
    // space, digits are more likely a second number.
    let (main, rest) = plain.split_once([',', ';']).unwrap_or((&plain, ""));
    let extension =
        rest.trim_start().strip_prefix('x').map(|rest| rest.trim_start_matches(['.', '=', ' ']));
    let keys = extension.unwrap_or(rest);
    let digits = main.bytes().filter(u8::is_ascii_digit).count();
    if (3..=20).contains(&digits)
        && main.chars().all(|c| c.is_ascii_digit() || "+()-./ x".contains(c))
        && keys.len() <= 30
        && keys.chars().all(|c| c.is_ascii_digit() || ",;#*".contains(c))
    {
        Ok(number)
    } else {
        Err(ValueError::NotAPhoneNumber)
    }
}

fn web_address(typed: &str) -> Result<String, ValueError> {
    // An address that is pasted after a prefilled `https://` has two schemes.
    let is_web = |text: &str| {
        let scheme = text.split_once("://").unwrap_or_default().0;
        ["http", "https"].iter().any(|web| scheme.eq_ignore_ascii_case(web))
    };
    let mut typed = typed;
    while let Some((_, rest)) =
        typed.split_once("://").filter(|(_, rest)| is_web(typed) && is_web(rest))
    {
        typed = rest;
    }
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
            (Country, "HU", &["Magyarország", "Ungarn", "Hongrie", "ハンガリー"]),
            (Country, "HR", &["Hrvatska"]),
            (Country, "EE", &["Eesti"]),
            (Country, "VG", &["British Virgin Islands"]),
            (Country, "MO", &["Macau", "Macao"]),
            (Country, "CH", &["Schweiz", "Suisse", "Svizzera"]),
            (Country, "TW", &["台灣"]),
            (Country, "IN", &["भारत"]),
            (Language, "zh-Hans", &["Chinese (Simplified)", "简体中文", "Simplified Chinese"]),
            (
                Language,
                "en-GB",
                &["British English", "English (uk)", "Englisch (Vereinigtes Königreich)"],
            ),
            (Language, "id", &["Bahasa Indonesia"]),
            (Language, "fil", &["Filipino"]),
            (Language, "uk", &["UK", "Ukrainisch", "Ukrainian (uk)"]),
            (Language, "es-ES", &["Spanish (ES)"]),
            (Language, "asl", &["ASL"]),
            (TimeZone, "America/Sao_Paulo", &["America/São_Paulo", "São Paulo"]),
            (
                TimeZone,
                "Europe/Berlin",
                &["(GMT+01:00) Europe/Berlin", "ベルリン", "W. Europe Standard Time"],
            ),
            (TimeZone, "Europe/Vienna", &["Wien", "(UTC+01:00) Vienna, Rome"]),
            (
                TimeZone,
                "America/New_York",
                &["Eastern Time", "(UTC-05:00) Eastern Time (US & Canada)"],
            ),
            (TimeZone, "Europe/Warsaw", &["Warszawa"]),
            (TimeZone, "Europe/Moscow", &["москва"]),
            (TimeZone, "CET", &["CET"]),
            (
                Email,
                "o'neil@example.org",
                &["o’neil@example.org", "MAILTO:o'ne\u{ad}il\u{200b}@example.org"],
            ),
            (Phone, "+44 7700 900123", &["\u{2066}+44 7700 900123\u{2069}"]),
            (Phone, "090-1234-5678", &["090ー1234ー5678", "０９０－１２３４－５６７８"]),
            (Phone, "+1 555 010 0199, ext. 12", &["+1 555 010 0199, ext. 12"]),
            (Phone, "555 0100,,123#", &["555 0100,,123#"]),
            (
                Url,
                "https://example.org/",
                &["https://https://example.org", "exam\u{200b}ple.org/\u{200b}"],
            ),
            (
                Date,
                "1985-12-10",
                &[
                    "10. Dezember 1985",
                    "10 de diciembre de 1985",
                    "mardi 10 décembre 1985",
                    "10 декабря 1985",
                    "Tuesday, December 10, 1985",
                    "Tue Dec 10 1985",
                    "10DEC1985",
                ],
            ),
            (Date, "1985-12-25", &["25121985", "12251985", "12/25/1985 12:00:00 AM"]),
            (Date, "1985-03-01", &["1er mars 1985", "1 Mar 1985", "1. März 1985"]),
            (Date, "0000-12-10", &["12月10日"]),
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
    fn every_country_language_and_month_reads_back_as_each_language_shows_it() {
        let countries =
            rust_iso3166::ALL.iter().map(|country| (Country, country.alpha2.to_owned()));
        let languages = isolang::languages().filter_map(|language| language.to_639_1());
        let languages = languages.map(|code| (Language, code.to_owned()));
        let dates = (1..=12).map(|month| (Date, format!("1985-{month:02}-09")));
        for (kind, value) in countries.chain(languages).chain(dates) {
            for language in locales::Language::all() {
                let shown = language.with(|| kind.show(&value));
                assert_eq!(
                    language.with(|| kind.read(&shown, TODAY)),
                    Ok(value.clone()),
                    "{shown}"
                );
            }
        }
        assert_eq!(Language.show("uk"), "Ukrainian (uk)");
        let german = locales::Language::from_tag("de").unwrap();
        assert_eq!(german.with(|| Country.show("HU")), "Ungarn");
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
            (Phone, "not a phone", &["call me", "12", "555 0100, 555 0199", "555 0100,555-0199"]),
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
            (Country, "two-letter code", &["Atlantis", "Korea", "XX", "N/A", "n.a."]),
            (Language, "not a language", &["N/A"]),
            (Language, "not a language", &["Klingonese", "xx", "en-", "en-USA-1", "en-english"]),
            (TimeZone, "Europe/Berlin", &["Mars/Olympus", "Factory", "GMT+2", "+01:00"]),
            (
                TimeZone,
                "knows no time zone",
                &[
                    "Munich",
                    "Eastern Time (Australia)",
                    "London (Ontario)",
                    "(UTC+08:00) Central Time",
                    "Greenwich Mean Time",
                ],
            ),
            (TimeZone, "is not enough", &["UTC+1", "PST", "CEST", "EST", "mst", "-05:00"]),
            (Date, "3 April 1985 or 4 March 1985", &["03/04/1985", "3.4.1985", "03041985"]),
            (Date, "four digits", &["10/12/85", "10 Dec 85", "85"]),
            (
                Date,
                "no such day",
                &["1985-02-29", "31 April 1985", "1985-13-01", "13/13/1985", "1985-00-10"],
            ),
            (Date, "future", &["2026-06-02", "2027"]),
            (Date, "1985-12-10", &["yesterday", "1985-12-09T23:00:00Z", "0000-00-00", "-"]),
        ] {
            for typed in typed {
                let message = kind.read(typed, TODAY).expect_err(typed);
                assert!(message.to_string().contains(cause), "{typed}: {message}");
            }
        }
    }
}
