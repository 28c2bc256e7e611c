//! Attributes as they were typed, so that a form with a mistake can be shown again whole.

use jiff::{Timestamp, tz::TimeZone};

use super::{Attribute, Attributes, Key};
use crate::base::{Reason, ValueError, trim};

pub const MAX_VALUES: usize = 10;
pub const MAX_CUSTOM: usize = 30;
/// Small enough that the editor's form, encoded, stays within the limit for a request.
const MAX_BYTES: usize = 24 * 1024;

/// A persona's attributes as they were typed, before validation.
#[derive(Clone, Debug, Default)]
pub struct Draft {
    pub fields: Vec<DraftField>,
}

#[derive(Clone, Debug, Default)]
pub struct DraftField {
    pub key: String,
    /// The typed values. Blank ones are skipped.
    pub values: Vec<String>,
    pub public: bool,
}

/// What is wrong with one input of a draft.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub field: usize,
    /// The position of the faulty value, or `None` if the fault is in the key.
    pub value: Option<usize>,
    pub message: ValueError,
}

impl Draft {
    /// Returns the attributes, or every problem at once.
    pub fn read(&self, now: Timestamp) -> Result<Attributes, Vec<Problem>> {
        let (attributes, problems) = self.read_what_can_be(now);
        if problems.is_empty() { Ok(attributes) } else { Err(problems) }
    }

    /// Returns the values that are valid, and the problems of the rest.
    pub fn read_what_can_be(&self, now: Timestamp) -> (Attributes, Vec<Problem>) {
        let today = TimeZone::UTC.to_datetime(now).date();
        let (mut attributes, mut problems) = (Attributes::default(), Vec::new());
        let mut bytes = 0;
        for (index, field) in
            self.fields.iter().enumerate().filter(|(_, field)| field.typed().next().is_some())
        {
            let mut report = |value: Option<usize>, message: ValueError| {
                problems.push(Problem { field: index, value, message })
            };
            let key = match field.key.parse().and_then(|key| attributes.room_for(key)) {
                Ok(key) => key,
                Err(message) => {
                    report(None, message);
                    continue;
                }
            };
            let most = if key.takes_several() { MAX_VALUES } else { 1 };
            let mut values = Vec::new();
            for (position, typed) in field.typed() {
                match key.kind().read(typed, today) {
                    Ok(value) if bytes + value.len() > MAX_BYTES => {
                        report(
                            Some(position),
                            ValueError::PersonaTooLarge { kib: MAX_BYTES / 1024 },
                        );
                    }
                    Ok(value) if values.contains(&value) => {}
                    Ok(value) if values.len() < most => {
                        bytes += value.len();
                        values.push(value);
                    }
                    Ok(_) if most == 1 => report(
                        Some(position),
                        ValueError::TakesOneValue { attribute: key.to_string() },
                    ),
                    Ok(_) => report(Some(position), ValueError::TooManyValues { max: most }),
                    Err(message) => report(Some(position), message),
                }
            }
            if !values.is_empty() {
                attributes.0.insert(key, Attribute { values, public: field.public });
            }
        }
        (attributes, problems)
    }
}

impl From<&Attributes> for Draft {
    fn from(attributes: &Attributes) -> Self {
        let field = |(key, attribute): (&Key, &Attribute)| DraftField {
            key: key.to_string(),
            values: attribute.values.iter().map(|value| key.kind().show(value)).collect(),
            public: attribute.public,
        };
        Self { fields: attributes.iter().filter(|(key, _)| !key.is_vouched()).map(field).collect() }
    }
}

impl DraftField {
    /// Returns the values that are not blank, with their positions.
    pub fn typed(&self) -> impl Iterator<Item = (usize, &String)> {
        self.values.iter().enumerate().filter(|(_, value)| !trim(value).is_empty())
    }
}

impl Attributes {
    /// Returns these attributes, with the keys in `changes` given new values or cleared.
    pub(crate) fn with(
        &self,
        changes: &[(Key, Vec<String>)],
        now: Timestamp,
    ) -> Result<Self, Reason> {
        // What an earlier version stored, and this one would refuse, stays until the member changes it.
        let is_refused = |(key, attribute): &(Key, Attribute)| {
            let is_unreadable =
                |value: &String| key.kind().read(value, jiff::civil::Date::MAX).is_err();
            key.speaks_for_the_hub()
                || !key.is_vouched() && attribute.values.iter().any(is_unreadable)
        };
        let (mut refused, rest): (Self, Self) = {
            let (refused, rest) = self.0.clone().into_iter().partition(is_refused);
            (Self(refused), Self(rest))
        };
        refused.0.retain(|key, _| changes.iter().all(|(changed, _)| changed != key));
        let mut draft = Draft::from(&rest);
        for (key, values) in changes {
            let public = self.get(key).is_some_and(|attribute| attribute.public);
            draft.fields.retain(|field| field.key != key.as_str());
            draft.fields.push(DraftField { key: key.to_string(), values: values.clone(), public });
        }
        let whole = |read: Self| {
            Self(read.0.into_iter().chain(refused.0).collect())
                .with_linked(self.values(&Key::LINKED))
        };
        draft.read(now).map(whole).map_err(|problems| {
            let keyed = problems.into_iter().filter_map(|problem| {
                Some((draft.fields.get(problem.field)?.key.clone(), problem.message))
            });
            Reason::Attributes { problems: keyed.collect() }
        })
    }

    fn room_for(&self, key: Key) -> Result<Key, ValueError> {
        if key.is_vouched() {
            return Err(ValueError::GivenByTheHub);
        }
        if key.speaks_for_the_hub() {
            return Err(ValueError::SpeaksForTheHub);
        }
        if self.0.contains_key(&key) {
            return Err(ValueError::RepeatedKey { attribute: key.to_string() });
        }
        if key.entry().is_none()
            && self.0.keys().filter(|key| key.entry().is_none()).count() == MAX_CUSTOM
        {
            return Err(ValueError::TooManyCustomAttributes { max: MAX_CUSTOM });
        }
        Ok(key)
    }
}
