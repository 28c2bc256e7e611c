//! What each version of the schema stored still opens whole. The files in `tests/samples` are never edited.

use std::{fs, path::Path};

use crate::{
    backup::rows,
    server::{Hub, PASSWORD},
    site::{IMMEDIATE, Site, under},
};

#[tokio::test]
async fn every_committed_database_and_export_opens_whole() {
    let samples: Vec<_> = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    let new = Hub::spawn(&[]);
    let today = new.sql("SELECT count(*) FROM seaql_migrations");
    assert!(
        samples.iter().any(|folder| folder.ends_with(format!("schema-{}", today.trim()))),
        "today's schema has no sample"
    );
    for folder in samples {
        let stored = rows(&fs::read_to_string(folder.join("export.jsonl")).unwrap());
        let text = |table: &str, column: &str, like: &str| {
            stored
                .iter()
                .filter(|row| row[""] == table)
                .filter_map(|row| row[column].as_str())
                .find(|value| value.starts_with(like))
                .unwrap()
        };
        // The sample's site is long gone, so the hub is kept from fetching.
        let settings = [
            ("HUB_URL", text("setting", "value", "http")),
            ("HUB_FETCH_ALLOW", "none"),
            ("HUB_DATABASE_URL", ""),
        ];
        let (imported, copied) = (Hub::prepare(&settings[..2]), Hub::prepare(&settings));
        imported.ok(&["import", folder.join("export.jsonl").to_str().unwrap()]);
        fs::create_dir(copied.folder.path().join("data")).unwrap();
        fs::copy(folder.join("hub.sqlite"), copied.folder.path().join("data/hub.sqlite")).unwrap();
        for hub in [imported, copied] {
            let opened = rows(&hub.order("export -"));
            if !new.is_on_postgres() {
                let schema = "SELECT name, sql FROM sqlite_schema ORDER BY name";
                assert_eq!(hub.sql(schema), new.sql(schema));
            }
            // The journal's rows are filed in the activity and the receipts, which is checked below.
            let is_filed = |table: &str| table.starts_with("journal") || table == "receipt";
            let journal = stored.iter().filter(|row| row[""] == "journal_entry");
            assert!(journal.into_iter().all(|entry| {
                opened.iter().any(|new| new[""] == "activity" && new["text"] == entry["text"])
            }));
            for old in stored.iter().filter(|row| row[""] == "receipt") {
                let same = opened.iter().find(|new| {
                    ["", "site", "handle"].iter().all(|column| new.get(*column) == old.get(*column))
                });
                let [before, after] = [old, same.unwrap()]
                    .map(|row| row["told"].as_str().unwrap().parse::<serde_json::Value>().unwrap());
                assert_eq!(before["identifiers"], after["identifiers"]);
                for (key, sent) in before["attributes"].as_object().unwrap() {
                    let now = &after["attributes"][key];
                    assert!(
                        now["values"] == sent["values"]
                            && now["at"].as_i64() >= sent["at"].as_i64()
                    );
                }
            }
            for old in stored.iter().filter(|row| !is_filed(row[""].as_str().unwrap())) {
                assert!(
                    opened.iter().any(|new| old
                        .iter()
                        .all(|(column, value)| new.get(column) == Some(value))),
                    "{old:?}"
                );
            }
            let (hub, realm) = (hub.served(), text("private_identifier", "site", "http"));
            let ada = hub.browser();
            assert_eq!(ada.log_in("ada", PASSWORD).await.status, 303);
            let assertion = ada
                .ask(&Site::start().await.request(&format!(
                    "realm={realm}&return_to={}&sreg.required=email&{IMMEDIATE}",
                    text("realm", "return_urls", realm)
                )))
                .await
                .message();
            assert!(stored.iter().any(|row| row[""] == "private_identifier"
                && row["site"] == realm
                && assertion.get("identity").unwrap().ends_with(row["id"].as_str().unwrap())));
            assert_eq!(under(&assertion, "sreg"), ["email=ada+id@example.org"]);
            assert_eq!(
                ada.get(&format!("/picture/{}", text("picture", "id", ""))).await.status,
                200
            );
            ada.get("/activity").await.says(200, "without being asked");
        }
    }
}
