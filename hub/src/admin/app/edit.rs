//! What an admin typed about an app, and applying it to the app's registration.

use sea_orm::ConnectionTrait;
use url::Url;

use super::role::{self, MAX_ROLES};
use crate::{
    attribute::Key,
    base::{Error, PublicUrl, Reason, Result, UriError, UriKind, read_line, trim},
    registry::{Algorithm, Client, Need, Preset, Registration, Rules, group, redirect},
};

const MAX_URIS: usize = 20;
const MAX_ID_BYTES: usize = 100;
const MAX_HOME_BYTES: usize = 500;

/// A change to an app's registration. `None` leaves a setting as it is. An empty text or list clears it.
#[derive(Clone, Debug, Default)]
pub struct ClientEdit {
    pub name: Option<String>,
    pub id: Option<String>,
    pub secret: Option<String>,
    pub public: Option<bool>,
    /// The name of a preset, which fills in the URIs that this edit does not name and adds the program's
    /// needs.
    pub preset: Option<String>,
    pub home: Option<String>,
    /// Whether the URIs under the old address follow a new one.
    pub moves_uris: bool,
    pub description: Option<String>,
    pub redirect_uris: Option<Vec<String>>,
    pub logout_uris: Option<Vec<String>>,
    pub backchannel_logout_uri: Option<String>,
    pub gate: Option<String>,
    pub device: Option<bool>,
    pub algorithm: Option<Algorithm>,
    pub full_id_token: Option<bool>,
    pub groups: Option<Vec<String>>,
    pub needs: Option<Vec<String>>,
    pub confirmed_email: Option<bool>,
    pub roles: Option<Vec<String>>,
    pub single_claims: Option<Vec<String>>,
    pub one_persona: Option<bool>,
    pub require_mfa: Option<bool>,
    /// A new file, or `Some(None)` for no logo.
    pub logo: Option<Option<Vec<u8>>>,
}

