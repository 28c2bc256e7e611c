//! Importing a persona from a vCard, and exporting it as one.

mod line;
mod read;
mod write;

use base64::{Engine, engine::general_purpose::STANDARD};
use jiff::Timestamp;

pub use self::write::card;
use super::{Personas, owned};
use crate::{
    attribute::{Attributes, Key},
    base::{AccountId, Error, FileError, Result, Warning},
    media::{MAX_FILE_BYTES, Picture},
};

/// The property that carries an attribute that vCard has no property for. Its `X-TYPE` is the type URI.
const CUSTOM: &str = "X-AX-ATTRIBUTE";

/// The data that importing a vCard would add. Nothing is saved yet.
#[derive(Debug, Default)]
pub struct Import {
    pub attributes: Attributes,
    pub picture: Option<Picture>,
    /// Warnings about what was guessed or left out.
    pub notes: Vec<Warning>,
}

impl Import {
    /// Reads a vCard file. The picture is not decoded, and is returned beside the import in base64.
    pub fn read(file: &[u8], now: Timestamp) -> Result<(Self, Option<String>), FileError> {
        if file.len() > MAX_FILE_BYTES {
            return Err(FileError::TooLarge);
        }
        let card = read::card(file)?;
        let mut import = Self { notes: card.notes, ..Self::default() };
        for (key, value) in card.values {
            let known = import.attributes.get(&key).map(|known| known.values.clone());
            let values = [known.unwrap_or_default(), vec![value.clone()]].concat();
            match import.attributes.with(&[(key, values)], now) {
                Ok(attributes) => import.attributes = attributes,
                Err(problem) => import.notes.push(Warning::ValueLeftOut {
                    value: value.chars().take(60).collect::<String>(),
                    problem,
                }),
            }
        }
        Ok((import, card.photo))
    }
}

impl Personas {
    pub async fn preview_vcard(&self, file: Vec<u8>) -> Result<Import> {
        let now = self.clock.now();
        let (mut import, photo) = self.media.read_file(move || Import::read(&file, now)).await?;
        if let Some(photo) = photo {
            match self
                .media
                .process_picture(
                    STANDARD.decode(photo.replace(char::is_whitespace, "")).unwrap_or_default(),
                )
                .await
            {
                Ok(picture) => import.picture = Some(picture),
                Err(Error::Invalid { reason, .. }) => {
                    import.notes.push(Warning::PhotoLeftOut { reason })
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
            Some(encoded) => Some(self.read_carried_picture(encoded).await?),
            None => None,
        };
        let transaction = self.db.begin().await?;
        let mut persona = owned(&transaction, account, handle).await?;
        self.change_attributes(&transaction, &mut persona, changes).await?;
        if let Some(picture) = picture {
            self.attach_picture(&transaction, &mut persona, picture).await?;
        }
        Ok(transaction.commit().await?)
    }

    pub async fn export_vcard(&self, account: &AccountId, handle: &str) -> Result<String> {
        let persona = self.get(account, handle).await?;
        Ok(card(&persona.handle, &persona.attributes, self.upload_of(&persona).await?.as_ref()))
    }
}
