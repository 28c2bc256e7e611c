//! The batch of deferred records that wait in memory to be written. A crash loses the last second of it, and
//! nothing else.

use std::{
    collections::{HashMap, hash_map::Entry},
    sync::{
        Mutex, MutexGuard, PoisonError,
        atomic::{AtomicBool, Ordering},
    },
    time::Duration,
};

use super::{
    Audit, Event,
    deferred::{self, DeferredRecord, Repeats},
    release_event::ReleaseEvent,
};
use crate::base::{AccountId, Result};

/// The size in bytes at which the batch is full. A sign-in then waits until it is written.
const FULL: usize = 6 * 1024 * 1024;
const LONGEST_WAIT: Duration = Duration::from_secs(2);
/// The size past which further records are dropped, while the database cannot be written.
const MAX_BYTES: usize = 16 * 1024 * 1024;

#[derive(Default)]
pub(crate) struct Batch {
    waiting: Mutex<Waiting>,
    /// This lock is held while writing, so that a reader who writes the batch first sees all of it.
    writing: tokio::sync::Mutex<()>,
    /// Whether the last write failed, or this one hangs.
    failing: AtomicBool,
}

#[derive(Default)]
struct Waiting {
    records: HashMap<DeferredRecord, Repeats>,
    bytes: usize,
}

impl Batch {
    fn waiting(&self) -> MutexGuard<'_, Waiting> {
        self.waiting.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn is_full(&self) -> bool {
        self.waiting().bytes >= FULL && !self.failing.load(Ordering::Relaxed)
    }

    fn add(&self, record: DeferredRecord, repeats: Repeats) {
        let Waiting { records, bytes } = &mut *self.waiting();
        match records.entry(record) {
            Entry::Occupied(mut known) => known.get_mut().absorb(repeats),
            Entry::Vacant(place) if *bytes < MAX_BYTES => {
                *bytes += place.key().bytes();
                place.insert(repeats);
            }
            Entry::Vacant(_) => {}
        }
    }
}

impl Audit {
    /// Records an event with the next batch. Equal events of one day share a row.
    pub(crate) fn record_deferred(
        &self,
        account: &AccountId,
        event: Event,
        release_event: Option<ReleaseEvent>,
    ) {
        let now = self.clock.millis();
        self.batch.add(DeferredRecord::new(account, event, release_event, now), Repeats::once(now));
    }

    /// Writes the batch, so that a page shows its records. If that cannot be done now, the page goes without
    /// them.
    pub(crate) async fn catch_up(&self) {
        if !self.batch.failing.load(Ordering::Relaxed)
            && tokio::time::timeout(LONGEST_WAIT, self.flush_batch()).await.is_err()
        {
            self.batch.failing.store(true, Ordering::Relaxed);
        }
    }

    /// Slows sign-ins to the pace at which they are recorded. While nothing can be written, they go on.
    pub(crate) async fn keep_up_with_the_batch(&self) {
        if self.batch.is_full() {
            // The next regular write reports a failure.
            let write = Box::pin(self.write_batch_if(Batch::is_full));
            if tokio::time::timeout(LONGEST_WAIT, write).await.is_err() {
                self.batch.failing.store(true, Ordering::Relaxed);
            }
        }
    }

    /// Writes the whole batch in one transaction. If that fails, the records stay queued.
    pub async fn flush_batch(&self) -> Result<()> {
        self.write_batch_if(|_| true).await
    }

    async fn write_batch_if(&self, is_due: fn(&Batch) -> bool) -> Result<()> {
        let audit = self.clone();
        // The write runs in a task of its own, so that a request that is cut off does not take the batch with
        // it.
        let task = tokio::spawn(async move {
            let _alone = audit.batch.writing.lock().await;
            if !is_due(&audit.batch) {
                return Ok(());
            }
            let Waiting { records, .. } = std::mem::take(&mut *audit.batch.waiting());
            let written = if records.is_empty() && audit.tally.unwritten() == 0 {
                Ok(())
            } else {
                audit.write_all(&records).await
            };
            audit.batch.failing.store(written.is_err(), Ordering::Relaxed);
            if written.is_err() {
                records.into_iter().for_each(|(record, repeats)| audit.batch.add(record, repeats));
            }
            written?;

            audit.write_app_events().await
        });
        task.await.map_err(crate::base::Error::internal)?
    }

    async fn write_all(&self, records: &HashMap<DeferredRecord, Repeats>) -> Result<()> {
        let transaction = self.db.begin().await?;
        deferred::write_records(&transaction, &Vec::from_iter(records)).await?;
        let sign_ins = self.tally.unwritten();
        self.add_to_tally(&transaction, sign_ins).await?;
        transaction.commit().await?;
        self.tally.mark_written(sign_ins);
        Ok(())
    }
}
