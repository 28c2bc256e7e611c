//! How the hub presents itself: its name, logo, colour, welcome text, contact and outside logins.

use sea_orm::ConnectionTrait;
use serde::{Deserialize, Serialize};

use super::{Registry, accent::Accent, logo::Logo};
use crate::{
    audit::AdminEvent,
    base::{Actor, Error, Reason, Result, read_line, trim},
    db::Setting,
};

const DEFAULT_NAME: &str = "openid-hub";
const MAX_NAME_CHARS: usize = 60;
const MAX_WELCOME_CHARS: usize = 2000;
const MAX_CONTACT_CHARS: usize = 200;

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
    #[serde(default)]
    pub accent: Accent,
}

/// A change to the branding. A field that is `None` stays as it is.
#[derive(Clone, Debug, Default)]
pub struct BrandingEdit {
    pub name: String,
    pub welcome: String,
    /// A new file, or `Some(None)` to remove the logo.
    pub logo: Option<Option<Vec<u8>>>,
    pub contact: Option<String>,
    /// Those of [`Branding::OUTSIDE_LOGINS`] that the login page offers.
    pub shown_logins: Option<Vec<String>>,
    pub accent: Option<Accent>,
}

impl Default for Branding {
    fn default() -> Self {
        Self {
            name: DEFAULT_NAME.to_owned(),
            welcome: String::new(),
            logo: None,
            contact: String::new(),
            hidden_logins: Vec::new(),
            accent: Accent::default(),
        }
    }
}

impl Branding {
    /// The outside logins that an admin can hide, each with its provider's name if it has one provider.
    pub const OUTSIDE_LOGINS: [(&str, Option<&str>); 4] = [
        ("openid", None),
        ("steam", Some("Steam")),
        ("ubuntu", Some("Ubuntu One")),
        ("launchpad", Some("Launchpad")),
    ];

    /// Returns whether an admin has given the hub a name of its own.
    pub fn is_named(&self) -> bool {
        self.name != DEFAULT_NAME
    }

    pub(crate) async fn load(db: &impl ConnectionTrait) -> Result<Self> {
        Ok(Setting::BRANDING
            .get(db)
            .await?
            .map(|json| serde_json::from_str(&json))
            .transpose()?
            .unwrap_or_default())
    }

    /// Stores the name that the first admin typed, unless it is blank.
    pub(crate) async fn name_at_setup(db: &impl ConnectionTrait, typed: &str) -> Result<()> {
        if trim(typed).is_empty() {
            return Ok(());
        }
        Self { name: read_name(typed)?, ..Self::load(db).await? }.store(db).await
    }

    async fn store(&self, db: &impl ConnectionTrait) -> Result<()> {
        Setting::BRANDING.set(db, serde_json::to_string(self)?).await
    }
}

impl Registry {
    pub async fn branding(&self) -> Result<Branding> {
        Branding::load(&self.db.pool).await
    }

    pub async fn set_branding(&self, actor: Actor<'_>, edit: BrandingEdit) -> Result<()> {
        let name = read_name(&edit.name)?;
        let welcome = read_welcome(&edit.welcome)?;
        let contact = edit.contact.map(|typed| read_line("contact", &typed, 0..=MAX_CONTACT_CHARS));
        let contact = contact.transpose()?;
        let hidden_logins = edit.shown_logins.map(|shown| {
            let all = Branding::OUTSIDE_LOGINS.into_iter().map(|(login, _)| login.to_owned());
            all.filter(|login| !shown.contains(login)).collect()
        });
        let picture = self.media.process_logo(edit.logo).await?;
        let transaction = self.db.tx_for_admin(actor).await?;
        let old = Branding::load(&transaction).await?;
        let new = Branding {
            name,
            welcome,
            logo: self.replace_logo(&transaction, old.logo, picture).await?,
            contact: contact.unwrap_or(old.contact),
            hidden_logins: hidden_logins.unwrap_or(old.hidden_logins),
            accent: edit.accent.unwrap_or(old.accent),
        };
        new.store(&transaction).await?;
        self.audit.commit_admin_change(transaction, actor, AdminEvent::BrandingChanged).await
    }
}

fn read_name(typed: &str) -> Result<String> {
    read_line("name", typed, 1..=MAX_NAME_CHARS)
}

fn read_welcome(typed: &str) -> Result<String> {
    let welcome = trim(typed).replace("\r\n", "\n");
    if welcome.chars().count() > MAX_WELCOME_CHARS
        || welcome.contains(|c: char| c.is_control() && !c.is_whitespace())
    {
        return Err(Error::invalid("welcome", Reason::BadWelcomeText { max: MAX_WELCOME_CHARS }));
    }
    Ok(welcome)
}
