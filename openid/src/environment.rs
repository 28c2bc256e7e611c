use std::{fmt, sync::Arc, time::SystemTime};

/// The clock and the source of randomness. The default is the operating system's.
#[derive(Clone)]
pub struct Environment {
    clock: Arc<dyn Clock>,
    random: Arc<dyn Random>,
}

/// Tells the time.
pub trait Clock: Send + Sync {
    /// The present moment.
    fn now(&self) -> SystemTime;
}

/// A source of randomness fit for keys.
pub trait Random: Send + Sync {
    /// Overwrites all of `bytes`.
    fn fill(&self, bytes: &mut [u8]);
}

impl Environment {
    /// Replaces the clock.
    #[must_use]
    pub fn with_clock(self, clock: Arc<dyn Clock>) -> Self {
        Self { clock, ..self }
    }

    /// Replaces the source of randomness.
    #[must_use]
    pub fn with_random(self, random: Arc<dyn Random>) -> Self {
        Self { random, ..self }
    }

    /// The clock's present moment.
    pub fn now(&self) -> SystemTime {
        self.clock.now()
    }

    /// `N` random bytes.
    pub fn random<const N: usize>(&self) -> [u8; N] {
        let mut bytes = [0; N];
        self.fill(&mut bytes);
        bytes
    }

    /// 128 random bits as 32 lower-case hex digits, which no URL or case folding can damage.
    pub fn token(&self) -> String {
        format!("{:032x}", u128::from_be_bytes(self.random()))
    }

    pub(crate) fn fill(&self, bytes: &mut [u8]) {
        self.random.fill(bytes);
    }
}

impl Default for Environment {
    fn default() -> Self {
        Self { clock: Arc::new(System), random: Arc::new(System) }
    }
}

impl fmt::Debug for Environment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Environment").finish_non_exhaustive()
    }
}

struct System;

#[expect(clippy::disallowed_methods, reason = "this is the clock that is handed in")]
impl Clock for System {
    fn now(&self) -> SystemTime {
        SystemTime::now()
    }
}

#[expect(clippy::disallowed_methods, reason = "this is the randomness that is handed in")]
#[expect(clippy::expect_used, reason = "without randomness nothing can safely go on")]
impl Random for System {
    fn fill(&self, bytes: &mut [u8]) {
        getrandom::fill(bytes).expect("the operating system gives no randomness");
    }
}
