//! Where notes are stored first, at a cost that does not grow with the number of accounts.
//!
//! A note's words are appended once, to `journal_entry`. Its count and time are a narrow row of
//! `journal`, hundreds to a page, and a repeat changes only that. Each sweep files the notes in the
//! activity and the receipts, where every one has pages of its own to write.

use std::{collections::HashMap, ops::RangeInclusive};

use sea_orm::{ConnectionTrait, QueryResult, Value};
use sha2::{Digest, Sha256};

use super::{
    Kind,
    note::{self, Note},
};
use crate::{
    Error, Hub, Result,
    account::AccountId,
    database::{Columns, DAY_MILLIS, change_rows, pieces, select, select_rows},
    receipt::{Delivery, Receipt},
    secret::number,
};

/// Past any of these three, a note is filed at once.
const MAX_BYTES: i64 = 256 * 1024 * 1024;
const MAX_NOTE_BYTES: usize = 4096;
const MAX_PER_ACCOUNT: i64 = 64;
/// So many are read, and filed, at a time. That takes in all of an account's.
const AT_ONCE: usize = 256;
/// The rest of an id is the start of the account's, so that an account's notes stand together.
const OWN_BITS: u32 = 39;
const OWN_MASK: i64 = (1 << OWN_BITS) - 1;

const BETWEEN: &str = "BETWEEN CAST($1 AS bigint) AND CAST($2 AS bigint)";

/// The same for two notes that differ only in their count and their time of day.
pub(super) fn id(note: &Note) -> i64 {
    let mut hash = Sha256::new_with_prefix((note.at / DAY_MILLIS).to_be_bytes());
    let delivery = note.delivery.as_ref().map_or("", Delivery::as_str);
    for part in [&note.account.0, note.kind.as_str(), &note.text, delivery] {
        hash.update((part.len() as u64).to_be_bytes());
        hash.update(part);
    }
    ids_of(&note.account).start() | (number(&hash.finalize()) & OWN_MASK)
}

/// Takes notes by their [`id`], each id once. `db` must be a transaction that holds the write lock.
pub(super) async fn append(db: &impl ConnectionTrait, mut notes: Vec<(i64, &Note)>) -> Result<()> {
    if notes.is_empty() {
        return Ok(());
    }
    notes.sort_unstable_by_key(|(id, _)| *id);
    let mut new = Vec::new();
    for piece in pieces(&notes) {
        if count_again(db, piece).await? < piece.len() as u64 {
            new.extend(unknown(db, piece).await?);
        }
    }
    // An entry's id counts the bytes up to its end, so the ids tell how large the journal is.
    let (first, mut last) = span(db).await?;
    let mut entries = Vec::new();
    let mut too_many = Vec::new();
    let mut held = HashMap::new();
    for (id, note, before) in new {
        let held = held.entry(id >> OWN_BITS).or_insert(before);
        if last - first < MAX_BYTES && note.bytes() <= MAX_NOTE_BYTES && *held < MAX_PER_ACCOUNT {
            *held += 1;
            last += note.bytes() as i64;
            entries.push((id, last, note));
        } else {
            too_many.push(note);
        }
    }
    for piece in pieces(&entries) {
        insert(db, piece).await?;
    }
    note::file(db, &too_many).await
}

/// What the account's sites were told that is not yet in its receipts.
pub(crate) async fn receipts(
    db: &impl ConnectionTrait,
    account: &AccountId,
) -> Result<Vec<Receipt>> {
    let notes = read(db, &ids_of(account)).await?;
    (notes.iter().filter(|(_, note)| note.account == *account))
        .filter_map(|(_, note)| Some(note.delivery.as_ref()?.at(note.at)))
        .collect()
}

/// Leaves none of the account's notes in the journal. `db` is the transaction that deletes the account.
pub(crate) async fn clear(db: &impl ConnectionTrait, account: &AccountId) -> Result<()> {
    file_some(db, &ids_of(account)).await.map(drop)
}

impl Hub {
    /// Files one account's notes, or all, a few at a time so that others can write in between.
    pub(crate) async fn file_journal(&self, account: Option<&AccountId>) -> Result<()> {
        let ids = account.map_or(0..=i64::MAX, ids_of);
        let any = format!("SELECT 1 FROM journal WHERE id {BETWEEN} LIMIT 1");
        let mut next = select(&self.db, &any, ends(&ids)).await?.first().map(|_| ids);
        while let Some(ids) = next {
            let transaction = self.begin().await?;
            next = file_some(&transaction, &ids).await?;
            transaction.commit().await?;
        }
        Ok(())
    }
}

/// Other accounts may share them.
fn ids_of(account: &AccountId) -> RangeInclusive<i64> {
    let start = account.0.get(..6).and_then(|hex| u32::from_str_radix(hex, 16).ok());
    let first = i64::from(start.unwrap_or_default()) << OWN_BITS;
    first..=first + OWN_MASK
}

fn ends(ids: &RangeInclusive<i64>) -> [Value; 2] {
    [(*ids.start()).into(), (*ids.end()).into()]
}

