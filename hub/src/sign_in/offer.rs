//! Values that a site offers for the persona to keep (AX §6).

use jiff::Timestamp;

use super::SignIn;
use crate::attribute::{Attributes, Key};

/// Parts of a type URI by which a site would be vouching for the person to other sites. The last is eduMember's.
const VOUCHING: [&str; 8] = [
    "verified",
    "validated",
    "confirmed",
    "group",
    "team",
    "memberof",
    "membership",
    "1.3.6.1.4.1.5923.1.5",
];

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
    let path = key.as_str().splitn(4, '/').last().unwrap_or_default();
    let path = percent_encoding::percent_decode_str(path)
        .decode_utf8_lossy()
        .to_lowercase()
        .replace("steam", "");
    if VOUCHING.iter().any(|part| path.contains(part)) {
        return Err("A site cannot set what is verified, or a group.".to_owned());
    }
    let read = Attributes::default()
        .with(&[(key.clone(), values.to_vec())], now)
        .map_err(|error| error.to_string())?;
    Some(read.values(key))
        .filter(|values| !values.is_empty())
        .ok_or_else(|| "It is empty.".to_owned())
}
