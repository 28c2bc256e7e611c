//! What a persona says of itself: the catalogue of attributes, and their values.

mod address_pattern;
mod catalogue;
mod cldr;
mod country;
mod date;
mod draft;
mod label;
mod language;
mod time_zone;
mod value;

use std::{borrow::Cow, collections::BTreeMap, fmt, str::FromStr};

use openid2::extension::{ax::MAX_TYPE_BYTES, sreg};
use serde::{Deserialize, Serialize};

use self::catalogue::VOUCHED;
pub(crate) use self::value::read_address;
pub use self::{
    address_pattern::AddressPattern,
    catalogue::{CATALOGUE, CatalogueEntry, Category},
    country::country_names,
    draft::{Draft, DraftField, MAX_CUSTOM, MAX_VALUES, Problem},
    time_zone::time_zones,
    value::ValueKind,
};
pub(crate) use self::{country::english_name as country_in_english, value::is_country};
use crate::base::{ValueError, trim};

/// Parts of a type URI by which its value claims that something was checked, or that the person is
/// in a group. The last is eduMember's.
const AUTHORITY_WORDS: [&str; 8] = [
    "verified",
    "validated",
    "confirmed",
    "group",
    "teams",
    "memberof",
    "membership",
    "1.3.6.1.4.1.5923.1.5",
];

/// The key of an attribute: its name in the catalogue, or the AX type URI of a custom one.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Key(Cow<'static, str>);

/// A persona's attributes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Attributes(BTreeMap<Key, Attribute>);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Attribute {
    /// The values, of which there is at least one.
    pub values: Vec<String>,
    /// Whether the identifier page shows it.
    pub public: bool,
}

impl Key {
    pub const EMAIL: Self = Self::named("email");
    pub const GROUPS: Self = Self::named("groups");
    pub const FULLNAME: Self = Self::named("fullname");
    pub const HANDLE: Self = Self::named("handle");
    pub const LINKED: Self = Self::named("linked");
    pub const FORMER_ID: Self = Self::named("openid2_id");
    pub const NICKNAME: Self = Self::named("nickname");
    pub const PICTURE: Self = Self::named("picture");

    pub(crate) const fn named(name: &'static str) -> Self {
        Self(Cow::Borrowed(name))
    }

    /// Returns the attribute that an AX type URI names, or `None` if the text is not a URI.
    pub fn from_type_uri(uri: &str) -> Option<Self> {
        let is_uri = uri.len() <= MAX_TYPE_BYTES
            && !uri.contains(|c: char| c.is_whitespace() || c.is_control())
            && uri.parse::<url::Url>().is_ok();
        is_uri.then(|| {
            catalogue::by_type_uri(uri)
                .map_or_else(|| Self(uri.to_owned().into()), CatalogueEntry::key)
        })
    }

    pub fn from_sreg(field: sreg::Field) -> Self {
        Self::named(field.as_str())
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Returns the catalogue's entry, or `None` for a custom attribute.
    pub fn entry(&self) -> Option<&'static CatalogueEntry> {
        CATALOGUE.iter().chain(VOUCHED).find(|entry| entry.name == self.0)
    }

    /// Returns whether the hub gives this attribute's value, so that nobody can type one.
    pub fn is_vouched(&self) -> bool {
        VOUCHED.iter().any(|entry| entry.name == self.0)
    }

    /// Returns whether this is a custom attribute that a site would take for the hub's own word. Nobody can
    /// type or store one.
    pub fn speaks_for_the_hub(&self) -> bool {
        self.entry().is_none() && AUTHORITY_WORDS.iter().any(|word| self.path_has(word))
    }

    /// Returns whether the type URI has this word after its host.
    pub(crate) fn path_has(&self, word: &str) -> bool {
        let path = self.0.splitn(4, '/').last().unwrap_or_default();
        percent_encoding::percent_decode_str(path)
            .decode_utf8_lossy()
            .to_lowercase()
            .replace("steam", "")
            .contains(word)
    }

