//! The settings in which Connect issuers differ, and the record of mail that bounced.

use sea_orm_migration::{prelude::*, schema::*};

use crate::add_columns;

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let columns = vec![
            ("issuer", text_null("scopes")),
            ("issuer", text_null("auth_method")),
            ("issuer", text_null("response_mode")),
            ("mail", big_integer_null("bounced_at")),
        ];
        add_columns(manager, columns).await
    }
}
