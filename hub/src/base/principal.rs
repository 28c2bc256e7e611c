//! Who is asking: an account, its session, the browser, or the operator.

use std::net::IpAddr;

use jiff::Timestamp;
use locales::Language;
use serde::{Deserialize, Serialize};

use super::{site::Site, token::Token};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct AccountId(pub(crate) String);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Account {
    pub id: AccountId,
    pub name: String,
    pub admin: bool,
    /// The language that the member chose, if they did not leave it to their browser.
    pub language: Option<Language>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Session {
    pub id: String,
    pub account: Account,
    pub method: Method,
    /// When the person last proved who they are; `None` if an upstream provider did not say.
    pub authenticated_at: Option<Timestamp>,
    /// The site whose request led to this login.
    pub(crate) made_for: Option<Site>,
}

/// How a person logged in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Method {
    pub first: Factor,
    /// Whether a code from an app, or a recovery code, followed.
    pub code: bool,
}

impl Method {
    /// Returns the strength of the login. A passkey is accepted only with its PIN or biometric, so it is two
    /// factors by itself.
    pub fn strength(self) -> Strength {
        let passkey = self.first == Factor::Passkey;
        Strength { phishing_resistant: passkey, multi_factor: passkey || self.code }
    }
}

impl From<Factor> for Method {
    fn from(first: Factor) -> Self {
        Self { first, code: false }
    }
}

/// The first factor of a login. `Outside` is an upstream provider.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Factor {
    Password,
    Passkey,
    Outside,
    RecoveryLink,
}

/// The kinds of attack that a login resists.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Strength {
    pub phishing_resistant: bool,
    pub multi_factor: bool,
}

impl Strength {
    pub fn meets(self, wanted: Self) -> bool {
        self.and(wanted) == wanted
    }

    pub(crate) fn and(self, other: Self) -> Self {
        Self {
            phishing_resistant: self.phishing_resistant && other.phishing_resistant,
            multi_factor: self.multi_factor && other.multi_factor,
        }
    }
}

/// Where a request comes from, and the tokens that it brings.
#[derive(Clone, Debug)]
pub struct Browser {
    pub address: IpAddr,
    /// The browser's name, such as "Firefox on Linux".
    pub name: String,
    pub session: Option<Token>,
    pub device: Option<Token>,
    /// The token that binds a request to an upstream provider to this browser.
    pub flow: Option<Token>,
    /// The token that stands for a first factor that awaits its code.
    pub pending_mfa: Option<Token>,
}

impl Browser {
    /// Returns the address, or for IPv6 the block that one subscriber holds.
    pub fn network(&self) -> IpAddr {
        network_of(self.address)
    }
}

/// Returns the key by which an address is rate limited: the address itself, or for IPv6 the block that one
/// subscriber holds.
pub fn network_of(address: IpAddr) -> IpAddr {
    network(address, 64)
}

pub(crate) fn network(address: IpAddr, v6_prefix: u32) -> IpAddr {
    match address.to_canonical() {
        IpAddr::V6(v6) => IpAddr::V6((v6.to_bits() & !(u128::MAX >> v6_prefix)).into()),
        v4 => v4,
    }
}

/// Who makes a change.
#[derive(Clone, Copy, Debug)]
pub enum Actor<'a> {
    /// Whoever can run commands.
    Operator,
    Admin(&'a Session),
}

impl Actor<'_> {
    pub(crate) fn account_id(self) -> Option<String> {
        match self {
            Self::Operator => None,
            Self::Admin(session) => Some(session.account.id.0.clone()),
        }
    }
}
