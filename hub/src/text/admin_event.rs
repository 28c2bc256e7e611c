//! The lines of the admin's log.

use locales::{Localize, t};

use crate::{audit::AdminEvent, base::sentences};

impl Localize for AdminEvent {
    fn localize(&self) -> String {
        match self {
            Self::AccountCreated { member, admin } => match admin {
                true => t!("admin-event-admin-created", member),
                false => t!("admin-event-account-created", member),
            },
            Self::MemberSuspended { member } => t!("admin-event-member-suspended", member),
            Self::MemberRestored { member } => t!("admin-event-member-restored", member),
            Self::MemberPromoted { member } => t!("admin-event-member-promoted", member),
            Self::MemberDemoted { member } => t!("admin-event-member-demoted", member),
            Self::MemberDeleted { member } => t!("admin-event-member-deleted", member),
            Self::RecoveryLinkIssued { member } => t!("admin-event-recovery-link-issued", member),
            Self::SecondFactorReset { member } => t!("admin-event-second-factor-reset", member),
            Self::AddressVouched { member, domain } => {
                t!("admin-event-address-vouched", domain, member)
            }
            Self::AddressWithdrawn { member, domain } => {
                t!("admin-event-address-withdrawn", domain, member)
            }
            Self::HandleGiven { member, handle } => t!("admin-event-handle-given", member, handle),
            Self::MemberReadmitted { member, app } => {
                t!("admin-event-member-readmitted", member, app)
            }
            Self::InviteCreated { uses, groups, vouched_domain } => {
                let vouched =
                    vouched_domain.as_ref().map(|domain| t!("admin-event-invite-vouched", domain));
                about_invites(t!("admin-event-invite-created", count = uses), groups, vouched)
            }
            Self::ListInvited { count, groups, vouched } => {
                let vouched = vouched.then(|| t!("admin-event-list-vouched"));
                about_invites(t!("admin-event-list-invited", count), groups, vouched)
            }
            Self::MemberJoined { member, invited } => match invited {
                true => t!("admin-event-member-joined-by-invite", member),
                false => t!("admin-event-member-joined", member),
            },
            Self::MemberLeft { member } => t!("admin-event-member-left", member),
            Self::MemberNoted { member } => t!("admin-event-member-noted", member),
            Self::GroupRenamed { group, name } => t!("admin-event-group-renamed", group, name),
            Self::InviteRenewed => t!("admin-event-invite-renewed"),
            Self::InviteRevoked => t!("admin-event-invite-revoked"),
            Self::GroupCreated { group } => t!("admin-event-group-created", group),
            Self::GroupDeleted { group } => t!("admin-event-group-deleted", group),
            Self::GroupsChanged { member, groups } => match groups.as_slice() {
                [] => t!("admin-event-groups-cleared", member),
                _ => t!("admin-event-groups-changed", member, groups = groups.join(", ")),
            },
            Self::AppRegistered { app } => t!("admin-event-app-registered", app),
            Self::AppChanged { app, new_name } => match new_name {
                Some(name) => t!("admin-event-app-renamed", app, name),
                None => t!("admin-event-app-changed", app),
            },
            Self::AppSecretReplaced { app } => t!("admin-event-app-secret-replaced", app),
            Self::AppRemoved { app } => t!("admin-event-app-removed", app),
            Self::SiteBlocked { host } => t!("admin-event-site-blocked", host),
            Self::SiteUnblocked { host } => t!("admin-event-site-unblocked", host),
            Self::HandleReserved { handle } => t!("admin-event-handle-reserved", handle),
            Self::HandleReleased { handle } => t!("admin-event-handle-released", handle),
            Self::PartnerListed { host, group } => match group {
                Some(group) => t!("admin-event-partner-listed-with-group", host, group),
                None => t!("admin-event-partner-listed", host),
            },
            Self::PartnerRemoved { host } => t!("admin-event-partner-removed", host),
            Self::LimitedToPartners => t!("admin-event-limited-to-partners"),
            Self::OpenedToAllProviders => t!("admin-event-opened-to-all-providers"),
            Self::IssuerListed { name, url, partner } => match partner {
                true => t!("admin-event-partner-issuer-listed", name, url),
                false => t!("admin-event-issuer-listed", name, url),
            },
            Self::IssuerRemoved { name } => t!("admin-event-issuer-removed", name),
            Self::BrandingChanged => t!("admin-event-branding-changed"),
            Self::PlaygroundOpened => t!("admin-event-playground-opened"),
            Self::PlaygroundClosed => t!("admin-event-playground-closed"),
            Self::KeysRotated => t!("admin-event-keys-rotated"),
            Self::KeysRevoked => t!("admin-event-keys-revoked"),
            Self::SealingKeyChanged => t!("admin-event-sealing-key-changed"),
            Self::UrlChanged { old, new } => t!("admin-event-url-changed", old, new),
        }
    }
}

fn about_invites(made: String, groups: &[String], vouched: Option<String>) -> String {
    let joins =
        (!groups.is_empty()).then(|| t!("admin-event-invite-groups", groups = groups.join(", ")));
    sentences([Some(made), joins, vouched].into_iter().flatten())
}
