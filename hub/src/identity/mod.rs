//! Linked identities: outside identities that sign in to an account.

mod connect;
mod dialect;
mod history;
mod issuer;
mod outside;
mod partner;
mod posted;
mod profile;
mod trouble;

pub use dialect::{AuthMethod, Dialect, ResponseMode};
pub(crate) use history::{bar_from_group, lift_bar};
pub use issuer::{ISSUER_MARK, Issuer};
use jiff::Timestamp;
pub use outside::{Answer, Arrival, Attempt, Departure, Purpose, RETURN_PATH};
pub use partner::{Partner, Partners};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};

use crate::{
    Error, Hub, Result,
    account::{AccountId, Login},
    activity::Kind,
    attribute::{Attributes, Key},
    connect::Grants,
    database::{Row, time},
    persona,
    table::linked_identity,
};

const MAX_IDENTITIES: usize = 20;

#[derive(Clone, Debug)]
pub struct LinkedIdentity {
    pub id: String,
    /// The whole verified identifier, with any fragment; for Connect, `connect:{issuer}#{sub}`.
    pub claimed_id: String,
    pub endpoint: String,
    /// What the provider last sent, as far as it could be read.
    pub received: Attributes,
    pub linked_at: Timestamp,
    pub used_at: Timestamp,
}

/// What a provider has proved, by either protocol.
struct Vouched {
    claimed_id: String,
    endpoint: String,
    received: Attributes,
    auth_time: Option<Timestamp>,
    is_partner: bool,
    group: Option<String>,
}

impl LinkedIdentity {
    /// The identifier for people to read.
    pub fn name(&self) -> String {
        display(&self.claimed_id)
    }

    fn from_row(row: linked_identity::Model) -> Result<Self> {
        let (received, linked_at, used_at) =
            (serde_json::from_str(&row.received)?, time(row.linked_at), time(row.used_at));
        Ok(Self {
            id: row.id,
            claimed_id: row.claimed_id,
            endpoint: row.endpoint,
            received,
            linked_at,
            used_at,
        })
    }
}

impl Hub {
    pub async fn identities(&self, account: &AccountId) -> Result<Vec<LinkedIdentity>> {
        of_account(&self.db, account).await
    }

    pub async fn identity(&self, account: &AccountId, id: &str) -> Result<LinkedIdentity> {
        owned(&self.db, account, id).await
    }

    pub async fn unlink(&self, login: &Login, id: &str) -> Result<()> {
        let account = self.recent(login)?;
        let transaction = self.begin_as(login).await?;
        let identity = owned(&transaction, account, id).await?;
        let row = linked_identity::Entity::find_by_id(&identity.id).one(&transaction).await?;
        linked_identity::Entity::delete_by_id(&identity.id).exec(&transaction).await?;
        if let Some(row) = row {
            self.note_unlink(&transaction, &row).await?;
        }
        self.put_on(&transaction, account, &identity, &[]).await?;
        self.commit_removal(transaction, login, format!("Unlinked {}", identity.name())).await
    }

    /// Copies the chosen attributes from what a provider sent, in place of the persona's own.
    pub async fn copy_to_persona(
        &self,
        account: &AccountId,
        id: &str,
        handle: &str,
        keys: &[Key],
    ) -> Result<()> {
        let transaction = self.begin().await?;
        let received = owned(&transaction, account, id).await?.received;
        let changes: Vec<(Key, Vec<String>)> = keys
            .iter()
            .filter_map(|key| Some((key.clone(), received.get(key)?.values.clone())))
            .collect();
        if changes.is_empty() {
            return Err(Error::invalid("copy", "Tick at least one value to copy."));
        }
        self.change_attributes(
            &transaction,
            &mut persona::owned(&transaction, account, handle).await?,
            &changes,
        )
        .await?;
        Ok(transaction.commit().await?)
    }

    /// Makes the identifier a verified attribute of these personas, and of no others.
    pub async fn show_on_personas(
        &self,
        account: &AccountId,
        id: &str,
        handles: &[&str],
    ) -> Result<()> {
        let transaction = self.begin().await?;
        self.put_on(&transaction, account, &owned(&transaction, account, id).await?, handles)
            .await?;
        Ok(transaction.commit().await?)
    }

