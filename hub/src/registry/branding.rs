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
    /// How to reach an admin: an email address, a URL or a few words. It is empty if none was given.
    #[serde(default)]
    pub contact: String,
    /// The outside logins that the login page does not offer: `openid` for the field that takes any
    /// OpenID, and the names of well-known providers, such as `steam`.
    #[serde(default)]
    pub hidden_logins: Vec<String>,
}

impl Default for Branding {
    fn default() -> Self {
        Self {
            name: "openid-hub".to_owned(),
            welcome: String::new(),
            logo: None,
            contact: String::new(),
            hidden_logins: Vec::new(),
        }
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
        let old = Branding::load(&transaction).await?;
        let logo = self.replace_logo(&transaction, old.logo, picture).await?;
        Setting::BRANDING
            .set(&transaction, serde_json::to_string(&Branding { name, welcome, logo, ..old })?)
            .await?;
        self.audit.commit_admin_change(transaction, actor, AdminEvent::BrandingChanged).await
    }
}
