//! Linked identities: upstream identities that sign in to an account.

mod dialect;
mod flow;
mod history;
mod issuer;
mod oidc;
mod openid2_error;
mod posted;
mod profile;

use std::sync::Arc;

use jiff::Timestamp;
use openid2::{Environment, consumer::Consumer, fetch::Fetcher};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};

pub(crate) use self::history::{bar_from_group, lift_bar};
pub use self::{
    dialect::{AuthMethod, Dialect, ResponseMode},
    flow::{RETURN_PATH, UpstreamOutcome, UpstreamPurpose, UpstreamRequest, UpstreamResponse},
    issuer::Issuer,
};
use crate::{
    account::Accounts,
    attribute::{Attributes, Key},
    audit::{Audit, Event},
    base::{
        AccountId, Clock, Error, Limits, Reason, Result, Session, Settings, linked_account_name,
        time,
    },
    db::{Database, JsonText, Row, entity::linked_identity},
    persona::{self, Personas},
    registry::{ISSUER_MARK, Registry},
    sign_in::{Grants, SignIns},
};

/// The service that logs members in through upstream providers, and links their identities.
#[derive(Clone)]
pub struct Upstream {
    pub(crate) settings: Arc<Settings>,
    pub(crate) environment: Environment,
    pub(crate) clock: Clock,
    pub(crate) limits: Arc<Limits>,
    pub(crate) fetcher: Arc<dyn Fetcher>,
    pub(crate) db: Arc<Database>,
    pub(crate) audit: Arc<Audit>,
    pub(crate) registry: Arc<Registry>,
    pub(crate) personas: Arc<Personas>,
    pub(crate) accounts: Arc<Accounts>,
    pub(crate) sign_ins: Arc<SignIns>,
    pub(crate) consumer: Consumer,
}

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
struct UpstreamIdentity {
    claimed_id: String,
    endpoint: String,
    received: Attributes,
    auth_time: Option<Timestamp>,
    is_partner: bool,
    group: Option<String>,
}

impl LinkedIdentity {
    /// Returns the identifier for people to read.
    pub fn name(&self) -> String {
        linked_account_name(&display(&self.claimed_id))
    }

    fn from_row(row: linked_identity::Model) -> Self {
        Self {
            id: row.id,
            claimed_id: row.claimed_id,
            endpoint: row.endpoint,
            received: row.received.0,
            linked_at: time(row.linked_at),
            used_at: time(row.used_at),
        }
    }
}

impl Upstream {
    pub async fn identities(&self, account: &AccountId) -> Result<Vec<LinkedIdentity>> {
        of_account(&self.db.pool, account).await
    }

    pub async fn identity(&self, account: &AccountId, id: &str) -> Result<LinkedIdentity> {
        owned(&self.db.pool, account, id).await
    }

    pub async fn unlink(&self, session: &Session, id: &str) -> Result<()> {
        let account = self.clock.require_recent_login(session)?;
        let transaction = self.db.tx_for_session(session).await?;
        let identity = owned(&transaction, account, id).await?;
        let row = linked_identity::Entity::find_by_id(&identity.id).one(&transaction).await?;
        linked_identity::Entity::delete_by_id(&identity.id).exec(&transaction).await?;
        if let Some(row) = row {
            self.record_unlink(&transaction, &row).await?;
        }
        self.put_on(&transaction, account, &identity, &[]).await?;
        self.accounts
            .commit_removal(
                transaction,
                session,
                Event::IdentityUnlinked { identity: display(&identity.claimed_id) },
            )
            .await
    }

    /// Copies the chosen attributes from what a provider sent, in place of the persona's own.
    pub async fn copy_to_persona(
        &self,
        account: &AccountId,
        id: &str,
        handle: &str,
        keys: &[Key],
    ) -> Result<()> {
        let transaction = self.db.begin().await?;
        let received = owned(&transaction, account, id).await?.received;
        let changes: Vec<(Key, Vec<String>)> = keys
            .iter()
            .filter_map(|key| Some((key.clone(), received.get(key)?.values.clone())))
            .collect();
        if changes.is_empty() {
            return Err(Error::invalid("copy", Reason::NothingToCopy));
        }
        self.personas
            .change_attributes(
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
        let transaction = self.db.begin().await?;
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
                self.personas
                    .write_attributes(db, &persona, &persona.attributes.clone().with_linked(values))
                    .await?;
            }
        }
        Ok(())
    }

    /// Links an identity, or refreshes its link, and returns its id.
    async fn link(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        identity: &UpstreamIdentity,
    ) -> Result<String> {
        let mut row = match by_claimed_id(db, &identity.claimed_id).await? {
            Some(row) if row.account_id == account.0 => row,
            Some(_) => {
                return Err(flow::refusal(Reason::IdentityOfAnother {
                    identity: display(&identity.claimed_id),
                }));
            }
            None if of_account(db, account).await?.len() >= MAX_IDENTITIES => {
                return Err(flow::refusal(Reason::TooManyIdentities { max: MAX_IDENTITIES }));
            }
            None => linked_identity::Model {
                id: self.environment.token(),
                account_id: account.0.clone(),
                claimed_id: identity.claimed_id.clone(),
                endpoint: String::new(),
                received: JsonText::default(),
                group_id: identity.group.clone(),
                linked_at: self.clock.millis(),
                used_at: 0,
            },
        };
        if row.used_at == 0 {
            self.audit
                .record_and_notify(
                    db,
                    account,
                    Event::IdentityLinked { identity: display(&identity.claimed_id) },
                )
                .await?;
            if identity.group.is_some() {
                self.sign_ins.end_unadmitted_grants(db, Grants::Of(account)).await?;
            }
            let gives_group =
                history::record_link(db, account, &identity.claimed_id, identity.group.as_deref())
                    .await?;
            // An identity that is barred from the group must not keep a place that another one gave.
            row.group_id = row.group_id.filter(|_| gives_group);
        }
        (row.endpoint, row.used_at) = (identity.endpoint.clone(), self.clock.millis());

        if identity.received != Attributes::default() {
            row.received = JsonText(identity.received.clone());
        }
        let id = row.id.clone();
        row.put(db).await?;
        Ok(id)
    }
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
    let rows = rows.order_by_asc(linked_identity::Column::LinkedAt).all(db).await?;
    Ok(rows.into_iter().map(LinkedIdentity::from_row).collect())
}

async fn owned(db: &impl ConnectionTrait, account: &AccountId, id: &str) -> Result<LinkedIdentity> {
    let found = of_account(db, account).await?.into_iter().find(|identity| identity.id == id);
    found.ok_or_else(|| Error::NotFound(Reason::NotYourIdentity))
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
