//! Rate limits on guessing, built so that no stranger can turn them against the owner.
//!
//! No allowance that a stranger can use up ever refuses the owner's own browser or network. Wrong guesses at
//! an account from everywhere only make each further guess cost more for the network that makes it.

use std::{net::IpAddr, time::Duration};

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, sea_query::Expr};

use super::Accounts;
use crate::{
    base::{AccountId, Browser, Error, Result, Token, network},
    db::{MINUTE, TokenBucket, entity::throttle},
};

/// The limit for one network, or one known browser, at one account.
const GUESSES: TokenBucket = TokenBucket { burst: 5, one_more_every: Duration::from_mins(3) };
/// The limit for all networks at one account. Beyond it, one guess takes a network's whole allowance there.
const GUESSES_AT_ACCOUNT: TokenBucket =
    TokenBucket { burst: 20, one_more_every: Duration::from_mins(3) };
/// The limit for one address at all accounts.
const GUESSES_FROM_ADDRESS: TokenBucket = TokenBucket { burst: 30, one_more_every: MINUTE };
/// The limit on codes at one account, from anywhere. Only somebody who has its first factor can spend these.
const CODES: TokenBucket = TokenBucket { burst: 5, one_more_every: Duration::from_mins(5) };
const SIGN_UPS_FROM_ADDRESS: TokenBucket =
    TokenBucket { burst: 30, one_more_every: Duration::from_mins(2) };

/// The limit on mails that one account can cause, of each kind.
const MAILS: TokenBucket = TokenBucket { burst: 5, one_more_every: Duration::from_mins(20) };

/// The cost of an attempt: each throttle row that it charged, and by how many milliseconds.
#[derive(Default)]
pub(super) struct Charge(Vec<(String, i64)>);

impl Accounts {
    pub(super) async fn charge_guess(
        &self,
        name: &str,
        address: IpAddr,
        known_device: Option<&Token>,
    ) -> Result<Charge> {
        let (transaction, mut charge) = (self.db.begin().await?, Charge::default());
        let mut take = async |key: String, allowance: TokenBucket, cost: u32| {
            self.db
                .take_from_bucket(&transaction, &key, allowance, cost)
                .await
                .map(|taken| charge.0.push(taken))
        };
        if let Some(device) = known_device {
            take(format!("device {} at {name}", device.hash()), GUESSES, 1).await?;
        } else {
            if self.settings.rate_limit {
                take(format!("from {}", network(address, 64)), GUESSES_FROM_ADDRESS, 1).await?;
            }
            let cost = match take(format!("at {name}"), GUESSES_AT_ACCOUNT, 1).await {
                Err(Error::Throttled(_)) => GUESSES.burst,
                taken => taken.map(|()| 1)?,
            };
            take(format!("from {} at {name}", network(address, 48)), GUESSES, cost).await?;
        }
        // A refused attempt is rolled back before this, and so costs nothing.
        transaction.commit().await?;
        Ok(charge)
    }

    pub(super) async fn charge_code(&self, account: &AccountId) -> Result<Charge> {
        self.charge_one(&format!("code at {}", account.0), CODES).await
    }

    /// Counts one mail against the limit named `what`. `db` must be a transaction that holds the write lock.
    pub(super) async fn charge_mail(&self, db: &impl ConnectionTrait, what: &str) -> Result<()> {
        self.db.take_from_bucket(db, what, MAILS, 1).await.map(drop)
    }

    pub(super) async fn refund(&self, charge: Charge) -> Result<()> {
        let transaction = self.db.begin().await?;
        for (id, cost) in charge.0 {
            let earlier = Expr::col(throttle::Column::ExpiresAt).sub(cost);
            let row = throttle::Entity::update_many().filter(throttle::Column::Id.eq(id));
            row.col_expr(throttle::Column::ExpiresAt, earlier).exec(&transaction).await?;
        }
        Ok(transaction.commit().await?)
    }

    pub(crate) async fn charge_sign_up(&self, browser: &Browser) -> Result<()> {
        if self.settings.rate_limit {
            self.charge_one(&format!("sign-up from {}", browser.network()), SIGN_UPS_FROM_ADDRESS)
                .await?;
        }
        Ok(())
    }

    async fn charge_one(&self, key: &str, allowance: TokenBucket) -> Result<Charge> {
        let transaction = self.db.begin().await?;
        let taken = self.db.take_from_bucket(&transaction, key, allowance, 1).await?;
        transaction.commit().await?;
        Ok(Charge(vec![taken]))
    }
}
