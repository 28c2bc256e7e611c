//! What the hub knows of the programs that communities run. Each is a file in `hub/presets`.

use std::{collections::BTreeSet, sync::LazyLock};

use locales::t;
use serde::Deserialize;

use super::{
    client::Registration,
    rules::{Need, Rules},
};
use crate::base::{Error, Reason, Result, trim};

/// The address of the service behind a proxy, where an admin names none.
pub(crate) const DEFAULT_UPSTREAM: &str = "http://127.0.0.1:8080";

macro_rules! files {
    ($($name:literal)*) => { &[$(($name, include_str!(concat!("../../presets/", $name, ".toml")))),*] };
}

const FILES: &[(&str, &str)] = files! {
    "bookstack" "discourse" "forgejo" "gitea" "grafana" "hedgedoc" "immich" "mastodon" "mealie"
    "mediawiki" "miniflux" "mozilla-django-oidc" "nextcloud" "oauth2-proxy" "outline" "paperless-ngx"
    "synapse" "vikunja"
};

/// The parsed presets. A test makes sure that every file can be read.
static PRESETS: LazyLock<Vec<Preset>> = LazyLock::new(|| {
    FILES.iter().filter_map(|(name, text)| Preset::read(name, text).ok()).collect()
});

/// The setup of one known program. In its URIs and steps, `%{home}` stands for the app's address.
/// [`Setup`](crate::protocol::oidc::Setup) has the other placeholders.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Preset {
    #[serde(skip)]
    pub name: &'static str,
    pub title: String,
    pub description: String,
    /// The page of the program's manual that this was written from.
    pub manual: String,
    /// The version that the browser tests run, if they run the program.
    pub tested: Option<String>,
    #[serde(default)]
    pub public: bool,
    pub redirect_uris: Vec<String>,
    #[serde(default)]
    pub logout_uris: Vec<String>,
    pub backchannel_logout_uri: Option<String>,
    pub needs: BTreeSet<Need>,
    #[serde(default)]
    pub matches_by: Vec<Matching>,
    /// What the program does with a role.
    pub roles: Option<String>,
    /// The only role values that the steps give a meaning, if there is such a list.
    #[serde(default)]
    pub role_values: Vec<String>,
    /// Whether the program reads one role as a string, and no list.
    #[serde(default)]
    pub single_role: bool,
    #[serde(default)]
    pub notes: Vec<String>,
    #[serde(rename = "step")]
    pub steps: Vec<Step>,
}

/// What a program takes for proof that somebody owns one of its existing accounts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Matching {
    Address,
    Name,
}

/// One thing to do in the program.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Step {
    pub text: String,
    pub language: String,
    pub code: String,
}

impl Preset {
    pub fn all() -> &'static [Self] {
        &PRESETS
    }

    pub fn named(typed: &str) -> Result<&'static Self> {
        let is_it = |preset: &&Self| {
            [preset.name, &preset.title].iter().any(|name| name.eq_ignore_ascii_case(trim(typed)))
        };
        Self::all().iter().find(is_it).ok_or_else(|| {
            let names: Vec<&str> = Self::all().iter().map(|preset| preset.name).collect();
            Error::invalid(
                "preset",
                Reason::NoSuchPreset { typed: typed.to_string(), known: names.join(", ") },
            )
        })
    }

    /// Returns what an admin must know of how the program finds its accounts.
    pub fn warnings(&self) -> Vec<String> {
        let program = &self.title;
        let warning = |matching: &Matching| match matching {
            Matching::Address => t!("app-setup-matches-address", program),
            Matching::Name => t!("app-setup-matches-name", program),
        };
        self.matches_by.iter().map(warning).collect()
    }

    /// Says which of an app's roles the program would pass over, as the steps set it up.
    pub(crate) fn role_warnings(&self, rules: &Rules) -> Vec<String> {
        let (program, Some(first)) = (&self.title, rules.roles.first()) else { return Vec::new() };
        if self.roles.is_none() {
            return vec![t!("app-setup-reads-no-roles", program)];
        }
        let mut warnings = Vec::new();
        for role in &rules.roles {
            if role.claim != first.claim {
                warnings.push(t!(
                    "app-setup-role-other-claim",
                    role = role.to_string(),
                    program,
                    claim = &first.claim
                ));
            } else if !self.role_values.is_empty() && !self.role_values.contains(&role.value) {
                warnings.push(t!(
                    "app-setup-role-other-value",
                    role = role.to_string(),
                    values = locales::list(&self.role_values)
                ));
            }
        }
        if self.single_role && !rules.single_claims.contains(&first.claim) {
            warnings.push(t!("app-setup-single-role", program, claim = &first.claim));
        }
        warnings
    }

    /// Gives a registration the program's URIs, and adds its rules.
    pub(crate) fn fill_in(&self, registration: &mut Registration) -> Result<()> {
        let home = registration.home.as_deref().ok_or_else(|| {
            Error::invalid("home", Reason::PresetNeedsAddress { program: self.title.to_string() })
        })?;
        if home.contains(['?', '#']) {
            return Err(Error::invalid("home", Reason::PresetAddressHasQuery));
        }
        let at_home = |uri: &String| uri.replace("%{home}", home.trim_end_matches('/'));
        registration.redirect_uris = self.redirect_uris.iter().map(at_home).collect();
        registration.logout_uris = self.logout_uris.iter().map(at_home).collect();
        registration.backchannel_logout_uri = self.backchannel_logout_uri.as_ref().map(at_home);
        registration.description.get_or_insert_with(|| self.description.clone());
        registration.preset = Some(self.name.to_owned());
        registration.full_id_token = true;
        registration.rules.needs.extend(self.needs.iter().cloned());
        registration.rules.confirmed_email = true;
        Ok(())
    }

    fn read(name: &'static str, text: &str) -> Result<Self, toml::de::Error> {
        Ok(Self { name, ..toml::from_str(text)? })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_file_in_the_folder_is_a_preset() {
        for (name, text) in FILES {
            Preset::read(name, text).unwrap_or_else(|error| panic!("{name}: {error}"));
        }
        let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/presets")).unwrap();
        assert_eq!(folder.count(), Preset::all().len());
    }
}
