//! Deleting what has expired. Nothing depends on it but the size of the database.

use std::time::Duration;

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::Operations;
use crate::{
    audit::{ACTIVITY_LIFETIME, MAIL_LIFETIME},
    base::{Result, millis},
    db::{Setting, execute},
};

/// Spent nonces are kept this much longer, so that a clock set back revives none.
const NONCE_MARGIN: Duration = Duration::from_hours(48);
/// The most that cleanup's own time advances from one run to the next. A clock that jumps ahead for a while
/// therefore deletes nothing.
const STRIDE: Duration = Duration::from_hours(1);
const YEAR: Duration = Duration::from_hours(365 * 24);
/// How long the return URLs of a realm are kept if no member has decided on it.
const UNUSED_REALM: Duration = Duration::from_hours(2);
/// How many sign-ins of one persona at one app keep their tokens: so many with a refresh token, and as
/// many without. Those that were used last are kept.
const MAX_GRANTS: usize = 200;
/// How long a device that goes on polling is told that its code has expired.
const TIME_TO_SAY_EXPIRED: Duration = Duration::from_mins(10);
const NOW: Duration = Duration::ZERO;

impl Operations {
    /// Runs the cleanup, unless some node has done so within `interval`. Returns whether it ran.
    pub async fn clean_up_if_due(&self, interval: Duration) -> Result<bool> {
        self.limits.sweep();
        let transaction = self.db.begin().await?;
        let last: Option<i64> =
            Setting::SWEPT_AT.get(&transaction).await?.and_then(|at| at.parse().ok());
        if last
            .is_some_and(|at| u128::from(at.abs_diff(self.clock.millis())) < interval.as_millis())
        {
            return Ok(false);
        }
        Setting::SWEPT_AT.set(&transaction, self.clock.millis().to_string()).await?;
        let reached = Setting::SWEPT_UNTIL
            .get(&transaction)
            .await?
            .and_then(|at| at.parse().ok())
            .unwrap_or(self.clock.millis());
        let until = self.clock.millis().min(reached + millis(STRIDE));
        Setting::SWEPT_UNTIL.set(&transaction, until.max(reached).to_string()).await?;
        transaction.commit().await?;
        self.clean_up_until(until).await.map(|()| true)
    }

    /// Runs the cleanup at once, trusting the clock.
    pub async fn clean_up(&self) -> Result<()> {
        self.clean_up_until(self.clock.millis()).await
    }

    async fn clean_up_until(&self, until: i64) -> Result<()> {
        self.registry.clean_up_app_events(until).await?;
        macro_rules! expire {
            ($($table:ident.$column:ident + $margin:expr;)*) => {$(
                let column = crate::db::entity::$table::Column::$column;
                self.expire::<crate::db::entity::$table::Entity>(column, until - millis($margin)).await?;
            )*};
        }
        expire! {
            access_token.ExpiresAt + NOW;
            activity.At + ACTIVITY_LIFETIME;
            admin_log.At + YEAR;
            app_grant.ExpiresAt + NOW;
            app_session.ExpiresAt + NOW;
            association.ExpiresAt + NOW;
            ceremony.ExpiresAt + NOW;
            device.ExpiresAt + NOW;
            device_request.ExpiresAt + TIME_TO_SAY_EXPIRED;
            pending_mfa.ExpiresAt + NOW;
            // These two are renewed at each attempt to mail them.
            invite.ExpiresAt + MAIL_LIFETIME;
            link.ExpiresAt + MAIL_LIFETIME;
            session.ExpiresAt + NOW;
            mail.ExpiresAt + NOW;
            nonce.ExpiresAt + NONCE_MARGIN;
            upstream_request.ExpiresAt + NOW;
            pending.ExpiresAt + NOW;
            playground_run.ExpiresAt + NOW;
            posted_answer.ExpiresAt + NOW;
            realm.CheckedAt + YEAR;
            secret.ExpiresAt + NOW;
            throttle.ExpiresAt + NOW;
        }
        self.trim(until).await
    }

    /// Deletes what a member could otherwise pile up within its lifetime.
    async fn trim(&self, until: i64) -> Result<()> {
        let transaction = self.db.begin().await?;
        let realms = "DELETE FROM realm WHERE checked_at < $1 AND id IN \
             (SELECT id FROM realm EXCEPT SELECT site FROM trust)";
        execute(&transaction, realms, [(until - millis(UNUSED_REALM)).into()]).await?;
        let grants = format!(
            "DELETE FROM app_grant WHERE id IN (SELECT id FROM (SELECT id, row_number() OVER \
             (PARTITION BY persona_id, site, refresh_hash IS NULL ORDER BY expires_at DESC) AS place \
             FROM app_grant WHERE redeemed AND persona_id IN (SELECT persona_id FROM app_grant GROUP BY persona_id \
             HAVING count(*) > {MAX_GRANTS})) ranked WHERE place > {MAX_GRANTS})"
        );
        execute(&transaction, &grants, []).await?;
        Ok(transaction.commit().await?)
    }

    async fn expire<E: EntityTrait>(&self, column: E::Column, before: i64) -> Result<()> {
        let transaction = self.db.begin().await?;
        E::delete_many().filter(column.lt(before)).exec(&transaction).await?;
        Ok(transaction.commit().await?)
    }
}
