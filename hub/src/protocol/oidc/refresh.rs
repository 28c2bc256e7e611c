//! Refresh tokens, and their rotation (RFC 9700 §4.14).
//!
//! A refresh token reads `{grant}.{family}.{secret}`, and only its last part is replaced at each use. An old
//! token is therefore still recognized, and ends its grant.
//!
//! Two tabs, or the pictures of one page behind a proxy, send the same token at once. For 30 seconds a spent
//! token therefore gets the grant's current one. The hub stores no token, so each is made from the one before
//! with a key, and can be made again.

use std::time::Duration;

use aws_lc_rs::hmac;
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use serde::{Deserialize, Serialize};

use crate::base::{digest, millis};

const GRACE: Duration = Duration::from_secs(30);
/// How many tokens of one grant can be in their grace period at a time.
const MAX_SPENT: usize = 64;

/// The state of a grant's refresh token rotation. It is stored as JSON.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Rotation {
    key: String,
    /// The hash of each token that was spent lately, and when. The oldest is first.
    spent: Vec<(String, i64)>,
}

impl Rotation {
    pub(super) fn new(key: String) -> Self {
        Self { key, spent: Vec::new() }
    }

    /// Spends the current token, and returns the one that replaces it.
    pub(super) fn spend(&mut self, token: &str, now: i64) -> String {
        self.spent.retain(|(_, at)| is_in_grace(*at, now));
        self.spent.drain(..self.spent.len().saturating_sub(MAX_SPENT - 1));
        self.spent.push((digest(token), now));
        self.successor(token)
    }

    /// Returns the token that has `current_hash`, if `token` was spent within the grace period.
    pub(super) fn catch_up(&self, token: &str, current_hash: &str, now: i64) -> Option<String> {
        let given = digest(token);
        self.spent.iter().find(|(spent, at)| *spent == given && is_in_grace(*at, now))?;
        std::iter::successors(Some(self.successor(token)), |token| Some(self.successor(token)))
            .take(MAX_SPENT)
            .find(|token| hash(token) == current_hash)
    }

    fn successor(&self, token: &str) -> String {
        let key = hmac::Key::new(hmac::HMAC_SHA256, self.key.as_bytes());
        format!("{}.{}", family(token), URL_SAFE_NO_PAD.encode(hmac::sign(&key, token.as_bytes())))
    }
}

/// Returns what a grant stores of its current token.
pub(super) fn hash(token: &str) -> String {
    format!("{}.{}", digest(family(token)), digest(token))
}

/// Returns whether a refresh token is the one with this hash, or one that it replaced.
pub(super) fn is_of_family(token: &str, hash: Option<&str>) -> bool {
    hash.is_some_and(|hash| family(hash) == digest(family(token)))
}

/// Returns a token's family, which is all but its last part.
fn family(token: &str) -> &str {
    token.rsplit_once('.').unwrap_or_default().0
}

/// Returns whether a token was spent within the grace period. The clock of the node that spent the token may
/// be a little ahead.
fn is_in_grace(spent_at: i64, now: i64) -> bool {
    now.abs_diff(spent_at) <= millis(GRACE).unsigned_abs()
}
