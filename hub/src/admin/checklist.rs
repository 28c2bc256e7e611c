//! The first steps of a new hub, each read from the hub's real state.

use sea_orm::{EntityTrait, QuerySelect};

use super::Administration;
use crate::{
    base::{Actor, Result},
    db::{
        Setting,
        entity::{account, invite},
    },
    registry::Client,
};

/// Which of the first steps are done.
#[derive(Clone, Debug)]
pub struct Checklist {
    pub is_named: bool,
    /// An app that is registered, if there is one.
    pub app: Option<Client>,
    /// Whether an app has completed a sign-in.
    pub has_signed_in: bool,
    pub has_mail: bool,
    /// Whether there is an invite, or a second member.
    pub has_invited: bool,
}

impl Administration {
    /// Returns the checklist, unless every step is done or an admin has dismissed it.
    pub async fn checklist(&self) -> Result<Option<Checklist>> {
        let db = &self.db.pool;
        if Setting::CHECKLIST_DISMISSED.get(db).await?.is_some() {
            return Ok(None);
        }
        let has_second_member = account::Entity::find().limit(2).all(db).await?.len() > 1;
        let list = Checklist {
            is_named: self.registry.branding().await?.is_named(),
            app: self.registry.clients().await?.into_iter().next(),
            has_signed_in: self.registry.has_any_success().await?,
            has_mail: self.settings.mail,
            has_invited: has_second_member || invite::Entity::find().one(db).await?.is_some(),
        };
        let is_done = list.is_named
            && list.app.is_some()
            && list.has_signed_in
            && list.has_mail
            && list.has_invited;
        Ok((!is_done).then_some(list))
    }

    /// Hides the checklist for good, from every admin.
    pub async fn dismiss_checklist(&self, actor: Actor<'_>) -> Result<()> {
        let transaction = self.db.tx_for_admin(actor).await?;
        Setting::CHECKLIST_DISMISSED.set(&transaction, true.to_string()).await?;
        Ok(transaction.commit().await?)
    }
}
