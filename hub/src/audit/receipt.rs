//! Receipts: the last value of each attribute that each site received.
//!
//! It outlasts forgetting the site and deleting the persona, since the site remembers.

use std::collections::{BTreeMap, BTreeSet};

use jiff::Timestamp;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};
use serde::{Deserialize, Serialize};

use super::Audit;
use crate::{
    attribute::{Attributes, Key},
    base::{AccountId, Handle, Identifier, PublicUrl, Result, Site, time},
    db::{cut, entity::receipt, select, select_as, window},
};

/// The limit on identifiers in one receipt. A site chooses the delegating identifiers, so it could otherwise
/// make the hub remember any number.
const MAX_IDENTIFIERS: usize = 10;

/// The limit on attributes in one receipt, of which the oldest are dropped first.
const MAX_ATTRIBUTES: usize = 100;
const MAX_VALUE_BYTES: usize = 48 * 1024;

/// The number of receipts that are read at once.
const BATCH_SIZE: usize = 100;
/// The number of receipts that one page shows whole.
const WHOLE_ON_A_PAGE: usize = 20;

/// What one site has been told of one persona.
#[derive(Clone, Debug)]
pub struct Receipt {
    pub site: Site,
    pub handle: Handle,
    pub told: ReleasedData,
}

/// The identifiers and attribute values that a site has received.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct ReleasedData {
    /// Each `claimed_id` that was asserted.
    pub identifiers: BTreeSet<String>,
    /// The latest of the identifiers.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) latest: Option<String>,
    #[serde(default, skip_serializing_if = "is_unset")]
    pub(super) latest_at: i64,
    pub attributes: BTreeMap<Key, ReleasedValue>,
    /// Where the site has had both the persona's own address and one made for it, the one that it had earlier.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) other_email: Option<ReleasedValue>,
    pub(super) at: i64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ReleasedValue {
    pub values: Vec<String>,
    /// The persona's own values, where the site got others: a private picture's URL, or the next address.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    source: Option<Vec<String>>,
    /// How many values the site would have taken.
    #[serde(rename = "room")]
    max_values: usize,
    /// When the value was sent. It is not set in a [`ReleaseEvent`].
    #[serde(default, skip_serializing_if = "is_unset")]
    pub(super) at: i64,
}

impl ReleasedData {
    /// Returns whether the site has only ever been given a private identifier.
    pub fn is_private(&self, hub: &PublicUrl) -> bool {
        !self.identifiers.is_empty()
            && self
                .identifiers
                .iter()
                .all(|id| Identifier::from_url(id, hub).is_some_and(|id| id.is_private()))
    }

    /// Returns when the site last heard of the persona.
    pub fn at(&self) -> Timestamp {
        time(self.at)
    }

    /// Returns the last value of each attribute, and the other kind of email address if the site has had both.
    pub fn all_values(&self) -> impl Iterator<Item = (&Key, &ReleasedValue)> {
        static EMAIL: Key = Key::EMAIL;
        self.attributes.iter().chain(self.other_email.iter().map(|sent| (&EMAIL, sent)))
    }

    /// Merges another release into this one. The newer value of each attribute wins, whichever is written
    /// first.
    pub(super) fn absorb(&mut self, other: Self) {
        let room = MAX_IDENTIFIERS.saturating_sub(self.identifiers.len());
        let new: Vec<String> =
            other.identifiers.difference(&self.identifiers).take(room).cloned().collect();
        self.identifiers.extend(new);
        let other_email = other.other_email.map(|sent| (Key::EMAIL, sent));
        for (key, sent) in other_email.into_iter().chain(other.attributes) {
            self.absorb_value(key, sent);
        }
        if other.latest.is_some() && self.latest_at <= other.latest_at {
            (self.latest, self.latest_at) = (other.latest, other.latest_at);
        }
        self.at = self.at.max(other.at);
        while self.is_too_large()
            && let Some(oldest) =
                self.attributes.iter().min_by_key(|(_, sent)| sent.at).map(|(key, _)| key.clone())
        {
            self.attributes.remove(&oldest);
        }
    }

    fn absorb_value(&mut self, key: Key, sent: ReleasedValue) {
        let (newer, older) = match self.attributes.remove(&key) {
            Some(known) if known.at > sent.at => (known, Some(sent)),
            known => (sent, known),
        };
        if key == Key::EMAIL {
            let earlier = self.other_email.take().into_iter().chain(older);
            self.other_email = earlier
                .filter(|sent| sent.is_fixed() != newer.is_fixed())
                .max_by_key(|sent| sent.at);
        }
        self.attributes.insert(key, newer);
    }

    fn is_too_large(&self) -> bool {
        let bytes: usize =
            self.attributes.values().flat_map(|sent| &sent.values).map(String::len).sum();
        self.attributes.len() > MAX_ATTRIBUTES || bytes > MAX_VALUE_BYTES
    }
}

impl ReleasedValue {
    pub(crate) fn new(values: Vec<String>, source: Option<Vec<String>>, max_values: usize) -> Self {
        Self { values, source, max_values, at: 0 }
    }

