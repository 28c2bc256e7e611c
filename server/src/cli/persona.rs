use clap::Subcommand;
use hub::{
    Hub,
    attribute::{Attributes, Key, ValueKind},
    base::{Actor::Operator, Identifier},
};

use crate::{Result, advise, say};

#[derive(Subcommand)]
pub(super) enum Persona {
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

impl Persona {
    pub(super) async fn run(self, hub: &Hub) -> Result<()> {
        match self {
            Self::Add { name, handle } => {
                let handle = hub.personas.give_persona(Operator, &name, &handle).await?;
                say(Identifier::Public(handle).url(&hub.settings.url));
            }
            Self::Set { handle, pairs } => {
                let pairs: Vec<(Key, String)> =
                    pairs.iter().map(|pair| read_pair(pair)).collect::<Result<_>>()?;
                let stored = hub.personas.set_attributes(&handle, &pairs).await?;
                tell_how_read(&pairs, &stored);
            }
        }
        Ok(())
    }
}

/// Says which country, language or time zone a code or a name was taken for. `UK` is Ukrainian.
fn tell_how_read(pairs: &[(Key, String)], stored: &Attributes) {
    for (key, typed) in pairs {
        let is_looked_up =
            matches!(key.kind(), ValueKind::Country | ValueKind::Language | ValueKind::TimeZone);
        let shown = key.show(&stored.values(key));
        if is_looked_up && !shown.is_empty() && shown != *typed {
            advise(format!("{key} is now {shown}."));
        }
    }
}

fn read_pair(pair: &str) -> Result<(Key, String)> {
    let (key, value) = pair.split_once('=').ok_or_else(|| format!("{pair:?} is not KEY=VALUE."))?;
    Ok((
        key.parse().map_err(|advice| format!("{key:?} is not an attribute. {advice}"))?,
        value.to_owned(),
    ))
}
