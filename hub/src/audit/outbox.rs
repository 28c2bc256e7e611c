//! The mail outbox. Mail waits in the database until a server has taken it.
//!
//! A waiting mail holds no working link. Its token is made at each attempt, and its time counted from then,
//! so neither a copy of the database nor a long outage spoils it.

use std::time::Duration;

use jiff::Timestamp;
use sea_orm::{
    ActiveEnum, ColumnTrait, ConnectionTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder,
    QuerySelect,
};

use super::{Audit, Event, MailedLink};
use crate::{
    base::{AccountId, Error, PublicUrl, Result, Token, time},
    db::{
        Row, TokenBucket,
        entity::{account, mail},
    },
};

pub(crate) const MAIL_LIFETIME: Duration = Duration::from_hours(30 * 24);
const LISTED_BOUNCES: u64 = 20;

pub(crate) struct MailMessage<'a> {
    pub(crate) account: Option<&'a AccountId>,
    pub(crate) to: &'a str,
    pub(crate) subject: &'a str,
    /// The text of the mail. Any link is added after it.
    pub(crate) body: String,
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
    /// Where the newest mail that was not taken was going, and why it was not.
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

    fn waiting_mail(&self, letter: MailMessage<'_>) -> mail::Model {
        mail::Model {
            id: self.environment.token(),
            account_id: letter.account.map(|id| id.0.clone()),
            recipient: letter.to.to_owned(),
            subject: letter.subject.to_owned(),
            body: letter.body,
            link_purpose: letter.link.map(|(kind, _)| kind),
            link_hash: letter.link.map(|(_, token)| token.hash()),
            attempts: 0,
            last_error: None,
            due_at: self.clock.millis(),
            expires_at: self.clock.expiry(MAIL_LIFETIME),
            bounced_at: None,
        }
    }

    /// Adds a notice to the one mail that this address gets at the end of the present period.
    async fn fold_notice(
        &self,
        db: &impl ConnectionTrait,
        id: &AccountId,
        to: &str,
        text: &str,
    ) -> Result<()> {
        const PERIOD_MILLIS: i64 = 20 * 60 * 1000;
        const MAX_BODY_BYTES: usize = 4096;
        let due_at = (self.clock.millis() / PERIOD_MILLIS + 1) * PERIOD_MILLIS;
        let mail_id =
            crate::base::digest(format!("{}\n{to}\n{due_at}", id.0)).replace(['-', '_'], "");
        if mail::Entity::find_by_id(&mail_id).one(db).await?.is_none() {
            let page = self.settings.url.join("/activity");
            let body = format!(
                "Many changes were made to your account. Some are below, and {page} has them all. If they were not at your wish, tell an admin.\n"
            );
            let letter = MailMessage {
                account: Some(id),
                to,
                subject: "More changes to how you log in",
                body,
                link: None,
            };
            mail::Model { id: mail_id.clone(), due_at, ..self.waiting_mail(letter) }
                .put(db)
                .await?;
        }
        if let Some(mut row) = mail::Entity::find_by_id(&mail_id).one(db).await?
            && !row.body.contains(text)
            && row.body.len() < MAX_BODY_BYTES
        {
            row.body += &format!("\n    {text}");
            row.put(db).await?;
        }
        Ok(())
    }

    /// Records a change to the credentials, and tells the account's recovery address of it.
    pub(crate) async fn record_and_notify(
        &self,
        db: &impl ConnectionTrait,
        id: &AccountId,
        event: Event,
    ) -> Result<()> {
        let text = event.to_string();
        if let Some(account::Model { name, recovery_address: Some(to), .. }) =
            account::Entity::find_by_id(&id.0).one(db).await?
        {
            if !self.may_mail_notice(db, id).await? {
                self.fold_notice(db, id, &to, &text).await?;
                return self.record_in_full(db, id, event).await;
            }
            let (at, page) = (
                self.clock.now().strftime("%-d %B %Y at %H:%M UTC"),
                self.settings.url.join("/security"),
            );
            let body = format!(
                "This was recorded for your account {name} on {at}:\n\n    {text}\n\nIf it was not \
                 at your wish, check your ways in at {page} and tell an admin."
            );
            self.enqueue_mail(
                db,
                MailMessage {
                    account: Some(id),
                    to: &to,
                    subject: "A change to how you log in",
                    body,
                    link: None,
                },
            )
            .await?;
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
            Some(format!(
                "to an address at {}: {}",
                row.recipient.rsplit('@').next()?,
                row.last_error?
            ))
        }),
    })
}

/// The rate limit on notices of changes to one account. Those past it are folded into one mail.
const NOTICES: TokenBucket = TokenBucket { burst: 10, one_more_every: Duration::from_hours(1) };
