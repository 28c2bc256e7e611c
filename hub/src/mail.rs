//! Mail waits in the database until a server has taken it.
//!
//! A waiting mail holds no working link. Its token is made at each attempt, and its time counted
//! from then, so neither a copy of the database nor a long outage spoils it.

use std::time::Duration;

use jiff::Timestamp;
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, PaginatorTrait, QueryFilter, QueryOrder,
    QuerySelect, sea_query::Expr,
};

use crate::{
    Hub, Result, Token,
    account::AccountId,
    activity::Kind,
    admin::Branding,
    database::{Row, time},
    settings::PublicUrl,
    table::{account, invite, link, mail},
};

pub(crate) const MAIL_LIFETIME: Duration = Duration::from_hours(30 * 24);
/// How long an attempt may take. The claim on a mail lasts twice that.
pub const SEND_TIME: Duration = Duration::from_secs(30);
const LONGEST_PAUSE: Duration = Duration::from_mins(15);
const LISTED_BOUNCES: u64 = 20;
const MAX_REASON_CHARS: usize = 600;

pub(crate) struct Letter<'a> {
    pub(crate) account: Option<&'a AccountId>,
    pub(crate) to: &'a str,
    pub(crate) subject: &'a str,
    /// Any link follows it.
    pub(crate) body: String,
    /// The token only finds the link's row; it is replaced before anything is sent.
    pub(crate) link: Option<(MailedLink, &'a Token)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum MailedLink {
    Confirm,
    Reset,
    Invite,
}

/// One attempt at a mail, which this node alone has claimed.
pub struct Outgoing {
    /// The same at each attempt.
    pub id: String,
    pub sender_name: String,
    pub to: String,
    pub subject: String,
    pub body: String,
    pub attempts: i32,
}

/// Why the server did not take a mail, in sentences for the admin.
#[derive(Debug)]
pub enum Undelivered {
    /// It may take it later, or once a setting is mended.
    Deferred(String),
    /// It refuses this mail for good.
    Bounced(String),
}

/// The record of a mail that was refused for good.
#[derive(Clone, Debug)]
pub struct Bounce {
    pub to: String,
    pub subject: String,
    pub reason: String,
    pub at: Timestamp,
}

#[derive(Clone, Debug, Default)]
pub struct Backlog {
    pub waiting: u64,
    /// Where the newest mail that was not taken was going, and why it was not.
    pub error: Option<String>,
    /// How many mails have bounced, of those written in the last 30 days.
    pub bounced: u64,
    /// The latest of them, the newest first.
    pub bounces: Vec<Bounce>,
}

impl MailedLink {
    fn as_str(self) -> &'static str {
        match self {
            Self::Confirm => "confirm",
            Self::Reset => "recover",
            Self::Invite => "invite",
        }
    }

    pub(crate) fn url(self, hub: &PublicUrl, token: &Token) -> String {
        format!("{hub}/{}/{}", self.as_str(), token.reveal())
    }
}

impl Hub {
    /// `db` is the transaction that makes the change, so that both happen or neither.
    pub(crate) async fn post(&self, db: &impl ConnectionTrait, letter: Letter<'_>) -> Result<()> {
        Ok(self.waiting_mail(letter).put(db).await?)
    }

