use crate::{
    IdentifierError, MessageError, StoreError, discovery::DiscoveryError, fetch::FetchError,
};

/// Why a login could not be begun.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says it")]
pub enum BeginError {
    #[error("the return URL lies outside the realm")]
    ReturnUrlOutsideRealm,
    #[error(transparent)]
    Identifier(#[from] IdentifierError),
    #[error(transparent)]
    Discovery(#[from] DiscoveryError),
    #[error("no service is left to choose from")]
    NoService,
    #[error(transparent)]
    Provider(#[from] ProviderTrouble),
    #[error("the request cannot be made: {0}")]
    Request(#[from] MessageError),
    #[error(transparent)]
    Store(#[from] StoreError),
}

/// A provider is down, slow or blocking. That says nothing of the person or the assertion.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says it")]
pub enum ProviderTrouble {
    #[error("the provider {endpoint} could not be reached: {cause}")]
    #[non_exhaustive]
    Unreachable { endpoint: String, cause: FetchError },
    #[error(
        "the provider {endpoint} answered with HTTP status {status}; it may be down, or blocking this site"
    )]
    #[non_exhaustive]
    Status { endpoint: String, status: u16 },
    #[error("the provider {endpoint} gave an answer that is not OpenID's")]
    #[non_exhaustive]
    Garbled { endpoint: String },
}

/// One of the four checks of §11.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Check {
    /// The assertion was made for this site and this login (§11.1).
    ReturnUrl,
    /// The provider may speak for the identifier (§11.2).
    Discovery,
    /// The provider made the assertion, as it stands (§11.4).
    Signature,
    /// The assertion is recent, and was not used before (§11.3).
    Nonce,
}

/// Why an answer logs nobody in.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says it")]
pub enum Rejection {
    #[error("the sign-in was cancelled at the provider")]
    Cancelled,
    #[error("the provider cannot answer without showing a page; ask again, not in immediate mode")]
    SetupNeeded,
    #[error("the provider reported an error: {0}")]
    ErrorReply(String),
    #[error("the answer cannot be read: {0}")]
    Malformed(#[from] MessageError),

    #[error("the assertion was made for another return URL")]
    WrongReturnUrl,
    #[error("the parameter {0:?} of the return URL did not come back as it was")]
    ReturnParameterChanged(String),
    #[error("the answer belongs to another login than the one that this browser began")]
    OtherLogin,
    #[error("the login was begun too long ago")]
    LoginExpired,

    #[error("the assertion is in OpenID 1.1, where 2.0 is due")]
    WrongVersion,
    #[error("the assertion names no identifier")]
    NoIdentifier,
    #[error("the asserted identifier cannot be checked: {0}")]
    Undiscoverable(DiscoveryError),
    #[error("the asserted identifier names a provider, not a person")]
    ProviderIdentifier,
    #[error("{claimed_id} does not let the provider {endpoint} speak for it as {identity}")]
    #[non_exhaustive]
    NotAuthoritative { claimed_id: String, identity: String, endpoint: String },
    #[error("the identifier is not one of the provider that this site requires")]
    WrongProvider,

    #[error("the field openid.{0} is not signed")]
    Unsigned(&'static str),
    #[error("the signature is wrong")]
    BadSignature,
    #[error(
        "the provider does not confirm the assertion: it was changed, has expired, or was confirmed before"
    )]
    NotConfirmed,
    #[error(transparent)]
    Provider(#[from] ProviderTrouble),

    #[error("the nonce does not begin with a time")]
    BadNonce,
    #[error(
        "the assertion's time is {seconds} seconds off: it is stale, or there is clock skew between this site and the provider"
    )]
    #[non_exhaustive]
    StaleNonce { seconds: u64 },
    #[error("the assertion has been used before")]
    Replayed,
    #[error("this login has been completed before")]
    LoginSpent,

    #[error(transparent)]
    Store(#[from] StoreError),
}

impl Rejection {
    /// The check that failed; `None` if there was no assertion to check, or no way to check it.
    pub fn check(&self) -> Option<Check> {
        use Rejection::*;

        match self {
            Cancelled | SetupNeeded | ErrorReply(_) | Malformed(_) | Provider(_) | Store(_) => None,
            WrongReturnUrl | ReturnParameterChanged(_) | OtherLogin | LoginExpired => {
                Some(Check::ReturnUrl)
            }
            WrongVersion
            | NoIdentifier
            | Undiscoverable(_)
            | ProviderIdentifier
            | NotAuthoritative { .. }
            | WrongProvider => Some(Check::Discovery),
            Unsigned(_) | BadSignature | NotConfirmed => Some(Check::Signature),
            BadNonce | StaleNonce { .. } | Replayed | LoginSpent => Some(Check::Nonce),
        }
    }
}
