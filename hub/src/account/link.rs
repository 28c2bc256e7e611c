//! One-time links: to make the first admin, to get back into an account, and to confirm an address.

use std::time::Duration;

use sea_orm::{ColumnTrait, Condition, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter};

use super::{Accounts, SignupForm, credentials::replace_password, session::LoginOutcome, totp};
use crate::{
    audit::{AdminEvent, Event},
    base::{Account, AccountId, Actor, Browser, Error, Factor, Method, Reason, Result, Token},
    db::{
        self, Row, active_admins,
        column::LinkPurpose,
        entity::{account, device, invite, link},
        revoke_grants,
    },
    registry::Branding,
};

const LIFETIME: Duration = Duration::from_hours(24);

impl Accounts {
    /// Issues a link that makes the first admin. Returns `None` once there is one.
    pub async fn issue_setup_link(&self) -> Result<Option<Token>> {
        let transaction = self.db.begin().await?;
        if active_admins(&transaction).await? > 0 {
            return Ok(None);
        }
        let token = self.issue(&transaction, LinkPurpose::Setup, None, None).await?;
        transaction.commit().await?;
        Ok(Some(token))
    }

    pub async fn check_setup_link(&self, token: &Token) -> Result<()> {
        self.live_link(&[LinkPurpose::Setup], token).await.map(drop)
    }

    /// Makes the first admin. A blank `hub_name` leaves the hub's name as it is.
    pub async fn set_up(
        &self,
        token: &Token,
        hub_name: &str,
        form: SignupForm<'_>,
        browser: &Browser,
    ) -> Result<LoginOutcome> {
        self.check_setup_link(token).await?;
        let new_account = self.check_signup_form(form).await?;
        let transaction = self.db.begin().await?;
        self.spend(&transaction, &[LinkPurpose::Setup], token).await?;
        Branding::name_at_setup(&transaction, hub_name).await?;
        self.join(transaction, new_account, true, None, browser).await
    }

    /// Issues a link that sets a new password. It replaces any earlier one.
    pub async fn issue_recovery_link(&self, actor: Actor<'_>, name: &str) -> Result<Token> {
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        let row = db::account_named(&transaction, name).await?;
        if row.suspended {
            return Err(Error::Forbidden(Reason::RecoveryOfSuspended {
                name: row.name.to_string(),
            }));
        }
        let account = AccountId(row.id);
        cancel(&transaction, &account, LinkPurpose::Recovery).await?;
        let token = self.issue(&transaction, LinkPurpose::Recovery, Some(&account), None).await?;
        link::Entity::update_many()
            .filter(link::Column::TokenHash.eq(token.hash()))
            .col_expr(link::Column::IssuedBy, sea_orm::sea_query::Expr::value(actor.account_id()))
            .exec(&transaction)
            .await?;
        self.audit.record_and_notify(&transaction, &account, Event::RecoveryLinkIssued).await?;
        self.audit
            .commit_admin_change(
                transaction,
                actor,
                AdminEvent::RecoveryLinkIssued { member: row.name },
            )
            .await?;
        Ok(token)
    }

    /// Returns the account that a recovery link opens.
    pub async fn check_recovery_link(&self, token: &Token) -> Result<Account> {
        let id = self
            .live_link(&[LinkPurpose::Recovery, LinkPurpose::Reset], token)
            .await?
            .account_id
            .unwrap_or_default();
        account::Entity::find_by_id(id)
            .one(&self.db.pool)
            .await?
            .map(Account::from)
            .ok_or_else(|| dead(&[LinkPurpose::Recovery]))
    }

