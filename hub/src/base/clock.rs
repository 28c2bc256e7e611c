//! The present, in the forms that rules and tables use.

use std::time::Duration;

use jiff::Timestamp;
use openid2::Environment;

use super::{
    error::{Error, Result},
    principal::{AccountId, Session},
};

/// A clock that reads the time from the environment, so that tests can set it.
#[derive(Clone)]
pub struct Clock(Environment);

/// How old a login may be and still change credentials.
const RECENT: Duration = Duration::from_mins(10);

impl Clock {
    pub(crate) fn new(environment: Environment) -> Self {
        Self(environment)
    }

    /// Returns the present time in milliseconds, as tables hold it.
    pub(crate) fn millis(&self) -> i64 {
        self.now().as_millisecond()
    }

    pub(crate) fn expiry(&self, lifetime: Duration) -> i64 {
        self.millis().saturating_add(millis(lifetime))
    }

    pub fn now(&self) -> Timestamp {
        Timestamp::try_from(self.0.now()).unwrap_or_default()
    }

    /// Returns the session's account if its login is recent enough to change credentials, and fails
    /// otherwise.
    pub fn require_recent_login<'a>(&self, session: &'a Session) -> Result<&'a AccountId> {
        let is_recent = session
            .authenticated_at
            .is_some_and(|at| self.now().duration_since(at).unsigned_abs() <= RECENT);
        if is_recent { Ok(&session.account.id) } else { Err(Error::NotRecent) }
    }

    /// Returns whether `at` is longer ago than `than`. A time in the future counts too, since the clock has
    /// then been set back.
    pub(crate) fn is_older(&self, at: Timestamp, than: Duration) -> bool {
        self.now().duration_since(at).unsigned_abs() > than
    }
}

pub(crate) const DAY_MILLIS: i64 = 24 * 60 * 60 * 1000;

pub(crate) fn time(millis: i64) -> Timestamp {
    Timestamp::from_millisecond(millis).unwrap_or_default()
}

pub(crate) fn millis(duration: Duration) -> i64 {
    duration.as_millis().try_into().unwrap_or(i64::MAX)
}
