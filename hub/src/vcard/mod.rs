//! A persona from a vCard, and as one.

mod line;
mod read;
mod write;

use base64::{Engine, engine::general_purpose::STANDARD};

use crate::{
    Error, Hub, Picture, Result,
    account::AccountId,
    attribute::{Attributes, Key},
    persona,
};

/// Carries an attribute that vCard has no property for. Its `X-TYPE` is the type URI.
const CUSTOM: &str = "X-AX-ATTRIBUTE";

/// What a file would bring. Nothing is saved yet.
#[derive(Debug, Default)]
pub struct Import {
    pub attributes: Attributes,
    pub picture: Option<Picture>,
    /// What was guessed or left out, in sentences.
    pub notes: Vec<String>,
}

impl Hub {
    pub async fn preview_vcard(&self, file: Vec<u8>) -> Result<Import> {
        let card = self.read_file(move || read::card(&file)).await?;
        let mut import = Import { notes: card.notes, ..Import::default() };
        for (key, value) in card.values {
            let values = [
                import.attributes.get(&key).map(|known| known.values.clone()).unwrap_or_default(),
                vec![value.clone()],
            ]
            .concat();
            match import.attributes.with(&[(key, values)], self.now()) {
                Ok(attributes) => import.attributes = attributes,
                Err(problem) => import.notes.push(format!(
                    "Left out “{}”. {problem}",
                    value.chars().take(60).collect::<String>()
                )),
            }
        }
        if let Some(photo) = card.photo {
            match self
                .process_picture(
                    STANDARD.decode(photo.replace(char::is_whitespace, "")).unwrap_or_default(),
                )
                .await
            {
                Ok(picture) => import.picture = Some(picture),
                Err(Error::Invalid { message, .. }) => {
                    import.notes.push(format!("Left out the photo. {message}"))
                }
                Err(other) => return Err(other),
            }
        }
        Ok(import)
    }

    /// Saves what the person ticked in the preview, all of it or none.
    pub async fn import(
        &self,
        account: &AccountId,
        handle: &str,
        changes: &[(Key, Vec<String>)],
        photo_base64: Option<&str>,
    ) -> Result<()> {
        let picture = match photo_base64 {
            Some(encoded) => {
                Some(self.process_picture(STANDARD.decode(encoded).unwrap_or_default()).await?)
            }
            None => None,
        };
        let transaction = self.begin().await?;
        let mut persona = persona::owned(&transaction, account, handle).await?;
        self.change_attributes(&transaction, &mut persona, changes).await?;
        if let Some(picture) = picture {
            self.attach_picture(&transaction, &mut persona, picture).await?;
        }
        Ok(transaction.commit().await?)
    }

    pub async fn export_vcard(&self, account: &AccountId, handle: &str) -> Result<String> {
        let persona = self.persona(account, handle).await?;
        Ok(write::card(
            &persona.handle,
            &persona.attributes,
            self.upload_of(&persona).await?.as_ref(),
        ))
    }
}
