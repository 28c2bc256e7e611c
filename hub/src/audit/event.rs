//! The things that can happen to an account. Each is stored as JSON, so its names must not change.

use serde::{Deserialize, Serialize};

use super::ActivityKind;
use crate::{
    attribute::Key,
    base::{Choice, Method, Site},
};

/// One thing that happened to an account. The `text` module has its wording.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Event {
    RecoveryAddressSet {
        address: String,
    },
    AddressConfirmed {
        address: String,
    },
    RecoveryAddressRemoved,
    AddressWithdrawn {
        address: String,
    },
    AddressTakenOver {
        address: String,
    },
    AddressVouched {
        address: String,
    },
    AddressWithdrawnByAdmin {
        address: String,
    },
    PasswordSet,
    PasswordRemoved,
    PasskeyAdded {
        name: String,
    },
    PasskeyRenamed {
        old_name: String,
        name: String,
    },
    PasskeyRemoved {
        name: String,
    },
    TotpEnabled,
    TotpDisabled,
    RecoveryCodesRenewed,
    RecoveryCodeUsed,
    LoggedIn {
        method: Method,
        browser: String,
        address: String,
    },
    SessionEnded,
    OtherSessionsEnded,
    IdentityLinked {
        identity: String,
    },
    IdentityUnlinked {
        identity: String,
    },
    GroupLeftWithIdentity {
        group: String,
        identity: String,
    },
    GroupsChanged {
        groups: Vec<String>,
    },
    PersonaCreated {
        handle: String,
    },
    PersonaDeleted {
        handle: String,
    },
    AddressPatternChanged {
        handle: String,
    },
    Readmitted {
        app: String,
    },
    Suspended,
    Restored,
    Promoted,
    Demoted,
    RecoveryLinkIssued,
    RecoveryLinkUsed,
    SecondFactorReset,
    SignedIn {
        site: Site,
        decision: DecisionSummary,
    },
    SignedInSilently {
        site: Site,
        handle: String,
    },
    DetailsRead {
        site: Site,
        handle: String,
    },
    UpdateSent {
        site: Site,
        handle: String,
    },
    SiteRefused {
        site: Site,
        decision: DecisionSummary,
    },
    SiteRefusedSilently {
        site: Site,
    },
    SignInCancelled {
        site: Site,
    },
    WrongPassword,
    WrongCode,
    TrustChanged {
        site: Site,
        decision: DecisionSummary,
    },
    SiteForgotten {
        site: Site,
    },
    /// This stands for the events of one kind that are past the day's limit.
    TooMany {
        kind: ActivityKind,
    },
}

/// A member's decision about a site, as the activity records it.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct DecisionSummary {
    pub choice: Choice,
    /// What the site was allowed, or `None` for "never".
    pub allowed: Option<AllowedPersona>,
}

/// The persona that a site was allowed, and which of its attributes.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct AllowedPersona {
    pub handle: String,
    pub private: bool,
    pub attributes: Vec<Key>,
}

impl Event {
    /// Whether somebody other than the logged-in member causes this change to the ways in. The
    /// member must not be able to prevent it by filling their own activity.
    pub(super) fn is_by_another(&self) -> bool {
        self.kind() == ActivityKind::Recovery
            || matches!(self, Self::AddressTakenOver { .. } | Self::AddressWithdrawnByAdmin { .. })
    }

    /// Returns the site that the event is about, if there is one.
    pub fn site(&self) -> Option<&Site> {
        match self {
            Self::SignedIn { site, .. }
            | Self::SignedInSilently { site, .. }
            | Self::DetailsRead { site, .. }
            | Self::UpdateSent { site, .. }
            | Self::SiteRefused { site, .. }
            | Self::SiteRefusedSilently { site }
            | Self::SignInCancelled { site }
            | Self::TrustChanged { site, .. }
            | Self::SiteForgotten { site } => Some(site),
            _ => None,
        }
    }

    /// Returns the kind that the Activity page filters by.
    pub fn kind(&self) -> ActivityKind {
        match self {
            Self::RecoveryAddressSet { .. }
            | Self::AddressConfirmed { .. }
            | Self::RecoveryAddressRemoved
            | Self::AddressWithdrawn { .. }
            | Self::AddressTakenOver { .. }
            | Self::AddressVouched { .. }
            | Self::AddressWithdrawnByAdmin { .. }
            | Self::PasswordSet
            | Self::PasswordRemoved
            | Self::PasskeyAdded { .. }
            | Self::PasskeyRenamed { .. }
            | Self::PasskeyRemoved { .. }
            | Self::TotpEnabled
            | Self::TotpDisabled
            | Self::RecoveryCodesRenewed
            | Self::RecoveryCodeUsed
            | Self::LoggedIn { .. }
            | Self::SessionEnded
            | Self::OtherSessionsEnded
            | Self::IdentityLinked { .. }
            | Self::IdentityUnlinked { .. }
            | Self::GroupLeftWithIdentity { .. }
            | Self::GroupsChanged { .. }
            | Self::PersonaCreated { .. }
            | Self::PersonaDeleted { .. }
            | Self::AddressPatternChanged { .. }
            | Self::Readmitted { .. }
            | Self::Suspended
            | Self::Restored
            | Self::Promoted
            | Self::Demoted => ActivityKind::Account,
            Self::RecoveryLinkIssued | Self::RecoveryLinkUsed | Self::SecondFactorReset => {
                ActivityKind::Recovery
            }
            Self::SignedIn { .. }
            | Self::SignedInSilently { .. }
            | Self::DetailsRead { .. }
            | Self::UpdateSent { .. } => ActivityKind::SignIn,
            Self::SiteRefused { .. }
            | Self::SiteRefusedSilently { .. }
            | Self::SignInCancelled { .. }
            | Self::WrongPassword
            | Self::WrongCode => ActivityKind::Refusal,
            Self::TrustChanged { .. } | Self::SiteForgotten { .. } => ActivityKind::Trust,
            Self::TooMany { kind } => *kind,
        }
    }
}
