//! A list of addresses. The preview posts each one back, and it must then read as itself.

#![no_main]

use fuzz::{now, scale::check_at_limit};
use hub::{
    account::{AddressList, MAX_ADDRESSES},
    attribute::{Draft, DraftField, Key},
};
use libfuzzer_sys::fuzz_target;

fuzz_target!(|input: &[u8]| {
    if let Ok(AddressList { addresses, .. }) = AddressList::read(input) {
        assert!((1..=MAX_ADDRESSES).contains(&addresses.len()));
        assert!(
            addresses.iter().all(|address| !address.contains(char::is_control)),
            "{addresses:?}"
        );
        for address in addresses {
            let field =
                DraftField { key: "email".to_owned(), values: vec![address], public: false };
            let again = Draft { fields: vec![field.clone()] }.read(now()).unwrap();
            assert_eq!(again.values(&Key::EMAIL), field.values);
        }
    }
    check_at_limit(input, 1024 * 1024, |input| drop(AddressList::read(input)));
});
