//! All that a request is judged by, read in one query.

use std::sync::{Arc, LazyLock};

use super::{SignIns, request::SignIn};
use crate::{
    base::{Browser, Result, Session},
    consent::{PERSONA_CONSENT, TRUST, Trust, consent_joins},
    db::{Lookup, REVISION, revision_in},
    registry::RegistrySnapshot,
};

/// The lookup of a [`SignInContext`]. Its key is the session's hash, the present time and the site.
static CONTEXT: LazyLock<Lookup> = LazyLock::new(|| {
    let source = Session::source(&format!(
        "LEFT JOIN trust t ON t.account_id = a.id AND t.site = $3 \
         LEFT JOIN persona p ON p.id = t.persona_id {}",
        consent_joins("$3")
    ));
    let columns = format!("{REVISION}, {}, {TRUST}, {PERSONA_CONSENT}", Session::COLUMNS);
    Lookup::new(&["text", "bigint", "text"], &columns, &source)
});

/// The session, the trust and the registry by which a request is judged.
pub struct SignInContext {
    pub session: Option<Session>,
    /// The decision of the session's account about the site.
    pub trust: Option<Trust>,
    pub registry: Arc<RegistrySnapshot>,
}

impl SignIns {
    pub async fn context(&self, request: &SignIn, browser: &Browser) -> Result<SignInContext> {
        self.audit.keep_up_with_the_batch().await;
        let found = match self.accounts.session_hash(browser) {
            Some(hash) => {
                let site = request.site.as_str();
                let key = vec![hash.into(), self.clock.millis().into(), site.into()];
                self.db.reader.find(&CONTEXT, key).await?
            }
            None => None,
        };
        let Some(row) = found else {
            return Ok(SignInContext {
                session: None,
                trust: None,
                registry: self.registry.snapshot().await?,
            });
        };
        let revision = revision_in(&row)?;
        let session = Session::read(&row)?;
        let mut trust = Trust::read(&row)?;
        if request.former_site.is_some() {
            self.audit.catch_up().await;
        }
        if let Some(consent) = trust.as_mut().and_then(|trust| trust.consent.as_mut()) {
            self.recall_former_id(&self.db.pool, request, consent).await?;
        }
        Ok(SignInContext {
            session: Some(session),
            trust,
            registry: self.registry.snapshot_at(revision).await?,
        })
    }
}
