//! The names of countries, languages, months and time zones, from Unicode's CLDR.
//!
//! `scripts/cldr` writes the tables. They are searched in place, so they take no memory until
//! somebody types a name.

use locales::Language;

use crate::base::letters;

/// Lines of a code, a language and a name, with tabs between them.
#[derive(Clone, Copy)]
pub(super) struct Table(&'static str);

pub(super) const COUNTRIES: Table = Table(include_str!("../../data/countries.tsv"));
pub(super) const LANGUAGES: Table = Table(include_str!("../../data/languages.tsv"));
pub(super) const MONTHS: Table = Table(include_str!("../../data/months.tsv"));
pub(super) const WEEKDAYS: Table = Table(include_str!("../../data/weekdays.tsv"));
pub(super) const ZONES: Table = Table(include_str!("../../data/zones.tsv"));

impl Table {
    /// Returns the usual name of a code in a language.
    pub(super) fn name(self, code: &str, language: Language) -> Option<&'static str> {
        let start = format!("\n{code}\t{}\t", language.tag());
        let first = self.0.strip_prefix(start.trim_start());
        first.or_else(|| Some(self.0.split_once(&start)?.1))?.lines().next()
    }

    /// Returns the code that a name stands for, whatever its case, accents and punctuation.
    pub(super) fn code(self, typed: &str) -> Option<&'static str> {
        let wanted = Some(letters(typed)).filter(|wanted| !wanted.is_empty())?;
        self.code_where(|name| letters(name) == wanted)
    }

    /// Returns the one code whose name passes a test. Where languages disagree, the current one
    /// decides, and then English.
    pub(super) fn code_where(self, is_it: impl Fn(&str) -> bool) -> Option<&'static str> {
        let row = |line: &'static str| {
            let (code, rest) = line.split_once('\t')?;
            let (language, name) = rest.split_once('\t')?;
            is_it(name).then_some((code, language))
        };
        let found: Vec<(&str, &str)> = self.0.lines().filter_map(row).collect();
        [Some(locales::current().tag()), Some("en"), None].into_iter().find_map(|tag| {
            let own = found.iter().filter(|(_, language)| tag.is_none_or(|tag| tag == *language));
            let mut codes = own.map(|(code, _)| *code);
            codes.next().filter(|first| codes.all(|other| other == *first))
        })
    }
}
