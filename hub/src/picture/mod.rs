//! A persona's picture. An uploaded one is in use for as long as the `picture` attribute holds its URL.

mod logo;
mod upload;

use std::time::Duration;

use base64::{Engine, engine::general_purpose::STANDARD};
pub use logo::Logo;
use openid2::fetch::{self, Request};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, sea_query::Expr};
use serde::{Deserialize, Serialize};
pub use upload::MAX_FILE_BYTES;
use upload::Shape;

use crate::{
    Error, Hub, Result,
    access::{Case, Purpose},
    account::AccountId,
    attribute::Key,
    database::{Row, select},
    identifier::{self, PrivateId},
    persona::{self, Persona},
    table::{self, picture},
    trust,
};

const FETCH_TIME: Duration = Duration::from_secs(5);
const LONGEST_WAIT: Duration = Duration::from_secs(15);

#[derive(Clone, Debug)]
pub struct Picture {
    pub media_type: &'static str,
    pub bytes: Vec<u8>,
}

/// Names an uploaded picture.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Upload {
    /// Random, so that the URL gives neither the handle nor the account away.
    id: String,
    /// A few pixels, by which the picture is recognised even after it was encoded again.
    sketch: Vec<u8>,
}

impl Picture {
    pub fn base64(&self) -> String {
        STANDARD.encode(&self.bytes)
    }

    pub fn data_url(&self) -> String {
        format!("data:{};base64,{}", self.media_type, self.base64())
    }

    fn of(bytes: Vec<u8>) -> Option<Self> {
        Some(Self { media_type: media_type(&bytes)?, bytes })
    }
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

impl Hub {
    pub async fn upload_picture(
        &self,
        account: &AccountId,
        handle: &str,
        file: Vec<u8>,
    ) -> Result<()> {
        let picture = self.process_picture(file).await?;
        let transaction = self.begin().await?;
        self.attach_picture(
            &transaction,
            &mut persona::owned(&transaction, account, handle).await?,
            picture,
        )
        .await?;
        Ok(transaction.commit().await?)
    }

    pub async fn remove_picture(&self, account: &AccountId, handle: &str) -> Result<()> {
        let transaction = self.begin().await?;
        self.change_attributes(
            &transaction,
            &mut persona::owned(&transaction, account, handle).await?,
            &[(Key::PICTURE, Vec::new())],
        )
        .await?;
        Ok(transaction.commit().await?)
    }

    /// The picture at an upload's own URL. There is none while its account is suspended.
    pub async fn uploaded_picture(&self, id: &str) -> Result<Option<Picture>> {
        let sql = "SELECT c.bytes FROM picture c JOIN persona p ON p.id = c.persona_id \
                   JOIN account a ON a.id = p.account_id AND NOT a.suspended WHERE c.id = $1";
        let row = select(&self.db, sql, [id.into()]).await?.pop();
        Ok(row.map(|row| row.try_get_by_index(0)).transpose()?.and_then(Picture::of))
    }

    pub(crate) async fn upload_of(&self, persona: &Persona) -> Result<Option<Picture>> {
        self.uploaded_picture(persona.upload.as_ref().map_or("", |upload| &upload.id)).await
    }

    pub(crate) async fn process_picture(&self, file: Vec<u8>) -> Result<Picture> {
        self.process_as(Shape::Square, file).await
    }

    async fn process_as(&self, shape: Shape, file: Vec<u8>) -> Result<Picture> {
        Picture::of(self.read_file(move || upload::process(&file, shape)).await?)
            .ok_or_else(|| Error::internal("a processed picture has no known type"))
    }

    /// Reads an uploaded file off the async threads, one at a time, since that can take much memory.
    pub(crate) async fn read_file<T: Send + 'static>(
        &self,
        read: impl FnOnce() -> Result<T, String> + Send + 'static,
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

    pub(crate) async fn attach_picture(
        &self,
        db: &impl ConnectionTrait,
        persona: &mut Persona,
        picture: Picture,
    ) -> Result<()> {
        let upload =
            Upload { id: self.environment.token(), sketch: upload::sketch(&picture.bytes) };
        self.change_attributes(
            db,
            persona,
            &[(Key::PICTURE, vec![self.settings.url.join(&upload.path()).into()])],
        )
        .await?;
        set_upload(db, persona, Some((&upload, picture.bytes))).await
    }

    /// The picture that goes with a private identifier. Its own URL would let two sites match their users.
    ///
    /// `None` unless that site may still have it, it is ticked there, and its URL gives a plain image.
    pub async fn private_picture(&self, id: &PrivateId) -> Result<Option<Picture>> {
        let Some((persona_id, site)) = identifier::resolve(&self.db, id).await? else {
            return Ok(None);
        };
        let Some(mut standing) = trust::standing(&self.db, &persona_id, &site).await? else {
            return Ok(None);
        };
        standing.ticks.retain(|key, _| *key == Key::PICTURE);
        let policy = self.policy().await?;
        let app = policy.app_at(&site);
        let place = app.as_ref().and_then(|app| app.registration.redirect_uris.first());
        let return_to = place.map_or(site.as_str(), String::as_str).parse().ok();
        let trust = trust::find(&self.db, &standing.persona.account, &site).await?;
        let case = Case {
            policy: &policy,
            app: app.as_deref(),
            return_to: return_to.as_ref(),
            choice: trust.map(|trust| trust.choice),
            strength: None,
            purpose: Purpose::Reading,
        };
        let Ok(admitted) = self.admit(None, case, standing).await? else { return Ok(None) };
        let released = admitted.released(&Key::PICTURE);
        let Some(url) = released.first().and_then(|url| url.parse().ok()) else { return Ok(None) };
        let fetched = fetch::follow(
            &*self.fetcher,
            &self.environment,
            Request::get(url, "image/*", FETCH_TIME),
        )
        .await;
        let bytes = fetched
            .ok()
            .filter(|(_, response)| response.status == 200)
            .map(|(_, response)| response.body);
        Ok(bytes.and_then(Picture::of))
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
        table::persona::Entity::update_many().filter(table::persona::Column::Id.eq(&persona.id));
    row.col_expr(table::persona::Column::Upload, Expr::value(named)).exec(db).await?;
    if let Some((upload, bytes)) = new {
        picture::Model { id: upload.id.clone(), persona_id: persona.id.clone(), bytes }
            .put(db)
            .await?;
    }
    Ok(())
}

/// Goes by the bytes, so that nothing that can hold a script is served from the hub's origin.
fn media_type(bytes: &[u8]) -> Option<&'static str> {
    match bytes {
        [0x89, b'P', b'N', b'G', ..] => Some("image/png"),
        [0xff, 0xd8, 0xff, ..] => Some("image/jpeg"),
        [b'G', b'I', b'F', b'8', ..] => Some("image/gif"),
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => Some("image/webp"),
        _ => None,
    }
}
