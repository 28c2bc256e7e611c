//! A request that waits for the person. It belongs to its own token, so two tabs never mix.

use std::time::Duration;

use jiff::Timestamp;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

use super::{SignIns, request::SignIn};
use crate::{
    base::{Error, Reason, Result, Site, Token, time},
    db::{
        Row,
        entity::{Protocol, pending},
    },
};

const LIFETIME: Duration = Duration::from_hours(1);

#[derive(Clone, Debug)]
pub struct PendingSignIn {
    pub site: Site,
    pub protocol: Protocol,
    /// The protocol's own message.
    pub message: String,
    pub received_at: Timestamp,
}

impl SignIns {
    pub async fn save_pending(
        &self,
        request: &SignIn,
        protocol: Protocol,
        message: String,
    ) -> Result<Token> {
        let token = Token::random(&self.environment);
        let (site, received_at) = (request.site.to_string(), request.received_at.as_millisecond());
        pending::Model {
            token_hash: token.hash(),
            site,
            protocol,
            message,
            received_at,
            expires_at: self.clock.expiry(LIFETIME),
        }
        .put(&self.db.writer)
        .await?;
        Ok(token)
    }

    pub async fn pending(&self, token: &Token) -> Result<PendingSignIn> {
        let live = pending::Entity::find_by_id(token.hash())
            .filter(pending::Column::ExpiresAt.gt(self.clock.millis()));
        let row = live.one(&self.db.pool).await?.ok_or_else(over)?;
        Ok(PendingSignIn {
            site: Site::stored(row.site),
            protocol: row.protocol,
            message: row.message,
            received_at: time(row.received_at),
        })
    }

    /// Ends a request that is answered with nothing remembered. Only one caller succeeds.
    pub async fn close_pending(&self, token: &Token) -> Result<()> {
        close(&self.db.writer, token).await
    }
}

pub(super) async fn close(db: &impl ConnectionTrait, token: &Token) -> Result<()> {
    let deleted = pending::Entity::delete_by_id(token.hash()).exec(db).await?;
    if deleted.rows_affected == 1 { Ok(()) } else { Err(over()) }
}

fn over() -> Error {
    Error::NotFound(Reason::SignInOver)
}
