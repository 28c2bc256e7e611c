//! Correlations: values that two personas share, by which anyone who sees both can tell that they are one
//! person.

use unicode_normalization::UnicodeNormalization;

use super::Persona;
use crate::{
    attribute::{Attributes, Key},
    base::Handle,
};

const LASTNAME: Key = Key::named("lastname");
static NAMES: [Key; 3] = [Key::FULLNAME, Key::NICKNAME, LASTNAME];
const IDENTIFYING_KEYS: [&str; 8] =
    ["email", "fullname", "lastname", "nickname", "phone", "website", "picture", "linked"];

/// An attribute whose value a persona shares with another persona of the account.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Correlation {
    pub key: Key,
    pub other: Handle,
}

impl Correlation {
    /// Returns whether giving a site this attribute gives it the shared value.
    pub fn is_told_by(&self, key: &Key) -> bool {
        *key == self.key || self.key == Key::FULLNAME && *key == LASTNAME
    }
}

/// Returns what `attributes` share with the other personas. `own` is the persona that they belong to, if it
/// exists yet.
pub fn correlations(
    attributes: &Attributes,
    own: Option<&Persona>,
    all: &[Persona],
) -> Vec<Correlation> {
    let (mut found, upload) = (Vec::new(), own.and_then(|own| own.upload_in(attributes)));
    for other in all.iter().filter(|other| own.is_none_or(|own| own.handle != other.handle)) {
        let mut names: Vec<String> =
            NAMES.iter().flat_map(|key| normalized_values(key, &other.attributes)).collect();
        names.push(other.handle.as_str().replace('-', ""));
        for key in IDENTIFYING_KEYS.map(Key::named) {
            let theirs = if NAMES.contains(&key) {
                names.clone()
            } else {
                normalized_values(&key, &other.attributes)
            };
            let same_picture = key == Key::PICTURE
                && upload
                    .zip(other.upload.as_ref())
                    .is_some_and(|(mine, theirs)| mine.looks_like(theirs));
            let said_already = key == LASTNAME
                && normalized_values(&key, attributes)
                    == normalized_values(&Key::FULLNAME, attributes);
            if same_picture
                || !said_already
                    && normalized_values(&key, attributes).iter().any(|mine| theirs.contains(mine))
            {
                found.push(Correlation { key, other: other.handle.clone() });
            }
        }
    }
    found
}

/// Returns an email address without its case and its plus tag, which any observer can see through.
pub(crate) fn mailbox(address: &str) -> String {
    let lower = address.to_lowercase();
    lower.split_once('@').map_or(lower.clone(), |(name, host)| {
        format!("{}@{host}", name.split('+').next().unwrap_or(name))
    })
}

/// Returns an attribute's values, without the differences that an observer would see through. A last name
/// counts only with its first name.
fn normalized_values(key: &Key, attributes: &Attributes) -> Vec<String> {
    let normalize = |value: String| {
        let lower = value.to_lowercase();
        match key.as_str() {
            "email" => mailbox(&lower),
            // The last nine digits are the same with and without a country code.
            "phone" => lower.chars().rev().filter(char::is_ascii_digit).take(9).collect(),
            "website" | "picture" => lower
                .split_once("://")
                .map_or("", |(_, rest)| rest.trim_start_matches("www.").trim_end_matches('/'))
                .to_owned(),
            _ => Some(lower.nfkd().filter(|c| c.is_alphanumeric()).collect::<String>())
                .filter(|letters| !letters.is_empty())
                .unwrap_or(lower),
        }
    };
    let first = if *key == LASTNAME {
        attributes.values(&Key::named("firstname")).pop()
    } else {
        Some(String::new())
    };
    attributes
        .values(key)
        .into_iter()
        .filter_map(|value| Some(normalize(first.clone()? + &value)))
        .collect()
}
