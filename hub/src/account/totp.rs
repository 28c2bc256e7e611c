//! The second factor: codes from an authenticator app (RFC 6238), and recovery codes in their place.

use std::time::Duration;

use jiff::Timestamp;
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, PaginatorTrait, QueryFilter, sea_query::Expr,
};
use totp_rs::{Builder, Totp};
use unicode_normalization::UnicodeNormalization;

use super::{Accounts, ending::end_other_sessions, session::LoginOutcome};
use crate::{
    audit::{AdminEvent, Event},
    base::{
        Account, AccountId, Actor, Browser, Error, Method, Reason, Result, Session, Token, digest,
        time,
    },
    db::{
        self, JsonText, Row, SecretColumn,
        entity::{pending_mfa, recovery_code, totp},
        execute, select,
    },
};

pub const PENDING_MFA_LIFETIME: Duration = Duration::from_mins(10);
const MAX_PENDING_MFA: usize = 20;
const RECOVERY_CODES: usize = 10;
/// The 32 characters of recovery codes, none of which looks like another.
const ALPHABET: &[u8; 32] = b"23456789abcdefghijkmnpqrstuvwxyz";

/// The data that an authenticator app needs to enrol.
pub struct TotpEnrolment {
    pub url: String,
    pub secret: String,
}

impl Accounts {
    /// Makes a secret that counts only once a code from it is confirmed.
    pub async fn begin_totp(&self, session: &Session) -> Result<()> {
        let account = self.clock.require_recent_login(session)?;
        let transaction = self.db.tx_for_session(session).await?;
        if is_on(&transaction, account).await? {
            return Err(Error::invalid("code", Reason::TotpAlreadyOn));
        }
        let sealer = self.db.sealer(&transaction).await?;
        let key = self.environment.random::<20>();
        totp::Model {
            account_id: account.0.clone(),
            secret: sealer.seal(&SecretColumn::AUTHENTICATOR, &[&account.0], &key)?,
            last_step: None,
        }
        .put(&transaction)
        .await?;
        Ok(transaction.commit().await?)
    }

    pub async fn totp_enrolment(&self, session: &Session) -> Result<TotpEnrolment> {
        let row = unconfirmed(&self.db.pool, self.clock.require_recent_login(session)?).await?;
        // A colon would end the issuer in the app's label.
        let issuer = self.settings.url.join("/").host_str().unwrap_or_default().replace(':', ".");
        let totp = self
            .generator(&self.db.pool, &row)
            .await?
            .with_issuer(Some(issuer))
            .with_account_name(session.account.name.as_str())
            .build()
            .map_err(Error::internal)?;
        Ok(TotpEnrolment {
            url: totp.to_url().map_err(Error::internal)?,
            secret: totp.secret().to_base32(),
        })
    }

    /// Turns the second factor on, ends the other sessions, which lack it, and returns the recovery codes.
    pub async fn confirm_totp(&self, session: &Session, code: &str) -> Result<Vec<String>> {
        let account = self.clock.require_recent_login(session)?;
        let transaction = self.db.tx_for_session(session).await?;
        let row = unconfirmed(&transaction, account).await?;
        let step = self.step_of(&transaction, &row, &plain(code)).await?;
        totp::Model { last_step: Some(step.ok_or_else(wrong_code)?), ..row }
            .put(&transaction)
            .await?;
        end_other_sessions(&transaction, account, &session.id).await?;
        let codes = self.new_recovery_codes(&transaction, account).await?;
        self.audit.record_and_notify(&transaction, account, Event::TotpEnabled).await?;
        transaction.commit().await?;
        Ok(codes)
    }

    pub async fn renew_recovery_codes(&self, session: &Session) -> Result<Vec<String>> {
        let account = self.clock.require_recent_login(session)?;
        let transaction = self.db.tx_for_session(session).await?;
        is_on(&transaction, account).await?.then_some(()).ok_or_else(not_set_up)?;
        let codes = self.new_recovery_codes(&transaction, account).await?;
        self.audit.record_and_notify(&transaction, account, Event::RecoveryCodesRenewed).await?;
        transaction.commit().await?;
        Ok(codes)
    }

    pub async fn turn_off_totp(&self, session: &Session) -> Result<()> {
        let (account, transaction) =
            (self.clock.require_recent_login(session)?, self.db.tx_for_session(session).await?);
        remove(&transaction, account).await?;
        self.audit.record_and_notify(&transaction, account, Event::TotpDisabled).await?;
        Ok(transaction.commit().await?)
    }

