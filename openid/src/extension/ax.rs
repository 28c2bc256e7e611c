//! Attribute Exchange 1.0: attributes named by type URIs.

use url::Url;

use super::namespace::{Fields, Section, Spec, filled, is_alias, whole_number};
use crate::MessageError;

/// The extension's type URI.
pub const NAMESPACE: &str = "http://openid.net/srv/ax/1.0";
/// The most attributes in one request.
pub const MAX_ATTRIBUTES: usize = 100;
/// The most bytes in an attribute's type URI.
pub const MAX_TYPE_BYTES: usize = 255;

pub(super) const SPEC: Spec =
    Spec { uri: NAMESPACE, other_uris: &[], alias: "ax", implicit: false };

/// A site's request; a message has room for one kind.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Request {
    /// The site wants values (AX §5.1).
    Fetch(Fetch),
    /// The site offers values for the provider to keep (AX §6.1).
    Store(Attributes),
}

/// A provider's answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Response {
    /// The values that the person released (AX §5.2).
    Fetched(Attributes),
    /// The values were stored.
    Stored,
    /// The values were not stored; the text, for people, may be empty.
    NotStored(String),
}

/// The attributes that a site wants.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fetch {
    /// The attributes.
    pub wanted: Vec<Wanted>,
    /// Where the site would like to hear of changes.
    pub update_url: Option<Url>,
}

/// One attribute of a [`Fetch`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Wanted {
    /// The attribute's name within the message.
    pub alias: String,
    /// What the attribute is.
    pub type_uri: String,
    /// A hint that the site needs it; the person may still withhold it.
    pub required: bool,
    /// How many values the site takes.
    pub count: Count,
}

/// How many values of an attribute a site takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Count {
    /// No count is given: one value, in the plain form.
    Single,
    /// At most so many, in the numbered form.
    UpTo(u32),
    /// All, in the numbered form.
    Unlimited,
}

/// Attributes with their values.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Attributes {
    entries: Vec<Entry>,
    update_url: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Entry {
    alias: String,
    type_uri: String,
    numbered: bool,
    values: Vec<String>,
}

impl Count {
    /// The most values that may be sent.
    pub fn limit(self) -> usize {
        match self {
            Self::Single => 1,
            Self::UpTo(count) => usize::try_from(count).unwrap_or(usize::MAX),
            Self::Unlimited => usize::MAX,
        }
    }
}

impl Request {
    pub(super) fn write(&self) -> Fields {
        let (mode, fields) = match self {
            Self::Fetch(fetch) => ("fetch_request", fetch.write()),
            Self::Store(attributes) => ("store_request", attributes.write()),
        };
        if fields.is_empty() {
            fields
        } else {
            [filled([("mode", mode.to_owned())]), fields].concat()
        }
    }

    pub(super) fn read(section: &Section<'_>) -> Result<Self, MessageError> {
        match section.require("mode")? {
            "fetch_request" => Fetch::read(section).map(Self::Fetch),
            "store_request" => Attributes::read(section).map(Self::Store),
            _ => Err(section.invalid("mode", "must be fetch_request or store_request")),
        }
    }
}

impl Response {
    /// The fetched attributes, if this is the answer to a fetch.
    pub fn fetched(&self) -> Option<&Attributes> {
        match self {
            Self::Fetched(attributes) => Some(attributes),
            _ => None,
        }
    }

    pub(super) fn read(section: &Section<'_>) -> Option<Self> {
        match section.get("mode")? {
            "fetch_response" => Attributes::read(section).ok().map(Self::Fetched),
            "store_response_success" => Some(Self::Stored),
            "store_response_failure" => {
                Some(Self::NotStored(section.get("error").unwrap_or_default().to_owned()))
            }
            _ => None,
        }
    }

    pub(super) fn write(&self) -> Fields {
        let (mode, mut fields) = match self {
            Self::Fetched(attributes) => ("fetch_response", attributes.write()),
            Self::Stored => ("store_response_success", Vec::new()),
            Self::NotStored(error) => {
                ("store_response_failure", filled([("error", error.clone())]))
            }
        };
        fields.insert(0, ("mode".to_owned(), mode.to_owned()));
        fields
    }
}

impl Fetch {
    /// Asks for one more attribute.
    #[must_use]
    pub fn with(mut self, type_uri: impl Into<String>, required: bool, count: Count) -> Self {
        let count = if count == Count::UpTo(0) { Count::Single } else { count };
        self.wanted.push(Wanted {
            alias: format!("a{}", self.wanted.len()),
            type_uri: type_uri.into(),
            required,
            count,
        });
        self
    }

    /// Answers each attribute under the site's own alias and type URI, within its count.
    ///
    /// An attribute for which `values` gives nothing is left out.
    pub fn answer(&self, values: impl FnMut(&Wanted) -> Vec<String>) -> Attributes {
        let mut attributes = self.answer_all(values);
        attributes.entries.retain(|entry| !entry.values.is_empty());
        attributes
    }

    /// As [`answer`](Self::answer), but says so of an attribute with no value, as an update must.
    pub fn answer_all(&self, mut values: impl FnMut(&Wanted) -> Vec<String>) -> Attributes {
        let entry = |wanted: &Wanted| {
            let values: Vec<String> =
                values(wanted).into_iter().take(wanted.count.limit()).collect();
            let numbered = wanted.count != Count::Single || values.is_empty();
            Entry {
                alias: wanted.alias.clone(),
                type_uri: wanted.type_uri.clone(),
                numbered,
                values,
            }
        };
        Attributes { entries: self.wanted.iter().map(entry).collect(), update_url: None }
    }

