//! Being logged in: one login serves every site.

use std::{net::IpAddr, time::Duration};

use jiff::Timestamp;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, sea_query::Expr};

use super::{Account, AccountId, by_name, fold_name};
use crate::{
    Error, Hub, Result, Token,
    database::{Row, time},
    table::{account, device, login},
};

pub const LOGIN_LIFETIME: Duration = Duration::from_hours(30 * 24);
pub const DEVICE_LIFETIME: Duration = Duration::from_hours(365 * 24);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Login {
    pub account: Account,
    /// When the person last proved who they are.
    /// `None` if an outside provider did not say.
    pub authenticated_at: Option<Timestamp>,
}

/// Where a request comes from, and the tokens that it brings.
#[derive(Clone, Debug)]
pub struct Browser {
    pub address: IpAddr,
    pub login: Option<Token>,
    pub device: Option<Token>,
    /// Ties a visit to an outside provider to this browser.
    pub flow: Option<Token>,
}

/// The tokens that replace the browser's own.
#[derive(Clone, Debug)]
pub struct NewLogin {
    pub login: Token,
    pub device: Token,
}

impl Hub {
    pub async fn log_in(&self, name: &str, password: &str, browser: &Browser) -> Result<NewLogin> {
        let found = by_name(&self.db, name).await?;
        let device =
            self.known_device(found.as_ref().map_or("", |account| &account.id), browser).await?;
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
        let matches = matches?;
        let checked = found.filter(|_| matches).ok_or(Error::WrongLogin)?;
        let new =
            self.start_login(&AccountId(checked.id.clone()), Some(self.now()), browser).await?;
        // A reset during the check ended the logins that it could see; this one must not outlive it.
        let current = account::Entity::find_by_id(checked.id).one(&self.db).await?;
        if current.and_then(|account| account.password_hash) != checked.password_hash {
            self.log_out(&new.login).await?;
            return Err(Error::WrongLogin);
        }
        Ok(new)
    }

    pub async fn log_out(&self, token: &Token) -> Result<()> {
        login::Entity::delete_by_id(token.hash()).exec(&self.db).await?;
        Ok(())
    }

    pub async fn current_login(&self, browser: &Browser) -> Result<Option<Login>> {
        let Some(token) = &browser.login else { return Ok(None) };
        let live = login::Entity::find_by_id(token.hash())
            .filter(login::Column::ExpiresAt.gt(self.millis()));
        let Some(row) = live.one(&self.db).await? else { return Ok(None) };
        let account = account::Entity::find_by_id(row.account_id).one(&self.db).await?;
        Ok(account.map(|account| Login {
            account: account.into(),
            authenticated_at: row.authenticated_at.map(time),
        }))
    }

    /// Both tokens are new, so that one planted in the browser beforehand is worth nothing.
    pub(crate) async fn start_login(
        &self,
        account: &AccountId,
        authenticated_at: Option<Timestamp>,
        browser: &Browser,
    ) -> Result<NewLogin> {
        let new = NewLogin { login: self.new_token(), device: self.new_token() };
        let transaction = self.begin().await?;
        if let Some(old) = &browser.login {
            login::Entity::delete_by_id(old.hash()).exec(&transaction).await?;
        }
        if let Some(old) = &browser.device {
            let rows =
                device::Entity::update_many().filter(device::Column::TokenHash.eq(old.hash()));
            rows.col_expr(device::Column::TokenHash, Expr::value(new.device.hash()))
                .exec(&transaction)
                .await?;
        }
        let account_id = account.0.clone();
        device::Model {
            token_hash: new.device.hash(),
            account_id: account_id.clone(),
            expires_at: self.expiry(DEVICE_LIFETIME),
        }
        .put(&transaction)
        .await?;
        login::Model {
            token_hash: new.login.hash(),
            account_id,
            authenticated_at: authenticated_at.map(Timestamp::as_millisecond),
            expires_at: self.expiry(LOGIN_LIFETIME),
        }
        .put(&transaction)
        .await?;
        transaction.commit().await?;
        Ok(new)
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
