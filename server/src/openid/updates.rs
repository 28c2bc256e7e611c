//! Sends sites the updates that are due, in the background.

use hub::{Hub, protocol::openid2::DueUpdate};
use openid2::{Message, provider::CheckId};

use super::translate;

/// Checks the URL and the trust again, and signs afresh.
pub async fn attempt(hub: Hub, due: DueUpdate) -> hub::Result<()> {
    let stored = Message::from_key_value(due.message())
        .ok()
        .and_then(|message| CheckId::read(message).ok()?.for_update());
    let checkid =
        stored.ok_or_else(|| hub::Error::internal("its request can no longer be read"))?;
    let request = translate::sign_in(&checkid, &hub.settings.url, hub.clock.now());
    let registry = hub.registry.snapshot().await?;
    if hub.openid2.check_site(&registry, &checkid, None).await?.is_ok()
        && let Some(release) = hub.openid2.release_for_update(&due, &request).await?
    {
        let identity = translate::identity(&checkid, &release, &hub.settings.url);
        hub.openid2
            .send_update(
                &due,
                &registry.signer.approve(
                    &checkid,
                    &identity,
                    &translate::update(&checkid, &release),
                ),
            )
            .await?;
    }
    Ok(())
}
