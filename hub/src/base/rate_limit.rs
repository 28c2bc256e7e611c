//! Each node's limits on the work that one address, or one account, can ask for.

use std::{
    hash::{BuildHasher, RandomState},
    net::IpAddr,
    num::NonZeroU32,
    time::Duration,
};

use governor::{DefaultKeyedRateLimiter, Quota, RateLimiter};

use super::{
    error::Error,
    principal::{AccountId, Browser, Session},
    site::Site,
    turns::Turns,
};

const ASSOCIATIONS: Quota = Quota::per_second(units(20)).allow_burst(units(200));
const PENDING: Quota = Quota::per_second(units(1)).allow_burst(units(300));
const FETCHES: Quota = Quota::per_second(units(5)).allow_burst(units(100));
const LOGINS: Quota = Quota::per_second(units(2)).allow_burst(units(200));
const RESETS: Quota = Quota::per_minute(units(2)).allow_burst(units(30));
const CHANGES: Quota = Quota::per_second(units(1)).allow_burst(units(600));
const SIGN_INS: Quota = Quota::per_second(units(10)).allow_burst(units(10_000));
const DISCOVERIES: Quota = Quota::per_minute(units(30)).allow_burst(units(300));
/// The length of the base64 of the default, 1,024-bit modulus.
const USUAL_MODULUS_BYTES: usize = 172;

/// This node's rate limiters and concurrency limits.
pub struct Limits {
    on: bool,
    associations: DefaultKeyedRateLimiter<IpAddr>,
    pending: DefaultKeyedRateLimiter<IpAddr>,
    fetches: DefaultKeyedRateLimiter<IpAddr>,
    logins: DefaultKeyedRateLimiter<IpAddr>,
    resets: DefaultKeyedRateLimiter<IpAddr>,
    changes: DefaultKeyedRateLimiter<String>,
    discoveries: DefaultKeyedRateLimiter<String>,
    /// The key is the hash, by `hasher`, of a site and an identifier.
    sign_ins: DefaultKeyedRateLimiter<u64>,
    hasher: RandomState,
    pub turns: Turns,
}

/// Work that counts against an account, from whatever address it comes.
#[derive(Clone, Copy)]
pub enum AccountRateLimit {
    /// Sending a form.
    Change,

    /// Looking up a realm or a delegation that the hub does not know.
    Discovery,
}

/// A kind of work that counts against the client's IP address.
pub enum RateLimit {
    /// Diffie-Hellman, whose cost grows with the cube of the modulus.
    Associate { modulus_bytes: usize },
    /// Storing a request until the person answers.
    SavePending { bytes: usize },
    /// Fetching from a host of the visitor's choosing.
    Fetch,
    /// Hashing a password, right or wrong.
    LogIn,
    /// Asking for a mail that resets a password.
    Reset,
}

impl Limits {
    pub(crate) fn new(on: bool) -> Self {
        let [associations, pending, fetches, logins, resets] =
            [ASSOCIATIONS, PENDING, FETCHES, LOGINS, RESETS].map(RateLimiter::keyed);
        let [changes, discoveries] = [CHANGES, DISCOVERIES].map(RateLimiter::keyed);
        Self {
            on,
            associations,
            pending,
            fetches,
            logins,
            resets,
            changes,
            discoveries,
            sign_ins: RateLimiter::keyed(SIGN_INS),
            hasher: RandomState::new(),
            turns: Turns::default(),
        }
    }

    pub fn check_account(
        &self,
        account: &AccountId,
        effort: AccountRateLimit,
    ) -> crate::base::error::Result<()> {
        let limiter = match effort {
            AccountRateLimit::Change => &self.changes,

            AccountRateLimit::Discovery => &self.discoveries,
        };
        self.allow(|| limiter.check_key(&account.0).is_ok())
    }

    /// Counts a form against one session alone, so that a stolen session cannot use up its owner's allowance.
    pub fn check_session(&self, session: &Session) -> crate::base::error::Result<()> {
        self.allow(|| self.changes.check_key(&session.id).is_ok())
    }

    /// Counts a sign-in with no page, or new tokens, against one identifier at one site.
    ///
    /// With an allowance for the whole account, a site could correlate two personas or stop its other
    /// sign-ins.
    pub(crate) fn check_sign_in(
        &self,
        site: &Site,
        persona_id: &str,
        private: Option<bool>,
    ) -> crate::base::error::Result<()> {
        let key = || self.hasher.hash_one((site, persona_id, private));
        self.allow(|| self.sign_ins.check_key(&key()).is_ok())
    }

    fn allow(&self, is_within_rate: impl FnOnce() -> bool) -> crate::base::error::Result<()> {
        if !self.on || is_within_rate() {
            Ok(())
        } else {
            Err(Error::Throttled(Duration::from_secs(30)))
        }
    }

    pub fn check(&self, browser: &Browser, work: RateLimit) -> crate::base::error::Result<()> {
        let (limiter, cost) = match work {
            RateLimit::Associate { modulus_bytes } => {
                (&self.associations, modulus_bytes.div_ceil(USUAL_MODULUS_BYTES).min(4).pow(3))
            }
            RateLimit::SavePending { bytes } => (&self.pending, bytes.div_ceil(4096)),
            RateLimit::Fetch => (&self.fetches, 1),
            RateLimit::LogIn => (&self.logins, 1),
            RateLimit::Reset => (&self.resets, 1),
        };
        let cost = units(cost.try_into().unwrap_or(u32::MAX));
        self.allow(|| matches!(limiter.check_key_n(&browser.network(), cost), Ok(Ok(()))))
    }

    /// Forgets the addresses whose allowance is whole again.
    pub(crate) fn sweep(&self) {
        for limiter in
            [&self.associations, &self.pending, &self.fetches, &self.logins, &self.resets]
        {
            limiter.retain_recent();
            limiter.shrink_to_fit();
        }
        self.sign_ins.retain_recent();
        self.sign_ins.shrink_to_fit();
        for limiter in [&self.changes, &self.discoveries] {
            limiter.retain_recent();
            limiter.shrink_to_fit();
        }
    }
}

/// Returns half the number of cores. Expensive work is limited to that, so that a flood of it leaves room for
/// sign-ins.
pub(crate) fn half_the_cores() -> usize {
    std::thread::available_parallelism().map_or(1, |cores| cores.get().div_ceil(2))
}

const fn units(count: u32) -> NonZeroU32 {
    NonZeroU32::MIN.saturating_add(count.saturating_sub(1))
}