    /// Returns the attribute's AX type URI in each family, the usual one first.
    pub fn type_uris(&self) -> Vec<String> {
        self.entry().map_or_else(|| vec![self.to_string()], CatalogueEntry::type_uris)
    }

    pub fn kind(&self) -> ValueKind {
        self.entry().map_or(ValueKind::Custom, |entry| entry.kind)
    }

    /// Parses one typed value into its stored form, or returns what is wrong with it.
    pub(crate) fn read(&self, typed: &str, now: jiff::Timestamp) -> Result<String, ValueError> {
        self.kind().read(typed, jiff::tz::TimeZone::UTC.to_datetime(now).date())
    }

    /// Returns values of this attribute, in words and on one line.
    pub fn show(&self, values: &[String]) -> String {
        values.iter().map(|value| self.kind().show(value)).collect::<Vec<_>>().join(", ")
    }

    pub fn takes_several(&self) -> bool {
        self.entry().is_none_or(|entry| entry.several)
    }

    /// Returns a sort key that follows the catalogue, with custom attributes last.
    pub fn rank(&self) -> usize {
        CATALOGUE.iter().position(|entry| entry.name == self.0).unwrap_or(CATALOGUE.len())
    }
}

impl FromStr for Key {
    type Err = ValueError;

    fn from_str(typed: &str) -> Result<Self, ValueError> {
        let typed = trim(typed);
        let entry =
            CATALOGUE.iter().chain(VOUCHED).find(|entry| entry.name.eq_ignore_ascii_case(typed));
        entry.map(CatalogueEntry::key).or_else(|| Self::from_type_uri(typed)).ok_or_else(|| {
            let names: Vec<&str> = CATALOGUE.iter().map(|entry| entry.name).collect();
            ValueError::UnknownKey { max: MAX_TYPE_BYTES, known: names.join(", ") }
        })
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Attributes {
    /// Returns the attributes that the person entered, in the catalogue's order.
    pub fn iter(&self) -> impl Iterator<Item = (&Key, &Attribute)> {
        let mut sorted: Vec<(&Key, &Attribute)> = self.0.iter().collect();
        sorted.sort_by_key(|(key, _)| key.rank());
        sorted.into_iter()
    }

    pub fn get(&self, key: &Key) -> Option<&Attribute> {
        self.0.get(key)
    }

    /// Returns the values of an attribute that a site can be given. A missing full name is made of the first
    /// and last, since some sites read no other.
    pub fn values(&self, key: &Key) -> Vec<String> {
        match self.get(key) {
            Some(attribute) => attribute.values.clone(),
            None if *key == Key::FULLNAME => {
                let parts =
                    ["firstname", "lastname"].map(|name| self.values(&Key::named(name))).concat();
                if parts.is_empty() { parts } else { vec![parts.join(" ")] }
            }
            None => Vec::new(),
        }
    }

    /// Returns these attributes, with these identities as the ones that the hub vouches for.
    pub(crate) fn with_linked(mut self, values: Vec<String>) -> Self {
        if values.is_empty() {
            self.0.remove(&Key::LINKED);
        } else {
            self.0.insert(Key::LINKED, Attribute { values, public: false });
        }
        self
    }

    /// Marks an attribute as public or not, if it has a value.
    pub(crate) fn set_public(&mut self, key: &Key, public: bool) {
        if let Some(attribute) = self.0.get_mut(key) {
            attribute.public = public;
        }
    }

    /// Returns only the attributes that the person marked public.
    pub fn public(&self) -> Self {
        Self(
            self.0
                .iter()
                .filter(|(_, attribute)| attribute.public)
                .map(|(k, a)| (k.clone(), a.clone()))
                .collect(),
        )
    }
}

/// Returns a value in the narrower form that SReg allows, if it has one.
pub fn for_sreg(field: sreg::Field, value: &str) -> Option<&str> {
    match field {
        sreg::Field::Gender => matches!(value, "M" | "F").then_some(value),
        sreg::Field::Language => value.split('-').next(),
        _ => Some(value),
    }
}
