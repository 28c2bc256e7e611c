//! The picture that goes with a private identifier.
//!
//! Its own URL would let two sites match their users, so each site gets one at the hub.

use std::time::Duration;

use openid2::fetch::{self, Request};

use crate::{
    Hub, Result,
    attribute::Key,
    identifier::{self, PrivateId},
    persona, trust,
};

const FETCH_TIME: Duration = Duration::from_secs(5);

pub struct Picture {
    pub media_type: &'static str,
    pub bytes: Vec<u8>,
}

impl Hub {
    /// `None` unless the picture is ticked for that site, and its URL gives a plain image.
    pub async fn private_picture(&self, id: &PrivateId) -> Result<Option<Picture>> {
        let Some((persona_id, site)) = identifier::resolve(&self.db, id).await? else {
            return Ok(None);
        };
        let Some(persona) = persona::by_id(&self.db, &persona_id).await? else { return Ok(None) };
        let choice =
            trust::find(&self.db, &persona.account, &site).await?.map(|trust| trust.choice);
        if choice.is_none_or(|choice| choice == trust::Choice::Never) {
            return Ok(None);
        }
        let released = trust::standing(&self.db, persona, &site).await?.released(&Key::PICTURE);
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
        Ok(bytes.and_then(|bytes| Some(Picture { media_type: media_type(&bytes)?, bytes })))
    }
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
