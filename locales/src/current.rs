//! The language of the request that is being answered.

use std::cell::Cell;

use crate::Language;

/// Who chose a language. A later one here overrules an earlier one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum ChosenBy {
    Browser,
    Site,
    Member,
}

tokio::task_local! {
    static CURRENT: Cell<(ChosenBy, Language)>;
    static OF_BROWSER: Language;
}

/// Returns the language of the current request, or English outside one.
pub fn current() -> Language {
    CURRENT.try_with(|current| current.get().1).unwrap_or(Language::ENGLISH)
}

/// Returns the language that the browser asks for, whatever the page is in. No site can change it.
pub fn of_browser() -> Language {
    OF_BROWSER.try_with(|language| *language).unwrap_or(Language::ENGLISH)
}

/// Answers a request in the language that its `Accept-Language` header asks for, until a site or
/// the member asks for another.
pub fn for_request<F: Future>(
    accept_language: Option<&str>,
    answer: F,
) -> impl Future<Output = F::Output> + use<F> {
    let language = accept_language.and_then(Language::from_header).unwrap_or(Language::ENGLISH);
    OF_BROWSER.scope(language, CURRENT.scope(Cell::new((ChosenBy::Browser, language)), answer))
}

/// Answers the rest of this request in the language that a site asked for with `ui_locales`, unless
/// the member has chosen one.
pub fn prefer_site_wish(language: Option<Language>) {
    prefer(ChosenBy::Site, language.filter(|language| *language != Language::PSEUDO));
}

/// Answers the rest of this request in the language that the member has chosen.
pub fn prefer_member_setting(language: Option<Language>) {
    prefer(ChosenBy::Member, language);
}

fn prefer(by: ChosenBy, language: Option<Language>) {
    // Outside a request there is nothing to change.
    let _ = CURRENT.try_with(|current| {
        if let Some(language) = language.filter(|_| by >= current.get().0) {
            current.set((by, language));
        }
    });
}

impl Language {
    /// Runs `write` with this as the current language, as for a mail to somebody else.
    pub fn with<T>(self, write: impl FnOnce() -> T) -> T {
        CURRENT.sync_scope(Cell::new((ChosenBy::Member, self)), write)
    }
}
