//! The check of the hub's own backups.

use hub::ops::backup::Backups;

use super::{Report, now, ok, warn};
use crate::config::Config;

impl Report {
    pub(super) fn backups(&mut self, config: &Config, Backups { last, failure }: &Backups) {
        let Some(folder) = &config.backups else {
            return warn(
                "backup",
                "The hub makes none. Set HUB_BACKUP_DIR, unless something else backs it up.",
            );
        };
        if let Some(failure) = failure {
            let (at, cause) = (failure.at(), failure.cause.trim_end_matches('.'));
            self.fail(
                "backup",
                format!("The attempt at {at:.0} failed: {cause}. The hub keeps trying."),
            );
        }
        let Some(last) = last else {
            return warn(
                "backup",
                format!(
                    "There is none yet; `serve` makes one in {}, once the hub has an account.",
                    folder.path.display()
                ),
            );
        };
        let minutes = last.age(now()).as_secs() / 60;
        let text = format!(
            "The last is {} hours and {} minutes old: {}.",
            minutes / 60,
            minutes % 60,
            last.file.display()
        );
        if last.is_overdue(now()) {
            warn("backup", format!("{text} The next is overdue; `serve` makes it."));
        } else if !last.file.exists() {
            warn(
                "backup",
                format!(
                    "{text} That file is not here. Another node may have it; if not, restart the hub."
                ),
            );
        } else {
            ok("backup", text);
        }
    }
}
