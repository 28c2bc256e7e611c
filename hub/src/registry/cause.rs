//! The causes for which an app is refused, each with its remedy.

use locales::t;
use sea_orm::{EnumIter, Iterable};

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter)]
pub enum Cause {
    ClientId,
    RedirectUri,
    Scope,
    Request,
    Secret,
    Code,
    Unredeemed,
    Refresh,
    Group,
    SecondFactor,
    Persona,
    Address,
    Need,
    Blocked,
    LogoutUri,
    LogoutToken,
    Device,
    GateOrigin,
    GateHeaders,
}

impl Cause {
    /// Returns the name in the database, the log and JSON output.
    pub fn name(self) -> &'static str {
        match self {
            Self::ClientId => "client_id",
            Self::RedirectUri => "redirect_uri",
            Self::Scope => "scope",
            Self::Request => "request",
            Self::Secret => "secret",
            Self::Code => "code",
            Self::Unredeemed => "unredeemed_code",
            Self::Refresh => "refresh_token",
            Self::Group => "group",
            Self::SecondFactor => "second_factor",
            Self::Persona => "persona",
            Self::Address => "address",
            Self::Need => "need",
            Self::Blocked => "blocked",
            Self::LogoutUri => "logout_uri",
            Self::LogoutToken => "backchannel_logout",
            Self::Device => "device",
            Self::GateOrigin => "gate_origin",
            Self::GateHeaders => "gate_headers",
        }
    }

    pub(super) fn from_name(name: &str) -> Option<Self> {
        Self::iter().find(|cause| cause.name() == name)
    }

    /// Returns a sentence that says what happened.
    pub fn describe(self) -> String {
        match self {
            Self::ClientId => t!("cause-client-id"),
            Self::RedirectUri => t!("cause-redirect-uri"),
            Self::Scope => t!("cause-scope"),
            Self::Request => t!("cause-request"),
            Self::Secret => t!("cause-secret"),
            Self::Code => t!("cause-code"),
            Self::Unredeemed => t!("cause-unredeemed"),
            Self::Refresh => t!("cause-refresh"),
            Self::Group => t!("cause-group"),
            Self::SecondFactor => t!("cause-second-factor"),
            Self::Persona => t!("cause-persona"),
            Self::Address => t!("cause-address"),
            Self::Need => t!("cause-need"),
            Self::Blocked => t!("cause-blocked"),
            Self::LogoutUri => t!("cause-logout-uri"),
            Self::LogoutToken => t!("cause-logout-token"),
            Self::Device => t!("cause-device"),
            Self::GateOrigin => t!("cause-gate-origin"),
            Self::GateHeaders => t!("cause-gate-headers"),
        }
    }

    /// Returns the label of a refusal's detail. It is empty for a cause that has no detail.
    pub fn detail_label(self) -> String {
        match self {
            Self::ClientId | Self::RedirectUri | Self::LogoutUri | Self::GateOrigin => {
                t!("cause-label-sent")
            }
            Self::Scope
            | Self::Request
            | Self::Secret
            | Self::Code
            | Self::Refresh
            | Self::LogoutToken => t!("cause-label-fault"),
            Self::Group => t!("cause-label-groups"),
            Self::Need => t!("cause-label-needed"),
            Self::Unredeemed
            | Self::SecondFactor
            | Self::Persona
            | Self::Address
            | Self::Device
            | Self::GateHeaders
            | Self::Blocked => String::new(),
        }
    }

    /// Returns what the admin can do about it.
    pub fn mend(self) -> String {
        match self {
            Self::ClientId => t!("cause-client-id-mend"),
            Self::RedirectUri => t!("cause-redirect-uri-mend"),
            Self::Scope => t!("cause-scope-mend"),
            Self::Request => t!("cause-request-mend"),
            Self::Secret => t!("cause-secret-mend"),
            Self::Code => t!("cause-code-mend"),
            Self::Unredeemed => t!("cause-unredeemed-mend"),
            Self::Refresh => t!("cause-refresh-mend"),
            Self::Group => t!("cause-group-mend"),
            Self::SecondFactor => t!("cause-second-factor-mend"),
            Self::Persona => t!("cause-persona-mend"),
            Self::Address => t!("cause-address-mend"),
            Self::Need => t!("cause-need-mend"),
            Self::Blocked => t!("cause-blocked-mend"),
            Self::LogoutUri => t!("cause-logout-uri-mend"),
            Self::LogoutToken => t!("cause-logout-token-mend"),
            Self::Device => t!("cause-device-mend"),
            Self::GateOrigin => t!("cause-gate-origin-mend"),
            Self::GateHeaders => t!("cause-gate-headers-mend"),
        }
    }
}
