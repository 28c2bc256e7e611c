//! Stores what happened as data beside its English text, and names the protocol of a pending request.
//!
//! Rows from before have no event, and go on showing their text.

use sea_orm_migration::{prelude::*, schema::*};

use crate::{add_columns, run};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let columns = vec![
            ("activity", text_null("event")),
            ("admin_log", text_null("event")),
            ("pending", text("protocol").default("openid2").take()),
        ];
        add_columns(manager, columns).await?;
        run(manager, "UPDATE pending SET protocol = 'oidc' WHERE site LIKE 'app:%'", [])
            .await
            .map(drop)
    }
}
