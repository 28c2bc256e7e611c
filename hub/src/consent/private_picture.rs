//! The picture that goes with a private identifier.

use std::time::Duration;

use openid2::fetch::{self, Request};

use super::{
    Consents,
    access::{AccessPurpose, AccessRequest},
    read,
};
use crate::{
    attribute::Key,
    base::{PrivateId, Result},
    media::Picture,
    persona,
};

const FETCH_TIME: Duration = Duration::from_secs(5);

impl Consents {
    /// Returns the picture that goes with a private identifier. The picture's own URL would let two sites
    /// match their users.
    ///
    /// Returns `None` unless the site may still have it, the member allows it there, and its URL gives a
    /// plain image.
    pub async fn private_picture(&self, id: &PrivateId) -> Result<Option<Picture>> {
        let Some((persona_id, site)) = persona::resolve_private_id(&self.db.pool, id).await? else {
            return Ok(None);
        };
        let Some(mut consent) =
            super::read::persona_consent(&self.db.pool, &persona_id, &site).await?
        else {
            return Ok(None);
        };
        consent.attribute_consents.retain(|key, _| *key == Key::PICTURE);
        let registry = self.registry.snapshot().await?;
        let app = registry.app_at(&site);
        let place = app.as_ref().and_then(|app| app.destinations().next());
        let return_to = place.or(site.url()).and_then(|url| url.parse().ok());
        let trust = read::find_trust(&self.db.pool, &consent.persona.account, &site).await?;
        let access_request = AccessRequest {
            registry: &registry,
            site: &site,
            app: app.as_deref(),
            return_to: return_to.as_ref(),
            choice: trust.map(|trust| trust.choice),
            strength: None,
            purpose: AccessPurpose::Reading,
        };
        let Ok(admitted) = self.admit(None, access_request, consent).await? else {
            return Ok(None);
        };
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
