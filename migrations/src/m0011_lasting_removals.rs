//! Ties a partner's group to the identity that gave it, and makes a removal or a suspension stick
//! to that identity. Also records the site that a login was made for, and what a site has asked
//! of a private identifier.

use sea_orm_migration::{
    prelude::{ForeignKeyAction::*, *},
    schema::*,
};

use crate::{add_columns, create, key, of_account, references, run};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let columns = vec![
            ("membership", boolean("by_identity").default(false).take()),
            ("linked_identity", text_null("group_id")),
            ("login", text_null("made_for")),
            ("disclosure", text("asked_in_private").default("[]").take()),
        ];
        add_columns(manager, columns).await?;
        // A site that is signed in to with no page today must not begin to need one.
        let asked = "FROM trust t JOIN persona p ON p.account_id = t.account_id \
                     WHERE p.id = disclosure.persona_id AND t.persona_id = p.id AND t.site = disclosure.site";
        let sql = format!(
            "UPDATE disclosure SET asked_in_private = (SELECT t.asked {asked}) \
             WHERE private AND EXISTS (SELECT 1 {asked})"
        );
        run(manager, &sql, []).await?;
        let tables = vec![
            of_account("held_identity")
                .col(text("identity_hash"))
                .primary_key(&mut key(&["account_id", "identity_hash"]))
                .take(),
            Table::create()
                .table("group_removal")
                .col(text("subject"))
                .col(text("group_id"))
                .primary_key(&mut key(&["subject", "group_id"]))
                .foreign_key(&mut references("group_id", "member_group", Cascade))
                .take(),
        ];
        create(manager, tables, &[("held_identity", "identity_hash")]).await?;
        tie_groups_to_identities(manager).await
    }
}

/// A member who has a partner's identity and is in that partner's group is taken to have the group from it.
async fn tie_groups_to_identities(manager: &SchemaManager<'_>) -> Result<(), DbErr> {
    let of_issuer = "SELECT min(i.group_id) FROM issuer i WHERE i.url = linked_identity.endpoint \
                     AND linked_identity.claimed_id LIKE 'connect:%'";
    let of_partner = "SELECT min(p.group_id) FROM partner p WHERE linked_identity.claimed_id NOT LIKE 'connect:%' \
                      AND (linked_identity.endpoint LIKE 'https://' || p.host || '/%' \
                      OR linked_identity.endpoint LIKE 'https://' || p.host || ':%' \
                      OR linked_identity.endpoint LIKE 'http://' || p.host || ':%')";
    run(
        manager,
        &format!("UPDATE linked_identity SET group_id = coalesce(({of_issuer}), ({of_partner}))"),
        [],
    )
    .await?;
    let sql = "UPDATE membership SET by_identity = true WHERE EXISTS (SELECT 1 FROM linked_identity l \
               WHERE l.account_id = membership.account_id AND l.group_id = membership.group_id)";
    run(manager, sql, []).await.map(drop)
}
