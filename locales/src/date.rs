//! Dates as each language writes them. They are in UTC, since only a browser knows its reader's zone.

use jiff::{Timestamp, tz::TimeZone};

use crate::t;

/// Returns the day, such as "24 December 2026".
pub fn date(at: Timestamp) -> String {
    let day = TimeZone::UTC.to_datetime(at).date();
    t!("date", day = day.day(), month = day.month(), year = day.year())
}

/// Returns the day and the time, such as "24 December 2026, 09:30 UTC".
pub fn date_and_time(at: Timestamp) -> String {
    t!("date-and-time", date = date(at), time = at.strftime("%H:%M").to_string())
}
