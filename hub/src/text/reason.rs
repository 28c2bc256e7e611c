//! The words for each [`Reason`].

use locales::{Localize, t};

use super::{escaped, label};
use crate::base::{Reason, UriKind, ValueError, WithheldBecause, linked_account_name, sentences};

impl Localize for Reason {
    fn localize(&self) -> String {
        match self {
            Self::SignupNotOpen => t!("reason-signup-not-open"),
            Self::NameTaken { name } => t!("reason-name-taken", name),
            Self::NoSuchAccount { typed } => t!("reason-no-such-account", typed = escaped(typed)),
            Self::AccountSuspended => t!("reason-account-suspended"),
            Self::SessionOver => t!("reason-session-over"),
            Self::PendingMfaOver => t!("reason-pending-mfa-over"),
            Self::AdminsOnly => t!("reason-admins-only"),
            Self::LastWayIn => t!("reason-last-way-in"),
            Self::NotConfirmedByName { name } => t!("reason-not-confirmed-by-name", name),
            Self::LastAdminLeaving => t!("reason-last-admin-leaving"),
            Self::LastAdmin { name } => t!("reason-last-admin", name),
            Self::RecoveryOfSuspended { name } => t!("reason-recovery-of-suspended", name),
            Self::PasswordLength { min, max } => t!("reason-password-length", min, max),
            Self::PasswordLineBreak => t!("reason-password-line-break"),
            Self::PasswordTooCommon => t!("reason-password-too-common"),
            Self::UnknownPasskey => t!("reason-unknown-passkey"),
            Self::TooManyPasskeys { max } => t!("reason-too-many-passkeys", max),
            Self::PasskeyInUse => t!("reason-passkey-in-use"),
            Self::NoSuchPasskey => t!("reason-no-such-passkey"),
            Self::PasskeyName { max } => t!("reason-passkey-name", max),
            Self::PasskeyRefused { cause } => {
                t!("reason-passkey-refused", cause = cause.localize())
            }
            Self::PasskeysNeedHostName { url } => t!("reason-passkeys-need-host-name", url),
            Self::PasskeysNeedHttps { url } => t!("reason-passkeys-need-https", url),
            Self::TotpAlreadyOn => t!("reason-totp-already-on"),
            Self::NoTotpToConfirm => t!("reason-no-totp-to-confirm"),
            Self::WrongCode => t!("reason-wrong-code"),
            Self::TotpOff => t!("reason-totp-off"),
            Self::TotpKeyLost => t!("reason-totp-key-lost"),
            Self::LinkOfAnotherAccount { name } => t!("reason-link-of-another-account", name),
            Self::NotYourAddress => t!("reason-not-your-address"),
            Self::TooManyAddresses { max } => t!("reason-too-many-addresses", max),
            Self::LookAlikeAddress { address } => t!("reason-look-alike-address", address),
            Self::NoMail => t!("reason-no-mail"),
            Self::AddressNotConfirmed { address, member } => {
                t!("reason-address-not-confirmed", address, member)
            }
            Self::NoAddressToConfirm => t!("reason-no-address-to-confirm"),
            Self::PersonalInviteHasOneUse => t!("reason-personal-invite-has-one-use"),
            Self::NoAddressToVouchFor => t!("reason-no-address-to-vouch-for"),
            Self::InviteListLength { max } => t!("reason-invite-list-length", max),
            Self::ListedAddress { typed, problem } => {
                t!("reason-listed-address", typed, problem = problem.localize())
            }
            Self::InviteAppHasNoAddress { app } => t!("reason-invite-app-has-no-address", app),
            Self::InviteLacksGroup { app, groups } => t!("reason-invite-lacks-group", app, groups),
            Self::PickMembers { max } => t!("reason-pick-members", max),
            Self::NoSuchInvite => t!("reason-no-such-invite"),
            Self::InviteUses { max } => t!("reason-invite-uses", max),
            Self::InviteDays { max } => t!("reason-invite-days", max),
            Self::SignupClosed => t!("reason-signup-closed"),
            Self::InviteOver => t!("reason-invite-over"),
            Self::NoSuchPersona { handle } => {
                t!("reason-no-such-persona", handle = escaped(handle))
            }
            Self::NotYourPersona => t!("reason-not-your-persona"),
            Self::LastPersona => t!("reason-last-persona"),
            Self::PersonaChangedElsewhere => t!("reason-persona-changed-elsewhere"),
            Self::TooManyPersonas { max } => t!("reason-too-many-personas", max),
            Self::TooManyHandles { max } => t!("reason-too-many-handles", max),
            Self::HandleTooAlike { handle } => t!("reason-handle-too-alike", handle),
            Self::HandleTaken { handle } => t!("reason-handle-taken", handle),
            Self::HandleReserved { handle } => t!("reason-handle-reserved", handle),
            Self::NoPersonaChosen => t!("reason-no-persona-chosen"),
            Self::TooManySites { max } => t!("reason-too-many-sites", max),
            Self::TooManyPrivateIdentifiers { max } => {
                t!("reason-too-many-private-identifiers", max)
            }
            Self::NotYourSite => t!("reason-not-your-site"),
            Self::NotYourIdentifier => t!("reason-not-your-identifier"),
            Self::SignInOver => t!("reason-sign-in-over"),
            Self::NoRoomForValue { attribute, max } => {
                t!("reason-no-room-for-value", attribute = label(attribute), max)
            }
            Self::NeededValue { attribute, problem } => detail_problem(attribute, problem),
            Self::NeededAddressWithheld { address, reason } => match reason {
                WithheldBecause::HeldByAnother => t!("reason-needed-address-held", address),
                WithheldBecause::GivenByAnother => t!("reason-needed-address-given", address),
                WithheldBecause::Unconfirmed => t!("reason-needed-address-unconfirmed", address),
                WithheldBecause::OverLimit => t!("reason-needed-address-over-limit", address),
            },
            Self::NoSuchApp { typed } => t!("reason-no-such-app", typed = escaped(typed)),
            Self::TooManyApps { max } => t!("reason-too-many-apps", max),
            Self::AppNameTaken { name } => t!("reason-app-name-taken", name),
            Self::BadClientId { id, max } => t!("reason-bad-client-id", id = escaped(id), max),
            Self::ClientIdTaken { id, app } => t!("reason-client-id-taken", id, app),
            Self::ClientIdOfPlayground { id } => t!("reason-client-id-of-playground", id),
            Self::UriCount { min, max, kind } => match kind {
                UriKind::Redirect => t!("reason-redirect-uri-count", min, max),
                UriKind::Logout | UriKind::Backchannel => t!("reason-logout-uri-count", min, max),
            },
            Self::BadAppAddress { typed, problem } => {
                t!("reason-bad-app-address", typed = escaped(typed), problem = problem.localize())
            }
            Self::BadUri { kind, typed, problem } => {
                let (typed, problem) = (escaped(typed), problem.localize());
                match kind {
                    UriKind::Redirect => t!("reason-bad-redirect-uri", typed, problem),
                    UriKind::Logout => t!("reason-bad-logout-uri", typed, problem),
                    UriKind::Backchannel => t!("reason-bad-backchannel-uri", typed, problem),
                }
            }
            Self::UnknownNeed { typed, known } => {
                t!("reason-unknown-need", typed = escaped(typed), known)
            }
            Self::TooManyRoles { max } => t!("reason-too-many-roles", max),
            Self::SingleClaimWithoutRole { claim } => {
                t!("reason-single-claim-without-role", claim = escaped(claim))
            }
            Self::CommaInGateRole { role } => t!("reason-comma-in-gate-role", role = escaped(role)),
            Self::GroupsClaimUsedTwice => t!("reason-groups-claim-used-twice"),
            Self::SecretForPublicApp => t!("reason-secret-for-public-app"),
            Self::PublicAppHasNoSecret => t!("reason-public-app-has-no-secret"),
            Self::NoSuchPreset { typed, known } => {
                t!("reason-no-such-preset", typed = escaped(typed), known)
            }
            Self::PresetNeedsAddress { program } => t!("reason-preset-needs-address", program),
            Self::PresetAddressHasQuery => t!("reason-preset-address-has-query"),
            Self::BadUpstream { typed, example } => {
                t!("reason-bad-upstream", typed = escaped(typed), example = *example)
            }
            Self::LineLength { field, min, max } => match field.as_str() {
                "name" => t!("reason-name-length", min, max),
                "description" => t!("reason-description-length", min, max),
                "note" => t!("reason-note-length", min, max),
                _ => t!("reason-line-length", min, max),
            },
            Self::BadHost { typed } => t!("reason-bad-host", typed = escaped(typed)),
            Self::TooManyBlocked { max } => t!("reason-too-many-blocked", max),
            Self::NotBlocked { host } => t!("reason-not-blocked", host),
            Self::NotAPartner { host } => t!("reason-not-a-partner", host),
            Self::BadWelcomeText { max } => t!("reason-bad-welcome-text", max),
            Self::BadGroupName { max } => t!("reason-bad-group-name", max),
            Self::GroupNameTaken { name } => t!("reason-group-name-taken", name),
            Self::TooManyGroups { max } => t!("reason-too-many-groups", max),
            Self::NoSuchGroup { typed } => t!("reason-no-such-group", typed = escaped(typed)),
            Self::TooManyReservedHandles { max } => t!("reason-too-many-reserved-handles", max),
            Self::HandleNotReserved { handle } => t!("reason-handle-not-reserved", handle),
            Self::DatabaseNotEmpty { database } => t!("reason-database-not-empty", database),
            Self::BadScopes { max } => t!("reason-bad-scopes", max),
            Self::BadIssuerUrl => t!("reason-bad-issuer-url"),
            Self::BadIssuerCredentials => t!("reason-bad-issuer-credentials"),
            Self::IssuerListed { name } => t!("reason-issuer-listed", name),
            Self::NoSuchIssuer { name } => t!("reason-no-such-issuer", name = escaped(name)),
            Self::UpstreamRequestUnknown => t!("reason-upstream-request-unknown"),
            Self::LinkerLoggedOut => t!("reason-linker-logged-out"),
            Self::UpstreamRequestAnswered => t!("reason-upstream-request-answered"),
            Self::UpstreamResponseExpired => t!("reason-upstream-response-expired"),
            Self::OtherProtocol => t!("reason-other-protocol"),
            Self::UnlinkedWhileLoggedIn { name, account } => {
                t!("reason-unlinked-while-logged-in", name = linked_account_name(name), account)
            }
            Self::IdentityUnknown { name } => {
                t!("reason-identity-unknown", name = linked_account_name(name))
            }
            Self::OwnOpenId => t!("reason-own-open-id"),
            Self::PartnersOnly { endpoint } => t!("reason-partners-only", endpoint),
            Self::IdentityOfSuspended { identity } => {
                t!("reason-identity-of-suspended", identity = linked_account_name(identity))
            }
            Self::TooManyIdentitiesEver { max } => t!("reason-too-many-identities-ever", max),
            Self::TooManyIdentities { max } => t!("reason-too-many-identities", max),
            Self::IdentityOfAnother { identity } => {
                t!("reason-identity-of-another", identity = linked_account_name(identity))
            }
            Self::NotYourIdentity => t!("reason-not-your-identity"),
            Self::NothingToCopy => t!("reason-nothing-to-copy"),
            Self::RunHasNoAnswer => t!("reason-run-has-no-answer"),
            Self::RunAnswered => t!("reason-run-answered"),
            Self::NoSuchRun { max } => t!("reason-no-such-run", max),
            Self::BadMaxAuthAge => t!("reason-bad-max-auth-age"),
            Self::NotAnAttribute { typed, problem } => {
                t!("reason-not-an-attribute", typed = escaped(typed), problem = problem.localize())
            }
            Self::NotCarriedByAx { key } => t!("reason-not-carried-by-ax", key),
            Self::NoValueToStore { typed } => t!("reason-no-value-to-store", typed),
            Self::BadCount => t!("reason-bad-count"),
            Self::BadHandle => t!("reason-bad-handle"),
            Self::NoLoginNameYet => t!("reason-no-login-name-yet"),
            Self::BadIssuerName => t!("reason-bad-issuer-name"),
            Self::SetupLinkOver => t!("reason-setup-link-over"),
            Self::ConfirmationLinkOver => t!("reason-confirmation-link-over"),
            Self::RecoveryLinkOver => t!("reason-recovery-link-over"),
            Self::AddressHeldByAnother => t!("reason-address-held-by-another"),
            Self::InviteTakesAddress => t!("reason-invite-takes-address"),
            Self::UnknownAction => t!("reason-unknown-action"),
            Self::UnknownPasskeyPurpose => t!("reason-unknown-passkey-purpose"),
            Self::UrlChanged { old, new } => t!("reason-url-changed", new, old),
            Self::SecretNotAscii => t!("reason-secret-not-ascii"),
            Self::SecretLength { length, min, max } => t!("reason-secret-length", length, min, max),
            Self::SecretPredictable => t!("reason-secret-predictable"),
            Self::RoleForm { typed } => t!("reason-role-form", typed = escaped(typed)),
            Self::RoleClaim { typed, max } => t!("reason-role-claim", typed = escaped(typed), max),
            Self::RoleNamesProtocolClaim { typed, claim } => {
                t!("reason-role-names-protocol-claim", typed = escaped(typed), claim)
            }
            Self::RoleNamesPersonaClaim { typed, claim } => {
                t!("reason-role-names-persona-claim", typed = escaped(typed), claim)
            }
            Self::RoleValue { typed, max } => t!("reason-role-value", typed = escaped(typed), max),
            Self::OnePersonaOnly => t!("reason-one-persona-only"),
            Self::NeedUnmet { need } => t!("reason-need-unmet", need = label(need)),
            Self::NotAllowed => t!("reason-not-allowed"),
            Self::SiteBlocked => t!("reason-site-blocked"),
            Self::NotInGroup => t!("reason-not-in-group"),
            Self::WeakLogin => t!("reason-weak-login"),
            Self::PinnedPersonaDeleted => t!("reason-pinned-persona-deleted"),
            Self::Value(error) => error.localize(),
            Self::File(error) => error.localize(),
            Self::Attributes { problems } => {
                sentences(problems.iter().map(|(key, problem)| detail_problem(key, problem)))
            }
            Self::OfferSpeaksForTheHub => t!("reason-offer-speaks-for-the-hub"),
            Self::OfferEmpty => t!("reason-offer-empty"),
            Self::BadOrigin { typed, problem } => {
                t!("reason-bad-origin", typed = escaped(typed), problem = problem.localize())
            }
            Self::NoGate => t!("reason-no-gate"),
            Self::GateSignInOver => t!("reason-gate-sign-in-over"),
            Self::GateHeadersTooLarge => t!("reason-gate-headers-too-large"),
            Self::NotAUserCode => t!("reason-not-a-user-code"),
            Self::UnknownUserCode => t!("reason-unknown-user-code"),
            Self::BadAddressPattern { max } => t!("reason-bad-address-pattern", max),
            Self::PatternForRecovery => t!("reason-pattern-for-recovery"),
            Self::TooManySiteAddresses { max } => t!("reason-too-many-site-addresses", max),
            Self::Protocol { text } => t!("reason-technical", text),
            Self::Upstream(failure) => failure.localize(),
        }
    }
}

impl Localize for WithheldBecause {
    fn localize(&self) -> String {
        match self {
            Self::HeldByAnother => t!("withheld-held"),
            Self::GivenByAnother => t!("withheld-given"),
            Self::Unconfirmed => t!("withheld-unconfirmed"),
            Self::OverLimit => t!("withheld-over-limit"),
        }
    }
}

fn detail_problem(key: &str, problem: &ValueError) -> String {
    t!("reason-detail-problem", attribute = label(key), problem = problem.localize())
}

impl std::error::Error for Reason {}
