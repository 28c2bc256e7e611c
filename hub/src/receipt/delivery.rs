//! What one answer told a site, on its way into the receipts.

use std::collections::BTreeMap;

use sea_orm::{ConnectionTrait, Value};
use serde::{Deserialize, Serialize};

use super::{Receipt, Sent, Told};
use crate::{
    Hub, Result,
    account::AccountId,
    attribute::Key,
    database::{Columns, change_rows, pieces, select_rows},
    handle::Handle,
    sign_in::{Release, SignIn, Subject},
    site::Site,
    trust::Standing,
};

/// [`Contents`] as JSON. It holds no time, so an answer that is repeated gives the same text.
pub(crate) struct Delivery(String);

#[derive(Serialize, Deserialize)]
struct Contents {
    site: String,
    handle: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    claimed_id: Option<String>,
    attributes: BTreeMap<Key, Sent>,
}

impl Delivery {
    #[cfg(test)]
    pub(crate) fn stored(text: String) -> Self {
        Self(text)
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }

    /// As a receipt of that time.
    pub(crate) fn at(&self, at: i64) -> Result<Receipt> {
        let Contents { site, handle, claimed_id, mut attributes } = serde_json::from_str(&self.0)?;
        attributes.values_mut().for_each(|sent| sent.at = at);
        let identifiers = claimed_id.iter().cloned().collect();
        let told = Told { identifiers, latest: claimed_id, latest_at: at, attributes, at };
        Ok(Receipt { site: Site::stored(site), handle: Handle(handle), told })
    }

    /// Adds each, with its time, to the stored receipt. `db` must be a transaction that holds the write lock.
    pub(crate) async fn save_all(
        db: &impl ConnectionTrait,
        mut deliveries: Vec<(&AccountId, &Self, i64)>,
    ) -> Result<()> {
        deliveries.sort_by_key(|(.., at)| *at);
        let mut merged: BTreeMap<[String; 3], Told> = BTreeMap::new();
        for (account, delivery, at) in deliveries {
            let Receipt { site, handle, told } = delivery.at(at)?;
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

impl Hub {
    /// What the site is told by `release`, which answers `request` from this standing.
    pub(crate) fn delivery(
        &self,
        request: &SignIn,
        standing: &Standing,
        release: &Release,
    ) -> Result<Delivery> {
        let claimed_id = match &request.subject {
            Subject::Nobody => None,
            Subject::Own { delegator: Some(claimed_id), .. } => Some(claimed_id.clone()),
            _ if request.site.is_app() && standing.private == Some(false) => {
                standing.subject().map(str::to_owned)
            }
            _ => standing.identifier().map(|identifier| identifier.url(&self.settings.url).into()),
        };
        let sent = request.wants.iter().filter_map(|(key, want)| {
            let own =
                if *key == Key::EMAIL { standing.values(key) } else { standing.released(key) };
            let [values, source] = [release.values.get(key)?.clone(), own].map(|mut all| {
                all.truncate(want.count);
                all
            });
            let source = Some(source).filter(|source| *source != values);
            Some((key.clone(), Sent { source, values, room: want.count, at: 0 }))
        });
        let (site, handle) = (request.site.to_string(), standing.persona.handle.to_string());
        let contents = Contents { site, handle, claimed_id, attributes: sent.collect() };
        Ok(Delivery(serde_json::to_string(&contents)?))
    }
}

/// By the account, the site and the handle.
async fn stored(
    db: &impl ConnectionTrait,
    keys: impl Iterator<Item = &[String; 3]>,
) -> Result<BTreeMap<[String; 3], Told>> {
    let sql = "SELECT r.account_id, r.site, r.handle, r.told FROM ($rows) k JOIN receipt r \
        ON r.account_id = k.column1 AND r.site = k.column2 AND r.handle = k.column3";
    let keys = keys.map(|key| key.each_ref().map(Value::from)).collect();
    let mut stored = BTreeMap::new();
    for row in select_rows(db, sql, keys).await? {
        let mut columns = Columns::of(&row);
        let key = [columns.take()?, columns.take()?, columns.take()?];
        stored.insert(key, serde_json::from_str(&columns.take::<String>()?)?);
    }
    Ok(stored)
}
