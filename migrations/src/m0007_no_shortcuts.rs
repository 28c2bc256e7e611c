//! Drops SQLite's `shortcut` table and its triggers, so that both databases authorize by one query.

use sea_orm_migration::{prelude::*, sea_orm::DbBackend};

const TABLES_WITH_TRIGGERS: [&str; 7] =
    ["account", "login", "trust", "persona", "membership", "disclosure", "private_identifier"];

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        if manager.get_database_backend() != DbBackend::Sqlite {
            return Ok(());
        }
        for table in TABLES_WITH_TRIGGERS {
            for change in ["insert", "update", "delete"] {
                let sql = format!("DROP TRIGGER IF EXISTS shortcut_after_{table}_{change}");
                manager.get_connection().execute_unprepared(&sql).await?;
            }
        }
        manager.drop_table(Table::drop().table("shortcut").if_exists().take()).await
    }
}
