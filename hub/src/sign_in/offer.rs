//! Values that a site offers for the persona to keep (AX §6).

use jiff::Timestamp;

use super::request::SignIn;
use crate::{
    attribute::{Attributes, Key},
    base::Reason,
};

/// The values as they would be stored, or why they cannot be.
pub type Offer = Result<Vec<String>, Reason>;

impl SignIn {
    /// Adds an offer. Of several under different names for one attribute, the first counts.
    pub fn offer(&mut self, key: Key, values: &[String]) {
        let offer = read(&key, values, self.received_at);
        self.offers.entry(key).or_insert(offer);
    }
}

fn read(key: &Key, values: &[String], now: Timestamp) -> Offer {
    // A member may name their own team, but a site may not name one for them.
    if key.speaks_for_the_hub() || key.is_vouched() || key.path_has("team") {
        return Err(Reason::OfferSpeaksForTheHub);
    }
    let read = Attributes::default().with(&[(key.clone(), values.to_vec())], now)?;
    Some(read.values(key)).filter(|values| !values.is_empty()).ok_or(Reason::OfferEmpty)
}
