//! Turns a fetched document into text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Decodes by the first of: a byte order mark, the zero bytes of UTF-16, the `Content-Type`,
/// what `declared` finds in the document, UTF-8 if the bytes are that, and Windows-1252.
pub(super) fn decode(
    body: &[u8],
    content_type: &str,
    declared: impl Fn(&str) -> Option<String>,
) -> String {
    // Whatever could be read as ASCII is not UTF-16, even if it says so.
    let by_label = |label: String| {
        Encoding::for_label_no_replacement(label.as_bytes()).map(Encoding::output_encoding)
    };
    let encoding = match body {
        [1..=255, 0, _, 0, ..] => UTF_16LE,
        [0, 1..=255, 0, ..] => UTF_16BE,
        _ => (parameter(content_type).and_then(by_label))
            .or_else(|| declared(&String::from_utf8_lossy(body)).and_then(by_label))
            .unwrap_or(if str::from_utf8(body).is_ok() { UTF_8 } else { WINDOWS_1252 }),
    };
    // `decode` lets a byte order mark overrule the encoding. Joined files can have several.
    encoding.decode(body).0.trim_start_matches('\u{feff}').to_owned()
}

/// The `charset` parameter of a media type.
pub(super) fn parameter(content_type: &str) -> Option<String> {
    let (_, value) = (content_type.split(';').filter_map(|part| part.split_once('=')))
        .find(|(name, _)| name.trim().eq_ignore_ascii_case("charset"))?;
    Some(value.trim().trim_matches(['"', '\'']).to_owned())
}
