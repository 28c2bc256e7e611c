//! Deleting an account.

use sea_orm::{ConnectionTrait, EntityTrait};

use super::{Accounts, ending::end_other_sessions, link::cancel_issued_by};
use crate::{
    audit::AdminEvent,
    base::{AccountId, Actor, Error, Reason, Result, Session, fold_name},
    db::{active_admins, entity::account, execute},
};

impl Accounts {
    /// Deletes the account and erases everything but its handles, which stay retired. The member confirms by
    /// typing the login name, `typed_name`.
    pub async fn delete_account(&self, session: &Session, typed_name: &str) -> Result<()> {
        let id = self.clock.require_recent_login(session)?;
        if fold_name(typed_name) != session.account.name {
            return Err(Error::invalid(
                "confirm",
                Reason::NotConfirmedByName { name: session.account.name.to_string() },
            ));
        }
        let transaction = self.db.tx_for_session(session).await?;
        erase_account(&transaction, id).await?;
        cancel_issued_by(&transaction, id).await?;
        let no_admin = active_admins(&transaction).await? == 0;
        if session.account.admin
            && no_admin
            && account::Entity::find().one(&transaction).await?.is_some()
        {
            return Err(Error::Forbidden(Reason::LastAdminLeaving));
        }
        let event = AdminEvent::MemberLeft { member: session.account.name.clone() };
        self.audit.log_admin_change(&transaction, Actor::Operator, event).await?;
        transaction.commit().await?;
        self.db.checkpoint().await;
        Ok(())
    }
}

/// Deletes an account's row, and through the foreign keys all that belongs to it. Its sessions at apps stay
/// until the apps are told.
pub(crate) async fn erase_account(db: &impl ConnectionTrait, id: &AccountId) -> Result<()> {
    end_other_sessions(db, id, "").await?;
    // A database from an older version may hold a used invite, with the address that it was for.
    let addresses = "(SELECT address FROM confirmed_address WHERE account_id = $1)";
    let invites = format!(
        "DELETE FROM invite WHERE uses_left = 0 AND (mailed_to IN {addresses} OR note IN {addresses} \
         OR EXISTS (SELECT 1 FROM persona p WHERE p.account_id = $1 AND note LIKE '%@%' \
         AND replace(p.attributes, note, '') <> p.attributes))"
    );
    execute(db, &invites, [(&id.0).into()]).await?;
    execute(db, "DELETE FROM group_removal WHERE subject = $1", [(&id.0).into()]).await?;
    account::Entity::delete_by_id(&id.0).exec(db).await?;
    Ok(())
}
