//! The languages, and their messages.

use std::{fmt, sync::OnceLock};

use fluent_bundle::{FluentArgs, FluentResource, concurrent::FluentBundle};

// Defines `FILES`: the tag and the text of each language, with English first.
include!(concat!(env!("OUT_DIR"), "/files.rs"));

/// Each language is parsed when it is first used.
static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; FILES.len()] =
    [const { OnceLock::new() }; FILES.len()];

/// One of the languages that the hub speaks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Language {
    index: usize,
    is_pseudo: bool,
}

impl Language {
    pub const ENGLISH: Self = Self { index: 0, is_pseudo: false };

    /// English with each message between `⟦` and `⟧`. Text outside the brackets is in no language's
    /// file. A browser gets it by asking for `en-XA`.
    pub const PSEUDO: Self = Self { index: 0, is_pseudo: true };

    /// Returns the languages that a member can choose.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..FILES.len()).map(|index| Self { index, is_pseudo: false })
    }

    /// Returns the language for a tag. `de-AT` gives `de`, unless it has a file of its own.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let exact = Self::all()
            .chain([Self::PSEUDO])
            .find(|language| language.tag().eq_ignore_ascii_case(tag));
        // No real tag is this long, and the bound keeps the recursion shallow.
        exact.or_else(|| Self::from_tag(tag.rsplit_once('-').filter(|_| tag.len() < 64)?.0))
    }

    /// Returns the first language of an `Accept-Language` header that the hub speaks.
    pub fn from_header(header: &str) -> Option<Self> {
        let wishes = accept_language::parse_with_quality(header);
        wishes.iter().filter(|(_, weight)| *weight > 0.0).find_map(|(tag, _)| Self::from_tag(tag))
    }

    pub fn tag(self) -> &'static str {
        if self.is_pseudo { "en-XA" } else { self.file().0 }
    }

    /// Returns the language's name in that language. It is read without parsing the file, so that a
    /// menu of languages does not load them all.
    pub fn own_name(self) -> &'static str {
        let (tag, text) = self.file();
        text.lines().find_map(|line| line.strip_prefix("-language-name = ")).unwrap_or(tag)
    }

    /// Returns a message, in English if this language lacks it. Most callers use [`t!`](crate::t).
    pub fn message(self, key: &str, arguments: &FluentArgs) -> String {
        self.find(key, arguments).unwrap_or_else(|| {
            tracing::error!(key, "there is no such message");
            key.to_owned()
        })
    }

    /// Returns a message whose key is made at run time, if there is one.
    pub fn find(self, key: &str, arguments: &FluentArgs) -> Option<String> {
        let text = [self, Self::ENGLISH].into_iter().find_map(|language| {
            let bundle = language.bundle();
            let pattern = bundle.get_message(key)?.value()?;
            let mut errors = Vec::new();
            let text = bundle.format_pattern(pattern, Some(arguments), &mut errors).into_owned();
            if !errors.is_empty() {
                tracing::error!(key, ?errors, "a message could not be filled in");
            }
            Some(text)
        })?;
        Some(if self.is_pseudo { format!("⟦{text}⟧") } else { text })
    }

    fn file(self) -> (&'static str, &'static str) {
        FILES.get(self.index).copied().unwrap_or_default()
    }

    #[allow(
        clippy::indexing_slicing,
        reason = "a language is only ever made with an index of FILES"
    )]
    fn bundle(self) -> &'static FluentBundle<FluentResource> {
        BUNDLES[self.index].get_or_init(|| {
            let (tag, text) = self.file();
            let mut bundle = FluentBundle::new_concurrent(vec![tag.parse().unwrap_or_default()]);
            // Isolation marks would reach mail, logs and copied text. Pages use `<bdi>` instead.
            bundle.set_use_isolating(false);
            // A test refuses a file with errors. Here its sound messages are still used.
            bundle.add_resource_overriding(
                FluentResource::try_new(text.to_owned()).unwrap_or_else(|(sound, _)| sound),
            );
            bundle
        })
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.tag())
    }
}
