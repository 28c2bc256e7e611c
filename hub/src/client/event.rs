//! An app's last success and its recent refusals, for the admin who must find out why it fails.
//!
//! An app has one row for each cause, so no stranger can make the record grow. No row names a member.

use std::{
    collections::HashMap,
    num::NonZeroU32,
    sync::{Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use governor::{DefaultKeyedRateLimiter, Quota, RateLimiter};
use jiff::Timestamp;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

pub use self::cause::Cause;
use super::Client;
use crate::{
    Hub, Result,
    access::{Denial, Need},
    attribute::Key,
    database::{execute, millis, select, time},
    site::Site,
    table::app_event,
};

mod cause;

/// How long a refusal is shown after its last time.
const KEPT: Duration = Duration::from_hours(30 * 24);
const MAX_DETAIL_CHARS: usize = 300;
/// Log lines for one app and one cause.
const LOG_RATE: Quota = Quota::per_minute(NonZeroU32::MIN.saturating_add(9));
/// The row of an app's successes has this in place of a cause.
const SUCCESS: &str = "success";
/// The row of requests that name no app has this in place of a client ID.
const NO_APP: &str = "";

/// The client ID, and the cause's name.
type EventKey = (String, &'static str);

#[derive(Clone, Debug, Default)]
pub struct Report {
    /// When the app last redeemed a code.
    pub last_success: Option<Timestamp>,
    /// The newest first.
    pub refusals: Vec<Refused>,
}

#[derive(Clone, Debug)]
pub struct Refused {
    pub cause: Cause,
    /// What was sent or was missing the last time; it may be empty. [`Cause::detail_label`] says which.
    pub detail: String,
    pub count: i64,
    pub at: Timestamp,
}

/// What this node has yet to write. It goes to the database with the activity batch.
pub(crate) struct Events {
    waiting: Mutex<HashMap<EventKey, Occurrences>>,
    log_rate: DefaultKeyedRateLimiter<EventKey>,
}

#[derive(Clone, Default)]
struct Occurrences {
    detail: String,
    count: i64,
    at: i64,
}

impl Default for Events {
    fn default() -> Self {
        Self { waiting: Mutex::default(), log_rate: RateLimiter::keyed(LOG_RATE) }
    }
}

impl Events {
    fn waiting(&self) -> MutexGuard<'_, HashMap<EventKey, Occurrences>> {
        self.waiting.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn add(&self, key: EventKey, new: Occurrences) {
        let mut waiting = self.waiting();
        let known = waiting.entry(key).or_default();
        known.count += new.count;
        if new.at >= known.at {
            (known.at, known.detail) = (new.at, new.detail);
        }
    }
}

impl Client {
    /// The registered values to show beside what was sent, for a refusal of this cause.
    pub fn registered_for(&self, cause: Cause) -> Vec<String> {
        let registration = &self.registration;
        match cause {
            Cause::ClientId => vec![self.id.clone()],
            Cause::RedirectUri => registration.redirect_uris.clone(),
            Cause::LogoutUri => registration.logout_uris.clone(),
            Cause::LogoutToken => Vec::from_iter(registration.backchannel_logout_uri.clone()),
            _ => Vec::new(),
        }
    }
}

impl Hub {
    /// With no client, the report is of the requests that named no registered app.
    pub async fn client_report(&self, client: Option<&Client>) -> Result<Report> {
        self.catch_up().await;
        let id = client.map_or(NO_APP, |client| &client.id);
        let mut report = Report::default();
        for row in app_event::Entity::find()
            .filter(app_event::Column::ClientId.eq(id))
            .all(&self.db)
            .await?
        {
            match Cause::from_name(&row.cause) {
                Some(cause) => report.refusals.push(Refused {
                    cause,
                    detail: row.detail,
                    count: row.count,
                    at: time(row.at),
                }),
                None => report.last_success = Some(time(row.at)),
            }
        }
        // The sweep has yet to file the codes that expired in the last minutes.
        let unswept = unredeemed_codes(&self.db, self.millis()).await?.remove(id);
        if let Some(Occurrences { count, at, detail }) = unswept {
            let filed =
                report.refusals.extract_if(.., |refused| refused.cause == Cause::Unredeemed);
            let count = count + filed.map(|refused| refused.count).sum::<i64>();
            report.refusals.push(Refused { cause: Cause::Unredeemed, detail, count, at: time(at) });
        }
        // A refusal of a URI that has been registered since would only confuse.
        report.refusals.retain(|refused| {
            !matches!(refused.cause, Cause::RedirectUri | Cause::LogoutUri)
                || !client
                    .is_some_and(|app| app.registered_for(refused.cause).contains(&refused.detail))
        });
        report.refusals.sort_by_key(|refused| std::cmp::Reverse(refused.at));
        Ok(report)
    }

    pub(crate) fn report_success(&self, client: &Client) {
        self.tally.count();
        let success = Occurrences { detail: String::new(), count: 1, at: self.millis() };
        self.app_events.add((client.id.clone(), SUCCESS), success);
    }

    /// Records and logs a refusal. `client` is `None` if the request named no registered app.
    pub(crate) fn report_refusal(&self, client: Option<&Client>, cause: Cause, detail: &str) {
        // A stranger may have written the detail, so only visible ASCII is kept as it is.
        let visible = |c: char| {
            if c == ' ' || c.is_ascii_graphic() {
                c.to_string()
            } else {
                c.escape_unicode().to_string()
            }
        };
        let detail: String = detail.chars().take(MAX_DETAIL_CHARS).map(visible).collect();
        let key = (client.map_or(NO_APP, |client| &client.id).to_owned(), cause.name());
        self.log_refusal(&key, client.map_or("unknown", |client| &client.name), &detail);
        self.app_events.add(key, Occurrences { detail, count: 1, at: self.millis() });
    }

    /// Records a denial by one of the admin's rules. What a member chose or suffered is not the admin's to see.
    pub(crate) fn report_denial(&self, client: Option<&Client>, denial: &Denial) {
        let Some(client) = client else { return };
        let (cause, detail) = match denial {
            Denial::Suspended | Denial::NotAllowed => return,
            Denial::Blocked => (Cause::Blocked, String::new()),
            Denial::NotInGroup => (Cause::Group, client.rules().groups.join(", ")),
            Denial::WeakLogin => (Cause::SecondFactor, String::new()),
            Denial::PersonaDeleted | Denial::OtherPersona => (Cause::Persona, String::new()),
            Denial::Lacks(Need::Attribute(key))
                if *key == Key::EMAIL && client.rules().confirmed_email =>
            {
                (Cause::Address, String::new())
            }
            Denial::Lacks(need) => (Cause::Need, need.as_str().to_owned()),
        };
        self.report_refusal(Some(client), cause, &detail);
    }

    fn log_refusal(&self, key: &EventKey, app: &str, detail: &str) {
        if self.app_events.log_rate.check_key(key).is_ok() {
            tracing::warn!(app, cause = key.1, detail, "an app's request was refused");
        }
    }

    /// Writes what waits. If that fails, it waits on.
    pub(crate) async fn write_app_events(&self) -> Result<()> {
        let events = std::mem::take(&mut *self.app_events.waiting());
        if events.is_empty() {
            return Ok(());
        }
        let written = async {
            let transaction = self.begin().await?;
            for (key, occurrences) in &events {
                write(&transaction, key, occurrences).await?;
            }
            Ok(transaction.commit().await?)
        };
        let written: Result<()> = written.await;
        if written.is_err() {
            events.into_iter().for_each(|(key, occurrences)| self.app_events.add(key, occurrences));
        }
        written
    }

    /// Files the codes that expired unused before `until`, and deletes them and the old refusals.
    pub(crate) async fn sweep_app_events(&self, until: i64) -> Result<()> {
        let transaction = self.begin().await?;
        for (id, occurrences) in unredeemed_codes(&transaction, until).await? {
            let key = (id, Cause::Unredeemed.name());
            self.log_refusal(&key, &key.0, "");
            write(&transaction, &key, &occurrences).await?;
        }
        execute(
            &transaction,
            "DELETE FROM app_grant WHERE expires_at < $1 AND NOT redeemed",
            [until.into()],
        )
        .await?;
        app_event::Entity::delete_many()
            .filter(app_event::Column::At.lt(until - millis(KEPT)))
            .filter(app_event::Column::Cause.ne(SUCCESS))
            .exec(&transaction)
            .await?;
        self.app_events.log_rate.retain_recent();
        Ok(transaction.commit().await?)
    }
}

/// Adds to the row of an app that is still registered.
async fn write(db: &impl ConnectionTrait, (id, cause): &EventKey, new: &Occurrences) -> Result<()> {
    let sql = "INSERT INTO app_event (client_id, cause, detail, count, at) SELECT $1, $2, $3, $4, $5 \
               WHERE $1 = '' OR EXISTS (SELECT 1 FROM client WHERE id = $1) \
               ON CONFLICT (client_id, cause) DO UPDATE \
               SET detail = excluded.detail, count = app_event.count + excluded.count, at = excluded.at";
    let values =
        [id.into(), (*cause).into(), (&new.detail).into(), new.count.into(), new.at.into()];
    execute(db, sql, values).await.map(drop)
}

/// The codes that expired unused before this time, by client ID.
async fn unredeemed_codes(
    db: &impl ConnectionTrait,
    before: i64,
) -> Result<HashMap<String, Occurrences>> {
    let sql = "SELECT site, count(*), max(expires_at) FROM app_grant WHERE expires_at < $1 AND NOT redeemed GROUP BY site";
    let mut codes = HashMap::new();
    for row in select(db, sql, [before.into()]).await? {
        let (site, count, at): (String, i64, i64) = row.try_get_many_by_index()?;
        if let Some(id) = Site::stored(site).app_id() {
            codes.insert(id.to_owned(), Occurrences { detail: String::new(), count, at });
        }
    }
    Ok(codes)
}
