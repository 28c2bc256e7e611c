//! The one time format of nonces (§10.1) and PAPE: `YYYY-MM-DDThh:mm:ssZ`.

use std::time::{SystemTime, UNIX_EPOCH};

pub(crate) fn format(time: SystemTime) -> String {
    format!("{:.0}", jiff::Timestamp::try_from(time).unwrap_or_default())
}

pub(crate) fn parse(text: &str) -> Option<SystemTime> {
    let time = SystemTime::try_from(text.parse::<jiff::Timestamp>().ok()?).ok()?;
    (format(time) == text).then_some(time)
}

pub(crate) fn unix_seconds(time: SystemTime) -> u64 {
    time.duration_since(UNIX_EPOCH).unwrap_or_default().as_secs()
}
