//! Slows guessing, in a way that no stranger can turn against the owner.
//!
//! No allowance that a stranger can use up ever refuses the owner's own browser or network.
//! Wrong guesses at an account from everywhere only make each further guess dearer to the
//! network that makes it.

use std::{net::IpAddr, time::Duration};

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, sea_query::Expr};

use super::{AccountId, Browser};
use crate::{
    Error, Hub, Result, Token,
    database::{Row, millis},
    secret::digest,
    table::throttle,
};

const MINUTE: Duration = Duration::from_mins(1);
/// One network, or one known browser, at one account.
const GUESSES: Allowance = Allowance { burst: 5, one_more_every: Duration::from_mins(3) };
/// All networks at one account. Past it, one guess takes a network's whole allowance there.
const GUESSES_AT_ACCOUNT: Allowance =
    Allowance { burst: 20, one_more_every: Duration::from_mins(3) };
/// One address at all accounts.
const GUESSES_FROM_ADDRESS: Allowance = Allowance { burst: 30, one_more_every: MINUTE };
/// Codes at one account, from anywhere: only somebody who has its first factor can spend these.
const CODES: Allowance = Allowance { burst: 5, one_more_every: Duration::from_mins(5) };
const SIGN_UPS_FROM_ADDRESS: Allowance =
    Allowance { burst: 30, one_more_every: Duration::from_mins(2) };

/// Mails that one account can cause, of each kind.
const MAILS: Allowance = Allowance { burst: 5, one_more_every: Duration::from_mins(20) };

/// Notices of changes to one account. Those past it are folded into one mail.
const NOTICES: Allowance = Allowance { burst: 10, one_more_every: Duration::from_hours(1) };

/// A bucket that refills at a steady rate, kept as the time at which it is full again.
#[derive(Clone, Copy)]
struct Allowance {
    burst: u32,
    one_more_every: Duration,
}

/// What an attempt cost: each row, and by how many milliseconds.
#[derive(Default)]
pub(super) struct Charge(Vec<(String, i64)>);

impl Hub {
    pub(super) async fn charge_guess(
        &self,
        name: &str,
        address: IpAddr,
        known_device: Option<&Token>,
    ) -> Result<Charge> {
        let (transaction, mut charge) = (self.begin().await?, Charge::default());
        let mut take = async |key: String, allowance: Allowance, cost: u32| {
            self.take(&transaction, &key, allowance, cost).await.map(|taken| charge.0.push(taken))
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

    /// `db` must be a transaction that holds the write lock.
    pub(super) async fn charge_mail(&self, db: &impl ConnectionTrait, what: &str) -> Result<()> {
        self.take(db, what, MAILS, 1).await.map(drop)
    }

    /// Tells whether one more notice may be mailed to the account now.
    pub(crate) async fn may_mail_notice(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
    ) -> Result<bool> {
        match self.take(db, &format!("notice to {}", account.0), NOTICES, 1).await {
            Err(Error::Throttled(_)) => Ok(false),
            taken => taken.map(|_| true),
        }
    }

    pub(super) async fn refund(&self, charge: Charge) -> Result<()> {
        let transaction = self.begin().await?;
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

    async fn charge_one(&self, key: &str, allowance: Allowance) -> Result<Charge> {
        let transaction = self.begin().await?;
        let taken = self.take(&transaction, key, allowance, 1).await?;
        transaction.commit().await?;
        Ok(Charge(vec![taken]))
    }

    /// `db` must be a transaction that holds the write lock.
    async fn take(
        &self,
        db: &impl ConnectionTrait,
        key: &str,
        allowance: Allowance,
        cost: u32,
    ) -> Result<(String, i64)> {
        // People type passwords into the name field, so names are not stored readable.
        let (id, now) = (digest(key), self.millis());
        let (cost, window) = (
            millis(allowance.one_more_every * cost),
            millis(allowance.one_more_every * allowance.burst),
        );
        let stored = throttle::Entity::find_by_id(&id).one(db).await?.map(|row| row.expires_at);
        // A time beyond the window was written by a clock that has since been set back.
        let full_at =
            stored.filter(|&at| at > now && at <= now + window + millis(MINUTE)).unwrap_or(now)
                + cost;
        if full_at > now + window {
            return Err(Error::Throttled(Duration::from_millis(full_at.abs_diff(now + window))));
        }
        throttle::Model { id: id.clone(), expires_at: full_at }.put(db).await?;
        Ok((id, cost))
    }
}

impl Browser {
    /// The address, or for IPv6 the block that one subscriber holds.
    pub fn network(&self) -> IpAddr {
        network_of(self.address)
    }
}

/// What the limits take for one address: itself, or for IPv6 the block that one subscriber holds.
pub fn network_of(address: IpAddr) -> IpAddr {
    network(address, 64)
}

fn network(address: IpAddr, v6_prefix: u32) -> IpAddr {
    match address.to_canonical() {
        IpAddr::V6(v6) => IpAddr::V6((v6.to_bits() & !(u128::MAX >> v6_prefix)).into()),
        v4 => v4,
    }
}
