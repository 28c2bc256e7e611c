//! What a site's checks make of an answer.

use serde::{Deserialize, Serialize};

use super::{plan::Exchanged, recorder::Exchange};

/// A check that stands between an answer and a sign-in. Those of one protocol are in the order in which they
/// are made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Check {
    /// The answer can be read at all. It is listed only when it fails.
    Message,
    ReturnUrl,
    Discovery,
    Signature,
    Nonce,

    State,
    ResponseIssuer,
    Code,
    RedirectUri,
    Pkce,
    TokenSignature,
    TokenIssuer,
    Audience,
    Expiry,
    TokenNonce,
    AccessToken,
    Subject,
}

/// The result of verifying a run's answer.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Verdict {
    /// For each of its protocol's checks, whether it passed; `None` if it was not completed.
    pub(super) checks: Vec<Option<bool>>,
    /// The verified identifier, or the reason why there is none, in the protocol's English.
    pub outcome: Result<String, String>,
    pub exchanges: Vec<Exchange>,
    pub attributes: Vec<Exchanged>,
}

/// An attempt to cheat with an answer that was accepted.
#[derive(Clone, Debug)]
pub enum Experiment {
    Replay,
    Change { field: String, value: String },
}

impl Experiment {
    pub fn change(&self) -> Option<(&str, &str)> {
        match self {
            Self::Replay => None,
            Self::Change { field, value } => Some((field, value)),
        }
    }
}
