//! The time and the randomness of a sample run, which are the same each time that it is played.

use std::{
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
    time::{Duration, SystemTime},
};

use jiff::Timestamp;
use openid2::{Clock, Environment, Random};
use sha2::{Digest, Sha256};

/// Returns an environment whose clock stands at `at`. Whoever knows the seed knows its randomness, so it must
/// never make a secret of the hub's.
pub(super) fn environment(seed: &str, at: Timestamp) -> Environment {
    let stopped = SystemTime::UNIX_EPOCH + Duration::from_secs(at.as_second().unsigned_abs());
    let seeded = Seeded { start: Sha256::new_with_prefix(seed), blocks: AtomicU64::new(0) };
    Environment::default().with_clock(Arc::new(Stopped(stopped))).with_random(Arc::new(seeded))
}

struct Stopped(SystemTime);

impl Clock for Stopped {
    fn now(&self) -> SystemTime {
        self.0
    }
}

/// A stream of bytes, of which each block is the hash of the seed and a counter.
struct Seeded {
    start: Sha256,
    blocks: AtomicU64,
}

impl Random for Seeded {
    fn fill(&self, bytes: &mut [u8]) {
        for chunk in bytes.chunks_mut(32) {
            let number = self.blocks.fetch_add(1, Ordering::Relaxed);
            let block = self.start.clone().chain_update(number.to_be_bytes()).finalize();
            chunk.iter_mut().zip(block).for_each(|(byte, random)| *byte = random);
        }
    }
}
