//! The current tables as sea-orm entities. Times are milliseconds since 1970; `migrations` has the
//! constraints.
//!
//! A column of JSON is a `JsonText`. It is a `String` where its type holds the rules of a higher floor, or
//! where a value that this version cannot read must not fail the whole row.

use sea_orm::{EntityTrait, Related, RelationDef};

pub use super::column::Protocol;

macro_rules! table {
    (
        $(#[$doc:meta])* $module:ident = $name:tt,
        key { $($key:ident: $key_type:ident),+ }
        $($(#[$note:meta])* $column:ident: $kind:ident $(<$inner:ident>)?),* $(,)?
    ) => {
        $(#[$doc])*
        pub mod $module {
            use sea_orm::entity::prelude::*;

            #[allow(unused_imports, reason = "only some tables have a column of these types")]
            use crate::db::column::*;

            #[derive(Clone, Debug, PartialEq, Eq, DeriveEntityModel)]
            #[sea_orm(table_name = $name)]
            pub struct Model {
                $(#[sea_orm(primary_key, auto_increment = false)] pub $key: $key_type,)+
                $($(#[$note])* pub $column: $kind $(<$inner>)?,)*
            }

            #[derive(Clone, Copy, Debug, EnumIter, DeriveRelation)]
            pub enum Relation {}

            impl ActiveModelBehavior for ActiveModel {}
        }
    };
}

/// Declares which row a column refers to, so that a query can join the two tables by their entities.
macro_rules! belongs_to {
    ($($table:ident.$column:ident => $parent:ident;)*) => {$(
        impl Related<$parent::Entity> for $table::Entity {
            fn to() -> RelationDef {
                Self::belongs_to($parent::Entity)
                    .from($table::Column::$column)
                    .to($parent::Column::Id)
                    .into()
            }
        }
    )*};
}

belongs_to! {
    persona.AccountId => account;
    held_identity.AccountId => account;
    picture.PersonaId => persona;
    subscription.PersonaId => persona;
    app_grant.PersonaId => persona;
}

table! {
    account = "account", key { id: String }
    name: String,
    password_hash: Option<String>,
    admin: bool,
    suspended: bool,
    /// The confirmed address to which resets and notices go. They go nowhere else.
    recovery_address: Option<String>,
    /// The tag of the language that the member chose. Null leaves it to the browser.
    language: Option<String>,
    /// The tag of the language in which they last logged in. Mail is in it if they chose none.
    last_language: Option<String>,
    last_login_at: Option<i64>,
    /// What admins have noted about the member.
    note: Option<String>,
    /// JSON: the invite by which the member joined.
    joined_by: Option<String>,
    created_at: i64,
}

table! {
    session = "login", key { token_hash: String }
    id: String,
    account_id: String,
    method: JsonText<Method>,
    place: String,
    /// The site whose request led to this login, if one did.
    made_for: Option<String>,
    created_at: i64,
    authenticated_at: Option<i64>,
    expires_at: i64,
}

table! {
    /// A browser in which the account has logged in.
    device = "device", key { token_hash: String, account_id: String }
    expires_at: i64,
}

table! {
    /// A one-time link.
    link = "link", key { token_hash: String }
    purpose: LinkPurpose,
    account_id: Option<String>,
    /// The address that the link was mailed to.
    address: Option<String>,
    /// The account of the admin who made it.
    issued_by: Option<String>,
    expires_at: i64,
}

table! {
    /// An allowance of attempts, which is whole again when it expires.
    throttle = "throttle", key { id: String }
    expires_at: i64,
}

table! {
    /// Every handle that was ever taken. No row is deleted.
    handle = "handle", key { id: String }
    account_id: Option<String>,
}

table! {
    persona = "persona", key { id: String }
    account_id: String,
    handle: String,
    is_default: bool,
    attributes: JsonText<Attributes>,
    revision: i64,
    upload: Option<UploadJson>,
    /// The number of the colour that the member chose. Null leaves it to the handle.
    colour: Option<i32>,
    created_at: i64,
}

table! {
    trust = "trust", key { account_id: String, site: String }
    choice: Choice,
    persona_id: Option<String>,
    /// The attributes that the site has asked for.
    asked: JsonText<KeySet>,
    decided_at: i64,
}

table! {
    persona_consent = "disclosure", key { persona_id: String, site: String }
    private: Option<bool>,
    offline: Option<bool>,
    /// For each attribute that was decided on, whether it is released.
    #[sea_orm(column_name = "ticks")]
    attribute_consents: JsonText<AttributeConsents>,
    /// The teams that the site may ask about.
    teams: JsonText<Teams>,
    former_id: Option<FormerIdJson>,
    /// The custom attributes that the site has asked of the private identifier.
    asked_in_private: JsonText<KeySet>,
    /// When the attribute consents, or a value that they release, last changed.
    changed_at: Option<i64>,
    /// Whether the site gets the address that was made for it. It is null until the member has chosen.
    uses_site_address: Option<bool>,
}

table! {
    /// The pattern from which a persona's address for each site is made.
    address_pattern = "address_pattern", key { persona_id: String }
    pattern: String,
    /// The secret from which the random part for each site is derived.
    seed: String,
}

table! {
    /// The email address that was made for one persona at one site.
    site_address = "site_address", key { persona_id: String, site: String }
    address: String,
    fingerprint: String,
    /// The pattern that it was made from. It counts as confirmed while that pattern is.
    pattern: String,
}

table! {
    private_identifier = "private_identifier", key { persona_id: String, site: String }
    id: String,
}

table! {
    secret = "secret", key { id: String }
    value: Vec<u8>,
    purpose: KeyPurpose,
    /// When a replaced secret stops verifying. It is null for the one that signs.
    expires_at: Option<i64>,
}

table! {
    nonce = "nonce", key { id: String }
    expires_at: i64,
}

table! {
    /// A site's request that waits for the person.
    pending = "pending", key { token_hash: String }
    site: String,
    protocol: Protocol,
    message: String,
    received_at: i64,
    expires_at: i64,
}

table! {
    linked_identity = "linked_identity", key { id: String }
    account_id: String,
    claimed_id: String,
    endpoint: String,
    /// The attributes that the provider sent.
    received: JsonText<Attributes>,
    /// The group that linking it gave.
    group_id: Option<String>,
    linked_at: i64,
    used_at: i64,
}

table! {
    /// A request to an upstream provider that awaits its answer.
    upstream_request = "outside_login", key { token_hash: String }
    browser_hash: String,
    /// The account to link the identity to, if the request is for linking.
    account_id: Option<String>,
    pending: String,
    next: String,
    begun_at: i64,
    expires_at: i64,
}

table! {
    partner = "partner", key { host: String }
    /// The group that its people join.
    group_id: Option<String>,
}

table! {
    /// What the operator sets while the hub runs.
    setting = "setting", key { id: String }
    value: String,
}

table! {
    /// A key that the hub, as a site, shares with a provider.
    association = "association", key { endpoint_hash: String, handle: String }
    kind: String,
    mac_key: Vec<u8>,
    expires_at: i64,
}

table! {
    posted_answer = "posted_answer", key { token_hash: String }
    message: String,
    expires_at: i64,
}

table! {
    playground_run = "playground_run", key { id: String }
    account_id: String,
    /// The token of the answer that has yet to come.
    awaits: Option<String>,
    record: String,
    expires_at: i64,
}

table! {
    realm = "realm", key { id: String }
    /// The site's return URLs, one to a line, or null if it publishes none.
    return_urls: Option<String>,
    checked_at: i64,
}

table! {
    /// A site's subscription to changes of attributes.
    subscription = "subscription", key { persona_id: String, site: String }
    /// The path of the identifier that the site was given.
    identifier: String,
    /// The attributes that it asked for.
    attributes: JsonText<KeyList>,
    message: String,
    due_at: Option<i64>,
    attempts: i32,
    /// A counter that grows with each change, so that sending one does not settle the next.
    generation: i64,
}

table! {
    passkey = "passkey", key { id: String }
    account_id: String,
    name: String,
    /// JSON, as webauthn-rs writes it.
    credential: String,
    created_at: i64,
    used_at: Option<i64>,
}

table! {
    /// A passkey's challenge that awaits its answer.
    ceremony = "ceremony", key { token_hash: String }
    state: String,
    expires_at: i64,
}

table! {
    totp = "totp", key { account_id: String }
    secret: Vec<u8>,
    /// The time step of the last code that was taken; null until the first confirms the app.
    last_step: Option<i64>,
}

table! {
    recovery_code = "recovery_code", key { account_id: String, code_hash: String }
}

table! {
    /// A first factor that awaits its code.
    pending_mfa = "half_login", key { token_hash: String }
    account_id: String,
    method: JsonText<Method>,
    authenticated_at: Option<i64>,
    expires_at: i64,
}

table! {
    activity = "activity", key { id: String }
    account_id: String,
    kind: ActivityKind,
    /// The event in English, which a search reads.
    text: String,
    /// JSON: the event. It is null in an old row, and for an event that is too large.
    event: Option<String>,
    count: i64,
    at: i64,
}

table! {
    receipt = "receipt", key { account_id: String, site: String, handle: String }
    /// JSON: the identifiers, and each attribute's values and time.
    told: String,
}

table! {
    picture = "picture", key { id: String }
    persona_id: String,
    bytes: Vec<u8>,
}

table! {
    /// A group of members. The id is the group's name.
    member_group = "member_group", key { id: String }
    /// The name that pages show, where it differs from the id.
    display_name: Option<String>,
}

table! {
    membership = "membership", key { account_id: String, group_id: String }
    /// Whether it rests on a partner's identity alone, and so ends when that is unlinked.
    by_identity: bool,
}

table! {
    /// An upstream identity that was ever linked to the account.
    held_identity = "held_identity", key { account_id: String, identity_hash: String }
}

table! {
    /// An admin took this account, or the holder of the identity with this hash, out of the group.
    group_removal = "group_removal", key { subject: String, group_id: String }
}

table! {
    invite = "invite", key { id: String }
    token_hash: String,
    note: String,
    /// The address that the link was mailed to, if it was shown to nobody else. Using the link then confirms
    /// the address.
    mailed_to: Option<String>,
    /// The invitee's address. This and `fullname` fill in the form of an invite for one person.
    address: Option<String>,
    fullname: Option<String>,
    /// Whether the admin vouches that `address` belongs to whoever uses the invite.
    vouched: bool,
    issued_by: Option<String>,
    /// The app to which the new member is led.
    client_id: Option<String>,
    uses: i32,
    uses_left: i32,
    created_at: i64,
    expires_at: i64,
}

table! {
    invite_group = "invite_group", key { invite_id: String, group_id: String }
}

table! {
    confirmed_address = "confirmed_address", key { account_id: String, address: String }
    /// A value that is the same for every spelling that an app may take for this address.
    fingerprint: String,
    /// Whether it rests on an admin's word, and not on a mailed link.
    vouched: bool,
}

table! {
    /// A mail that waits to be sent.
    mail = "mail", key { id: String }
    account_id: Option<String>,
    recipient: String,
    subject: String,
    body: String,
    link_purpose: Option<MailedLink>,
    /// The hash that finds the link's row in `link` or `invite`.
    link_hash: Option<String>,
    attempts: i32,
    last_error: Option<String>,
    due_at: i64,
    expires_at: i64,
    /// When the server refused the mail for good. The row is then only a record, with no body.
    bounced_at: Option<i64>,
}

table! {
    blocked_site = "blocked_site", key { host: String }
}

table! {
    logo = "logo", key { id: String }
    bytes: Vec<u8>,
}

table! {
    admin_log = "admin_log", key { id: String }
    /// The admin's login name, or null for a change from the command line.
    admin: Option<String>,
    text: String,
    /// JSON: the event. It is null in an old row.
    event: Option<String>,
    at: i64,
}

table! {
    /// Sign-ins to sites, by days since 1970.
    tally = "tally", key { day: i64 }
    sign_ins: i64,
}

table! {
    client = "client", key { id: String }
    name: String,
    /// JSON: its URIs, groups and options.
    registration: String,
    logo_id: Option<String>,
    /// The hash of the secret, or null for a public client.
    secret_hash: Option<String>,
    old_secret_hash: Option<String>,
    old_secret_until: Option<i64>,
}

table! {
    /// One sign-in that gave a site a code. The id is the hash of that code.
    app_grant = "app_grant", key { id: String }
    persona_id: String,
    site: String,
    protocol: Protocol,
    /// The hub session with which the grant ends, if it ends with one.
    login_id: Option<String>,
    /// JSON: what was asked and allowed.
    terms: String,
    redeemed: bool,
    /// The hashes of the refresh tokens' family, and of the one token that is valid.
    refresh_hash: Option<String>,
    /// JSON: the refresh tokens that were spent a moment ago, and the key that makes the next.
    rotation: Option<String>,
    /// The expiry of the code, and once that is redeemed, of the last token.
    expires_at: i64,
}

table! {
    /// A device's request that waits for a member. The id is the hash of its device code.
    device_request = "device_request", key { id: String }
    user_code: String,
    client_id: String,
    scope: String,
    denied: bool,
    polled_at: i64,
    expires_at: i64,
}

table! {
    access_token = "access_token", key { token_hash: String }
    grant_id: String,
    scope: String,
    expires_at: i64,
}

table! {
    /// An upstream Connect provider.
    issuer = "issuer", key { name: String }
    url: String,
    client_id: String,
    client_secret: Option<String>,
    partner: bool,
    group_id: Option<String>,
    /// The whole `scope` parameter. This and the next two follow discovery where they are null.
    scopes: Option<String>,
    auth_method: Option<AuthMethod>,
    response_mode: Option<ResponseMode>,
}

table! {
    /// An address that an account has given to an app.
    given_address = "given_address", key { id: String }
    client_id: String,
    fingerprint: String,
    /// The account, or null once the account is deleted. The app still knows a user by that address.
    account_id: Option<String>,
}

table! {
    /// The only persona and identifier that an account may use at an app.
    pinned_persona = "pinned_persona", key { account_id: String, site: String }
    persona_id: String,
    private: bool,
}

table! {
    /// A session at an app that takes logout tokens. The id is its `sid`.
    app_session = "app_session", key { id: String }
    /// A hash of the hub session, the app and the subject. It is null once the app session has ended.
    open_key: Option<String>,
    login_id: String,
    account_id: String,
    persona_id: String,
    client_id: String,
    subject: String,
    attempts: i32,
    /// When its logout token is next sent. It is null while the session lasts.
    due_at: Option<i64>,
    expires_at: i64,
}

table! {
    /// How often one thing happened at an app, and when last.
    app_event = "app_event", key { client_id: String, cause: String }
    detail: String,
    count: i64,
    at: i64,
}

table! {
    /// A handle that an admin reserved, or one of the built-in ones that an admin released.
    reserved_handle = "reserved_handle", key { id: String }
    reserved: bool,
}
