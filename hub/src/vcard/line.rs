//! The lines of a vCard file, in 2.1, 3.0 and 4.0: unfolded, and decoded to text.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// One property.
#[derive(Debug)]
pub(super) struct Line {
    /// In upper case, without its group.
    pub(super) name: String,
    /// Names in upper case. A bare word of 2.1 is its own name and value.
    parameters: Vec<(String, String)>,
    /// Still escaped.
    pub(super) value: String,
    /// Whether its bytes were not UTF-8 and named no charset.
    pub(super) guessed: bool,
}

impl Line {
    pub(super) fn parameter(&self, name: &str) -> Option<&str> {
        self.parameters.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    /// Whether any parameter has this word among its values.
    pub(super) fn is(&self, word: &str) -> bool {
        self.parameters
            .iter()
            .any(|(_, values)| values.split(',').any(|value| value.eq_ignore_ascii_case(word)))
    }

    /// The value, split at each unescaped `separator`, and unescaped.
    pub(super) fn parts(&self, separator: Option<char>) -> Vec<String> {
        let (mut parts, mut part, mut chars) = (Vec::new(), String::new(), self.value.chars());
        while let Some(c) = chars.next() {
            match c {
                '\\' => match chars.next() {
                    Some('n' | 'N') => part.push('\n'),
                    Some(escaped @ ('\\' | ',' | ';' | ':')) => part.push(escaped),
                    other => part.extend(['\\'].into_iter().chain(other)),
                },
                _ if Some(c) == separator => parts.push(std::mem::take(&mut part)),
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

/// The properties of each card in the file, or what is wrong with it.
pub(super) fn cards(file: &[u8]) -> Result<Vec<Vec<Line>>, String> {
    let (mut cards, mut open) = (Vec::new(), None::<Vec<Line>>);
    let (bytes, transcoded) = ascii_compatible(file);
    for (number, raw) in unfold(&bytes) {
        let line = parse(&raw, transcoded);
        let is = |name: &str| {
            line.as_ref().is_ok_and(|line| {
                line.name == name && line.value.trim().eq_ignore_ascii_case("vcard")
            })
        };
        let (begins, ends) = (is("BEGIN"), is("END"));
        match &mut open {
            None => open = begins.then(Vec::new),
            Some(_) if begins => {
                return Err(format!("Line {number} begins a card inside another."));
            }
            Some(_) if ends => cards.extend(open.take()),
            Some(lines) => lines
                .push(line.map_err(|problem| format!("Line {number} of the vCard {problem}."))?),
        }
    }
    match open {
        Some(_) => Err("The vCard is cut off: it has no END:VCARD line.".to_owned()),
        None if cards.is_empty() => {
            Err("This file is not a vCard: it has no BEGIN:VCARD line.".to_owned())
        }
        None => Ok(cards),
    }
}

/// The bytes with any byte order mark gone, and whether they were marked or UTF-16, and so are UTF-8 now.
fn ascii_compatible(file: &[u8]) -> (Vec<u8>, bool) {
    let unmarked = match file {
        [1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    };
    match Encoding::for_bom(file).map(|(encoding, _)| encoding).or(unmarked) {
        Some(encoding) => (encoding.decode(file).0.replace('\u{feff}', "").into_bytes(), true),
        None => (file.to_vec(), false),
    }
}

/// Joins folded lines, as bytes, since a fold may cut a character in two. Each comes with its line number.
fn unfold(bytes: &[u8]) -> Vec<(usize, Vec<u8>)> {
    let separator = if bytes.contains(&b'\n') { b'\n' } else { b'\r' };
    let mut lines: Vec<(usize, Vec<u8>)> = Vec::new();
    let (mut is_2_1, mut head) = (false, String::new());
    for (number, mut line) in (1..).zip(bytes.split(|&b| b == separator)) {
        while let [rest @ .., b'\r'] = line {
            line = rest;
        }
        match (lines.last_mut(), line) {
            (Some((_, last)), _) if last.ends_with(b"=") && head.contains("QUOTED-PRINTABLE") => {
                last.pop();
                last.extend(line);
            }
            _ if line.trim_ascii().is_empty() => {}
            // In 2.1 the space of a fold is part of the value.
            (Some((_, last)), [b' ' | b'\t', rest @ ..]) => {
                last.extend(if is_2_1 { line } else { rest })
            }
            (Some((_, last)), _) if head.contains("BASE64") && !line.contains(&b':') => {
                last.extend(line)
            }
            _ => {
                head =
                    String::from_utf8_lossy(line.split(|&b| b == b':').next().unwrap_or_default())
                        .to_ascii_uppercase();
                is_2_1 =
                    if head == "VERSION" { line.trim_ascii().ends_with(b"2.1") } else { is_2_1 };
                lines.push((number, line.to_vec()));
            }
        }
    }
    lines
}

fn parse(raw: &[u8], transcoded: bool) -> Result<Line, &'static str> {
    let mut quoted = false;
    let mut outside_quotes = |byte: u8, wanted: u8| {
        quoted ^= byte == b'"';
        byte == wanted && !quoted
    };
    let colon = raw.iter().position(|&byte| outside_quotes(byte, b':')).ok_or("has no colon")?;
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
            .map_err(|_| "is not valid quoted-printable")?;
    }
    let declared = match line.parameter("CHARSET").filter(|_| printable || !transcoded) {
        Some(label) => Some(
            Encoding::for_label_no_replacement(label.as_bytes())
                .ok_or("names an unknown charset")?
                .output_encoding(),
        ),
        None => None,
    };
    let text = declared
        .unwrap_or(encoding_rs::UTF_8)
        .decode_without_bom_handling_and_without_replacement(&bytes);
    line.guessed = text.is_none();
    line.value =
        text.unwrap_or_else(|| WINDOWS_1252.decode_without_bom_handling(&bytes).0).into_owned();
    Ok(line)
}
