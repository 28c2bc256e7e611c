//! Internal to openid-hub: the schema, for SQLite and PostgreSQL alike.
//!
//! A released migration is never edited. Times are milliseconds since 1970, UTC.

mod fingerprint;
mod m0001_provider;
mod m0002_relying_party;
mod m0003_dashboard;
mod m0004_community;
mod m0005_connect;
mod m0006_busy_hub;
mod m0007_no_shortcuts;
mod m0008_app_rules;
mod m0009_outside_services;
mod m0010_no_journal;
mod m0011_lasting_removals;
mod m0012_events;
mod m0013_everyday_pages;
mod m0014_more_fronts;

pub use fingerprint::address_fingerprint;

use sea_orm_migration::prelude::*;
pub use sea_orm_migration::{MigratorTrait, SchemaManager};

pub struct Migrator;

impl MigratorTrait for Migrator {
    fn migrations() -> Vec<Box<dyn MigrationTrait>> {
        vec![
            Box::new(m0001_provider::Migration),
            Box::new(m0002_relying_party::Migration),
            Box::new(m0003_dashboard::Migration),
            Box::new(m0004_community::Migration),
            Box::new(m0005_connect::Migration),
            Box::new(m0006_busy_hub::Migration),
            Box::new(m0007_no_shortcuts::Migration),
            Box::new(m0008_app_rules::Migration),
            Box::new(m0009_outside_services::Migration),
            Box::new(m0010_no_journal::Migration),
            Box::new(m0011_lasting_removals::Migration),
            Box::new(m0012_events::Migration),
            Box::new(m0013_everyday_pages::Migration),
            Box::new(m0014_more_fronts::Migration),
        ]
    }
}

/// A reference from `column` to the `id` of another table.
fn references(
    column: &'static str,
    table: &'static str,
    on_delete: ForeignKeyAction,
) -> ForeignKeyCreateStatement {
    ForeignKey::create().from_col(column).to(table, "id").on_delete(on_delete).take()
}

fn key(columns: &[&'static str]) -> IndexCreateStatement {
    let mut index = Index::create();
    for column in columns {
        index.col(*column);
    }
    index
}

/// Makes tables, and then an index on each table and column named.
async fn create(
    manager: &SchemaManager<'_>,
    tables: Vec<TableCreateStatement>,
    indexes: &[(&'static str, &'static str)],
) -> Result<(), DbErr> {
    for table in tables {
        manager.create_table(table).await?;
    }
    for &(table, column) in indexes {
        manager
            .create_index(key(&[column]).name(format!("{table}_by_{column}")).table(table).take())
            .await?;
    }
    Ok(())
}

/// One statement each, since SQLite takes no more.
async fn add_columns(
    manager: &SchemaManager<'_>,
    columns: Vec<(&'static str, ColumnDef)>,
) -> Result<(), DbErr> {
    for (table, column) in columns {
        manager.alter_table(Table::alter().table(table).add_column(column).take()).await?;
    }
    Ok(())
}

/// Runs SQL that both databases take, with `$1`, `$2`… for the values.
async fn run<const N: usize>(
    manager: &SchemaManager<'_>,
    sql: &str,
    values: [sea_orm::Value; N],
) -> Result<Vec<sea_orm::QueryResult>, DbErr> {
    let statement =
        sea_orm::Statement::from_sql_and_values(manager.get_database_backend(), sql, values);
    manager.get_connection().query_all_raw(statement).await
}

fn read_json(text: &str) -> Result<serde_json::Value, DbErr> {
    serde_json::from_str(text).map_err(|error| DbErr::Json(error.to_string()))
}

/// A table whose rows go with their account.
fn of_account(name: &'static str) -> TableCreateStatement {
    Table::create()
        .table(name)
        .col(sea_orm_migration::schema::text("account_id"))
        .foreign_key(&mut references("account_id", "account", ForeignKeyAction::Cascade))
        .take()
}
