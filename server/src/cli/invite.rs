use std::{
    fs::File,
    io::{self, Read},
    path::PathBuf,
};

use clap::{Args, Subcommand};
use hub::{
    Hub,
    account::{AddressList, InviteTerms, Invited, Invitee, NeedsNoInvite},
    base::Actor::Operator,
};

use crate::{Result, say};

/// The most bytes that are read of a list. It is more than a list may have, so that a larger file is refused
/// and not cut.
const MOST_READ: u64 = hub::media::MAX_FILE_BYTES as u64 + 1;

#[derive(Subcommand)]
pub(super) enum Invite {
    /// Print a new invite link
    Add {
        /// How many people can join by it
        #[arg(long, default_value_t = 1)]
        uses: u32,
        /// What it is for, for the list
        #[arg(long, default_value = "")]
        note: String,
        /// The address of the one person whom it is for, to fill in their form
        #[arg(long, default_value = "", value_name = "ADDRESS")]
        email: String,
        /// That person's name, to fill in their form
        #[arg(long, default_value = "", value_name = "NAME")]
        fullname: String,
        #[command(flatten)]
        terms: Given,
    },
    /// Invite each address in a CSV or text file (- for standard input): by mail, or else print the links
    Each {
        file: PathBuf,
        /// Print the addresses that were read, and invite nobody
        #[arg(long)]
        preview: bool,
        #[command(flatten)]
        terms: Given,
    },
    /// List the invites that can still be used
    List,
    /// Print a new link for an invite of several uses, by its id in the list; the old link stops working
    Renew { id: String },
    /// Cancel an invite, by its id in the list
    Revoke { id: String },
}

#[derive(Args)]
pub(super) struct Given {
    /// How many days it lasts
    #[arg(long, default_value_t = 7)]
    days: u32,
    /// A group to join; repeat for several
    #[arg(long)]
    group: Vec<String>,
    /// Vouch that the address belongs to whoever uses the link, so that apps take it as confirmed
    #[arg(long)]
    vouch: bool,
    /// The app to which the new member goes on after joining, by its name or ID
    #[arg(long, value_name = "NAME")]
    app: Option<String>,
}

impl Invite {
    pub(super) async fn run(self, hub: &Hub) -> Result<()> {
        match self {
            Self::Add { uses, note, email, fullname, terms } => {
                if terms.vouch && hub.accounts.is_held(&email).await? {
                    crate::advise(format!(
                        "A member holds {email}. Whoever uses this invite takes it over, and may get that \
                         member's place in your apps. `invite revoke` undoes the invite."
                    ));
                }
                let invitee = Invitee { fullname, address: email };
                say(hub.accounts.invite(Operator, &note, uses, &invitee, &terms.into()).await?)
            }
            Self::Each { file, preview, terms } => {
                let (list, mut addresses) = (
                    AddressList::read(
                        &read(&file)
                            .map_err(|error| format!("cannot read {}: {error}", file.display()))?,
                    )?,
                    Vec::new(),
                );
                list.notes.iter().for_each(|note| say(format!("# {note}")));
                for address in list.addresses {
                    match hub.accounts.why_not_invite(&address).await? {
                        Some(NeedsNoInvite::IsMember) => {
                            say(format!("# {address} is already a member."))
                        }
                        Some(NeedsNoInvite::IsInvited) => {
                            say(format!("# {address} is already invited."))
                        }
                        None => addresses.push(address),
                    }
                }
                if preview || addresses.is_empty() {
                    addresses.iter().for_each(say);
                    return Ok(());
                }
                for Invited { address, link } in
                    hub.accounts.invite_each(Operator, &addresses, &terms.into()).await?
                {
                    say(format!("{address} {}", link.as_deref().unwrap_or("will be mailed")));
                }
            }
            Self::List => {
                for page in 0.. {
                    let (invites, more) = hub.accounts.invites(page).await?;
                    for invite in invites {
                        say(format!(
                            "{} {} of {} left, until {:.0} [{}] {}",
                            invite.id,
                            invite.uses_left,
                            invite.uses,
                            invite.expires_at,
                            invite.groups.join(","),
                            invite.note
                        ));
                    }
                    if !more {
                        break;
                    }
                }
            }
            Self::Renew { id } => say(hub.accounts.renew_invite(Operator, &id).await?),
            Self::Revoke { id } => hub.accounts.revoke_invite(Operator, &id).await?,
        }
        Ok(())
    }
}

impl From<Given> for InviteTerms {
    fn from(given: Given) -> Self {
        Self { days: given.days, groups: given.group, vouch: given.vouch, app: given.app }
    }
}

fn read(path: &PathBuf) -> io::Result<Vec<u8>> {
    let (source, mut bytes): (Box<dyn Read>, _) = (
        if path.as_os_str() == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) },
        Vec::new(),
    );
    source.take(MOST_READ).read_to_end(&mut bytes).map(|_| bytes)
}
