//! One-time links: to make the first admin, and to get back into an account.

use std::time::Duration;

use sea_orm::{ColumnTrait, Condition, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter};

use super::{
    Account, AccountId, Application, Browser, Entry, Factor, Method, credentials::replace_password,
    totp,
};
use crate::{
    Error, Hub, Result, Token,
    activity::Kind,
    database::Row,
    table::{account, device, link},
};

const LIFETIME: Duration = Duration::from_hours(24);
const SETUP: &str = "setup";
const RECOVERY: &str = "recovery";

impl Hub {
    /// A link that makes the first admin; `None` once there is one.
    pub async fn issue_setup_link(&self) -> Result<Option<Token>> {
        let transaction = self.begin().await?;
        if account::Entity::find()
            .filter(account::Column::Admin.eq(true))
            .one(&transaction)
            .await?
            .is_some()
        {
            return Ok(None);
        }
        let token = self.issue(&transaction, SETUP, None).await?;
        transaction.commit().await?;
        Ok(Some(token))
    }

    pub async fn check_setup_link(&self, token: &Token) -> Result<()> {
        self.live_link(SETUP, token).await.map(drop)
    }

    pub async fn set_up(
        &self,
        token: &Token,
        application: Application<'_>,
        browser: &Browser,
    ) -> Result<Entry> {
        self.check_setup_link(token).await?;
        let admission = self.admit(application).await?;
        let transaction = self.begin().await?;
        self.spend(&transaction, SETUP, token).await?;
        self.join(transaction, admission, true, browser).await
    }

    /// A link that sets a new password. It replaces any earlier one.
    pub async fn issue_recovery_link(&self, account: &AccountId) -> Result<Token> {
        let transaction = self.begin().await?;
        let earlier =
            link::Column::AccountId.eq(&account.0).and(link::Column::Purpose.eq(RECOVERY));
        link::Entity::delete_many().filter(earlier).exec(&transaction).await?;
        let token = self.issue(&transaction, RECOVERY, Some(account)).await?;
        self.record(
            &transaction,
            account,
            Kind::Recovery,
            "An operator made a recovery link for your account.",
        )
        .await?;
        transaction.commit().await?;
        Ok(token)
    }

    /// Whose account a recovery link opens.
    pub async fn check_recovery_link(&self, token: &Token) -> Result<Account> {
        let id = self.live_link(RECOVERY, token).await?.account_id.unwrap_or_default();
        account::Entity::find_by_id(id)
            .one(&self.db)
            .await?
            .map(Account::from)
            .ok_or_else(|| dead(RECOVERY))
    }

    /// Sets the password, and ends every other login. An account with a second factor needs its `code` too.
    pub async fn recover(
        &self,
        token: &Token,
        password: &str,
        code: &str,
        browser: &Browser,
    ) -> Result<Entry> {
        let Account { id, name, .. } = self.check_recovery_link(token).await?;
        let hash = self.hash_new_password(password, &name).await?;
        let method =
            Method { first: Factor::RecoveryLink, code: totp::is_on(&self.db, &id).await? };
        if method.code {
            self.spend_code(&id, code).await?;
        }
        let transaction = self.begin().await?;
        self.spend(&transaction, RECOVERY, token).await?;
        replace_password(&transaction, &id, Some(hash), "").await?;
        device::Entity::delete_many()
            .filter(device::Column::AccountId.eq(&id.0))
            .exec(&transaction)
            .await?;
        self.record(
            &transaction,
            &id,
            Kind::Recovery,
            "A recovery link was used to set a new password.",
        )
        .await?;
        self.enter(transaction, &id, method, Some(self.now()), browser).await
    }

    async fn issue(
        &self,
        db: &impl ConnectionTrait,
        purpose: &str,
        account: Option<&AccountId>,
    ) -> Result<Token> {
        let (token, account_id) = (self.new_token(), account.map(|id| id.0.clone()));
        link::Model {
            token_hash: token.hash(),
            purpose: purpose.to_owned(),
            account_id,
            expires_at: self.expiry(LIFETIME),
        }
        .put(db)
        .await?;
        Ok(token)
    }

    async fn live_link(&self, purpose: &str, token: &Token) -> Result<link::Model> {
        link::Entity::find()
            .filter(self.is_live(purpose, token))
            .one(&self.db)
            .await?
            .ok_or_else(|| dead(purpose))
    }

    async fn spend(&self, db: &impl ConnectionTrait, purpose: &str, token: &Token) -> Result<()> {
        let deleted =
            link::Entity::delete_many().filter(self.is_live(purpose, token)).exec(db).await?;
        if deleted.rows_affected == 1 { Ok(()) } else { Err(dead(purpose)) }
    }

    fn is_live(&self, purpose: &str, token: &Token) -> Condition {
        Condition::all()
            .add(link::Column::TokenHash.eq(token.hash()))
            .add(link::Column::Purpose.eq(purpose))
            .add(link::Column::ExpiresAt.gt(self.millis()))
    }
}

/// Called in the transaction that makes an admin.
pub(super) async fn end_setup(db: &impl ConnectionTrait) -> Result<()> {
    link::Entity::delete_many().filter(link::Column::Purpose.eq(SETUP)).exec(db).await?;
    Ok(())
}

fn dead(purpose: &str) -> Error {
    let advice = match purpose {
        SETUP => "If the hub has no admin yet, start it again for a new one.",
        _ => "Ask an admin for a new one.",
    };
    Error::NotFound(format!("This link has been used, or has expired. {advice}"))
}
