//! Simple Registration 1.0 and 1.1: nine profile fields.

use std::collections::BTreeMap;

use url::Url;

use super::namespace::{Fields, Section, Spec, filled};

/// The type URI of version 1.1.
pub const NAMESPACE: &str = "http://openid.net/extensions/sreg/1.1";
/// The type URI by which version 1.0 goes.
pub const NAMESPACE_1_0: &str = "http://openid.net/sreg/1.0";

pub(super) const SPEC: Spec = Spec {
    uri: NAMESPACE,
    other_uris: &[NAMESPACE_1_0, "http://openid.net/sreg/1.1"],
    alias: "sreg",
    implicit: true,
};

/// A profile field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Field {
    /// Any text.
    Nickname,
    /// An email address.
    Email,
    /// Any text.
    Fullname,
    /// `YYYY-MM-DD`, with zeros for withheld parts.
    Dob,
    /// `M` or `F`.
    Gender,
    /// Any text.
    Postcode,
    /// An ISO 3166 code.
    Country,
    /// An ISO 639 code.
    Language,
    /// A name from the tz database.
    Timezone,
}

/// The fields that a site asks for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Request {
    /// Fields without which the site will have to ask the person itself.
    pub required: Vec<Field>,
    /// Fields that the site would use.
    pub optional: Vec<Field>,
    /// Where the site says how it uses them.
    pub policy_url: Option<Url>,
}

/// The values that a provider gives: any subset of those asked for, and not checked for form.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Response(BTreeMap<Field, String>);

impl Field {
    /// All nine.
    pub const ALL: &[Self] = &[
        Self::Nickname,
        Self::Email,
        Self::Fullname,
        Self::Dob,
        Self::Gender,
        Self::Postcode,
        Self::Country,
        Self::Language,
        Self::Timezone,
    ];

    /// The name on the wire.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Nickname => "nickname",
            Self::Email => "email",
            Self::Fullname => "fullname",
            Self::Dob => "dob",
            Self::Gender => "gender",
            Self::Postcode => "postcode",
            Self::Country => "country",
            Self::Language => "language",
            Self::Timezone => "timezone",
        }
    }

    /// The field with this name on the wire.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|field| field.as_str() == name)
    }
}

impl Request {
    /// A request for these fields.
    pub fn new(required: &[Field], optional: &[Field]) -> Self {
        Self { required: required.to_vec(), optional: optional.to_vec(), policy_url: None }
    }

    pub(super) fn write(&self) -> Fields {
        let names = |fields: &[Field]| {
            fields.iter().map(|field| field.as_str()).collect::<Vec<_>>().join(",")
        };
        let policy_url = self.policy_url.as_ref().map(Url::to_string).unwrap_or_default();
        filled([
            ("required", names(&self.required)),
            ("optional", names(&self.optional)),
            ("policy_url", policy_url),
        ])
    }

    /// Each field that is asked for, and whether it is required.
    pub fn fields(&self) -> impl Iterator<Item = (Field, bool)> {
        let required = self.required.iter().map(|&field| (field, true));
        required.chain(self.optional.iter().map(|&field| (field, false)))
    }

    /// Unknown names and an unusable policy URL are passed over: neither should stop a sign-in.
    pub(super) fn read(section: &Section<'_>) -> Self {
        let mut seen = Vec::new();
        let mut listed = |key: &str| {
            let before = seen.len();
            for field in section.list(key).filter_map(Field::from_name) {
                if !seen.contains(&field) {
                    seen.push(field);
                }
            }
            seen.iter().skip(before).copied().collect()
        };
        Self {
            required: listed("required"),
            optional: listed("optional"),
            policy_url: section.url("policy_url").ok().flatten(),
        }
    }
}

impl Response {
    /// Adds a value.
    #[must_use]
    pub fn with(mut self, field: Field, value: impl Into<String>) -> Self {
        self.0.insert(field, value.into());
        self
    }

    /// The value of a field.
    pub fn get(&self, field: Field) -> Option<&str> {
        self.0.get(&field).map(String::as_str)
    }

    /// Each field that has a value.
    pub fn iter(&self) -> impl Iterator<Item = (Field, &str)> {
        self.0.iter().map(|(&field, value)| (field, value.as_str()))
    }

    pub(super) fn read(section: &Section<'_>) -> Self {
        Self(
            Field::ALL
                .iter()
                .filter_map(|&field| Some((field, section.filled(field.as_str())?.to_owned())))
                .collect(),
        )
    }

    pub(super) fn write(&self) -> Fields {
        self.iter().map(|(field, value)| (field.as_str().to_owned(), value.to_owned())).collect()
    }
}