impl ClientEdit {
    /// Returns the preset that this edit names, if it names one.
    pub(super) fn preset(&self) -> Result<Option<&'static Preset>> {
        filled(self.preset.as_deref()).map(Preset::named).transpose()
    }

    /// Applies all but the secret and the logo, and checks the result as a whole.
    pub(super) async fn apply(
        &self,
        db: &impl ConnectionTrait,
        hub: &PublicUrl,
        client: &mut Client,
    ) -> Result<()> {
        if let Some(name) = &self.name {
            client.name = read_line("name", name, 1..=60)?;
        }
        if let Some(id) = filled(self.id.as_deref()) {
            client.id = read_id(id)?;
        }
        let is_public = client.is_public();
        let registration = &mut client.registration;
        let old_home = registration.home.clone();
        if let Some(home) = &self.home {
            registration.home = filled(Some(home)).map(read_home).transpose()?;
        }
        if let Some(description) = &self.description {
            registration.description = Some(read_line("description", description, 0..=200)?)
                .filter(|text| !text.is_empty());
        }
        set(&mut registration.algorithm, self.algorithm);
        set(&mut registration.full_id_token, self.full_id_token);
        if let Some(needs) = &self.needs {
            let read = |typed: &str| {
                typed.parse().map_err(|problem: Reason| Error::invalid("need", problem))
            };
            registration.rules.needs = lines(needs).map(read).collect::<Result<_>>()?;
        }
        if self.preset.is_some() {
            registration.preset = None;
        }
        if let Some(preset) = self.preset()? {
            preset.fill_in(registration)?;
        }
        set(&mut registration.device, self.device);
        self.apply_gate(registration, hub)?;
        self.apply_uris(registration, hub, is_public)?;
        if self.moves_uris && move_uris(registration, old_home) {
            Self::default().apply_uris(registration, hub, is_public)?;
        }
        self.apply_rules(db, &mut registration.rules).await?;
        let with_comma = registration.rules.roles.iter().find(|role| role.value.contains(','));
        match with_comma.filter(|_| registration.gate.is_some()) {
            Some(role) => {
                Err(Error::invalid("claim", Reason::CommaInGateRole { role: role.to_string() }))
            }
            None => Ok(()),
        }
    }

    /// Returns whether a new app would have a gate and nothing that a secret could guard.
    pub(super) fn is_only_a_gate(&self) -> bool {
        filled(self.gate.as_deref()).is_some()
            && filled(self.preset.as_deref()).is_none()
            && self.redirect_uris.is_none()
            && self.device != Some(true)
            && self.secret.is_none()
    }

    fn apply_gate(&self, registration: &mut Registration, hub: &PublicUrl) -> Result<()> {
        let read = |typed: &str| {
            redirect::read_gate(typed, hub).map_err(|problem| {
                Error::invalid("gate", Reason::BadOrigin { typed: typed.to_owned(), problem })
            })
        };
        let had_gate = registration.gate.is_some();
        if let Some(typed) = &self.gate {
            registration.gate = filled(Some(typed)).map(read).transpose()?;
        }
        if registration.gate.is_some() {
            // A header cannot say that an address is unconfirmed.
            registration.rules.confirmed_email |= !had_gate;
            // Some apps take a request with no user name for one that needs no login.
            registration.rules.needs.insert(Need::Attribute(Key::HANDLE));
        }
        Ok(())
    }

    fn apply_uris(
        &self,
        registration: &mut Registration,
        hub: &PublicUrl,
        is_public: bool,
    ) -> Result<()> {
        set(&mut registration.redirect_uris, self.redirect_uris.clone());
        set(&mut registration.logout_uris, self.logout_uris.clone());
        let has_another_way_in = registration.gate.is_some() || registration.device;
        for (uris, least, kind) in [
            (&mut registration.redirect_uris, usize::from(!has_another_way_in), UriKind::Redirect),
            (&mut registration.logout_uris, 0, UriKind::Logout),
        ] {
            let read = |typed: &str| {
                redirect::read(typed, hub, is_public)
                    .map_err(|problem| bad_uri(kind, typed, problem))
            };
            *uris = lines(uris).map(read).collect::<Result<_>>()?;
            if !(least..=MAX_URIS).contains(&uris.len()) {
                return Err(Error::invalid(
                    "uri",
                    Reason::UriCount { min: least, max: MAX_URIS, kind },
                ));
            }
        }
        let uri = &mut registration.backchannel_logout_uri;
        let read = |typed: &str| {
            redirect::read_backchannel(typed, hub, is_public)
                .map_err(|problem| bad_uri(UriKind::Backchannel, typed, problem))
        };
        *uri = filled(self.backchannel_logout_uri.as_deref().or(uri.as_deref()))
            .map(read)
            .transpose()?;
        Ok(())
    }

    async fn apply_rules(&self, db: &impl ConnectionTrait, rules: &mut Rules) -> Result<()> {
        set(&mut rules.confirmed_email, self.confirmed_email);
        set(&mut rules.one_persona, self.one_persona);
        set(&mut rules.require_mfa, self.require_mfa);
        // A group that the app already names need not exist any longer.
        let known: Vec<String> = rules
            .groups
            .iter()
            .chain(rules.roles.iter().map(|role| &role.group))
            .cloned()
            .collect();
        if let Some(groups) = &self.groups {
            rules.groups.clear();
            for typed in lines(groups) {
                rules.groups.push(read_group(db, typed, &known).await?);
            }
        }
        if let Some(roles) = &self.roles {
            if lines(roles).count() > MAX_ROLES {
                return Err(Error::invalid("claim", Reason::TooManyRoles { max: MAX_ROLES }));
            }
            rules.roles.clear();
            for typed in lines(roles) {
                let mut role = role::read(typed)?;
                role.group = read_group(db, &role.group, &known).await?;
                rules.roles.push(role);
            }
        }
        let has_role = |claim: &str| rules.roles.iter().any(|role| role.claim == claim);
        if let Some(claims) = &self.single_claims {
            if let Some(claim) = lines(claims).find(|claim| !has_role(claim)) {
                return Err(Error::invalid(
                    "single_claim",
                    Reason::SingleClaimWithoutRole { claim: claim.to_string() },
                ));
            }
            rules.single_claims = lines(claims).map(str::to_owned).collect();
        }
        rules.single_claims.retain(|claim| has_role(claim));
        if rules.replaces_groups() && rules.needs.contains(&Need::Attribute(Key::GROUPS)) {
            return Err(Error::invalid("claim", Reason::GroupsClaimUsedTwice));
        }
        Ok(())
    }
}

