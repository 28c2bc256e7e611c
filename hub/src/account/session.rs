//! Logging in, and sessions. One session serves every site.

use std::{sync::LazyLock, time::Duration};

use jiff::Timestamp;
use sea_orm::{
    ColumnTrait, ConnectionTrait, DatabaseTransaction, EntityTrait, QueryFilter, QueryOrder,
    QuerySelect, sea_query::Expr,
};

use super::{
    Accounts,
    ending::{self, end, end_other_sessions},
    totp,
};
use crate::{
    attribute::read_address,
    audit::Event,
    base::{
        AccountId, Browser, Error, Factor, Handle, Method, RateLimit, Reason, Result, Session,
        Token, place_name, time,
    },
    db::{
        JsonText, Lookup, Row, account_by_name,
        entity::{account, device, session},
        equals, execute,
    },
};

pub const SESSION_LIFETIME: Duration = Duration::from_hours(30 * 24);
pub const DEVICE_LIFETIME: Duration = Duration::from_hours(365 * 24);

/// One of an account's sessions, as its owner sees it.
#[derive(Clone, Debug)]
pub struct SessionInfo {
    pub id: String,
    pub method: Method,
    /// The browser and address that it was made from, in the current language.
    pub place: String,
    pub created_at: Timestamp,
}

/// The result of passing a first factor.
#[derive(Clone, Debug)]
pub enum LoginOutcome {
    /// The login is complete, and these tokens replace the browser's own.
    In {
        session: Token,
        device: Token,
    },
    NeedsCode(Token),
}

static CURRENT: LazyLock<Lookup> =
    LazyLock::new(|| Lookup::new(&["text", "bigint"], Session::COLUMNS, &Session::source("")));

impl Accounts {
    /// Logs in by a password. `name` is the account's username, or its recovery address.
    pub async fn log_in(
        &self,
        name: &str,
        password: &str,
        browser: &Browser,
    ) -> Result<LoginOutcome> {
        let (found, counted_as) = self.account_for_login(name).await?;
        let device =
            self.known_device(found.as_ref().map_or("", |account| &account.id), browser).await?;
        if device.is_none() {
            self.limits.check(browser, RateLimit::LogIn)?;
        }
        // The guess is counted before the check and refunded after, so that guesses in parallel gain nothing.
        let charge = self.charge_guess(&counted_as, browser.address, device).await?;
        let matches = self
            .password_matches(
                password,
                found.as_ref().and_then(|account| account.password_hash.as_deref()),
            )
            .await;
        if !matches!(matches, Ok(false)) {
            self.refund(charge).await?;
        }
        let (matches, checked) = (matches?, found.ok_or(Error::WrongLogin)?);
        let account = AccountId(checked.id);
        if !matches {
            self.audit.record_deferred(&account, Event::WrongPassword, None);
            return Err(Error::WrongLogin);
        }
        // A reset during the check ended the sessions that it could see; this one must not outlive it.
        let transaction = self.db.begin().await?;
        if account::Entity::find_by_id(&account.0)
            .one(&transaction)
            .await?
            .and_then(|row| row.password_hash)
            != checked.password_hash
        {
            return Err(Error::WrongLogin);
        }
        self.complete_login(
            transaction,
            &account,
            Factor::Password.into(),
            Some(self.clock.now()),
            browser,
        )
        .await
    }

    /// Returns the account that a typed name or address stands for, and the key under which guesses at it
    /// are counted. An address has its own count, or a refusal would tell which username it belongs to.
    async fn account_for_login(&self, typed: &str) -> Result<(Option<account::Model>, String)> {
        let Ok(address) = read_address(typed) else {
            // Joining turns "Maria Lopez" into `maria-lopez`, and she may well type the first again.
            let nearest = Handle::nearest(typed).filter(|_| !typed.contains('@'));
            let name = nearest.map(|name| name.0).unwrap_or_default();
            return Ok((account_by_name(&self.db.pool, &name).await?, name));
        };
        let holders =
            account::Entity::find().filter(equals(account::Column::RecoveryAddress, &address));
        // An address that several accounts share names none of them.
        let mut found = holders.limit(2).all(&self.db.pool).await?;
        Ok((found.pop().filter(|_| found.is_empty()), migrations::address_fingerprint(&address)))
    }

    /// Marks a new session as made for the site whose pending request led to it.
    ///
    /// If that cannot be written, the site is told less of the login's time, and the session still works.
    pub async fn mark_made_for(&self, session: &Token, request: &Token) {
        let sql = "UPDATE login SET made_for = (SELECT site FROM pending WHERE token_hash = $1) \
                   WHERE token_hash = $2";
        let hashes = [request, session].map(|token| token.hash().into());
        if let Err(error) = execute(&self.db.writer, sql, hashes).await {
            tracing::warn!(%error, "could not record which site a login was made for");
        }
    }

    pub async fn current_session(&self, browser: &Browser) -> Result<Option<Session>> {
        let Some(hash) = self.session_hash(browser) else { return Ok(None) };
        let found =
            self.db.reader.find(&CURRENT, vec![hash.into(), self.clock.millis().into()]).await?;
        found.as_ref().map(Session::read).transpose()
    }

    /// Returns the hash that the browser's session is stored under, unless it has none or has logged out.
    pub(crate) fn session_hash(&self, browser: &Browser) -> Option<String> {
        browser.session.as_ref().map(Token::hash).filter(|hash| !self.unwritten_logouts.has(hash))
    }

