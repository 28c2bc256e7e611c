//! Values that a site offers for the persona to keep (AX §6).

use jiff::Timestamp;

use super::request::SignIn;
use crate::attribute::{Attributes, Key};

/// The values as they would be stored, or why they cannot be.
pub type Offer = Result<Vec<String>, String>;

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
        return Err("A site cannot set what is verified, or a group.".to_owned());
    }
    let read = Attributes::default()
        .with(&[(key.clone(), values.to_vec())], now)
        .map_err(|error| error.to_string())?;
    Some(read.values(key))
        .filter(|values| !values.is_empty())
        .ok_or_else(|| "It is empty.".to_owned())
}
