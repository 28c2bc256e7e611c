//! Dates of birth, stored as SReg has them: `YYYY-MM-DD`, with zeros for what is withheld.

use jiff::civil::Date;
use locales::t;

use super::cldr::{MONTHS, WEEKDAYS};
use crate::base::{ValueError, letters};

/// The endings that make a number an ordinal, and the words that join the parts of a date.
const FILLERS: [&str; 11] = ["st", "nd", "rd", "th", "er", "o", "of", "the", "de", "del", "le"];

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

/// Returns the month that a word names, or whose name it begins.
fn month_named(word: &str) -> Option<i8> {
    let wanted = letters(word);
    let begun =
        || MONTHS.code_where(|name| wanted.len() >= 3 && letters(name).starts_with(&wanted));
    MONTHS.code(word).or_else(begun)?.parse().ok()
}

fn parts(typed: &str) -> Option<Vec<Part>> {
    let text = typed.to_lowercase();
    // Exports add midnight to a date. Any other time may be of another zone, and so of another day.
    let text = ["t00:00", " 00:00", " 0:00", " 12:00:00 am", " 12:00 am"]
        .into_iter()
        .find_map(|time| text.split_once(time))
        .map_or(text.as_str(), |(date, _)| date);
    let mut parts = Vec::new();
    for word in words(text) {
        match (word.len(), word.parse::<u32>()) {
            (1 | 2, Ok(n)) => parts.push(Part::Small(n.try_into().ok()?)),
            (4, Ok(n)) => parts.push(Part::Year(n.try_into().ok()?)),
            // If the year comes last, its century stands where no month can.
            (8, Ok(n)) if (19..=20).contains(&(n / 100 % 100)) => parts.extend(self::parts(
                &format!("{}-{}-{}", n / 1_000_000, n / 10_000 % 100, n % 10_000),
            )?),
            (8, Ok(n)) => parts.extend(self::parts(&format!(
                "{:04}-{}-{}",
                n / 10_000,
                n / 100 % 100,
                n % 100
            ))?),
            _ if matches!(word.as_str(), "月" | "월") => match parts.pop()? {
                Part::Small(month) => parts.push(Part::Month(month)),
                _ => return None,
            },
            _ if FILLERS.contains(&word.as_str()) || "年日년일".contains(&word) => {}
            _ => match (month_named(&word), WEEKDAYS.code(&word)) {
                (Some(month), None) => parts.push(Part::Month(month)),
                // "Mar" is Tuesday in Spanish, and "Sun" begins a month in some language.
                (Some(month), Some(_)) if MONTHS.code(&word).is_some() => {
                    parts.push(Part::Month(month))
                }
                (_, Some(_)) => {}
                (None, None) => return None,
            },
        }
        if parts.len() > 3 {
            return None;
        }
    }
    Some(parts)
}

/// Returns the runs of digits and of letters, so that `10DEC1985` has three. Text with more than any
/// date has none, since each word costs a search.
fn words(text: &str) -> Vec<String> {
    const MOST: usize = 10;
    let mut spaced = String::new();
    for c in text.chars() {
        if spaced.ends_with(|last: char| last.is_ascii_digit() != c.is_ascii_digit()) {
            spaced.push(' ');
        }
        spaced.push(c);
    }
    let is_gap = |c: char| c.is_whitespace() || c.is_ascii_punctuation() || "،、–—‐".contains(c);
    let all: Vec<String> =
        spaced.split(is_gap).filter(|word| !word.is_empty()).map(str::to_owned).collect();
    if all.len() > MOST { Vec::new() } else { all }
}
