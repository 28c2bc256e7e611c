//! A client's secret: making one, taking one that an admin chose, and checking one that an app sends.

use std::{collections::BTreeSet, time::Duration};

use subtle::ConstantTimeEq;

use super::{
    Registry,
    client::{Client, client_named},
};
use crate::{
    audit::AdminEvent,
    base::{Actor, Error, Reason, Result, digest, trim},
    db::Row,
};

/// How long the old secret works after a rotation, so that the app can be given the new secret with no
/// outage.
const OLD_SECRET_LIFETIME: Duration = Duration::from_hours(24);
/// The allowed lengths of a secret. A secret is stored under a fast hash, and guesses at it are not limited,
/// so it must be long.
const LENGTHS: std::ops::RangeInclusive<usize> = 20..=512;
const LEAST_DIFFERENT: usize = 8;
/// A run of one character, or of neighbours such as `abcdef`, counts as no more than this many.
const LONGEST_RUN: usize = 4;

/// A client's credentials, of which the secret is shown only once.
pub struct NewSecret {
    pub client_id: String,
    /// The secret, or `None` for a public client.
    pub secret: Option<String>,
}

impl Client {
    pub(crate) fn has_secret(&self, given: &str, now: i64) -> bool {
        let given = digest(given);
        let old = self.old_secret.iter().filter(|(_, until)| *until > now).map(|(hash, _)| hash);
        self.secret_hash
            .iter()
            .chain(old)
            .any(|hash| hash.as_bytes().ct_eq(given.as_bytes()).into())
    }
}

impl Registry {
    /// Gives a client a new secret. The old secret works for a day more, unless it is revoked.
    pub async fn rotate_client_secret(
        &self,
        actor: Actor<'_>,
        name_or_id: &str,
        revoke: bool,
    ) -> Result<NewSecret> {
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        let mut client = client_named(&transaction, name_or_id).await?;
        let secret = self.new_secret();
        let old = client
            .secret_hash
            .replace(digest(&secret))
            .ok_or_else(|| Error::invalid("secret", Reason::PublicAppHasNoSecret))?;
        client.old_secret = (!revoke).then(|| (old, self.clock.expiry(OLD_SECRET_LIFETIME)));
        client.to_row()?.put(&transaction).await?;
        self.audit
            .commit_admin_change(
                transaction,
                actor,
                AdminEvent::AppSecretReplaced { app: client.name.clone() },
            )
            .await?;
        Ok(NewSecret { client_id: client.id, secret: Some(secret) })
    }

    /// Generates a client secret. It has 256 random bits, so a fast hash is enough to store it.
    pub(crate) fn new_secret(&self) -> String {
        self.environment.token() + &self.environment.token()
    }
}

/// Reads a secret that an admin chose.
pub(crate) fn read_secret(typed: &str) -> Result<String> {
    let secret = trim(typed);
    let reason = if !secret.bytes().all(|b| b == b' ' || b.is_ascii_graphic()) {
        Reason::SecretNotAscii
    } else if !LENGTHS.contains(&secret.len()) {
        Reason::SecretLength { length: secret.len(), min: *LENGTHS.start(), max: *LENGTHS.end() }
    } else if is_predictable(secret.as_bytes()) {
        Reason::SecretPredictable
    } else {
        return Ok(secret.to_owned());
    };
    Err(Error::invalid("secret", reason))
}

/// Catches the patterns that people type to reach a length. It cannot prove that a secret is random.
fn is_predictable(secret: &[u8]) -> bool {
    let different: BTreeSet<&u8> = secret.iter().collect();
    let unrepeated = (1..secret.len())
        .find(|&period| secret.iter().zip(secret.iter().skip(period)).all(|(a, b)| a == b))
        .unwrap_or(secret.len());
    let counted: usize = secret
        .chunk_by(|a, b| a == b || a.abs_diff(*b) == 1)
        .map(|run| run.len().min(LONGEST_RUN))
        .sum();
    different.len() < LEAST_DIFFERENT || unrepeated.min(counted) < LENGTHS.start() * 2 / 3
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chosen_secret_is_long_and_has_no_plain_pattern() {
        for good in [
            "9f86d081884c7d659a2feaa0c55ad015",
            " correct horse battery staple\r\n",
            "u8+/Kq%3Dz:w0X7v&b2M=",
        ] {
            assert_eq!(read_secret(good).unwrap(), good.trim());
        }
        for (weak, cause) in [
            ("secret", "has 6 characters"),
            ("YOUR_CLIENT_SECRET", "has 18 characters"),
            (&"a".repeat(40), "too easy"),
            (&"password1".repeat(4), "too easy"),
            ("abcdefghijklmnopqrstuvwxyz", "too easy"),
            ("12345678901234567890123456789012", "too easy"),
            ("9f86d081884c7d659a2f\neaa0c55ad015", "one line"),
        ] {
            assert!(read_secret(weak).unwrap_err().to_string().contains(cause), "{weak}");
        }
    }
}
