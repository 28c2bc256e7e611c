//! Deferred records: events that are queued in memory, and later written to the activity and the receipts.

use std::collections::HashSet;

use sea_orm::ConnectionTrait;
use sha2::{Digest, Sha256};

use super::{
    Event,
    activity::{storable, text_of},
    release_event::ReleaseEvent,
};
use crate::{
    base::{AccountId, DAY_MILLIS, Result, digest},
    db::{change_rows, pieces, select_rows},
};

pub(super) struct DeferredRecord {
    pub(super) account: AccountId,
    event: Event,
    /// The hash of the event's JSON, by which equal events are found.
    event_hash: String,
    event_bytes: usize,
    pub(super) release_event: Option<ReleaseEvent>,
    /// How often it happened within one day; `at` is the last time.
    pub(super) count: i64,
    pub(super) at: i64,
}

impl DeferredRecord {
    pub(super) fn new(
        account: &AccountId,
        event: Event,
        release_event: Option<ReleaseEvent>,
        at: i64,
    ) -> Self {
        // An event holds only texts, numbers and lists, so writing it cannot fail.
        let json = serde_json::to_string(&event).unwrap_or_default();
        let (event_hash, event_bytes) = (digest(&json), json.len());
        Self {
            account: account.clone(),
            event,
            event_hash,
            event_bytes,
            release_event,
            count: 1,
            at,
        }
    }

    /// Returns roughly how many bytes the record takes, in memory or in a table.
    pub(super) fn bytes(&self) -> usize {
        200 + self.event_bytes + self.release_event.as_ref().map_or(0, |sent| sent.as_str().len())
    }

    /// Returns a hash that is equal for two records that differ only in their count and their time of day.
    pub(super) fn key(&self) -> [u8; 32] {
        let mut hash = Sha256::new_with_prefix((self.at / DAY_MILLIS).to_be_bytes());
        let release_event = self.release_event.as_ref().map_or("", ReleaseEvent::as_str);
        for part in [&self.account.0, &self.event_hash, release_event] {
            hash.update((part.len() as u64).to_be_bytes());
            hash.update(part);
        }
        hash.finalize().into()
    }

    /// Returns the id of the record's activity row. Equal events share a row for the day. An account's rows
    /// stand together in the index.
    fn row_id(&self) -> String {
        let Self { account: AccountId(account), event_hash, at, .. } = self;
        format!("{account:.6}{}", digest(format!("{account}\n{}\n{event_hash}", at / DAY_MILLIS)))
    }
}

/// Adds each record to its account's activity and receipts. `db` must be a transaction that holds the write
/// lock.
pub(super) async fn write_records(
    db: &impl ConnectionTrait,
    records: &[&DeferredRecord],
) -> Result<()> {
    let records = of_existing_accounts(db, records).await?;
    // One statement may not change a row twice.
    let mut rows: Vec<(String, &DeferredRecord, i64, i64)> =
        records.iter().map(|record| (record.row_id(), *record, record.count, record.at)).collect();
    rows.sort_unstable_by(|one, other| one.0.cmp(&other.0));
    rows.dedup_by(|(id, _, count, at), (kept_id, _, kept_count, kept_at)| {
        let is_same = id == kept_id;
        if is_same {
            (*kept_count, *kept_at) = (*kept_count + *count, (*kept_at).max(*at));
        }
        is_same
    });
    for piece in pieces(&rows) {
        let sql = "INSERT INTO activity (id, account_id, kind, text, event, count, at) $rows \
            ON CONFLICT (id) DO UPDATE SET count = activity.count + excluded.count, \
            at = CASE WHEN excluded.at > activity.at THEN excluded.at ELSE activity.at END";
        let row = |(id, record, count, at): &(String, &DeferredRecord, i64, i64)| {
            let DeferredRecord { account, event, .. } = record;
            [
                id.into(),
                (&account.0).into(),
                event.kind().as_str().into(),
                text_of(event).into(),
                serde_json::to_string(event).ok().and_then(storable).into(),
                (*count).into(),
                (*at).into(),
            ]
        };
        change_rows(db, sql, piece.iter().map(row).collect()).await?;
    }
    let sent = records
        .iter()
        .filter_map(|record| Some((&record.account, record.release_event.as_ref()?, record.at)));
    ReleaseEvent::save_all(db, sent.collect()).await
}

async fn of_existing_accounts<'a>(
    db: &impl ConnectionTrait,
    records: &[&'a DeferredRecord],
) -> Result<Vec<&'a DeferredRecord>> {
    let mut existing = HashSet::new();
    for piece in pieces(records) {
        let ids = piece.iter().map(|record| [(&record.account.0).into()]).collect();
        for row in select_rows(db, "SELECT id FROM account WHERE id IN ($rows)", ids).await? {
            existing.insert(row.try_get::<String>("", "id")?);
        }
    }
    Ok(records.iter().filter(|record| existing.contains(&record.account.0)).copied().collect())
}
