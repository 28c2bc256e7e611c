//! The changes that admins and the operator make. Each is stored as JSON, so its names must not change.

use serde::{Deserialize, Serialize};

/// One change in the admin's log. The `text` module has its wording.
///
/// The log outlasts a member's account, so it holds only the domain of an address.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum AdminEvent {
    AccountCreated { member: String, admin: bool },
    MemberJoined { member: String, invited: bool },
    MemberLeft { member: String },
    MemberNoted { member: String },
    MemberSuspended { member: String },
    MemberRestored { member: String },
    MemberPromoted { member: String },
    MemberDemoted { member: String },
    MemberDeleted { member: String },
    RecoveryLinkIssued { member: String },
    SecondFactorReset { member: String },
    AddressVouched { member: String, domain: String },
    AddressWithdrawn { member: String, domain: String },
    HandleGiven { member: String, handle: String },
    MemberReadmitted { member: String, app: String },
    InviteCreated { uses: u32, groups: Vec<String>, vouched_domain: Option<String> },
    ListInvited { count: usize, groups: Vec<String>, vouched: bool },
    InviteRevoked,
    InviteRenewed,
    GroupRenamed { group: String, name: String },
    GroupCreated { group: String },
    GroupDeleted { group: String },
    GroupsChanged { member: String, groups: Vec<String> },
    AppRegistered { app: String },
    AppChanged { app: String, new_name: Option<String> },
    AppSecretReplaced { app: String },
    AppRemoved { app: String },
    SiteBlocked { host: String },
    SiteUnblocked { host: String },
    HandleReserved { handle: String },
    HandleReleased { handle: String },
    PartnerListed { host: String, group: Option<String> },
    PartnerRemoved { host: String },
    LimitedToPartners,
    OpenedToAllProviders,
    IssuerListed { name: String, url: String, partner: bool },
    IssuerRemoved { name: String },
    BrandingChanged,
    KeysRotated,
    KeysRevoked,
    SealingKeyChanged,
    PlaygroundOpened,
    PlaygroundClosed,
    UrlChanged { old: String, new: String },
}
