//! The mail that carries an invite. It is in the inviter's language, since the invitee's is not known.

use locales::t;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

use super::Accounts;
use crate::{
    audit::{MailMessage, MailedLink},
    base::{Actor, Result, Token, sentences},
    db::entity::{client, invite},
    registry::Branding,
};

impl Accounts {
    /// Queues the mail for an invite that `db` has just stored. Its `days` count from when it is sent.
    pub(super) async fn mail_invite(
        &self,
        db: &impl ConnectionTrait,
        actor: Actor<'_>,
        to: &str,
        token: &Token,
        days: u32,
    ) -> Result<()> {
        let hub = Branding::load(db).await?.name;
        let row = invite::Entity::find().filter(invite::Column::TokenHash.eq(token.hash()));
        let app = match row.one(db).await?.and_then(|row| row.client_id) {
            Some(id) => client::Entity::find_by_id(id).one(db).await?,
            None => None,
        };
        let invited = match actor {
            Actor::Admin(session) => t!("mail-invite-by", inviter = &session.account.name, hub),
            Actor::Operator => t!("mail-invite-by-nobody", hub),
        };
        let purpose = match app {
            Some(app) => t!("mail-invite-for-app", app = app.name),
            None => t!("mail-invite-for-sites"),
        };
        let letter = MailMessage {
            account: None,
            to,
            subject: t!("mail-invite-subject"),
            paragraphs: vec![sentences([invited, purpose]), t!("mail-invite-link", days)],
            link: Some((MailedLink::Invite, token)),
        };
        self.audit.enqueue_mail(db, letter).await
    }
}
