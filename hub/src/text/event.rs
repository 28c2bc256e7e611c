//! The lines of a member's activity.

use locales::{Localize, t};

use crate::{
    attribute::Key,
    audit::{ActivityKind, AllowedPersona, DecisionSummary, Event},
    base::{Choice, Factor, Method, browser_name, linked_account_name, sentences},
};

impl Localize for Event {
    fn localize(&self) -> String {
        match self {
            Self::RecoveryAddressSet { address } => t!("event-recovery-address-set", address),
            Self::AddressConfirmed { address } => t!("event-address-confirmed", address),
            Self::RecoveryAddressRemoved => t!("event-recovery-address-removed"),
            Self::AddressWithdrawn { address } => t!("event-address-withdrawn", address),
            Self::AddressTakenOver { address } => t!("event-address-taken-over", address),
            Self::AddressVouched { address } => t!("event-address-vouched", address),
            Self::AddressWithdrawnByAdmin { address } => {
                t!("event-address-withdrawn-by-admin", address)
            }
            Self::PasswordSet => t!("event-password-set"),
            Self::PasswordRemoved => t!("event-password-removed"),
            Self::PasskeyAdded { name } => t!("event-passkey-added", name),
            Self::PasskeyRenamed { old_name, name } => t!("event-passkey-renamed", old_name, name),
            Self::PasskeyRemoved { name } => t!("event-passkey-removed", name),
            Self::TotpEnabled => t!("event-totp-enabled"),
            Self::TotpDisabled => t!("event-totp-disabled"),
            Self::RecoveryCodesRenewed => t!("event-recovery-codes-renewed"),
            Self::RecoveryCodeUsed => t!("event-recovery-code-used"),
            Self::LoggedIn { method, browser, address } => {
                logged_in(*method, &browser_name(browser), address)
            }
            Self::SessionEnded => t!("event-session-ended"),
            Self::OtherSessionsEnded => t!("event-other-sessions-ended"),
            Self::IdentityLinked { identity } => {
                t!("event-identity-linked", identity = linked_account_name(identity))
            }
            Self::IdentityUnlinked { identity } => {
                t!("event-identity-unlinked", identity = linked_account_name(identity))
            }
            Self::GroupLeftWithIdentity { group, identity } => t!(
                "event-group-left-with-identity",
                group,
                identity = linked_account_name(identity)
            ),
            Self::GroupsChanged { groups } => match groups.as_slice() {
                [] => t!("event-groups-cleared"),
                _ => t!("event-groups-changed", groups = groups.join(", ")),
            },
            Self::PersonaCreated { handle } => t!("event-persona-created", handle),
            Self::PersonaDeleted { handle } => t!("event-persona-deleted", handle),
            Self::AddressPatternChanged { handle } => t!("event-address-pattern-changed", handle),
            Self::Readmitted { app } => t!("event-readmitted", app),
            Self::Suspended => t!("event-suspended"),
            Self::Restored => t!("event-restored"),
            Self::Promoted => t!("event-promoted"),
            Self::Demoted => t!("event-demoted"),
            Self::RecoveryLinkIssued => t!("event-recovery-link-issued"),
            Self::RecoveryLinkUsed => t!("event-recovery-link-used"),
            Self::SecondFactorReset => t!("event-second-factor-reset"),
            Self::SignedIn { site, decision } => {
                let (site, choice) = (site.describe(), choice(decision));
                with_allowed(t!("event-signed-in", site, choice), decision)
            }
            Self::SignedInSilently { site, handle } => {
                t!("event-signed-in-silently", site = site.describe(), handle)
            }
            Self::DetailsRead { site, handle } => {
                t!("event-details-read", site = site.describe(), handle)
            }
            Self::UpdateSent { site, handle } => {
                t!("event-update-sent", site = site.describe(), handle)
            }
            Self::SiteRefused { site, decision } => {
                t!("event-site-refused", site = site.describe(), choice = choice(decision))
            }
            Self::SiteRefusedSilently { site } => {
                t!("event-site-refused-silently", site = site.describe())
            }
            Self::SignInCancelled { site } => t!("event-sign-in-cancelled", site = site.describe()),
            Self::WrongPassword => t!("event-wrong-password"),
            Self::WrongCode => t!("event-wrong-code"),
            Self::TrustChanged { site, decision } => {
                let (site, choice) = (site.describe(), choice(decision));
                with_allowed(t!("event-trust-changed", site, choice), decision)
            }
            Self::SiteForgotten { site } => t!("event-site-forgotten", site = site.describe()),
            Self::TooMany { kind } => match kind {
                ActivityKind::SignIn => t!("event-too-many-sign-ins"),
                ActivityKind::Refusal => t!("event-too-many-refusals"),
                ActivityKind::Trust => t!("event-too-many-choices"),
                ActivityKind::Account => t!("event-too-many-changes"),
                ActivityKind::Recovery => t!("event-too-many-recoveries"),
            },
        }
    }
}

/// A method's words are a label that stands alone, such as "Password and code".
impl Localize for Method {
    fn localize(&self) -> String {
        match (self.first, self.code) {
            (Factor::Password, false) => t!("method-password"),
            (Factor::Password, true) => t!("method-password-code"),
            (Factor::Passkey, _) => t!("method-passkey"),
            (Factor::Outside, false) => t!("method-linked"),
            (Factor::Outside, true) => t!("method-linked-code"),
            (Factor::RecoveryLink, false) => t!("method-recovery"),
            (Factor::RecoveryLink, true) => t!("method-recovery-code"),
        }
    }
}

fn logged_in(method: Method, browser: &str, address: &str) -> String {
    match (method.first, method.code) {
        (Factor::Password, false) => t!("event-logged-in-password", browser, address),
        (Factor::Password, true) => t!("event-logged-in-password-code", browser, address),
        (Factor::Passkey, _) => t!("event-logged-in-passkey", browser, address),
        (Factor::Outside, false) => t!("event-logged-in-linked", browser, address),
        (Factor::Outside, true) => t!("event-logged-in-linked-code", browser, address),
        (Factor::RecoveryLink, false) => t!("event-logged-in-recovery", browser, address),
        (Factor::RecoveryLink, true) => t!("event-logged-in-recovery-code", browser, address),
    }
}

fn choice(decision: &DecisionSummary) -> String {
    match decision.choice {
        Choice::Always => t!("event-choice-always"),
        Choice::Once => t!("event-choice-once"),
        Choice::Never => t!("event-choice-never"),
    }
}

/// Follows a sentence about a site with one that says what the site was allowed, if anything.
fn with_allowed(first: String, decision: &DecisionSummary) -> String {
    let Some(AllowedPersona { handle, private, attributes }) = &decision.allowed else {
        return first;
    };
    let details = locales::list(attributes.iter().map(Key::label));
    let second = match (private, attributes.is_empty()) {
        (false, false) => t!("event-allowed", handle, details),
        (false, true) => t!("event-allowed-nothing", handle),
        (true, false) => t!("event-allowed-private", handle, details),
        (true, true) => t!("event-allowed-private-nothing", handle),
    };
    sentences([first, second])
}
