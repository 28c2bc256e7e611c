use std::{collections::BTreeSet, fs};

use serde_json::Value;

use crate::{
    server::{Hub, PASSWORD},
    site::{IMMEDIATE, under},
};

/// Each row of an export as an object, with its table's name under the empty key.
pub fn rows(export: &str) -> Vec<serde_json::Map<String, Value>> {
    let (mut table, mut rows) = (Value::Null, Vec::new());
    for line in export.lines().map(|line| serde_json::from_str(line).unwrap()) {
        let Value::Array(values) = line else {
            table = line;
            continue;
        };
        let names = table["columns"]
            .as_array()
            .unwrap()
            .iter()
            .map(|column| column[0].as_str().unwrap().to_owned());
        rows.push(names.zip(values).chain([(String::new(), table["table"].clone())]).collect());
    }
    rows
}

fn sorted(export: &str) -> BTreeSet<String> {
    rows(export).into_iter().map(|row| Value::Object(row).to_string()).collect()
}

#[test]
fn no_table_or_column_is_missing_from_the_export() {
    let hub = Hub::start(&[]);
    let schema = hub.sql(match hub.is_on_postgres() {
        true => {
            "SELECT table_name, column_name FROM information_schema.columns WHERE table_schema = \
             'public'"
        }
        false => {
            "SELECT t.name, c.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type \
             = 'table'"
        }
    });
    let (export, mut exported) = (hub.order("export -"), BTreeSet::new());
    for table in export.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
        exported.extend(
            table["columns"]
                .as_array()
                .into_iter()
                .flatten()
                .map(|column| format!("{}|{}", table["table"], column[0]).replace('"', "")),
        );
    }
    assert_eq!(
        exported,
        schema
            .lines()
            .filter(|line| !line.starts_with("seaql_migrations|"))
            .map(str::to_owned)
            .collect()
    );
}

#[tokio::test]
async fn a_hub_moves_whole_to_sqlite_and_back() {
    let (hub, ada, site) = Hub::spawn(&[]).and_ada().await;
    let request = site.request("sreg.required=email");
    let spent =
        ada.consent(&request, "persona=work&private=on&release=email&decision=always").await;
    let unspent = ada.ask(&request).await.message();
    assert!(hub.confirms(&spent).await);
    ada.get("/activity").await;
    let mut export = hub.order("export -");
    for settings in [&[("HUB_DATABASE_URL", "")][..], &[]] {
        // It has been served once, as a new install has.
        let mut copy = Hub::spawn(&[settings, &[("HUB_URL", &hub.url)]].concat());
        assert!(copy.run(&["import", "-"], &export).status.success());
        let again = copy.order("export -");
        assert_eq!(sorted(&again), sorted(&export));
        export = again;
        copy.restart();
        assert_eq!([copy.confirms(&spent).await, copy.confirms(&unspent).await], [false, true]);
        let assertion = ada
            .at(&copy.address)
            .ask(&site.request(&format!("sreg.required=email&{IMMEDIATE}")))
            .await
            .message();
        assert_eq!(
            (assertion.get("identity"), under(&assertion, "sreg")),
            (spent.get("identity"), vec!["email=al@work.example".into()])
        );
        assert_eq!(copy.browser().log_in("ada", PASSWORD).await.status, 303);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_export_under_load_is_of_one_moment() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let churn = tokio::spawn(async move {
        for _ in 0..5000 {
            ada.send_form("/new-persona", "handle=passing").await;
            ada.send_form("/api/delete-persona", "handle=passing").await;
        }
    });
    let mut seen = BTreeSet::new();
    for _ in 0..12 {
        let rows = rows(&hub.order("export -"));
        let count = |column: &str, value: &str| {
            rows.iter().filter(|row| row.get(column).is_some_and(|own| own == value)).count()
        };
        let made = count("text", "Made the persona passing.");
        assert_eq!(
            made - count("text", "Deleted the persona passing."),
            count("handle", "passing")
        );
        seen.insert(made);
    }
    churn.abort();
    assert!(seen.len() > 1);
}

#[tokio::test]
async fn a_file_that_is_cut_damaged_or_newer_leaves_nothing_behind() {
    let (hub, ..) = Hub::spawn(&[]).and_ada().await;
    let (good, empty) = (hub.order("export -"), Hub::prepare(&[]));
    let (file, last_line) = (empty.folder.path().join("file"), good.rfind('\n').unwrap());
    let bad = [
        (good.get(..good.len() / 2).unwrap().to_owned(), "cut off"),
        (good.get(..last_line).unwrap().to_owned(), "cut off"),
        (good.replace("work.example", "wark.example"), "checksum"),
        (format!("{good}\n[]"), "damaged"),
        (good.replacen("\"version\":1", "\"version\":2", 1), "newer version"),
        (good.replacen("\"migrations\":", "\"migrations\":9", 1), "newer version"),
        ("name,email".into(), "not an export"),
        (String::new(), "empty"),
    ];
    for (text, cause) in &bad {
        fs::write(&file, text).unwrap();
        empty.fails(&["import", "file"], cause);
        assert!(!empty.folder.path().join("data").exists());
    }
    // From a pipe, the fault is met only after rows were written.
    for (text, _) in &bad {
        assert!(!empty.run(&["import", "-"], text).status.success());
    }
    assert_eq!(
        empty.sql(if empty.is_on_postgres() {
            "SELECT count(*) FROM pg_tables WHERE schemaname = 'public'"
        } else {
            "SELECT count(*) FROM sqlite_schema"
        }),
        "0\n"
    );
    fs::write(&file, format!("\u{feff}{}\r\n\r\n", good.replace('\n', "\r\n"))).unwrap();
    empty.order("import file");
    let log = fs::metadata(empty.folder.path().join("data/hub.sqlite-wal"));
    assert_eq!(log.map_or(0, |log| log.len()), 0, "the rows are on disk twice");
    empty.fails(&["import", "file"], "has accounts");
    assert_eq!(sorted(&empty.order("export -")), sorted(&good));
}

#[cfg(unix)]
#[test]
fn an_export_is_its_owners_alone_replaces_only_an_export_and_shows_progress() {
    use std::os::unix::fs::PermissionsExt;
    let hub = Hub::spawn(&[("HUB_DATABASE_URL", "")]);
    hub.order("export copy");
    hub.fails(&["export", "copy"], "no accounts");
    assert!(hub.run(&["user", "add", "ada", "--password-stdin"], PASSWORD).status.success());
    let line = format!(
        "cd '{0}' && '{1}' export copy && '{1}' export - >piped",
        hub.folder.path().display(),
        env!("CARGO_BIN_EXE_openid-hub")
    );
    assert!(
        crate::postgres::run("script", &["-qec", &line, "/dev/null"]).contains("\rExporting: 100%")
    );
    for name in ["copy", "piped"] {
        assert_eq!(
            hub.folder.path().join(name).metadata().unwrap().permissions().mode() & 0o777,
            0o600
        );
    }
    hub.fails(&["export", "data/hub.sqlite"], "not an export");
    hub.fails(&["export", "copy", "--data-dir", "elsewhere"], "no database");
}
