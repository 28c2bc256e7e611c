//! A persona's picture. An uploaded one is in use for as long as the `picture` attribute holds its URL.

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, sea_query::Expr};
use serde::{Deserialize, Serialize};

use super::{Persona, Personas, owned};
use crate::{
    attribute::Key,
    base::{AccountId, Result},
    db::{
        Row,
        entity::{self, picture},
        select,
    },
    media::{self, Picture},
};

/// A reference to an uploaded picture.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Upload {
    /// A random id, so that the URL gives neither the handle nor the account away.
    id: String,
    /// A few pixels, by which the picture is recognised even after it was encoded again.
    sketch: Vec<u8>,
}

impl Upload {
    pub(crate) fn looks_like(&self, other: &Self) -> bool {
        self.sketch.len() == other.sketch.len()
            && self
                .sketch
                .iter()
                .zip(&other.sketch)
                .all(|(mine, theirs)| mine.abs_diff(*theirs) <= 8)
    }

    pub fn path(&self) -> String {
        format!("/picture/{}", self.id)
    }
}

impl Personas {
    pub async fn upload_picture(
        &self,
        account: &AccountId,
        handle: &str,
        file: Vec<u8>,
    ) -> Result<()> {
        let picture = self.media.process_picture(file).await?;
        let transaction = self.db.begin().await?;
        self.attach_picture(
            &transaction,
            &mut owned(&transaction, account, handle).await?,
            picture,
        )
        .await?;
        Ok(transaction.commit().await?)
    }

    pub async fn remove_picture(&self, account: &AccountId, handle: &str) -> Result<()> {
        let transaction = self.db.begin().await?;
        self.change_attributes(
            &transaction,
            &mut owned(&transaction, account, handle).await?,
            &[(Key::PICTURE, Vec::new())],
        )
        .await?;
        Ok(transaction.commit().await?)
    }

    /// Returns the picture at an upload's own URL. There is none while its account is suspended.
    pub async fn uploaded_picture(&self, id: &str) -> Result<Option<Picture>> {
        let sql = "SELECT c.bytes FROM picture c JOIN persona p ON p.id = c.persona_id \
                   JOIN account a ON a.id = p.account_id AND NOT a.suspended WHERE c.id = $1";
        let row = select(&self.db.pool, sql, [id.into()]).await?.pop();
        Ok(row.map(|row| row.try_get("", "bytes")).transpose()?.and_then(Picture::of))
    }

    pub(crate) async fn upload_of(&self, persona: &Persona) -> Result<Option<Picture>> {
        self.uploaded_picture(persona.upload.as_ref().map_or("", |upload| &upload.id)).await
    }

    pub(crate) async fn attach_picture(
        &self,
        db: &impl ConnectionTrait,
        persona: &mut Persona,
        picture: Picture,
    ) -> Result<()> {
        let upload = Upload { id: self.environment.token(), sketch: media::sketch(&picture.bytes) };
        self.change_attributes(
            db,
            persona,
            &[(Key::PICTURE, vec![self.settings.url.join(&upload.path()).into()])],
        )
        .await?;
        set_upload(db, persona, Some((&upload, picture.bytes))).await
    }
}

/// Replaces the stored upload, so that an old URL stops working.
pub(crate) async fn set_upload(
    db: &impl ConnectionTrait,
    persona: &Persona,
    new: Option<(&Upload, Vec<u8>)>,
) -> Result<()> {
    picture::Entity::delete_many()
        .filter(picture::Column::PersonaId.eq(&persona.id))
        .exec(db)
        .await?;
    let named = new.as_ref().map(|(upload, _)| serde_json::to_string(upload)).transpose()?;
    let row =
        entity::persona::Entity::update_many().filter(entity::persona::Column::Id.eq(&persona.id));
    row.col_expr(entity::persona::Column::Upload, Expr::value(named)).exec(db).await?;
    if let Some((upload, bytes)) = new {
        picture::Model { id: upload.id.clone(), persona_id: persona.id.clone(), bytes }
            .put(db)
            .await?;
    }
    Ok(())
}
