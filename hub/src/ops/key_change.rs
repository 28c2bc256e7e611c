//! Changing the key that seals the secrets.

use super::Operations;
use crate::{
    audit::AdminEvent,
    base::{Actor, Error, Result, SealingKey},
    db::{Sealing, reseal, scrub},
};

impl Operations {
    /// Seals every secret with a new key, all of them or none, and returns how many there are.
    pub async fn change_key(&self, new: &SealingKey) -> Result<usize> {
        let transaction = self.db.begin().await?;
        let old = self.db.sealer(&transaction).await?;
        if Sealing::read(&transaction, Some(new)).await? == Sealing::On {
            return Err(Error::internal("That is the present key, so nothing was changed."));
        }
        let count = reseal(&transaction, old, new).await?;
        // The registry's revision stays, so a running node goes on signing with the keys that it has read.
        let event = AdminEvent::SealingKeyChanged;
        self.audit.log_admin_change(&transaction, Actor::Operator, event).await?;
        transaction.commit().await?;
        scrub(&self.db.writer).await;
        Ok(count)
    }
}
