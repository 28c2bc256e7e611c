//! Reading a small text file that the operator wrote.

use std::{fs::File, io::Read, path::Path};

/// The size limit of a file of settings, a key or a certificate.
pub const SMALL_KIB: u64 = 64;

/// Returns a file's text, with `\n` at the end of each line, or says what is wrong with the file.
pub fn read(path: impl AsRef<Path>, max_kib: u64) -> Result<String, String> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(max_kib * 1024 + 1).read_to_end(&mut bytes))
        .map_err(|error| error.to_string())?;
    if bytes.len() as u64 > max_kib * 1024 {
        return Err(format!("the file is larger than {max_kib} KiB"));
    }
    let decoded = hub::base::decode(&bytes).ok_or("the file must be text in UTF-8")?;
    // A guessed letter would make another folder or another password.
    if decoded.is_guessed {
        let line = 1 + decoded.text.lines().take_while(|line| line.is_ascii()).count();
        return Err(format!("the file must be text in UTF-8, and line {line} is not"));
    }
    Ok(decoded.text)
}
