//! The command line. Every command works while a server runs.

mod apply;
mod backup;
mod client;
mod discover;
mod doctor;
mod invite;
mod issuer;
mod key;
mod lists;
mod persona;
mod question;
#[cfg(test)]
mod reference;
mod user;

use std::{
    io::{self, Write},
    path::PathBuf,
};

use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;
use hub::{Hub, base::Actor::Operator};
use tracing::Level;

use crate::{
    Result, advise,
    config::{Config, Given},
    http::fetcher,
    say, serve, start_log,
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
    /// Make and manage accounts
    #[command(subcommand)]
    User(user::User),
    /// Make personas, and set their attributes
    #[command(subcommand)]
    Persona(persona::Persona),
    /// Invite people
    #[command(subcommand)]
    Invite(invite::Invite),
    /// Manage groups and their members
    #[command(subcommand)]
    Group(lists::Group),
    /// Reserve handles, so that only an admin can give them
    #[command(subcommand)]
    Handle(lists::Handle),
    /// Manage the providers whose people may join without an invite
    #[command(subcommand)]
    Partner(lists::Partner),
    /// Manage the sites that nobody is signed in to
    #[command(subcommand)]
    Block(lists::Block),
    /// Manage the apps that sign in by OpenID Connect
    #[command(subcommand)]
    Client(client::Client),
    /// Manage the outside Connect providers that members can log in with
    #[command(subcommand)]
    Issuer(issuer::Issuer),
    /// Make the groups and apps that a TOML file declares, or bring them up to date
    Apply {
        file: PathBuf,
        /// Print what would be done, and change nothing
        #[arg(long)]
        preview: bool,
    },
    /// Show what discovery finds for an identifier
    Discover {
        identifier: String,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Write the whole hub to a file (- for standard output)
    Export { file: PathBuf },
    /// Fill a database that has no accounts from an export (- for standard input)
    Import { file: PathBuf },
    /// Sign with new keys; the old ones go on verifying for a while
    RotateKeys {
        /// Drop the old keys at once, as after a leak
        #[arg(long)]
        revoke: bool,
    },
    /// Seal the secrets with the key in FILE, in place of the one in HUB_KEY_FILE
    ChangeKey { file: PathBuf },
    /// Check the settings, database, key, certificate, backups, public URL, clock and mail
    Doctor,
    /// Succeed if the server at HUB_LISTEN can serve
    Health,
    /// Print completions for a shell
    Completions { shell: Shell },
    /// Write the man pages into a folder
    Man { folder: PathBuf },
}

impl Cli {
    pub async fn run(self) -> Result<()> {
        let config = Config::read(self.settings)?;
        start_log(
            if matches!(self.command, Command::Serve) { config.log_level } else { Level::ERROR },
            config.log_json,
        );
        // Under a mistyped setting, these commands would seem to succeed on a new and empty hub.
        if self.command.needs_a_hub() && !hub::ops::inspect(&config.database).await?.has_schema {
            return Err(format!(
                "There is no database at {} (HUB_DATA_DIR, HUB_DATABASE_URL). `serve` or `user \
                 add` makes one.",
                config.database.describe()
            )
            .into());
        }
        match self.command {
            Command::Serve => serve::run(config).await,
            Command::User(command) => on_hub(config, async |hub| command.run(hub).await).await,
            Command::Persona(command) => on_hub(config, async |hub| command.run(hub).await).await,
            Command::Invite(command) => on_hub(config, async |hub| command.run(hub).await).await,
            Command::Group(command) => on_hub(config, async |hub| command.run(hub).await).await,
            Command::Handle(command) => on_hub(config, async |hub| command.run(hub).await).await,
            Command::Partner(command) => on_hub(config, async |hub| command.run(hub).await).await,
            Command::Block(command) => on_hub(config, async |hub| command.run(hub).await).await,
            Command::Client(command) => on_hub(config, async |hub| command.run(hub).await).await,
            Command::Issuer(command) => on_hub(config, async |hub| command.run(hub).await).await,
            Command::Apply { file, preview } => {
                let declarations = apply::Declarations::read(&file)?;
                on_hub(config, async |hub| declarations.apply(hub, preview).await).await
            }
            Command::Discover { identifier, json } => {
                discover::run(&config, &identifier, json).await
            }
            Command::Export { file } => backup::export(&config, &file).await,
            Command::Import { file } => backup::import(&config, &file).await,
            Command::RotateKeys { revoke } => {
                on_hub(config, async |hub| Ok(hub.registry.rotate_keys(Operator, revoke).await?))
                    .await?;
                say("Every node signs with the new keys from now on.");
                Ok(())
            }
            Command::ChangeKey { file } => {
                on_hub(config, async |hub| key::change(hub, &file).await).await
            }
            Command::Doctor => doctor::run(&config).await,
            Command::Health => doctor::health(config.listen).await,
            Command::Completions { shell } => {
                // The generator would panic on a closed pipe.
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Self::command(), "openid-hub", &mut script);
                Ok(io::stdout().write_all(&script)?)
            }
            Command::Man { folder } => Ok(clap_mangen::generate_to(Self::command(), &folder)
                .map_err(|error| format!("cannot write to {}: {error}", folder.display()))?),
        }
    }
}

impl Command {
    fn needs_a_hub(&self) -> bool {
        match self {
            Self::User(command) => !matches!(command, user::User::Add { .. }),
            other => matches!(
                other,
                Self::Persona(_)
                    | Self::Handle(_)
                    | Self::Invite(_)
                    | Self::Export { .. }
                    | Self::RotateKeys { .. }
                    | Self::ChangeKey { .. }
            ),
        }
    }
}

/// Runs a command on the hub. Under a mistyped setting it runs on a new one, so that is always said.
async fn on_hub(config: Config, command: impl AsyncFnOnce(&Hub) -> Result<()>) -> Result<()> {
    let place = config.database.describe();
    let hub = open(config).await?;
    let outcome = command(&hub).await;
    hub.db.checkpoint().await;
    if !hub.db.is_new {
        return outcome;
    }
    let notice = format!(
        "This command made a new hub at {place}, where there was none. If you meant another, check \
         HUB_DATA_DIR and HUB_DATABASE_URL."
    );
    match outcome {
        Ok(()) => {
            advise(notice);
            Ok(())
        }
        // A failure is printed as one line.
        Err(error) => Err(format!("{}. {notice}", error.to_string().trim_end_matches('.')).into()),
    }
}

/// Opens the hub under the URL that it is served at, so that the links which a command prints are right.
async fn open(mut config: Config) -> Result<Hub> {
    let hub = fetcher::open_hub(&config).await?;
    match hub.ops.established_url().await?.filter(|served| *served != config.hub.url) {
        None => Ok(hub),
        Some(served) if config.has_url => {
            Err(hub::ops::url_change_advice(&served.to_string(), &config.hub.url).into())
        }
        Some(served) => {
            config.hub.url = served;
            fetcher::open_hub(&config).await
        }
    }
}
