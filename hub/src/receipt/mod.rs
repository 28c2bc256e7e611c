//! Who knows what: the last value of each attribute that each site received.
//!
//! It outlasts forgetting the site and deleting the persona, since the site remembers.

mod delivery;

use std::collections::{BTreeMap, BTreeSet};

pub(crate) use delivery::Delivery;
use jiff::Timestamp;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};
use serde::{Deserialize, Serialize};

use crate::{
    Hub, Result,
    account::AccountId,
    activity::journal,
    attribute::Key,
    database::time,
    handle::Handle,
    identifier::{self, Identifier},
    persona::Persona,
    settings::PublicUrl,
    sign_in::SignIn,
    site::Site,
    table::receipt,
    trust::{FormerId, Standing},
};

/// Bounds what a site can make the hub remember, since it chooses the delegating identifiers.
const MAX_IDENTIFIERS: usize = 10;

/// What one site has been told of one persona.
#[derive(Clone, Debug)]
pub struct Receipt {
    pub site: Site,
    pub handle: Handle,
    pub told: Told,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Told {
    /// Each `claimed_id` that was asserted.
    pub identifiers: BTreeSet<String>,
    /// The latest of them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    latest: Option<String>,
    #[serde(default, skip_serializing_if = "is_unset")]
    latest_at: i64,
    pub attributes: BTreeMap<Key, Sent>,
    at: i64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Sent {
    pub values: Vec<String>,
    /// The persona's own values, where the site got others: a private picture's URL, or the next address.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    source: Option<Vec<String>>,
    /// How many values the site would have taken.
    room: usize,
    /// Not set in a [`Delivery`].
    #[serde(default, skip_serializing_if = "is_unset")]
    at: i64,
}

impl Told {
    /// Whether the site has only ever been given a private identifier.
    pub fn is_private(&self, hub: &PublicUrl) -> bool {
        !self.identifiers.is_empty()
            && self
                .identifiers
                .iter()
                .all(|id| Identifier::from_url(id, hub).is_some_and(|id| id.is_private()))
    }

    /// When the site last heard of the persona.
    pub fn at(&self) -> Timestamp {
        time(self.at)
    }

    /// Keeps the newer of each, whichever is written first.
    fn absorb(&mut self, other: Self) {
        let room = MAX_IDENTIFIERS.saturating_sub(self.identifiers.len());
        let new: Vec<String> =
            other.identifiers.difference(&self.identifiers).take(room).cloned().collect();
        self.identifiers.extend(new);
        for (key, sent) in other.attributes {
            if self.attributes.get(&key).is_none_or(|known| known.at <= sent.at) {
                self.attributes.insert(key, sent);
            }
        }
        if other.latest.is_some() && self.latest_at <= other.latest_at {
            (self.latest, self.latest_at) = (other.latest, other.latest_at);
        }
        self.at = self.at.max(other.at);
    }
}

impl Sent {
    pub fn at(&self) -> Timestamp {
        time(self.at)
    }

    /// Whether the same request would get something else today.
    pub fn is_outdated(&self, key: &Key, persona: &Persona) -> bool {
        (!key.is_vouched() || *key == Key::LINKED)
            && !persona
                .attributes
                .values(key)
                .iter()
                .take(self.room)
                .eq(self.source.as_ref().unwrap_or(&self.values))
    }
}

impl Hub {
    /// By the site's name; with a site given, that site's alone.
    pub async fn receipts(&self, account: &AccountId, site: Option<&Site>) -> Result<Vec<Receipt>> {
        self.write_batch().await?;
        let mut receipts = read(&self.db, account, site).await?;
        receipts.sort_by_cached_key(|receipt| {
            (receipt.site.name(), receipt.site.clone(), receipt.handle.clone())
        });
        Ok(receipts)
    }

    /// Gives the standing the identifier that the persona last had at the realm that an app has moved from.
    pub(crate) async fn recall_former_id(
        &self,
        db: &impl ConnectionTrait,
        request: &SignIn,
        standing: &mut Standing,
    ) -> Result<()> {
        let Some(site) = &request.former_site else { return Ok(()) };
        let receipts = read(db, &standing.persona.account, Some(site)).await?;
        let own = receipts.into_iter().find(|receipt| receipt.handle == standing.persona.handle);
        let told = own.map(|receipt| receipt.told);
        let mut former = None;
        if let Some(url) = told.and_then(|mut told| told.latest.or(told.identifiers.pop_first())) {
            former = match Identifier::from_url(&url, &self.settings.url) {
                // A receipt goes by the handle, which an earlier persona may have had.
                Some(Identifier::Private(id)) => identifier::resolve(db, &id)
                    .await?
                    .filter(|(owner, _)| *owner == standing.persona.id)
                    .map(|_| FormerId { url, private: true }),
                _ => Some(FormerId { url, private: false }),
            };
        }
        // A tick is for the identifier that was shown with it.
        if former != standing.former_id {
            standing.ticks.remove(&Key::FORMER_ID);
        }
        standing.former_id = former;
        Ok(())
    }
}

/// The stored receipts, with what the journal has yet to add to them.
async fn read(
    db: &impl ConnectionTrait,
    account: &AccountId,
    site: Option<&Site>,
) -> Result<Vec<Receipt>> {
    // The journal first, so that what is filed meanwhile is seen twice, and not missed.
    let mut recent = journal::receipts(db, account).await?;
    recent.retain(|receipt| site.is_none_or(|site| receipt.site == *site));
    recent.sort_by_key(|receipt| receipt.told.at);
    let mut rows = receipt::Entity::find().filter(receipt::Column::AccountId.eq(&account.0));
    if let Some(site) = site {
        rows = rows.filter(receipt::Column::Site.eq(site.as_str()));
    }
    let mut all: BTreeMap<(Site, Handle), Told> = BTreeMap::new();
    for row in rows.all(db).await? {
        all.insert((Site::stored(row.site), Handle(row.handle)), serde_json::from_str(&row.told)?);
    }
    for Receipt { site, handle, told } in recent {
        all.entry((site, handle)).or_default().absorb(told);
    }
    Ok(all.into_iter().map(|((site, handle), told)| Receipt { site, handle, told }).collect())
}

fn is_unset(at: &i64) -> bool {
    *at == 0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_latest_identifier_is_kept_in_any_order() {
        let told = |(id, at): (&str, i64)| {
            let text =
                format!(r#"{{"site":"s","handle":"h","claimed_id":{id},"attributes":{{}}}}"#);
            Delivery::stored(text).at(at).unwrap().told
        };
        let answers = [(r#""old""#, 1), (r#""new""#, 2), ("null", 3)];
        for order in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
            let mut all = Told::default();
            order.into_iter().for_each(|index| all.absorb(told(answers[index])));
            assert_eq!((all.latest.as_deref(), all.at), (Some("new"), 3), "{order:?}");
        }
    }
}