/// Moves the URIs that lie under the app's old address to its new one. Tells whether it has a new one.
fn move_uris(registration: &mut Registration, old_home: Option<String>) -> bool {
    let Some((old, new)) = old_home.zip(registration.home.clone()).filter(|(old, new)| old != new)
    else {
        return false;
    };
    let [old, new] = [&old, &new].map(|home| format!("{}/", home.trim_end_matches('/')));
    let uris = registration
        .redirect_uris
        .iter_mut()
        .chain(&mut registration.logout_uris)
        .chain(&mut registration.backchannel_logout_uri);
    for uri in uris {
        if let Some(rest) = format!("{uri}/").strip_prefix(&old) {
            *uri = format!("{new}{rest}");
            uri.pop();
        }
    }
    true
}

fn set<T>(setting: &mut T, new: Option<T>) {
    if let Some(new) = new {
        *setting = new;
    }
}

/// Returns the text, unless it is blank.
fn filled(typed: Option<&str>) -> Option<&str> {
    typed.map(trim).filter(|text| !text.is_empty())
}

/// Returns the items that are not blank.
fn lines(typed: &[String]) -> impl Iterator<Item = &str> {
    typed.iter().filter_map(|line| filled(Some(line)))
}

async fn read_group(db: &impl ConnectionTrait, typed: &str, known: &[String]) -> Result<String> {
    if known.iter().any(|name| name == typed) {
        Ok(typed.to_owned())
    } else {
        group::existing(db, typed).await
    }
}

fn read_id(id: &str) -> Result<String> {
    // An ID of dots alone could not stand in the path of the app's page.
    let is_sound = id.len() <= MAX_ID_BYTES
        && id.bytes().all(|b| b.is_ascii_alphanumeric() || b"._-".contains(&b))
        && id.bytes().any(|b| b.is_ascii_alphanumeric());
    is_sound.then(|| id.to_owned()).ok_or_else(|| {
        Error::invalid("id", Reason::BadClientId { id: id.to_string(), max: MAX_ID_BYTES })
    })
}

/// Reads the app's address. With no scheme it is taken as https.
fn read_home(typed: &str) -> Result<String> {
    let has_scheme = typed.split_once(':').is_some_and(|(scheme, rest)| {
        !scheme.contains('/') && !rest.starts_with(|c: char| c.is_ascii_digit())
    });
    let whole = if has_scheme { typed.to_owned() } else { format!("https://{typed}") };
    let problem = match whole.parse::<Url>() {
        Ok(url) if !matches!(url.scheme(), "http" | "https") => UriError::NotOnTheWeb,
        Ok(url) if !url.username().is_empty() || url.password().is_some() => UriError::User,
        Ok(url) if url.as_str().len() > MAX_HOME_BYTES => UriError::AddressTooLong,
        // It is pasted into commands and configuration files.
        Ok(url) if url.as_str().contains(['\'', '"', '`', '$', '\\', '*']) => {
            UriError::ShellCharacters
        }
        Ok(url) => return Ok(url.into()),
        Err(_) => UriError::NotAnAddress,
    };
    Err(Error::invalid("home", Reason::BadAppAddress { typed: typed.to_string(), problem }))
}

fn bad_uri(kind: UriKind, typed: &str, problem: UriError) -> Error {
    Error::invalid("uri", Reason::BadUri { kind, typed: typed.to_string(), problem })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_apps_address_is_read_as_people_type_it() {
        for (typed, read) in [
            ("git.example.org", "https://git.example.org/"),
            ("Git.Example.org:8443/forge", "https://git.example.org:8443/forge"),
            ("HTTP://127.0.0.1:3000/", "http://127.0.0.1:3000/"),
            ("https://bücher.example", "https://xn--bcher-kva.example/"),
        ] {
            assert_eq!(read_home(typed).unwrap(), read);
        }
        for typed in [
            "javascript:alert(1)",
            "data:text/html,x",
            "https://a.example/'x",
            "https://u@a.example",
            "a b",
        ] {
            assert!(read_home(typed).is_err(), "{typed}");
        }
    }
}
