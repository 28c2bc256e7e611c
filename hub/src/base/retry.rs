//! The pace of the messages that the hub sends to sites by itself: logout tokens, and updates of attributes.

use std::time::Duration;

use super::Clock;

/// The pauses that follow the second and each later attempt, in seconds.
const LATER_PAUSES: [u64; 6] = [30, 120, 600, 3600, 4 * 3600, 12 * 3600];

/// When a message that a site did not take is sent again. The eighth attempt is the last.
#[derive(Clone, Copy)]
pub(crate) struct Retries {
    /// The pause after the first attempt. It must be longer than [`Retries::SEND_TIME`], so that no attempt
    /// overtakes the one before.
    pub(crate) first_pause: Duration,
}

impl Retries {
    /// The time limit of an attempt.
    pub(crate) const SEND_TIME: Duration = Duration::from_secs(8);
    /// How many messages a node claims at a time.
    pub(crate) const AT_ONCE: u64 = 16;
    /// How many messages of one site, or of one account, a node sends at a time.
    const SHARE: usize = 4;

    /// Returns when a message is due again if the attempt that begins now fails, or `None` if that is its
    /// last.
    pub(crate) fn next_due(self, clock: &Clock, earlier_attempts: i32) -> Option<i64> {
        let mut pauses =
            [self.first_pause].into_iter().chain(LATER_PAUSES.map(Duration::from_secs));
        Some(clock.expiry(pauses.nth(earlier_attempts.try_into().ok()?)?))
    }

    /// Returns whether the messages that `is_its` picks fill one site's or one account's share. A slow site
    /// then holds up no other.
    pub(crate) fn fill_a_share<T>(
        under_way: &[T],
        claimed: &[T],
        is_its: impl Fn(&T) -> bool,
    ) -> bool {
        under_way.iter().chain(claimed).filter(|message| is_its(message)).count() >= Self::SHARE
    }
}
