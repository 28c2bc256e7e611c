//! A persona's picture. An uploaded one is in use for as long as the `picture` attribute holds its URL.

use base64::{Engine, engine::general_purpose::STANDARD};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, JoinType, QueryFilter, QuerySelect, Related,
    sea_query::Expr,
};

use super::{Persona, Personas, owned};
use crate::{
    attribute::Key,
    base::{AccountId, Result},
    db::{
        JsonText, Row,
        entity::{self, account, picture},
    },
    media::{Picture, Upload},
};

impl Personas {
    /// Turns an uploaded file into a picture that a persona can take.
    pub async fn read_picture(&self, file: Vec<u8>) -> Result<Picture> {
        self.media.process_picture(file).await
    }

    /// Reads a picture that a page carried in base64. It is checked afresh, since anyone can post one.
    pub async fn read_carried_picture(&self, base64: &str) -> Result<Picture> {
        self.read_picture(STANDARD.decode(base64).unwrap_or_default()).await
    }

    pub async fn upload_picture(
        &self,
        account: &AccountId,
        handle: &str,
        file: Vec<u8>,
    ) -> Result<()> {
        let picture = self.read_picture(file).await?;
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
        let row = picture::Entity::find_by_id(id)
            .inner_join(entity::persona::Entity)
            .join(JoinType::InnerJoin, <entity::persona::Entity as Related<account::Entity>>::to())
            .filter(account::Column::Suspended.eq(false));
        Ok(row.one(&self.db.pool).await?.and_then(|row| Picture::of(row.bytes)))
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
        let upload = self.new_upload(&picture);
        self.change_attributes(db, persona, &[self.picture_attribute(&upload)]).await?;
        set_upload(db, persona, Some((&upload, picture.bytes))).await
    }

    pub(super) fn new_upload(&self, picture: &Picture) -> Upload {
        Upload::new(self.environment.token(), picture)
    }

    /// Returns the attribute that puts an upload in use.
    pub(super) fn picture_attribute(&self, upload: &Upload) -> (Key, Vec<String>) {
        (Key::PICTURE, vec![self.settings.url.join(&upload.path()).into()])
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
    let named = new.as_ref().map(|(upload, _)| JsonText(Upload::clone(upload)));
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