    fn write(&self) -> Fields {
        let aliases = |required: bool| {
            let listed = self.wanted.iter().filter(|wanted| wanted.required == required);
            listed.map(|wanted| wanted.alias.as_str()).collect::<Vec<_>>().join(",")
        };
        let update_url = self.update_url.as_ref().map(Url::to_string).unwrap_or_default();
        let mut fields = filled([
            ("required", aliases(true)),
            ("if_available", aliases(false)),
            ("update_url", update_url),
        ]);
        for Wanted { alias, type_uri, count, .. } in &self.wanted {
            let count = match count {
                Count::Single => String::new(),
                Count::UpTo(count) => count.to_string(),
                Count::Unlimited => "unlimited".to_owned(),
            };
            fields.extend(filled([
                (&format!("type.{alias}"), type_uri.clone()),
                (&format!("count.{alias}"), count),
            ]));
        }
        fields
    }

    fn read(section: &Section<'_>) -> Result<Self, MessageError> {
        let mut wanted: Vec<Wanted> = Vec::new();
        for (list, required) in [("required", true), ("if_available", false)] {
            for alias in section.list(list) {
                if wanted.iter().any(|earlier| earlier.alias == alias) {
                    continue;
                }
                let type_uri = read_type(section, alias, wanted.len())?;
                let key = format!("count.{alias}");
                let count = match section.get(&key) {
                    None => Count::Single,
                    Some("unlimited") => Count::Unlimited,
                    Some(text) => (whole_number(text).filter(|&count| count > 0).map(Count::UpTo))
                        .ok_or_else(|| {
                            section.invalid(&key, "must be a number above zero, or `unlimited`")
                        })?,
                };
                wanted.push(Wanted { alias: alias.to_owned(), type_uri, required, count });
            }
        }
        Ok(Self { wanted, update_url: section.url("update_url")? })
    }
}

impl Attributes {
    /// Adds an attribute, unless it has no values.
    #[must_use]
    pub fn with(mut self, type_uri: impl Into<String>, values: Vec<String>) -> Self {
        if !values.is_empty() {
            let alias = format!("a{}", self.entries.len());
            self.entries.push(Entry {
                alias,
                type_uri: type_uri.into(),
                numbered: values.len() > 1,
                values,
            });
        }
        self
    }

    /// Promises updates, by echoing the request's `update_url`.
    #[must_use]
    pub fn with_update_url(self, url: &Url) -> Self {
        Self { update_url: Some(url.to_string()), ..self }
    }

    /// Where the provider has promised to send updates.
    pub fn update_url(&self) -> Option<&str> {
        self.update_url.as_deref()
    }

    /// The values of an attribute; none if it is absent.
    pub fn get(&self, type_uri: &str) -> &[String] {
        self.iter().find(|(uri, _)| *uri == type_uri).map(|(_, values)| values).unwrap_or_default()
    }

    /// Each attribute that has values, by type URI.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &[String])> {
        let filled = self.entries.iter().filter(|entry| !entry.values.is_empty());
        filled.map(|entry| (entry.type_uri.as_str(), entry.values.as_slice()))
    }

    fn read(section: &Section<'_>) -> Result<Self, MessageError> {
        let mut entries = Vec::new();
        for alias in section.iter().filter_map(|(key, _)| key.strip_prefix("type.")) {
            let type_uri = read_type(section, alias, entries.len())?;
            let count_key = format!("count.{alias}");
            let mut values: Vec<&str> = match section.get(&count_key) {
                None => section.get(&format!("value.{alias}")).into_iter().collect(),
                Some(count) => (1..=whole_number(count)
                    .ok_or_else(|| section.invalid(&count_key, "must be a number"))?)
                    .map(|n| section.get(&format!("value.{alias}.{n}")))
                    .collect::<Option<_>>()
                    .ok_or_else(|| {
                        section.invalid(&count_key, "counts more values than there are")
                    })?,
            };
            values.retain(|value| !value.is_empty());
            let (numbered, values) = (
                section.get(&count_key).is_some(),
                values.into_iter().map(str::to_owned).collect(),
            );
            entries.push(Entry { alias: alias.to_owned(), type_uri, numbered, values });
        }
        Ok(Self { entries, update_url: section.filled("update_url").map(str::to_owned) })
    }

    fn write(&self) -> Fields {
        let mut fields = filled([("update_url", self.update_url.clone().unwrap_or_default())]);
        for Entry { alias, type_uri, numbered, values } in &self.entries {
            fields.push((format!("type.{alias}"), type_uri.clone()));
            if *numbered {
                fields.push((format!("count.{alias}"), values.len().to_string()));
            }
            for (value, n) in values.iter().zip(1..) {
                fields.push((
                    if *numbered { format!("value.{alias}.{n}") } else { format!("value.{alias}") },
                    value.clone(),
                ));
            }
        }
        fields
    }
}

fn read_type(
    section: &Section<'_>,
    alias: &str,
    read_so_far: usize,
) -> Result<String, MessageError> {
    let key = format!("type.{alias}");
    let type_uri = section.require(&key)?;
    if !is_alias(alias) {
        return Err(
            section.invalid(&key, "has an alias that is too long, or holds a period or a comma")
        );
    }
    if type_uri.len() > MAX_TYPE_BYTES {
        return Err(section.invalid(&key, format!("is longer than {MAX_TYPE_BYTES} bytes")));
    }
    if read_so_far == MAX_ATTRIBUTES {
        return Err(
            section.invalid(&key, format!("is past the limit of {MAX_ATTRIBUTES} attributes"))
        );
    }
    Ok(type_uri.to_owned())
}
