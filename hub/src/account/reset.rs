//! Asking for a password reset by mail.

use std::time::Duration;

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect};

use super::Accounts;
use crate::{
    attribute::read_address,
    audit::{MailMessage, MailedLink},
    base::{AccountId, Browser, Error, RateLimit, Result, fold_name},
    db::{column::LinkPurpose, entity::account, equals},
};

/// Every request takes at least this long, which hides the work done for an account that exists.
const LEAST_TIME: Duration = Duration::from_millis(400);
const MAX_ACCOUNTS: u64 = 10;

impl Accounts {
    /// Mails a reset link to each account whose login name or recovery address is `typed`. The result is the
    /// same whether or not any account has it.
    pub async fn ask_for_reset(&self, typed: &str, browser: &Browser) -> Result<()> {
        self.check_has_mail()?;
        self.limits.check(browser, RateLimit::Reset)?;
        let pause = tokio::time::sleep(LEAST_TIME);
        let by_address =
            equals(account::Column::RecoveryAddress, &read_address(typed).unwrap_or_default());
        let named = account::Entity::find()
            .filter(account::Column::Name.eq(fold_name(typed)).or(by_address))
            .filter(account::Column::Suspended.eq(false));
        let found = named.limit(MAX_ACCOUNTS).all(&self.db.pool).await?;
        let transaction = self.db.begin().await?;
        for account in found {
            self.mail_reset(&transaction, &account.id).await?;
        }
        transaction.commit().await?;
        pause.await;
        Ok(())
    }

    async fn mail_reset(&self, db: &impl ConnectionTrait, id: &str) -> Result<()> {
        // The account is read again under the lock, since the address may just have changed.
        let Some(account::Model {
            name,
            password_hash,
            recovery_address: Some(to),
            suspended: false,
            ..
        }) = account::Entity::find_by_id(id).one(db).await?
        else {
            return Ok(());
        };
        match self.charge_mail(db, &format!("reset of {id}")).await {
            Err(Error::Throttled(_)) => return Ok(()),
            charged => charged?,
        }
        let (id, asked) = (
            AccountId(id.to_owned()),
            format!(
                "Somebody asked to reset the password of your account {name}. If that was not you, do nothing."
            ),
        );
        // Otherwise a mailbox would open an account whose owner chose to depend on a passkey alone.
        let (token, advice) = match password_hash {
            Some(_) => (
                Some(self.issue(db, LinkPurpose::Reset, Some(&id), Some(to.clone())).await?),
                "To set a new one, open this link within an hour:",
            ),
            None => (
                None,
                "The account has no password, and mail cannot give it one. Log in with your \
                 passkey or linked identity. If you have lost those, ask an admin for a recovery \
                 link.",
            ),
        };
        let link = token.as_ref().map(|token| (MailedLink::Reset, token));
        self.audit
            .enqueue_mail(
                db,
                MailMessage {
                    account: Some(&id),
                    to: &to,
                    subject: "Resetting your password",
                    body: format!("{asked}\n\n{advice}"),
                    link,
                },
            )
            .await
    }
}
