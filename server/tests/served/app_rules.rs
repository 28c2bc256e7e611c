//! What an admin can say of an app, and that it holds on every path.

use serde_json::{Value, json};

use crate::{
    app::*,
    client::{Client, pairs, query},
    server::{Hub, PASSWORD},
    tokens::OFFLINE,
};

const PRESS: &str = "persona=ada&decision=always";
const WITH_OFFLINE: &str = "persona=ada&release=offline_access&decision=always";

/// What a silent sign-in, an unspent code, a refresh and userinfo each give, after `change`.
async fn every_path(app: &App, ada: &Client, change: impl AsyncFnOnce()) -> [String; 4] {
    let tokens = app.sign_in(ada, &format!("{OFFLINE}&prompt=consent"), WITH_OFFLINE).await;
    let code = app.ask(ada, OFFLINE).await;
    change().await;
    [
        app.ask(ada, "prompt=none").await.returned("error"),
        app.redeem(&code, "").await.fault(),
        app.refresh(&tokens, "").await.fault(),
        app.userinfo(&tokens).await.fault(),
    ]
}

#[tokio::test]
async fn a_needed_detail_has_no_box_and_is_sent_whatever_the_scopes() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Wiki --need email --need handle --need groups --need offline_access");
    let page = app.ask(&ada, "scope=openid").await;
    assert!(page.inputs("release").is_empty() && page.body.contains("ada@example.org"));
    let tokens = app.tokens(&ada.submit(&page, &pairs(PRESS)).await).await;
    for claims in [id_token(&tokens), app.userinfo(&tokens).await.json()] {
        assert_eq!(
            [&claims["email"], &claims["preferred_username"], &claims["groups"], &claims["name"]],
            [&json!("ada@example.org"), &json!("ada"), &json!([]), &Value::Null]
        );
    }
    let editor = ada.get(&format!("/sites/edit?{}", query(&[("site", &app.site("Wiki"))]))).await;
    ada.submit(&editor, &pairs(PRESS)).await;
    assert_eq!(id_token(&app.refresh(&tokens, "").await.json())["email"], "ada@example.org");
}

#[tokio::test]
async fn a_missing_value_is_typed_on_the_page_and_saved_to_the_chosen_persona() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Wiki --need fullname --need dob");
    let page = app.ask(&ada, OFFLINE).await;
    let work = "persona=work&decision=always";
    ada.submit(&page, &pairs(work)).await.says(400, "Full name");
    let again = ada.submit(&page, &pairs(&format!("{work}&fullname=A. L.&dob=soon"))).await;
    again.says(400, "Date of birth");
    assert_eq!([again.inputs("fullname"), again.inputs("dob")], [["A. L."], ["soon"]]);
    assert_eq!(again.inputs("persona"), ["ada", "work*"]);
    assert!(again.inputs("release").iter().all(|tick| !tick.ends_with('*')));
    assert_eq!(ada.get("/personas/work").await.inputs("fullname"), [""]);

    let answer = ada.submit(&again, &pairs(&format!("{work}&fullname= A. L. &dob=1985"))).await;
    let claims = id_token(&app.tokens(&answer).await);
    assert_eq!([&claims["name"], &claims["birthdate"]], ["A. L.", "1985"]);
    assert_eq!(ada.get("/personas/work").await.inputs("fullname"), ["A. L."]);
}

#[tokio::test]
async fn an_always_that_lacks_a_need_asks_again() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Wiki");
    let stale = app.ask(&ada, "").await;
    assert_eq!(
        every_path(&app, &ada, async || drop(hub.order("client edit Wiki --need email"))).await,
        ["consent_required", "400 invalid_grant", "400 invalid_grant", "200 none"]
    );
    // That page did not show the address as needed, so its button does not send it.
    ada.submit(&stale, &pairs(PRESS)).await.says(400, "needed");
    assert_eq!(
        every_path(&app, &ada, async || drop(hub.order("persona set ada email="))).await,
        ["consent_required", "400 invalid_grant", "400 invalid_grant", "200 none"]
    );
}

