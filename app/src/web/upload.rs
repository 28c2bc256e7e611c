//! The extractor for a multipart form with a file.

use axum::{
    extract::{
        DefaultBodyLimit, FromRequest, Multipart, Request,
        multipart::{Field, MultipartError},
    },
    http::{StatusCode, header},
};
use hub::{
    Hub,
    base::{AccountId, Turn},
    media::MAX_FILE_BYTES,
};
use locales::t;
use openid2::Message;

use super::{Failure, FromPairs, Pairs};

/// The field in which a vCard's preview carries its photo, in base64.
pub const PHOTO: &str = "photo";
/// The limit on that field, which is more than any picture takes once the hub has scaled it.
const MAX_PHOTO_BYTES: usize = 512 * 1024;
const MAX_BODY_BYTES: usize = MAX_FILE_BYTES + Message::MAX_BYTES;
/// A body up to this size is read to its end, so that a form whose file is too large keeps its text.
const MAX_READ_BYTES: usize = 2 * MAX_FILE_BYTES;

/// A multipart form: the bytes of the field `file`, and the other fields. In a handler's arguments
/// it must follow `Member` or `Admin`.
pub struct Upload<T = ()> {
    /// It is `None` if no file was chosen, and empty if an empty one was.
    pub file: Option<Vec<u8>>,
    pub fields: T,
    /// The permit for the upload's memory. The handler keeps it for as long as it keeps the file.
    pub turn: Turn,
}

impl<T: FromPairs> FromRequest<Hub> for Upload<T> {
    type Rejection = Failure;

    async fn from_request(mut request: Request, hub: &Hub) -> Result<Self, Failure> {
        let account: &AccountId = request
            .extensions()
            .get()
            .ok_or_else(|| Failure::new(StatusCode::FORBIDDEN, t!("failure-log-in-first")))?;
        let stated = request
            .headers()
            .get(header::CONTENT_LENGTH)
            .and_then(|length| length.to_str().ok()?.parse().ok());
        let size: usize = stated.unwrap_or(MAX_BODY_BYTES).min(MAX_BODY_BYTES);
        let turn = hub.limits.turns.for_upload(account, size).await?;
        DefaultBodyLimit::max(MAX_READ_BYTES).apply(&mut request);
        let mut form = Multipart::from_request(request, hub)
            .await
            .map_err(|_| Failure::bad_request(t!("failure-no-file")))?;
        let read = read_form(&mut form, size).await;
        if read.is_err() {
            // A browser shows the answer only once it has sent everything, so the rest is read and dropped.
            while let Ok(Some(_)) = form.next_field().await {}
        }
        let (file, fields) = read?;
        Ok(Self { file, fields: T::from_pairs(&fields), turn })
    }
}

/// Reads the file and the other fields of a form that is at most `size` bytes long.
async fn read_form(form: &mut Multipart, size: usize) -> Result<(Option<Vec<u8>>, Pairs), Failure> {
    let (mut file, mut fields) = (None, Vec::new());
    let (mut text_room, mut photo_room) = (Message::MAX_BYTES, MAX_PHOTO_BYTES);
    while let Some(field) = form.next_field().await.map_err(unreadable)? {
        let name = field.name().unwrap_or_default().to_owned();
        if name == "file" {
            drop(file.take());
            // A file input that was left alone sends an empty file with no name.
            let has_name = field.file_name().is_some_and(|name| !name.is_empty());
            file = Some(read_start(field, size).await?).filter(|file| has_name || !file.is_empty());
            continue;
        }
        if fields.len() == Message::MAX_FIELDS {
            return Err(Failure::bad_request(t!("failure-many-fields")));
        }
        let room = if name == PHOTO { &mut photo_room } else { &mut text_room };
        *room = room.checked_sub(name.len()).ok_or_else(too_much_text)?;
        let bytes = read(field, *room).await?;
        *room -= bytes.len();
        fields.push((name, text(bytes)?));
    }
    Ok((file, Pairs(fields)))
}

/// Reads a file, and keeps its first `most` bytes. One that is cut short is still over
/// [`MAX_FILE_BYTES`], so the hub refuses it for its size.
async fn read_start(mut field: Field<'_>, most: usize) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::with_capacity(most);
    while let Some(chunk) = field.chunk().await.map_err(unreadable)? {
        bytes.extend_from_slice(chunk.get(..most - bytes.len()).unwrap_or(&chunk));
    }
    Ok(bytes)
}

async fn read(mut field: Field<'_>, most: usize) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    while let Some(chunk) = field.chunk().await.map_err(unreadable)? {
        if bytes.len() + chunk.len() > most {
            return Err(too_much_text());
        }
        bytes.extend_from_slice(&chunk);
    }
    Ok(bytes)
}

fn text(bytes: Vec<u8>) -> Result<String, Failure> {
    match String::from_utf8(bytes) {
        Ok(text) if text.contains('\0') => Err(Failure::bad_request(t!("failure-nul"))),
        Ok(text) => Ok(text),
        Err(_) => Err(Failure::bad_request(t!("failure-not-utf8"))),
    }
}

fn too_much_text() -> Failure {
    let message = t!("failure-text-size", kib = Message::MAX_BYTES / 1024);
    Failure::new(StatusCode::PAYLOAD_TOO_LARGE, message)
}

fn unreadable(error: MultipartError) -> Failure {
    match error.status() {
        StatusCode::PAYLOAD_TOO_LARGE => Failure::new(error.status(), t!("failure-file-size")),
        _ => Failure::bad_request(t!("failure-upload-cut")),
    }
}
