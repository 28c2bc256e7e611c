//! A persona's pattern for an address at each site.

use sea_orm::EntityTrait;

use super::{Persona, Personas, owned};
use crate::{
    attribute::AddressPattern,
    audit::Event,
    base::{AccountId, Error, Result, trim},
    db::{Row, entity::address_pattern},
};

impl Personas {
    pub async fn address_pattern(&self, persona: &Persona) -> Result<Option<String>> {
        let row = address_pattern::Entity::find_by_id(&persona.id).one(&self.db.pool).await?;
        Ok(row.map(|row| row.pattern))
    }

    /// Sets the pattern, or removes it if `typed` is blank. The addresses that were made so far stay.
    pub async fn set_address_pattern(
        &self,
        account: &AccountId,
        handle: &str,
        typed: &str,
    ) -> Result<()> {
        let transaction = self.db.begin().await?;
        let Persona { id, handle, .. } = owned(&transaction, account, handle).await?;
        let pattern = (!trim(typed).is_empty()).then(|| AddressPattern::read(typed)).transpose();
        let pattern = pattern.map_err(|reason| Error::invalid("pattern", reason))?;
        let pattern = pattern.map(|pattern| pattern.to_string());
        let old = address_pattern::Entity::find_by_id(&id).one(&transaction).await?;
        if old.map(|row| row.pattern) == pattern {
            return Ok(());
        }
        address_pattern::Entity::delete_by_id(&id).exec(&transaction).await?;
        if let Some(pattern) = pattern {
            let seed = self.environment.token();
            address_pattern::Model { persona_id: id, pattern, seed }.put(&transaction).await?;
        }
        let event = Event::AddressPatternChanged { handle: handle.to_string() };
        self.audit.record(&transaction, account, event).await?;
        Ok(transaction.commit().await?)
    }
}
