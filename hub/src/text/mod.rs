//! The English for events, errors and warnings.
//!
//! The other modules make only typed values. Each gets its words here, by `Display`, so a translation needs
//! no change to a rule.

mod admin_event;
mod error;
mod event;
mod file_error;
mod reason;
mod uri_error;
mod value_error;
mod warning;

fn only_if(condition: bool, words: &str) -> &str {
    if condition { words } else { "" }
}

fn list_or_none(names: &[String]) -> String {
    if names.is_empty() { "none".to_owned() } else { names.join(", ") }
}
