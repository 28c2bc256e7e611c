//! `export` and `import`: the files, and progress on a terminal.

use std::{
    fs::File,
    io::{self, BufReader, BufWriter, IsTerminal, Read, Write},
    path::Path,
};

use hub::{
    db::Sealing,
    ops::backup::{self, Exported, Imported, Losses},
};

use crate::{Result, advise, config::Config, draft::Draft, say};

/// Writes an export. The file takes its name only once it is whole and on the disk.
pub(super) async fn export(config: &Config, path: &Path) -> Result<()> {
    let (database, key) = (&config.database, config.hub.key.as_ref());
    if path.as_os_str() == "-" {
        #[cfg(unix)]
        keep_output_private();
        let output = BufWriter::new(io::stdout());
        let exported = backup::export(database, key, output, &mut progress("Exporting")).await?;
        advise_on_key(exported.sealing);
        return Ok(());
    }
    let cannot = |error: io::Error| format!("cannot write {}: {error}", path.display());
    if path.metadata().is_ok_and(|old| {
        !old.is_file() || old.len() > 0 && !File::open(path).is_ok_and(backup::is_export)
    }) {
        return Err(format!(
            "{} exists and is not an export, so it is not replaced.",
            path.display()
        )
        .into());
    }
    if path.metadata().is_ok_and(|old| old.len() > 0)
        && hub::ops::inspect(database)
            .await
            .is_ok_and(|found| found.pending_migrations == 0 && found.accounts == 0)
    {
        return Err(format!(
            "The database {} has no accounts, so {} is not replaced by an export of it.",
            database.describe(),
            path.display()
        )
        .into());
    }
    let draft = Draft::of(path).map_err(cannot)?;
    let Exported { rows, sealing } =
        backup::export(database, key, BufWriter::new(draft.file()), &mut progress("Exporting"))
            .await?;
    draft.file().sync_all().map_err(cannot)?;
    // From here on, the process finishes in spite of a request to stop, and so leaves no temporary name.
    #[cfg(unix)]
    let _held = {
        use tokio::signal::unix::{SignalKind, signal};
        [SignalKind::interrupt(), SignalKind::terminate(), SignalKind::hangup()].map(signal)
    };
    draft.keep().map_err(cannot)?;
    let advice = match sealing {
        Sealing::Off => "It holds the signing keys: keep it secret.",
        _ => "Its secrets are sealed, and the members' data is not: keep it private.",
    };
    say(format!("Exported {rows} rows to {}. {advice}", path.display()));
    advise_on_key(sealing);
    Ok(())
}

pub(super) async fn import(config: &Config, path: &Path) -> Result<()> {
    let (database, key) = (&config.database, config.hub.key.as_ref());
    let cannot = |error: io::Error| format!("cannot read {}: {error}", path.display());
    let source: Box<dyn Read> = if path.as_os_str() == "-" {
        Box::new(io::stdin())
    } else {
        // A pipe can be read only once. Its faults are found during the import, which then rolls back.
        if path.is_file() {
            backup::verify(BufReader::new(File::open(path).map_err(cannot)?))?;
        }
        Box::new(File::open(path).map_err(cannot)?)
    };
    let Imported { rows, losses } =
        backup::import(database, key, BufReader::new(source), &mut progress("Importing")).await?;
    say(format!("Imported {rows} rows into {}.", database.describe()));
    if let Some(losses) = losses {
        report_losses(&losses);
    }
    Ok(())
}

fn advise_on_key(sealing: Sealing) {
    if sealing.fault().is_some() {
        advise(
            "The export is sealed with a key that HUB_KEY_FILE does not give. Only an import with that key restores its secrets.",
        );
    }
}

fn report_losses(Losses { authenticators, issuers }: &Losses) {
    say(
        "The export is sealed with a key that HUB_KEY_FILE does not give, so its secrets are NOT restored.",
    );
    say(
        "If you have that key, set HUB_KEY_FILE to it, and import again into an empty database. Otherwise:",
    );
    say("- Accounts, passwords, passkeys, personas, identifiers and apps are as they were.");
    say(
        "- The hub makes new signing keys. Sites fetch them by themselves; restart an app that keeps the old ones.",
    );
    if !authenticators.is_empty() {
        say(format!("- {}", advice_on_authenticators(authenticators)));
    }
    if !issuers.is_empty() {
        say(format!(
            "- These upstream providers need their client secret again, by `issuer add`: {}.",
            issuers.join(", ")
        ));
    }
}

pub(super) fn advice_on_authenticators(members: &[String]) -> String {
    format!(
        "These members must set up their authenticator app again: {}. Their second factor stays \
         on, and takes only recovery codes. For a member who has none, run `user \
         reset-second-factor NAME`.",
        members.join(", ")
    )
}

/// Makes the file behind standard output private, since the shell created it with the usual permissions.
#[cfg(unix)]
fn keep_output_private() {
    use std::os::{fd::AsFd, unix::fs::PermissionsExt};
    if let Ok(file) = io::stdout().as_fd().try_clone_to_owned().map(File::from)
        && file.metadata().is_ok_and(|file| file.is_file())
    {
        let _ = file.set_permissions(std::fs::Permissions::from_mode(0o600));
    }
}

fn progress(verb: &'static str) -> impl FnMut(u64, u64) + Send {
    let mut line = Line { shown: None, on_terminal: io::stderr().is_terminal() };
    move |done, total| line.show(verb, (done.saturating_mul(100) / total.max(1)).min(100))
}

/// A line that is rewritten in place, and wiped at the end.
struct Line {
    shown: Option<u64>,
    on_terminal: bool,
}

impl Line {
    fn show(&mut self, verb: &str, percent: u64) {
        if self.on_terminal && self.shown.replace(percent) != Some(percent) {
            let _ = write!(io::stderr(), "\r{verb}: {percent}%");
        }
    }
}

impl Drop for Line {
    fn drop(&mut self) {
        if self.shown.is_some() {
            let _ = write!(io::stderr(), "\r{:20}\r", "");
        }
    }
}
