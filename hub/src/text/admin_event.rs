//! The lines of the admin's log.

use std::fmt;

use super::{list_or_none, only_if};
use crate::audit::AdminEvent;

impl fmt::Display for AdminEvent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::AccountCreated { member, admin } => {
                write!(f, "Made the account {member}{}.", only_if(*admin, ", as an admin"))
            }
            Self::MemberJoined { member, invited } => {
                write!(f, "{member} joined{}.", only_if(*invited, " by an invite"))
            }
            Self::MemberLeft { member } => write!(f, "{member} deleted their account."),
            Self::MemberNoted { member } => write!(f, "Changed the note on {member}."),
            Self::InviteRenewed => f.write_str("Gave an invite a new link."),
            Self::GroupRenamed { group, name } => write!(f, "Renamed the group {group} to {name}."),
            Self::MemberSuspended { member } => write!(f, "Suspended {member}."),
            Self::MemberRestored { member } => write!(f, "Restored {member}."),
            Self::MemberPromoted { member } => write!(f, "Made {member} an admin."),
            Self::MemberDemoted { member } => write!(f, "Took the admin role from {member}."),
            Self::MemberDeleted { member } => write!(f, "Deleted {member}."),
            Self::RecoveryLinkIssued { member } => write!(f, "Made a recovery link for {member}."),
            Self::SecondFactorReset { member } => {
                write!(f, "Removed the second factor of {member}.")
            }
            Self::AddressVouched { member, domain } => {
                write!(f, "Vouched for an address at {domain} of {member}.")
            }
            Self::AddressWithdrawn { member, domain } => {
                write!(f, "Withdrew the confirmation of an address at {domain} from {member}.")
            }
            Self::HandleGiven { member, handle } => write!(f, "Gave {member} the handle {handle}."),
            Self::MemberReadmitted { member, app } => {
                write!(f, "Let {member} choose a persona for {app} afresh.")
            }
            Self::InviteCreated { uses, groups, vouched_domain } => write!(
                f,
                "Made an invite for {uses}{}{}.",
                joining(groups),
                after(", and vouched for an address at ", vouched_domain)
            ),
            Self::ListInvited { count, groups, vouched } => write!(
                f,
                "Invited a list of {count}{}{}.",
                joining(groups),
                only_if(*vouched, ", and vouched for each address")
            ),
            Self::InviteRevoked => f.write_str("Revoked an invite."),
            Self::GroupCreated { group } => write!(f, "Made the group {group}."),
            Self::GroupDeleted { group } => write!(f, "Deleted the group {group}."),
            Self::GroupsChanged { member, groups } => {
                write!(f, "Changed the groups of {member} to: {}.", list_or_none(groups))
            }
            Self::AppRegistered { app } => write!(f, "Registered the client {app}."),
            Self::AppChanged { app, new_name } => {
                write!(f, "Changed the client {app}{}.", after(", and named it ", new_name))
            }
            Self::AppSecretReplaced { app } => write!(f, "Gave the client {app} a new secret."),
            Self::AppRemoved { app } => write!(f, "Removed the client {app}."),
            Self::SiteBlocked { host } => write!(f, "Blocked the site {host}."),
            Self::SiteUnblocked { host } => write!(f, "Unblocked the site {host}."),
            Self::HandleReserved { handle } => write!(f, "Reserved the handle {handle}."),
            Self::HandleReleased { handle } => write!(f, "Released the handle {handle}."),
            Self::PartnerListed { host, group } => {
                write!(f, "Listed the partner {host}{}.", after(", whose people join ", group))
            }
            Self::PartnerRemoved { host } => write!(f, "Removed the partner {host}."),
            Self::LimitedToPartners => f.write_str("Limited outside logins to partners."),
            Self::OpenedToAllProviders => f.write_str("Allowed outside logins from any provider."),
            Self::IssuerListed { name, url, partner } => {
                write!(f, "Listed the issuer {url} as {name}{}.", only_if(*partner, ", a partner"))
            }
            Self::IssuerRemoved { name } => write!(f, "Removed the issuer {name}."),
            Self::BrandingChanged => f.write_str("Changed the hub's name, logo or welcome text."),
            Self::KeysRotated => f.write_str("Rotated the signing keys."),
            Self::KeysRevoked => {
                f.write_str("Replaced the signing keys, and revoked the old ones.")
            }
            Self::UrlChanged { old, new } => write!(f, "Moved the hub from {old} to {new}"),
        }
    }
}

fn joining(groups: &[String]) -> String {
    if groups.is_empty() { String::new() } else { format!(", to join {}", groups.join(", ")) }
}

/// Returns a value behind the words that introduce it, or nothing if there is no value.
fn after(words: &str, value: &Option<String>) -> String {
    value.as_ref().map(|value| format!("{words}{value}")).unwrap_or_default()
}