    /// Removes a member's second factor. The operator uses this when the app and the recovery codes are both
    /// lost.
    pub async fn reset_second_factor(&self, name: &str) -> Result<()> {
        let transaction = self.db.begin().await?;
        let Account { id, name, .. } = db::account_named(&transaction, name).await?.into();
        remove(&transaction, &id).await?;
        self.audit.record_and_notify(&transaction, &id, Event::SecondFactorReset).await?;
        self.audit
            .commit_admin_change(
                transaction,
                Actor::Operator,
                AdminEvent::SecondFactorReset { member: name },
            )
            .await
    }

    /// Succeeds if this browser has passed a first factor and has yet to give its code.
    pub async fn awaits_code(&self, browser: &Browser) -> Result<()> {
        self.pending_mfa(browser).await.map(drop)
    }

    pub async fn finish_login(&self, code: &str, browser: &Browser) -> Result<LoginOutcome> {
        let pending = self.pending_mfa(browser).await?;
        let account = AccountId(pending.account_id);
        self.spend_code(&account, code).await?;
        let transaction = self.db.begin().await?;
        if pending_mfa::Entity::delete_by_id(pending.token_hash)
            .exec(&transaction)
            .await?
            .rows_affected
            == 0
        {
            return Err(lapsed());
        }
        let method = Method { code: true, ..pending.method.0 };
        self.complete_login(
            transaction,
            &account,
            method,
            pending.authenticated_at.map(time),
            browser,
        )
        .await
    }

    /// Accepts a code from the app, or a recovery code. Each works only once.
    pub(super) async fn spend_code(&self, account: &AccountId, typed: &str) -> Result<()> {
        let (charge, code) = (self.charge_code(account).await?, plain(typed));
        let transaction = self.db.begin().await?;
        let row =
            totp::Entity::find_by_id(&account.0).one(&transaction).await?.ok_or_else(not_set_up)?;
        let spent = match self.step_of(&transaction, &row, &code).await? {
            Some(step) => {
                let unused = totp::Entity::update_many()
                    .filter(totp::Column::AccountId.eq(&account.0))
                    .filter(totp::Column::LastStep.lt(step));
                unused
                    .col_expr(totp::Column::LastStep, Expr::value(step))
                    .exec(&transaction)
                    .await?
                    .rows_affected
            }
            None => {
                self.audit.record(&transaction, account, Event::RecoveryCodeUsed).await?;
                recovery_code::Entity::delete_by_id((account.0.clone(), code_hash(account, &code)))
                    .exec(&transaction)
                    .await?
                    .rows_affected
            }
        };
        if spent == 0 {
            self.audit.record_deferred(account, Event::WrongCode, None);
            return Err(match is_lost(&row) {
                true => Error::invalid("code", Reason::TotpKeyLost),
                false => wrong_code(),
            });
        }
        transaction.commit().await?;
        self.refund(charge).await
    }

    pub(super) async fn start_pending_mfa(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        method: Method,
        at: Option<Timestamp>,
    ) -> Result<Token> {
        let sql = format!(
            "DELETE FROM half_login WHERE account_id = $1 AND token_hash NOT IN (SELECT token_hash \
             FROM half_login WHERE account_id = $1 ORDER BY expires_at DESC LIMIT {})",
            MAX_PENDING_MFA - 1
        );
        execute(db, &sql, [(&account.0).into()]).await?;
        let token = Token::random(&self.environment);
        let row = pending_mfa::Model {
            token_hash: token.hash(),
            account_id: account.0.clone(),
            method: JsonText(method),
            authenticated_at: at.map(Timestamp::as_millisecond),
            expires_at: self.clock.expiry(PENDING_MFA_LIFETIME),
        };
        row.put(db).await?;
        Ok(token)
    }

    async fn pending_mfa(&self, browser: &Browser) -> Result<pending_mfa::Model> {
        let row = pending_mfa::Entity::find_by_id(
            browser.pending_mfa.as_ref().ok_or_else(lapsed)?.hash(),
        )
        .one(&self.db.pool)
        .await?;
        row.filter(|row| row.expires_at > self.clock.millis()).ok_or_else(lapsed)
    }

