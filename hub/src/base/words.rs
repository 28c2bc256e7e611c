//! Putting messages together, and the names that are stored in English and shown in any language.

use locales::{Language, Localize, t};

/// Words that were written at once in English, for the log, and in the language of the request.
///
/// It is for a failure that is explained where it is found, and is neither stored nor matched on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Worded {
    english: String,
    local: String,
}

impl Worded {
    pub(crate) fn new(write: impl Fn() -> String) -> Self {
        Self { english: Language::ENGLISH.with(&write), local: write() }
    }
}

impl Localize for Worded {
    fn localize(&self) -> String {
        if locales::current() == Language::ENGLISH { &self.english } else { &self.local }.clone()
    }
}

/// One finding about a personal site: whether it is right, and a sentence that says what is right or what to
/// fix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub right: bool,
    pub text: String,
}

/// Puts whole sentences one after another, as the current language spaces them.
pub(crate) fn sentences(all: impl IntoIterator<Item = String>) -> String {
    all.into_iter().reduce(|first, second| t!("two-sentences", first, second)).unwrap_or_default()
}

/// Translates a [`Browser::name`](super::Browser::name), such as "Firefox on Linux".
pub(crate) fn browser_name(stored: &str) -> String {
    let browser = |name: &str| match name {
        "A browser" => t!("browser-unknown"),
        known => known.to_owned(),
    };
    match stored.split_once(" on ") {
        Some((name, system)) => t!("browser-on-system", browser = browser(name), system),
        None => browser(stored),
    }
}

/// Translates a session's place, such as "Firefox on Linux at 192.0.2.1".
pub(crate) fn place_name(stored: &str) -> String {
    match stored.rsplit_once(" at ") {
        Some((browser, address)) => {
            t!("browser-at-address", browser = browser_name(browser), address)
        }
        None => stored.to_owned(),
    }
}

/// Translates the name of a linked account, which is an OpenID, or reads "1234 at https://issuer.example".
pub(crate) fn linked_account_name(stored: &str) -> String {
    match stored.rsplit_once(" at ") {
        Some((subject, issuer)) => t!("linked-account-at-issuer", subject, issuer),
        None => stored.to_owned(),
    }
}
