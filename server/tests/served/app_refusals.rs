//! What an admin is shown of why an app fails.

use serde_json::{Value, json};

use crate::{
    app::*,
    app_admin::shown,
    connect::ALWAYS,
    server::{Hub, eventually},
};

async fn refusal(hub: &Hub, cause: &str) -> Value {
    let find = || {
        shown(hub, "Wiki")["refusals"]
            .as_array()
            .unwrap()
            .iter()
            .find(|one| one["cause"] == cause)
            .cloned()
    };
    eventually(async || find().is_some()).await;
    find().unwrap()
}

#[tokio::test]
async fn each_refusal_has_its_cause_and_its_mend_and_names_no_member() {
    let (hub, ada, _) = Hub::spawn(&[]).and_ada().await;
    let app = App::add(&hub, "Wiki");
    let root = hub.member("root").await;
    hub.order("user promote root");
    app.ask(&ada, "redirect_uri=https://app.example/back/<i>")
        .await
        .says(400, "https://app.example/back/&lt;i&gt;");
    app.ask(&ada, "client_id=typo").await;
    app.ask(&ada, "scope=openid,email").await;
    let answer = app.consent(&ada, "", ALWAYS).await;
    App { secret: "hunter2".into(), ..app.clone() }.redeem(&answer, "").await;
    hub.sql("UPDATE app_grant SET expires_at = expires_at - 61000");
    assert_eq!(refusal(&hub, "unredeemed_code").await["count"], 1);
    let path = format!("/admin/clients/{}", app.id);
    root.get(&path).await.says(200, "the app never redeemed the code");
    hub.order("group add staff");
    hub.order("client edit Wiki --group staff");
    app.ask(&ada, "").await;

    let page = root.get(&path).await;
    page.says(200, "No sign-in has succeeded yet");
    for (cause, detail) in [
        ("redirect_uri", "https://app.example/back/<i>"),
        ("client_id", "typo"),
        (
            "scope",
            "the scopes must be separated by single spaces, with no commas, quotes or plus signs",
        ),
        ("secret", "the secret is wrong"),
        ("group", "staff"),
    ] {
        let refusal = refusal(&hub, cause).await;
        assert_eq!([&refusal["detail"], &refusal["count"]], [&json!(detail), &json!(1)], "{cause}");
        page.says(200, text(&refusal, "description"));
        assert!(hub.log().contains(&format!(r#""cause":"{cause}""#)));
    }
    assert_eq!(refusal(&hub, "redirect_uri").await["registered"], json!([BACK]));
    app.ask(&ada, &format!("client_id={}", app.secret)).await;
    eventually(async || refusal(&hub, "client_id").await["count"] == 2).await;
    let all = [hub.order("client show Wiki"), hub.log()].concat();
    assert!(
        !all.contains("ada@")
            && !all.contains(" ada")
            && !all.contains("hunter2")
            && !all.contains(&app.secret),
        "{all}"
    );
    assert_eq!(hub.sql("SELECT coalesce(sum(sign_ins), 0) FROM tally"), "0\n");

    hub.order("group join staff ada");
    app.tokens(&app.ask(&ada, "").await).await;
    eventually(async || shown(&hub, "Wiki")["last_success"].is_string()).await;
    assert_eq!(hub.sql("SELECT sum(sign_ins) FROM tally"), "1\n");
}

#[tokio::test]
async fn a_stranger_grows_neither_the_record_nor_the_log() {
    let (hub, _, _) = Hub::spawn(&[]).and_ada().await;
    let app = App::add(&hub, "Wiki");
    let stranger = hub.browser();
    for n in 0..200 {
        app.ask(&stranger, &format!("redirect_uri=https://{n}.example/{}", "x".repeat(5000))).await;
        app.ask(&stranger, &format!("client_id={n}&redirect_uri=https://{n}.example/")).await;
    }
    eventually(async || {
        hub.sql("SELECT count(*), sum(count), max(length(detail)) FROM app_event") == "2|400|300\n"
    })
    .await;
    assert!((20..40).contains(&hub.log().matches("was refused").count()));
}
