//! The daily backup, which one node makes.

mod folder;

use std::{io::BufWriter, time::Duration};

use hub::{
    Hub,
    ops::{Chore, backup::Backups},
};
use tokio::{sync::watch, task::spawn_blocking};

pub use self::folder::BackupFolder;
use super::chore::Worker;
use crate::Result;

const LOOK_EVERY: Duration = Duration::from_secs(5);

pub(crate) async fn run(hub: Hub, folder: BackupFolder, stopping: watch::Receiver<bool>) {
    let mut worker = Worker::new(&hub, Chore::Backup, &stopping);
    let mut is_start = true;
    loop {
        let round = async {
            match is_due(&hub, &folder, is_start).await? {
                true => worker.attempt(back_up(&hub, &folder, is_start)).await,
                false => Ok(()),
            }
        };
        if let Err(error) = round.await {
            tracing::warn!(%error, "the backup failed, and will be tried again");
        }
        is_start = false;
        if !worker.rest(LOOK_EVERY).await {
            return;
        }
    }
}

/// Returns whether a backup is due. The record in the database decides, since the last one may be on another
/// node's disk. A start also looks for its file, which a restored or tidied server lacks.
async fn is_due(hub: &Hub, folder: &BackupFolder, is_start: bool) -> Result<bool> {
    let (Backups { last, failure }, now) = (hub.ops.backups().await?, hub.clock.now());
    let is_due = last.is_none_or(|last| {
        failure.is_some()
            || last.is_old(now)
            || is_start && folder.lacks_a_fresh_one(&last.file, now)
    });
    Ok(is_due && hub.ops.is_worth_a_backup().await?)
}

async fn back_up(hub: &Hub, folder: &BackupFolder, is_start: bool) -> Result<()> {
    if !is_due(hub, folder, is_start).await? {
        return Ok(());
    }
    let at = hub.clock.now();
    let file = folder.file_for(at);
    let draft = folder.begin(&file)?;
    hub.ops.write_backup(BufWriter::new(draft.file())).await?;
    spawn_blocking(move || folder::keep_if_whole(draft)).await??;
    hub.ops.record_backup(file.clone(), at).await?;
    tracing::info!(file = %file.display(), "made a backup");
    if let Err(error) = folder.delete_old(&file) {
        tracing::warn!(%error, "could not delete an old backup");
    }
    Ok(())
}
