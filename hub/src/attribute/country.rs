//! Countries, by code or by name.

use locales::Language;

use super::cldr::COUNTRIES;
use crate::base::{ValueError, letters};

/// The code for Kosovo, which is not in ISO 3166 but is in general use.
const KOSOVO: &str = "XK";

/// The English names that differ from those of ISO 3166, and informal ones that CLDR lacks. Apps
/// get the first in an address, so it must not change with CLDR's version.
const EVERYDAY_NAMES: &[(&str, &[&str])] = &[
    ("AE", &["United Arab Emirates", "UAE"]),
    ("BA", &["Bosnia and Herzegovina", "Bosnia"]),
    ("BN", &["Brunei"]),
    ("BO", &["Bolivia"]),
    ("CD", &["Democratic Republic of the Congo", "DR Congo", "DRC"]),
    ("CI", &["Côte d'Ivoire", "Ivory Coast"]),
    ("CV", &["Cabo Verde", "Cape Verde"]),
    ("CZ", &["Czechia", "Czech Republic"]),
    ("FK", &["Falkland Islands"]),
    ("FM", &["Micronesia"]),
    (
        "GB",
        &[
            "United Kingdom",
            "UK",
            "Great Britain",
            "Britain",
            "England",
            "Scotland",
            "Wales",
            "Northern Ireland",
        ],
    ),
    ("IR", &["Iran"]),
    ("KP", &["North Korea"]),
    ("KR", &["South Korea", "Republic of Korea"]),
    ("LA", &["Laos"]),
    ("MD", &["Moldova"]),
    ("MF", &["Saint Martin"]),
    ("NL", &["Netherlands", "Holland"]),
    ("PS", &["Palestine"]),
    ("RU", &["Russia"]),
    ("SX", &["Sint Maarten"]),
    ("SY", &["Syria"]),
    ("TR", &["Türkiye", "Turkey"]),
    ("TW", &["Taiwan"]),
    ("TZ", &["Tanzania"]),
    ("US", &["United States"]),
    ("VA", &["Vatican City", "Vatican"]),
    ("VE", &["Venezuela"]),
    ("VN", &["Vietnam"]),
    (KOSOVO, &["Kosovo"]),
];

/// Returns the name of every country in the current language, sorted.
pub fn country_names() -> Vec<&'static str> {
    let mut names: Vec<&str> = codes().filter_map(name).collect();
    names.sort_by_cached_key(|name| letters(name));
    names
}

/// Returns a country's name in the current language.
pub(super) fn name(code: &str) -> Option<&'static str> {
    let language = Some(locales::current()).filter(|language| *language != Language::ENGLISH);
    language.and_then(|language| COUNTRIES.name(code, language)).or_else(|| english_name(code))
}

pub(crate) fn english_name(code: &str) -> Option<&'static str> {
    everyday_names(code).first().copied().or_else(|| Some(rust_iso3166::from_alpha2(code)?.name))
}

pub(super) fn read(typed: &str) -> Result<String, ValueError> {
    let lower = typed.to_lowercase().replace("st. ", "st ");
    let lower = lower.trim_start_matches("the ");
    let wanted = letters(
        &lower.strip_prefix("st ").map_or(lower.to_owned(), |rest| format!("saint {rest}")),
    );
    let mut countries = rust_iso3166::ALL
        .iter()
        .map(|country| [country.alpha2, country.alpha3, country.name])
        .chain([[KOSOVO; 3]]);
    let in_english = countries.find(|names @ [code, ..]| {
        names.iter().chain(everyday_names(code)).any(|name| letters(name) == wanted)
    });
    // CLDR also names regions that ISO 3166 gives no code, such as the Canary Islands.
    let in_any = || COUNTRIES.code(lower).filter(|found| codes().any(|code| code == *found));
    let code = in_english.map(|[code, ..]| code).or_else(in_any);
    code.map(str::to_owned).ok_or(ValueError::UnknownCountry)
}

fn codes() -> impl Iterator<Item = &'static str> {
    rust_iso3166::ALL.iter().map(|country| country.alpha2).chain([KOSOVO])
}

fn everyday_names(code: &str) -> &'static [&'static str] {
    let found = EVERYDAY_NAMES.iter().find(|(known, _)| *known == code);
    found.map(|(_, names)| *names).unwrap_or_default()
}
