//! Being logged in: one login serves every site.

use std::{net::IpAddr, sync::LazyLock, time::Duration};

use jiff::Timestamp;
use sea_orm::{
    ColumnTrait, ConnectionTrait, DatabaseTransaction, EntityTrait, QueryFilter, QueryOrder,
    sea_query::Expr,
};
use serde::{Deserialize, Serialize};

use super::{
    Account, AccountId, by_name,
    ending::{self, end, end_others},
    fold_name,
};
use crate::{
    Error, Hub, Result, Token,
    activity::Kind,
    database::{Columns, Lookup, Row, execute, time},
    limits::Work,
    site::Site,
    table::{account, device, login},
};

pub const LOGIN_LIFETIME: Duration = Duration::from_hours(30 * 24);
pub const DEVICE_LIFETIME: Duration = Duration::from_hours(365 * 24);
/// How old a login may be and still change credentials.
const RECENT: Duration = Duration::from_mins(10);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Login {
    pub id: String,
    pub account: Account,
    pub method: Method,
    /// When the person last proved who they are; `None` if an outside provider did not say.
    pub authenticated_at: Option<Timestamp>,
    /// The site whose request led to this login.
    pub(crate) made_for: Option<Site>,
}

/// How a person logged in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Method {
    pub first: Factor,
    /// Whether a code from an app, or a recovery code, followed.
    pub code: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Factor {
    Password,
    Passkey,
    Outside,
    RecoveryLink,
}

/// What a login is proof against.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Strength {
    pub phishing_resistant: bool,
    pub multi_factor: bool,
}

/// One of an account's logins, as its owner sees it.
#[derive(Clone, Debug)]
pub struct Session {
    pub id: String,
    pub method: Method,
    /// The browser and address that it was made from.
    pub place: String,
    pub created_at: Timestamp,
}

/// Where a request comes from, and the tokens that it brings.
#[derive(Clone, Debug)]
pub struct Browser {
    pub address: IpAddr,
    /// Such as "Firefox on Linux".
    pub name: String,
    pub login: Option<Token>,
    pub device: Option<Token>,
    /// Ties a visit to an outside provider to this browser.
    pub flow: Option<Token>,
    /// Stands for a first factor that awaits its code.
    pub half_login: Option<Token>,
}

/// What a first factor leads to.
#[derive(Clone, Debug)]
pub enum Entry {
    /// The tokens that replace the browser's own.
    In {
        login: Token,
        device: Token,
    },
    NeedsCode(Token),
}

static CURRENT: LazyLock<Lookup> =
    LazyLock::new(|| Lookup::new(&["text", "bigint"], Login::COLUMNS, &Login::source("")));

impl Login {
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

impl Method {
    /// A passkey is taken only with its PIN or biometric, so it is two factors by itself.
    pub fn strength(self) -> Strength {
        let passkey = self.first == Factor::Passkey;
        Strength { phishing_resistant: passkey, multi_factor: passkey || self.code }
    }

    pub fn describe(self) -> String {
        let first = match self.first {
            Factor::Password => "a password",
            Factor::Passkey => "a passkey",
            Factor::Outside => "a linked identity",
            Factor::RecoveryLink => "a recovery link",
        };
        format!("{first}{}", if self.code { " and a code" } else { "" })
    }
}

impl From<Factor> for Method {
    fn from(first: Factor) -> Self {
        Self { first, code: false }
    }
}

impl Strength {
    pub fn meets(self, wanted: Self) -> bool {
        self.and(wanted) == wanted
    }

    pub(crate) fn and(self, other: Self) -> Self {
        Self {
            phishing_resistant: self.phishing_resistant && other.phishing_resistant,
            multi_factor: self.multi_factor && other.multi_factor,
        }
    }
}

impl Hub {
    pub async fn log_in(&self, name: &str, password: &str, browser: &Browser) -> Result<Entry> {
        let found = by_name(&self.db, name).await?;
        let device =
            self.known_device(found.as_ref().map_or("", |account| &account.id), browser).await?;
        if device.is_none() {
            self.limits.charge(browser, Work::LogIn)?;
        }
        // Counted before the check and given back after, so that guesses in parallel gain nothing.
        let charge = self.charge_guess(&fold_name(name), browser.address, device).await?;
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
            self.note(&account, Kind::Refusal, "A wrong password was tried.".to_owned(), None);
            return Err(Error::WrongLogin);
        }
        // A reset during the check ended the logins that it could see; this one must not outlive it.
        let transaction = self.begin().await?;
        if account::Entity::find_by_id(&account.0)
            .one(&transaction)
            .await?
            .and_then(|row| row.password_hash)
            != checked.password_hash
        {
            return Err(Error::WrongLogin);
        }
        self.enter(transaction, &account, Factor::Password.into(), Some(self.now()), browser).await
    }

    /// Marks a new login as made for the site whose pending request led to it.
    ///
    /// If that cannot be written, the site is told less of the login's time, and the login still works.
    pub async fn dedicate(&self, login: &Token, request: &Token) {
        let sql = "UPDATE login SET made_for = (SELECT site FROM pending WHERE token_hash = $1) \
                   WHERE token_hash = $2";
        let hashes = [request, login].map(|token| token.hash().into());
        if let Err(error) = execute(&self.writer, sql, hashes).await {
            tracing::warn!(%error, "could not record which site a login was made for");
        }
    }

