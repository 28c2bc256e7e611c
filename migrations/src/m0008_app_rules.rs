//! Rules for apps: who holds an address, one persona for each member, sessions at apps, the record
//! of refusals, and reserved handles.

use sea_orm_migration::{
    prelude::{ForeignKeyAction::*, *},
    schema::*,
    sea_orm::Value,
};

use crate::{
    add_columns, address_fingerprint, create, key, of_account, read_json, references, run,
};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let columns = vec![
            ("confirmed_address", text("fingerprint").default("").take()),
            ("confirmed_address", boolean("vouched").default(false).take()),
            ("invite", text_null("address")),
            ("invite", text_null("fullname")),
            ("invite", boolean("vouched").default(false).take()),
            ("app_grant", text_null("rotation")),
            ("disclosure", big_integer_null("changed_at")),
        ];
        add_columns(manager, columns).await?;
        let indexes = [
            ("confirmed_address", "fingerprint"),
            ("given_address", "fingerprint"),
            ("given_address", "account_id"),
            ("app_session", "account_id"),
            ("app_session", "due_at"),
        ];
        create(manager, tables(), &indexes).await?;
        fingerprint_confirmed_addresses(manager).await?;
        record_addresses_in_receipts(manager).await?;
        record_addresses_in_the_journal(manager).await
    }
}

fn tables() -> Vec<TableCreateStatement> {
    vec![
        Table::create()
            .table("given_address")
            .col(text("id").primary_key())
            .col(text("client_id"))
            .col(text("fingerprint"))
            .col(text_null("account_id"))
            .foreign_key(&mut references("account_id", "account", SetNull))
            .take(),
        // `persona_id` has no foreign key, because the row must outlast the persona.
        of_account("pinned_persona")
            .col(text("site"))
            .col(text("persona_id"))
            .col(boolean("private"))
            .primary_key(&mut key(&["account_id", "site"]))
            .take(),
        // A session has no foreign key, because its logout is sent after the account is deleted.
        Table::create()
            .table("app_session")
            .col(text("id").primary_key())
            .col(text_null("open_key").unique_key())
            .col(text("login_id"))
            .col(text("account_id"))
            .col(text("persona_id"))
            .col(text("client_id"))
            .col(text("subject"))
            .col(integer("attempts"))
            .col(big_integer_null("due_at"))
            .col(big_integer("expires_at"))
            .take(),
        Table::create()
            .table("app_event")
            .col(text("client_id"))
            .col(text("cause"))
            .col(text("detail"))
            .col(big_integer("count"))
            .col(big_integer("at"))
            .primary_key(&mut key(&["client_id", "cause"]))
            .take(),
        Table::create()
            .table("reserved_handle")
            .col(text("id").primary_key())
            .col(boolean("reserved"))
            .take(),
    ]
}

async fn fingerprint_confirmed_addresses(manager: &SchemaManager<'_>) -> Result<(), DbErr> {
    for row in run(manager, "SELECT account_id, address FROM confirmed_address", []).await? {
        let (account, address): (String, String) = row.try_get_many_by_index()?;
        let sql =
            "UPDATE confirmed_address SET fingerprint = $1 WHERE account_id = $2 AND address = $3";
        let values = [address_fingerprint(&address), account, address];
        run(manager, sql, values.map(Value::from)).await?;
    }
    Ok(())
}

/// Whoever gave an app an address before the rule may go on giving it.
async fn record_addresses_in_receipts(manager: &SchemaManager<'_>) -> Result<(), DbErr> {
    let sql = "SELECT account_id, site, handle, told FROM receipt \
               WHERE (account_id, site, handle) > ($1, $2, $3) AND site LIKE 'app:%' \
               ORDER BY account_id, site, handle LIMIT 1000";
    let mut last: [String; 3] = Default::default();
    loop {
        let rows = run(manager, sql, last.clone().map(Value::from)).await?;
        if rows.is_empty() {
            return Ok(());
        }
        for row in rows {
            let (account, site, handle, told): (String, String, String, String) =
                row.try_get_many_by_index()?;
            record_address(manager, &account, &site, &read_json(&told)?).await?;
            last = [account, site, handle];
        }
    }
}

/// The journal holds the answers that are not yet in the receipts.
async fn record_addresses_in_the_journal(manager: &SchemaManager<'_>) -> Result<(), DbErr> {
    let sql = "SELECT e.id, e.account_id, e.delivery FROM journal_entry e \
               JOIN account a ON a.id = e.account_id \
               WHERE e.id > $1 AND e.delivery IS NOT NULL ORDER BY e.id LIMIT 1000";
    let mut last: i64 = -1;
    loop {
        let rows = run(manager, sql, [last.into()]).await?;
        if rows.is_empty() {
            return Ok(());
        }
        for row in rows {
            let (id, account, delivery): (i64, String, String) = row.try_get_many_by_index()?;
            let delivery = read_json(&delivery)?;
            let site = delivery.get("site").and_then(|site| site.as_str()).unwrap_or_default();
            record_address(manager, &account, site, &delivery).await?;
            last = id;
        }
    }
}

/// Records the address in `told`, if there is one and the site is an app that is still registered.
async fn record_address(
    manager: &SchemaManager<'_>,
    account: &str,
    site: &str,
    told: &serde_json::Value,
) -> Result<(), DbErr> {
    let client = site.strip_prefix("app:").and_then(|rest| rest.split(':').next());
    let address = told.pointer("/attributes/email/values/0").and_then(|value| value.as_str());
    let (Some(client), Some(address)) = (client, address) else { return Ok(()) };
    let fingerprint = address_fingerprint(address);
    // The row outlasts the account, so its id is a hash that does not name it.
    let id = address_fingerprint(&format!("{client} {account} {fingerprint}"));
    let sql = "INSERT INTO given_address (id, fingerprint, account_id, client_id) \
               SELECT $1, $2, $3, id FROM client WHERE id = $4 ON CONFLICT DO NOTHING";
    run(manager, sql, [id.as_str(), &fingerprint, account, client].map(Value::from)).await.map(drop)
}
