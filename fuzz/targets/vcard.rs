//! A vCard. What is read from it, written as a card, must read as the same persona.

#![no_main]

use fuzz::{now, scale::check_at_limit};
use hub::persona::vcard::{Import, card};
use libfuzzer_sys::fuzz_target;

fuzz_target!(|input: &[u8]| {
    if let Ok((first, _)) = Import::read(input, now()) {
        let written = card(&"ada".parse().unwrap(), &first.attributes, None);
        assert!(written.split("\r\n").all(|line| line.len() <= 75 && !line.contains(['\r', '\n'])));
        let (second, _) = Import::read(written.as_bytes(), now()).unwrap();
        assert_eq!(values(&first), values(&second), "{written}");
    }
    check_at_limit(input, 1024 * 1024, |input| drop(Import::read(input, now())));
});

/// A second address line with no first comes back as the first.
fn values(import: &Import) -> Vec<(&str, &[String])> {
    let attributes = import.attributes.iter();
    attributes
        .map(|(key, attribute)| (key.as_str().trim_end_matches('2'), &attribute.values[..]))
        .collect()
}
