//! Passwords, hashed with Argon2id at the crate's default cost (19 MiB, two passes).

use std::{sync::Arc, time::Duration};

use allocator_api2::alloc::System;
use argon2::{
    ARGON2ID_IDENT, Algorithm, Argon2, Block, Params, PasswordHash, Version,
    password_hash::phc::{Output, ParamsString, Salt},
};
use tokio::sync::{Semaphore, oneshot};
use unicode_normalization::UnicodeNormalization;

use super::Accounts;
use crate::base::{Error, Reason, Result, half_the_cores};

const MIN_CHARS: usize = 8;
const MAX_CHARS: usize = 256;
const MOST_HASHES_AT_ONCE: usize = 4;
const LONGEST_WAIT: Duration = Duration::from_secs(10);
/// The capacity to allocate for a hash, in blocks of 1 KiB. glibc keeps freed blocks of up to 32 MiB, in each
/// thread's arena. A larger one goes back to the system at once, and the part of it that is never touched
/// costs nothing.
const RESERVED_BLOCKS: usize = 33 * 1024;

/// The semaphore under which passwords are hashed, off the async threads and in bounded memory.
pub(crate) struct Hasher(Arc<Semaphore>);

impl Default for Hasher {
    fn default() -> Self {
        Self(Arc::new(Semaphore::new(half_the_cores().min(MOST_HASHES_AT_ONCE))))
    }
}

impl Accounts {
    pub(super) async fn hash_new_password(&self, password: &str, name: &str) -> Result<String> {
        if !(MIN_CHARS..=MAX_CHARS).contains(&password.chars().count()) {
            return Err(Error::invalid(
                "password",
                Reason::PasswordLength { min: MIN_CHARS, max: MAX_CHARS },
            ));
        }
        if password.contains(['\n', '\r']) {
            return Err(Error::invalid("password", Reason::PasswordLineBreak));
        }
        let lower = password.nfkc().collect::<String>().to_lowercase();
        if [password, lower.trim()].into_iter().any(passwords::analyzer::is_common_password)
            || lower.trim() == name
        {
            return Err(Error::invalid("password", Reason::PasswordTooCommon));
        }
        let mut hash = self.blank_hash()?;
        hash.hash = Some(self.hasher.run(password, &hash).await?);
        Ok(hash.to_string())
    }

    /// Checks a password against the stored hash. With no stored hash the same work is done, so that an
    /// unknown name takes as long.
    pub(super) async fn password_matches(
        &self,
        password: &str,
        stored: Option<&str>,
    ) -> Result<bool> {
        let stored = match stored {
            Some(text) => PasswordHash::new(text).map_err(Error::internal)?,
            None => self.blank_hash()?,
        };
        // `Output` compares in constant time.
        Ok(Some(self.hasher.run(password, &stored).await?) == stored.hash)
    }

    /// Returns a hash with the current parameters, a new salt and no output yet.
    ///
    /// argon2's own `hash_password` would fill this in, but it also allocates the memory itself, which
    /// [`Hasher`] must do. The crate still writes and parses the PHC string.
    fn blank_hash(&self) -> Result<PasswordHash> {
        Ok(PasswordHash {
            algorithm: ARGON2ID_IDENT,
            version: Some(Version::V0x13.into()),
            params: ParamsString::try_from(Params::DEFAULT).map_err(Error::internal)?,
            salt: Some(Salt::new(&self.environment.random::<16>()).map_err(Error::internal)?),
            hash: None,
        })
    }
}

impl Hasher {
    async fn run(&self, password: &str, like: &PasswordHash) -> Result<Output> {
        let params = Params::try_from(like).map_err(Error::internal)?;
        let salt = like.salt.ok_or_else(|| Error::internal("a password hash has no salt"))?;
        // Keyboards and systems differ in how they compose the same letters.
        let password: String = password.nfkc().collect();
        let permit = tokio::time::timeout(LONGEST_WAIT, self.0.clone().acquire_owned())
            .await
            .map_err(|_| Error::Busy)?;
        let work = in_the_background(move || {
            let _permit = permit;
            // The server's own allocator would keep this memory for as long as the hub is idle.
            let mut memory = allocator_api2::vec::Vec::with_capacity_in(RESERVED_BLOCKS, System);
            memory.resize(params.block_count(), Block::new());
            let mut output = [0; Params::DEFAULT_OUTPUT_LEN];
            Argon2::new(Algorithm::Argon2id, Version::V0x13, params)
                .hash_password_into_with_memory(
                    password.as_bytes(),
                    &salt,
                    &mut output,
                    memory.as_mut_slice(),
                )
                .map_err(Error::internal)?;
            Output::new(&output).map_err(Error::internal)
        });
        work?.await.map_err(Error::internal)?
    }
}

/// Runs `work` on a thread of its own that gives way to the others, so that a flood of logins stalls no
/// sign-in.
fn in_the_background<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<oneshot::Receiver<T>> {
    let (sender, receiver) = oneshot::channel();
    let thread = std::thread::Builder::new().spawn(move || {
        // On other systems, `nice` would slow the whole process.
        #[cfg(target_os = "linux")]
        let _ = rustix::process::nice(5);
        let _ = sender.send(work());
    });
    thread.map(|_| receiver).map_err(Error::internal)
}
