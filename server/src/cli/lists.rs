//! The lists that admins keep: groups, reserved handles, partners and blocked sites.

use clap::Subcommand;
use hub::{Hub, base::Actor::Operator};

use super::question::Question;
use crate::{Result, advise, config, say};

#[derive(Subcommand)]
pub(super) enum Group {
    /// Make a group
    Add { group: String },
    /// Delete a group
    Remove {
        group: String,
        #[command(flatten)]
        question: Question,
    },
    /// Print each group and its number of members
    List,
    /// Put the member NAME in a group
    Join { group: String, name: String },
    /// Take the member NAME out of a group
    Leave { group: String, name: String },
}

#[derive(Subcommand)]
pub(super) enum Handle {
    /// Keep a handle from members; whoever has it already keeps it
    Reserve { handle: String },
    /// Let anyone take a handle again
    Release { handle: String },
    /// Print the reserved handles
    List,
}

#[derive(Subcommand)]
pub(super) enum Partner {
    /// List a provider, by the host name of its endpoint
    Add {
        host: String,
        /// The group that its people join
        #[arg(long)]
        group: Option<String>,
    },
    /// Take a provider off the list
    Remove { host: String },
    /// Print the list
    List,
    /// Say whether outside logins are limited to the list
    Only {
        #[arg(value_name = "on|off", value_parser = config::switch, action = clap::ArgAction::Set)]
        only: bool,
    },
}

#[derive(Subcommand)]
pub(super) enum Block {
    /// Sign nobody in to a host, or to any below it
    Add { host: String },
    /// Lift a block
    Remove { host: String },
    /// Print the blocked hosts
    List,
}

impl Group {
    pub(super) async fn run(self, hub: &Hub) -> Result<()> {
        match self {
            Self::Add { group } => {
                let name = hub.registry.add_group(Operator, &group, name_for_apps(&group)).await?;
                if !group.contains(&name) {
                    advise(format!(
                        "The group is named {name}, in lower case. Apps compare names letter for letter, so give them that one."
                    ));
                }
            }
            Self::Remove { group, question } => {
                let groups = hub.registry.groups().await?;
                let named =
                    groups.iter().find(|known| known.name.eq_ignore_ascii_case(group.trim()));
                named.and_then(|known| known.warning()).into_iter().for_each(advise);
                question.ask(&format!("Delete the group {group}, and the list of its members?"))?;
                hub.admin.delete_group(Operator, &group).await?;
            }
            Self::List => hub
                .registry
                .groups()
                .await?
                .iter()
                .for_each(|group| say(format!("{} {}", group.name, group.members))),
            Self::Join { group, name } => {
                hub.admin.change_groups(Operator, &name, &[&group], &[]).await?
            }
            Self::Leave { group, name } => {
                hub.admin.change_groups(Operator, &name, &[], &[&group]).await?
            }
        }
        Ok(())
    }
}

/// Returns the name that apps are to get for a typed group, which is blank if the hub is to make one up.
/// Whoever types `a,b` means two groups, so that must pass as a name for apps, and is refused.
pub(super) fn name_for_apps(typed: &str) -> &str {
    if typed.contains(',') { typed } else { "" }
}

impl Handle {
    pub(super) async fn run(self, hub: &Hub) -> Result<()> {
        match self {
            Self::Reserve { handle } => {
                if hub.registry.reserve_handle(Operator, &handle).await? {
                    advise("An account has that handle already, and keeps it.");
                }
            }
            Self::Release { handle } => hub.registry.release_handle(Operator, &handle).await?,
            Self::List => hub.registry.reserved_handles().await?.iter().for_each(say),
        }
        Ok(())
    }
}

impl Partner {
    pub(super) async fn run(self, hub: &Hub) -> Result<()> {
        match self {
            Self::Add { host, group } => {
                say(hub.registry.add_partner(Operator, &host, group.as_deref()).await?)
            }
            Self::Remove { host } => hub.registry.remove_partner(Operator, &host).await?,
            Self::Only { only } => {
                hub.registry.limit_to_partners(Operator, only).await?;
                if only {
                    let listed = hub.registry.partners().await?.list.len();
                    say(format!(
                        "Partners listed: {listed}. \
            A member whose only way in is at another provider now needs `user recover`."
                    ));
                }
            }
            Self::List => {
                let partners = hub.registry.partners().await?;
                for partner in partners.list {
                    say(format!("{} {}", partner.host, partner.group.unwrap_or_default())
                        .trim_end());
                }
                if partners.only {
                    say("# Outside logins are limited to this list.");
                }
            }
        }
        Ok(())
    }
}

impl Block {
    pub(super) async fn run(self, hub: &Hub) -> Result<()> {
        match self {
            Self::Add { host } => say(hub.admin.block_site(Operator, &host).await?),
            Self::Remove { host } => hub.admin.unblock_site(Operator, &host).await?,
            Self::List => hub.admin.blocked_sites().await?.iter().for_each(say),
        }
        Ok(())
    }
}
