//! A group's names, and its page.

use crate::{admin::root, server::Hub};

#[tokio::test]
async fn a_group_has_a_display_name_and_a_name_for_apps_that_stays() {
    let hub = Hub::start(&[]);
    let root = root(&hub).await;
    let made = root.follow(root.send_form("/admin/groups", "name=Wiki Editors").await).await;
    made.says(200, "<code>wiki-editors</code>");
    made.says(200, ">Wiki Editors</bdi>");
    let page = "/admin/groups/edit?group=wiki-editors";
    root.send_form(page, "action=rename&name=Rédaction").await;
    root.get("/admin/invites").await.says(200, "Rédaction");
    root.send_form(page, &format!("action=rename&name={}", "a".repeat(65))).await.says(400, "64");

    assert_eq!(root.send_form("/admin/groups", "name=wiki editors!").await.status, 400);
    assert_eq!(root.send_form("/admin/groups", "name=合唱団").await.inputs("name"), ["合唱団"]);
    root.send_form("/admin/groups", "name=合唱団&for_apps=Choir").await;
    assert_eq!(hub.order("group list"), "choir 0\nwiki-editors 0");
    assert_eq!(root.get("/admin/groups/edit?group=nothing").await.status, 404);
}

#[tokio::test]
async fn the_picker_offers_a_page_of_those_outside_and_adds_all_that_are_ticked_or_none() {
    let hub = Hub::start(&[]);
    let (root, page) = (root(&hub).await, "/admin/groups/edit?group=staff");
    hub.order("group add staff");
    hub.sql(
        "WITH RECURSIVE n(i) AS (SELECT 10 UNION ALL SELECT i + 1 FROM n WHERE i < 69) INSERT INTO \
         account (id, name, admin, created_at) SELECT 'id' || i, 'm' || i, false, 0 FROM n",
    );
    let first = root.get(page).await;
    first.says(200, "These are the first 50");
    assert_eq!(first.inputs("member").len(), 50);

    let add = async |numbers: std::ops::Range<u32>| {
        let ticked: String = numbers.map(|number| format!("&member=m{number}")).collect();
        root.send_form(page, &format!("action=add{ticked}")).await
    };
    add(10..61).await.says(400, "1 to 50");
    add(10..10).await.says(400, "1 to 50");
    assert_eq!((add(68..71).await.status, hub.order("group list")), (404, "staff 0".into()));
    assert_eq!((add(10..60).await.status, hub.order("group list")), (303, "staff 50".into()));

    root.send_form(page, "action=leave&member=m42").await;
    let boxes = root.get(&format!("{page}&q=m4")).await.elements("input");
    let boxes = boxes.iter().filter(|input| input["type"] == "checkbox");
    assert_eq!(boxes.map(|input| &input["value"]).collect::<Vec<_>>(), ["m42"]);
}
