//! Turning a file that a person saved into text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// A file's text, with no byte order mark and with `\n` at the end of each line.
pub struct Decoded {
    pub text: String,
    /// Whether the file was not Unicode, and so was read as Windows-1252.
    pub is_guessed: bool,
}

/// Decodes a file in UTF-8, UTF-16 or Windows-1252. Returns `None` if it is not text.
pub fn decode(file: &[u8]) -> Option<Decoded> {
    let unicode = evident_encoding(file).or(str::from_utf8(file).is_ok().then_some(UTF_8));
    let (text, _, is_damaged) = unicode.unwrap_or(WINDOWS_1252).decode(file);
    // DOS ends a file with Ctrl-Z.
    let text = text.trim_end_matches('\u{1a}');
    (!is_damaged && !text.contains('\0')).then(|| Decoded {
        text: text.replace("\r\n", "\n").replace('\r', "\n"),
        is_guessed: unicode.is_none(),
    })
}

/// Returns the encoding that a file's byte order mark names, or UTF-16 if its zero bytes give that away.
///
/// In UTF-16 every other byte of ASCII is zero, and the hub's files begin with ASCII or are mostly that.
pub(crate) fn evident_encoding(file: &[u8]) -> Option<&'static Encoding> {
    if let Some((marked, _)) = Encoding::for_bom(file) {
        return Some(marked);
    }
    let first_zero = file.iter().position(|&byte| byte == 0)?;
    let is_utf16 = matches!(file, [1..=255, 0, 1..=255, 0, ..] | [0, 1..=255, 0, 1..=255, ..])
        || file.iter().filter(|&&byte| byte == 0).count() > file.len() / 5;
    is_utf16.then_some(if first_zero % 2 == 1 { UTF_16LE } else { UTF_16BE })
}

/// Returns the text of a file that is in UTF-16.
pub(crate) fn from_utf16(file: &[u8]) -> Option<String> {
    let encoding = evident_encoding(file).filter(|encoding| *encoding != UTF_8)?;
    Some(encoding.decode(file).0.into_owned())
}
