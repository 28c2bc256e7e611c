//! Reading URL-encoded forms and queries.

use openid2::Message;
use url::form_urlencoded;

/// Why a form or a query cannot be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FormError {
    NotUtf8,
    /// It holds a NUL character, which PostgreSQL cannot store or compare.
    Nul,
    TooManyFields {
        max: usize,
    },
}

/// Returns the names and values in order, leaving out those whose value `keep` refuses.
pub fn read_form(
    encoded: &[u8],
    keep: fn(&str) -> bool,
) -> Result<Vec<(String, String)>, FormError> {
    // The parser would put a replacement character in place of what is not UTF-8.
    let decoded = percent_encoding::percent_decode(encoded).decode_utf8();
    if decoded.map_err(|_| FormError::NotUtf8)?.contains('\0') {
        return Err(FormError::Nul);
    }
    let max = Message::MAX_FIELDS;
    let pairs = form_urlencoded::parse(encoded).into_owned().filter(|(_, value)| keep(value));
    let pairs: Vec<(String, String)> = pairs.take(max + 1).collect();
    if pairs.len() > max { Err(FormError::TooManyFields { max }) } else { Ok(pairs) }
}
