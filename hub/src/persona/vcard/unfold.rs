//! Joins the lines that a vCard's writer has folded, by the specification or otherwise.

use super::line::MAX_PROPERTIES;

/// The limit on a property's name and parameters together.
pub(super) const MAX_HEAD_BYTES: usize = 2048;

/// How the property that is being read may go on.
#[derive(Default)]
struct Folding {
    is_printable: bool,
    is_base64: bool,
    /// Whether its value can hold no space, as in a URL or an email address.
    is_code: bool,
    /// Whether a quoted parameter is still open.
    is_in_quotes: bool,
}

/// Returns each property with its line number. They are bytes, since a fold may cut a character in two.
/// The number of each line whose first space is in doubt is added to `doubtful`.
pub(super) fn unfold(bytes: &[u8], doubtful: &mut Vec<usize>) -> Vec<(usize, Vec<u8>)> {
    let separator = if bytes.contains(&b'\n') { b'\n' } else { b'\r' };
    let mut lines: Vec<(usize, Vec<u8>)> = Vec::new();
    let (mut is_2_1, mut folding) = (false, Folding::default());
    for (number, mut line) in (1..).zip(bytes.split(|&b| b == separator)) {
        while let [rest @ .., b'\r'] = line {
            line = rest;
        }
        match (lines.last_mut(), line) {
            (Some((_, last)), _) if folding.is_printable && last.ends_with(b"=") => {
                last.pop();
                // Some writers end a value with a soft break.
                if !begins_property(line) {
                    let mut rest = line;
                    if let [b' ', after @ ..] = line {
                        let is_sure = folding.is_code || is_surely_indent(last, after);
                        if !is_sure && doubtful.len() < MAX_PROPERTIES {
                            doubtful.push(number);
                        }
                        // A few small letters alone are more likely the end of a word than a word.
                        let is_ending =
                            !after.is_empty() && after.iter().all(u8::is_ascii_lowercase);
                        rest = if is_sure || is_ending { after } else { line };
                    }
                    last.extend(rest);
                    continue;
                }
            }
            // In 2.1 the space of a fold is part of the value.
            (Some((_, last)), [b' ' | b'\t', rest @ ..]) => {
                last.extend(if is_2_1 && !folding.is_code { line } else { rest });
                folding.is_in_quotes &= !line.contains(&b'"');
                continue;
            }
            _ if line.trim_ascii().is_empty() => continue,
            (Some((_, last)), _) if folding.is_base64 && !line.contains(&b':') => {
                last.extend(line);
                continue;
            }
            (Some((_, last)), _) if folding.is_in_quotes && !begins_property(line) => {
                last.push(b' ');
                last.extend(line);
                folding.is_in_quotes = !line.contains(&b'"');
                continue;
            }
            _ => {}
        }
        // This is enough for one card of the greatest size, and to see that another follows.
        if lines.len() == 2 * MAX_PROPERTIES {
            break;
        }
        let start = line.iter().take(MAX_HEAD_BYTES).take_while(|&&b| b != b':');
        let head: String = start.map(|b| char::from(b.to_ascii_uppercase())).collect();
        if head == "VERSION" {
            is_2_1 = line.trim_ascii().ends_with(b"2.1");
        }
        folding = Folding {
            is_printable: head.contains("QUOTED-PRINTABLE"),
            is_base64: head.contains("BASE64") || head.contains("ENCODING=B"),
            is_code: matches!(name(&head), "URL" | "EMAIL" | "PHOTO"),
            is_in_quotes: head.contains("=\"")
                && head.matches('"').count() % 2 == 1
                && line.iter().filter(|&&b| b == b'"').count() % 2 == 1,
        };
        lines.push((number, line.to_vec()));
    }
    lines
}

/// Returns whether a space after a soft break is an indent. It is inside a letter, and where the writer
/// encodes even ASCII, and so would have encoded a real space.
fn is_surely_indent(before: &[u8], after: &[u8]) -> bool {
    let has_ascii_before = matches!(before, [.., b'=', b'2'..=b'7', _]);
    has_ascii_before || matches!(after, [b'=', b'2'..=b'9' | b'A' | b'B' | b'a' | b'b', ..])
}

/// Returns a property's name without its group and its parameters.
fn name(head: &str) -> &str {
    head.split(';').next().and_then(|name| name.rsplit('.').next()).unwrap_or_default()
}

/// Returns whether a line begins with the name of a common property, in capitals as writers have it.
fn begins_property(line: &[u8]) -> bool {
    const NAMES: [&str; 15] = [
        "ADR", "BDAY", "EMAIL", "END", "FN", "LABEL", "N", "NICKNAME", "NOTE", "ORG", "PHOTO",
        "REV", "TEL", "TITLE", "URL",
    ];
    let start = String::from_utf8_lossy(line.get(..MAX_HEAD_BYTES).unwrap_or(line));
    start
        .split_once(':')
        .is_some_and(|(head, _)| NAMES.contains(&name(head)) || head.starts_with("X-"))
}
