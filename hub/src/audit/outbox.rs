//! The mail outbox. Mail waits in the database until a server has taken it.
//!
//! A waiting mail holds no working link. Its token is made at each attempt, and its time counted from then,
//! so neither a copy of the database nor a long outage spoils it.

use std::time::Duration;

use jiff::Timestamp;
use locales::t;
use sea_orm::{
    ActiveEnum, ColumnTrait, ConnectionTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder,
    QuerySelect,
};

use super::{Audit, MailedLink};
use crate::{
    base::{AccountId, PublicUrl, Result, Token, time},
    db::{Row, entity::mail},
};

pub(crate) const MAIL_LIFETIME: Duration = Duration::from_hours(30 * 24);
const LISTED_BOUNCES: u64 = 20;

pub(crate) struct MailMessage<'a> {
    pub(crate) account: Option<&'a AccountId>,
    pub(crate) to: &'a str,
    pub(crate) subject: String,
    /// The text of the mail. Any link is added after it.
    pub(crate) paragraphs: Vec<String>,
    /// The link to add. The token only finds the link's row; it is replaced before anything is sent.
    pub(crate) link: Option<(MailedLink, &'a Token)>,
}

/// The record of a mail that was refused for good.
#[derive(Clone, Debug)]
pub struct Bounce {
    pub to: String,
    pub subject: String,
    pub reason: String,
    pub at: Timestamp,
}

/// A summary of the queued and the bounced mail.
#[derive(Clone, Debug, Default)]
pub struct MailBacklog {
    pub waiting: u64,
    /// A sentence that says where the newest mail that was not taken was going, and why it was not.
    pub error: Option<String>,
    /// How many mails have bounced, of those written in the last 30 days.
    pub bounced: u64,
    /// The latest bounces, the newest first.
    pub bounces: Vec<Bounce>,
}

impl MailedLink {
    pub(crate) fn url(self, hub: &PublicUrl, token: &Token) -> String {
        format!("{hub}/{}/{}", self.to_value(), token.reveal())
    }
}

impl Audit {
    /// Queues a mail. `db` is the transaction that makes the change, so that both happen or neither.
    pub(crate) async fn enqueue_mail(
        &self,
        db: &impl ConnectionTrait,
        letter: MailMessage<'_>,
    ) -> Result<()> {
        Ok(self.waiting_mail(letter).put(db).await?)
    }

    pub(super) fn waiting_mail(&self, letter: MailMessage<'_>) -> mail::Model {
        mail::Model {
            id: self.environment.token(),
            account_id: letter.account.map(|id| id.0.clone()),
            recipient: letter.to.to_owned(),
            subject: letter.subject,
            body: letter.paragraphs.join("\n\n"),
            link_purpose: letter.link.map(|(kind, _)| kind),
            link_hash: letter.link.map(|(_, token)| token.hash()),
            attempts: 0,
            last_error: None,
            due_at: self.clock.millis(),
            expires_at: self.clock.expiry(MAIL_LIFETIME),
            bounced_at: None,
        }
    }
}

/// Returns the mails that are still to be sent.
pub(crate) fn waiting_mails() -> sea_orm::Select<mail::Entity> {
    mail::Entity::find().filter(mail::Column::BouncedAt.is_null())
}

pub(crate) async fn mail_backlog(db: &impl ConnectionTrait) -> Result<MailBacklog> {
    let failed = waiting_mails()
        .filter(mail::Column::LastError.is_not_null())
        .order_by_desc(mail::Column::ExpiresAt);
    let bounced = || mail::Entity::find().filter(mail::Column::BouncedAt.is_not_null());
    let latest = bounced().order_by_desc(mail::Column::BouncedAt).limit(LISTED_BOUNCES);
    let bounce = |row: mail::Model| Bounce {
        to: row.recipient,
        subject: row.subject,
        reason: row.last_error.unwrap_or_default(),
        at: time(row.bounced_at.unwrap_or_default()),
    };
    Ok(MailBacklog {
        waiting: waiting_mails().count(db).await?,
        bounced: bounced().count(db).await?,
        bounces: latest.all(db).await?.into_iter().map(bounce).collect(),
        error: failed.one(db).await?.and_then(|row| {
            Some(t!(
                "mail-latest-failure",
                domain = row.recipient.rsplit('@').next()?,
                cause = row.last_error?
            ))
        }),
    })
}
