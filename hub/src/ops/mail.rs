//! Handing the queued mail to a mail server, one attempt at a time.

use std::time::Duration;

use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, QueryOrder, sea_query::Expr,
};

use super::Operations;
use crate::{
    audit::{MailedLink, waiting_mails},
    base::{Result, Token},
    db::{
        Row,
        entity::{invite, link, mail},
    },
    registry::Branding,
};

/// How long an attempt may take. The claim on a mail lasts twice that.
pub const SEND_TIME: Duration = Duration::from_secs(30);

const LONGEST_PAUSE: Duration = Duration::from_mins(15);

const MAX_REASON_CHARS: usize = 600;

/// One attempt at a mail, which this node alone has claimed.
pub struct OutgoingMail {
    /// The mail's id, which is the same at each attempt.
    pub id: String,
    pub sender_name: String,
    pub to: String,
    pub subject: String,
    pub body: String,
    pub attempts: i32,
}

/// Why the mail server did not take a mail, in sentences for the admin.
#[derive(Debug)]
pub enum DeliveryFailure {
    /// The server may accept the mail later, or once a setting is fixed.
    Deferred(String),
    /// The server refuses this mail for good.
    Bounced(String),
}

impl Operations {
    /// Claims the mail that has been due longest. The claim lapses, so a crash loses none.
    pub async fn claim_mail(&self) -> Result<Option<OutgoingMail>> {
        // A mail that is due after the longest pause was put off by a clock that has since been set back.
        let due = || {
            waiting_mails()
                .filter(
                    mail::Column::DueAt
                        .lte(self.clock.millis())
                        .or(mail::Column::DueAt.gt(self.clock.expiry(LONGEST_PAUSE * 2))),
                )
                .order_by_asc(mail::Column::DueAt)
        };
        while due().one(&self.db.pool).await?.is_some() {
            let transaction = self.db.begin().await?;
            let Some(mut row) = due().one(&transaction).await? else { break };
            let Some(body) = self.with_new_link(&transaction, &mut row).await? else {
                mail::Entity::delete_by_id(row.id).exec(&transaction).await?;
                transaction.commit().await?;
                continue;
            };
            (row.attempts, row.due_at) = (row.attempts + 1, self.clock.expiry(SEND_TIME * 2));
            row.clone().put(&transaction).await?;
            let name = Branding::load(&transaction).await?.name;
            transaction.commit().await?;
            return Ok(Some(OutgoingMail {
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

    /// Records the result of an attempt. It deletes a mail that was accepted, postpones one that was
    /// deferred, and marks one that bounced.
    pub async fn settle_mail(
        &self,
        mail: &OutgoingMail,
        sent: Result<(), DeliveryFailure>,
    ) -> Result<()> {
        let transaction = self.db.begin().await?;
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
            Err(DeliveryFailure::Deferred(reason)) => {
                let pause = Duration::from_secs(2_u64.saturating_pow(mail.attempts.unsigned_abs()))
                    .min(LONGEST_PAUSE);
                row.due_at = self.clock.expiry(pause);
                row.last_error = Some(one_line(&reason));
                row.put(&transaction).await?;
            }
            Err(DeliveryFailure::Bounced(reason)) => {
                // Nobody has the link, and an open invite would keep its address from being invited again.
                if let Some(hash) = row.link_hash.take() {
                    let invites = invite::Entity::delete_many();
                    invites.filter(invite::Column::TokenHash.eq(&hash)).exec(&transaction).await?;
                    let links = link::Entity::delete_many();
                    links.filter(link::Column::TokenHash.eq(&hash)).exec(&transaction).await?;
                }
                row.body.clear();
                row.bounced_at = Some(self.clock.millis());
                row.last_error = Some(one_line(&reason));
                row.put(&transaction).await?;
            }
        }
        Ok(transaction.commit().await?)
    }

    /// Gives the mail's link a new token and returns the text to send, or `None` if the link was cancelled
    /// while the mail waited.
    async fn with_new_link(
        &self,
        db: &impl ConnectionTrait,
        row: &mut mail::Model,
    ) -> Result<Option<String>> {
        let (Some(kind), token) = (row.link_purpose, Token::random(&self.environment)) else {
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
                            .add(self.clock.millis()),
                    )
                    .col_expr(invite::Column::CreatedAt, Expr::value(self.clock.millis()))
                    .col_expr(invite::Column::TokenHash, Expr::value(token.hash()))
                    .exec(db)
                    .await?
            }
            _ => {
                let lifetime = Duration::from_hours(if kind == MailedLink::Reset { 1 } else { 24 });
                link::Entity::update_many()
                    .filter(link::Column::TokenHash.eq(old))
                    .col_expr(link::Column::TokenHash, Expr::value(token.hash()))
                    .col_expr(link::Column::ExpiresAt, Expr::value(self.clock.expiry(lifetime)))
                    .exec(db)
                    .await?
            }
        };
        Ok((renewed.rows_affected == 1)
            .then(|| format!("{}\n\n{}\n", row.body, kind.url(&self.settings.url, &token))))
    }
}
