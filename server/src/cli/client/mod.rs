//! `client`: the apps that sign members in by Connect.

pub(super) mod flags;
pub(super) mod print;

use clap::{Subcommand, builder::PossibleValuesParser};
use hub::{
    Hub,
    admin::app::{Changed, ClientEdit},
    base::Actor::Operator,
    protocol::{
        gate::{Proxy, ProxyOptions},
        oidc::SetupOptions,
    },
    registry::{Algorithm, NewSecret, Preset},
};

use self::flags::{Clearable, Flags};
use super::question::Question;
use crate::{Result, advise, say};

#[derive(Subcommand)]
pub(super) enum Client {
    /// Register an app, and print its ID and secret
    #[command(mut_arg("redirect_uri", |flag| flag.required_unless_present_any(["preset", "gate", "device"])))]
    Add {
        name: String,
        #[command(flatten)]
        flags: Box<Flags>,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Change what is named, and keep the rest. A flag that repeats replaces its whole list
    Edit {
        #[arg(id = "client", value_name = "NAME")]
        client: String,
        /// A new name, which members see
        #[arg(long, value_name = "NEW")]
        name: Option<String>,
        #[command(flatten)]
        flags: Box<Flags>,
        /// Empty a setting or lift a rule, by the name of its flag; repeat for several
        #[arg(long, value_name = "FLAG")]
        clear: Vec<Clearable>,
    },
    /// Replace an app's URIs, groups, algorithm and --full-id-token; `edit` changes only what is named
    Set {
        name: String,
        /// Where sign-ins return; repeat for several
        #[arg(long, required = true, value_name = "URI")]
        redirect_uri: Vec<String>,
        /// Where a logout may return; repeat for several
        #[arg(long, value_name = "URI")]
        logout_uri: Vec<String>,
        /// A group whose members may use it; repeat for several, or leave out for everyone
        #[arg(long)]
        group: Vec<String>,
        /// How ID tokens are signed
        #[arg(long, default_value = "RS256", value_name = "RS256|ES256")]
        algorithm: Algorithm,
        /// Put the claims into the ID token too, for an app that never calls userinfo
        #[arg(long)]
        full_id_token: bool,
    },
    /// Print each app with its ID and redirect URIs
    List,
    /// Print an app's settings, its last success, and its recent refusals with their causes
    Show {
        name: String,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Print what to paste into the app, or into its proxy
    Config {
        name: String,
        /// The program, or the proxy of an app with a gate; the app's own preset if left out
        #[arg(long = "for", value_name = "TARGET", ignore_case = true, value_parser = targets())]
        target: Option<String>,
        /// The service that a proxy stands in front of
        #[arg(long, value_name = "URL")]
        upstream: Option<String>,
        /// Where the proxy of an app with a gate reaches the hub, with no other proxy between them
        #[arg(long = "hub", value_name = "URL")]
        hub_url: Option<String>,
    },
    /// Let a member choose a persona afresh, at an app that takes one for each member
    Readmit { name: String, member: String },
    /// Print a new secret; the old one works for a day more
    RotateSecret {
        name: String,
        /// Drop the old secret at once
        #[arg(long)]
        revoke: bool,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Remove an app, and end its tokens
    Remove {
        name: String,
        #[command(flatten)]
        question: Question,
    },
}

impl Client {
    pub(super) async fn run(self, hub: &Hub) -> Result<()> {
        match self {
            Self::Add { name, flags, json } => {
                let edit = ClientEdit { name: Some(name), ..flags.into_edit()? };
                let is_chosen = edit.secret.is_some();
                let new = hub.admin.add_client(Operator, edit).await?;
                announce(hub, new, is_chosen, json).await?;
            }
            Self::Edit { client, name, flags, clear } => {
                let mut edit = ClientEdit { name, ..flags.into_edit()? };
                for setting in clear {
                    setting.clear(&mut edit)?;
                }
                let changed = hub.admin.change_client(Operator, &client, edit).await?;
                advise_on_change(&changed);
            }
            Self::Set { name, redirect_uri, logout_uri, group, algorithm, full_id_token } => {
                let edit = ClientEdit {
                    redirect_uris: Some(redirect_uri),
                    logout_uris: Some(logout_uri),
                    groups: Some(group),
                    algorithm: Some(algorithm),
                    full_id_token: Some(full_id_token),
                    ..ClientEdit::default()
                };
                let changed = hub.admin.change_client(Operator, &name, edit).await?;
                advise_on_change(&changed);
                if changed.old.registration.full_id_token && !full_id_token {
                    advise(
                        "Its ID tokens no longer hold the claims. `client edit` changes only what is named.",
                    );
                }
            }
            Self::List => {
                for client in hub.registry.clients().await? {
                    say(format!(
                        "{} {} {}",
                        client.id,
                        client.name,
                        client.destinations().collect::<Vec<_>>().join(" ")
                    ));
                }
            }
            Self::Show { name, json } => {
                let client = hub.registry.client(&name).await?;
                print::client(&client, &hub.registry.client_report(Some(&client)).await?, json);
            }
            Self::Config { name, target, upstream, hub_url } => {
                let client = hub.registry.client(&name).await?;
                if let Some(proxy) = target.as_deref().and_then(Proxy::named) {
                    return print::proxy(
                        hub,
                        &client,
                        proxy,
                        &ProxyOptions { upstream, hub: hub_url },
                    );
                } else if !client.speaks_oidc() {
                    let names = proxy_names().collect::<Vec<_>>().join(", ");
                    return Err(format!(
                        "{} has only a gate, so name its proxy with --for: {names}.",
                        client.name
                    )
                    .into());
                }
                let options = SetupOptions { target, upstream, secret: None };
                print::setup(&hub.oidc.client_setup(&client, &options).await?);
            }
            Self::Readmit { name, member } => {
                hub.consents.readmit(Operator, &name, &member).await?
            }
            Self::RotateSecret { name, revoke, json } => print::credentials(
                hub,
                hub.registry.rotate_client_secret(Operator, &name, revoke).await?,
                false,
                json,
            ),
            Self::Remove { name, question } => {
                let client = hub.registry.client(&name).await?;
                question.ask(&format!(
                    "Remove the app {}, its tokens, and what members said of it?",
                    client.name
                ))?;
                hub.admin.remove_client(Operator, &client.id).await?;
            }
        }
        Ok(())
    }
}

fn preset_names() -> impl Iterator<Item = &'static str> {
    Preset::all().iter().map(|preset| preset.name)
}

fn proxy_names() -> impl Iterator<Item = &'static str> {
    Proxy::ALL.into_iter().map(|proxy| proxy.name)
}

fn targets() -> PossibleValuesParser {
    PossibleValuesParser::new(preset_names().chain([SetupOptions::GENERIC]).chain(proxy_names()))
}

fn advise_on_change(changed: &Changed) {
    let Changed { old, new } = changed;
    for consequence in changed.consequences() {
        advise(consequence);
    }
    let has_moved = old.registration.home != new.registration.home
        && old.registration.redirect_uris == new.registration.redirect_uris;
    if let Some(preset) = new.registration.preset.as_ref().filter(|_| has_moved) {
        advise(format!(
            "Its URIs are unchanged. Name the new ones, or have --preset {preset} set them and its rules afresh."
        ));
    }
}

fn advise_on_addresses(hub: &Hub, client: &hub::registry::Client) {
    if client.rules().confirmed_email && !hub.settings.mail {
        advise(
            "It gets confirmed addresses only. With no mail, `user vouch` or `invite add --vouch` confirms one.",
        );
    }
}

/// Prints what an admin needs next for a new app. `is_chosen` is whether they gave its secret.
pub(super) async fn announce(hub: &Hub, new: NewSecret, is_chosen: bool, json: bool) -> Result<()> {
    let client = hub.registry.client(&new.client_id).await?;
    if client.speaks_oidc() || json {
        print::credentials(hub, new, is_chosen, json);
    }
    if !json {
        print::next_steps(hub, &client);
    }
    advise_on_addresses(hub, &client);
    Ok(())
}
