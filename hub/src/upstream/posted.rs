//! An answer that came by a cross-site POST, kept until the browser is back with its cookies.

use std::time::Duration;

use sea_orm::EntityTrait;

use super::Upstream;
use crate::{
    base::{Browser, Error, RateLimit, Reason, Result, Token},
    db::{Row, entity::posted_answer},
};

const LIFETIME: Duration = Duration::from_mins(10);

impl Upstream {
    /// Keeps a form-encoded message of either protocol.
    pub async fn keep_posted(&self, message: String, browser: &Browser) -> Result<Token> {
        let token = Token::random(&self.environment);
        self.limits.check(browser, RateLimit::SavePending { bytes: message.len() })?;
        posted_answer::Model {
            token_hash: token.hash(),
            message,
            expires_at: self.clock.expiry(LIFETIME),
        }
        .put(&self.db.writer)
        .await?;
        Ok(token)
    }

    /// Returns the form-encoded message that was kept under this token.
    pub async fn posted(&self, token: &Token) -> Result<String> {
        let row = posted_answer::Entity::find_by_id(token.hash())
            .one(&self.db.pool)
            .await?
            .filter(|row| row.expires_at > self.clock.millis());
        row.map(|row| row.message).ok_or_else(|| Error::NotFound(Reason::UpstreamResponseExpired))
    }
}
