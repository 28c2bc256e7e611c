//! What an admin has said of an app: whom it admits, what it needs, and the roles that it is sent.

use std::{collections::BTreeSet, fmt, str::FromStr};

use locales::t;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::{
    attribute::{CATALOGUE, Key},
    base::{Reason, trim},
};

const OFFLINE_ACCESS: &str = "offline_access";

/// An app's access rules. The default asks for nothing, as for a site that no admin registered.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Rules {
    /// The groups whose members may use the app. If there are none, everyone may. A group that is deleted
    /// stays here, and admits nobody.
    pub groups: Vec<String>,
    pub needs: BTreeSet<Need>,
    /// Whether an address that is only typed is withheld.
    pub confirmed_email: bool,
    pub roles: Vec<Role>,
    /// The role claims that hold their first value as a string, and not a list.
    pub single_claims: BTreeSet<String>,
    pub one_persona: bool,
    pub require_mfa: bool,
}

/// A detail without which the app gets no sign-in.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub enum Need {
    Attribute(Key),
    OfflineAccess,
}

/// A role: members of `group` are sent `value` in `claim`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Role {
    pub group: String,
    pub claim: String,
    pub value: String,
}

impl Rules {
    pub(crate) fn admits(&self, groups: &[String]) -> bool {
        self.groups.is_empty() || groups.iter().any(|group| self.groups.contains(group))
    }

    /// Returns the groups that admit members or give a role.
    pub fn named_groups(&self) -> BTreeSet<&str> {
        let of_roles = self.roles.iter().map(|role| &role.group);
        self.groups.iter().chain(of_roles).map(String::as_str).collect()
    }

    pub fn needs(&self, key: &Key) -> bool {
        self.needed_keys().any(|needed| needed == key)
    }

    pub fn needed_keys(&self) -> impl Iterator<Item = &Key> {
        self.needs.iter().filter_map(|need| match need {
            Need::Attribute(key) => Some(key),
            Need::OfflineAccess => None,
        })
    }

    pub fn needs_offline_access(&self) -> bool {
        self.needs.contains(&Need::OfflineAccess)
    }

    /// Returns the values of each role claim for a member of these groups, in the admin's order.
    pub fn roles_of(&self, groups: &[String]) -> Vec<(&str, Vec<&str>)> {
        let mut claims: Vec<(&str, Vec<&str>)> = Vec::new();
        for role in &self.roles {
            if !claims.iter().any(|(claim, _)| *claim == role.claim) {
                claims.push((&role.claim, Vec::new()));
            }
        }
        for (claim, values) in &mut claims {
            for role in &self.roles {
                let applies = role.claim == *claim && groups.contains(&role.group);
                if applies && !values.contains(&role.value.as_str()) {
                    values.push(&role.value);
                }
            }
            if self.single_claims.contains(*claim) {
                values.truncate(1);
            }
        }
        claims
    }

    /// Returns the roles of a member of these groups as claims. A list is sent even when it is empty, so that
    /// the app takes a role away.
    pub(crate) fn role_claims(&self, groups: &[String]) -> Map<String, Value> {
        let claim = |(name, values): (&str, Vec<&str>)| {
            let is_single = self.single_claims.contains(name);
            let value = if is_single { Value::from(*values.first()?) } else { values.into() };
            Some((name.to_owned(), value))
        };
        self.roles_of(groups).into_iter().filter_map(claim).collect()
    }

    /// Returns whether roles fill the `groups` claim, so that the app never gets the real groups.
    pub(crate) fn replaces_groups(&self) -> bool {
        self.roles.iter().any(|role| role.claim == Key::GROUPS.as_str())
    }
}

impl Need {
    /// Returns every need that an app can have.
    pub fn all() -> impl Iterator<Item = Self> {
        let keys = CATALOGUE.iter().map(|entry| entry.key());
        [Key::HANDLE]
            .into_iter()
            .chain(keys)
            .chain([Key::GROUPS])
            .map(Self::Attribute)
            .chain([Self::OfflineAccess])
    }

    pub fn as_str(&self) -> &str {
        match self {
            Self::Attribute(key) => key.as_str(),
            Self::OfflineAccess => OFFLINE_ACCESS,
        }
    }

    pub fn label(&self) -> String {
        match self {
            Self::Attribute(key) => key.label(),
            Self::OfflineAccess => t!("attribute-offline-access"),
        }
    }
}

impl FromStr for Need {
    type Err = Reason;

    fn from_str(typed: &str) -> Result<Self, Reason> {
        Self::all().find(|need| need.as_str().eq_ignore_ascii_case(trim(typed))).ok_or_else(|| {
            let names: Vec<String> = Self::all().map(String::from).collect();
            Reason::UnknownNeed { typed: typed.to_string(), known: names.join(", ") }
        })
    }
}

impl TryFrom<String> for Need {
    type Error = Reason;

    fn try_from(text: String) -> Result<Self, Reason> {
        text.parse()
    }
}

impl From<Need> for String {
    fn from(need: Need) -> Self {
        need.as_str().to_owned()
    }
}

/// Formats a role as an admin types it.
impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}={}", self.group, self.claim, self.value)
    }
}
