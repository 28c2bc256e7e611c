//! The email address that is made for one persona at one site, so that sites cannot match their users by it.

use aws_lc_rs::hmac;
use migrations::address_fingerprint;
use sea_orm::{ConnectionTrait, DatabaseTransaction, EntityTrait};

use super::{Consents, address::AddressStatus, list, persona_consent::PersonaConsent};
use crate::{
    attribute::{AddressPattern, Key},
    base::{Result, Site, Warning},
    db::{
        Row,
        entity::{address_pattern, site_address},
        select,
    },
    persona::mailbox,
    registry::Client,
};

/// An address for one site alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SiteAddress {
    pub address: String,
    /// The pattern that it was made from.
    pub(super) pattern: String,
    /// Whether it is stored, and so fixed for good. Until then it is only on offer.
    pub(super) is_stored: bool,
}

impl PersonaConsent {
    /// Returns the address that the site gets in place of the persona's own, if it does.
    pub fn site_address_in_use(&self) -> Option<&SiteAddress> {
        self.site_address.as_ref().filter(|_| self.uses_site_address == Some(true))
    }

    /// Returns what the member should know of the address for this site. `all` are the account's consents there.
    pub(crate) fn site_address_warnings(&self, all: &[Self]) -> impl Iterator<Item = Warning> {
        let handle = || self.persona.handle.to_string();
        let unconfirmed = self
            .site_address
            .as_ref()
            .filter(|own| self.addresses.get(&own.address) == Some(&AddressStatus::Unconfirmed));
        let unconfirmed = unconfirmed.map(|own| Warning::PatternUnconfirmed {
            handle: handle(),
            pattern: own.pattern.clone(),
        });
        let similar = all
            .iter()
            .filter(|other| {
                other.persona.id != self.persona.id && self.site_address_resembles(other)
            })
            .map(move |other| Warning::SimilarAddress {
                handle: handle(),
                other: other.persona.handle.to_string(),
            });
        unconfirmed.into_iter().chain(similar)
    }

    /// Returns whether the address for this site would remind an observer of another persona's addresses.
    fn site_address_resembles(&self, other: &Self) -> bool {
        let Some(own) = &self.site_address else { return false };
        let made = other.site_address.as_ref();
        let theirs = other.persona.attributes.values(&Key::EMAIL);
        let mut theirs = theirs.iter().chain(made.map(|made| &made.address));
        made.is_some_and(|made| made.pattern == own.pattern)
            || theirs.any(|address| mailbox(address) == mailbox(&own.address))
    }

    /// Takes a form's choice between the site's address and the persona's own. `None` keeps the present one.
    pub fn choose_address(&mut self, uses_site_address: Option<bool>) {
        if self.site_address.is_some() && uses_site_address.is_some() {
            self.uses_site_address = uses_site_address;
        }
    }
}

impl Consents {
    /// Prepares a consent for a form about its address: it offers an address for the site, if the persona has
    /// a pattern, and screens all addresses.
    ///
    /// The offer begins as chosen, unless the site may not be sent it or already gets the persona's own.
    pub(crate) async fn offer_addresses(
        &self,
        within: Option<&DatabaseTransaction>,
        site: &Site,
        app: Option<&Client>,
        consent: &mut PersonaConsent,
    ) -> Result<()> {
        if consent.site_address.is_none() {
            consent.site_address = match within {
                Some(transaction) => make(transaction, site, consent).await?,
                None => make(&self.db.pool, site, consent).await?,
            };
        }
        if consent.site_address.is_none() {
            return self.screen_addresses(within, app, consent).await;
        }
        let chosen = consent.uses_site_address;
        for is_used in [false, true] {
            consent.uses_site_address = Some(is_used);
            self.screen_addresses(within, app, consent).await?;
        }
        let has_own = consent.attribute_consents.get(&Key::EMAIL) == Some(&true);
        consent.uses_site_address = chosen.or(Some(!has_own && !consent.lacks(&Key::EMAIL)));
        Ok(())
    }
}

/// Stores the address on offer if the site is to get it. An offer that is not taken leaves no choice behind.
pub(super) async fn settle(
    db: &impl ConnectionTrait,
    site: &Site,
    consent: &mut PersonaConsent,
) -> Result<()> {
    let is_ticked = consent.attribute_consents.get(&Key::EMAIL) == Some(&true);
    let Some(offer) = consent.site_address.as_mut().filter(|offer| !offer.is_stored) else {
        return Ok(());
    };
    if !is_ticked || consent.uses_site_address != Some(true) {
        (consent.site_address, consent.uses_site_address) = (None, None);
        return Ok(());
    }
    list::check_room_for_site_address(db, &consent.persona.account).await?;
    offer.is_stored = true;
    let row = site_address::Model {
        persona_id: consent.persona.id.clone(),
        site: site.to_string(),
        address: offer.address.clone(),
        fingerprint: address_fingerprint(&offer.address),
        pattern: offer.pattern.clone(),
    };
    Ok(row.put(db).await?)
}

/// Makes the persona's address for a site. It writes nothing, and gives the same address each time, so a page
/// can show it before it is stored.
async fn make(
    db: &impl ConnectionTrait,
    site: &Site,
    consent: &PersonaConsent,
) -> Result<Option<SiteAddress>> {
    let Some(row) = address_pattern::Entity::find_by_id(&consent.persona.id).one(db).await? else {
        return Ok(None);
    };
    let Ok(pattern) = AddressPattern::read(&row.pattern) else { return Ok(None) };
    let key = hmac::Key::new(hmac::HMAC_SHA256, row.seed.as_bytes());
    let tag = hmac::sign(&key, site.as_str().as_bytes());
    let random = u128::from_be_bytes(tag.as_ref().first_chunk().copied().unwrap_or_default());
    let taken = "SELECT 1 AS one FROM site_address WHERE fingerprint = $1 \
        UNION ALL SELECT 1 FROM confirmed_address WHERE fingerprint = $1 AND account_id <> $2 \
        UNION ALL SELECT 1 FROM given_address WHERE fingerprint = $1 AND (account_id IS NULL OR account_id <> $2)";
    for address in pattern.addresses_for(&site.name(), random) {
        let values = [address_fingerprint(&address).into(), (&consent.persona.account.0).into()];
        if select(db, taken, values).await?.is_empty() {
            return Ok(Some(SiteAddress { address, pattern: row.pattern, is_stored: false }));
        }
    }
    Ok(None)
}