    fn waiting_mail(&self, letter: Letter<'_>) -> mail::Model {
        mail::Model {
            id: self.environment.token(),
            account_id: letter.account.map(|id| id.0.clone()),
            recipient: letter.to.to_owned(),
            subject: letter.subject.to_owned(),
            body: letter.body,
            link_purpose: letter.link.map(|(kind, _)| kind.as_str().to_owned()),
            link_hash: letter.link.map(|(_, token)| token.hash()),
            attempts: 0,
            last_error: None,
            due_at: self.millis(),
            expires_at: self.expiry(MAIL_LIFETIME),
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
        let due_at = (self.millis() / PERIOD_MILLIS + 1) * PERIOD_MILLIS;
        let mail_id =
            crate::secret::digest(format!("{}\n{to}\n{due_at}", id.0)).replace(['-', '_'], "");
        if mail::Entity::find_by_id(&mail_id).one(db).await?.is_none() {
            let page = self.settings.url.join("/activity");
            let body = format!(
                "Many changes were made to your account. Some are below, and {page} has them all. If they were not at your wish, tell an admin.\n"
            );
            let letter = Letter {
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

    /// Records a change to the ways in, and tells the account's recovery address of it.
    pub(crate) async fn announce(
        &self,
        db: &impl ConnectionTrait,
        id: &AccountId,
        kind: Kind,
        text: impl Into<String>,
    ) -> Result<()> {
        let text = text.into();
        if let Some(account::Model { name, recovery_address: Some(to), .. }) =
            account::Entity::find_by_id(&id.0).one(db).await?
        {
            if !self.may_mail_notice(db, id).await? {
                self.fold_notice(db, id, &to, &text).await?;
                return self.record_in_full(db, id, kind, text).await;
            }
            let (at, page) = (
                self.now().strftime("%-d %B %Y at %H:%M UTC"),
                self.settings.url.join("/security"),
            );
            let body = format!(
                "This was recorded for your account {name} on {at}:\n\n    {text}\n\nIf it was not \
                 at your wish, check your ways in at {page} and tell an admin."
            );
            self.post(
                db,
                Letter {
                    account: Some(id),
                    to: &to,
                    subject: "A change to how you log in",
                    body,
                    link: None,
                },
            )
            .await?;
        }
        self.record_in_full(db, id, kind, text).await
    }

    /// Claims the mail that has been due longest. The claim lapses, so a crash loses none.
    pub async fn claim_mail(&self) -> Result<Option<Outgoing>> {
        // One that is due after the longest pause was put off by a clock that has since been set back.
        let due = || {
            waiting()
                .filter(
                    mail::Column::DueAt
                        .lte(self.millis())
                        .or(mail::Column::DueAt.gt(self.expiry(LONGEST_PAUSE * 2))),
                )
                .order_by_asc(mail::Column::DueAt)
        };
        while due().one(&self.db).await?.is_some() {
            let transaction = self.begin().await?;
            let Some(mut row) = due().one(&transaction).await? else { break };
            let Some(body) = self.with_new_link(&transaction, &mut row).await? else {
                mail::Entity::delete_by_id(row.id).exec(&transaction).await?;
                transaction.commit().await?;
                continue;
            };
            (row.attempts, row.due_at) = (row.attempts + 1, self.expiry(SEND_TIME * 2));
            row.clone().put(&transaction).await?;
            let name = Branding::load(&transaction).await?.name;
            transaction.commit().await?;
            return Ok(Some(Outgoing {
                subject: format!("{name}: {}", row.subject),
                sender_name: name,
                id: row.id,
                to: row.recipient,
                body,
                attempts: row.attempts,
            }));
        }
        Ok(None)
    }

    /// Drops a mail that was taken, puts off one that may yet be, and records one that bounced.
    pub async fn settle_mail(&self, mail: &Outgoing, sent: Result<(), Undelivered>) -> Result<()> {
        let transaction = self.begin().await?;
        let Some(mut row) = mail::Entity::find_by_id(&mail.id).one(&transaction).await? else {
            return Ok(());
        };
        let one_line = |text: &str| {
            text.replace(char::is_control, " ").chars().take(MAX_REASON_CHARS).collect()
        };
        match sent {
            Ok(()) => {
                mail::Entity::delete_by_id(&mail.id).exec(&transaction).await?;
            }
            Err(Undelivered::Deferred(reason)) => {
                let pause = Duration::from_secs(2_u64.saturating_pow(mail.attempts.unsigned_abs()))
                    .min(LONGEST_PAUSE);
                row.due_at = self.expiry(pause);
                row.last_error = Some(one_line(&reason));
                row.put(&transaction).await?;
            }
            Err(Undelivered::Bounced(reason)) => {
                // Nobody has the link, and an open invite would keep its address from being invited again.
                if let Some(hash) = row.link_hash.take() {
                    let invites = invite::Entity::delete_many();
                    invites.filter(invite::Column::TokenHash.eq(&hash)).exec(&transaction).await?;
                    let links = link::Entity::delete_many();
                    links.filter(link::Column::TokenHash.eq(&hash)).exec(&transaction).await?;
                }
                row.body.clear();
                row.bounced_at = Some(self.millis());
                row.last_error = Some(one_line(&reason));
                row.put(&transaction).await?;
            }
        }
        Ok(transaction.commit().await?)
    }

    /// The text to send; `None` if its link was cancelled while it waited.
    async fn with_new_link(
        &self,
        db: &impl ConnectionTrait,
        row: &mut mail::Model,
    ) -> Result<Option<String>> {
        let kind = [MailedLink::Confirm, MailedLink::Reset, MailedLink::Invite]
            .into_iter()
            .find(|kind| Some(kind.as_str()) == row.link_purpose.as_deref());
        let (Some(kind), token) = (kind, self.new_token()) else {
            return Ok(Some(format!("{}\n", row.body)));
        };
        let old = row.link_hash.replace(token.hash());
        let renewed = match kind {
            MailedLink::Invite => {
                invite::Entity::update_many()
                    .filter(invite::Column::TokenHash.eq(old))
                    .col_expr(
                        invite::Column::ExpiresAt,
                        Expr::col(invite::Column::ExpiresAt)
                            .sub(Expr::col(invite::Column::CreatedAt))
                            .add(self.millis()),
                    )
                    .col_expr(invite::Column::CreatedAt, Expr::value(self.millis()))
                    .col_expr(invite::Column::TokenHash, Expr::value(token.hash()))
                    .exec(db)
                    .await?
            }
            _ => {
                let lifetime = Duration::from_hours(if kind == MailedLink::Reset { 1 } else { 24 });
                link::Entity::update_many()
                    .filter(link::Column::TokenHash.eq(old))
                    .col_expr(link::Column::TokenHash, Expr::value(token.hash()))
                    .col_expr(link::Column::ExpiresAt, Expr::value(self.expiry(lifetime)))
                    .exec(db)
                    .await?
            }
        };
        Ok((renewed.rows_affected == 1)
            .then(|| format!("{}\n\n{}\n", row.body, kind.url(&self.settings.url, &token))))
    }
}

/// The mails that are still to be sent.
fn waiting() -> sea_orm::Select<mail::Entity> {
    mail::Entity::find().filter(mail::Column::BouncedAt.is_null())
}

pub(crate) async fn backlog(db: &impl ConnectionTrait) -> Result<Backlog> {
    let failed = waiting()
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
    Ok(Backlog {
        waiting: waiting().count(db).await?,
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
