//! What to paste into an app: its preset's steps with this hub's values, and every endpoint.

use locales::t;
use url::Url;

use super::{Oidc, claims::USUAL_SCOPES, endpoint::Endpoint};
use crate::{
    base::{Error, PublicUrl, Reason, Result, sentences, trim},
    registry::{Client, DEFAULT_UPSTREAM, Preset, Registration, Role, Step},
};

/// The placeholder for the client secret. The hub keeps only a hash of the secret, so this stands in its
/// place.
const SECRET_PLACEHOLDER: &str = "YOUR_CLIENT_SECRET";

/// A line of code that starts with this is left out for an app that has no roles.
const IF_ROLES: &str = "%{if_roles}";
const ROLE_CLAIM: &str = "%{role_claim}";

#[derive(Clone, Debug, Default)]
pub struct SetupOptions {
    /// A preset's name or `generic`. `None` takes the app's own preset, if it has one.
    pub target: Option<String>,
    /// The service that a proxy stands in front of.
    pub upstream: Option<String>,
    /// A secret that the hub has just made.
    pub secret: Option<String>,
}

/// The instructions for connecting an app to the hub.
#[derive(Clone, Debug)]
pub struct Setup {
    pub preset: Option<&'static Preset>,
    pub warnings: Vec<String>,
    pub steps: Vec<Step>,
    pub notes: Vec<String>,
    /// The values that most apps ask for, each with its label.
    pub values: Vec<(String, String)>,
    /// The further URLs that an app asks for if it cannot read the discovery document.
    pub endpoints: Vec<(String, String)>,
}

impl SetupOptions {
    /// The target that names no program.
    pub const GENERIC: &str = "generic";
}

impl Oidc {
    pub async fn client_setup(&self, client: &Client, options: &SetupOptions) -> Result<Setup> {
        let mut setup =
            Setup::new(&self.settings.url, &self.registry.branding().await?.name, client, options)?;
        if client.rules().confirmed_email && !self.settings.mail {
            setup.notes.insert(0, t!("app-setup-no-mail"));
        }
        Ok(setup)
    }
}

impl Setup {
    /// Returns the setup of a made-up app with one role, for the manual.
    pub fn example(preset: &'static Preset, hub: &PublicUrl, home: &str) -> Result<Self> {
        let mut registration =
            Registration { home: Some(home.to_owned()), ..Registration::default() };
        preset.fill_in(&mut registration)?;
        let [group, claim, value] = ["admins", "roles", "admin"].map(str::to_owned);
        if preset.roles.is_some() {
            registration.rules.single_claims.extend(preset.single_role.then(|| claim.clone()));
            registration.rules.roles.push(Role { group, claim, value });
        }
        let client = Client {
            id: "YOUR_CLIENT_ID".to_owned(),
            name: preset.title.clone(),
            registration,
            logo: None,
            secret_hash: (!preset.public).then(String::new),
            old_secret: None,
        };
        Self::new(hub, "Our hub", &client, &SetupOptions::default())
    }

    fn new(
        hub: &PublicUrl,
        hub_name: &str,
        client: &Client,
        options: &SetupOptions,
    ) -> Result<Self> {
        let target = options.target.as_deref().or(client.registration.preset.as_deref());
        let preset = target
            .filter(|name| !trim(name).eq_ignore_ascii_case(SetupOptions::GENERIC))
            .map(Preset::named)
            .transpose()?;
        let placeholders = placeholders(hub, hub_name, client, options)?;
        let fill = |text: &str| {
            placeholders.iter().fold(text.to_owned(), |text, (name, value)| {
                text.replace(&format!("%{{{name}}}"), value)
            })
        };
        let [discovery, endpoints @ ..] =
            Endpoint::ALL.map(|endpoint| (endpoint.label(), endpoint.url(hub)));
        let mut values = vec![
            (t!("app-setup-label-client-id"), client.id.clone()),
            (t!("app-setup-label-issuer"), hub.to_string()),
            discovery,
        ];
        // A preset's steps name the scopes that its program takes.
        values.extend(
            preset.is_none().then(|| (t!("app-setup-label-scopes"), USUAL_SCOPES.to_owned())),
        );
        let (warnings, steps, notes) = Default::default();
        let mut setup =
            Self { preset, warnings, steps, notes, values, endpoints: endpoints.into() };
        let Some(preset) = preset else { return Ok(setup) };
        setup.warnings = [preset.warnings(), preset.role_warnings(client.rules())].concat();
        if let Some(uri) =
            preset.redirect_uris.first().map(|uri| fill(uri)).filter(|uri| !client.returns_to(uri))
        {
            setup.warnings.push(t!("app-setup-other-redirect", program = &preset.title, uri));
        }
        let has_roles = !client.rules().roles.is_empty();
        for step in &preset.steps {
            let lines = step.code.lines().filter(|line| {
                has_roles || !(line.contains(ROLE_CLAIM) || line.starts_with(IF_ROLES))
            });
            let code: Vec<String> =
                lines.map(|line| fill(line.trim_start_matches(IF_ROLES))).collect();
            if !code.is_empty() {
                setup.steps.push(Step {
                    text: fill(&step.text),
                    language: step.language.clone(),
                    code: code.join("\n"),
                });
            }
        }
        let roles = preset.roles.as_ref().map(|about| match has_roles {
            true => about.clone(),
            false => sentences([t!("app-setup-roles-later"), about.clone()]),
        });
        setup.notes = roles.iter().chain(&preset.notes).map(|note| fill(note)).collect();
        Ok(setup)
    }

