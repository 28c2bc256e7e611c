//! The records: each account's activity and receipts, the admin's log, counters, and the mail outbox.

mod activity;
mod admin_event;
mod admin_log;
mod app_counter;
mod batch;
mod deferred;
mod event;
mod notice;
mod outbox;
mod receipt;
mod release_event;
mod search;
mod tally;

use std::sync::Arc;

use openid2::Environment;

pub(crate) use self::{
    activity::ACTIVITY_LIFETIME,
    app_counter::{EventKey, Occurrences, add_occurrences},
    notice::{admin_contact, mail_language},
    outbox::{MAIL_LIFETIME, MailBacklog, MailMessage, mail_backlog, waiting_mails},
    receipt::{ReleasedData, read_receipts},
    release_event::ReleaseEvent,
};
pub use self::{
    activity::{ActivityEntry, ActivityFilter, KEPT_DAYS},
    admin_event::AdminEvent,
    admin_log::LogEntry,
    event::{AllowedPersona, DecisionSummary, Event},
    outbox::Bounce,
    receipt::{Receipt, ReleasedValue},
};
use self::{app_counter::AppCounters, batch::Batch, tally::Tally};
pub use crate::db::column::ActivityKind;
pub(crate) use crate::db::column::MailedLink;
use crate::{
    base::{Clock, Settings},
    db::Database,
};

/// The service that writes and reads the records.
#[derive(Clone)]
pub struct Audit {
    pub(crate) settings: Arc<Settings>,
    pub(crate) environment: Environment,
    pub(crate) clock: Clock,
    pub(crate) db: Arc<Database>,
    pub(crate) batch: Arc<Batch>,
    pub(crate) tally: Arc<Tally>,
    pub(crate) app_events: Arc<AppCounters>,
}
