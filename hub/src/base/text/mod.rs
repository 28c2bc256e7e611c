//! Decoding the files that people save, and cleaning the text that they type. Every reader uses it.

mod decode;

use icu_properties::{CodePointSetData, props::DefaultIgnorableCodePoint};

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

pub use self::decode::{Decoded, decode};
pub(crate) use self::decode::{evident_encoding, from_utf16};
use super::{
    Reason,
    error::{Error, Result},
};

/// Trims whitespace, and the invisible marks that come along with pasted text.
pub fn trim(typed: &str) -> &str {
    // An emoji or a word may end in a joiner, a variation selector or a tag, which are part of it.
    let shapes_text = |c: char| matches!(c, '\u{200c}' | '\u{200d}' | '\u{180b}'..='\u{180f}' | '\u{fe00}'..='\u{fe0f}' | '\u{e0000}'..);
    typed.trim_matches(|c: char| c.is_whitespace() || is_invisible(c) && !shapes_text(c))
}

/// Cleans a value that programs read, such as an address or a number. Full-width signs become
/// ASCII, quotes become straight, and invisible characters go.
pub(crate) fn clean_code(typed: &str) -> String {
    let straight = |c: char| match c {
        '‘' | '’' | '‚' | '‛' | 'ʼ' | '´' => '\'',
        '“' | '”' | '„' | '‟' => '"',
        other => other,
    };
    without_invisibles(typed).chars().map(straight).nfkc().collect()
}

/// Removes the characters that show as nothing. A joiner between letters that are not ASCII stays,
/// since Persian and Indic spelling need it.
pub(crate) fn without_invisibles(typed: &str) -> String {
    let mut kept = String::with_capacity(typed.len());
    for c in typed.chars() {
        let joins =
            matches!(c, '\u{200c}' | '\u{200d}') && kept.ends_with(|last: char| !last.is_ascii());
        if joins || !is_invisible(c) {
            kept.push(c);
        }
    }
    kept
}

fn is_invisible(c: char) -> bool {
    !c.is_ascii() && CodePointSetData::new::<DefaultIgnorableCodePoint>().contains(c)
}

/// Writes the digits of Arabic, Persian, Devanagari, Bengali and Thai as ASCII.
pub(crate) fn ascii_digits(text: &str) -> String {
    let digit = |c: char| {
        let value = |zero: u32| char::from_digit(u32::from(c).checked_sub(zero)?, 10);
        [0x660, 0x6f0, 0x966, 0x9e6, 0xe50].into_iter().find_map(value)
    };
    text.chars().map(|c| digit(c).unwrap_or(c)).collect()
}

/// Returns a name without case, accents, spaces or punctuation, for comparing it with another.
pub(crate) fn letters(name: &str) -> String {
    if name.is_ascii() && !name.contains('&') {
        let plain = name.chars().filter(char::is_ascii_alphanumeric);
        return plain.map(|c| c.to_ascii_lowercase()).collect();
    }
    // The two marks of voicing make other letters in Japanese.
    let counts = |c: &char| c.is_alphanumeric() || matches!(c, '\u{3099}' | '\u{309a}');
    name.replace('&', "and").nfkd().filter(counts).flat_map(char::to_lowercase).collect()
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