    /// Returns the secret's placeholder, if any step still has it where the secret belongs.
    pub fn lacks_the_secret(&self) -> Option<&'static str> {
        self.steps
            .iter()
            .any(|step| step.code.contains(SECRET_PLACEHOLDER))
            .then_some(SECRET_PLACEHOLDER)
    }
}

fn placeholders(
    hub: &PublicUrl,
    hub_name: &str,
    client: &Client,
    options: &SetupOptions,
) -> Result<Vec<(&'static str, String)>> {
    let registration = &client.registration;
    let redirect_uri = registration.redirect_uris.first().cloned().unwrap_or_default();
    let origin = redirect_uri.parse().map(|url: Url| url.origin().ascii_serialization());
    let home = registration.home.clone().or(origin.ok()).unwrap_or_default();
    let host = home.split('/').nth(2).unwrap_or_default().to_owned();
    let role_claim = registration.rules.roles.first().map_or("roles", |role| &role.claim);
    let own = [
        ("home", home.trim_end_matches('/').to_owned()),
        ("home_host", host),
        ("issuer", hub.to_string()),
        ("client_id", client.id.clone()),
        ("client_secret", options.secret.as_deref().unwrap_or(SECRET_PLACEHOLDER).to_owned()),
        ("redirect_uri", redirect_uri),
        ("label", label(hub_name)),
        ("upstream", read_upstream(options.upstream.as_deref().unwrap_or(DEFAULT_UPSTREAM))?),
        ("role_claim", role_claim.to_owned()),
    ];
    Ok(own
        .into_iter()
        .chain(Endpoint::ALL.map(|endpoint| (endpoint.key(), endpoint.url(hub))))
        .collect())
}

/// Returns the hub's name, less the signs that a shell or a configuration file would read as its own.
fn label(hub_name: &str) -> String {
    let plain: String =
        hub_name.chars().filter(|c| c.is_alphanumeric() || " -_.".contains(*c)).collect();
    Some(plain.split_whitespace().collect::<Vec<_>>().join(" "))
        .filter(|name| !name.is_empty())
        .unwrap_or_else(|| "Hub".to_owned())
}

fn read_upstream(typed: &str) -> Result<String> {
    let text = trim(typed);
    let is_sound = text.parse().is_ok_and(|url: Url| matches!(url.scheme(), "http" | "https"))
        && text.bytes().all(|b| b.is_ascii_graphic() && !b"'\"`$\\;{}".contains(&b));
    is_sound.then(|| text.to_owned()).ok_or_else(|| {
        Error::invalid(
            "upstream",
            Reason::BadUpstream { typed: typed.to_string(), example: DEFAULT_UPSTREAM },
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_placeholder_of_every_preset_is_filled_in() {
        let hub = "https://id.example.org".parse().unwrap();
        for preset in Preset::all() {
            let setup = Setup::example(preset, &hub, "https://app.example.org/").unwrap();
            assert_eq!(setup.warnings, preset.warnings(), "{}", preset.name);
            let text = format!("{:?} {:?}", setup.steps, setup.notes);
            assert!(!text.contains("%{") && text.contains("YOUR_CLIENT_ID"), "{text}");
        }
    }

    #[test]
    fn the_hubs_name_cannot_break_out_of_its_quotes() {
        assert_eq!(label("Zoë's \"club\" $(x) %{home}"), "Zoës club x home");
        assert_eq!(label("'"), "Hub");
    }
}
