//! An account's credentials, taken together.

use std::time::Duration;

use sea_orm::{
    ColumnTrait, ConnectionTrait, DatabaseTransaction, EntityTrait, QueryFilter, sea_query::Expr,
};

use super::{Accounts, ending::end_other_sessions, passkey::Passkey, totp};
use crate::{
    audit::Event,
    base::{AccountId, Error, Factor, Reason, Result, Session, Strength},
    db::{
        entity::{account, issuer, link, linked_identity},
        revoke_grants,
    },
    registry::{ISSUER_MARK, load_partners},
};

/// How long after a login by password a passkey is offered.
const PASSKEY_OFFER: Duration = Duration::from_mins(10);

/// A summary of an account's password, passkeys and second factor.
#[derive(Clone, Debug)]
pub struct Credentials {
    pub has_password: bool,
    pub passkeys: Vec<Passkey>,
    /// How many recovery codes are left; `None` if there is no authenticator app.
    pub recovery_codes: Option<u64>,
}

impl Accounts {
    pub async fn credentials(&self, account: &AccountId) -> Result<Credentials> {
        let recovery_codes = totp::is_on(&self.db.pool, account)
            .await?
            .then_some(totp::codes_left(&self.db.pool, account).await?);
        Ok(Credentials {
            has_password: has_password(&self.db.pool, account).await?,
            passkeys: self.passkeys(account).await?,
            recovery_codes,
        })
    }

    /// Returns whether to suggest a passkey: the member has none, and has just logged in with a password.
    pub async fn should_offer_passkey(&self, account: &AccountId) -> Result<bool> {
        let just_typed_password = self.sessions(account).await?.first().is_some_and(|newest| {
            newest.method.first == Factor::Password
                && !self.clock.is_older(newest.created_at, PASSKEY_OFFER)
        });
        Ok(just_typed_password
            && self.why_no_passkeys().is_none()
            && self.passkeys(account).await?.is_empty())
    }

    /// Sets the password. It also ends every other session and revokes apps' tokens, to lock out whoever had
    /// the old password.
    pub async fn set_password(&self, session: &Session, password: &str) -> Result<()> {
        let account = self.clock.require_recent_login(session)?;
        let hash = self.hash_new_password(password, &session.account.name).await?;
        let transaction = self.db.tx_for_session(session).await?;
        replace_password(&transaction, account, Some(hash), &session.id).await?;
        revoke_grants(&transaction, account, None).await?;
        self.audit.record_and_notify(&transaction, account, Event::PasswordSet).await?;
        Ok(transaction.commit().await?)
    }

    pub async fn remove_password(&self, session: &Session) -> Result<()> {
        let account = self.clock.require_recent_login(session)?;
        let transaction = self.db.tx_for_session(session).await?;
        replace_password(&transaction, account, None, &session.id).await?;
        self.commit_removal(transaction, session, Event::PasswordRemoved).await
    }

    /// Commits the removal of a credential, unless it was the last. It may have been stolen, so the other
    /// sessions end.
    pub(crate) async fn commit_removal(
        &self,
        db: DatabaseTransaction,
        session: &Session,
        event: Event,
    ) -> Result<()> {
        let account = &session.account.id;
        if self.ways_in(&db, account).await? == 0 {
            return Err(Error::invalid("id", Reason::LastWayIn));
        }
        end_other_sessions(&db, account, &session.id).await?;
        self.audit.record_and_notify(&db, account, event).await?;
        Ok(db.commit().await?)
    }

    /// Returns how many credentials could log in to the account today.
    pub(crate) async fn ways_in(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
    ) -> Result<usize> {
        Ok(self.own_ways_in(db, account).await? + usable_identities(db, account).await?)
    }

    /// Counts the usable credentials that the hub checks itself, and for which it therefore knows the time of
    /// a login.
    pub(crate) async fn own_ways_in(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
    ) -> Result<usize> {
        Ok(usize::from(has_password(db, account).await?)
            + self.usable_passkeys(db, account).await?)
    }

    /// Returns the strength of the strongest login that the account can give.
    pub(crate) async fn best_strength(&self, account: &AccountId) -> Result<Strength> {
        let passkey = self.usable_passkeys(&self.db.pool, account).await? > 0;
        Ok(Strength {
            phishing_resistant: passkey,
            multi_factor: passkey || totp::is_on(&self.db.pool, account).await?,
        })
    }
}

pub(super) async fn replace_password(
    db: &impl ConnectionTrait,
    account: &AccountId,
    hash: Option<String>,
    kept_login: &str,
) -> Result<()> {
    let row = account::Entity::update_many().filter(account::Column::Id.eq(&account.0));
    row.col_expr(account::Column::PasswordHash, Expr::value(hash)).exec(db).await?;
    link::Entity::delete_many().filter(link::Column::AccountId.eq(&account.0)).exec(db).await?;
    end_other_sessions(db, account, kept_login).await
}

async fn has_password(db: &impl ConnectionTrait, account: &AccountId) -> Result<bool> {
    Ok(account::Entity::find_by_id(&account.0)
        .one(db)
        .await?
        .is_some_and(|row| row.password_hash.is_some()))
}

/// Returns how many of the account's identities could log in to it today.
pub(crate) async fn usable_identities(
    db: &impl ConnectionTrait,
    account: &AccountId,
) -> Result<usize> {
    let partners = load_partners(db).await?;
    let issuers = issuer::Entity::find().all(db).await?;
    let identities =
        linked_identity::Entity::find().filter(linked_identity::Column::AccountId.eq(&account.0));
    let is_usable =
        |identity: &&linked_identity::Model| match identity.claimed_id.starts_with(ISSUER_MARK) {
            true => issuers.iter().any(|issuer| issuer.url == identity.endpoint),
            false => identity.endpoint.parse().is_ok_and(|endpoint| partners.allow(&endpoint)),
        };
    Ok(identities.all(db).await?.iter().filter(is_usable).count())
}
