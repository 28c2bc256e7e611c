//! Saving the editor's form, which sets a persona's attributes, colour and picture at once.

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, sea_query::Expr};

use super::{Colour, Persona, Personas, owned, picture::set_upload};
use crate::{
    attribute::{Attributes, Key},
    base::{AccountId, BadHandle, Error, Handle, Reason, Result},
    db::entity::persona,
    media::Picture,
    registry::reserved_handle,
};

/// What a member entered for a persona.
#[derive(Clone, Debug, Default)]
pub struct PersonaEdit {
    pub attributes: Attributes,
    /// The chosen colour. `None` keeps the old one, or has one picked for a new persona.
    pub colour: Option<Colour>,
    /// A new picture, whose URL replaces the `picture` attribute.
    pub picture: Option<Picture>,
    /// Whether the new picture is public.
    pub picture_is_public: bool,
}

impl Personas {
    pub async fn add_persona(
        &self,
        account: &AccountId,
        handle: &str,
        edit: &PersonaEdit,
    ) -> Result<Handle> {
        let handle: Handle =
            handle.parse().map_err(|BadHandle| Error::invalid("handle", Reason::BadHandle))?;
        let transaction = self.db.begin().await?;
        reserved_handle::check(&transaction, account, &handle).await?;
        self.insert_persona(&transaction, account, &handle, &Attributes::default()).await?;
        let persona = owned(&transaction, account, handle.as_str()).await?;
        self.apply(&transaction, &persona, edit).await?;
        transaction.commit().await?;
        Ok(handle)
    }

    /// Saves an edit, unless the attributes changed since `revision` was read.
    pub async fn save_persona(
        &self,
        account: &AccountId,
        handle: &str,
        revision: i64,
        edit: &PersonaEdit,
    ) -> Result<()> {
        let transaction = self.db.begin().await?;
        let persona = owned(&transaction, account, handle).await?;
        self.apply(&transaction, &Persona { revision, ..persona }, edit).await?;
        Ok(transaction.commit().await?)
    }

    async fn apply(
        &self,
        db: &impl ConnectionTrait,
        persona: &Persona,
        edit: &PersonaEdit,
    ) -> Result<()> {
        let linked = persona.attributes.values(&Key::LINKED);
        let mut attributes = edit.attributes.clone().with_linked(linked);
        let new_picture = edit.picture.as_ref().map(|picture| (self.new_upload(picture), picture));
        if let Some((upload, _)) = &new_picture {
            attributes = attributes
                .with(&[self.picture_attribute(upload)], self.clock.now())
                .map_err(|reason| Error::invalid("file", reason))?;
            attributes.set_public(&Key::PICTURE, edit.picture_is_public);
        }
        self.write_attributes(db, persona, &attributes).await?;
        if let Some((upload, picture)) = new_picture {
            set_upload(db, persona, Some((&upload, picture.bytes.clone()))).await?;
        }
        if let Some(colour) = edit.colour {
            persona::Entity::update_many()
                .filter(persona::Column::Id.eq(&persona.id))
                .col_expr(persona::Column::Colour, Expr::value(colour.number()))
                .exec(db)
                .await?;
        }
        Ok(())
    }
}
