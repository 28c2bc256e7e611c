//! Adds what the gate, IndieAuth and the device flow store, and the addresses that are made for one site.

use sea_orm_migration::{
    prelude::{ForeignKeyAction::Cascade, *},
    schema::*,
};

use crate::{add_columns, create, key, references};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let columns = vec![
            ("app_grant", text("protocol").default("oidc").take()),
            ("app_grant", text_null("login_id")),
            ("disclosure", boolean_null("uses_site_address")),
        ];
        add_columns(manager, columns).await?;
        create(manager, tables(), &[]).await
    }
}

fn tables() -> Vec<TableCreateStatement> {
    vec![
        Table::create()
            .table("device_request")
            .col(text("id").primary_key())
            .col(text_uniq("user_code"))
            .col(text("client_id"))
            .col(text("scope"))
            .col(boolean("denied"))
            .col(big_integer("polled_at"))
            .col(big_integer("expires_at"))
            .take(),
        Table::create()
            .table("address_pattern")
            .col(text("persona_id").primary_key())
            .col(text("pattern"))
            .col(text("seed"))
            .foreign_key(&mut references("persona_id", "persona", Cascade))
            .take(),
        Table::create()
            .table("site_address")
            .col(text("persona_id"))
            .col(text("site"))
            .col(text("address"))
            .col(text_uniq("fingerprint"))
            .col(text("pattern"))
            .primary_key(&mut key(&["persona_id", "site"]))
            .foreign_key(&mut references("persona_id", "persona", Cascade))
            .take(),
    ]
}
