//! Key-value form (§4.1.1).

/// Writes pairs that hold no line feed, and no colon in a key; `Message` admits no others.
pub(crate) fn encode<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    pairs.into_iter().flat_map(|(key, value)| [key, ":", value, "\n"]).collect()
}

/// Splits a body into pairs; a line with no colon is the error.
///
/// Deployed providers send byte order marks and blank lines, so those are passed over.
pub(crate) fn decode(text: &str) -> impl Iterator<Item = Result<(&str, &str), &str>> {
    text.trim_start_matches('\u{feff}')
        .split('\n')
        .filter(|line| !line.trim().is_empty())
        .map(|line| line.split_once(':').ok_or(line))
}
