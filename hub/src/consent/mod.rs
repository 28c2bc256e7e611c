//! What members have allowed each site, and the one rule that says what a site may have.

mod access;
mod address;
mod launcher;
mod list;
mod overview;
mod persona_consent;
pub(crate) mod pin;
mod private_picture;
mod read;
mod site_address;
mod trust;

use std::sync::Arc;

use openid2::{Environment, fetch::Fetcher};

pub(crate) use self::{
    access::{AccessPurpose, AccessRequest, check},
    address::{SharedAddresses, shared_addresses},
    list::check_room_for_site,
    read::{PERSONA_CONSENT, TRUST, consent_joins, find_trust, persona_consents},
};
pub use self::{
    access::{Admitted, Denial},
    list::Outline,
    overview::{FoundValue, Overview, SiteFacts, SiteSearch, Topic, excerpt},
    persona_consent::{ConsentForm, PersonaConsent},
    site_address::SiteAddress,
    trust::Trust,
};
pub use crate::base::Choice;
pub(crate) use crate::db::column::FormerId;
use crate::{audit::Audit, base::Clock, db::Database, persona::Personas, registry::Registry};

/// The service that reads and changes what members have allowed, and applies the access rule.
#[derive(Clone)]
pub struct Consents {
    pub(crate) environment: Environment,
    pub(crate) clock: Clock,
    pub(crate) fetcher: Arc<dyn Fetcher>,
    pub(crate) db: Arc<Database>,
    pub(crate) audit: Arc<Audit>,
    pub(crate) registry: Arc<Registry>,
    pub(crate) personas: Arc<Personas>,
}
