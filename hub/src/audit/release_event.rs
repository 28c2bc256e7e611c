//! Release events: what one answer told a site, on its way into the receipts.

use std::collections::BTreeMap;

use sea_orm::{ConnectionTrait, FromQueryResult, Value};
use serde::{Deserialize, Serialize};

use super::receipt::{Receipt, ReleasedData, ReleasedValue};
use crate::{
    attribute::Key,
    base::{AccountId, Handle, Result, Site},
    db::{change_rows, entity::receipt, pieces, select_rows},
};

/// [`Contents`] as JSON. It holds no time, so an answer that is repeated gives the same text.
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct ReleaseEvent(String);

#[derive(Serialize, Deserialize)]
struct Contents {
    site: String,
    handle: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    claimed_id: Option<String>,
    attributes: BTreeMap<Key, ReleasedValue>,
}

impl ReleaseEvent {
    pub(crate) fn new(
        site: String,
        handle: String,
        claimed_id: Option<String>,
        attributes: BTreeMap<Key, ReleasedValue>,
    ) -> Result<Self> {
        Ok(Self(serde_json::to_string(&Contents { site, handle, claimed_id, attributes })?))
    }

    #[cfg(test)]
    pub(crate) fn stored(text: String) -> Self {
        Self(text)
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }

    /// Converts the event to a receipt with the given time.
    pub(crate) fn at(&self, at: i64) -> Result<Receipt> {
        let Contents { site, handle, claimed_id, mut attributes } = serde_json::from_str(&self.0)?;
        attributes.values_mut().for_each(|sent| sent.at = at);
        let identifiers = claimed_id.iter().cloned().collect();
        let told = ReleasedData {
            identifiers,
            latest: claimed_id,
            latest_at: at,
            attributes,
            other_email: None,
            at,
        };
        Ok(Receipt { site: Site::stored(site), handle: Handle(handle), told })
    }

    /// Adds each event, with its time, to the stored receipt. `db` must be a transaction that holds the write
    /// lock.
    pub(crate) async fn save_all(
        db: &impl ConnectionTrait,
        mut release_events: Vec<(&AccountId, &Self, i64)>,
    ) -> Result<()> {
        release_events.sort_by_key(|(.., at)| *at);
        let mut merged: BTreeMap<[String; 3], ReleasedData> = BTreeMap::new();
        for (account, release_event, at) in release_events {
            let Receipt { site, handle, told } = release_event.at(at)?;
            merged.entry([account.0.clone(), site.to_string(), handle.0]).or_default().absorb(told);
        }
        for piece in pieces(&Vec::from_iter(merged)) {
            let mut stored = stored(db, piece.iter().map(|(key, _)| key)).await?;
            let mut rows = Vec::new();
            for (key, new) in piece {
                let mut told = stored.remove(key).unwrap_or_default();
                told.absorb(new.clone());
                let [account, site, handle] = key.each_ref().map(Value::from);
                rows.push([account, site, handle, serde_json::to_string(&told)?.into()]);
            }
            let sql = "INSERT INTO receipt (account_id, site, handle, told) $rows \
                ON CONFLICT (account_id, site, handle) DO UPDATE SET told = excluded.told";
            change_rows(db, sql, rows).await?;
        }
        Ok(())
    }
}

/// Loads the stored receipts for these keys, each of which is an account, a site and a handle.
async fn stored(
    db: &impl ConnectionTrait,
    keys: impl Iterator<Item = &[String; 3]>,
) -> Result<BTreeMap<[String; 3], ReleasedData>> {
    let sql = "SELECT r.account_id, r.site, r.handle, r.told FROM ($rows) k JOIN receipt r \
        ON r.account_id = k.column1 AND r.site = k.column2 AND r.handle = k.column3";
    let keys = keys.map(|key| key.each_ref().map(Value::from)).collect();
    let mut stored = BTreeMap::new();
    for row in select_rows(db, sql, keys).await? {
        let receipt::Model { account_id, site, handle, told } =
            FromQueryResult::from_query_result(&row, "")?;
        stored.insert([account_id, site, handle], serde_json::from_str(&told)?);
    }
    Ok(stored)
}
