use std::io::{self, Read};

use clap::Subcommand;
use hub::{
    Hub,
    account::SignupForm,
    admin::{MemberChange, MemberInfo},
    base::Actor::Operator,
};
use serde_json::json;

use super::question::Question;
use crate::{Result, advise, say};

#[derive(Subcommand)]
pub(super) enum User {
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
    /// List the members, or those that match SEARCH
    List {
        search: Option<String>,
        /// Print one JSON object a line
        #[arg(long)]
        json: bool,
    },
    /// Print a one-time link that sets a new password
    Recover { name: String },
    /// Confirm that exact address for an account, on your word
    Vouch {
        name: String,
        address: String,
        /// End the confirmation instead
        #[arg(long)]
        revoke: bool,
    },
    /// Remove an account's authenticator app and recovery codes
    ResetSecondFactor {
        name: String,
        #[command(flatten)]
        question: Question,
    },
    /// End an account's logins and sign-ins until it is restored
    Suspend { name: String },
    /// Lift a suspension
    Restore { name: String },
    /// Make a member an admin
    Promote { name: String },
    /// Make an admin a plain member
    Demote { name: String },
    /// Erase an account for good; its handles stay retired
    Delete {
        name: String,
        /// Confirm that this cannot be undone
        #[arg(long, required = true)]
        yes: bool,
    },
}

impl User {
    pub(super) async fn run(self, hub: &Hub) -> Result<()> {
        match self {
            Self::Add { name, admin, .. } => {
                let application =
                    SignupForm { name: &name, password: &read_secret()?, ..SignupForm::default() };
                let account = hub.accounts.add_account(application, admin).await?;
                for persona in hub.personas.list(&account.id).await? {
                    say(persona.identifier().url(&hub.settings.url));
                }
            }
            Self::List { search, json } => {
                for page in 0.. {
                    let (members, more) =
                        hub.admin.members(search.as_deref().unwrap_or_default(), page).await?;
                    members.into_iter().for_each(|member| print(member, json));
                    if !more {
                        break;
                    }
                }
            }
            Self::Recover { name } => {
                let token = hub.accounts.issue_recovery_link(Operator, &name).await?;
                say(hub.settings.url.join(&format!("/recover/{}", token.reveal())));
            }
            Self::Vouch { name, address, revoke: true } => {
                hub.accounts.revoke_vouching(Operator, &name, &address).await?
            }
            Self::Vouch { name, address, revoke: false } => {
                if hub.accounts.vouch(Operator, &name, &address).await? {
                    advise(
                        "Another account held that address until now. It has lost it, and is told so.",
                    );
                }
            }
            Self::ResetSecondFactor { name, question } => {
                question
                    .ask(&format!("Remove the authenticator app and recovery codes of {name}?"))?;
                hub.accounts.reset_second_factor(&name).await?;
            }
            Self::Suspend { name } => {
                hub.admin.change_member(Operator, &name, MemberChange::Suspend).await?
            }
            Self::Restore { name } => {
                hub.admin.change_member(Operator, &name, MemberChange::Restore).await?
            }
            Self::Promote { name } => {
                hub.admin.change_member(Operator, &name, MemberChange::Promote).await?
            }
            Self::Demote { name } => {
                hub.admin.change_member(Operator, &name, MemberChange::Demote).await?
            }
            Self::Delete { name, .. } => {
                hub.admin.change_member(Operator, &name, MemberChange::Delete).await?
            }
        }
        Ok(())
    }
}

fn print(MemberInfo { account, suspended, recovery_address, groups, .. }: MemberInfo, json: bool) {
    if json {
        return say(json!({
            "name": account.name,
            "admin": account.admin,
            "suspended": suspended,
            "recovery_address": recovery_address,
            "groups": groups,
        }));
    }
    let role = if suspended {
        "suspended"
    } else if account.admin {
        "admin"
    } else {
        "member"
    };
    say(format!(
        "{:<24} {role:<9} {:<32} {}",
        account.name,
        recovery_address.as_deref().unwrap_or("-"),
        groups.join(",")
    )
    .trim_end());
}

/// Reads a password or a secret from standard input, without what editors and `echo` put around it.
pub(super) fn read_secret() -> Result<String> {
    let mut bytes = Vec::new();
    io::stdin().take(8192).read_to_end(&mut bytes)?;
    let text = String::from_utf8(bytes)
        .ok()
        .filter(|text| !text.contains('\0'))
        .ok_or("Standard input must be text in UTF-8.")?;
    Ok(text.trim_start_matches('\u{feff}').trim_matches(['\n', '\r']).to_owned())
}
