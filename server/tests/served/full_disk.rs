//! While nothing can be written, people still read their pages and log out.

use crate::{
    server::{Hub, eventually},
    site::IMMEDIATE,
};

#[tokio::test(flavor = "multi_thread")]
async fn pages_are_read_and_a_logout_holds_while_nothing_can_be_written() {
    let (hub, ada, site) = Hub::spawn(&[]).and_ada().await;
    hub.order("user promote ada");
    ada.consent(&site.request(""), "persona=ada&decision=always").await;
    hub.set_database_failing(true);
    assert_eq!(ada.ask(&site.request(IMMEDIATE)).await.mode(), "id_res");
    for path in [
        "/",
        "/activity",
        "/sites",
        "/personas/ada",
        "/security",
        "/security/data",
        "/admin",
        "/admin/clients",
    ] {
        assert_eq!(ada.get(path).await.status, 200, "{path}");
    }
    let copy = hub.browser();
    *copy.cookies.lock().unwrap() = ada.cookies.lock().unwrap().clone();
    assert!(ada.post("/logout", &[]).await.header("set-cookie").contains("Max-Age=0"));
    assert_eq!(copy.get("/sites").await.status, 303);
    assert_eq!(copy.ask(&site.request(IMMEDIATE)).await.mode(), "setup_needed");
    hub.set_database_failing(false);
    eventually(async || hub.sql("SELECT count(*) FROM login") == "0\n").await;
    assert_eq!(
        hub.sql("SELECT count(*) FROM activity WHERE text LIKE '%without being asked%'"),
        "1\n"
    );
}

#[tokio::test]
async fn after_a_clean_stop_the_file_alone_is_whole_and_a_start_writes_nothing() {
    let (mut hub, ..) = Hub::spawn(&[("HUB_DATABASE_URL", "")]).and_ada().await;
    hub.order("user promote ada");
    assert!(hub.stop());
    hub.order("group add after-the-stop");
    let data = hub.folder.path().join("data");
    let copy = Hub::prepare(&[("HUB_DATABASE_URL", "")]);
    std::fs::create_dir(copy.folder.path().join("data")).unwrap();
    std::fs::copy(data.join("hub.sqlite"), copy.folder.path().join("data/hub.sqlite")).unwrap();
    assert_eq!(
        copy.sql("SELECT name FROM account UNION ALL SELECT id FROM member_group"),
        "ada\nafter-the-stop\n"
    );
    let before = std::fs::read(data.join("hub.sqlite")).unwrap();
    hub.restart();
    assert!(before == std::fs::read(data.join("hub.sqlite")).unwrap());
    assert_eq!(data.join("hub.sqlite-wal").metadata().unwrap().len(), 0);
}
