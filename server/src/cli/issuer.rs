//! `issuer`: upstream Connect providers.

use clap::Subcommand;
use hub::{
    Hub,
    base::Actor::Operator,
    upstream::{self, AuthMethod, Dialect, ResponseMode},
};

use super::{question::Question, user::read_secret};
use crate::{Result, say};

#[derive(Subcommand)]
pub(super) enum Issuer {
    /// Add or replace a provider, and print the redirect URI to register there
    Add {
        name: String,
        #[arg(id = "issuer_url", value_name = "URL")]
        url: String,
        /// The ID that the provider gave the hub
        #[arg(long, value_name = "ID")]
        client_id: String,
        /// Read the client secret from standard input
        #[arg(long)]
        secret_stdin: bool,
        /// Let its people join without an invite
        #[arg(long)]
        partner: bool,
        /// The group that its people join
        #[arg(long)]
        group: Option<String>,
        /// A scope to ask for, in place of profile and email; repeat for several
        #[arg(long)]
        scope: Vec<String>,
        /// How the secret is sent: client_secret_basic or client_secret_post; by discovery if left out
        #[arg(long, value_name = "METHOD")]
        auth_method: Option<AuthMethod>,
        /// How the answer comes; by discovery if left out
        #[arg(long, value_name = "query|form_post")]
        response_mode: Option<ResponseMode>,
    },
    /// Print the providers
    List,
    /// Remove a provider; its identities stay linked, but cannot log in
    Remove {
        name: String,
        #[command(flatten)]
        question: Question,
    },
}

impl Issuer {
    pub(super) async fn run(self, hub: &Hub) -> Result<()> {
        match self {
            Self::Add {
                name,
                url,
                client_id,
                secret_stdin,
                partner,
                group,
                scope,
                auth_method,
                response_mode,
            } => {
                let scopes = (!scope.is_empty()).then(|| scope.join(" "));
                let dialect = Dialect { scopes, auth_method, response_mode };
                let secret = if secret_stdin { read_secret()? } else { String::new() };
                say(hub
                    .upstream
                    .save_issuer(
                        Operator,
                        upstream::Issuer { name, url, client_id, partner, group, dialect },
                        &secret,
                    )
                    .await?);
            }
            Self::List => hub.upstream.issuers().await?.iter().for_each(|issuer| {
                say(format!(
                    "{} {}{}",
                    issuer.name,
                    issuer.url,
                    if issuer.partner { " partner" } else { "" }
                ))
            }),
            Self::Remove { name, question } => {
                question.ask(&format!(
                    "Remove the issuer {name} and its secret, so that nobody can log in by it?"
                ))?;
                hub.upstream.remove_issuer(Operator, &name).await?;
            }
        }
        Ok(())
    }
}
