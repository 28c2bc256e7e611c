//! The changes to groups that can take access away.

use sea_orm::{ColumnTrait, DatabaseTransaction, EntityTrait, QueryFilter, sea_query::Expr};

use super::Administration;
use crate::{
    audit::{AdminEvent, Event},
    base::{AccountId, Actor, Error, Reason, Result},
    db::{
        self, PAGE_SIZE,
        entity::{member_group, membership, partner},
    },
    registry::group::{existing, join, of_account},
    sign_in::Grants,
    upstream,
};

impl Administration {
    pub async fn delete_group(&self, actor: Actor<'_>, typed: &str) -> Result<()> {
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        let name = existing(&transaction, typed).await?;
        partner::Entity::update_many()
            .filter(partner::Column::GroupId.eq(&name))
            .col_expr(partner::Column::GroupId, Expr::value(None::<String>))
            .exec(&transaction)
            .await?;
        member_group::Entity::delete_by_id(&name).exec(&transaction).await?;
        self.sign_ins.end_unadmitted_grants(&transaction, Grants::AtAppsForGroup(&name)).await?;
        self.audit
            .commit_admin_change(transaction, actor, AdminEvent::GroupDeleted { group: name })
            .await
    }

    /// Puts a member in some groups and takes them out of others. The rest stay as they are.
    pub async fn change_groups(
        &self,
        actor: Actor<'_>,
        member: &str,
        joins: &[&str],
        leaves: &[&str],
    ) -> Result<()> {
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        self.change_groups_in(&transaction, actor, member, joins, leaves).await?;
        Ok(transaction.commit().await?)
    }

    /// Puts up to a page of members in a group: all of them, or none.
    pub async fn add_to_group(
        &self,
        actor: Actor<'_>,
        group: &str,
        members: &[String],
    ) -> Result<()> {
        if !(1..=PAGE_SIZE).contains(&members.len()) {
            return Err(Error::invalid("member", Reason::PickMembers { max: PAGE_SIZE }));
        }
        let transaction = self.db.tx_for_fresh_admin(actor).await?;
        for member in members {
            self.change_groups_in(&transaction, actor, member, &[group], &[]).await?;
        }
        Ok(transaction.commit().await?)
    }

    async fn change_groups_in(
        &self,
        db: &DatabaseTransaction,
        actor: Actor<'_>,
        member: &str,
        joins: &[&str],
        leaves: &[&str],
    ) -> Result<()> {
        let row = db::account_named(db, member).await?;
        let (id, name) = (AccountId(row.id), row.name);
        let before = of_account(db, &id).await?;
        self.sign_ins.end_unadmitted_grants(db, Grants::Of(&id)).await?;
        for typed in leaves {
            let group = existing(db, typed).await?;
            membership::Entity::delete_by_id((id.0.clone(), group.clone())).exec(db).await?;
            // This also bars a member who has just left the group by unlinking, and could come back by
            // linking.
            upstream::bar_from_group(db, &id, &group).await?;
        }
        for typed in joins {
            let group = existing(db, typed).await?;
            join(db, &id, &group).await?;
            upstream::lift_bar(db, &id, &group).await?;
        }
        let after = of_account(db, &id).await?;
        if after == before {
            return Ok(());
        }
        self.sign_ins.end_unadmitted_grants(db, Grants::Of(&id)).await?;
        self.audit.record(db, &id, Event::GroupsChanged { groups: after.clone() }).await?;
        let event = AdminEvent::GroupsChanged { member: name, groups: after };
        self.audit.log_admin_change(db, actor, event).await?;
        self.db.bump_revision(db).await
    }
}
