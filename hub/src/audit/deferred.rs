//! Deferred records: events that are queued in memory, and later written to the activity and the receipts.

use std::collections::HashSet;

use sea_orm::ConnectionTrait;

use super::{
    Event,
    activity::{storable, text_of},
    release_event::ReleaseEvent,
};
use crate::{
    base::{AccountId, DAY_MILLIS, Result, digest},
    db::{change_rows, pieces, select_rows},
};

/// Something that happened to an account on one day. Equal records are counted together, and only then turned
/// into JSON, so that a repeated sign-in costs no more than a look-up.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct DeferredRecord {
    day: i64,
    account: AccountId,
    event: Event,
    release_event: Option<ReleaseEvent>,
}

/// How often something happened within one day, and when last.
#[derive(Clone, Copy)]
pub(super) struct Repeats {
    count: i64,
    at: i64,
}

type Counted<'a> = (&'a DeferredRecord, &'a Repeats);

/// A record on its way into the activity.
struct ActivityRow<'a> {
    id: String,
    json: Option<String>,
    record: &'a DeferredRecord,
    repeats: Repeats,
}

impl DeferredRecord {
    pub(super) fn new(
        account: &AccountId,
        event: Event,
        release_event: Option<ReleaseEvent>,
        at: i64,
    ) -> Self {
        Self { day: at / DAY_MILLIS, account: account.clone(), event, release_event }
    }

    /// Returns roughly how many bytes the record takes, in memory or in a table. Only the site and the
    /// released values can be long.
    pub(super) fn bytes(&self) -> usize {
        260 + self.event.site().map_or(0, |site| site.as_str().len())
            + self.release_event.as_ref().map_or(0, |sent| sent.as_str().len())
    }
}

impl Repeats {
    pub(super) fn once(at: i64) -> Self {
        Self { count: 1, at }
    }

    pub(super) fn absorb(&mut self, other: Self) {
        (self.count, self.at) = (self.count + other.count, self.at.max(other.at));
    }
}

impl<'a> ActivityRow<'a> {
    /// Makes a record's row. Equal events get the same id for the day, and an account's ids stand together in
    /// the index.
    fn new((record, &repeats): Counted<'a>) -> Result<Self> {
        let DeferredRecord { day, account: AccountId(account), event, .. } = record;
        let json = serde_json::to_string(event)?;
        let id = format!("{account:.6}{}", digest(format!("{account}\n{day}\n{}", digest(&json))));
        Ok(Self { id, json: storable(json), record, repeats })
    }
}

/// Adds each record to its account's activity and receipts. `db` must be a transaction that holds the write
/// lock.
pub(super) async fn write_records(
    db: &impl ConnectionTrait,
    records: &[Counted<'_>],
) -> Result<()> {
    let records = of_existing_accounts(db, records).await?;
    write_activity(db, &records).await?;
    let mut sent = Vec::new();
    for (record, repeats) in records {
        if let Some(release_event) = &record.release_event {
            sent.push((&record.account, release_event, repeats.at));
        }
    }
    ReleaseEvent::save_all(db, sent).await
}

async fn write_activity(db: &impl ConnectionTrait, records: &[Counted<'_>]) -> Result<()> {
    let mut rows = records.iter().copied().map(ActivityRow::new).collect::<Result<Vec<_>>>()?;
    // One statement may not change a row twice.
    rows.sort_unstable_by(|one, other| one.id.cmp(&other.id));
    rows.dedup_by(|row, kept| {
        let is_same = row.id == kept.id;
        if is_same {
            kept.repeats.absorb(row.repeats);
        }
        is_same
    });
    for piece in pieces(&rows) {
        let sql = "INSERT INTO activity (id, account_id, kind, text, event, count, at) $rows \
            ON CONFLICT (id) DO UPDATE SET count = activity.count + excluded.count, \
            at = CASE WHEN excluded.at > activity.at THEN excluded.at ELSE activity.at END";
        let values = |ActivityRow { id, json, record, repeats }: &ActivityRow<'_>| {
            [
                id.into(),
                (&record.account.0).into(),
                record.event.kind().into(),
                text_of(&record.event).into(),
                json.clone().into(),
                repeats.count.into(),
                repeats.at.into(),
            ]
        };
        change_rows(db, sql, piece.iter().map(values).collect()).await?;
    }
    Ok(())
}

async fn of_existing_accounts<'a>(
    db: &impl ConnectionTrait,
    records: &[Counted<'a>],
) -> Result<Vec<Counted<'a>>> {
    let mut existing = HashSet::new();
    for piece in pieces(records) {
        let ids = piece.iter().map(|(record, _)| [(&record.account.0).into()]).collect();
        for row in select_rows(db, "SELECT id FROM account WHERE id IN ($rows)", ids).await? {
            existing.insert(row.try_get::<String>("", "id")?);
        }
    }
    Ok(records.iter().filter(|(record, _)| existing.contains(&record.account.0)).copied().collect())
}
