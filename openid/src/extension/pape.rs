//! Provider Authentication Policy Extension 1.0: how and when the person logged in.

use std::time::{Duration, SystemTime};

use super::namespace::{Fields, Section, Spec, whole_number};
use crate::{MessageError, timestamp};

/// The extension's type URI.
pub const NAMESPACE: &str = "http://specs.openid.net/extensions/pape/1.0";
/// Nothing that a site could capture lets it log in as the person.
pub const PHISHING_RESISTANT: &str =
    "http://schemas.openid.net/pape/policies/2007/06/phishing-resistant";
/// Two or more factors.
pub const MULTI_FACTOR: &str = "http://schemas.openid.net/pape/policies/2007/06/multi-factor";
/// Two or more factors, one of them a physical device.
pub const MULTI_FACTOR_PHYSICAL: &str =
    "http://schemas.openid.net/pape/policies/2007/06/multi-factor-physical";
const NO_POLICY: &str = "http://schemas.openid.net/pape/policies/2007/06/none";

pub(super) const SPEC: Spec =
    Spec { uri: NAMESPACE, other_uris: &[], alias: "pape", implicit: true };

/// The login that a site would like.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Request {
    /// The URIs of the policies that the login should meet.
    pub policies: Vec<String>,
    /// How long ago the person may last have logged in actively.
    pub max_auth_age: Option<Duration>,
}

/// The login that took place.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Response {
    /// The URIs of the policies that it met.
    pub policies: Vec<String>,
    /// When the person last logged in actively. Required if `max_auth_age` was asked.
    pub auth_time: Option<SystemTime>,
}

impl Request {
    /// A request for a login that is at most so old.
    pub fn within(max_auth_age: Duration) -> Self {
        Self { max_auth_age: Some(max_auth_age), policies: Vec::new() }
    }

    pub(super) fn write(&self) -> Fields {
        let age =
            self.max_auth_age.map(|age| ("max_auth_age".to_owned(), age.as_secs().to_string()));
        [("preferred_auth_policies".to_owned(), self.policies.join(" "))]
            .into_iter()
            .chain(age)
            .collect()
    }

    pub(super) fn read(section: &Section<'_>) -> Result<Self, MessageError> {
        let seconds = |text| {
            whole_number(text)
                .ok_or_else(|| section.invalid("max_auth_age", "must be a whole number of seconds"))
        };
        Ok(Self {
            policies: policies(section, "preferred_auth_policies"),
            max_auth_age: section
                .filled("max_auth_age")
                .map(seconds)
                .transpose()?
                .map(|age| Duration::from_secs(age.into())),
        })
    }
}

impl Response {
    pub(super) fn read(section: &Section<'_>) -> Self {
        Self {
            policies: policies(section, "auth_policies"),
            auth_time: section.get("auth_time").and_then(timestamp::parse),
        }
    }

    pub(super) fn write(&self) -> Fields {
        let mut policies: Vec<&str> = self.policies.iter().map(String::as_str).collect();
        // PAPE §4: the physical policy is never reported without the one that it implies.
        if policies.contains(&MULTI_FACTOR_PHYSICAL) && !policies.contains(&MULTI_FACTOR) {
            policies.push(MULTI_FACTOR);
        }
        let policies = if policies.is_empty() { NO_POLICY.to_owned() } else { policies.join(" ") };
        let time = self.auth_time.map(|time| ("auth_time".to_owned(), timestamp::format(time)));
        [("auth_policies".to_owned(), policies)].into_iter().chain(time).collect()
    }
}

/// A draft wrote the bare word `none`.
fn policies(section: &Section<'_>, key: &str) -> Vec<String> {
    let uris = section.get(key).unwrap_or_default().split_whitespace();
    uris.filter(|uri| !matches!(*uri, "none" | NO_POLICY)).map(str::to_owned).collect()
}
