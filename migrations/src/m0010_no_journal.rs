//! Files what the journal holds in the activity and the receipts, and drops it, so that reading a
//! page needs no write.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use sea_orm_migration::prelude::*;
use serde_json::{Map, Value as Json, json};
use sha2::{Digest, Sha256};

use crate::{read_json, run};

const DAY_MILLIS: i64 = 24 * 60 * 60 * 1000;
const MAX_IDENTIFIERS: usize = 10;

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let sql = "SELECT j.id, e.account_id, e.kind, e.text, e.delivery, j.count, j.at FROM journal j \
                   JOIN journal_entry e ON e.id = j.entry_id JOIN account a ON a.id = e.account_id \
                   WHERE j.id > $1 ORDER BY j.id LIMIT 1000";
        let mut last: i64 = -1;
        loop {
            let rows = run(manager, sql, [last.into()]).await?;
            if rows.is_empty() {
                break;
            }
            for row in rows {
                let (id, account, kind, text, delivery, count, at): (
                    i64,
                    String,
                    String,
                    String,
                    Option<String>,
                    i64,
                    i64,
                ) = row.try_get_many_by_index()?;
                add_to_activity(manager, [&account, &kind, &text], count, at).await?;
                if let Some(delivery) = delivery {
                    add_to_receipt(manager, &account, &read_json(&delivery)?, at).await?;
                }
                last = id;
            }
        }
        for table in ["journal", "journal_entry"] {
            manager.drop_table(Table::drop().table(table).take()).await?;
        }
        Ok(())
    }
}

/// Events with the same text share a row for the day.
async fn add_to_activity(
    manager: &SchemaManager<'_>,
    [account, kind, text]: [&str; 3],
    count: i64,
    at: i64,
) -> Result<(), DbErr> {
    let hash = Sha256::digest(format!("{account}\n{}\n{text}", at / DAY_MILLIS));
    let id = format!("{account:.6}{}", URL_SAFE_NO_PAD.encode(hash));
    let sql = "INSERT INTO activity (id, account_id, kind, text, count, at) VALUES ($1, $2, $3, $4, $5, $6) \
               ON CONFLICT (id) DO UPDATE SET count = activity.count + excluded.count, \
               at = CASE WHEN excluded.at > activity.at THEN excluded.at ELSE activity.at END";
    run(
        manager,
        sql,
        [id.into(), account.into(), kind.into(), text.into(), count.into(), at.into()],
    )
    .await
    .map(drop)
}

async fn add_to_receipt(
    manager: &SchemaManager<'_>,
    account: &str,
    delivery: &Json,
    at: i64,
) -> Result<(), DbErr> {
    let [site, handle] = ["site", "handle"]
        .map(|name| delivery.get(name).and_then(Json::as_str).unwrap_or_default());
    let sql = "SELECT told FROM receipt WHERE account_id = $1 AND site = $2 AND handle = $3";
    let stored = match run(manager, sql, [account, site, handle].map(Into::into)).await?.pop() {
        Some(row) => read_json(&row.try_get_by_index::<String>(0)?)?,
        None => Json::Null,
    };
    let told = absorb(&stored, delivery, at).to_string();
    let sql = "INSERT INTO receipt (account_id, site, handle, told) VALUES ($1, $2, $3, $4) \
               ON CONFLICT (account_id, site, handle) DO UPDATE SET told = excluded.told";
    run(manager, sql, [account, site, handle, &told].map(Into::into)).await.map(drop)
}

/// Returns the receipt with what one answer told the site at that time. The newer of each value is kept.
fn absorb(stored: &Json, delivery: &Json, at: i64) -> Json {
    let object =
        |of: &Json, name: &str| of.get(name).and_then(Json::as_object).cloned().unwrap_or_default();
    let time = |of: &Json, name: &str| of.get(name).and_then(Json::as_i64).unwrap_or_default();
    let mut told: Map<String, Json> = stored.as_object().cloned().unwrap_or_default();
    let mut attributes = object(stored, "attributes");
    for (key, sent) in object(delivery, "attributes") {
        if attributes.get(&key).is_none_or(|known| time(known, "at") <= at) {
            let mut sent = sent.as_object().cloned().unwrap_or_default();
            sent.insert("at".to_owned(), at.into());
            attributes.insert(key, sent.into());
        }
    }
    let mut identifiers =
        stored.get("identifiers").and_then(Json::as_array).cloned().unwrap_or_default();
    if let Some(claimed_id) = delivery.get("claimed_id") {
        if !identifiers.contains(claimed_id) && identifiers.len() < MAX_IDENTIFIERS {
            identifiers.push(claimed_id.clone());
        }
        if time(stored, "latest_at") <= at {
            told.extend([
                ("latest".to_owned(), claimed_id.clone()),
                ("latest_at".to_owned(), at.into()),
            ]);
        }
    }
    let rest = [
        ("identifiers", json!(identifiers)),
        ("attributes", attributes.into()),
        ("at", std::cmp::max(time(stored, "at"), at).into()),
    ];
    told.extend(rest.map(|(name, value)| (name.to_owned(), value)));
    told.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_newer_value_is_kept_in_either_order() {
        let answer = |id: &str| json!({ "claimed_id": id, "attributes": { "email": { "values": [id], "room": 1 } } });
        for [(first, first_at), (second, second_at)] in
            [[("old", 1), ("new", 2)], [("new", 2), ("old", 1)]]
        {
            let told =
                absorb(&absorb(&Json::Null, &answer(first), first_at), &answer(second), second_at);
            let expected = json!({
                "identifiers": [first, second], "latest": "new", "latest_at": 2, "at": 2,
                "attributes": { "email": { "values": ["new"], "room": 1, "at": 2 } },
            });
            assert_eq!(told, expected);
        }
    }
}
