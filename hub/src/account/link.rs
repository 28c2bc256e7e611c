//! One-time links: to make the first admin, to get back into an account, and to confirm an address.

use std::time::Duration;

use sea_orm::{ColumnTrait, Condition, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter};

use super::{
    Account, AccountId, Application, Browser, Entry, Factor, Method, credentials::replace_password,
    totp,
};
use crate::{
    Error, Hub, Result, Token,
    activity::Kind,
    admin::{Actor, active_admins},
    connect::revoke_grants,
    database::Row,
    table::{account, device, link},
};

const LIFETIME: Duration = Duration::from_hours(24);
const SETUP: &str = "setup";
const RECOVERY: &str = "recovery";
/// As a recovery link, but asked for by mail.
pub(super) const RESET: &str = "reset";
pub(super) const CONFIRM: &str = "confirm";
pub(super) const CONFIRM_RECOVERY: &str = "confirm recovery";

impl Hub {
    /// A link that makes the first admin; `None` once there is one.
    pub async fn issue_setup_link(&self) -> Result<Option<Token>> {
        let transaction = self.begin().await?;
        if active_admins(&transaction).await? > 0 {
            return Ok(None);
        }
        let token = self.issue(&transaction, SETUP, None, None).await?;
        transaction.commit().await?;
        Ok(Some(token))
    }

    pub async fn check_setup_link(&self, token: &Token) -> Result<()> {
        self.live_link(&[SETUP], token).await.map(drop)
    }

    pub async fn set_up(
        &self,
        token: &Token,
        application: Application<'_>,
        browser: &Browser,
    ) -> Result<Entry> {
        self.check_setup_link(token).await?;
        let admission = self.check_application(application).await?;
        let transaction = self.begin().await?;
        self.spend(&transaction, &[SETUP], token).await?;
        self.join(transaction, admission, true, None, browser).await
    }

    /// A link that sets a new password. It replaces any earlier one.
    pub async fn issue_recovery_link(&self, actor: Actor<'_>, name: &str) -> Result<Token> {
        let transaction = self.begin_freshly_by(actor).await?;
        let row = super::named(&transaction, name).await?;
        if row.suspended {
            return Err(Error::Forbidden(format!(
                "{} is suspended. Restore the account first.",
                row.name
            )));
        }
        let account = AccountId(row.id);
        cancel(&transaction, &account, RECOVERY).await?;
        let token = self.issue(&transaction, RECOVERY, Some(&account), None).await?;
        link::Entity::update_many()
            .filter(link::Column::TokenHash.eq(token.hash()))
            .col_expr(link::Column::IssuedBy, sea_orm::sea_query::Expr::value(actor.account_id()))
            .exec(&transaction)
            .await?;
        self.announce(
            &transaction,
            &account,
            Kind::Recovery,
            "An operator made a recovery link for your account.",
        )
        .await?;
        self.commit_by(transaction, actor, format!("Made a recovery link for {}.", row.name))
            .await?;
        Ok(token)
    }

    /// Whose account a recovery link opens.
    pub async fn check_recovery_link(&self, token: &Token) -> Result<Account> {
        let id = self.live_link(&[RECOVERY, RESET], token).await?.account_id.unwrap_or_default();
        account::Entity::find_by_id(id)
            .one(&self.db)
            .await?
            .map(Account::from)
            .ok_or_else(|| dead(&[RECOVERY]))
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
        self.spend(&transaction, &[RECOVERY, RESET], token).await?;
        replace_password(&transaction, &id, Some(hash), "").await?;
        revoke_grants(&transaction, &id, None).await?;
        device::Entity::delete_many()
            .filter(device::Column::AccountId.eq(&id.0))
            .exec(&transaction)
            .await?;
        self.announce(
            &transaction,
            &id,
            Kind::Recovery,
            "A recovery link was used to set a new password.",
        )
        .await?;
        self.enter(transaction, &id, method, Some(self.now()), browser).await
    }

    pub(super) async fn issue(
        &self,
        db: &impl ConnectionTrait,
        purpose: &str,
        account: Option<&AccountId>,
        address: Option<String>,
    ) -> Result<Token> {
        let (token, account_id) = (self.new_token(), account.map(|id| id.0.clone()));
        link::Model {
            token_hash: token.hash(),
            purpose: purpose.to_owned(),
            account_id,
            address,
            issued_by: None,
            expires_at: self.expiry(LIFETIME),
        }
        .put(db)
        .await?;
        Ok(token)
    }

    pub(super) async fn live_link(&self, purpose: &[&str], token: &Token) -> Result<link::Model> {
        link::Entity::find()
            .filter(self.is_live(purpose, token))
            .one(&self.db)
            .await?
            .ok_or_else(|| dead(purpose))
    }

    pub(super) async fn spend(
        &self,
        db: &impl ConnectionTrait,
        purpose: &[&str],
        token: &Token,
    ) -> Result<()> {
        let deleted =
            link::Entity::delete_many().filter(self.is_live(purpose, token)).exec(db).await?;
        if deleted.rows_affected == 1 { Ok(()) } else { Err(dead(purpose)) }
    }

    fn is_live(&self, purpose: &[&str], token: &Token) -> Condition {
        Condition::all()
            .add(link::Column::TokenHash.eq(token.hash()))
            .add(link::Column::Purpose.is_in(purpose.iter().copied()))
            .add(link::Column::ExpiresAt.gt(self.millis()))
    }
}

/// Called in the transaction that makes an admin.
pub(crate) async fn end_setup(db: &impl ConnectionTrait) -> Result<()> {
    link::Entity::delete_many().filter(link::Column::Purpose.eq(SETUP)).exec(db).await?;
    Ok(())
}

pub(super) async fn cancel(
    db: &impl ConnectionTrait,
    account: &AccountId,
    purpose: &str,
) -> Result<()> {
    link::Entity::delete_many()
        .filter(link::Column::AccountId.eq(&account.0).and(link::Column::Purpose.eq(purpose)))
        .exec(db)
        .await?;
    Ok(())
}

fn dead(purpose: &[&str]) -> Error {
    let advice = match purpose {
        [SETUP] => "If the hub has no admin yet, start it again for a new one.",
        [CONFIRM, ..] => "The Security page sends a new one.",
        _ => "Ask for a new one.",
    };
    Error::NotFound(format!("This link has been used, or has expired. {advice}"))
}
