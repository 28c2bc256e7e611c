//! The short names of personas. Login names have the same form, but are a set apart.

use std::{fmt, str::FromStr};

use super::text::{clean_code, hyphenated, trim};

const MAX_CHARS: usize = 32;

/// A name of 2 to 32 characters from `a-z0-9-`, which may have `.` and `_` inside it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Handle(pub(crate) String);

#[derive(Debug)]
pub struct BadHandle;

impl Handle {
    /// The rule for typed names, as the `pattern` of an HTML input.
    pub const PATTERN: &str = r"\s*[A-Za-z0-9\-][A-Za-z0-9._\-]{0,30}[A-Za-z0-9\-]\s*";

    /// Returns what was typed if it is a valid name, and otherwise the nearest one, if there is any. Of an
    /// email address it takes the part before the `@`.
    pub fn nearest(typed: &str) -> Option<Self> {
        let name = typed.split('@').next().unwrap_or_default();
        name.parse().ok().or_else(|| {
            let words = hyphenated(name);
            words.chars().take(MAX_CHARS).collect::<String>().trim_end_matches('-').parse().ok()
        })
    }

    /// Hashes the handle with FNV-1a, which unlike the standard library's hasher is the same in
    /// every build.
    pub fn stable_hash(&self) -> u32 {
        let step = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        self.0.bytes().fold(0x811c_9dc5, step)
    }

    /// Returns a handle without its hyphens, dots and underscores. Apps drop or exchange those, so two
    /// handles that are alike without them count as one.
    pub(crate) fn skeleton(handle: &str) -> String {
        handle.replace(['-', '.', '_'], "")
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl FromStr for Handle {
    type Err = BadHandle;

    fn from_str(typed: &str) -> Result<Self, BadHandle> {
        let handle = clean_code(trim(typed)).to_ascii_lowercase();
        let sound = (2..=MAX_CHARS).contains(&handle.len())
            && handle.bytes().all(|b| b.is_ascii_alphanumeric() || b"-._".contains(&b))
            && handle.trim_matches(['.', '_']) == handle;
        if sound { Ok(Self(handle)) } else { Err(BadHandle) }
    }
}

impl fmt::Display for Handle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Returns a login name as it is stored and counted, whether or not an account has it.
pub(crate) fn fold_name(typed: &str) -> String {
    typed.parse::<Handle>().map(|name| name.0).unwrap_or_default()
}
