//! Dates of birth, stored as SReg has them: `YYYY-MM-DD`, with zeros for what is withheld.

use jiff::civil::Date;
use locales::{Language, t};

use crate::base::ValueError;

#[derive(Clone, Copy)]
enum Part {
    Year(i16),
    Month(i8),
    /// One or two digits: a day or a month.
    Small(i8),
}

pub(super) fn read(typed: &str, today: Date) -> Result<String, ValueError> {
    use Part::{Month, Small, Year};

    let (year, month, day) = match parts(typed).ok_or(ValueError::NotADate)?.as_slice() {
        &[Year(y)] => (y, 0, 0),
        &[Year(y), Small(m) | Month(m)] | &[Small(m) | Month(m), Year(y)] => (y, m, 0),
        &[Small(d @ ..=31), Month(m)] | &[Month(m), Small(d @ ..=31)] => (0, m, d),
        &[Year(y), Small(m) | Month(m), Small(d)]
        | &[Small(d), Month(m), Year(y)]
        | &[Month(m), Small(d), Year(y)] => (y, m, d),
        &[Small(d), Small(m), Year(y)] if d > 12 || d == m => (y, m, d),
        &[Small(m), Small(d), Year(y)] if d > 12 => (y, m, d),
        &[Small(a @ 1..), Small(b @ 1..), Year(y)] => {
            return Err(ValueError::AmbiguousDate {
                day_first: in_words(y, b, a),
                month_first: in_words(y, a, b),
            });
        }
        [] => return Err(ValueError::NotADate),
        other if other.iter().any(|part| matches!(part, Year(_))) => {
            return Err(ValueError::NotADate);
        }
        _ => return Err(ValueError::ShortYear),
    };
    // Year 0 is a leap year, so a withheld year allows 29 February.
    let earliest = Date::new(year, month.max(1), day.max(1)).ok().filter(|_| month > 0 || day == 0);
    match earliest.ok_or(ValueError::NoSuchDay)? {
        date if date > today => Err(ValueError::FutureDate),
        _ if (1..1850).contains(&year) || (year, day) == (0, 0) => Err(ValueError::NotADate),
        _ => Ok(format!("{year:04}-{month:02}-{day:02}")),
    }
}

/// Returns a stored date in words, unless the current language's words would not read back as that date.
pub(super) fn show(stored: &str) -> String {
    match parts(stored).as_deref() {
        Some(&[Part::Year(year), Part::Small(month), Part::Small(day)]) => {
            Some(in_words(year, month, day))
                .filter(|words| read(words, Date::MAX).is_ok_and(|read| read == stored))
                .unwrap_or_else(|| stored.to_owned())
        }
        _ => stored.to_owned(),
    }
}

/// Writes the digits of Arabic, Persian, Devanagari, Bengali and Thai as ASCII.
pub(super) fn ascii_digits(text: &str) -> String {
    let digit = |c: char| {
        let value = |zero: u32| char::from_digit(u32::from(c).checked_sub(zero)?, 10);
        [0x660, 0x6f0, 0x966, 0x9e6, 0xe50].into_iter().find_map(value)
    };
    text.chars().map(|c| digit(c).unwrap_or(c)).collect()
}

fn in_words(year: i16, month: i8, day: i8) -> String {
    match (year, month, day) {
        (_, 0, _) => year.to_string(),
        (0, ..) => t!("value-date-no-year", day, month = month_name(month)),
        (.., 0) => t!("value-date-no-day", month = month_name(month), year),
        _ => t!("value-date", day, month = month_name(month), year),
    }
}

fn month_name(month: i8) -> String {
    t!("value-month", month)
}

/// Returns the month whose name begins with a word, in the current language or in English.
fn month_named(word: &str) -> Option<i8> {
    let is_it = |month: &i8| month_name(*month).to_lowercase().starts_with(word);
    [locales::current(), Language::ENGLISH].into_iter().find_map(|language| {
        let found: Vec<i8> = language.with(|| (1..=12).filter(is_it).collect());
        found.first().copied().filter(|_| found.len() == 1 && word.len() >= 3)
    })
}

fn parts(typed: &str) -> Option<Vec<Part>> {
    let text = ascii_digits(typed).to_lowercase();
    // Exports add midnight to a date.
    let text = ["t00:00", " 00:00"]
        .into_iter()
        .find_map(|time| text.split_once(time))
        .map_or(text.as_str(), |(date, _)| date);
    let mut parts = Vec::new();
    for word in text.split(|c: char| !c.is_alphanumeric() || "年月日년월일".contains(c)) {
        let digits = ["st", "nd", "rd", "th"]
            .into_iter()
            .find_map(|ending| word.strip_suffix(ending))
            .unwrap_or(word);
        match (digits.len(), digits.parse::<u32>()) {
            _ if matches!(word, "" | "of" | "the" | "de") => {}
            (1 | 2, Ok(n)) => parts.push(Part::Small(n.try_into().ok()?)),
            (4, Ok(n)) => parts.push(Part::Year(n.try_into().ok()?)),
            (8, Ok(n)) => parts.extend(self::parts(&format!(
                "{:04}-{}-{}",
                n / 10_000,
                n / 100 % 100,
                n % 100
            ))?),
            _ => parts.push(Part::Month(month_named(word)?)),
        }
    }
    Some(parts)
}
