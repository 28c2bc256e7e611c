//! Why a URI cannot be one of an app's.

/// What is wrong with a URI. It reads as the end of a sentence about it. The `text` module has its wording.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum UriError {
    NotAUrl,
    BrowserScheme,
    BadCharacters,
    FragmentOrUser,
    Wildcard,
    NoSlashes,
    PublicAppNeedsHttps,
    NeedsHttps,
    MistypedHttps,
    NoScheme,
    NotOnTheWeb,
    User,
    AddressTooLong,
    ShellCharacters,
    NotAnAddress,
}
