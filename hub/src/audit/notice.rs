//! The mail that tells a member of a change to how they log in, and what all mail to members shares.

use std::time::Duration;

use locales::{Language, Localize, t};
use sea_orm::{ConnectionTrait, EntityTrait};
use serde::Deserialize;

use super::{Audit, Event, MailMessage};
use crate::{
    base::{AccountId, Error, Result, digest},
    db::{
        Row, Setting, TokenBucket,
        entity::{account, mail},
    },
};

/// The rate limit on notices of changes to one account. Those past it are folded into one mail.
const NOTICES: TokenBucket = TokenBucket { burst: 10, one_more_every: Duration::from_hours(1) };
const FOLDING_PERIOD_MILLIS: i64 = 20 * 60 * 1000;
const MAX_FOLDED_BYTES: usize = 4096;

/// Returns the language of a member's mail: the one that they chose, or else that of their last login.
pub(crate) fn mail_language(member: &account::Model) -> Language {
    let mut tags = member.language.iter().chain(&member.last_language);
    tags.find_map(|tag| Language::from_tag(tag)).unwrap_or(Language::ENGLISH)
}

/// Returns the paragraph that says how to reach an admin, if the admins have said how.
pub(crate) async fn admin_contact(
    db: &impl ConnectionTrait,
    language: Language,
) -> Result<Option<String>> {
    /// The part of the branding that mail needs. The whole belongs to a higher floor.
    #[derive(Deserialize)]
    struct Contact {
        #[serde(default)]
        contact: String,
    }
    let Some(json) = Setting::BRANDING.get(db).await? else { return Ok(None) };
    let Contact { contact } = serde_json::from_str(&json)?;
    Ok((!contact.is_empty()).then(|| language.with(|| t!("mail-admin-contact", contact))))
}

impl Audit {
    /// Records a change to the credentials, and tells the account's recovery address of it.
    pub(crate) async fn record_and_notify(
        &self,
        db: &impl ConnectionTrait,
        id: &AccountId,
        event: Event,
    ) -> Result<()> {
        let member = account::Entity::find_by_id(&id.0).one(db).await?;
        if let Some(member @ account::Model { recovery_address: Some(to), .. }) = &member {
            let language = mail_language(member);
            let line = format!("    {}", language.with(|| event.localize()));
            if self.may_mail_notice(db, id).await? {
                let contact = admin_contact(db, language).await?;
                let letter = language.with(|| self.notice(id, to, &member.name, line, contact));
                self.enqueue_mail(db, letter).await?;
            } else {
                self.fold_notice(db, id, to, language, &line).await?;
            }
        }
        self.record_in_full(db, id, event).await
    }

    /// Tells whether one more notice may be mailed to the account now.
    pub(crate) async fn may_mail_notice(
        &self,
        db: &impl ConnectionTrait,
        account: &AccountId,
    ) -> Result<bool> {
        match self.db.take_from_bucket(db, &format!("notice to {}", account.0), NOTICES, 1).await {
            Err(Error::Throttled(_)) => Ok(false),
            taken => taken.map(|_| true),
        }
    }

    fn notice<'a>(
        &self,
        id: &'a AccountId,
        to: &'a str,
        name: &str,
        line: String,
        contact: Option<String>,
    ) -> MailMessage<'a> {
        let time = locales::date_and_time(self.clock.now());
        let page = self.settings.url.join("/security").to_string();
        let paragraphs =
            [t!("mail-notice-recorded", name, time), line, t!("mail-notice-advice", page)];
        MailMessage {
            account: Some(id),
            to,
            subject: t!("mail-notice-subject"),
            paragraphs: paragraphs.into_iter().chain(contact).collect(),
            link: None,
        }
    }

    /// Adds a line to the one mail that this address gets at the end of the present period.
    async fn fold_notice(
        &self,
        db: &impl ConnectionTrait,
        id: &AccountId,
        to: &str,
        language: Language,
        line: &str,
    ) -> Result<()> {
        let due_at = (self.clock.millis() / FOLDING_PERIOD_MILLIS + 1) * FOLDING_PERIOD_MILLIS;
        let mail_id = digest(format!("{}\n{to}\n{due_at}", id.0)).replace(['-', '_'], "");
        let mut row = match mail::Entity::find_by_id(&mail_id).one(db).await? {
            Some(row) => row,
            None => {
                let page = self.settings.url.join("/activity").to_string();
                let contact = admin_contact(db, language).await?;
                let letter = language.with(|| MailMessage {
                    account: Some(id),
                    to,
                    subject: t!("mail-digest-subject"),
                    paragraphs: [t!("mail-digest-intro", page)]
                        .into_iter()
                        .chain(contact)
                        .collect(),
                    link: None,
                });
                let row = self.waiting_mail(letter);
                mail::Model { id: mail_id, due_at, body: format!("{}\n", row.body), ..row }
            }
        };
        if !row.body.contains(line) && row.body.len() < MAX_FOLDED_BYTES {
            row.body += &format!("\n{line}");
            row.put(db).await?;
        }
        Ok(())
    }
}
