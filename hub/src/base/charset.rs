//! Telling the encoding of a file that a person saved.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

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
