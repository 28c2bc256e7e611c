//! A file that has no name until it is whole, so that a process that is stopped leaves nothing behind.

use std::{
    fs::File,
    io::{self, Seek},
    path::{Path, PathBuf},
};

use tempfile::{Builder, TempPath};

const PREFIX: &str = ".openid-hub-export-";

pub(crate) struct Draft {
    file: File,
    path: PathBuf,
}

impl Draft {
    /// Begins a file that is to replace `path`, and is readable by its owner alone.
    pub(crate) fn of(path: &Path) -> io::Result<Self> {
        let file = tempfile::tempfile_in(folder_of(path))?;
        // Some file systems have no permissions to set.
        #[cfg(unix)]
        let _ = file.set_permissions(std::os::unix::fs::PermissionsExt::from_mode(0o600));
        Ok(Self { file, path: path.to_owned() })
    }

    pub(crate) fn file(&self) -> &File {
        &self.file
    }

    /// Puts the file on the disk under its name, in one step.
    pub(crate) fn keep(mut self) -> io::Result<()> {
        self.file.sync_all()?;
        // Only a rename replaces a file in one step, so the draft has a temporary name first.
        let named = self.link().or_else(|_| self.copy())?;
        named.persist(&self.path)?;
        if cfg!(unix) {
            File::open(folder_of(&self.path))?.sync_all()?;
        }
        Ok(())
    }

    /// Names the file itself, as open(2) describes under `O_TMPFILE`.
    #[cfg(target_os = "linux")]
    fn link(&self) -> io::Result<TempPath> {
        use rustix::fs::{AtFlags, CWD, linkat};
        let own = format!("/proc/self/fd/{}", std::os::fd::AsRawFd::as_raw_fd(&self.file));
        let link = |name: &Path| Ok(linkat(CWD, &own, CWD, name, AtFlags::SYMLINK_FOLLOW)?);
        Ok(Builder::new().prefix(PREFIX).make_in(folder_of(&self.path), link)?.into_temp_path())
    }

    #[cfg(not(target_os = "linux"))]
    fn link(&self) -> io::Result<TempPath> {
        Err(io::ErrorKind::Unsupported.into())
    }

    /// Copies the draft to a named file, for a system or a file system that cannot give a name to an open
    /// file.
    fn copy(&mut self) -> io::Result<TempPath> {
        let mut copy = Builder::new().prefix(PREFIX).tempfile_in(folder_of(&self.path))?;
        self.file.rewind()?;
        io::copy(&mut self.file, copy.as_file_mut())?;
        copy.as_file().sync_all()?;
        Ok(copy.into_temp_path())
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn a_draft_has_no_name_and_a_copy_of_it_is_whole() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("backup");
        let mut draft = Draft::of(&path).unwrap();
        draft.file().write_all(b"rows").unwrap();
        assert_eq!(folder.path().read_dir().unwrap().count(), 0);
        assert_eq!(std::fs::read(draft.copy().unwrap()).unwrap(), b"rows");
    }
}
