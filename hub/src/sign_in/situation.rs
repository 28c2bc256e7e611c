//! All that a request is judged by, read in one query.

use std::sync::{Arc, LazyLock};

use super::SignIn;
use crate::{
    Hub, Policy, Result,
    account::{Browser, Login},
    database::{Found, Lookup},
    policy::REVISION,
    trust::{
        Trust,
        read::{STANDING, TRUST, joins},
    },
};

/// By the login's hash, the present time and the site.
static SITUATION: LazyLock<Lookup> = LazyLock::new(|| {
    let source = Login::source(&format!(
        "LEFT JOIN trust t ON t.account_id = a.id AND t.site = $3 \
         LEFT JOIN persona p ON p.id = t.persona_id {}",
        joins("$3")
    ));
    let columns = format!("{REVISION}, {}, {TRUST}, {STANDING}", Login::COLUMNS);
    Lookup::new(&["text", "bigint", "text"], &columns, &source)
});

pub struct Situation {
    pub login: Option<Login>,
    /// What that login's account has said of the site.
    pub trust: Option<Trust>,
    pub policy: Arc<Policy>,
}

impl Hub {
    pub async fn situation(&self, request: &SignIn, browser: &Browser) -> Result<Situation> {
        self.keep_up_with_the_batch().await;
        let found = match self.login_hash(browser) {
            Some(hash) => {
                let site = request.site.as_str();
                let key = vec![hash.into(), self.millis().into(), site.into()];
                self.reader.find(&SITUATION, key).await?
            }
            None => None,
        };
        let Some(mut columns) = found.as_ref().map(Found::columns) else {
            return Ok(Situation { login: None, trust: None, policy: self.policy().await? });
        };
        let revision = columns.take()?;
        let login = Login::read(&mut columns)?;
        let mut trust = Trust::read(&mut columns)?;
        if request.former_site.is_some() {
            self.catch_up().await;
        }
        if let Some(standing) = trust.as_mut().and_then(|trust| trust.standing.as_mut()) {
            self.recall_former_id(&self.db, request, standing).await?;
        }
        Ok(Situation { login: Some(login), trust, policy: self.policy_at(revision).await? })
    }
}
