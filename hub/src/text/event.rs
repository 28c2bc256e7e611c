//! The lines of a member's activity.

use std::fmt;

use super::{list_or_none, only_if};
use crate::{
    attribute::Key,
    audit::{AllowedPersona, DecisionSummary, Event},
    base::{Factor, Method},
};

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::RecoveryAddressSet { address } => {
                write!(f, "Made {address} the recovery address.")
            }
            Self::AddressConfirmed { address } => write!(f, "Confirmed the address {address}."),
            Self::RecoveryAddressRemoved => f.write_str("Removed the recovery address."),
            Self::AddressWithdrawn { address } => {
                write!(f, "Withdrew the confirmation of {address}.")
            }
            Self::AddressTakenOver { address } => write!(
                f,
                "The address {address} was confirmed for another account, so it is no longer sent \
                 for yours. If it is your address, confirm it again or ask an admin."
            ),
            Self::AddressVouched { address } => {
                write!(f, "An admin vouched that {address} is your address.")
            }
            Self::AddressWithdrawnByAdmin { address } => {
                write!(f, "An admin withdrew the confirmation of {address}.")
            }
            Self::PasswordSet => f.write_str("Set a new password."),
            Self::PasswordRemoved => f.write_str("Removed the password."),
            Self::PasskeyAdded { name } => write!(f, "Added the passkey “{name}”."),
            Self::PasskeyRenamed { old_name, name } => {
                write!(f, "Renamed the passkey “{old_name}” to “{name}”.")
            }
            Self::PasskeyRemoved { name } => write!(f, "Removed the passkey “{name}”."),
            Self::TotpEnabled => f.write_str("Set up an authenticator app."),
            Self::TotpDisabled => f.write_str("Turned off the authenticator app."),
            Self::RecoveryCodesRenewed => f.write_str("Made new recovery codes."),
            Self::RecoveryCodeUsed => f.write_str("Used a recovery code."),
            Self::LoggedIn { method, browser, address } => {
                write!(f, "Logged in with {method}, from {browser} at {address}.")
            }
            Self::SessionEnded => f.write_str("Ended another login."),
            Self::OtherSessionsEnded => f.write_str("Ended all other logins."),
            Self::IdentityLinked { identity } => write!(f, "Linked {identity}"),
            Self::IdentityUnlinked { identity } => write!(f, "Unlinked {identity}"),
            Self::GroupLeftWithIdentity { group, identity } => {
                write!(f, "Left the group {group}, which came with {identity}")
            }
            Self::GroupsChanged { groups } => {
                write!(f, "An admin changed your groups to: {}.", list_or_none(groups))
            }
            Self::PersonaCreated { handle } => write!(f, "Made the persona {handle}."),
            Self::PersonaDeleted { handle } => write!(f, "Deleted the persona {handle}."),
            Self::Readmitted { app } => {
                write!(f, "An admin let you choose a persona for the app {app} afresh.")
            }
            Self::Suspended => f.write_str("An admin suspended your account."),
            Self::Restored => f.write_str("An admin restored your account."),
            Self::Promoted => f.write_str("You were made an admin."),
            Self::Demoted => f.write_str("You are no longer an admin."),
            Self::RecoveryLinkIssued => {
                f.write_str("An operator made a recovery link for your account.")
            }
            Self::RecoveryLinkUsed => {
                f.write_str("A recovery link was used to set a new password.")
            }
            Self::SecondFactorReset => {
                f.write_str("An operator removed your authenticator app and recovery codes.")
            }
            Self::SignedIn { site, decision } => {
                write!(f, "Signed in to {} with the choice {decision}.", site.describe())
            }
            Self::SignedInSilently { site, handle } => {
                write!(f, "Signed in to {} as {handle}, with no page.", site.describe())
            }
            Self::DetailsRead { site, handle } => {
                write!(f, "Gave {} the present details of {handle}.", site.describe())
            }
            Self::UpdateSent { site, handle } => write!(f, "Sent {site} an update of {handle}."),
            Self::SiteRefused { site, decision } => {
                write!(f, "Refused {} with the choice {decision}.", site.describe())
            }
            Self::SiteRefusedSilently { site } => {
                write!(f, "Refused {} with no page.", site.describe())
            }
            Self::SignInCancelled { site } => {
                write!(f, "Cancelled a sign-in to {}", site.describe())
            }
            Self::WrongPassword => f.write_str("A wrong password was tried."),
            Self::WrongCode => f.write_str("A wrong code was tried, after a right first step."),
            Self::TrustChanged { site, decision } => {
                write!(f, "Changed {} to {decision}.", site.describe())
            }
            Self::SiteForgotten { site } => write!(f, "Forgot {}", site.describe()),
            Self::TooMany { kind } => {
                write!(f, "More “{}” events, too many to list one by one.", kind.as_str())
            }
        }
    }
}

impl fmt::Display for DecisionSummary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "“{}”", self.choice.as_str())?;
        let Some(AllowedPersona { handle, private, attributes }) = &self.allowed else {
            return Ok(());
        };
        let labels: Vec<&str> = attributes.iter().map(Key::label).collect();
        let details = if labels.is_empty() { "no details".to_owned() } else { labels.join(", ") };
        write!(f, ", as {handle}{}, with {details}", only_if(*private, " in private"))
    }
}

/// A method reads as the end of "Logged in with".
impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let first = match self.first {
            Factor::Password => "a password",
            Factor::Passkey => "a passkey",
            Factor::Outside => "a linked identity",
            Factor::RecoveryLink => "a recovery link",
        };
        write!(f, "{first}{}", only_if(self.code, " and a code"))
    }
}
