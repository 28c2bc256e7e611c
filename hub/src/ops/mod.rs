//! The work that spans the whole hub: cleanup, backups, certificates, mail delivery and inspection.

pub mod backup;
mod certificate;
mod chore;
mod cleanup;
mod inspect;
mod key_change;
mod mail;
mod personal_data;
mod url_change;

use std::sync::Arc;

use openid2::Environment;

pub use self::{
    certificate::{CertificateOrder, IssuedCertificate},
    chore::{CLAIM_TIME, Chore, ChoreFailure},
    inspect::{Inspection, inspect},
    mail::{DeliveryFailure, OutgoingMail, SEND_TIME},
    url_change::url_change_advice,
};
use crate::{
    account::Accounts,
    audit::Audit,
    base::{Clock, Limits, Result, Settings},
    consent::Consents,
    db::Database,
    persona::Personas,
    playground::Playground,
    registry::Registry,
    upstream::Upstream,
};

/// The service for the work that no other service owns.
#[derive(Clone)]
pub struct Operations {
    pub(crate) settings: Arc<Settings>,
    pub(crate) environment: Environment,
    pub(crate) clock: Clock,
    pub(crate) limits: Arc<Limits>,
    pub(crate) db: Arc<Database>,
    pub(crate) audit: Arc<Audit>,
    pub(crate) registry: Arc<Registry>,
    pub(crate) personas: Arc<Personas>,
    pub(crate) accounts: Arc<Accounts>,
    pub(crate) consents: Arc<Consents>,
    pub(crate) upstream: Arc<Upstream>,
    pub(crate) playground: Arc<Playground>,
}

impl Operations {
    /// Writes all that waits in memory: the activity, the counters, and logouts that could not be written.
    pub async fn flush(&self) -> Result<()> {
        self.audit.flush_batch().await?;
        self.accounts.finish_logouts().await
    }
}