    async fn put_on(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        identity: &LinkedIdentity,
        handles: &[&str],
    ) -> Result<()> {
        for persona in persona::of_account(db, account).await? {
            let (mut values, wanted) = (
                persona.attributes.values(&Key::LINKED),
                handles.contains(&persona.handle.as_str()),
            );
            if values.contains(&identity.claimed_id) != wanted {
                values.retain(|value| *value != identity.claimed_id);
                values.extend(wanted.then(|| identity.claimed_id.clone()));
                self.write_attributes(
                    db,
                    &persona,
                    &persona.attributes.clone().with_linked(values),
                )
                .await?;
            }
        }
        Ok(())
    }

    /// Links an identity, or refreshes its link, and gives its id.
    async fn link(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        vouched: &Vouched,
    ) -> Result<String> {
        let mut row = match by_claimed_id(db, &vouched.claimed_id).await? {
            Some(row) if row.account_id == account.0 => row,
            Some(_) => {
                return Err(outside::refusal(format!(
                    "{} is linked to another account here.",
                    display(&vouched.claimed_id)
                )));
            }
            None if of_account(db, account).await?.len() >= MAX_IDENTITIES => {
                return Err(outside::refusal(format!(
                    "An account has at most {MAX_IDENTITIES} linked identities."
                )));
            }
            None => linked_identity::Model {
                id: self.environment.token(),
                account_id: account.0.clone(),
                claimed_id: vouched.claimed_id.clone(),
                endpoint: String::new(),
                received: "{}".to_owned(),
                group_id: vouched.group.clone(),
                linked_at: self.millis(),
                used_at: 0,
            },
        };
        if row.used_at == 0 {
            self.announce(
                db,
                account,
                Kind::Account,
                format!("Linked {}", display(&vouched.claimed_id)),
            )
            .await?;
            if vouched.group.is_some() {
                self.end_unadmitted_grants(db, Grants::Of(account)).await?;
            }
            history::note_link(db, account, &vouched.claimed_id, vouched.group.as_deref()).await?;
        }
        (row.endpoint, row.used_at) = (vouched.endpoint.clone(), self.millis());

        if vouched.received != Attributes::default() {
            row.received = serde_json::to_string(&vouched.received)?;
        }
        let id = row.id.clone();
        row.put(db).await?;
        Ok(id)
    }
}

/// How many of the account's identities could log in to it today.
pub(crate) async fn usable(db: &impl ConnectionTrait, account: &AccountId) -> Result<usize> {
    let (partners, issuers) = (partner::load(db).await?, issuer::all(db).await?);
    let is_usable = |identity: &&LinkedIdentity| match identity.claimed_id.starts_with(ISSUER_MARK)
    {
        true => issuers.iter().any(|issuer| issuer.url == identity.endpoint),
        false => identity.endpoint.parse().is_ok_and(|endpoint| partners.allow(&endpoint)),
    };
    Ok(of_account(db, account).await?.iter().filter(is_usable).count())
}

fn display(claimed_id: &str) -> String {
    let (before, fragment) = claimed_id.split_once('#').unwrap_or((claimed_id, ""));
    before
        .strip_prefix(ISSUER_MARK)
        .map_or(before.to_owned(), |issuer| format!("{fragment} at {issuer}"))
}

async fn of_account(db: &impl ConnectionTrait, account: &AccountId) -> Result<Vec<LinkedIdentity>> {
    let rows =
        linked_identity::Entity::find().filter(linked_identity::Column::AccountId.eq(&account.0));
    rows.order_by_asc(linked_identity::Column::LinkedAt)
        .all(db)
        .await?
        .into_iter()
        .map(LinkedIdentity::from_row)
        .collect()
}

async fn owned(db: &impl ConnectionTrait, account: &AccountId, id: &str) -> Result<LinkedIdentity> {
    let found = of_account(db, account).await?.into_iter().find(|identity| identity.id == id);
    found.ok_or_else(|| Error::NotFound("That identity is not linked to your account.".to_owned()))
}

async fn by_claimed_id(
    db: &impl ConnectionTrait,
    claimed_id: &str,
) -> Result<Option<linked_identity::Model>> {
    Ok(linked_identity::Entity::find()
        .filter(linked_identity::Column::ClaimedId.eq(claimed_id))
        .one(db)
        .await?)
}