    /// Returns the account's live sessions, the newest first.
    pub async fn sessions(&self, account: &AccountId) -> Result<Vec<SessionInfo>> {
        let rows = session::Entity::find()
            .filter(session::Column::AccountId.eq(&account.0))
            .filter(session::Column::ExpiresAt.gt(self.clock.millis()));
        let session = |row: session::Model| SessionInfo {
            method: row.method.0,
            id: row.id,
            place: place_name(&row.place),
            created_at: time(row.created_at),
        };
        let rows = rows.order_by_desc(session::Column::CreatedAt).all(&self.db.pool).await?;
        Ok(rows.into_iter().map(session).collect())
    }

    /// Ends the other session that has this id, or all other sessions if there is no id.
    pub async fn end_other_sessions(&self, session: &Session, id: Option<&str>) -> Result<()> {
        let transaction = self.db.begin().await?;
        match id {
            None => end_other_sessions(&transaction, &session.account.id, &session.id).await?,
            Some(id) => {
                let row = session::Entity::find()
                    .filter(session::Column::AccountId.eq(&session.account.id.0))
                    .filter(session::Column::Id.eq(id))
                    .one(&transaction)
                    .await?
                    .filter(|row| row.id != session.id)
                    .ok_or_else(|| Error::NotFound(Reason::SessionOver))?;
                end(&transaction, row).await?;
            }
        }
        self.audit
            .record(
                &transaction,
                &session.account.id,
                if id.is_some() { Event::SessionEnded } else { Event::OtherSessionsEnded },
            )
            .await?;
        Ok(transaction.commit().await?)
    }

    /// Starts a session or a pending MFA, and commits the transaction. Every way of logging in ends here, so
    /// none gets around a suspension or a second factor.
    pub(crate) async fn complete_login(
        &self,
        db: DatabaseTransaction,
        account: &AccountId,
        method: Method,
        at: Option<Timestamp>,
        browser: &Browser,
    ) -> Result<LoginOutcome> {
        if account::Entity::find_by_id(&account.0).one(&db).await?.is_none_or(|row| row.suspended) {
            return Err(Error::Forbidden(Reason::AccountSuspended));
        }
        let entry = match method.strength().multi_factor || !totp::is_on(&db, account).await? {
            true => self.start_session(&db, account, method, at, browser).await?,
            false => {
                LoginOutcome::NeedsCode(self.start_pending_mfa(&db, account, method, at).await?)
            }
        };
        db.commit().await?;
        Ok(entry)
    }

    /// Stores a session and remembers the browser. Both tokens are new, so that one planted in the browser
    /// beforehand is worth nothing.
    async fn start_session(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        method: Method,
        at: Option<Timestamp>,
        browser: &Browser,
    ) -> Result<LoginOutcome> {
        let (token, device) = (Token::random(&self.environment), Token::random(&self.environment));
        let old = match &browser.session {
            Some(old) => session::Entity::find_by_id(old.hash()).one(db).await?,
            None => None,
        };
        let id = match old {
            // Logging in again continues the same session, so its sessions at apps stay open.
            Some(old) if old.account_id == account.0 => {
                session::Entity::delete_by_id(old.token_hash).exec(db).await?;
                old.id
            }
            Some(old) => {
                end(db, old).await?;
                self.environment.token()
            }
            None => self.environment.token(),
        };
        if let Some(old) = &browser.device {
            let rows =
                device::Entity::update_many().filter(device::Column::TokenHash.eq(old.hash()));
            rows.col_expr(device::Column::TokenHash, Expr::value(device.hash())).exec(db).await?;
        }
        device::Model {
            token_hash: device.hash(),
            account_id: account.0.clone(),
            expires_at: self.clock.expiry(DEVICE_LIFETIME),
        }
        .put(db)
        .await?;
        account::Entity::update_many()
            .filter(account::Column::Id.eq(&account.0))
            .col_expr(account::Column::LastLoginAt, Expr::value(self.clock.millis()))
            .col_expr(account::Column::LastLanguage, Expr::value(locales::of_browser().tag()))
            .exec(db)
            .await?;
        let place = format!("{} at {}", browser.name, browser.address.to_canonical());
        self.audit
            .record(
                db,
                account,
                Event::LoggedIn {
                    method,
                    browser: browser.name.clone(),
                    address: browser.address.to_canonical().to_string(),
                },
            )
            .await?;
        let row = session::Model {
            token_hash: token.hash(),
            id,
            account_id: account.0.clone(),
            method: JsonText(method),
            place,
            made_for: None,
            authenticated_at: at.map(Timestamp::as_millisecond),
            created_at: self.clock.millis(),
            expires_at: self.clock.expiry(SESSION_LIFETIME),
        };
        row.put(db).await?;
        ending::end_the_oldest(db, account).await?;
        Ok(LoginOutcome::In { session: token, device })
    }

    async fn known_device<'a>(
        &self,
        account_id: &str,
        browser: &'a Browser,
    ) -> Result<Option<&'a Token>> {
        let Some(token) = &browser.device else { return Ok(None) };
        let row = device::Entity::find_by_id((token.hash(), account_id.to_owned()))
            .one(&self.db.pool)
            .await?;
        Ok(row.filter(|row| row.expires_at > self.clock.millis()).map(|_| token))
    }
}
