//! What a person types: after a byte that picks the field, an attribute's value, a handle or a setting.

#![no_main]

use fuzz::now;
use hub::{
    attribute::{CATALOGUE, Draft, DraftField, Key},
    base::{Handle, Identifier, PublicUrl},
};
use libfuzzer_sys::fuzz_target;
use openid2::fetch::AddressRanges;

fuzz_target!(|input: &[u8]| {
    let Some((&pick, rest)) = input.split_first() else { return };
    let Ok(text) = str::from_utf8(rest) else { return };
    match CATALOGUE.get(usize::from(pick % 32)) {
        Some(entry) => check_value(entry.name, text),
        None => {
            check_value("urn:example:custom", text);
            check_value(text, "a");
            check_names(text);
        }
    }
});

/// The editor shows each value in words, so saving it untouched must change nothing.
fn check_value(key: &str, typed: &str) {
    let field = DraftField { key: key.to_owned(), values: vec![typed.to_owned()], public: false };
    let Ok(read) = (Draft { fields: vec![field] }).read(now()) else { return };
    for value in read.iter().flat_map(|(_, attribute)| &attribute.values) {
        assert!(
            !value.is_empty() && !value.contains(|c: char| c.is_control() && c != '\t'),
            "{value:?}"
        );
    }
    assert_eq!(Draft::from(&read).read(now()), Ok(read));
}

fn check_names(text: &str) {
    let hub: PublicUrl = "https://hub.example".parse().unwrap();
    if let Ok(handle) = text.parse::<Handle>() {
        let identifier = Identifier::Public(handle);
        assert_eq!(Identifier::from_url(identifier.url(&hub).as_str(), &hub), Some(identifier));
    }
    if let Some(identifier) = Identifier::from_url(text, &hub) {
        // Capitals and trailing slashes are the only other spellings of an identifier.
        let folded = openid2::normalize_url(text).unwrap().as_str().to_ascii_lowercase();
        assert_eq!(folded.trim_end_matches('/'), identifier.url(&hub).as_str());
    }
    if let Ok(url) = text.parse::<PublicUrl>() {
        assert_eq!(url.to_string().parse::<PublicUrl>().unwrap().join("/"), url.join("/"));
    }
    if let Ok(key) = text.parse::<Key>() {
        assert_eq!(key.as_str().parse(), Ok(key));
    }
    let _ = text.parse::<AddressRanges>();
}
