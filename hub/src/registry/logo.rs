//! The logo of the hub, or of an app. It is scaled down and never cropped.

use sea_orm::{ConnectionTrait, EntityTrait};
use serde::{Deserialize, Serialize};

use super::Registry;
use crate::{
    base::Result,
    db::{Row, entity::logo},
    media::Picture,
};

/// The id of a stored logo.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Logo(pub(crate) String);

impl Logo {
    pub fn path(&self) -> String {
        format!("/logo/{}", self.0)
    }
}

impl Registry {
    pub async fn logo(&self, id: &str) -> Result<Option<Picture>> {
        Ok(logo::Entity::find_by_id(id)
            .one(&self.db.pool)
            .await?
            .and_then(|row| Picture::of(row.bytes)))
    }

    /// Stores a new logo or removes the old one, and returns the result. With no `change`, it keeps the old
    /// one.
    pub(crate) async fn replace_logo(
        &self,
        db: &impl ConnectionTrait,
        old: Option<Logo>,
        change: Option<Option<Picture>>,
    ) -> Result<Option<Logo>> {
        let Some(new) = change else { return Ok(old) };
        if let Some(Logo(id)) = old {
            logo::Entity::delete_by_id(id).exec(db).await?;
        }
        let Some(Picture { bytes, .. }) = new else { return Ok(None) };
        let id = self.environment.token();
        logo::Model { id: id.clone(), bytes }.put(db).await?;
        Ok(Some(Logo(id)))
    }
}
