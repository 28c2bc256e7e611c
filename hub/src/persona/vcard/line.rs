//! The lines of a vCard file, in 2.1, 3.0 and 4.0: unfolded, and decoded to text.

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::unfold::{MAX_HEAD_BYTES, unfold};
use crate::base::{FileError, evident_encoding};

const TYPE_URI: &str = "X-TYPE";
pub(super) const MAX_PROPERTIES: usize = 500;
/// The most parts that a value is split into. An address, which has the most, has seven.
const MAX_PARTS: usize = 16;

/// One property.
#[derive(Debug)]
pub(super) struct Line {
    /// The property's name in upper case, without its group.
    pub(super) name: String,
    /// The group, such as `ITEM1`, which ties a property to its label. It is empty if there is none.
    pub(super) group: String,
    /// The parameters, with their names in upper case. A bare word of vCard 2.1 is both name and value.
    parameters: Vec<(String, String)>,
    /// The value, still escaped.
    pub(super) value: String,
    /// Whether its bytes fitted neither the charset that it names, nor UTF-8.
    pub(super) guessed: bool,
}

impl Line {
    pub(super) fn parameter(&self, name: &str) -> Option<&str> {
        self.parameters.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    /// Returns the type URI of a custom attribute, with the escapes of RFC 6868 undone.
    pub(super) fn type_uri(&self) -> Option<String> {
        let parts = self.parameter(TYPE_URI)?.split("^^").map(|part| part.replace("^'", "\""));
        Some(parts.collect::<Vec<_>>().join("^"))
    }

    /// Returns whether any other parameter has this word among its values.
    pub(super) fn is(&self, word: &str) -> bool {
        self.parameters
            .iter()
            .filter(|(key, _)| key != TYPE_URI)
            .any(|(_, values)| values.split(',').any(|value| value.eq_ignore_ascii_case(word)))
    }

    /// Adds a type that another property of the group gives this one.
    pub(super) fn add_type(&mut self, word: &str) {
        self.parameters.push(("TYPE".to_owned(), word.to_owned()));
    }

    /// Returns the value, split at each unescaped `separator`, and unescaped.
    pub(super) fn parts(&self, separator: Option<char>) -> Vec<String> {
        let (mut parts, mut part, mut chars) = (Vec::new(), String::new(), self.value.chars());
        while let Some(c) = chars.next() {
            match c {
                '\\' => match chars.next() {
                    Some('n' | 'N') => part.push('\n'),
                    Some(escaped @ ('\\' | ',' | ';' | ':' | '"' | '\'' | '/')) => {
                        part.push(escaped)
                    }
                    other => part.extend(['\\'].into_iter().chain(other)),
                },
                _ if Some(c) == separator && parts.len() < MAX_PARTS => {
                    parts.push(std::mem::take(&mut part))
                }
                _ => part.push(c),
            }
        }
        parts.push(part);
        parts
    }

    pub(super) fn text(&self) -> String {
        self.parts(None).concat()
    }
}

/// The lines of a file's first card.
#[derive(Default)]
pub(super) struct FirstCard {
    pub(super) lines: Vec<Line>,
    /// The numbers of the lines that cannot be read.
    pub(super) broken: Vec<usize>,
    /// The numbers of the lines whose first space may or may not be text.
    pub(super) doubtful: Vec<usize>,
    /// Whether another card follows.
    pub(super) has_more: bool,
}

pub(super) fn first_card(file: &[u8]) -> Result<FirstCard, FileError> {
    // DOS ends a file with Ctrl-Z, and some phones pad it with zeros.
    let padding = file.iter().rev().take_while(|byte| matches!(byte, 0 | 0x1a)).count();
    let is_ascii = file
        .trim_ascii_start()
        .get(..2)
        .is_some_and(|start| start.iter().all(u8::is_ascii_graphic));
    let file = file.get(..file.len() - padding).filter(|_| is_ascii).unwrap_or(file);
    let (bytes, transcoded) = ascii_compatible(file);
    let is = |raw: &[u8], marker: &str| raw.trim_ascii().eq_ignore_ascii_case(marker.as_bytes());
    let mut doubtful = Vec::new();
    let mut lines =
        unfold(&bytes, &mut doubtful).into_iter().skip_while(|(_, raw)| !is(raw, "BEGIN:VCARD"));
    lines.next().ok_or(FileError::NotAVcard)?;
    // A vCard 2.1 can hold another person's card inside, which is passed over.
    let (mut card, mut nested) = (FirstCard::default(), 0_usize);
    for (count, (number, raw)) in lines.by_ref().enumerate() {
        match nested {
            0 if is(&raw, "END:VCARD") => {
                let has_more = lines.any(|(_, raw)| is(&raw, "BEGIN:VCARD"));
                doubtful.retain(|line| *line < number);
                return Ok(FirstCard { has_more, doubtful, ..card });
            }
            _ if count == MAX_PROPERTIES => {
                return Err(FileError::TooManyProperties { max: MAX_PROPERTIES });
            }
            _ if is(&raw, "BEGIN:VCARD") => nested += 1,
            0 => match parse(&raw, transcoded) {
                Some(line) => card.lines.push(line),
                None => card.broken.push(number),
            },
            _ => nested -= usize::from(is(&raw, "END:VCARD")),
        }
    }
    Err(FileError::VcardCutOff)
}

/// Returns the bytes with any byte order mark gone, and whether they were marked or UTF-16, and so are UTF-8
/// now.
fn ascii_compatible(file: &[u8]) -> (Vec<u8>, bool) {
    match evident_encoding(file) {
        Some(encoding) => {
            (encoding.decode(file).0.replace(['\u{feff}', '\u{1a}', '\0'], "").into_bytes(), true)
        }
        None => (file.to_vec(), false),
    }
}

/// Returns a property, or `None` if the line is not one.
fn parse(raw: &[u8], transcoded: bool) -> Option<Line> {
    let head_bytes = || raw.iter().take(MAX_HEAD_BYTES);
    let mut quoted = false;
    let mut outside_quotes = |byte: u8, wanted: u8| {
        quoted ^= byte == b'"';
        byte == wanted && !quoted
    };
    // A quote that is never closed, as in a label of `5" disk`, quotes nothing.
    let colon = (head_bytes().position(|&byte| outside_quotes(byte, b':')))
        .or_else(|| head_bytes().position(|&byte| byte == b':'))?;
    let (head, value) = (raw.get(..colon)?, raw.get(colon + 1..)?);
    let mut quoted = false;
    let is_separator = |&byte: &u8| {
        quoted ^= byte == b'"';
        byte == b';' && !quoted
    };
    let mut words =
        head.split(is_separator).map(|word| String::from_utf8_lossy(word).trim().to_owned());
    let whole_name = words.next()?.to_ascii_uppercase();
    let (group, name) = whole_name.rsplit_once('.').unwrap_or(("", &whole_name));
    let parameter = |word: String| {
        let (key, value) = word.split_once('=').unwrap_or((&word, &word));
        (key.trim().to_ascii_uppercase(), value.trim().trim_matches('"').to_owned())
    };
    let mut line = Line {
        name: name.to_owned(),
        group: group.to_owned(),
        parameters: words.map(parameter).collect(),
        value: String::new(),
        guessed: false,
    };
    let printable = line.is("quoted-printable");
    let bytes = if printable { from_printable(value)? } else { value.to_vec() };
    let label = line.parameter("CHARSET").filter(|_| printable || !transcoded);
    let text = encoding(label, &bytes).decode_without_bom_handling_and_without_replacement(&bytes);
    line.guessed = text.is_none();
    line.value =
        text.unwrap_or_else(|| WINDOWS_1252.decode_without_bom_handling(&bytes).0).into_owned();
    Some(line)
}

/// Decodes quoted-printable.
fn from_printable(value: &[u8]) -> Option<Vec<u8>> {
    // Some writers leave bytes above ASCII as they are, which the decoder would drop.
    let mut text = String::with_capacity(value.len());
    for &byte in value {
        if byte.is_ascii() { text.push(byte.into()) } else { text += &format!("={byte:02X}") }
    }
    // Android encodes each part by itself and escapes nothing. Where bare semicolons divide the
    // parts, an encoded one is text.
    if text.contains(';') {
        let semicolon = |text: String, encoded: &str| {
            (text
                .replace(&format!("=5C{encoded}"), encoded)
                .replace(&format!("\\{encoded}"), encoded))
            .replace(encoded, "\\;")
        };
        text = ["=3B", "=3b"].into_iter().fold(text, semicolon);
    }
    quoted_printable::decode(text, quoted_printable::ParseMode::Robust).ok()
}

/// Returns the encoding of a value. Text in a charset of single bytes is next to never valid UTF-8,
/// so UTF-8 with such a label is still UTF-8.
fn encoding(label: Option<&str>, bytes: &[u8]) -> &'static Encoding {
    let label = label.map(|label| label.to_ascii_lowercase().replace("cp932", "shift_jis"));
    let declared = label.and_then(|label| Encoding::for_label_no_replacement(label.as_bytes()));
    let is_believed =
        |declared: &&'static Encoding| !declared.is_single_byte() || str::from_utf8(bytes).is_err();
    declared.map(Encoding::output_encoding).filter(is_believed).unwrap_or(UTF_8)
}
