//! Importing a persona from a vCard, and exporting it as one.

mod line;
mod read;
mod unfold;
mod write;

use std::collections::BTreeMap;

use base64::{
    Engine, alphabet,
    engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig},
};
use jiff::Timestamp;

pub use self::write::card;
use super::{Personas, owned};
use crate::{
    attribute::{Attributes, Key},
    base::{AccountId, Error, FileError, Result, Warning},
    media::Picture,
};

/// The property that carries an attribute that vCard has no property for. Its `X-TYPE` is the type URI.
const CUSTOM: &str = "X-AX-ATTRIBUTE";

/// A card is copied a few times while it is read, so its limit is lower than a picture's.
const MAX_FILE_BYTES: usize = 10 * 1024 * 1024;

/// The most values of one attribute that are read. Each may cost a search of CLDR's names.
const MAX_TRIES: usize = 30;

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
        let mut tries: BTreeMap<Key, usize> = BTreeMap::new();
        for (key, value) in card.values {
            let tried = tries.entry(key.clone()).or_default();
            *tried += 1;
            if *tried > MAX_TRIES {
                import.notes.extend((*tried == MAX_TRIES + 1).then_some(Warning::MorePassedOver));
                continue;
            }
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
            let picture = match from_base64(&photo) {
                Some(file) => self.media.process_picture(file).await,
                None => Err(Error::invalid("file", FileError::DamagedPicture)),
            };
            match picture {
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

/// Decodes base64 with any padding, and with white space anywhere.
fn from_base64(text: &str) -> Option<Vec<u8>> {
    let lenient = GeneralPurposeConfig::new()
        .with_decode_padding_mode(DecodePaddingMode::Indifferent)
        .with_decode_allow_trailing_bits(true);
    let text = text.replace(char::is_whitespace, "");
    GeneralPurpose::new(&alphabet::STANDARD, lenient).decode(text.trim_end_matches('=')).ok()
}
