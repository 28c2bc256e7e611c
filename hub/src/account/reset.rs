//! Asking for a password reset by mail.

use std::time::Duration;

use locales::t;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect};

use super::Accounts;
use crate::{
    attribute::read_address,
    audit::{MailMessage, MailedLink, admin_contact, mail_language},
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
        let row = account::Entity::find_by_id(id).one(db).await?.filter(|row| !row.suspended);
        let Some(row @ account::Model { recovery_address: Some(to), .. }) = &row else {
            return Ok(());
        };
        match self.charge_mail(db, &format!("reset of {id}")).await {
            Err(Error::Throttled(_)) => return Ok(()),
            charged => charged?,
        }
        let (id, language) = (AccountId(id.to_owned()), mail_language(row));
        // Otherwise a mailbox would open an account whose owner chose to depend on a passkey alone.
        let (token, contact) = match row.password_hash {
            Some(_) => {
                (Some(self.issue(db, LinkPurpose::Reset, Some(&id), Some(to.clone())).await?), None)
            }
            None => (None, admin_contact(db, language).await?),
        };
        let letter = language.with(|| {
            let asked = t!("mail-reset-asked", name = &row.name);
            let advice =
                if token.is_some() { t!("mail-reset-link") } else { t!("mail-reset-no-password") };
            MailMessage {
                account: Some(&id),
                to,
                subject: t!("mail-reset-subject"),
                paragraphs: [asked, advice].into_iter().chain(contact).collect(),
                link: token.as_ref().map(|token| (MailedLink::Reset, token)),
            }
        });
        self.audit.enqueue_mail(db, letter).await
    }
}