#[tokio::test]
async fn a_role_is_shown_cannot_be_withheld_and_follows_the_groups() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    for line in
        ["group add staff", "group add guests", "group join staff ada", "group join guests ada"]
    {
        hub.order(line);
    }
    let app = App::add(
        &hub,
        "Wiki --claim Staff:roles=maintainer --claim guests:roles=restricted \
         --claim staff:level=high --claim guests:level=low --single-claim level",
    );
    app.ask(&ada, "scope=openid").await.says(200, "maintainer, restricted, high");
    let tokens = app.sign_in(&ada, "scope=openid", &format!("{PRESS}&private=on")).await;
    let sub = &id_token(&tokens)["sub"];
    assert_eq!(id_token(&tokens)["roles"], json!(["maintainer", "restricted"]));
    hub.order("group leave staff ada");
    assert_eq!(
        app.userinfo(&tokens).await.json(),
        json!({ "sub": sub, "roles": ["restricted"], "level": "low" })
    );
    hub.order("group remove guests");
    assert_eq!(app.userinfo(&tokens).await.json(), json!({ "sub": sub, "roles": [] }));
}

#[tokio::test]
async fn roles_in_the_groups_claim_hide_the_real_groups() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    for line in
        ["group add staff", "group add secret", "group join staff ada", "group join secret ada"]
    {
        hub.order(line);
    }
    let app = App::add(&hub, "Wiki --claim staff:groups=Editors");
    let tokens = app.sign_in(&ada, "scope=openid groups", &format!("{PRESS}&release=groups")).await;
    assert_eq!(app.userinfo(&tokens).await.json()["groups"], json!(["Editors"]));
}

#[tokio::test]
async fn groups_and_offline_access_start_ticked_and_no_group_is_an_empty_list() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Wiki");
    let scope = "scope=openid groups offline_access";
    assert_eq!(app.ask(&ada, scope).await.inputs("release"), ["groups*", "offline_access*"]);
    let tokens = app.sign_in(&ada, scope, &format!("{WITH_OFFLINE}&release=groups")).await;
    assert_eq!(id_token(&tokens)["groups"], json!([]));
    hub.order("group add staff");
    hub.order("group join staff ada");
    assert_eq!(
        id_token(&app.tokens(&app.ask(&ada, scope).await).await)["groups"],
        json!(["staff"])
    );
}

#[tokio::test]
async fn a_group_rule_a_block_and_two_factors_hold_on_every_path() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    hub.order("group add staff");
    let app = App::add(&hub, "Wiki");
    for (rule, lift, silently, page) in [
        (
            "client edit Wiki --group staff",
            "client edit Wiki --clear group",
            "access_denied",
            "certain groups",
        ),
        (
            "client edit Wiki --require-mfa",
            "client edit Wiki --clear require-mfa",
            "login_required",
            "two factors",
        ),
        ("block add app.example", "block remove app.example", "access_denied", "blocked"),
    ] {
        let open = app.ask(&ada, "prompt=consent").await;
        assert_eq!(
            every_path(&app, &ada, async || drop(hub.order(rule))).await,
            [silently, "400 invalid_grant", "400 invalid_grant", "401 invalid_token"]
        );
        app.ask(&ada, "").await.says(403, page);
        ada.submit(&open, &pairs(PRESS)).await.says(403, page);
        hub.order(lift);
    }

    let png = site.serve("/a.png", "image/png", b"\x89PNG");
    hub.order(&format!("persona set ada picture={png}"));
    let tokens = app.sign_in(&ada, "", &format!("{PRESS}&private=on&release=picture")).await;
    let picture = hub.path(text(&id_token(&tokens), "picture"));
    assert_eq!(hub.browser().get(&picture).await.status, 200);
    hub.order("client edit Wiki --group staff");
    assert_eq!(hub.browser().get(&picture).await.status, 404);
}

