//! Why a request was refused.

use super::{FileError, UriError, UriKind, ValueError};
use crate::base::Worded;

/// The cause of a refusal, with the data that explains it. The `text` module has its wording.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    // Accounts and sessions
    SignupNotOpen,
    NameTaken {
        name: String,
    },
    NoSuchAccount {
        typed: String,
    },
    AccountSuspended,
    SessionOver,
    PendingMfaOver,
    AdminsOnly,
    LastWayIn,
    NotConfirmedByName {
        name: String,
    },
    LastAdminLeaving,
    LastAdmin {
        name: String,
    },
    RecoveryOfSuspended {
        name: String,
    },
    PasswordLength {
        min: usize,
        max: usize,
    },
    PasswordLineBreak,
    PasswordTooCommon,
    UnknownPasskey,
    TooManyPasskeys {
        max: usize,
    },
    PasskeyInUse,
    NoSuchPasskey,
    PasskeyName {
        max: usize,
    },
    PasskeyRefused {
        cause: Worded,
    },
    PasskeysNeedHostName {
        url: String,
    },
    PasskeysNeedHttps {
        url: String,
    },
    TotpAlreadyOn,
    NoTotpToConfirm,
    WrongCode,
    TotpOff,
    TotpKeyLost,

    // Addresses and invites
    LinkOfAnotherAccount {
        name: String,
    },
    NotYourAddress,
    TooManyAddresses {
        max: u64,
    },
    LookAlikeAddress {
        address: String,
    },
    NoMail,
    AddressNotConfirmed {
        address: String,
        member: String,
    },
    NoAddressToConfirm,
    PersonalInviteHasOneUse,
    NoAddressToVouchFor,
    InviteListLength {
        max: usize,
    },
    ListedAddress {
        typed: String,
        problem: ValueError,
    },
    NoSuchInvite,
    InviteAppHasNoAddress {
        app: String,
    },
    InviteLacksGroup {
        app: String,
        groups: String,
    },
    InviteUses {
        max: u32,
    },
    InviteDays {
        max: u32,
    },
    SignupClosed,
    InviteOver,

    // Personas and sites
    NoSuchPersona {
        handle: String,
    },
    NotYourPersona,
    LastPersona,
    PersonaChangedElsewhere,
    TooManyPersonas {
        max: usize,
    },
    TooManyHandles {
        max: u64,
    },
    HandleTooAlike {
        handle: String,
    },
    HandleTaken {
        handle: String,
    },
    HandleReserved {
        handle: String,
    },
    NoPersonaChosen,
    TooManySites {
        max: i64,
    },
    TooManyPrivateIdentifiers {
        max: i64,
    },
    NotYourSite,
    NotYourIdentifier,
    SignInOver,
    NoRoomForValue {
        attribute: String,
        max: usize,
    },
    NeededValue {
        attribute: String,
        problem: ValueError,
    },
    NeededAddressWithheld {
        address: String,
        reason: WithheldBecause,
    },

    // Apps
    NoSuchApp {
        typed: String,
    },
    TooManyApps {
        max: usize,
    },
    AppNameTaken {
        name: String,
    },
    BadClientId {
        id: String,
        max: usize,
    },
    ClientIdTaken {
        id: String,
        app: String,
    },
    ClientIdOfPlayground {
        id: String,
    },
    UriCount {
        min: usize,
        max: usize,
        kind: UriKind,
    },
    BadAppAddress {
        typed: String,
        problem: UriError,
    },
    BadUri {
        kind: UriKind,
        typed: String,
        problem: UriError,
    },
    UnknownNeed {
        typed: String,
        known: String,
    },
    TooManyRoles {
        max: usize,
    },
    SingleClaimWithoutRole {
        claim: String,
    },
    CommaInGateRole {
        role: String,
    },
    GroupsClaimUsedTwice,
    SecretForPublicApp,
    PublicAppHasNoSecret,
    NoSuchPreset {
        typed: String,
        known: String,
    },
    PresetNeedsAddress {
        program: String,
    },
    PresetAddressHasQuery,
    BadUpstream {
        typed: String,
        example: &'static str,
    },

    // The admin's lists
    LineLength {
        field: String,
        min: usize,
        max: usize,
    },
    BadHost {
        typed: String,
    },
    TooManyBlocked {
        max: u64,
    },
    NotBlocked {
        host: String,
    },
    NotAPartner {
        host: String,
    },
    BadWelcomeText {
        max: usize,
    },
    BadGroupName {
        max: usize,
    },
    PickMembers {
        max: usize,
    },
    GroupNameTaken {
        name: String,
    },
    TooManyGroups {
        max: u64,
    },
    NoSuchGroup {
        typed: String,
    },
    TooManyReservedHandles {
        max: usize,
    },
    HandleNotReserved {
        handle: String,
    },
    DatabaseNotEmpty {
        database: String,
    },

    // Upstream providers
    BadScopes {
        max: usize,
    },
    BadIssuerUrl,
    BadIssuerCredentials,
    IssuerListed {
        name: String,
    },
    NoSuchIssuer {
        name: String,
    },
    UpstreamRequestUnknown,
    LinkerLoggedOut,
    UpstreamRequestAnswered,
    UpstreamResponseExpired,
    OtherProtocol,
    UnlinkedWhileLoggedIn {
        name: String,
        account: String,
    },
    IdentityUnknown {
        name: String,
    },
    OwnOpenId,
    PartnersOnly {
        endpoint: String,
    },
    IdentityOfSuspended {
        identity: String,
    },
    TooManyIdentitiesEver {
        max: u64,
    },
    TooManyIdentities {
        max: usize,
    },
    IdentityOfAnother {
        identity: String,
    },
    NotYourIdentity,
    NothingToCopy,

    // The playground
    RunHasNoAnswer,
    RunAnswered,
    NoSuchRun {
        max: usize,
    },
    BadMaxAuthAge,
    NotAnAttribute {
        typed: String,
        problem: ValueError,
    },
    NotCarriedByAx {
        key: String,
    },
    NoValueToStore {
        typed: String,
    },
    BadCount,

    // Names and links
    BadHandle,
    NoLoginNameYet,
    BadIssuerName,
    SetupLinkOver,
    ConfirmationLinkOver,
    RecoveryLinkOver,
    AddressHeldByAnother,
    InviteTakesAddress,
    UnknownAction,
    UnknownPasskeyPurpose,
    UrlChanged {
        old: String,
        new: String,
    },

    // An app's secret and roles
    SecretNotAscii,
    SecretLength {
        length: usize,
        min: usize,
        max: usize,
    },
    SecretPredictable,
    RoleForm {
        typed: String,
    },
    RoleClaim {
        typed: String,
        max: usize,
    },
    RoleNamesProtocolClaim {
        typed: String,
        claim: String,
    },
    RoleNamesPersonaClaim {
        typed: String,
        claim: String,
    },
    RoleValue {
        typed: String,
        max: usize,
    },

    // The access rule
    OnePersonaOnly,
    NeedUnmet {
        need: String,
    },
    NotAllowed,
    SiteBlocked,
    NotInGroup,
    WeakLogin,
    PinnedPersonaDeleted,

    // Values and files
    Value(ValueError),
    File(FileError),
    /// Several attributes are invalid. Each problem comes with the key of its attribute.
    Attributes {
        problems: Vec<KeyAndProblem>,
    },
    OfferSpeaksForTheHub,
    OfferEmpty,

    // The gate, devices and addresses for sites
    BadOrigin {
        typed: String,
        problem: UriError,
    },
    NoGate,
    GateSignInOver,
    GateHeadersTooLarge,
    NotAUserCode,
    UnknownUserCode,
    BadAddressPattern {
        max: usize,
    },
    PatternForRecovery,
    TooManySiteAddresses {
        max: i64,
    },

    /// Why another party's provider or page cannot be used.
    Upstream(Worded),
    /// A protocol's failure, in the words of the library or of the other party. It stays in English.
    Protocol {
        text: String,
    },
}

pub type KeyAndProblem = (String, ValueError);

/// Why a site is not sent one of a persona's addresses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WithheldBecause {
    HeldByAnother,
    GivenByAnother,
    Unconfirmed,
    OverLimit,
}

impl From<ValueError> for Reason {
    fn from(error: ValueError) -> Self {
        Self::Value(error)
    }
}

impl From<FileError> for Reason {
    fn from(error: FileError) -> Self {
        Self::File(error)
    }
}
