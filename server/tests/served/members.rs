//! What an admin can tell about a member.

use serde_json::json;

use crate::{admin::root, app::App, joining::join, server::Hub};

#[tokio::test]
async fn a_member_is_found_by_their_invite_and_note_until_they_leave() {
    let hub = Hub::start(&[]);
    let (root, tom) = (root(&hub).await, hub.browser());
    let link = hub.ok(&["invite", "add", "--email", "tom@example.org", "--note", "<Open> evening"]);
    join(&tom, &hub.path(link.trim()), "dragon77").await;
    let page = "/admin/members/dragon77";
    let note = async |text: &str| root.post(page, &[("action", "note"), ("note", text)]).await;
    assert_eq!([note(&"é".repeat(500)).await.status, note("Sings bass").await.status], [303, 303]);
    assert_eq!(note(&"é".repeat(501)).await.inputs("note"), ["é".repeat(501)]);

    for (search, is_found) in [("TOM", true), ("evening", true), ("bass", true), ("address", false)]
    {
        let list = root.get(&format!("/admin/members?q={search}")).await;
        assert_eq!(list.body.contains(page), is_found, "{search}");
    }
    for path in [page, "/admin/members", "/admin/invites", "/admin/invites/used"] {
        for text in ["dragon77", "tom@example.org", "&lt;Open&gt; evening"] {
            root.get(path).await.says(200, text);
        }
    }
    root.get(page).await.says(200, "<dd>password</dd>");
    hub.sql("UPDATE account SET last_login_at = 86400000");
    root.get("/admin/members").await.says(200, "1970-01-02");

    let account = tom.get("/security/data").await.json()["account"].take();
    assert_eq!(account["note_by_admins"], "Sings bass");
    assert_eq!(
        account["joined_by_invite"],
        json!({ "note": "<Open> evening", "fullname": "", "address": "tom@example.org" })
    );

    tom.send_form("/security/delete", "confirm=dragon77").await;
    let log = root.get("/admin/log").await;
    log.says(200, "dragon77 joined by an invite.");
    log.says(200, "dragon77 deleted their account.");
    let stored = String::from_utf8_lossy(&hub.stored()).into_owned();
    assert!(["tom@", "evening", "Sings bass"].iter().all(|text| !stored.contains(text)));
}

#[tokio::test]
async fn an_admin_sees_which_apps_a_member_has_blocked_and_no_other_choice() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    ada.consent(&site.request(""), "persona=ada&decision=never").await;
    App::add(&hub, "Wiki").consent(&ada, "", "persona=ada&decision=never").await;
    App::add(&hub, "Forum").consent(&ada, "", "persona=ada&decision=always").await;
    let page = root(&hub).await.get("/admin/members/ada").await;
    page.says(200, "Has blocked");
    page.says(200, ">Wiki<");
    assert!(
        !page.body.contains("Forum") && !page.body.contains(site.url.trim_start_matches("http://"))
    );
}
