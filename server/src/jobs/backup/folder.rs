//! The folder of the daily backups: the files' names, and which of them are deleted.

use std::{
    fs::{self, DirBuilder, File},
    io::{self, BufReader, Seek},
    num::NonZeroUsize,
    path::{Path, PathBuf},
};

use hub::{Timestamp, ops::backup};
use jiff::civil::DateTime;

use crate::{Result, draft::Draft};

/// The pattern of a backup's name. The time is in UTC, so the names sort by age.
const NAME: &str = "openid-hub-%Y-%m-%dT%H%M%SZ.jsonl";

#[derive(Clone)]
pub struct BackupFolder {
    pub path: PathBuf,
    pub keep: NonZeroUsize,
}

impl BackupFolder {
    pub(super) fn file_for(&self, at: Timestamp) -> PathBuf {
        self.path.join(at.strftime(NAME).to_string())
    }

    /// Begins a backup, and makes the folder if it is missing.
    pub(super) fn begin(&self, file: &Path) -> Result<Draft, String> {
        let mut folder = DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut folder, 0o700);
        let draft = folder.recursive(true).create(&self.path).and_then(|()| Draft::of(file));
        draft.map_err(|error| {
            format!("cannot write to {} (HUB_BACKUP_DIR): {error}", self.path.display())
        })
    }

    /// Returns whether the `last` backup is gone from this folder, or is older than its record says. If it was
    /// made in another folder, any backup here can stand in for it.
    pub(super) fn lacks_a_fresh_one(&self, last: &Path, now: Timestamp) -> bool {
        let is_fresh = |file: &Path| {
            let written = file.metadata().and_then(|file| file.modified()).ok();
            let written = written.and_then(|time| Timestamp::try_from(time).ok());
            written
                .is_some_and(|time| now.duration_since(time).unsigned_abs() < backup::BACKUP_EVERY)
        };
        match last.parent() == Some(&self.path) {
            true => !is_fresh(last),
            false => !self.backups().unwrap_or_default().iter().any(|file| is_fresh(file)),
        }
    }

    fn backups(&self) -> io::Result<Vec<PathBuf>> {
        let files = fs::read_dir(&self.path)?.map(|entry| entry.map(|entry| entry.path()));
        let mut files = files.collect::<io::Result<Vec<_>>>()?;
        files.retain(|file| is_backup(file));
        Ok(files)
    }

    /// Deletes the oldest backups beyond the number to keep. It spares `new` whatever the clock said, and every
    /// file that the hub did not write.
    pub(super) fn delete_old(&self, new: &Path) -> io::Result<()> {
        let mut others = self.backups()?;
        others.retain(|file| file != new);
        others.sort();
        others.iter().rev().skip(self.keep.get() - 1).try_for_each(fs::remove_file)
    }
}

/// Reads a backup back as an import would, and gives it its name only if it is whole.
pub(super) fn keep_if_whole(draft: Draft) -> Result<()> {
    let mut file = draft.file();
    file.sync_all()?;
    // With the cache dropped, the reading tests what the disk has.
    #[cfg(target_os = "linux")]
    let _ = rustix::fs::fadvise(file, 0, None, rustix::fs::Advice::DontNeed);
    file.rewind()?;
    backup::verify(BufReader::new(file))
        .map_err(|error| format!("the new backup cannot be read back: {error}"))?;
    Ok(draft.keep()?)
}

fn is_backup(file: &Path) -> bool {
    let name = file.file_name().and_then(|name| name.to_str()).unwrap_or_default();
    DateTime::strptime(NAME, name).is_ok()
        && file.is_file()
        && File::open(file).is_ok_and(backup::is_export)
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn a_backup_that_cannot_be_read_back_gets_no_name() {
        let folder = tempfile::tempdir().unwrap();
        let whole = include_bytes!("../../../tests/samples/schema-13/export.jsonl");
        for (bytes, is_kept) in [(&whole[..whole.len() / 2], false), (&whole[..], true)] {
            let draft = Draft::of(&folder.path().join("backup")).unwrap();
            draft.file().write_all(bytes).unwrap();
            assert_eq!(keep_if_whole(draft).is_ok(), is_kept);
            assert_eq!(folder.path().read_dir().unwrap().count(), usize::from(is_kept));
        }
    }
}
