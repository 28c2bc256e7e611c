//! The sample persona, and its consent.

use crate::{
    attribute::Key,
    base::{Handle, Identifier, Strength},
    sign_in::{Offer, Release, SignIn},
};

const HANDLE: &str = "robin";
/// The persona's values. The domains and the phone number are among those that are reserved for examples.
const VALUES: &[(&str, &[&str])] = &[
    ("handle", &[HANDLE]),
    ("nickname", &["Robin"]),
    ("fullname", &["Robin Sample"]),
    ("firstname", &["Robin"]),
    ("lastname", &["Sample"]),
    ("email", &["robin@example.org", "r.sample@example.net"]),
    ("phone", &["+442079460123"]),
    ("website", &["https://robin.example/", "https://photos.example/robin"]),
    ("address", &["1 Sample Street"]),
    ("city", &["London"]),
    ("postcode", &["ZZ1 1ZZ"]),
    ("country", &["GB"]),
    ("dob", &["1990-04-23"]),
    ("gender", &["F"]),
    ("timezone", &["Europe/London"]),
    ("language", &["en-GB"]),
    ("groups", &["choir", "volunteers"]),
];

/// What the sample consent page asks.
pub struct Question {
    /// The wanted attributes for which the persona has a value.
    pub wanted: Vec<Wanted>,
    pub offered: Vec<(Key, Offer)>,
}

/// An attribute that the site asks for, with the values that it would get.
pub struct Wanted {
    pub key: Key,
    pub values: Vec<String>,
    pub required: bool,
}

/// What was answered on the sample consent page.
#[derive(Clone, Debug)]
pub enum Answer {
    /// The keys of the attributes that were ticked for release, and for keeping.
    Allow {
        released: Vec<String>,
        kept: Vec<String>,
    },
    Cancel,
}

pub(super) fn identifier() -> Identifier {
    Identifier::Public(Handle(HANDLE.to_owned()))
}

pub(super) fn question(request: &SignIn) -> Question {
    let wanted = VALUES.iter().filter_map(|(name, values)| {
        let key = Key::named(name);
        let want = request.wants.get(&key)?;
        let values = values.iter().take(want.count).map(|&value| value.to_owned()).collect();
        Some(Wanted { key, values, required: want.required })
    });
    Question { wanted: wanted.collect(), offered: request.offers.clone().into_iter().collect() }
}

/// Returns what the site is given, or `None` if the answer is no.
pub(super) fn release(request: &SignIn, answer: &Answer) -> Option<Release> {
    let Answer::Allow { released, kept } = answer else { return None };
    let is_among = |ticks: &[String], key: &Key| ticks.iter().any(|tick| tick == key.as_str());
    let Question { mut wanted, offered } = question(request);
    wanted.retain(|wanted| is_among(released, &wanted.key));
    Some(Release {
        identifier: identifier(),
        ticked: wanted.iter().map(|wanted| wanted.key.clone()).collect(),
        values: wanted.into_iter().map(|wanted| (wanted.key, wanted.values)).collect(),
        auth_time: request.max_age.map(|_| request.received_at),
        strength: Strength::default(),
        stored: offered.iter().any(|(key, offer)| offer.is_ok() && is_among(kept, key)),
        offline: false,
        persona_id: String::new(),
        revision: 0,
        groups: Vec::new(),
    })
}