    pub async fn current_login(&self, browser: &Browser) -> Result<Option<Login>> {
        let Some(hash) = self.login_hash(browser) else { return Ok(None) };
        let found = self.reader.find(&CURRENT, vec![hash.into(), self.millis().into()]).await?;
        found.map(|row| Login::read(&mut row.columns())).transpose()
    }

    /// What the browser's login is stored under, unless it has none or has logged out.
    pub(crate) fn login_hash(&self, browser: &Browser) -> Option<String> {
        browser.login.as_ref().map(Token::hash).filter(|hash| !self.unwritten_logouts.has(hash))
    }

    /// The account, if its login is recent enough to change how it is entered.
    pub fn recent<'a>(&self, login: &'a Login) -> Result<&'a AccountId> {
        let is_recent = login
            .authenticated_at
            .is_some_and(|at| self.now().duration_since(at).unsigned_abs() <= RECENT);
        if is_recent { Ok(&login.account.id) } else { Err(Error::NotRecent) }
    }

    /// The transaction for such a change. A recovery may have ended the login since it was read.
    pub(crate) async fn begin_as(&self, login: &Login) -> Result<DatabaseTransaction> {
        let transaction = self.begin().await?;
        login::Entity::find()
            .filter(login::Column::Id.eq(&login.id))
            .one(&transaction)
            .await?
            .ok_or(Error::NotRecent)?;
        Ok(transaction)
    }

    /// The newest first.
    pub async fn sessions(&self, account: &AccountId) -> Result<Vec<Session>> {
        let rows = login::Entity::find()
            .filter(login::Column::AccountId.eq(&account.0))
            .filter(login::Column::ExpiresAt.gt(self.millis()));
        let session = |row: login::Model| {
            Ok(Session {
                method: serde_json::from_str(&row.method)?,
                id: row.id,
                place: row.place,
                created_at: time(row.created_at),
            })
        };
        rows.order_by_desc(login::Column::CreatedAt)
            .all(&self.db)
            .await?
            .into_iter()
            .map(session)
            .collect()
    }

    /// Ends one other login, or with no id, all others.
    pub async fn end_sessions(&self, login: &Login, id: Option<&str>) -> Result<()> {
        let transaction = self.begin().await?;
        match id {
            None => end_others(&transaction, &login.account.id, &login.id).await?,
            Some(id) => {
                let row = login::Entity::find()
                    .filter(login::Column::AccountId.eq(&login.account.id.0))
                    .filter(login::Column::Id.eq(id))
                    .one(&transaction)
                    .await?
                    .filter(|row| row.id != login.id)
                    .ok_or_else(|| Error::NotFound("That login has ended already.".to_owned()))?;
                end(&transaction, row).await?;
            }
        }
        self.record(
            &transaction,
            &login.account.id,
            Kind::Account,
            if id.is_some() { "Ended another login." } else { "Ended all other logins." },
        )
        .await?;
        Ok(transaction.commit().await?)
    }

    /// Every way in ends here, so none gets around a suspension or a second factor. It commits the transaction.
    pub(crate) async fn enter(
        &self,
        db: DatabaseTransaction,
        account: &AccountId,
        method: Method,
        at: Option<Timestamp>,
        browser: &Browser,
    ) -> Result<Entry> {
        if account::Entity::find_by_id(&account.0).one(&db).await?.is_none_or(|row| row.suspended) {
            return Err(Error::Forbidden("This account is suspended. Ask an admin.".to_owned()));
        }
        let entry =
            match method.strength().multi_factor || !super::totp::is_on(&db, account).await? {
                true => self.start_login(&db, account, method, at, browser).await?,
                false => Entry::NeedsCode(self.start_half_login(&db, account, method, at).await?),
            };
        db.commit().await?;
        Ok(entry)
    }

    /// Both tokens are new, so that one planted in the browser beforehand is worth nothing.
    async fn start_login(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
        method: Method,
        at: Option<Timestamp>,
        browser: &Browser,
    ) -> Result<Entry> {
        let (token, device) = (self.new_token(), self.new_token());
        let old = match &browser.login {
            Some(old) => login::Entity::find_by_id(old.hash()).one(db).await?,
            None => None,
        };
        let id = match old {
            // Logging in again goes on with the same login, so its sessions at apps stay open.
            Some(old) if old.account_id == account.0 => {
                login::Entity::delete_by_id(old.token_hash).exec(db).await?;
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
            expires_at: self.expiry(DEVICE_LIFETIME),
        }
        .put(db)
        .await?;
        let place = format!("{} at {}", browser.name, browser.address.to_canonical());
        self.record(
            db,
            account,
            Kind::Account,
            format!("Logged in with {}, from {place}.", method.describe()),
        )
        .await?;
        let row = login::Model {
            token_hash: token.hash(),
            id,
            account_id: account.0.clone(),
            method: serde_json::to_string(&method)?,
            place,
            made_for: None,
            authenticated_at: at.map(Timestamp::as_millisecond),
            created_at: self.millis(),
            expires_at: self.expiry(LOGIN_LIFETIME),
        };
        row.put(db).await?;
        ending::end_the_oldest(db, account).await?;
        Ok(Entry::In { login: token, device })
    }

    async fn known_device<'a>(
        &self,
        account_id: &str,
        browser: &'a Browser,
    ) -> Result<Option<&'a Token>> {
        let Some(token) = &browser.device else { return Ok(None) };
        let row =
            device::Entity::find_by_id((token.hash(), account_id.to_owned())).one(&self.db).await?;
        Ok(row.filter(|row| row.expires_at > self.millis()).map(|_| token))
    }
}
