//! The words for events, errors and warnings.
//!
//! The other modules make typed values. Each is matched to its message in `locales` here. `localize` gives
//! the reader's language, and `Display` gives English, for commands, logs and protocol errors.

mod admin_event;
mod error;
mod event;
mod file_error;
mod reason;
mod uri_error;
mod value_error;
mod warning;

use std::fmt;

use locales::Localize;

use crate::{
    attribute::Key,
    audit::{AdminEvent, Event},
    base::{BadHandle, Error, FileError, FormError, Reason, UriError, ValueError, Warning},
    consent::Denial,
    registry::Need,
    sign_in::SiteRejection,
};

macro_rules! display_in_english {
    ($($value:ty),*) => {$(
        impl fmt::Display for $value {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(&self.in_english())
            }
        }
    )*};
}

display_in_english! {
    AdminEvent, BadHandle, Denial, Error, Event, FileError, FormError, Reason, SiteRejection, UriError,
    ValueError, Warning
}

/// Returns typed text with its quotes and invisible characters escaped, for a message to put in quotes.
fn escaped(typed: &str) -> String {
    let mut quoted = format!("{typed:?}");
    quoted.pop();
    quoted.chars().skip(1).collect()
}

/// Returns the name for people of the attribute, or the other need of an app, that has this key.
fn label(key: &str) -> String {
    let need = key.parse().or_else(|_| key.parse::<Key>().map(Need::Attribute));
    need.map_or_else(|_| key.to_owned(), |need| need.label())
}
