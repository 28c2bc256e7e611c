//! Cleaning the text that people type.

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use super::{
    Reason,
    error::{Error, Result},
};

/// Trims whitespace, and the invisible marks that come along with pasted text.
pub(crate) fn trim(typed: &str) -> &str {
    typed.trim_matches(|c: char| {
        c.is_whitespace()
            || matches!(
                c,
                '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}'
            )
    })
}

/// Parses a name or a note into one line, and checks its length.
pub(crate) fn read_line(
    field: &'static str,
    typed: &str,
    chars: std::ops::RangeInclusive<usize>,
) -> Result<String> {
    let line = trim(typed).split_whitespace().collect::<Vec<_>>().join(" ");
    let sound = chars.contains(&line.chars().count()) && !line.contains(char::is_control);
    sound.then_some(line).ok_or_else(|| {
        Error::invalid(
            field,
            Reason::LineLength { field: field.to_string(), min: *chars.start(), max: *chars.end() },
        )
    })
}

/// Returns the words of a name in `a-z0-9`, joined by hyphens: "María López" gives `maria-lopez`. Letters of
/// other scripts are left out, so the result may be empty.
pub(crate) fn hyphenated(typed: &str) -> String {
    let mut plain = String::new();
    for letter in typed.nfkd().flat_map(char::to_lowercase).filter(|c| !is_combining_mark(*c)) {
        // These Latin letters do not come apart into a plain one and a mark.
        match letter {
            'ß' => plain.push_str("ss"),
            'æ' => plain.push_str("ae"),
            'œ' => plain.push_str("oe"),
            'þ' => plain.push_str("th"),
            'ø' => plain.push('o'),
            'ł' => plain.push('l'),
            'đ' | 'ð' => plain.push('d'),
            'ı' => plain.push('i'),
            '\'' | '’' => {}
            other => plain.push(other),
        }
    }
    let words = plain.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<&str>>().join("-")
}

/// Returns a library's message as a sentence of its own.
pub(crate) fn sentence(message: impl ToString) -> String {
    let mut text = message.to_string();
    // A message that begins with a URL keeps its case.
    if !text.starts_with("http")
        && let Some(first) = text.get_mut(..1)
    {
        first.make_ascii_uppercase();
    }
    text + "."
}
