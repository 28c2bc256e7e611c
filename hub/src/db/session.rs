//! Reading a session, and the transactions that check who makes a change.

use locales::Language;
use sea_orm::{
    ColumnTrait, DatabaseTransaction, EntityTrait, FromQueryResult, QueryFilter, QueryResult,
};

use super::{
    Database, JsonText,
    entity::{account, session},
};
use crate::base::{Account, AccountId, Actor, Error, Method, Reason, Result, Session, Site, time};

/// The columns of [`Session::COLUMNS`].
#[derive(FromQueryResult)]
struct SessionRow {
    session_id: String,
    session_account_id: String,
    account_name: String,
    admin: bool,
    language: Option<String>,
    method: JsonText<Method>,
    authenticated_at: Option<i64>,
    made_for: Option<String>,
}

impl Session {
    pub(crate) const COLUMNS: &str = "l.id AS session_id, l.account_id AS session_account_id, \
        a.name AS account_name, a.admin, a.language, l.method, l.authenticated_at, l.made_for";

    /// Returns the SQL source of the session `l` whose token has the hash `$1`, if it lasts beyond `$2`, with
    /// its account `a`.
    pub(crate) fn source(joins: &str) -> String {
        format!(
            "login l JOIN account a ON a.id = l.account_id {joins} \
            WHERE l.token_hash = $1 AND l.expires_at > $2"
        )
    }

    pub(crate) fn read(row: &QueryResult) -> Result<Self> {
        let row = SessionRow::from_query_result(row, "")?;
        Ok(Self {
            id: row.session_id,
            account: Account {
                id: AccountId(row.session_account_id),
                name: row.account_name,
                admin: row.admin,
                language: row.language.as_deref().and_then(Language::from_tag),
            },
            method: row.method.0,
            authenticated_at: row.authenticated_at.map(time),
            made_for: row.made_for.map(Site::stored),
        })
    }
}

impl Database {
    /// Begins a transaction for a member's change, and checks that the session still exists. A recovery may
    /// have ended it since it was read.
    pub(crate) async fn tx_for_session(&self, session: &Session) -> Result<DatabaseTransaction> {
        let transaction = self.begin().await?;
        session::Entity::find()
            .filter(session::Column::Id.eq(&session.id))
            .one(&transaction)
            .await?
            .ok_or(Error::NotRecent)?;
        Ok(transaction)
    }

    /// Begins a transaction for an admin's change, and checks the role again. The admin may have lost it
    /// since the session was read.
    pub(crate) async fn tx_for_admin(&self, actor: Actor<'_>) -> Result<DatabaseTransaction> {
        let Actor::Admin(session) = actor else { return Ok(self.begin().await?) };
        let transaction = self.tx_for_session(session).await?;
        let account = account::Entity::find_by_id(&session.account.id.0).one(&transaction).await?;
        account
            .filter(|account| account.admin)
            .map(|_| transaction)
            .ok_or_else(|| Error::Forbidden(Reason::AdminsOnly))
    }

    /// Begins an admin's transaction, and also requires a recent login. It is for a change that gives or
    /// takes access, for which a stolen session must not be enough.
    pub(crate) async fn tx_for_fresh_admin(&self, actor: Actor<'_>) -> Result<DatabaseTransaction> {
        if let Actor::Admin(session) = actor {
            self.clock.require_recent_login(session)?;
        }
        self.tx_for_admin(actor).await
    }
}