#[tokio::test]
async fn a_required_second_factor_cannot_be_declined() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Wiki --require-mfa");
    hub.sql("INSERT INTO totp (account_id, secret, last_step) SELECT id, 'x', 1 FROM account");
    let login = app.ask(&ada, "").await;
    login.says(200, "This app needs a login with two factors");
    assert!(!login.body.contains("Go on without"));
    let consent = login.elements("form").last().unwrap()["action"].clone();
    assert!(ada.get(&format!("{consent}?as_is=1")).await.header("location").starts_with("/login"));
    ada.send_form(&consent, PRESS).await.says(403, "two factors");
    hub.sql(r#"UPDATE login SET method = '{"first":"Password","code":true}'"#);
    let tokens = app.tokens(&ada.send_form(&consent, PRESS).await).await;
    assert_eq!(id_token(&tokens)["amr"], json!(["pwd", "otp", "mfa"]));
}

#[tokio::test]
async fn a_member_keeps_their_first_persona_until_an_admin_lets_them_in_again() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Vote --one-persona");
    let first = "persona=work&private=on&decision=always";
    let sub = id_token(&app.sign_in(&ada, "", first).await)["sub"].clone();
    let editor = format!("/sites/edit?{}", query(&[("site", &app.site("Vote"))]));
    for other in [PRESS, "persona=ada&private=on&decision=always", "persona=work&decision=always"] {
        ada.send_form(&editor, other).await.says(400, "one persona");
    }
    ada.post("/api/forget-site", &[("site", &app.site("Vote"))]).await;
    let page = app.ask(&ada, "").await;
    for other in [PRESS, "persona=work&decision=always"] {
        ada.send_form(&page.path, other).await.says(400, "one persona");
    }
    let tokens = app.tokens(&ada.submit(&page, &[("decision", "always")]).await).await;
    assert_eq!(id_token(&tokens)["sub"], sub);

    ada.get("/personas/work/delete").await.says(200, "only persona that you can use at Vote");
    ada.send_form("/api/delete-persona", "handle=work").await;
    hub.order("persona add ada work");
    app.ask(&ada, "").await.says(403, "let you in again");
    hub.order("client readmit Vote ada");
    assert_ne!(id_token(&app.sign_in(&ada, "", PRESS).await)["sub"], sub);
}

#[tokio::test]
async fn turning_one_persona_on_holds_members_to_what_they_use() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Vote");
    let earlier = app.sign_in(&ada, "", PRESS).await;
    app.sign_in(&ada, "prompt=consent", "persona=work&decision=always").await;
    let bob = hub.member("bob").await;
    app.sign_in(&bob, "", "persona=bob&private=on&decision=always").await;
    bob.post("/api/forget-site", &[("site", &app.site("Vote"))]).await;
    hub.order("client edit Vote --one-persona");
    assert_eq!(app.userinfo(&earlier).await.status, 401);
    app.tokens(&app.ask(&ada, "").await).await;
    assert_eq!(app.ask(&bob, "").await.inputs("private"), ["on"]);
    hub.order("client edit Vote --clear one-persona");
    app.sign_in(&ada, "prompt=consent", PRESS).await;
}

#[tokio::test]
async fn an_app_that_the_release_registered_has_no_new_rule() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Wiki --email confirmed --need dob");
    hub.sql(&format!(
        r#"UPDATE client SET registration = '{{"redirect_uris":["{BACK}"],"logout_uris":[],"groups":[],"algorithm":"RS256","full_id_token":false}}'"#
    ));
    hub.order("group add to-make-the-node-read-its-apps-again");
    ada.log_in("ada", PASSWORD).await;
    let tokens = app.sign_in(&ada, "", &format!("{PRESS}&release=email")).await;
    let names: Vec<String> = id_token(&tokens).as_object().unwrap().keys().cloned().collect();
    assert_eq!(names, ["amr", "at_hash", "aud", "exp", "iat", "iss", "sub"]);
    assert_eq!(
        app.userinfo(&tokens).await.json(),
        json!({ "sub": id_token(&tokens)["sub"], "email": "ada@example.org", "email_verified": false })
    );
}
