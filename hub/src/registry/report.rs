//! An app's last success and its recent refusals, for the admin who must find out why it fails.
//!
//! An app has one row for each cause, so no stranger can make the record grow. No row names a member.

use std::{collections::HashMap, time::Duration};

use jiff::Timestamp;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

use super::{Registry, cause::Cause, client::Client};
use crate::{
    audit::{EventKey, Occurrences, add_occurrences},
    base::{Result, Site, millis, time},
    db::{entity::app_event, execute},
};

/// How long a refusal is shown after its last time.
const KEPT: Duration = Duration::from_hours(30 * 24);
const MAX_DETAIL_CHARS: usize = 300;
/// The row of an app's successes has this in place of a cause.
const SUCCESS: &str = "success";
/// The row of requests that name no app has this in place of a client ID.
const NO_APP: &str = "";

#[derive(Clone, Debug, Default)]
pub struct AppReport {
    /// When the app last redeemed a code.
    pub last_success: Option<Timestamp>,
    /// The refusals, the newest first.
    pub refusals: Vec<RefusalCount>,
}

#[derive(Clone, Debug)]
pub struct RefusalCount {
    pub cause: Cause,
    /// What was sent or was missing the last time; it may be empty. [`Cause::detail_label`] says which.
    pub detail: String,
    pub count: i64,
    pub at: Timestamp,
}

impl Client {
    /// Returns the registered values to show beside what was sent, for a refusal of this cause.
    pub fn registered_for(&self, cause: Cause) -> Vec<String> {
        let registration = &self.registration;
        match cause {
            Cause::ClientId => vec![self.id.clone()],
            Cause::RedirectUri => registration.redirect_uris.clone(),
            Cause::LogoutUri => registration.logout_uris.clone(),
            Cause::LogoutToken => Vec::from_iter(registration.backchannel_logout_uri.clone()),
            Cause::GateOrigin => Vec::from_iter(registration.gate.clone()),
            _ => Vec::new(),
        }
    }
}

impl Registry {
    /// Returns the report on an app. With no client, the report is of the requests that named no registered
    /// app.
    pub async fn client_report(&self, client: Option<&Client>) -> Result<AppReport> {
        self.audit.catch_up().await;
        let id = client.map_or(NO_APP, |client| &client.id);
        let mut report = AppReport::default();
        for row in app_event::Entity::find()
            .filter(app_event::Column::ClientId.eq(id))
            .all(&self.db.pool)
            .await?
        {
            match Cause::from_name(&row.cause) {
                Some(cause) => report.refusals.push(RefusalCount {
                    cause,
                    detail: row.detail,
                    count: row.count,
                    at: time(row.at),
                }),
                None => report.last_success = Some(time(row.at)),
            }
        }
        // Cleanup has yet to count the codes that expired in the last minutes.
        let unswept = unredeemed_codes(&self.db.pool, self.clock.millis()).await?.remove(id);
        if let Some(Occurrences { count, at, detail }) = unswept {
            let filed =
                report.refusals.extract_if(.., |refused| refused.cause == Cause::Unredeemed);
            let count = count + filed.map(|refused| refused.count).sum::<i64>();
            report.refusals.push(RefusalCount {
                cause: Cause::Unredeemed,
                detail,
                count,
                at: time(at),
            });
        }
        // A refusal of a URI that has been registered since would only confuse.
        report.refusals.retain(|refused| {
            !matches!(refused.cause, Cause::RedirectUri | Cause::LogoutUri | Cause::GateOrigin)
                || !client
                    .is_some_and(|app| app.registered_for(refused.cause).contains(&refused.detail))
        });
        report.refusals.sort_by_key(|refused| std::cmp::Reverse(refused.at));
        Ok(report)
    }

    /// Returns whether any registered app has ever completed a sign-in.
    pub(crate) async fn has_any_success(&self) -> Result<bool> {
        self.audit.catch_up().await;
        let successes = app_event::Entity::find().filter(app_event::Column::Cause.eq(SUCCESS));
        Ok(successes.one(&self.db.pool).await?.is_some())
    }

    pub(crate) fn report_success(&self, client: &Client) {
        self.audit.tally.count();
        let success = Occurrences { detail: String::new(), count: 1, at: self.clock.millis() };
        self.audit.app_events.add((client.id.clone(), SUCCESS), success);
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
        self.audit.app_events.add(key, Occurrences { detail, count: 1, at: self.clock.millis() });
    }

    fn log_refusal(&self, key: &EventKey, app: &str, detail: &str) {
        if self.audit.app_events.log_rate.check_key(key).is_ok() {
            tracing::warn!(app, cause = key.1, detail, "an app's request was refused");
        }
    }

    /// Counts the codes that expired unused before `until`, and deletes them and the old refusals.
    pub(crate) async fn clean_up_app_events(&self, until: i64) -> Result<()> {
        let transaction = self.db.begin().await?;
        for (id, occurrences) in unredeemed_codes(&transaction, until).await? {
            let key = (id, Cause::Unredeemed.name());
            self.log_refusal(&key, &key.0, "");
            add_occurrences(&transaction, &key, &occurrences).await?;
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
        self.audit.app_events.log_rate.retain_recent();
        Ok(transaction.commit().await?)
    }
}

#[derive(sea_orm::FromQueryResult)]
struct UnredeemedRow {
    site: String,
    count: i64,
    at: i64,
}

/// Returns the codes that expired unused before this time, by client ID.
async fn unredeemed_codes(
    db: &impl ConnectionTrait,
    before: i64,
) -> Result<HashMap<String, Occurrences>> {
    let sql = "SELECT site, count(*) AS count, max(expires_at) AS at FROM app_grant \
               WHERE expires_at < $1 AND NOT redeemed GROUP BY site";
    let mut codes = HashMap::new();
    for UnredeemedRow { site, count, at } in crate::db::select_as(db, sql, [before.into()]).await? {
        if let Some(id) = Site::stored(site).app_id() {
            codes.insert(id.to_owned(), Occurrences { detail: String::new(), count, at });
        }
    }
    Ok(codes)
}
