//! The error of every function in this crate, and the typed values that explain one.

mod file_error;
mod reason;
mod uri_error;
mod value_error;
mod warning;

use std::time::Duration;

pub use self::{
    file_error::FileError,
    reason::{Reason, WithheldBecause},
    uri_error::{UriError, UriKind},
    value_error::ValueError,
    warning::Warning,
};

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why the hub did not do something. All but the last two are for the person who asked, and the `text` module
/// has their wording.
#[derive(Debug)]
pub enum Error {
    /// The value of a form field is invalid.
    Invalid {
        field: &'static str,
        reason: Reason,
    },
    NotFound(Reason),
    Forbidden(Reason),
    WrongLogin,
    /// A rate limit refuses the request for this long.
    Throttled(Duration),
    /// The session is too old for this change.
    NotRecent,
    Busy,
    Database(sea_orm::DbErr),
    /// An internal failure, described for the hub's log.
    Internal(String),
}

impl Error {
    pub fn invalid(field: &'static str, reason: impl Into<Reason>) -> Self {
        Self::Invalid { field, reason: reason.into() }
    }

    pub fn internal(cause: impl ToString) -> Self {
        Self::Internal(cause.to_string())
    }

    /// Returns whether the database refused a write for lack of space, in SQLite's words or PostgreSQL's.
    pub fn is_disk_full(&self) -> bool {
        let Self::Database(error) = self else { return false };
        let text = error.to_string();
        text.contains("disk is full") || text.contains("No space left on device")
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Database(error) => Some(error),
            _ => None,
        }
    }
}

impl From<sea_orm::DbErr> for Error {
    fn from(error: sea_orm::DbErr) -> Self {
        Self::Database(error)
    }
}

impl From<serde_json::Error> for Error {
    fn from(error: serde_json::Error) -> Self {
        Self::Internal(format!("the database holds a value that cannot be read: {error}"))
    }
}
