//! An export, whose verdict must not depend on how it travelled, and which no damage may get past.

#![no_main]

use fuzz::scale::check_at_limit;
use hub::ops::backup::{is_export, verify};
use libfuzzer_sys::fuzz_target;
use sha2::{Digest, Sha256};

fuzz_target!(|input: &[u8]| {
    is_export(input);
    let _ = verify(input);
    let lines: Vec<&[u8]> = input
        .split(|&byte| byte == b'\n')
        .map(<[u8]>::trim_ascii)
        .filter(|line| !line.is_empty())
        .collect();
    // No fuzzer guesses a checksum, so each input is given its own.
    let body = [lines.join(&b'\n'), b"\n".to_vec()].concat();
    let sum: String = Sha256::digest(&body).iter().map(|byte| format!("{byte:02x}")).collect();
    let trailer = format!(r#"{{"sha256":"{sum}"}}"#).into_bytes();
    if verify([&body[..], &trailer].concat().as_slice()).is_ok() {
        check_whole(&lines, &trailer);
    }
    check_at_limit(input, 1024 * 1024, |input| drop(verify(input)));
});

fn check_whole(lines: &[&[u8]], trailer: &[u8]) {
    let file = |lines: &[&[u8]]| [lines, &[trailer]].concat().join(&b"\r\n"[..]);
    let whole = file(lines);
    verify(["\u{feff}".as_bytes(), &whole, b"\r\n\r\n"].concat().as_slice()).unwrap();
    for cut in [whole.len() / 2, whole.len() - trailer.len(), whole.len() - 1] {
        assert!(verify(&whole[..cut]).is_err(), "cut at {cut}");
    }
    assert!(verify(file(&lines[..lines.len() - 1]).as_slice()).is_err());
    assert!(verify([&whole[..], b"\n", &whole].concat().as_slice()).is_err());
}
