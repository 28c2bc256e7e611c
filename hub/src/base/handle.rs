//! The short names of personas. Login names have the same form, but are a set apart.

use std::{fmt, str::FromStr};

use super::text::trim;

/// A name of 2 to 32 characters from `a-z0-9-`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Handle(pub(crate) String);

#[derive(Debug)]
pub struct BadHandle;

impl Handle {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl FromStr for Handle {
    type Err = BadHandle;

    fn from_str(typed: &str) -> Result<Self, BadHandle> {
        let handle = trim(typed).to_ascii_lowercase();
        let sound = (2..=32).contains(&handle.len())
            && handle.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'-');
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
