//! Reading uploaded files, and turning them into pictures that are safe to serve.

mod decode;
mod process;
mod upload;

use std::{sync::Arc, time::Duration};

use base64::{Engine, engine::general_purpose::STANDARD};
use tokio::sync::Semaphore;

use self::process::Shape;
pub use self::{process::MAX_FILE_BYTES, upload::Upload};
use crate::base::{Error, FileError, Result};

/// The service that decodes uploads off the async threads, one at a time.
#[derive(Clone)]
pub struct Media {
    pub(crate) file_turn: Arc<Semaphore>,
}

const LONGEST_WAIT: Duration = Duration::from_secs(15);

#[derive(Clone, Debug)]
pub struct Picture {
    pub media_type: &'static str,
    pub bytes: Vec<u8>,
}

impl Picture {
    pub fn base64(&self) -> String {
        STANDARD.encode(&self.bytes)
    }

    pub fn data_url(&self) -> String {
        format!("data:{};base64,{}", self.media_type, self.base64())
    }

    pub(crate) fn of(bytes: Vec<u8>) -> Option<Self> {
        Some(Self { media_type: media_type(&bytes)?, bytes })
    }
}

impl Media {
    pub(crate) async fn process_picture(&self, file: Vec<u8>) -> Result<Picture> {
        self.process_as(Shape::Square, file).await
    }

    async fn process_as(&self, shape: Shape, file: Vec<u8>) -> Result<Picture> {
        Picture::of(self.read_file(move || process::process_image(&file, shape)).await?)
            .ok_or_else(|| Error::internal("a processed picture has no known type"))
    }

    /// Reads an uploaded file off the async threads, one at a time, since that can take much memory.
    pub(crate) async fn read_file<T: Send + 'static>(
        &self,
        read: impl FnOnce() -> Result<T, FileError> + Send + 'static,
    ) -> Result<T> {
        let permit = tokio::time::timeout(LONGEST_WAIT, self.file_turn.clone().acquire_owned())
            .await
            .map_err(|_| Error::Busy)?;
        let work = tokio::task::spawn_blocking(move || {
            let _permit = permit;
            read()
        });
        work.await.map_err(Error::internal)?.map_err(|reason| Error::invalid("file", reason))
    }

    pub(crate) async fn process_logo(
        &self,
        change: Option<Option<Vec<u8>>>,
    ) -> Result<Option<Option<Picture>>> {
        Ok(match change {
            Some(Some(file)) => Some(Some(self.process_as(Shape::Whole, file).await?)),
            other => other.map(|_| None),
        })
    }
}

/// Detects a picture's media type from its bytes, so that nothing that can hold a script is served from the
/// hub's origin.
fn media_type(bytes: &[u8]) -> Option<&'static str> {
    match bytes {
        [0x89, b'P', b'N', b'G', ..] => Some("image/png"),
        [0xff, 0xd8, 0xff, ..] => Some("image/jpeg"),
        [b'G', b'I', b'F', b'8', ..] => Some("image/gif"),
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => Some("image/webp"),
        _ => None,
    }
}
