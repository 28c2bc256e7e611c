//! Reading a session, and the transactions that check who makes a change.

use sea_orm::{ColumnTrait, DatabaseTransaction, EntityTrait, QueryFilter};

use super::{
    Database,
    columns::Columns,
    entity::{account, session},
};
use crate::base::{Account, AccountId, Actor, Error, Reason, Result, Session, Site, time};

impl Session {
    pub(crate) const COLUMNS: &str =
        "l.id, a.id, a.name, a.admin, l.method, l.authenticated_at, l.made_for";

    /// The login `l` whose token has the hash `$1`, if it lasts beyond `$2`, with its account `a`.
    pub(crate) fn source(joins: &str) -> String {
        format!(
            "login l JOIN account a ON a.id = l.account_id {joins} \
            WHERE l.token_hash = $1 AND l.expires_at > $2"
        )
    }

    pub(crate) fn read(columns: &mut Columns<'_>) -> Result<Self> {
        Ok(Self {
            id: columns.take()?,
            account: Account {
                id: AccountId(columns.take()?),
                name: columns.take()?,
                admin: columns.take()?,
            },
            method: serde_json::from_str(&columns.take::<String>()?)?,
            authenticated_at: columns.take::<Option<i64>>()?.map(time),
            made_for: columns.take::<Option<String>>()?.map(Site::stored),
        })
    }
}

impl Database {
    /// The transaction for such a change. A recovery may have ended the login since it was read.
    pub(crate) async fn tx_for_session(&self, session: &Session) -> Result<DatabaseTransaction> {
        let transaction = self.begin().await?;
        session::Entity::find()
            .filter(session::Column::Id.eq(&session.id))
            .one(&transaction)
            .await?
            .ok_or(Error::NotRecent)?;
        Ok(transaction)
    }

    /// The transaction for a change. Its admin may have lost the role since the login was read.
    pub(crate) async fn tx_for_admin(&self, actor: Actor<'_>) -> Result<DatabaseTransaction> {
        let Actor::Admin(session) = actor else { return Ok(self.begin().await?) };
        let transaction = self.tx_for_session(session).await?;
        let account = account::Entity::find_by_id(&session.account.id.0).one(&transaction).await?;
        account
            .filter(|account| account.admin)
            .map(|_| transaction)
            .ok_or_else(|| Error::Forbidden(Reason::AdminsOnly))
    }

    /// For a change that gives or takes a way in, which a stolen login must not be enough for.
    pub(crate) async fn tx_for_fresh_admin(&self, actor: Actor<'_>) -> Result<DatabaseTransaction> {
        if let Actor::Admin(session) = actor {
            self.clock.require_recent_login(session)?;
        }
        self.tx_for_admin(actor).await
    }
}
