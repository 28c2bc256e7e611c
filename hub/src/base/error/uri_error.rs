//! Why a URI cannot be one of an app's.

/// What an app uses a URI for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UriKind {
    Redirect,
    Logout,
    Backchannel,
}

/// What is wrong with a URI. The `text` module has its wording.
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
    NotAnOrigin,
    HubsOwnHost,
}
