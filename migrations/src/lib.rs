//! Internal to openid-hub: the schema, for SQLite and PostgreSQL alike.
//!
//! A released migration is never edited. Times are milliseconds since 1970, UTC.

mod m0001_provider;
mod m0002_relying_party;
mod m0003_dashboard;

pub use sea_orm_migration::MigratorTrait;
use sea_orm_migration::prelude::*;

pub struct Migrator;

impl MigratorTrait for Migrator {
    fn migrations() -> Vec<Box<dyn MigrationTrait>> {
        vec![
            Box::new(m0001_provider::Migration),
            Box::new(m0002_relying_party::Migration),
            Box::new(m0003_dashboard::Migration),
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

async fn add_index(
    manager: &SchemaManager<'_>,
    table: &'static str,
    column: &'static str,
) -> Result<(), DbErr> {
    manager
        .create_index(key(&[column]).name(format!("{table}_by_{column}")).table(table).take())
        .await
}
