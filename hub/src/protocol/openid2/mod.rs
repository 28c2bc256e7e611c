//! OpenID 2.0 and 1.1, as a provider.

mod associate;
mod ax_update;
mod checks;
mod discovery;
mod failure;
mod realm;
mod request;
mod response;
mod verify;

use std::sync::Arc;

use openid2::{discovery::Discoverer, fetch::Fetcher};

use self::checks::Caches;
pub(crate) use self::{
    associate::Associator,
    discovery::explain_discovery,
    failure::{discovery_failure, identifier_failure},
    request::translate,
    response::{identity, responses},
};
pub use self::{ax_update::DueUpdate, discovery::discover};
use crate::{
    audit::Audit,
    base::{Clock, Limits, Settings},
    consent::Consents,
    db::Database,
    persona::Personas,
    registry::Registry,
    sign_in::SignIns,
};

/// The service that answers OpenID 2.0 and 1.1.
#[derive(Clone)]
pub struct OpenId2 {
    pub(crate) settings: Arc<Settings>,
    pub(crate) clock: Clock,
    pub(crate) limits: Arc<Limits>,
    pub(crate) fetcher: Arc<dyn Fetcher>,
    pub(crate) discoverer: Discoverer,
    pub(crate) db: Arc<Database>,
    pub(crate) audit: Arc<Audit>,
    pub(crate) registry: Arc<Registry>,
    pub(crate) personas: Arc<Personas>,
    pub(crate) consents: Arc<Consents>,
    pub(crate) sign_ins: Arc<SignIns>,
    pub(crate) associator: Arc<Associator>,
    pub(crate) caches: Arc<Caches>,
}
