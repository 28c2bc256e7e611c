//! Launchpad's teams extension. A team's name means something only at the provider that gave it.

use super::namespace::{Fields, Section, Spec, filled};

/// The extension's type URI.
pub const NAMESPACE: &str = "http://ns.launchpad.net/2007/openid-teams";

pub(super) const SPEC: Spec = Spec { uri: NAMESPACE, other_uris: &[], alias: "lp", implicit: true };

/// The teams that a site asks about.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Request {
    /// Their names, none with a comma.
    pub teams: Vec<String>,
}

/// The teams that the person is in.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Response {
    /// Their names, none with a comma.
    pub teams: Vec<String>,
}

impl Request {
    /// A request about these teams.
    pub fn new(teams: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { teams: teams.into_iter().map(Into::into).collect() }
    }

    pub(super) fn read(section: &Section<'_>) -> Self {
        Self::new(section.list("query_membership"))
    }

    pub(super) fn write(&self) -> Fields {
        filled([("query_membership", self.teams.join(","))])
    }
}

impl Response {
    /// A response that names these teams.
    pub fn new(teams: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { teams: teams.into_iter().map(Into::into).collect() }
    }

    pub(super) fn read(section: &Section<'_>) -> Self {
        Self::new(section.list("is_member"))
    }

    pub(super) fn write(&self) -> Fields {
        vec![("is_member".to_owned(), self.teams.join(","))]
    }
}