    /// Replaces the account's recovery codes. Each has 80 random bits, so a fast hash is enough to store it.
    async fn new_recovery_codes(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
    ) -> Result<Vec<String>> {
        recovery_code::Entity::delete_many()
            .filter(recovery_code::Column::AccountId.eq(&account.0))
            .exec(db)
            .await?;
        let letter =
            |byte: &u8| ALPHABET.get(usize::from(byte % 32)).map(|&letter| char::from(letter));
        let group = || self.environment.random::<4>().iter().filter_map(letter).collect::<String>();
        let codes: Vec<String> =
            (0..RECOVERY_CODES).map(|_| [(); 4].map(|()| group()).join("-")).collect();
        for code in &codes {
            recovery_code::Model {
                account_id: account.0.clone(),
                code_hash: code_hash(account, &plain(code)),
            }
            .insert_if_new(db)
            .await?;
        }
        Ok(codes)
    }

    /// Returns the time step for which this is the code, if that is the present one or next to it.
    async fn step_of(
        &self,
        db: &impl ConnectionTrait,
        row: &totp::Model,
        code: &str,
    ) -> Result<Option<i64>> {
        if is_lost(row) {
            return Ok(None);
        }
        let totp: Totp = self.generator(db, row).await?.build().map_err(Error::internal)?;
        Ok(totp
            .check(code, self.clock.now().as_second().unsigned_abs())
            .and_then(|step| step.try_into().ok()))
    }

    /// Returns a TOTP builder for six digits, 30 seconds and SHA-1, which is all that some apps support.
    async fn generator(&self, db: &impl ConnectionTrait, row: &totp::Model) -> Result<Builder> {
        let sealer = self.db.sealer(db).await?;
        let key = sealer.open(&SecretColumn::AUTHENTICATOR, &[&row.account_id], &row.secret)?;
        Ok(Builder::new().with_secret(key).with_skew(1))
    }
}

/// Returns the names of the members whose authenticator's key is lost.
pub(crate) async fn lost_authenticators(db: &impl ConnectionTrait) -> Result<Vec<String>> {
    let sql = "SELECT a.name FROM totp t JOIN account a ON a.id = t.account_id \
               WHERE length(t.secret) = 0 ORDER BY a.name";
    select(db, sql, []).await?.iter().map(|row| Ok(row.try_get("", "name")?)).collect()
}

pub(super) async fn is_on(db: &impl ConnectionTrait, account: &AccountId) -> Result<bool> {
    Ok(totp::Entity::find_by_id(&account.0)
        .one(db)
        .await?
        .is_some_and(|row| row.last_step.is_some()))
}

pub(super) async fn codes_left(db: &impl ConnectionTrait, account: &AccountId) -> Result<u64> {
    Ok(recovery_code::Entity::find()
        .filter(recovery_code::Column::AccountId.eq(&account.0))
        .count(db)
        .await?)
}

async fn remove(db: &impl ConnectionTrait, account: &AccountId) -> Result<()> {
    is_on(db, account).await?.then_some(()).ok_or_else(not_set_up)?;
    totp::Entity::delete_by_id(&account.0).exec(db).await?;
    recovery_code::Entity::delete_many()
        .filter(recovery_code::Column::AccountId.eq(&account.0))
        .exec(db)
        .await?;
    Ok(())
}

async fn unconfirmed(db: &impl ConnectionTrait, account: &AccountId) -> Result<totp::Model> {
    let row =
        totp::Entity::find_by_id(&account.0).one(db).await?.filter(|row| row.last_step.is_none());
    row.ok_or_else(|| Error::NotFound(Reason::NoTotpToConfirm))
}

/// Returns whether the app's key was lost with the key that sealed it. Only recovery codes work then.
fn is_lost(row: &totp::Model) -> bool {
    row.secret.is_empty()
}

/// Returns a code without the spaces, hyphens and capitals that people type.
fn plain(typed: &str) -> String {
    typed.nfkc().filter(char::is_ascii_alphanumeric).collect::<String>().to_ascii_lowercase()
}

fn code_hash(account: &AccountId, code: &str) -> String {
    digest(format!("{}\n{code}", account.0))
}

fn wrong_code() -> Error {
    Error::invalid("code", Reason::WrongCode)
}

fn not_set_up() -> Error {
    Error::NotFound(Reason::TotpOff)
}

fn lapsed() -> Error {
    Error::NotFound(Reason::PendingMfaOver)
}
