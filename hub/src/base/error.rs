//! The error of every function in this crate.

use std::time::Duration;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why the hub did not do something. All but the last two are sentences for the person who asked.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// What was entered in a form field will not do.
    #[error("{message}")]
    Invalid { field: &'static str, message: String },
    #[error("{0}")]
    NotFound(String),
    #[error("{0}")]
    Forbidden(String),
    #[error("That name and password do not match.")]
    WrongLogin,
    #[error("There have been too many attempts. Try again in {}.", in_words(*.0))]
    Throttled(Duration),
    #[error("This needs a login of the last ten minutes. Log in again.")]
    NotRecent,
    #[error("The hub is busy. Try again in a moment.")]
    Busy,
    #[error("the database failed: {0}")]
    Database(#[from] sea_orm::DbErr),
    #[error("{0}")]
    Internal(String),
}

impl Error {
    pub fn invalid(field: &'static str, message: impl Into<String>) -> Self {
        Self::Invalid { field, message: message.into() }
    }

    /// Whether the database refused a write for lack of space, in SQLite's words or PostgreSQL's.
    pub fn is_disk_full(&self) -> bool {
        let Self::Database(error) = self else { return false };
        let text = error.to_string();
        text.contains("disk is full") || text.contains("No space left on device")
    }

    pub fn internal(cause: impl ToString) -> Self {
        Self::Internal(cause.to_string())
    }
}

impl From<serde_json::Error> for Error {
    fn from(error: serde_json::Error) -> Self {
        Self::Internal(format!("the database holds a value that cannot be read: {error}"))
    }
}

fn in_words(wait: Duration) -> String {
    match wait.as_secs().div_ceil(60) {
        0 | 1 => "a minute".to_owned(),
        minutes => format!("{minutes} minutes"),
    }
}
