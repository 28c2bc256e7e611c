//! The `next` parameter, checked so that it cannot be used as an open redirect.

use hub::base::Token;
use locales::Language;

const HOME: &str = "/";
const CONSENT: &str = "/consent/";

const UI_LOCALES: &str = "ui_locales";

/// The page to go to once a form is done. It is always a page of the hub.
#[derive(Clone, Debug, Default)]
pub struct Next(Option<String>);

impl Next {
    /// Accepts a plain path on the hub, and drops any other target.
    pub fn new(given: Option<&str>) -> Self {
        let is_safe = |target: &&str| {
            let path = target.split('?').next().unwrap_or_default();
            path.starts_with('/')
                && path.bytes().all(|b| b.is_ascii_alphanumeric() || b"/-_.".contains(&b))
                && !path.contains("/.")
                && !path.contains("//")
                // These endpoints pass the browser on to whatever site a request names.
                && !path.starts_with("/openid")
                && !path.starts_with("/indieauth")
                && target.len() <= 8000
                && target.bytes().all(|b| b.is_ascii_graphic())
        };
        Self(given.filter(is_safe).map(str::to_owned))
    }

    /// Returns the consent page on which a pending sign-in continues.
    pub fn consent(token: &Token) -> Self {
        Self(Some(format!("{CONSENT}{}", token.reveal())))
    }

    pub fn path(&self) -> &str {
        self.0.as_deref().unwrap_or(HOME)
    }

    /// Returns the URL of `page`, which will redirect to this target afterwards.
    pub fn after(&self, page: &str) -> String {
        match &self.0 {
            Some(next) => super::pairs::with_query(page, "next", next),
            None => page.to_owned(),
        }
    }

    /// Returns the URL of the login page. With `fresh`, the page asks for a login even if there is
    /// a session.
    pub fn login(&self, fresh: bool) -> String {
        self.after(if fresh { "/login?fresh" } else { "/login" })
    }

    /// Returns the same target with one more query parameter.
    pub fn with(&self, name: &str, value: &str) -> Self {
        Self::new(Some(&super::pairs::with_query(self.path(), name, value)))
    }

    /// Returns the same target, marked so that the pages on the way to it are in this language.
    pub fn in_language(self, language: Option<Language>) -> Self {
        language.map(|language| self.with(UI_LOCALES, language.tag())).unwrap_or(self)
    }

    /// Returns the language that the `next` parameter of a query is marked with.
    pub fn language_in(query: &str) -> Option<Language> {
        let value = |query: &str, wanted: &str| {
            let mut pairs = url::form_urlencoded::parse(query.as_bytes());
            pairs.find(|(name, _)| name == wanted).map(|(_, value)| value.into_owned())
        };
        let next = value(query.contains(UI_LOCALES).then_some(query)?, "next")?;
        Language::from_tag(&value(next.split_once('?')?.1, UI_LOCALES)?)
    }

    /// Returns whether a safe target was given.
    pub(crate) fn is_given(&self) -> bool {
        self.0.is_some()
    }

    pub(crate) fn pending(&self) -> Option<Token> {
        Token::parse(self.0.as_ref()?.strip_prefix(CONSENT)?.split('?').next()?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_target_leads_off_the_hub() {
        for target in [
            "https://a.example/",
            "//a.example",
            "/\\a.example",
            "/\t/a.example",
            "/./openid?a",
            "/%6fpenid",
            "/openid?a",
            "/indieauth/authorize?a",
            "a",
            "/a?\r\n",
        ] {
            assert_eq!(Next::new(Some(target)).path(), HOME, "{target}");
        }
        assert_eq!(
            Next::new(Some("/sites/edit?site=http%3A%2F%2Fa")).path(),
            "/sites/edit?site=http%3A%2F%2Fa"
        );
    }
}
