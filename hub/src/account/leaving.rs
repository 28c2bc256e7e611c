//! Deleting an account.

use sea_orm::{ConnectionTrait, EntityTrait};

use super::{AccountId, Login, end_others, fold_name};
use crate::{
    Error, Hub, Result,
    admin::{active_admins, cancel_issued_by},
    database::execute,
    table::account,
};

impl Hub {
    /// Erases everything but the handles, which stay retired. `typed_name` is the confirmation.
    pub async fn delete_account(&self, login: &Login, typed_name: &str) -> Result<()> {
        let id = self.recent(login)?;
        if fold_name(typed_name) != login.account.name {
            return Err(Error::invalid(
                "confirm",
                format!("Type {} to confirm.", login.account.name),
            ));
        }
        let transaction = self.begin_as(login).await?;
        erase(&transaction, id).await?;
        cancel_issued_by(&transaction, id).await?;
        let no_admin = active_admins(&transaction).await? == 0;
        if login.account.admin
            && no_admin
            && account::Entity::find().one(&transaction).await?.is_some()
        {
            return Err(Error::Forbidden(
                "You are the hub's last admin, and it has other members. Another admin is needed \
                 first."
                    .to_owned(),
            ));
        }
        transaction.commit().await?;
        self.checkpoint().await;
        Ok(())
    }
}

/// The foreign keys take all else with it. Its sessions at apps stay until the apps are told.
pub(crate) async fn erase(db: &impl ConnectionTrait, id: &AccountId) -> Result<()> {
    end_others(db, id, "").await?;
    // An older version kept a used invite, with the address that it was for.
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
