//! Values that two personas share, by which anyone who sees both can tell that they are one person.

use unicode_normalization::UnicodeNormalization;

use crate::{
    attribute::{Attributes, Key},
    handle::Handle,
    persona::Persona,
};

const TELLING: [&str; 6] = ["email", "fullname", "nickname", "phone", "website", "picture"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tie {
    pub key: Key,
    pub other: Handle,
}

impl Tie {
    /// What is shared, for the middle of a sentence.
    pub fn what(&self) -> String {
        self.key.label().trim_end_matches(" URL").to_lowercase()
    }

    /// Whether giving a site this attribute gives it the shared value.
    pub fn is_told_by(&self, key: &Key) -> bool {
        *key == self.key || self.key == Key::FULLNAME && key.as_str() == "lastname"
    }
}

/// What `attributes` share with the other personas. `own` is the persona that they are of, if it exists yet.
pub fn ties(attributes: &Attributes, own: Option<&Persona>, all: &[Persona]) -> Vec<Tie> {
    let mut ties = Vec::new();
    for other in all.iter().filter(|other| own.is_none_or(|own| own.handle != other.handle)) {
        for key in TELLING.map(Key::named) {
            let is_name = key == Key::FULLNAME || key == Key::NICKNAME;
            let against =
                if is_name { vec![Key::FULLNAME, Key::NICKNAME] } else { vec![key.clone()] };
            let theirs: Vec<String> = against
                .iter()
                .flat_map(|key| essences(key, &other.attributes, Some(other)))
                .collect();
            if essences(&key, attributes, own).iter().any(|mine| theirs.contains(mine)) {
                ties.push(Tie { key, other: other.handle.clone() });
            }
        }
    }
    ties
}

/// The values, less what an observer would see through.
fn essences(key: &Key, attributes: &Attributes, persona: Option<&Persona>) -> Vec<String> {
    let essence = |value: String| {
        let lower = value.to_lowercase();
        match (key.as_str(), persona.and_then(|persona| persona.upload.as_ref())) {
            ("picture", Some(upload)) if value.ends_with(&upload.path()) => upload.digest.clone(),
            ("email", _) => lower.split_once('@').map_or(lower.clone(), |(name, host)| {
                format!("{}@{host}", name.split('+').next().unwrap_or(name))
            }),
            // The last nine digits are the same with and without a country code.
            ("phone", _) => lower.chars().rev().filter(char::is_ascii_digit).take(9).collect(),
            ("website" | "picture", _) => lower
                .split_once("://")
                .map_or("", |(_, rest)| rest.trim_start_matches("www.").trim_end_matches('/'))
                .to_owned(),
            _ => Some(lower.nfkd().filter(|c| c.is_alphanumeric()).collect::<String>())
                .filter(|letters| !letters.is_empty())
                .unwrap_or(lower),
        }
    };
    attributes.values(key).into_iter().map(essence).collect()
}
