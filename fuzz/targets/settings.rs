//! The settings file. A value that is read, written again in single quotes, must read as itself.

#![no_main]

// The two files are compiled here, so that fuzzing need not build the whole server.
#[path = "../../server/src/config/file.rs"]
mod file;
#[allow(dead_code, reason = "the server uses the rest")]
#[path = "../../server/src/config/table.rs"]
mod table;

use libfuzzer_sys::fuzz_target;

fuzz_target!(|input: &[u8]| {
    let Some(decoded) = hub::base::decode(input) else { return };
    for (name, value) in file::parse(&decoded.text).unwrap_or_default() {
        if !value.contains('\'') {
            let again = file::parse(&format!("{name}='{value}' # the same"));
            assert_eq!(again.map(|values| values[name].clone()), Ok(value));
        }
    }
});