    /// Sets the password by a recovery link, and ends every other session. An account with a second factor
    /// needs its `code` too.
    pub async fn recover(
        &self,
        token: &Token,
        password: &str,
        code: &str,
        browser: &Browser,
    ) -> Result<LoginOutcome> {
        let Account { id, name, .. } = self.check_recovery_link(token).await?;
        let hash = self.hash_new_password(password, &name).await?;
        let method =
            Method { first: Factor::RecoveryLink, code: totp::is_on(&self.db.pool, &id).await? };
        if method.code {
            self.spend_code(&id, code).await?;
        }
        let transaction = self.db.begin().await?;
        self.spend(&transaction, &[LinkPurpose::Recovery, LinkPurpose::Reset], token).await?;
        replace_password(&transaction, &id, Some(hash), "").await?;
        revoke_grants(&transaction, &id, None).await?;
        device::Entity::delete_many()
            .filter(device::Column::AccountId.eq(&id.0))
            .exec(&transaction)
            .await?;
        self.audit.record_and_notify(&transaction, &id, Event::RecoveryLinkUsed).await?;
        self.complete_login(transaction, &id, method, Some(self.clock.now()), browser).await
    }

    pub(super) async fn issue(
        &self,
        db: &impl ConnectionTrait,
        purpose: LinkPurpose,
        account: Option<&AccountId>,
        address: Option<String>,
    ) -> Result<Token> {
        let (token, account_id) =
            (Token::random(&self.environment), account.map(|id| id.0.clone()));
        link::Model {
            token_hash: token.hash(),
            purpose,
            account_id,
            address,
            issued_by: None,
            expires_at: self.clock.expiry(LIFETIME),
        }
        .put(db)
        .await?;
        Ok(token)
    }

    pub(super) async fn live_link(
        &self,
        purpose: &[LinkPurpose],
        token: &Token,
    ) -> Result<link::Model> {
        link::Entity::find()
            .filter(self.is_live(purpose, token))
            .one(&self.db.pool)
            .await?
            .ok_or_else(|| dead(purpose))
    }

    pub(super) async fn spend(
        &self,
        db: &impl ConnectionTrait,
        purpose: &[LinkPurpose],
        token: &Token,
    ) -> Result<()> {
        let deleted =
            link::Entity::delete_many().filter(self.is_live(purpose, token)).exec(db).await?;
        if deleted.rows_affected == 1 { Ok(()) } else { Err(dead(purpose)) }
    }

    fn is_live(&self, purpose: &[LinkPurpose], token: &Token) -> Condition {
        Condition::all()
            .add(link::Column::TokenHash.eq(token.hash()))
            .add(link::Column::Purpose.is_in(purpose.iter().copied()))
            .add(link::Column::ExpiresAt.gt(self.clock.millis()))
    }
}

/// Deletes all setup links. The transaction that makes an admin calls this.
pub(crate) async fn end_setup(db: &impl ConnectionTrait) -> Result<()> {
    link::Entity::delete_many()
        .filter(link::Column::Purpose.eq(LinkPurpose::Setup))
        .exec(db)
        .await?;
    Ok(())
}

pub(super) async fn cancel(
    db: &impl ConnectionTrait,
    account: &AccountId,
    purpose: LinkPurpose,
) -> Result<()> {
    link::Entity::delete_many()
        .filter(link::Column::AccountId.eq(&account.0).and(link::Column::Purpose.eq(purpose)))
        .exec(db)
        .await?;
    Ok(())
}

fn dead(purpose: &[LinkPurpose]) -> Error {
    Error::NotFound(match purpose {
        [LinkPurpose::Setup] => Reason::SetupLinkOver,
        [LinkPurpose::Confirm, ..] => Reason::ConfirmationLinkOver,
        _ => Reason::RecoveryLinkOver,
    })
}

/// Cancels the recovery links and invites that a former admin issued, since those would let them back in.
pub(crate) async fn cancel_issued_by(db: &impl ConnectionTrait, id: &AccountId) -> Result<()> {
    link::Entity::delete_many().filter(link::Column::IssuedBy.eq(&id.0)).exec(db).await?;
    invite::Entity::delete_many().filter(invite::Column::IssuedBy.eq(&id.0)).exec(db).await?;
    Ok(())
}
