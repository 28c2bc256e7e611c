//! Languages, by tag or by name.

use isolang::Language;
use language_tags::LanguageTag;

use super::{cldr::LANGUAGES, country};
use crate::base::{ValueError, letters};

/// Everyday names, and library catalogues' codes, which CLDR and the ISO 639-3 tables leave out.
const OTHER_NAMES: [(&str, &str); 12] = [
    ("bahasaindonesia", "id"),
    ("bahasamelayu", "ms"),
    ("chi", "zh"),
    ("cze", "cs"),
    ("dut", "nl"),
    ("farsi", "fa"),
    ("fre", "fr"),
    ("ger", "de"),
    ("gre", "el"),
    ("mandarin", "zh"),
    ("cantonese", "yue"),
    ("punjabi", "pa"),
];

pub(super) fn read(typed: &str) -> Result<String, ValueError> {
    let bracketed = typed.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
    let tag = match bracketed {
        Some((name, inner)) => as_shown(name, inner).or_else(|| with_place(name, inner)),
        None => code(typed).map(str::to_owned).or_else(|| tag(typed)),
    };
    // "Chinese (Simplified)" is "Simplified Chinese" in CLDR.
    let turned = || LANGUAGES.code(&bracketed.map(|(name, inner)| format!("{inner}{name}"))?);
    tag.or_else(|| self::tag(LANGUAGES.code(typed).or_else(turned)?))
        .ok_or(ValueError::UnknownLanguage)
}

/// Returns a tag with its language's name, as in "Ukrainian (uk)". A code alone would hide that
/// `UK` or `se` is not the language that the person meant.
pub(super) fn show(tag: &str) -> String {
    name(tag, locales::current()).map_or(tag.to_owned(), |name| format!("{name} ({tag})"))
}

/// Returns the name of a tag's language, without its script or region.
fn name(tag: &str, language: locales::Language) -> Option<&'static str> {
    let code = tag.split('-').next()?;
    let in_iso = || Some(Language::from_639_1(code).or(Language::from_639_3(code))?.to_name());
    [language, locales::Language::ENGLISH]
        .into_iter()
        .find_map(|language| LANGUAGES.name(code, language))
        .or_else(in_iso)
}

/// Reads what [`show`] wrote, in any of the pages' languages.
fn as_shown(typed_name: &str, inner: &str) -> Option<String> {
    let is_its_name =
        |language| name(inner, language).is_some_and(|own| letters(own) == letters(typed_name));
    tag(inner).filter(|tag| tag == inner && locales::Language::all().any(is_its_name))
}

/// Reads a language with its country, as browsers list them: "English (United States)".
fn with_place(name: &str, place: &str) -> Option<String> {
    let code = code(name).or_else(|| LANGUAGES.code(name))?;
    tag(&format!("{code}-{}", country::read(place).ok()?))
}

/// Returns the code of a language, from its name or any of its codes.
fn code(typed: &str) -> Option<&'static str> {
    let name =
        Some(letters(typed)).filter(|name| !name.is_empty() && !typed.contains(['-', '_']))?;
    let is_named = |language: &Language| {
        let names = [Some(language.to_name()), language.to_autonym()]
            .into_iter()
            .flatten()
            .flat_map(|names| names.split(','));
        names.filter_map(|known| known.split('(').next()).any(|known| letters(known) == name)
    };
    let other = OTHER_NAMES.iter().find(|(known, _)| *known == name).map(|(_, code)| *code);
    other.or_else(|| {
        let by_name =
            || isolang::languages().filter(|language| language.to_639_1().is_some()).find(is_named);
        let language =
            Language::from_639_1(&name).or_else(by_name).or_else(|| Language::from_639_3(&name))?;
        Some(language.to_639_1().unwrap_or(language.to_639_3()))
    })
}

/// Reads a BCP 47 tag or a POSIX locale.
fn tag(typed: &str) -> Option<String> {
    let text =
        typed.split(['.', '@']).next()?.replace('_', "-").to_lowercase().replace("-uk", "-gb");
    let (primary, rest) = text.split_at_checked(text.find('-').unwrap_or(text.len()))?;
    let tag = LanguageTag::parse(&format!("{}{rest}", code(primary)?)).ok()?;
    (tag.extended_language().is_none() && tag.validate().is_ok()).then(|| tag.into_string())
}
