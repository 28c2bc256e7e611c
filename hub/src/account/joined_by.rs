//! The record of the invite by which a member joined.

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, sea_query::Expr};

use crate::{
    base::{AccountId, Result},
    db::entity::{account, invite},
};

/// What the admin wrote on the invite that a member used. Any of it may be empty.
///
/// It is stored as a JSON list without keys, so that a search of the column finds only what was written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct JoinedBy {
    pub note: String,
    pub fullname: String,
    pub address: String,
}

impl JoinedBy {
    /// Returns the note, the name and the address, without those that are empty or repeat another.
    pub fn words(&self) -> Vec<&str> {
        let mut words = Vec::new();
        for text in [&self.note, &self.fullname, &self.address].map(String::as_str) {
            if !text.is_empty() && !words.contains(&text) {
                words.push(text);
            }
        }
        words
    }

    pub(crate) fn stored_in(row: &account::Model) -> Result<Option<Self>> {
        let Some(json) = &row.joined_by else { return Ok(None) };
        let [note, fullname, address]: [String; 3] = serde_json::from_str(json)?;
        Ok(Some(Self { note, fullname, address }))
    }

    pub(super) fn of(row: &invite::Model) -> Self {
        Self {
            note: row.note.clone(),
            fullname: row.fullname.clone().unwrap_or_default(),
            address: row.address.clone().or_else(|| row.mailed_to.clone()).unwrap_or_default(),
        }
    }

    pub(super) async fn store(self, db: &impl ConnectionTrait, id: &AccountId) -> Result<()> {
        let json = serde_json::to_string(&[self.note, self.fullname, self.address])?;
        account::Entity::update_many()
            .filter(account::Column::Id.eq(&id.0))
            .col_expr(account::Column::JoinedBy, Expr::value(json))
            .exec(db)
            .await?;
        Ok(())
    }
}
