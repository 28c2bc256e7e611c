//! Confirming an address on an admin's word, which is the only way on a hub with no mail.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use super::{
    Accounts,
    address::{Evidence, other_holders, read_address_or_pattern},
};
use crate::{
    audit::{AdminEvent, Event},
    base::{AccountId, Actor, Error, Reason, Result},
    db::{account_named, entity::confirmed_address},
};

impl Accounts {
    /// Confirms that exact address for a member, and tells whether another account held it until now.
    ///
    /// It does not become the recovery address.
    pub async fn vouch(&self, actor: Actor<'_>, member: &str, typed: &str) -> Result<bool> {
        let address = read_address_or_pattern(typed)?;
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        let member = account_named(&transaction, member).await?;
        let id = AccountId(member.id);
        let was_held = self.confirm_address(&transaction, &id, &address, Evidence::Admin).await?;

        self.audit
            .record(&transaction, &id, Event::AddressVouched { address: address.clone() })
            .await?;

        self.audit
            .commit_admin_change(
                transaction,
                actor,
                AdminEvent::AddressVouched { member: member.name, domain: domain_of(&address) },
            )
            .await?;
        Ok(was_held)
    }

    /// Returns whether vouching would take this address from another account.
    pub async fn is_held_by_another(&self, id: &AccountId, typed: &str) -> Result<bool> {
        Ok(!other_holders(&self.db.pool, id, &read_address_or_pattern(typed)?).await?.is_empty())
    }

    /// Returns whether any account holds this address, so that an invite which confirms it would take it
    /// over.
    pub async fn is_held(&self, typed: &str) -> Result<bool> {
        match read_address_or_pattern(typed) {
            Ok(address) => self.is_held_by_another(&AccountId(String::new()), &address).await,
            Err(_) => Ok(false),
        }
    }

    /// Ends a member's confirmation of an address, whatever it rested on.
    pub async fn revoke_vouching(&self, actor: Actor<'_>, member: &str, typed: &str) -> Result<()> {
        let address = read_address_or_pattern(typed)?;
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        let member = account_named(&transaction, member).await?;

        if !self
            .withdraw_address(
                &transaction,
                &AccountId(member.id),
                &address,
                Event::AddressWithdrawnByAdmin { address: address.clone() },
            )
            .await?
        {
            return Err(Error::NotFound(Reason::AddressNotConfirmed {
                address: address.to_string(),
                member: member.name.to_string(),
            }));
        }

        self.audit
            .commit_admin_change(
                transaction,
                actor,
                AdminEvent::AddressWithdrawn { member: member.name, domain: domain_of(&address) },
            )
            .await
    }

    /// Returns the addresses that admins have vouched for. Those that the member confirmed by mail are
    /// private.
    pub async fn vouched_addresses(&self, id: &AccountId) -> Result<Vec<String>> {
        let rows = confirmed_address::Entity::find()
            .filter(confirmed_address::Column::AccountId.eq(&id.0))
            .filter(confirmed_address::Column::Vouched.eq(true))
            .order_by_asc(confirmed_address::Column::Address);
        Ok(rows.all(&self.db.pool).await?.into_iter().map(|row| row.address).collect())
    }
}

/// Returns the part of an address that the admin's log may hold.
pub(crate) fn domain_of(address: &str) -> String {
    address.rsplit('@').next().unwrap_or_default().to_owned()
}
