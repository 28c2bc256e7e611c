//! Reserved handles are given only by an admin or a command.

use crate::server::{Hub, PASSWORD};

#[tokio::test]
async fn a_member_cannot_take_a_reserved_handle_and_whoever_has_one_keeps_it() {
    let (hub, ada, _) = Hub::with_ada(&[("HUB_SIGNUP", "open")]).await;
    hub.order("handle reserve Git-Boss");
    hub.order("handle reserve work");
    for handle in ["admin", "Root", "ad-min", "gitboss"] {
        ada.post("/new-persona", &[("handle", handle)]).await.says(400, "is reserved");
        let sign_up = format!("username={handle}&password={PASSWORD}");
        hub.browser().send_form("/signup", &sign_up).await.says(400, "is reserved");
    }
    ada.send_form("/api/delete-persona", "handle=work").await;
    assert_eq!(ada.send_form("/new-persona", "handle=work").await.status, 303);
    hub.order("persona add ada admin");
    hub.order("handle release root");
    hub.order("handle release git-boss");
    assert_eq!(ada.send_form("/new-persona", "handle=root").await.status, 303);
    let listed = hub.order("handle list");
    assert!(
        listed.contains("admin\n") && !listed.contains("root") && !listed.contains("git"),
        "{listed}"
    );
    hub.fails(&["handle", "release", "root"], "not on the list");
    hub.fails(&["handle", "reserve", "no way"], "2 to 32");
}

#[tokio::test]
async fn an_admin_takes_and_gives_reserved_handles_on_the_pages() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let bob = hub.member("bob").await;
    hub.order("user promote ada");
    assert_eq!(ada.send_form("/new-persona", "handle=admin").await.status, 303);
    ada.send_form("/admin/handles", "handle=treasurer").await;
    bob.send_form("/new-persona", "handle=treasurer").await.says(400, "is reserved");
    ada.send_form("/admin/handles", "given=treasurer&member=bob").await;
    assert_eq!(bob.get("/personas/treasurer").await.status, 200);
}
