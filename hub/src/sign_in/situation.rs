//! All that a request is judged by, read in one query.

use std::sync::{Arc, LazyLock};

use super::SignIn;
use crate::{
    Hub, Policy, Result, Token,
    account::{Browser, Login},
    database::{Columns, Lookup},
    policy::REVISION,
    site::Site,
    trust::{
        Choice, Trust,
        read::{STANDING, TRUST, joins},
    },
};

pub(super) static COLUMNS: LazyLock<String> =
    LazyLock::new(|| format!("{}, {TRUST}, {STANDING}", Login::COLUMNS));

/// By the login's hash, the present time and the site. Each of its tables needs the triggers that end shortcuts.
pub(super) static SOURCE: LazyLock<String> = LazyLock::new(|| {
    Login::source(&format!(
        "LEFT JOIN trust t ON t.account_id = a.id AND t.site = $3 \
         LEFT JOIN persona p ON p.id = t.persona_id {}",
        joins("$3")
    ))
});

static SITUATION: LazyLock<Lookup> = LazyLock::new(|| {
    Lookup::new(&["text", "bigint", "text"], &format!("{REVISION}, {}", *COLUMNS), &SOURCE)
});

pub struct Situation {
    pub login: Option<Login>,
    /// What that login's account has said of the site.
    pub trust: Option<Trust>,
    pub policy: Arc<Policy>,
}

/// What is stored of a login at a site.
struct Stored {
    revision: Option<String>,
    login: Login,
    trust: Option<Trust>,
}

impl Hub {
    pub async fn situation(&self, request: &SignIn, browser: &Browser) -> Result<Situation> {
        self.keep_up_with_the_batch().await;
        let found = match &browser.login {
            Some(token) => self.stored(token, &request.site).await?,
            None => None,
        };
        let Some(Stored { revision, login, mut trust }) = found else {
            return Ok(Situation { login: None, trust: None, policy: self.policy().await? });
        };
        if let Some(standing) = trust.as_mut().and_then(|trust| trust.standing.as_mut()) {
            self.recall_former_id(&self.db, request, standing).await?;
        }
        Ok(Situation { login: Some(login), trust, policy: self.policy_at(revision).await? })
    }

    async fn stored(&self, token: &Token, site: &Site) -> Result<Option<Stored>> {
        let shortcut = self.shortcut_key(token, site);
        if let Some(key) = &shortcut
            && let Some(found) = self.find_shortcut(key).await?
        {
            let mut columns = found.columns();
            let revision = columns.take()?;
            return Stored::read(revision, Columns::packed(&columns.take::<String>()?)?).map(Some);
        }
        let key = vec![token.hash().into(), self.millis().into(), site.as_str().into()];
        let Some(found) = self.reader.find(&SITUATION, key).await? else { return Ok(None) };
        let mut columns = found.columns();
        let stored = Stored::read(columns.take()?, columns)?;
        let always = stored.trust.as_ref().is_some_and(|trust| trust.choice == Choice::Always);
        if let Some(key) = shortcut.filter(|_| always) {
            self.want_shortcut(key, token, site);
        }
        Ok(Some(stored))
    }
}

impl Stored {
    /// From [`COLUMNS`].
    fn read(revision: Option<String>, mut columns: Columns<'_>) -> Result<Self> {
        Ok(Self { revision, login: Login::read(&mut columns)?, trust: Trust::read(&mut columns)? })
    }
}
