//! Advice on a username, while somebody fills in the form that makes their account.

use sea_orm::ConnectionTrait;

use super::Accounts;
use crate::{
    base::{Browser, Error, Handle, RateLimit, Reason, Result, Signup, Token},
    db::account_by_name,
    registry::reserved_handle,
};

impl Accounts {
    /// Returns whether a new member could have this name, as their username and as their first persona's.
    ///
    /// Only somebody who may join can ask, and they would learn the same by sending the form.
    pub async fn is_free_to_join_as(
        &self,
        name: &Handle,
        invite: Option<&Token>,
        browser: &Browser,
    ) -> Result<bool> {
        self.limits.check(browser, RateLimit::LogIn)?;
        if let Some(token) = invite {
            self.check_invite(token).await?;
        } else if self.settings.signup != Signup::Open {
            return Err(Error::Forbidden(Reason::SignupNotOpen));
        }
        is_free(&self.db.pool, name.as_str()).await
    }
}

/// Returns whether no account and no persona has this name, and no admin has reserved it.
pub(super) async fn is_free(db: &impl ConnectionTrait, name: &str) -> Result<bool> {
    Ok(account_by_name(db, name).await?.is_none()
        && crate::persona::handles::alike(db, name).await?.is_empty()
        && !reserved_handle::is_reserved(db, name).await?)
}
