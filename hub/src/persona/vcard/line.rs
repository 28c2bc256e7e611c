//! The lines of a vCard file, in 2.1, 3.0 and 4.0: unfolded, and decoded to text.

use encoding_rs::{Encoding, WINDOWS_1252};

use crate::base::{FileError, evident_encoding};

const TYPE_URI: &str = "X-TYPE";
const MAX_PROPERTIES: usize = 500;
const MAX_HEAD_BYTES: usize = 2048;
/// The most parts that a value is split into. An address, which has the most, has seven.
const MAX_PARTS: usize = 16;

/// One property.
#[derive(Debug)]
pub(super) struct Line {
    /// The property's name in upper case, without its group.
    pub(super) name: String,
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

    /// Returns the value, split at each unescaped `separator`, and unescaped.
    pub(super) fn parts(&self, separator: Option<char>) -> Vec<String> {
        let (mut parts, mut part, mut chars) = (Vec::new(), String::new(), self.value.chars());
        while let Some(c) = chars.next() {
            match c {
                '\\' => match chars.next() {
                    Some('n' | 'N') => part.push('\n'),
                    Some(escaped @ ('\\' | ',' | ';' | ':')) => part.push(escaped),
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

/// Returns the properties of the file's first card and whether another follows, or what is wrong with it.
pub(super) fn first_card(file: &[u8]) -> Result<(Vec<Line>, bool), FileError> {
    let (bytes, transcoded) = ascii_compatible(file);
    let is = |raw: &[u8], marker: &str| raw.trim_ascii().eq_ignore_ascii_case(marker.as_bytes());
    let mut lines = unfold(&bytes).into_iter().skip_while(|(_, raw)| !is(raw, "BEGIN:VCARD"));
    lines.next().ok_or(FileError::NotAVcard)?;
    // A vCard 2.1 can hold another person's card inside, which is passed over.
    let (mut card, mut nested) = (Vec::new(), 0_usize);
    for (count, (number, raw)) in lines.by_ref().enumerate() {
        match nested {
            0 if is(&raw, "END:VCARD") => {
                return Ok((card, lines.any(|(_, raw)| is(&raw, "BEGIN:VCARD"))));
            }
            _ if count == MAX_PROPERTIES => {
                return Err(FileError::TooManyProperties { max: MAX_PROPERTIES });
            }
            _ if is(&raw, "BEGIN:VCARD") => nested += 1,
            0 => card.push(parse(&raw, number, transcoded)?),
            _ => nested -= usize::from(is(&raw, "END:VCARD")),
        }
    }
    Err(FileError::VcardCutOff)
}

/// Returns the bytes with any byte order mark gone, and whether they were marked or UTF-16, and so are UTF-8
/// now.
fn ascii_compatible(file: &[u8]) -> (Vec<u8>, bool) {
    match evident_encoding(file) {
        Some(encoding) => (encoding.decode(file).0.replace('\u{feff}', "").into_bytes(), true),
        None => (file.to_vec(), false),
    }
}

/// Joins folded lines, as bytes, since a fold may cut a character in two. Each comes with its line number.
fn unfold(bytes: &[u8]) -> Vec<(usize, Vec<u8>)> {
    let separator = if bytes.contains(&b'\n') { b'\n' } else { b'\r' };
    let mut lines: Vec<(usize, Vec<u8>)> = Vec::new();
    let (mut is_2_1, mut printable, mut base64) = (false, false, false);
    for (number, mut line) in (1..).zip(bytes.split(|&b| b == separator)) {
        while let [rest @ .., b'\r'] = line {
            line = rest;
        }
        match (lines.last_mut(), line) {
            (Some((_, last)), _) if last.ends_with(b"=") && printable => {
                last.pop();
                last.extend(line);
            }
            // In 2.1 the space of a fold is part of the value.
            (Some((_, last)), [b' ' | b'\t', rest @ ..]) => {
                last.extend(if is_2_1 { line } else { rest })
            }
            _ if line.trim_ascii().is_empty() => {}
            (Some((_, last)), _) if base64 && !line.contains(&b':') => last.extend(line),
            _ => {
                // This is enough for one card of the greatest size, and to see that another follows.
                if lines.len() == 2 * MAX_PROPERTIES {
                    break;
                }
                let head: String = line
                    .iter()
                    .take(MAX_HEAD_BYTES)
                    .take_while(|&&b| b != b':')
                    .map(|b| char::from(b.to_ascii_uppercase()))
                    .collect();
                (printable, base64) = (head.contains("QUOTED-PRINTABLE"), head.contains("BASE64"));
                is_2_1 =
                    if head == "VERSION" { line.trim_ascii().ends_with(b"2.1") } else { is_2_1 };
                lines.push((number, line.to_vec()));
            }
        }
    }
    lines
}

fn parse(raw: &[u8], number: usize, transcoded: bool) -> Result<Line, FileError> {
    let mut quoted = false;
    let mut outside_quotes = |byte: u8, wanted: u8| {
        quoted ^= byte == b'"';
        byte == wanted && !quoted
    };
    let colon = raw
        .iter()
        .take(MAX_HEAD_BYTES)
        .position(|&byte| outside_quotes(byte, b':'))
        .ok_or(FileError::VcardLineWithoutColon { line: number })?;
    let (head, value) = raw.split_at(colon);
    let mut words = head
        .split(|&byte| outside_quotes(byte, b';'))
        .map(|word| String::from_utf8_lossy(word).trim().to_owned());
    let name = words
        .next()
        .unwrap_or_default()
        .rsplit('.')
        .next()
        .unwrap_or_default()
        .to_ascii_uppercase();
    let parameter = |word: String| {
        let (key, value) = word.split_once('=').unwrap_or((&word, &word));
        (key.trim().to_ascii_uppercase(), value.trim().trim_matches('"').to_owned())
    };
    let mut line = Line {
        name,
        parameters: words.map(parameter).collect(),
        value: String::new(),
        guessed: false,
    };

    let (mut bytes, printable) =
        (value.get(1..).unwrap_or_default().to_vec(), line.is("quoted-printable"));
    // Some writers leave bytes above ASCII as they are, which the decoder would drop.
    if printable {
        let escaped: Vec<u8> = bytes
            .iter()
            .flat_map(|&b| if b.is_ascii() { vec![b] } else { format!("={b:02X}").into_bytes() })
            .collect();
        bytes = quoted_printable::decode(escaped, quoted_printable::ParseMode::Robust)
            .map_err(|_| FileError::VcardLineBadlyEncoded { line: number })?;
    }
    let label = line
        .parameter("CHARSET")
        .filter(|_| printable || !transcoded)
        .map(|label| label.to_ascii_lowercase().replace("cp932", "shift_jis"));
    let declared = label
        .and_then(|label| Encoding::for_label_no_replacement(label.as_bytes()))
        .map(Encoding::output_encoding);
    let text = declared
        .unwrap_or(encoding_rs::UTF_8)
        .decode_without_bom_handling_and_without_replacement(&bytes);
    line.guessed = text.is_none();
    line.value =
        text.unwrap_or_else(|| WINDOWS_1252.decode_without_bom_handling(&bytes).0).into_owned();
    Ok(line)
}
