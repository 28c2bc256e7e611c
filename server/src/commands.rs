//! The command line. Every command works while a server runs.

use std::{
    io::{self, Read},
    sync::Arc,
};

use clap::{Parser, Subcommand};
use hub::{
    Hub,
    account::Application,
    attribute::{Attributes, Key},
    identifier::Identifier,
};
use openid2::{Environment, discovery::Service, fetch::HttpFetcher};
use serde_json::json;

use crate::{
    Result, fetcher, say, serve,
    settings::{self, Config, Given},
};

/// A self-hosted OpenID provider with personas.
#[derive(Parser)]
#[command(name = "openid-hub", version)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    settings: Given,
}

#[derive(Subcommand)]
enum Command {
    /// Migrate the database and serve
    Serve,
    /// Make accounts, and let people back in
    #[command(subcommand)]
    User(User),
    /// Make personas, and set their attributes
    #[command(subcommand)]
    Persona(Persona),
    /// Show what discovery finds for an identifier
    Discover {
        identifier: String,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Manage the providers whose people may join without an invite
    #[command(subcommand)]
    Partner(Partner),
}

#[derive(Subcommand)]
enum User {
    /// Create an account, with a first persona whose handle is NAME
    Add {
        name: String,
        /// Read the password from standard input
        #[arg(long, required = true)]
        password_stdin: bool,
        /// Make the account an admin
        #[arg(long)]
        admin: bool,
    },
    /// Print a one-time link that sets a new password
    Recover { name: String },
    /// Remove an account's authenticator app and recovery codes
    ResetSecondFactor { name: String },
}

#[derive(Subcommand)]
enum Persona {
    /// Give the account NAME another persona
    Add { name: String, handle: String },
    /// Set attributes. Repeat a KEY for several values; an empty VALUE clears it
    Set {
        handle: String,
        /// KEY is a name such as email or firstname, or an AX type URI
        #[arg(required = true, value_name = "KEY=VALUE")]
        pairs: Vec<String>,
    },
}

#[derive(Subcommand)]
enum Partner {
    /// List a provider, by the host name of its endpoint
    Add { host: String },
    /// Take a provider off the list
    Remove { host: String },
    /// Print the list
    List,
    /// Say whether outside logins are limited to the list
    Only {
        #[arg(value_name = "on|off", value_parser = settings::switch, action = clap::ArgAction::Set)]
        only: bool,
    },
}

impl Cli {
    pub async fn run(self) -> Result<()> {
        let config = self.settings.read()?;
        match self.command {
            Command::Serve => serve::run(config).await,
            Command::User(command) => command.run(&fetcher::open_hub(&config).await?).await,
            Command::Discover { identifier, json } => discover(&config, &identifier, json).await,
            Command::Partner(command) => command.run(&fetcher::open_hub(&config).await?).await,
            Command::Persona(command) => command.run(&fetcher::open_hub(&config).await?).await,
        }
    }
}

impl User {
    async fn run(self, hub: &Hub) -> Result<()> {
        match self {
            Self::Add { name, admin, .. } => {
                let application = Application {
                    name: &name,
                    password: &read_password()?,
                    handle: "",
                    passkey: None,
                };
                let account = hub.add_account(application, admin).await?;
                for persona in hub.personas(&account.id).await? {
                    say(persona.identifier().url(&hub.settings.url));
                }
            }
            Self::ResetSecondFactor { name } => {
                hub.reset_second_factor(&hub.account_named(&name).await?.id).await?
            }
            Self::Recover { name } => {
                let token = hub.issue_recovery_link(&hub.account_named(&name).await?.id).await?;
                say(hub.settings.url.join(&format!("/recover/{}", token.reveal())));
            }
        }
        Ok(())
    }
}

impl Persona {
    async fn run(self, hub: &Hub) -> Result<()> {
        match self {
            Self::Add { name, handle } => {
                let handle = hub
                    .add_persona(
                        &hub.account_named(&name).await?.id,
                        &handle,
                        &Attributes::default(),
                    )
                    .await?;
                say(Identifier::Public(handle).url(&hub.settings.url));
            }
            Self::Set { handle, pairs } => {
                let pairs: Vec<(Key, String)> =
                    pairs.iter().map(|pair| read_pair(pair)).collect::<Result<_>>()?;
                hub.set_attributes(&handle, &pairs).await?;
            }
        }
        Ok(())
    }
}

impl Partner {
    async fn run(self, hub: &Hub) -> Result<()> {
        match self {
            Self::Add { host } => say(hub.add_partner(&host).await?),
            Self::Remove { host } => hub.remove_partner(&host).await?,
            Self::Only { only } => {
                hub.limit_to_partners(only).await?;
                if only {
                    let listed = hub.partners().await?.hosts.len();
                    say(format!(
                        "Partners listed: {listed}. A member whose only way in is at another provider now needs `user recover`."
                    ));
                }
            }
            Self::List => {
                let partners = hub.partners().await?;
                partners.hosts.iter().for_each(say);
                if partners.only {
                    say("# Outside logins are limited to this list.");
                }
            }
        }
        Ok(())
    }
}

async fn discover(config: &Config, identifier: &str, json: bool) -> Result<()> {
    // With no database there are no pages of the hub's own to answer, and none is made just for this.
    let found = match config.database.exists() {
        true => fetcher::open_hub(config).await?.discover(identifier).await?,
        false => {
            let fetcher = Arc::new(HttpFetcher::allowing(config.fetch_allow.clone()));
            hub::discovery::discover(
                &config.hub.discoverer(fetcher, Environment::default()),
                identifier,
            )
            .await?
        }
    };
    if json {
        let service = |service: &Service| json!({ "version": service.version.as_str(), "endpoint": service.endpoint.as_str(), "local_id": service.local_id });
        say(
            json!({ "claimed_id": found.claimed_id, "services": found.services.iter().map(service).collect::<Vec<_>>() }),
        );
        return Ok(());
    }
    say(format!(
        "Claimed identifier: {}",
        found.claimed_id.as_deref().unwrap_or("none; this is a provider's address")
    ));
    for service in &found.services {
        let local_id = service.local_id.as_ref().map(|id| format!(" as {id}")).unwrap_or_default();
        say(format!("OpenID {} at {}{local_id}", service.version.as_str(), service.endpoint));
    }
    Ok(())
}

fn read_pair(pair: &str) -> Result<(Key, String)> {
    let (key, value) = pair.split_once('=').ok_or_else(|| format!("{pair:?} is not KEY=VALUE."))?;
    Ok((
        key.parse().map_err(|advice| format!("{key:?} is not an attribute. {advice}"))?,
        value.to_owned(),
    ))
}

/// What editors and `echo` put around the password is no part of it.
fn read_password() -> Result<String> {
    let mut bytes = Vec::new();
    io::stdin().take(8192).read_to_end(&mut bytes)?;
    let text = String::from_utf8(bytes)
        .ok()
        .filter(|text| !text.contains('\0'))
        .ok_or("The password must be in UTF-8.")?;
    Ok(text.trim_start_matches('\u{feff}').trim_matches(['\n', '\r']).to_owned())
}
