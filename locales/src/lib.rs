//! Internal to openid-hub: its words, in every language that it speaks.
//!
//! Each language is one [Fluent](https://projectfluent.org) file in this crate's folder. [`t!`]
//! returns a message in the language of the request that is being answered, and in English outside
//! a request.

mod current;
mod date;
mod language;

pub use current::{current, for_request, of_browser, prefer_member_setting, prefer_site_wish};
pub use date::{date, date_and_time};
pub use fluent_bundle::FluentArgs;
pub use language::Language;

/// Returns a message in the current language, as in `t!("sites-count", count = 3)`.
///
/// The key must be a literal, because a test looks for each key in each language. An argument is a
/// number, a `String` or a `&str`. A name alone stands for the variable of that name.
#[macro_export]
macro_rules! t {
    ($key:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::current().message($key, $crate::arguments!($($name $(= $value)?),*))
    };
}

/// Builds the arguments of a message, for [`t!`].
#[macro_export]
macro_rules! arguments {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($($name:ident $(= $value:expr)?),*) => {
        &$crate::FluentArgs::from_iter::<[(&str, $crate::Argument); _]>([
            $((stringify!($name), $crate::arguments!(@value $name $($value)?).into())),*
        ])
    };
}

/// The value of a message's variable.
pub type Argument<'a> = fluent_bundle::FluentValue<'a>;

/// A value that has words in every language.
pub trait Localize {
    /// Returns the words in the current language.
    fn localize(&self) -> String;

    /// Returns the words in English, for logs, commands and protocol messages.
    fn in_english(&self) -> String {
        Language::ENGLISH.with(|| self.localize())
    }
}

/// Joins the items as the current language writes a list: "a, b and c".
pub fn list<S: AsRef<str>>(items: impl IntoIterator<Item = S>) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.as_ref().to_owned()).collect();
    let last = items.pop().unwrap_or_default();
    match items.into_iter().reduce(|before, next| t!("list-next", before, next)) {
        Some(before) => t!("list-last", before, last),
        None => last,
    }
}
