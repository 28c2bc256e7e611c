//! The invites that can still be used: listing, renewing and revoking them.

use jiff::Timestamp;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use super::{Accounts, invite::groups_of, joined_by::JoinedBy};
use crate::{
    audit::AdminEvent,
    base::{Actor, Error, Reason, Result, Token, time},
    db::{
        self, Row,
        entity::{account, invite},
    },
    registry::all_clients,
};

/// An invite that can still be used. Its link is not kept.
#[derive(Clone, Debug)]
pub struct Invite {
    pub id: String,
    /// Its note, or else the name or address of the person whom it is for. It may be empty.
    pub note: String,
    pub uses: i32,
    pub uses_left: i32,
    pub groups: Vec<String>,
    /// The address that the admin vouched for.
    pub vouched: Option<String>,
    /// The name of the app to which it leads.
    pub app: Option<String>,
    pub expires_at: Timestamp,
}

/// Why an address needs no invite.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NeedsNoInvite {
    IsMember,
    IsInvited,
}

impl Invite {
    /// Returns whether [`Accounts::renew_invite`] can give it a new link.
    pub fn is_renewable(&self) -> bool {
        self.uses > 1
    }
}

impl Accounts {
    /// Returns why an address needs no invite, if it needs none.
    pub async fn why_not_invite(&self, address: &str) -> Result<Option<NeedsNoInvite>> {
        let member = account::Entity::find()
            .filter(db::equals(account::Column::RecoveryAddress, address))
            .one(&self.db.pool)
            .await?;
        let invite = invite::Entity::find()
            .filter(self.is_usable())
            .filter(db::equals(invite::Column::Note, address))
            .one(&self.db.pool)
            .await?;
        let is_member = member.is_some() || self.is_held(address).await?;
        Ok(is_member
            .then_some(NeedsNoInvite::IsMember)
            .or(invite.map(|_| NeedsNoInvite::IsInvited)))
    }

    /// Returns one page of usable invites, the newest first, and whether there are more.
    pub async fn invites(&self, page: u32) -> Result<(Vec<Invite>, bool)> {
        let rows = invite::Entity::find()
            .filter(self.is_usable())
            .order_by_desc(invite::Column::CreatedAt)
            .order_by_asc(invite::Column::Id);
        let (rows, more) = db::page(&self.db.pool, rows, page).await?;
        let apps = all_clients(&self.db.pool).await?;
        let mut invites = Vec::new();
        for row in rows {
            let app = apps.iter().find(|app| row.client_id.as_ref() == Some(&app.id));
            invites.push(Invite {
                groups: groups_of(&self.db.pool, &row.id).await?,
                note: JoinedBy::of(&row).words().first().copied().unwrap_or_default().to_owned(),
                app: app.map(|app| app.name.clone()),
                id: row.id,
                vouched: row.address.filter(|_| row.vouched),
                uses: row.uses,
                uses_left: row.uses_left,
                expires_at: time(row.expires_at),
            });
        }
        Ok((invites, more))
    }

    /// Gives an invite for several people a new link, and returns it. The old link stops working.
    ///
    /// An invite for one person is left out, since its link may be what proves their address.
    pub async fn renew_invite(&self, actor: Actor<'_>, id: &str) -> Result<String> {
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        let row = invite::Entity::find_by_id(id)
            .filter(self.is_usable())
            .filter(invite::Column::Uses.gt(1))
            .one(&transaction)
            .await?
            .ok_or(Error::NotFound(Reason::NoSuchInvite))?;
        let token = Token::random(&self.environment);
        // The link must end with the role of the admin who now has it.
        invite::Model { token_hash: token.hash(), issued_by: actor.account_id(), ..row }
            .put(&transaction)
            .await?;
        self.audit.commit_admin_change(transaction, actor, AdminEvent::InviteRenewed).await?;
        Ok(self.invite_link(&token))
    }

    pub async fn revoke_invite(&self, actor: Actor<'_>, id: &str) -> Result<()> {
        let transaction = self.db.tx_for_admin(actor).await?;
        if invite::Entity::delete_by_id(id).exec(&transaction).await?.rows_affected == 0 {
            return Err(Error::NotFound(Reason::NoSuchInvite));
        }
        self.audit.commit_admin_change(transaction, actor, AdminEvent::InviteRevoked).await
    }
}
