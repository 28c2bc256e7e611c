//! The command line. Every command works while a server runs.

use std::io::{self, Read};

use clap::{Parser, Subcommand};
use hub::{
    Hub,
    account::Application,
    attribute::{Attributes, Key},
    identifier::Identifier,
};

use crate::{Result, fetcher, say, serve, settings::Given};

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

impl Cli {
    pub async fn run(self) -> Result<()> {
        let config = self.settings.read()?;
        match self.command {
            Command::Serve => serve::run(config).await,
            Command::User(command) => command.run(&fetcher::open_hub(&config).await?).await,
            Command::Persona(command) => command.run(&fetcher::open_hub(&config).await?).await,
        }
    }
}

impl User {
    async fn run(self, hub: &Hub) -> Result<()> {
        match self {
            Self::Add { name, admin, .. } => {
                let application =
                    Application { name: &name, password: &read_password()?, handle: "" };
                let account = hub.add_account(application, admin).await?;
                for persona in hub.personas(&account.id).await? {
                    say(persona.identifier().url(&hub.settings.url));
                }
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
