//! Answering `check_authentication` (OpenID 2.0 §11.4.2).

use openid2::{Message, provider::DirectReply};

use super::OpenId2;
use crate::base::{Error, Identifier, Result};

impl OpenId2 {
    /// Answers `check_authentication`. The hub no longer stands by an assertion once its account is suspended
    /// or gone.
    pub async fn confirm_assertion(&self, request: &Message) -> Result<DirectReply> {
        let identifier =
            request.get("identity").and_then(|url| Identifier::from_url(url, &self.settings.url));
        let owner = match &identifier {
            Some(identifier) => self.personas.find_owner(identifier).await?,
            None => None,
        };
        let registry = match &owner {
            Some(owner) => self.registry.snapshot_at(crate::db::revision_in(owner)?).await?,
            None => self.registry.snapshot().await?,
        };
        if owner.is_some() || identifier.is_none() {
            registry.signer.check_authentication(request).await.map_err(Error::internal)
        } else {
            Ok(registry.signer.disown(request))
        }
    }
}