    /// Returns a value that follows none of the persona's own, and so is never outdated.
    pub(crate) fn fixed(values: Vec<String>) -> Self {
        Self::new(values, Some(Vec::new()), 0)
    }

    fn is_fixed(&self) -> bool {
        self.max_values == 0 && self.source.as_ref().is_some_and(Vec::is_empty)
    }

    pub fn at(&self) -> Timestamp {
        time(self.at)
    }

    /// Returns whether the same request would get something else today.
    pub fn is_outdated(&self, key: &Key, attributes: &Attributes) -> bool {
        (!key.is_vouched() || *key == Key::LINKED)
            && !attributes
                .values(key)
                .iter()
                .take(self.max_values)
                .eq(self.source.as_ref().unwrap_or(&self.values))
    }
}

#[derive(sea_orm::FromQueryResult)]
struct ReceiptRow {
    site: String,
    handle: String,
    told: String,
}

impl Audit {
    /// Returns what one site has been told, of each persona.
    pub async fn receipts(&self, account: &AccountId, site: &Site) -> Result<Vec<Receipt>> {
        self.catch_up().await;
        read_receipts(&self.db.pool, account, site).await
    }

    /// Hands each of an account's receipts to `visit`, in the order of their sites. They are read in
    /// batches, since all of them together may not fit in memory.
    pub async fn visit_receipts(
        &self,
        account: &AccountId,
        mut visit: impl FnMut(Receipt),
    ) -> Result<()> {
        self.catch_up().await;
        let sql = format!(
            "SELECT site, handle, told FROM receipt WHERE account_id = $1 AND (site, handle) > ($2, $3) \
             ORDER BY site, handle LIMIT {BATCH_SIZE}"
        );
        let mut last = (String::new(), String::new());
        loop {
            let values = [(&account.0).into(), last.0.into(), last.1.into()];
            let rows: Vec<ReceiptRow> = select_as(&self.db.pool, &sql, values).await?;
            let next = rows.get(BATCH_SIZE - 1).map(|row| (row.site.clone(), row.handle.clone()));
            for ReceiptRow { site, handle, told } in rows {
                visit(Receipt::stored(site, handle, &told)?);
            }
            match next {
                Some(key) => last = key,
                None => return Ok(()),
            }
        }
    }

    /// Returns one page of what the sites have been told of a persona, and whether there is more.
    pub async fn receipts_of_persona(
        &self,
        account: &AccountId,
        handle: &Handle,
        page: u32,
    ) -> Result<(Vec<Receipt>, bool)> {
        self.catch_up().await;
        let sql = format!(
            "SELECT site, handle, told FROM receipt WHERE account_id = $1 AND handle = $2 ORDER BY site {}",
            window(page, WHOLE_ON_A_PAGE)
        );
        let rows = select_as(&self.db.pool, &sql, [(&account.0).into(), handle.as_str().into()]);
        let (rows, more) = cut(rows.await?, WHOLE_ON_A_PAGE);
        let read = |ReceiptRow { site, handle, told }| Receipt::stored(site, handle, &told);
        Ok((rows.into_iter().map(read).collect::<Result<_>>()?, more))
    }

    /// Returns the handles of the account's deleted personas of which some site has been told.
    pub async fn retired_handles(&self, account: &AccountId) -> Result<Vec<String>> {
        self.catch_up().await;
        let sql = "SELECT handle FROM receipt WHERE account_id = $1 \
            EXCEPT SELECT handle FROM persona WHERE account_id = $1 ORDER BY handle";
        let rows = select(&self.db.pool, sql, [(&account.0).into()]).await?;
        rows.iter().map(|row| Ok(row.try_get("", "handle")?)).collect()
    }
}

impl Receipt {
    fn stored(site: String, handle: String, told: &str) -> Result<Self> {
        Ok(Self {
            site: Site::stored(site),
            handle: Handle(handle),
            told: serde_json::from_str(told)?,
        })
    }
}

pub(crate) async fn read_receipts(
    db: &impl ConnectionTrait,
    account: &AccountId,
    site: &Site,
) -> Result<Vec<Receipt>> {
    let rows = receipt::Entity::find()
        .filter(receipt::Column::AccountId.eq(&account.0))
        .filter(receipt::Column::Site.eq(site.as_str()))
        .order_by_asc(receipt::Column::Handle);
    rows.all(db)
        .await?
        .into_iter()
        .map(|row| Receipt::stored(row.site, row.handle, &row.told))
        .collect()
}

fn is_unset(at: &i64) -> bool {
    *at == 0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::audit::release_event::ReleaseEvent;

    #[test]
    fn the_latest_identifier_is_kept_in_any_order() {
        let told = |(id, at): (&str, i64)| {
            let text =
                format!(r#"{{"site":"s","handle":"h","claimed_id":{id},"attributes":{{}}}}"#);
            ReleaseEvent::stored(text).at(at).unwrap().told
        };
        let answers = [(r#""old""#, 1), (r#""new""#, 2), ("null", 3)];
        for order in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
            let mut all = ReleasedData::default();
            order.into_iter().for_each(|index| all.absorb(told(answers[index])));
            assert_eq!((all.latest.as_deref(), all.at), (Some("new"), 3), "{order:?}");
        }
    }
}
