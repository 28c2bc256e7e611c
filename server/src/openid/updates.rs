//! Sends sites the updates that are due, in the background.

use std::time::Duration;

use hub::{Hub, update::Due};
use openid2::{Message, provider::CheckId};
use tokio::task::JoinSet;

use super::translate;

/// The database is asked, since a command or another node may have made the change.
const LOOK_EVERY: Duration = Duration::from_secs(1);

pub async fn run(hub: Hub) {
    loop {
        let due = hub
            .claim_updates()
            .await
            .inspect_err(|error| tracing::warn!("cannot look for updates: {error}"))
            .unwrap_or_default();
        if due.is_empty() {
            tokio::time::sleep(LOOK_EVERY).await;
        }
        let attempts: JoinSet<hub::Result<()>> =
            due.into_iter().map(|due| attempt(hub.clone(), due)).collect();
        for error in attempts.join_all().await.into_iter().filter_map(Result::err) {
            tracing::warn!("cannot send an update: {error}");
        }
    }
}

/// Checks the URL and the trust again, and signs afresh.
async fn attempt(hub: Hub, due: Due) -> hub::Result<()> {
    let stored = Message::from_key_value(due.message())
        .ok()
        .and_then(|message| CheckId::read(message).ok()?.for_update());
    let checkid =
        stored.ok_or_else(|| hub::Error::internal("its request can no longer be read"))?;
    let request = translate::sign_in(&checkid, &hub.settings.url, hub.now());
    if hub.vet(&checkid).await.is_ok()
        && let Some(release) = hub.release_for_update(&due, &request).await?
    {
        let identity = translate::identity(&checkid, &release, &hub.settings.url);
        hub.send_update(
            &due,
            &hub.provider.approve(&checkid, &identity, &translate::update(&checkid, &release)),
        )
        .await?;
    }
    Ok(())
}
