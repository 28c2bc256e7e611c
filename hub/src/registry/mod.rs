//! What admins have registered: apps and their rules, signing keys, groups, partners, blocked sites and
//! branding.

mod accent;
mod branding;
mod cause;
mod client;
mod client_secret;
pub mod group;
mod jose;
mod keys;
mod logo;
mod partner;
mod preset;
pub(crate) mod redirect;
mod report;
pub(crate) mod reserved_handle;
mod rules;
mod snapshot;

use std::sync::{Arc, RwLock};

use openid2::{Environment, provider::Provider};

pub use self::{
    accent::Accent,
    branding::{Branding, BrandingEdit},
    cause::Cause,
    client::{Client, PLAYGROUND_CONNECT_PATH},
    client_secret::NewSecret,
    jose::Algorithm,
    logo::Logo,
    partner::{ISSUER_MARK, Partner},
    preset::{Matching, Preset, Step},
    report::{AppReport, RefusalCount},
    rules::{Need, Rules},
    snapshot::RegistrySnapshot,
};
pub(crate) use self::{
    client::{Registration, all_clients, client_named},
    client_secret::read_secret,
    jose::{Claims, ID_TOKEN_TYPE, LOGOUT_TOKEN_TYPE, SigningKey},
    partner::{Partners, load_partners},
    preset::DEFAULT_UPSTREAM,
    rules::Role,
};
use crate::{
    audit::Audit,
    base::{Clock, Settings},
    db::Database,
    media::Media,
};

/// The service that reads and changes what is registered.
#[derive(Clone)]
pub struct Registry {
    pub(crate) settings: Arc<Settings>,
    pub(crate) environment: Environment,
    pub(crate) clock: Clock,
    pub(crate) media: Arc<Media>,
    pub(crate) db: Arc<Database>,
    pub(crate) audit: Arc<Audit>,
    pub(crate) snapshot: Arc<RwLock<Option<Arc<RegistrySnapshot>>>>,
    /// The provider that answers the messages that need no key. The snapshot has the provider that signs and
    /// verifies.
    pub provider: Provider,
}
