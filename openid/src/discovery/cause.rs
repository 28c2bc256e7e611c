//! Why a page or a document that was meant to name a provider does not.

use super::{XRDS_MEDIA_TYPE, xrds::XRD_NS};
use crate::identifier::MAX_BYTES;

const MAX_QUOTED_CHARS: usize = 80;

/// What ended the head of a page. Quoted text has at most 80 characters and an ellipsis.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says it")]
pub enum HeadEnd {
    #[error("{} (U+{:04X})", character_name(*.character), u32::from(*.character))]
    #[non_exhaustive]
    Invisible { character: char },
    #[error("the text {text:?}")]
    #[non_exhaustive]
    Text { text: String },
    #[error("the <{}> tag", .name.escape_debug())]
    #[non_exhaustive]
    StartTag { name: String },
    #[error("the </{name}> tag")]
    #[non_exhaustive]
    EndTag { name: String },
}

/// Why discovery could not read what a page was meant to say.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says it")]
pub enum PageFault {
    #[error(
        "the page's <{name}{}> tag is not closed, and hides the tags after it; close it with </{name}>",
        if *.self_closed { "/" } else { "" }
    )]
    #[non_exhaustive]
    Unclosed { name: String, self_closed: bool },
    #[error("an OpenID tag has curly quotes; replace them with straight ones (\")")]
    CurlyQuotes,
    #[error("a quote in an OpenID tag is not closed")]
    UnclosedQuote,
    #[error("its address holds {0}; type the address again")]
    InvisibleInAddress(HeadEnd),
    #[error("its rel is spelt {written:?}")]
    #[non_exhaustive]
    MisspeltRel { written: String },
    #[error(
        "the answer is compressed with gzip, which was not asked for; have the server send it uncompressed"
    )]
    Gzip,
    /// The media type is empty if the server gave none.
    #[error(
        "the XRDS document is served with the Content-Type {media_type:?}; serve it as {XRDS_MEDIA_TYPE}"
    )]
    #[non_exhaustive]
    XrdsMediaType { media_type: String },
    /// The URL is that of the XRDS document, which a page may have named.
    #[error("in the XRDS document at {url}, {fault}")]
    #[non_exhaustive]
    XrdsService { url: String, fault: ServiceFault },
}

/// Why a service of an XRDS document is of no use. Quoted text is bounded as in [`HeadEnd`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says it")]
pub enum ServiceFault {
    #[error("the OpenID service has no URI; add one with the provider's endpoint")]
    NoUri,
    #[error("the service's URI {uri:?} is not an absolute http or https URL")]
    #[non_exhaustive]
    BadUri { uri: String },
    #[error("the service's {element} is longer than {MAX_BYTES} bytes")]
    #[non_exhaustive]
    TooLong { element: &'static str },
    #[error("the service has two different {element} elements; keep one")]
    #[non_exhaustive]
    TwoLocalIds { element: &'static str },
    #[error("the {element} element is in the wrong namespace; declare xmlns=\"{XRD_NS}\"")]
    #[non_exhaustive]
    Namespace { element: &'static str },
    #[error("the service's Type begins with https; write it as {expected}")]
    #[non_exhaustive]
    HttpsType { expected: &'static str },
}

impl HeadEnd {
    /// Describes text that stands between tags. Returns `None` for white space that HTML allows there.
    pub(super) fn of_text(text: &str) -> Option<Self> {
        let text = text.trim_ascii();
        Some(match text.chars().next()? {
            character if is_invisible(character) => Self::Invisible { character },
            _ => Self::Text { text: quote(text) },
        })
    }
}

/// Returns the beginning of a stranger's text, short enough for a message.
pub(super) fn quote(text: &str) -> String {
    let mut characters = text.chars();
    let mut quoted: String = characters.by_ref().take(MAX_QUOTED_CHARS).collect();
    quoted.extend(characters.next().map(|_| '…'));
    quoted
}

pub(super) fn is_curly_quote(character: char) -> bool {
    matches!(character, '\u{2018}'..='\u{201f}' | '«' | '»' | '″' | '＂')
}

pub(super) fn is_invisible(character: char) -> bool {
    character.is_whitespace()
        || character.is_control()
        || matches!(
            character,
            '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}'
        )
}

fn character_name(character: char) -> &'static str {
    match character {
        '\u{a0}' => "a no-break space",
        '\u{feff}' => "a byte order mark",
        _ => "an invisible character",
    }
}
