//! Private identifiers, and finding whom an identifier stands for.

use std::sync::LazyLock;

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

use super::Personas;
use crate::{
    base::{Identifier, PrivateId, Result, Site},
    db::{Lookup, REVISION, Row, entity::private_identifier},
};

static BY_HANDLE: LazyLock<Lookup> = LazyLock::new(|| owner_where("p.handle = $1"));
static BY_PRIVATE_ID: LazyLock<Lookup> = LazyLock::new(|| {
    owner_where("p.id = (SELECT persona_id FROM private_identifier WHERE id = $1)")
});

impl Personas {
    /// Returns whether an identifier stands for a persona of an account that is not suspended.
    pub(crate) async fn is_active(&self, identifier: &Identifier) -> Result<bool> {
        Ok(self.find_owner(identifier).await?.is_some())
    }

    pub(crate) async fn find_owner(
        &self,
        identifier: &Identifier,
    ) -> Result<Option<sea_orm::QueryResult>> {
        match identifier {
            Identifier::Public(handle) => {
                self.db.reader.find(&BY_HANDLE, vec![handle.as_str().into()]).await
            }
            Identifier::Private(PrivateId(id)) => {
                self.db.reader.find(&BY_PRIVATE_ID, vec![id.into()]).await
            }
        }
    }

    /// Returns the persona's private identifier at a site, made on first use and kept from then on.
    pub(crate) async fn ensure_private_id(
        &self,
        db: &impl ConnectionTrait,
        persona_id: &str,
        site: &Site,
    ) -> Result<PrivateId> {
        let row = private_identifier::Model {
            persona_id: persona_id.to_owned(),
            site: site.to_string(),
            id: self.environment.token(),
        };
        row.clone().insert_if_new(db).await?;
        Ok(private_id(db, persona_id, site).await?.unwrap_or(PrivateId(row.id)))
    }
}

/// Builds a lookup that returns the registry's revision, if there is such a persona and its account is not
/// suspended.
fn owner_where(condition: &str) -> Lookup {
    let source = "persona p JOIN account a ON a.id = p.account_id AND NOT a.suspended";
    Lookup::new(&["text"], REVISION, &format!("{source} WHERE {condition}"))
}

async fn private_id(
    db: &impl ConnectionTrait,
    persona_id: &str,
    site: &Site,
) -> Result<Option<PrivateId>> {
    let row = private_identifier::Entity::find_by_id((persona_id.to_owned(), site.to_string()))
        .one(db)
        .await?;
    Ok(row.map(|row| PrivateId(row.id)))
}

/// Returns the persona and site that a private identifier stands for.
pub(crate) async fn resolve_private_id(
    db: &impl ConnectionTrait,
    id: &PrivateId,
) -> Result<Option<(String, Site)>> {
    let row = private_identifier::Entity::find()
        .filter(private_identifier::Column::Id.eq(&id.0))
        .one(db)
        .await?;
    Ok(row.map(|row| (row.persona_id, Site::stored(row.site))))
}
