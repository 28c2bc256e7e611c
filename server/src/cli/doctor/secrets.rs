//! The check of the key that seals the secrets.

use hub::{db::Sealing, ops::Inspection};

use super::{Report, is_shared, ok, warn};
use crate::config::Config;

impl Report {
    pub(super) fn secrets(&mut self, config: &Config, found: &Inspection) {
        let sealing = found.sealing(config.hub.key.as_ref());
        match (sealing.fault(), sealing) {
            (Some(fault), _) => self.fail("key", fault),
            (None, Sealing::On) => ok(
                "key",
                "The secrets are sealed. Keep a copy of the key elsewhere, apart from the backups.",
            ),
            (None, Sealing::Off) => warn(
                "key",
                "There is none, so whoever reads the database or a backup can sign in as anyone. \
                 Write one to a file with `openssl rand -base64 32`, and set HUB_KEY_FILE.",
            ),
            (None, _) => warn("key", "The secrets are not sealed yet; `serve` seals them."),
        }
        if let Some(file) = config.key_file.as_ref().filter(|file| is_shared(file)) {
            warn("key", format!("Other users can open {}. Run `chmod o=` on it.", file.display()));
        }
        if !found.lost_authenticators.is_empty() {
            warn("key", crate::cli::backup::advice_on_authenticators(&found.lost_authenticators));
        }
    }
}
