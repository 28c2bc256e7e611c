//! The changes to groups that can take access away.

use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, sea_query::Expr};

use super::Administration;
use crate::{
    audit::{AdminEvent, Event},
    base::{AccountId, Actor, Result},
    db::{
        self,
        entity::{member_group, membership, partner},
    },
    protocol::oidc::Grants,
    registry::group::{existing, join, of_account},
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
        self.oidc.end_unadmitted_grants(&transaction, Grants::AtAppsForGroup(&name)).await?;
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
        let row = db::account_named(&transaction, member).await?;
        let (id, name) = (AccountId(row.id), row.name);
        let before = of_account(&transaction, &id).await?;
        self.oidc.end_unadmitted_grants(&transaction, Grants::Of(&id)).await?;
        for typed in leaves {
            let group = existing(&transaction, typed).await?;
            membership::Entity::delete_by_id((id.0.clone(), group.clone()))
                .exec(&transaction)
                .await?;
            // This also bars a member who has just left the group by unlinking, and could come back by
            // linking.
            upstream::bar_from_group(&transaction, &id, &group).await?;
        }
        for typed in joins {
            let group = existing(&transaction, typed).await?;
            join(&transaction, &id, &group).await?;
            upstream::lift_bar(&transaction, &id, &group).await?;
        }
        let after = of_account(&transaction, &id).await?;
        if after == before {
            return Ok(transaction.commit().await?);
        }
        self.oidc.end_unadmitted_grants(&transaction, Grants::Of(&id)).await?;

        self.audit
            .record(&transaction, &id, Event::GroupsChanged { groups: after.clone() })
            .await?;
        self.audit
            .commit_admin_change(
                transaction,
                actor,
                AdminEvent::GroupsChanged { member: name, groups: after },
            )
            .await
    }
}
