//! What has ended stays ended, and all that gives a way in needs a recent login.

use serde_json::json;

use crate::{
    app::*,
    server::{Hub, PASSWORD},
    tokens::OFFLINE,
};

const FORM: &str = "release=offline_access&decision=always";

#[tokio::test]
async fn undoing_an_admins_change_revives_no_token() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    hub.order("group add staff");
    hub.order("group add other");
    hub.order("group join staff ada");
    let app = App::add(&hub, "Wiki --group staff");
    let moved = "client edit Wiki --redirect-uri https://app.example/other";
    let back = format!("client edit Wiki --redirect-uri {BACK}");
    for lines in [
        &["group leave staff ada", "group join staff ada"][..],
        &["group remove staff", "group add staff", "group join staff ada"],
        &["block add app.example", "block remove app.example"],
        &["client edit Wiki --group other", "client edit Wiki --group staff"],
        &["client edit Wiki --require-mfa", "client edit Wiki --clear require-mfa"],
        &[moved, &back],
    ] {
        let tokens = app
            .sign_in(&ada, &format!("{OFFLINE}&prompt=consent"), &format!("persona=ada&{FORM}"))
            .await;
        for harmless in ["group join other ada", "group leave other ada", "block add else.example"]
        {
            hub.order(harmless);
        }
        assert_eq!(app.userinfo(&tokens).await.status, 200);
        lines.iter().for_each(|line| drop(hub.order(line)));
        assert_eq!(
            [app.userinfo(&tokens).await.status, app.refresh(&tokens, "").await.status],
            [401, 400],
            "{lines:?}"
        );
    }
}

#[tokio::test]
async fn deleting_a_persona_leaves_its_siblings_tokens() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Wiki");
    let kept = app.sign_in(&ada, OFFLINE, &format!("persona=ada&{FORM}")).await;
    let ended = app.sign_in(&ada, "prompt=consent", "persona=work&decision=always").await;
    ada.send_form("/api/delete-persona", "handle=work").await;
    assert_eq!(
        [app.userinfo(&ended).await.status, app.refresh(&kept, "").await.status],
        [401, 200]
    );
    assert!(app.ask(&ada, "").await.is_consent());
    ada.post("/api/forget-site", &[("site", &app.site("Wiki"))]).await;
    assert_eq!(app.userinfo(&kept).await.status, 401);
}

#[tokio::test]
async fn an_old_login_of_an_admin_gives_nobody_a_way_in() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    hub.member("bob").await;
    for line in ["user promote ada", "group add staff", "block add spam.example", "partner only on"]
    {
        hub.order(line);
    }
    hub.sql("UPDATE login SET authenticated_at = authenticated_at - 601000");
    let log = || hub.sql("SELECT count(*) FROM admin_log");
    let before = log();
    for (path, form) in [
        ("/admin/partners", "host=partner.example&group=staff"),
        ("/admin/invites", "uses=10000&days=7"),
        ("/admin/invites", "action=list&address=a@example.org&days=7"),
        ("/admin/members/bob", "action=groups&group=staff"),
        ("/admin/members/bob", "action=vouch&address=a@example.org"),
        ("/admin/groups", "remove=staff"),
        ("/admin/groups/edit?group=staff", "action=add&member=bob"),
        ("/admin/invites", "renew=any"),
        ("/admin/blocked", "remove=spam.example"),
        ("/admin/handles", "remove=admin"),
        ("/admin/handles", "given=admin&member=bob"),
    ] {
        let reply = ada.send_form(path, form).await;
        assert!(
            reply.header("location").starts_with("/login?fresh&next=%2Fadmin"),
            "{path} {form}: {reply:?}"
        );
    }
    assert_eq!(log(), before);
    ada.get("/admin/invites").await.says(200, "before you fill in a form");
    ada.get("/login?fresh&next=/admin").await.says(200, "was changed, so send it again");
}

#[tokio::test]
async fn an_app_is_told_of_a_login_by_a_recovery_link_as_such() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    ada.post(&hub.path(&hub.order("user recover ada")), &[("password", PASSWORD)]).await;
    let tokens = App::add(&hub, "Wiki").sign_in(&ada, "", "persona=ada&decision=once").await;
    assert_eq!(id_token(&tokens)["amr"], json!(["recovery"]));
}

#[tokio::test]
async fn a_token_that_an_older_version_left_dormant_is_not_revived() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    hub.order("group add staff");
    hub.order("group join staff ada");
    let app = App::add(&hub, "Wiki --group staff");
    for (as_it_was_left, line) in [
        ("DELETE FROM membership", "group join staff ada"),
        ("INSERT INTO blocked_site VALUES ('app.example')", "block remove app.example"),
        ("DELETE FROM membership", "client edit Wiki --clear group"),
    ] {
        let tokens = app.sign_in(&ada, "prompt=consent", "persona=ada&decision=always").await;
        hub.sql(as_it_was_left);
        hub.order(line);
        assert_eq!(app.userinfo(&tokens).await.status, 401, "{line}");
    }
}

#[tokio::test]
async fn the_apps_that_name_a_group_are_named_before_and_after_it_is_deleted() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    hub.order("user promote ada");
    hub.order("group add staff");
    App::add(&hub, "Wiki --group staff");
    ada.get("/admin/groups/edit?group=staff")
        .await
        .says(200, "These apps name the group staff: Wiki.");
    let removed = hub.run(&["group", "remove", "staff"], "");
    assert!(removed.status.success() && String::from_utf8_lossy(&removed.stderr).contains("Wiki"));
    let report = String::from_utf8(hub.run(&["doctor"], "").stdout).unwrap();
    assert!(report.contains("Wiki names the group staff, which was deleted"), "{report}");
}
