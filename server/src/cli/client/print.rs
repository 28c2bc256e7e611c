//! What the `client` commands print.

use hub::{
    Hub,
    protocol::{
        gate::{Proxy, ProxyOptions},
        oidc::Setup,
    },
    registry::{AppReport, Client, NewSecret, RefusalCount},
};
use serde_json::{Value, json};

use crate::{Result, advise, say};

/// Prints an app's credentials. `is_chosen` is whether the admin gave the secret, and so need not see it.
pub(super) fn credentials(
    hub: &Hub,
    NewSecret { client_id, secret }: NewSecret,
    is_chosen: bool,
    json: bool,
) {
    if json {
        return say(json!({ "client_id": client_id, "client_secret": secret }));
    }
    let secret = match &secret {
        Some(_) if is_chosen => "the one that you gave",
        Some(secret) => secret,
        None => "none; with a redirect URI, the app must use PKCE",
    };
    say(format!("Issuer:        {}", hub.settings.url));
    say(format!("Discovery URL: {}/.well-known/openid-configuration", hub.settings.url));
    say(format!("Client ID:     {client_id}"));
    say(format!("Client secret: {secret}"));
}

/// Prints where the rest of a new app's setup is.
pub(super) fn next_steps(hub: &Hub, Client { name, registration, .. }: &Client) {
    if registration.device {
        let url = &hub.settings.url;
        say(format!(
            "A device asks for a code at {url}/connect/device, and members type it at {url}/device."
        ));
    }
    if registration.gate.is_some() {
        say(format!(
            "`openid-hub client config {name:?} --for {} --upstream URL` prints its proxy's configuration.",
            super::proxy_names().collect::<Vec<_>>().join("|")
        ));
    }
    if registration.preset.is_some() {
        advise(format!("`openid-hub client config {name:?}` prints what to paste into the app."));
    }
}

pub(super) fn client(client: &Client, report: &AppReport, json: bool) {
    let last_success = report.last_success.map(|at| format!("{at:.0}"));
    if json {
        let refusal = |RefusalCount { cause, detail, count, at }: &RefusalCount| {
            json!({
                "cause": cause.name(),
                "description": cause.describe(),
                "detail": detail,
                "registered": client.registered_for(*cause),
                "mend": cause.mend(),
                "count": count,
                "at": format!("{at:.0}"),
            })
        };
        let outcomes = [
            ("last_success", json!(last_success)),
            ("refusals", report.refusals.iter().map(refusal).collect()),
        ];
        let settings = settings(client).into_iter().map(|(key, _, value)| (key, value));
        return say(settings.chain(outcomes).collect::<Value>());
    }
    for (_, label, value) in settings(client) {
        say(format!("{:<25}{}", format!("{label}:"), in_words(&value)));
    }
    say(format!("{:<25}{}", "Last success:", last_success.as_deref().unwrap_or("none yet")));
    if report.refusals.is_empty() {
        say("Nothing was refused in the last 30 days.");
    }
    for RefusalCount { cause, detail, count, at } in &report.refusals {
        say("");
        say(format!("{} Times: {count}, the last at {at:.0}.", cause.describe()));
        if !detail.is_empty() {
            say(format!("  {:<12}{detail}", format!("{}:", cause.detail_label())));
        }
        for value in client.registered_for(*cause) {
            say(format!("  Registered: {value}"));
        }
        say(format!("  {}", cause.mend()));
    }
}

/// Prints an app's setup. All that is not code is a `#` comment, so that any part can be pasted with its
/// surroundings.
pub(super) fn setup(setup: &Setup) {
    let comment = |text: &str| say(format!("# {text}"));
    if let Some(preset) = setup.preset {
        match &preset.tested {
            Some(version) => {
                comment(&format!("These steps are tested with {} {version}.", preset.title))
            }
            None => comment(&format!("These steps have not been run against {}.", preset.title)),
        }
        comment(&format!("Its own manual: {}", preset.manual));
    }
    setup.warnings.iter().for_each(|warning| comment(&format!("Warning: {warning}")));
    setup.notes.iter().for_each(|note| comment(note));
    if setup.lacks_the_secret().is_some() {
        comment(
            "Where a step has a placeholder for the secret, put the app's own. `client rotate-secret` makes a new one.",
        );
    }
    if setup.preset.is_some() {
        say("");
    }
    for (number, step) in (1..).zip(&setup.steps) {
        comment(&format!("Step {number}. {}", step.text));
        step.code.lines().for_each(|line| say(line.replace('\t', "    ")));
        say("");
    }
    comment("Endpoints");
    for (label, value) in setup.values.iter().chain(&setup.endpoints) {
        comment(&format!("{:<24}{value}", format!("{label}:")));
    }
}

/// Prints a proxy's configuration and nothing else, so that it can be sent to a file. The notes go to standard
/// error.
pub(super) fn proxy(
    hub: &Hub,
    client: &Client,
    proxy: Proxy,
    options: &ProxyOptions,
) -> Result<()> {
    if client.registration.gate.is_none() {
        return Err(format!(
            "{} has no gate. `client edit --gate ORIGIN` gives it one.",
            client.name
        )
        .into());
    }
    hub.gate.proxy_config(client, proxy, options)?.lines().for_each(say);
    advise(proxy.place());
    hub.gate.proxy_notes(options)?.into_iter().for_each(advise);
    Ok(())
}

/// Returns each setting with its key in JSON, and its label.
fn settings(client: &Client) -> [(&'static str, &'static str, Value); 20] {
    let (registration, rules) = (&client.registration, client.rules());
    [
        ("name", "Name", json!(client.name)),
        ("client_id", "Client ID", json!(client.id)),
        ("public", "Public (no secret)", json!(client.is_public())),
        ("preset", "Preset", json!(registration.preset)),
        ("home", "Address", json!(registration.home)),
        ("description", "Description", json!(registration.description)),
        ("redirect_uris", "Redirect URIs", json!(registration.redirect_uris)),
        ("logout_uris", "Logout URIs", json!(registration.logout_uris)),
        (
            "backchannel_logout_uri",
            "Back-channel logout URI",
            json!(registration.backchannel_logout_uri),
        ),
        ("gate", "Gate", json!(registration.gate)),
        ("device", "Device flow", json!(registration.device)),
        ("algorithm", "Algorithm", json!(registration.algorithm)),
        ("full_id_token", "Claims in the ID token", json!(registration.full_id_token)),
        ("groups", "Only for the groups", json!(rules.groups)),
        ("needs", "Needs", json!(rules.needs)),
        (
            "email",
            "Email addresses",
            json!(if rules.confirmed_email { "confirmed" } else { "any" }),
        ),
        ("claims", "Roles", rules.roles.iter().map(ToString::to_string).collect()),
        ("single_claims", "Single claims", json!(rules.single_claims)),
        ("one_persona", "One persona", json!(rules.one_persona)),
        ("require_mfa", "Two factors", json!(rules.require_mfa)),
    ]
}

fn in_words(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Bool(true) => "yes".to_owned(),
        Value::Bool(false) => "no".to_owned(),
        Value::Array(items) if !items.is_empty() => {
            items.iter().map(in_words).collect::<Vec<_>>().join(", ")
        }
        _ => "-".to_owned(),
    }
}
