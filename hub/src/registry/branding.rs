//! The hub's name, logo and welcome text.

use sea_orm::ConnectionTrait;
use serde::{Deserialize, Serialize};

use super::{Registry, logo::Logo};
use crate::{
    audit::AdminEvent,
    base::{Actor, Error, Reason, Result, read_line, trim},
    db::Setting,
};

const MAX_WELCOME_CHARS: usize = 2000;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Branding {
    pub name: String,
    /// The welcome text for the front page, as plain text.
    pub welcome: String,
    pub logo: Option<Logo>,
}

impl Default for Branding {
    fn default() -> Self {
        Self { name: "openid-hub".to_owned(), welcome: String::new(), logo: None }
    }
}

impl Branding {
    pub(crate) async fn load(db: &impl ConnectionTrait) -> Result<Self> {
        Ok(Setting::BRANDING
            .get(db)
            .await?
            .map(|json| serde_json::from_str(&json))
            .transpose()?
            .unwrap_or_default())
    }
}

impl Registry {
    pub async fn branding(&self) -> Result<Branding> {
        Branding::load(&self.db.pool).await
    }

    /// Sets the hub's name, welcome text and logo. `logo` is `None` to keep the logo, and otherwise a new
    /// file or none.
    pub async fn set_branding(
        &self,
        actor: Actor<'_>,
        name: &str,
        welcome: &str,
        logo: Option<Option<Vec<u8>>>,
    ) -> Result<()> {
        let (name, welcome) =
            (read_line("name", name, 1..=60)?, trim(welcome).replace("\r\n", "\n"));
        if welcome.chars().count() > MAX_WELCOME_CHARS
            || welcome.contains(|c: char| c.is_control() && !c.is_whitespace())
        {
            return Err(Error::invalid(
                "welcome",
                Reason::BadWelcomeText { max: MAX_WELCOME_CHARS },
            ));
        }
        let picture = self.media.process_logo(logo).await?;
        let transaction = self.db.tx_for_admin(actor).await?;
        let logo = self
            .replace_logo(&transaction, Branding::load(&transaction).await?.logo, picture)
            .await?;
        Setting::BRANDING
            .set(&transaction, serde_json::to_string(&Branding { name, welcome, logo })?)
            .await?;
        self.audit.commit_admin_change(transaction, actor, AdminEvent::BrandingChanged).await
    }
}
