//! `change-key`.

use std::path::Path;

use hub::Hub;

use crate::{Result, config, say};

/// Seals the secrets with the key in a file. The file exists beforehand, so no crash can lose the key.
pub(super) async fn change(hub: &Hub, file: &Path) -> Result<()> {
    let name = file.display();
    let key = config::read_key(file).map_err(|problem| format!("cannot use {name}: {problem}"))?;
    let count = hub.ops.change_key(&key).await?;
    say(format!("The database is sealed with the key in {name}. Secrets: {count}."));
    say("Set HUB_KEY_FILE to that file, or move it over the old one, and restart every node.");
    say("Earlier exports stay as they are, so keep any old key for as long as you keep them.");
    Ok(())
}