/// Tells how many of them the journal had.
async fn count_again(db: &impl ConnectionTrait, piece: &[(i64, &Note)]) -> Result<u64> {
    let sql = "UPDATE journal SET count = count + more.column2, \
        at = CASE WHEN more.column3 > at THEN more.column3 ELSE at END \
        FROM ($rows) more WHERE id = more.column1";
    let rows = piece.iter().map(|(id, note)| [*id, note.count, note.at].map(Value::from));
    change_rows(db, sql, rows.collect()).await
}

/// Those that the journal lacks, each with how many its account has there. Any whose account has just been deleted are left out.
async fn unknown<'a>(
    db: &impl ConnectionTrait,
    piece: &[(i64, &'a Note)],
) -> Result<Vec<(i64, &'a Note, i64)>> {
    let sql = format!(
        "SELECT note.column1, (SELECT count(*) FROM journal \
         WHERE id BETWEEN (note.column1 | {OWN_MASK}) - {OWN_MASK} AND (note.column1 | {OWN_MASK})) \
         FROM ($rows) note WHERE NOT EXISTS (SELECT 1 FROM journal WHERE id = note.column1) \
         AND EXISTS (SELECT 1 FROM account WHERE id = note.column2)"
    );
    let rows = piece.iter().map(|(id, note)| [(*id).into(), (&note.account.0).into()]);
    let found = select_rows(db, &sql, rows.collect()).await?;
    let held: HashMap<i64, i64> =
        found.iter().map(QueryResult::try_get_many_by_index).collect::<Result<_, _>>()?;
    Ok(piece.iter().filter_map(|&(id, note)| Some((id, note, *held.get(&id)?))).collect())
}

/// The ids of the first entry and the last.
async fn span(db: &impl ConnectionTrait) -> Result<(i64, i64)> {
    let sql = "SELECT (SELECT min(id) FROM journal_entry), (SELECT max(id) FROM journal_entry)";
    let Some(row) = select(db, sql, []).await?.pop() else { return Ok((0, 0)) };
    let mut columns = Columns::of(&row);
    let mut id = || columns.take::<Option<i64>>().map(Option::unwrap_or_default);
    Ok((id()?, id()?))
}

/// Each comes with its id and its entry's.
async fn insert(db: &impl ConnectionTrait, piece: &[(i64, i64, &Note)]) -> Result<()> {
    let entry = |(_, entry_id, note): &(i64, i64, &Note)| {
        [
            (*entry_id).into(),
            (&note.account.0).into(),
            note.kind.as_str().into(),
            (&note.text).into(),
            note.delivery.as_ref().map(Delivery::as_str).into(),
        ]
    };
    let sql = "INSERT INTO journal_entry (id, account_id, kind, text, delivery) $rows";
    change_rows(db, sql, piece.iter().map(entry).collect()).await?;
    let counts =
        piece.iter().map(|(id, entry, note)| [*id, *entry, note.count, note.at].map(Value::from));
    let sql = "INSERT INTO journal (id, entry_id, count, at) $rows";
    change_rows(db, sql, counts.collect()).await.map(drop)
}

/// The first few, in the order of their ids.
async fn read(db: &impl ConnectionTrait, ids: &RangeInclusive<i64>) -> Result<Vec<(i64, Note)>> {
    let sql = format!(
        "SELECT j.id, e.account_id, e.kind, e.text, e.delivery, j.count, j.at \
         FROM journal j JOIN journal_entry e ON e.id = j.entry_id \
         WHERE j.id {BETWEEN} ORDER BY j.id LIMIT {AT_ONCE}"
    );
    let read = |row: &QueryResult| {
        let mut columns = Columns::of(row);
        let id = columns.take()?;
        let note = Note {
            account: AccountId(columns.take()?),
            kind: Kind::from_name(&columns.take::<String>()?)
                .ok_or_else(|| Error::internal("the journal has a note of an unknown kind"))?,
            text: columns.take()?,
            delivery: columns.take::<Option<String>>()?.map(Delivery::stored),
            count: columns.take()?,
            at: columns.take()?,
        };
        Ok((id, note))
    };
    select(db, &sql, ends(ids)).await?.iter().map(read).collect()
}

/// Files the first few, and gives the ids that are left if there may be more.
async fn file_some(
    db: &impl ConnectionTrait,
    ids: &RangeInclusive<i64>,
) -> Result<Option<RangeInclusive<i64>>> {
    let notes = read(db, ids).await?;
    let Some((last, _)) = notes.last() else { return Ok(None) };
    note::file(db, &notes.iter().map(|(_, note)| note).collect::<Vec<_>>()).await?;
    for sql in [
        format!(
            "DELETE FROM journal_entry WHERE id IN (SELECT entry_id FROM journal WHERE id {BETWEEN})"
        ),
        format!("DELETE FROM journal WHERE id {BETWEEN}"),
    ] {
        select(db, &sql, ends(&(*ids.start()..=*last))).await?;
    }
    Ok(last.checked_add(1).filter(|_| notes.len() == AT_ONCE).map(|next| next..=*ids.end()))
}
