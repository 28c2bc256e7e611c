//! The words for each [`Reason`].

use std::fmt;

use crate::base::{Reason, WithheldBecause};

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::SignupNotOpen => f.write_str("This hub is not open for sign-up."),
            Self::NameTaken { name } => write!(f, "The name {name} is taken."),
            Self::NoSuchAccount { typed } => write!(f, "There is no account named {typed:?}."),
            Self::AccountSuspended => f.write_str("This account is suspended. Ask an admin."),
            Self::SessionOver => f.write_str("That login has ended already."),
            Self::PendingMfaOver => f.write_str("This login has lapsed. Start again."),
            Self::AdminsOnly => f.write_str("Only an admin can do this."),
            Self::LastWayIn => {
                f.write_str("This is your last way in, so it stays. Add another one first.")
            }
            Self::NotConfirmedByName { name } => write!(f, "Type {name} to confirm."),
            Self::LastAdminLeaving => f.write_str(
                "You are the hub's last admin, and it has other members. Another admin is needed \
                 first.",
            ),
            Self::LastAdmin { name } => {
                write!(f, "{name} is the last admin. Make somebody else an admin first.")
            }
            Self::RecoveryOfSuspended { name } => {
                write!(f, "{name} is suspended. Restore the account first.")
            }
            Self::PasswordLength { min, max } => {
                write!(f, "Use a password of {min} to {max} characters.")
            }
            Self::PasswordLineBreak => f.write_str("A password cannot hold a line break."),
            Self::PasswordTooCommon => f.write_str(
                "That password is too common: it is among the first that anyone would try.",
            ),
            Self::UnknownPasskey => {
                f.write_str("This hub does not know that passkey. It may have been removed.")
            }
            Self::TooManyPasskeys { max } => write!(f, "An account has at most {max} passkeys."),
            Self::PasskeyInUse => f.write_str("That passkey is in use already."),
            Self::NoSuchPasskey => f.write_str("You have no such passkey."),
            Self::PasskeyName { max } => {
                write!(f, "Give the passkey a name of 1 to {max} characters.")
            }
            Self::PasskeyRefused { cause } => {
                write!(f, "The passkey's answer was not accepted ({cause}). Try again.")
            }
            Self::PasskeysNeedHostName { url } => write!(
                f,
                "Passkeys need a host name, and this hub's address, {url}, is an IP address \
                 (HUB_URL)."
            ),
            Self::PasskeysNeedHttps { url } => {
                write!(f, "Passkeys need https, and this hub's address is {url} (HUB_URL).")
            }
            Self::TotpAlreadyOn => f.write_str("An authenticator app is set up already."),
            Self::NoTotpToConfirm => f.write_str(
                "No app is waiting to be confirmed. The Security page shows whether one is on, \
                 and makes new recovery codes.",
            ),
            Self::WrongCode => f.write_str(
                "That code is wrong, or has been used. Wait for the next one, and check the clock \
                 of your device.",
            ),
            Self::TotpOff => f.write_str("The account has no authenticator app."),
            Self::LinkOfAnotherAccount { name } => write!(
                f,
                "This link is for another account than {name}. If that is yours, log in to it and \
                 open the link again."
            ),
            Self::NotYourAddress => f.write_str("That is not one of your confirmed addresses."),
            Self::TooManyAddresses { max } => {
                write!(f, "An account has at most {max} confirmed addresses. Withdraw one first.")
            }
            Self::LookAlikeAddress { address } => write!(
                f,
                "Another account has confirmed an address that some apps cannot tell from \
                 {address}. Ask an admin."
            ),
            Self::NoMail => f.write_str("This hub sends no mail. Ask an admin."),
            Self::AddressNotConfirmed { address, member } => {
                write!(f, "{address} is not confirmed for {member}.")
            }
            Self::NoAddressToConfirm => f.write_str("Type the address that you want to confirm."),
            Self::PersonalInviteHasOneUse => f.write_str(
                "An invite with a name or an address is for one person, so it has one use.",
            ),
            Self::NoAddressToVouchFor => f.write_str("Give the address that you vouch for."),
            Self::InviteListLength { max } => write!(f, "Give 1 to {max} addresses."),
            Self::ListedAddress { typed, problem } => write!(f, "{typed}: {problem}"),
            Self::InviteAppHasNoAddress { app } => {
                write!(f, "An invite cannot lead to {app}, because that app has no address.")
            }
            Self::InviteLacksGroup { app, groups } => write!(
                f,
                "{app} is only for these groups: {groups}. Let the invite join one of them."
            ),
            Self::PickMembers { max } => write!(f, "Tick 1 to {max} members."),
            Self::NoSuchInvite => f.write_str("There is no such invite."),
            Self::InviteUses { max } => write!(f, "An invite has 1 to {max} uses."),
            Self::InviteDays { max } => write!(f, "An invite lasts 1 to {max} days."),
            Self::SignupClosed => {
                f.write_str("This hub takes no new members, even by invite (HUB_SIGNUP is closed).")
            }
            Self::InviteOver => f.write_str(
                "This invite has been used up, has expired, or was revoked. Ask an admin for a \
                 new one.",
            ),
            Self::NoSuchPersona { handle } => {
                write!(f, "There is no persona with the handle {handle:?}.")
            }
            Self::NotYourPersona => f.write_str("You have no persona with that handle."),
            Self::LastPersona => {
                f.write_str("An account keeps at least one persona. Make another one first.")
            }
            Self::PersonaChangedElsewhere => f.write_str(
                "This persona was changed elsewhere after you opened it. Save again to replace \
                 that change with what is here.",
            ),
            Self::TooManyPersonas { max } => write!(f, "An account has at most {max} personas."),
            Self::TooManyHandles { max } => {
                write!(f, "An account can take at most {max} handles, deleted ones included.")
            }
            Self::HandleTaken { handle } => write!(f, "The handle {handle} is taken."),
            Self::HandleReserved { handle } => write!(
                f,
                "The handle {handle} is reserved. Choose another, or ask an admin for it."
            ),
            Self::NoPersonaChosen => f.write_str("Choose one of your personas."),
            Self::TooManySites { max } => write!(
                f,
                "An account has at most {max} sites. Forget some under Sites, and then try again."
            ),
            Self::TooManyPrivateIdentifiers { max } => write!(
                f,
                "An account has at most {max} private identifiers. Deleting a persona frees its \
                 own."
            ),
            Self::NotYourSite => {
                f.write_str("That site is not among yours. It may have been forgotten.")
            }
            Self::NotYourIdentifier => {
                f.write_str("The site asked for an identifier that is not yours.")
            }
            Self::SignInOver => f.write_str(
                "This sign-in has been answered, or has expired. Go back to the site to start \
                 again.",
            ),
            Self::NoRoomForValue { attribute, max } => write!(
                f,
                "{attribute}: this persona has {max} values, which is the most. Edit it, and \
                 remove one first."
            ),
            Self::NeededValue { attribute, problem } => write!(f, "{attribute}: {problem}"),
            Self::NeededAddressWithheld { address, reason } => write!(
                f,
                "This app needs an email address, and {address} cannot be sent, because {reason}."
            ),
            Self::NoSuchApp { typed } => {
                write!(f, "There is no client with the name or id {typed:?}.")
            }
            Self::TooManyApps { max } => write!(f, "A hub has at most {max} apps."),
            Self::AppNameTaken { name } => write!(f, "There is a client named {name} already."),
            Self::BadClientId { id, max } => write!(
                f,
                "The ID {id:?} will not do. Use 1 to {max} letters (A to Z, a to z), digits and \
                 any of . _ -"
            ),
            Self::ClientIdTaken { id, app } => {
                write!(f, "The ID {id} is in use by the client {app}.")
            }
            Self::ClientIdOfPlayground { id } => {
                write!(f, "The ID {id} is in use by the hub's own playground.")
            }
            Self::UriCount { min, max, kind } => {
                write!(f, "A client has {min} to {max} {kind} URIs.")
            }
            Self::BadAppAddress { typed, problem } => {
                write!(f, "The app's address {typed:?} {problem}.")
            }
            Self::BadUri { kind, typed, problem } => {
                write!(f, "The {kind} URI {typed:?} {problem}.")
            }
            Self::UnknownNeed { typed, known } => {
                write!(f, "An app cannot need {typed:?}. It can need any of: {known}.")
            }
            Self::TooManyRoles { max } => write!(f, "An app has at most {max} roles."),
            Self::SingleClaimWithoutRole { claim } => {
                write!(f, "No role has the claim {claim:?}, so it cannot be a single claim.")
            }
            Self::GroupsClaimUsedTwice => f.write_str(
                "The claim groups cannot hold both the roles and the member's own groups. Give \
                 the roles another claim, or let the app not need groups.",
            ),
            Self::SecretForPublicApp => {
                f.write_str("A public client has no secret. Any that it sends is ignored.")
            }
            Self::PublicAppHasNoSecret => f.write_str("A public client has no secret."),
            Self::NoSuchPreset { typed, known } => {
                write!(f, "There is no preset named {typed:?}. These exist: {known}.")
            }
            Self::PresetNeedsAddress { program } => write!(
                f,
                "The preset for {program} needs the app's address, such as \
                 https://app.example.org."
            ),
            Self::PresetAddressHasQuery => {
                f.write_str("Give the address of the app's front page, with no ? or # in it.")
            }
            Self::BadUpstream { typed, example } => {
                write!(f, "The upstream {typed:?} is not a plain URL, such as {example}.")
            }
            Self::LineLength { field, min, max } => write!(
                f,
                "The {field} must have {min} to {max} characters, and no control character."
            ),
            Self::BadHost { typed } => write!(
                f,
                "{typed:?} is not a host name. Give one whole, such as login.example.org."
            ),
            Self::NotBlocked { host } => write!(f, "{host} is not blocked."),
            Self::NotAPartner { host } => write!(f, "{host} is not a partner."),
            Self::BadWelcomeText { max } => write!(
                f,
                "The welcome text can have at most {max} characters, and no control character."
            ),
            Self::BadGroupName { max } => write!(
                f,
                "A group's name has 1 to {max} letters (a to z), digits and any of - _ . +, with \
                 no spaces."
            ),
            Self::GroupNameTaken { name } => write!(f, "There is a group named {name} already."),
            Self::TooManyGroups { max } => write!(f, "A hub has at most {max} groups."),
            Self::NoSuchGroup { typed } => {
                write!(f, "There is no group named {typed:?}. An admin must make it first.")
            }
            Self::TooManyReservedHandles { max } => {
                write!(f, "A hub has at most {max} reserved handles.")
            }
            Self::HandleNotReserved { handle } => {
                write!(f, "The handle {handle} is not on the list.")
            }
            Self::DatabaseNotEmpty { database } => write!(
                f,
                "The database {database} has accounts, and an import needs one with none. Nothing \
                 was changed."
            ),
            Self::BadScopes { max } => {
                write!(f, "Give the scopes as words of ASCII with no quotes, {max} bytes at most.")
            }
            Self::BadIssuerUrl => f.write_str(
                "The issuer must be an https URL with no query, and not this hub's own.",
            ),
            Self::BadIssuerCredentials => {
                f.write_str("Give the client ID, and any secret, each on one line.")
            }
            Self::IssuerListed { name } => write!(f, "That issuer is listed already, as {name}."),
            Self::NoSuchIssuer { name } => write!(f, "There is no issuer named {name:?}."),
            Self::UpstreamRequestUnknown => f.write_str(
                "This answer is for a sign-in that is over, or that was begun in another browser. \
                 Start again.",
            ),
            Self::LinkerLoggedOut => f.write_str(
                "You are no longer logged in to the account that began this. Nothing was linked.",
            ),
            Self::UpstreamRequestAnswered => f.write_str("This sign-in has had its answer."),
            Self::UpstreamResponseExpired => {
                f.write_str("The provider's answer has expired. Start again.")
            }
            Self::OtherProtocol => {
                f.write_str("The answer is of another protocol than the request.")
            }
            Self::UnlinkedWhileLoggedIn { name, account } => write!(
                f,
                "{name} is not linked to any account, and you are logged in as {account}. Link it \
                 under Identities, or log out first."
            ),
            Self::IdentityUnknown { name } => write!(
                f,
                "No account here is linked to {name}. Log in another way, and link it under \
                 Identities."
            ),
            Self::OwnOpenId => f.write_str(
                "That OpenID is provided by this hub itself, so it cannot be a way in to the hub.",
            ),
            Self::PartnersOnly { endpoint } => write!(
                f,
                "This hub takes OpenIDs only from its partner providers, over https, and \
                 {endpoint} is not one."
            ),
            Self::IdentityOfSuspended { identity } => {
                write!(f, "{identity} belonged to an account that is suspended. Ask an admin.")
            }
            Self::TooManyIdentitiesEver { max } => {
                write!(f, "An account can link at most {max} identities, unlinked ones included.")
            }
            Self::TooManyIdentities { max } => {
                write!(f, "An account has at most {max} linked identities.")
            }
            Self::IdentityOfAnother { identity } => {
                write!(f, "{identity} is linked to another account here.")
            }
            Self::NotYourIdentity => f.write_str("That identity is not linked to your account."),
            Self::NothingToCopy => f.write_str("Tick at least one value to copy."),
            Self::TokenRefused { code, description } => {
                write!(f, "The token endpoint said {code}: {description}.")
            }
            Self::RunHasNoAnswer => f.write_str("This run has no answer to verify."),
            Self::RunAnswered => {
                f.write_str("This run has had its answer. You will find it in the playground.")
            }
            Self::NoSuchRun { max } => {
                write!(f, "You have no such run. The playground keeps your last {max} for a day.")
            }
            Self::BadMaxAuthAge => {
                f.write_str("The login's age must be a whole number of seconds.")
            }
            Self::NotAnAttribute { typed, problem } => {
                write!(f, "{typed:?} is no attribute. {problem}")
            }
            Self::NotCarriedByAx { key } => write!(f, "Attribute Exchange does not carry {key}."),
            Self::NoValueToStore { typed } => write!(f, "Give a value to store for {typed}."),
            Self::BadCount => f.write_str("A count is a number above zero, or the word unlimited."),
            Self::BadHandle => {
                f.write_str("Use 2 to 32 letters (a to z), digits and hyphens, with no spaces.")
            }
            Self::NoLoginNameYet => f.write_str(
                "Enter a login name first. Use 2 to 32 letters (a to z), digits and hyphens, with \
                 no spaces.",
            ),
            Self::BadIssuerName => f.write_str(
                "The issuer needs a short name. Use 2 to 32 letters (a to z), digits and hyphens, \
                 with no spaces.",
            ),
            Self::SetupLinkOver => f.write_str(
                "This link has been used, or has expired. If the hub has no admin yet, start it \
                 again for a new one.",
            ),
            Self::ConfirmationLinkOver => f.write_str(
                "This link has been used, or has expired. The Security page sends a new one.",
            ),
            Self::RecoveryLinkOver => {
                f.write_str("This link has been used, or has expired. Ask for a new one.")
            }
            Self::AddressHeldByAnother => f.write_str(
                "Another account holds that address. If you take it over, this member may get \
                 that account's place in your apps. Tick the box below only if you are sure.",
            ),
            Self::InviteTakesAddress => f.write_str(
                "A member holds that address. Whoever uses this invite would take it over, and \
                 may get that member's place in your apps. Tick the box below only if you are \
                 sure.",
            ),
            Self::UnknownAction => f.write_str("This form names no known action."),
            Self::UnknownPasskeyPurpose => f.write_str("The purpose must be get, add or join."),
            Self::UrlChanged { old, new } => write!(
                f,
                "HUB_URL is {new}, but this hub's members are known by {old}. Another URL changes \
                 every identifier, so sites would take each member for a stranger, and passkeys \
                 made under another host name would stop working. Set HUB_URL={old}, or to move \
                 all the same, serve once with HUB_MOVED_FROM={old}"
            ),
            Self::SecretNotAscii => f.write_str(
                "The secret must be one line of ASCII characters. The command “openssl rand -hex \
                 32” makes a good one.",
            ),
            Self::SecretLength { length, min, max } => write!(
                f,
                "The secret has {length} characters, and must have {min} to {max}. The command \
                 “openssl rand -hex 32” makes a good one."
            ),
            Self::SecretPredictable => f.write_str(
                "The secret is too easy to guess, because it repeats itself or counts along. The \
                 command “openssl rand -hex 32” makes a good one.",
            ),
            Self::RoleForm { typed } => write!(
                f,
                "The role {typed:?} is not of the form GROUP:CLAIM=VALUE, such as \
                 staff:roles=admin."
            ),
            Self::RoleClaim { typed, max } => write!(
                f,
                "The role {typed:?} needs a claim of 1 to {max} letters, digits and any of _ - . \
                 : /."
            ),
            Self::RoleNamesProtocolClaim { typed, claim } => write!(
                f,
                "The role {typed:?} names {claim}, which is a claim of the protocol. Use a claim \
                 of its own, such as roles."
            ),
            Self::RoleNamesPersonaClaim { typed, claim } => write!(
                f,
                "The role {typed:?} names {claim}, which is a claim of a persona. Use a claim of \
                 its own, such as roles."
            ),
            Self::RoleValue { typed, max } => {
                write!(f, "The role {typed:?} needs a value of 1 to {max} characters on one line.")
            }
            Self::OnePersonaOnly => f.write_str(
                "This app takes one persona for each member. Use the persona and the identifier \
                 that you first used there.",
            ),
            Self::NeedUnmet { need } => {
                write!(f, "This app needs a detail that you have not given it: {need}.")
            }
            Self::NotAllowed => f.write_str("You have not allowed this site."),
            Self::SiteBlocked => f.write_str("The hub's admins have blocked this site."),
            Self::NotInGroup => f.write_str(
                "This app is for members of certain groups, and your account is in none of them. \
                 Ask an admin.",
            ),
            Self::WeakLogin => f.write_str(
                "This app needs a login with two factors. Add a passkey or an authenticator app \
                 under Security, and then log in with it.",
            ),
            Self::PinnedPersonaDeleted => f.write_str(
                "This app takes one persona for each member, and you have deleted the one that \
                 you used there. Ask an admin to let you in again.",
            ),
            Self::Value(error) => error.fmt(f),
            Self::File(error) => error.fmt(f),
            Self::Attributes { problems } => {
                let lines: Vec<String> =
                    problems.iter().map(|(key, problem)| format!("{key}: {problem}")).collect();
                f.write_str(&lines.join(" "))
            }
            Self::OfferSpeaksForTheHub => {
                f.write_str("A site cannot set what is verified, or a group.")
            }
            Self::OfferEmpty => f.write_str("It is empty."),
            Self::Protocol { text } => f.write_str(text),
        }
    }
}

/// The text reads as the end of "because".
impl fmt::Display for WithheldBecause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::HeldByAnother => "another account has confirmed it",
            Self::GivenByAnother => "another account already uses it in this app",
            Self::Unconfirmed => "it is not confirmed",
            Self::OverLimit => "this app has had too many unconfirmed addresses from you",
        })
    }
}

impl std::error::Error for Reason {}
