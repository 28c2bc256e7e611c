//! The types of the columns that hold more than a text or a number. Their stored names must not change.

use std::collections::{BTreeMap, BTreeSet};

use sea_orm::{DeriveActiveEnum, EnumIter};
use serde::{Deserialize, Serialize};

pub(crate) use super::JsonText;
pub(crate) use crate::{
    attribute::Attributes,
    base::{Choice, Method},
};
use crate::{attribute::Key, media::Upload};

pub(crate) type KeySet = BTreeSet<Key>;
pub(crate) type KeyList = Vec<Key>;
pub(crate) type AttributeConsents = BTreeMap<Key, bool>;
pub(crate) type Teams = Option<BTreeSet<String>>;
pub(crate) type UploadJson = JsonText<Upload>;
pub(crate) type FormerIdJson = JsonText<FormerId>;

/// The OpenID 2.0 identifier by which an app knew a persona before it moved to Connect.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FormerId {
    pub url: String,
    pub private: bool,
}

/// The protocol by which a site asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter, DeriveActiveEnum)]
#[sea_orm(rs_type = "String", db_type = "Text")]
pub enum Protocol {
    #[sea_orm(string_value = "openid2")]
    OpenId2,
    #[sea_orm(string_value = "oidc")]
    Oidc,
    #[sea_orm(string_value = "device")]
    Device,
    #[sea_orm(string_value = "gate")]
    Gate,
    #[sea_orm(string_value = "indieauth")]
    IndieAuth,
}

/// What a one-time link does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter, DeriveActiveEnum)]
#[sea_orm(rs_type = "String", db_type = "Text")]
pub enum LinkPurpose {
    /// It makes the first admin.
    #[sea_orm(string_value = "setup")]
    Setup,
    /// It sets a new password, and an admin made it.
    #[sea_orm(string_value = "recovery")]
    Recovery,
    /// It sets a new password, and the member asked for it by mail.
    #[sea_orm(string_value = "reset")]
    Reset,
    /// It confirms an address.
    #[sea_orm(string_value = "confirm")]
    Confirm,
    /// It confirms an address, and makes that the recovery address.
    #[sea_orm(string_value = "confirm recovery")]
    ConfirmRecovery,
}

/// The page to which a mail's link leads. The stored name is also the start of its path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter, DeriveActiveEnum)]
#[sea_orm(rs_type = "String", db_type = "Text")]
pub enum MailedLink {
    #[sea_orm(string_value = "confirm")]
    Confirm,
    #[sea_orm(string_value = "recover")]
    Reset,
    #[sea_orm(string_value = "invite")]
    Invite,
}

/// What a secret signs: association handles, or ID tokens by one algorithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter, DeriveActiveEnum)]
#[sea_orm(rs_type = "String", db_type = "Text")]
pub enum KeyPurpose {
    #[sea_orm(string_value = "associations")]
    Associations,
    #[sea_orm(string_value = "RS256")]
    Rs256,
    #[sea_orm(string_value = "ES256")]
    Es256,
}

/// The kinds of event by which the activity is filtered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[derive(EnumIter, DeriveActiveEnum)]
#[sea_orm(rs_type = "String", db_type = "Text")]
pub enum ActivityKind {
    #[sea_orm(string_value = "sign-in")]
    SignIn,
    #[sea_orm(string_value = "refusal")]
    Refusal,
    #[sea_orm(string_value = "trust")]
    Trust,
    #[sea_orm(string_value = "account")]
    Account,
    /// Something that an admin did to let somebody back in.
    #[sea_orm(string_value = "recovery")]
    Recovery,
}

/// How the hub sends its client secret to an issuer (Core §9).
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter, DeriveActiveEnum)]
#[sea_orm(rs_type = "String", db_type = "Text")]
pub enum AuthMethod {
    #[sea_orm(string_value = "client_secret_basic")]
    Basic,
    #[sea_orm(string_value = "client_secret_post")]
    Post,
}

/// How an issuer's answer comes back through the browser.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter, DeriveActiveEnum)]
#[sea_orm(rs_type = "String", db_type = "Text")]
pub enum ResponseMode {
    #[sea_orm(string_value = "query")]
    Query,
    #[sea_orm(string_value = "form_post")]
    FormPost,
}
