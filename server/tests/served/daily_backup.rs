//! The backups that the hub makes by itself.

use std::{collections::BTreeSet, fs};

use serde_json::Value;

use crate::{
    admin::root,
    client::Client,
    postgres::run,
    server::{Hub, PASSWORD, eventually, free_address},
};

const HOUR_MILLIS: i64 = 60 * 60 * 1000;

fn with_member(settings: &[(&str, &str)]) -> Hub {
    let hub = Hub::prepare(&[&[("HUB_BACKUP_DIR", "backups")], settings].concat());
    assert!(hub.run(&["user", "add", "ada", "--password-stdin"], PASSWORD).status.success());
    hub
}

fn files(hub: &Hub) -> BTreeSet<String> {
    let entries = fs::read_dir(hub.folder.path().join("backups")).unwrap();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

/// Waits until this many backups have been made, and no node is at work on one.
async fn made(hub: &Hub, count: usize) {
    let state = || hub.sql("SELECT value FROM setting WHERE id = 'backup_chore'");
    eventually(async || {
        hub.log().matches("made a backup").count() == count
            && state().contains(r#""claimed_at":null"#)
    })
    .await;
}

fn age_last_backup(hub: &Hub, hours: i64) {
    let stored = hub.sql("SELECT value FROM setting WHERE id = 'last_backup'");
    let mut last: Value = serde_json::from_str(&stored).unwrap();
    last["at"] = (last["at"].as_i64().unwrap() - hours * HOUR_MILLIS).into();
    hub.sql(&format!("UPDATE setting SET value = '{last}' WHERE id = 'last_backup'"));
}

/// Puts three old backups into the folder, and returns their names.
fn plant_old(hub: &Hub) -> [String; 3] {
    fs::create_dir(hub.folder.path().join("backups")).unwrap();
    [1, 2, 3].map(|day| {
        let name = format!("openid-hub-2020-01-0{day}T030000Z.jsonl");
        let export = include_bytes!("../samples/schema-13/export.jsonl");
        fs::write(hub.folder.path().join("backups").join(&name), export).unwrap();
        name
    })
}

#[tokio::test]
async fn one_of_several_nodes_makes_a_backup_that_restores_and_its_age_is_shown() {
    let mut hub = with_member(&[]);
    assert!(hub.order("doctor").contains("backup: There is none yet"));
    let nodes = [hub.sibling(), hub.sibling()].map(|node| std::thread::spawn(|| node.served()));
    let mut nodes = nodes.map(|thread| thread.join().unwrap());
    made(&hub, 1).await;
    assert!(nodes.iter_mut().all(Hub::stop));
    let file = hub.folder.path().join("backups").join(files(&hub).pop_first().unwrap());
    let file = file.to_str().unwrap();
    assert_eq!(run("stat", &["-c", "%a", file]), "600\n");
    let restored = Hub::prepare(&[("HUB_URL", &hub.url)]);
    restored.ok(&["import", file]);
    assert!(restored.order("user list").contains("ada"));

    age_last_backup(&hub, 23);
    let metrics = free_address();
    hub.set("HUB_METRICS_LISTEN", metrics.trim_start_matches("http://"));
    hub.restart();
    assert!(hub.order("doctor").contains("ok       backup: The last is 23 hours"));
    let page = Client::new(&metrics).get("/metrics").await.body;
    let age = page.lines().find_map(|line| line.strip_prefix("hub_backup_age_seconds "));
    assert_eq!(age.unwrap().parse::<u32>().unwrap() / 3600, 23);
    root(&hub).await.get("/admin").await.says(200, "Last backup");
    assert_eq!(hub.log().matches("made a backup").count(), 1);

    age_last_backup(&hub, 1);
    made(&hub, 2).await;
    assert!(hub.stop());
    fs::remove_dir_all(hub.folder.path().join("backups")).unwrap();
    assert!(hub.order("doctor").contains("That file is not here"));
    hub.restart();
    made(&hub, 3).await;
    assert_eq!(files(&hub).len(), 1);
    assert!(hub.stop());
    hub.set("HUB_BACKUP_DIR", "moved");
    hub.restart();
    made(&hub, 4).await;
    assert!(hub.order("doctor").contains("moved/openid-hub-"));
}

#[tokio::test]
async fn only_the_hubs_own_oldest_backups_are_deleted_and_an_empty_hub_makes_none() {
    let hub = with_member(&[("HUB_BACKUP_KEEP", "2")]);
    let [first, _, third] = plant_old(&hub);
    let folder = hub.folder.path().join("backups");
    let foreign = ["before-upgrade.jsonl", "openid-hub-2019-01-01T000000Z.jsonl"];
    fs::copy(folder.join(first), folder.join(foreign[0])).unwrap();
    fs::write(folder.join(foreign[1]), "notes").unwrap();
    let hub = hub.served();
    made(&hub, 1).await;
    let left = Vec::from_iter(files(&hub));
    assert_eq!(
        (left.len(), &left[..3]),
        (4, &[foreign[0], foreign[1], &third].map(String::from)[..])
    );

    let empty = Hub::prepare(&[("HUB_BACKUP_DIR", "backups"), ("HUB_BACKUP_KEEP", "1")]);
    plant_old(&empty);
    let empty = empty.served();
    tokio::time::sleep(std::time::Duration::from_secs(1)).await;
    assert_eq!(files(&empty).len(), 3);
    empty.member("ada").await;
    made(&empty, 1).await;
    assert_eq!(files(&empty).len(), 1);
}

#[tokio::test]
async fn a_failed_backup_is_reported_and_tried_again() {
    let mut hub = with_member(&[]);
    hub.set("HUB_BACKUP_KEEP", "0");
    hub.fails(&["serve"], "HUB_BACKUP_KEEP cannot be \"0\"");
    hub.set("HUB_BACKUP_KEEP", "");
    let obstacle = hub.folder.path().join("backups");
    fs::write(&obstacle, "a file").unwrap();
    let mut hub = hub.served();
    eventually(async || hub.log().contains("the backup failed")).await;
    assert!(hub.fails(&["doctor"], "backup").contains("(HUB_BACKUP_DIR)"));
    let page = root(&hub).await.get("/admin").await;
    page.says(200, "The last attempt at a backup failed");
    page.says(200, "has made no backup");
    fs::remove_file(&obstacle).unwrap();
    assert!(hub.stop());
    hub.restart();
    made(&hub, 1).await;
    assert!(hub.order("doctor").contains("ok       backup"));
}
