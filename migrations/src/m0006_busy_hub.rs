//! What keeps a sign-in quick among many accounts: the journal, shortcuts, and indexes for the sweep.

use sea_orm_migration::{prelude::*, schema::*, sea_orm::DbBackend};

use crate::create;

/// Each table that a shortcut is made from, and the account of its row `ROW`.
const SOURCES: [(&str, &str); 7] = [
    ("account", "ROW.id"),
    ("login", "ROW.account_id"),
    ("trust", "ROW.account_id"),
    ("persona", "ROW.account_id"),
    ("membership", "ROW.account_id"),
    ("disclosure", "(SELECT account_id FROM persona WHERE id = ROW.persona_id)"),
    ("private_identifier", "(SELECT account_id FROM persona WHERE id = ROW.persona_id)"),
];

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let expiring = ["login", "device", "app_grant", "access_token"];
        create(manager, journal(), &expiring.map(|table| (table, "expires_at"))).await?;
        if manager.get_database_backend() == DbBackend::Sqlite {
            create(manager, vec![shortcut()], &[("shortcut", "account_id")]).await?;
            for (table, account) in SOURCES {
                manager.get_connection().execute_unprepared(&triggers(table, account)).await?;
            }
        }
        Ok(())
    }
}

/// With no foreign key, which would need an index by account, and so a page written for each.
fn journal() -> Vec<TableCreateStatement> {
    vec![
        Table::create()
            .table("journal_entry")
            .col(big_integer("id").primary_key())
            .col(text("account_id"))
            .col(text("kind"))
            .col(text("text"))
            .col(text_null("delivery"))
            .take(),
        Table::create()
            .table("journal")
            .col(big_integer("id").primary_key())
            .col(big_integer("entry_id"))
            .col(big_integer("count"))
            .col(big_integer("at"))
            .take(),
    ]
}

fn shortcut() -> TableCreateStatement {
    Table::create()
        .table("shortcut")
        .col(big_integer("id").primary_key())
        .col(text("digest"))
        .col(text("account_id"))
        .col(big_integer("expires_at"))
        .col(text("packed"))
        .take()
}

/// Any change to the table ends the shortcuts of the account concerned.
fn triggers(table: &str, account: &str) -> String {
    let trigger = |(change, rows): (&str, &[&str])| {
        let accounts: Vec<String> = rows.iter().map(|row| account.replace("ROW", row)).collect();
        format!(
            "CREATE TRIGGER shortcut_after_{table}_{change} AFTER {change} ON {table} \
             BEGIN DELETE FROM shortcut WHERE account_id IN ({}); END;",
            accounts.join(", ")
        )
    };
    [("insert", &["NEW"][..]), ("update", &["OLD", "NEW"]), ("delete", &["OLD"])]
        .map(trigger)
        .concat()
}
