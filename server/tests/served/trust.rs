use crate::{
    client::{pairs, query},
    server::{Hub, PASSWORD},
    site::{IMMEDIATE, under},
};

const ASKS: &str = "sreg.required=email&sreg.optional=nickname,dob";

#[tokio::test]
async fn always_answers_with_todays_values_until_something_is_undecided() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let page = ada.ask(&site.request(ASKS)).await;
    assert_eq!(page.inputs("persona"), ["ada*", "work"]);
    assert_eq!(page.inputs("release"), ["email*", "nickname", "dob"]);
    let first = ada
        .submit(
            &page,
            &pairs("persona=ada&release=email&release=dob&release=lastname&decision=always"),
        )
        .await
        .message();
    assert_eq!(
        (first.get("claimed_id"), under(&first, "sreg")),
        (Some(&*hub.id("ada")), vec!["email=ada@example.org".into()])
    );

    hub.ok(&["persona", "set", "ada", "email=new@example.org"]);
    let silent = ada.ask(&site.request(&format!("{ASKS}&{IMMEDIATE}"))).await.message();
    assert_eq!(under(&silent, "sreg"), ["email=new@example.org"]);
    assert!(under(&ada.ask(&site.request("")).await.message(), "sreg").is_empty());

    assert!(ada.ask(&site.request("sreg.optional=fullname")).await.is_consent());
    assert!(ada.ask(&site.request_for(&hub.id("work"), "")).await.is_consent());
    hub.ok(&["persona", "set", "ada", "dob=1985"]);
    assert_eq!(ada.ask(&site.request(ASKS)).await.inputs("release"), ["email*", "nickname", "dob"]);
}

#[tokio::test]
async fn a_value_that_the_page_did_not_show_is_not_decided_on() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let page = ada.ask(&site.request("sreg.required=email,dob")).await;
    hub.ok(&["persona", "set", "ada", "dob=1985"]);
    let assertion = ada
        .submit(&page, &pairs("persona=ada&release=email&release=dob&decision=always"))
        .await
        .message();
    assert_eq!(under(&assertion, "sreg"), ["email=ada@example.org"]);
    assert!(ada.ask(&site.request("sreg.required=dob")).await.is_consent());

    hub.ok(&["persona", "set", "ada", "email="]);
    assert_eq!(ada.ask(&site.request("sreg.required=email")).await.mode(), "id_res");
    hub.ok(&["persona", "set", "ada", "email=other@example.org"]);
    assert!(ada.ask(&site.request("sreg.required=email")).await.is_consent());
}

#[tokio::test]
async fn once_asks_again_with_the_last_answer_filled_in() {
    let (_hub, ada, site) = Hub::with_ada(&[]).await;
    ada.consent(&site.request(ASKS), "persona=work&private=on&decision=once").await;
    let page = ada.ask(&site.request(ASKS)).await;
    assert_eq!([page.inputs("persona"), page.inputs("private")].concat(), ["ada", "work*", "*"]);
    assert_eq!(page.inputs("release"), ["email", "nickname", "dob"]);
    assert_eq!(ada.ask(&site.request(IMMEDIATE)).await.mode(), "setup_needed");
}

#[tokio::test]
async fn cancel_remembers_nothing_and_never_holds_until_the_sites_page_changes_it() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    assert_eq!(
        ada.consent(&site.request(ASKS), "persona=work&decision=cancel").await.get("mode"),
        Some("cancel")
    );
    ada.get("/sites").await.says(200, "No sites yet");
    assert_eq!(
        ada.consent(&site.request(ASKS), "decision=never").await.get("mode"),
        Some("cancel")
    );
    assert_eq!(ada.ask(&site.request("")).await.mode(), "cancel");

    let realm = format!("{}/", site.url);
    let editor = ada.get(&format!("/sites/edit?{}", query(&[("site", &realm)]))).await;
    ada.submit(&editor, &pairs("decision=always&persona=work&release=email")).await;
    let assertion = ada.ask(&site.request(ASKS)).await.message();
    assert_eq!(
        (assertion.get("identity"), assertion.get("sreg.email")),
        (Some(&*hub.id("work")), Some("al@work.example"))
    );
    ada.get("/sites?detail=email").await.says(200, "Email: al@work.example");

    assert_eq!(
        ada.post("/api/forget-site", &[("site", &realm)]).await.header("location"),
        "/sites?done=forgotten"
    );
    assert_eq!(ada.ask(&site.request(ASKS)).await.inputs("persona"), ["ada*", "work"]);
}

#[tokio::test]
async fn trust_is_kept_for_the_normalized_realm_and_the_account_exactly() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    ada.consent(&site.request(""), "persona=ada&decision=always").await;
    assert_eq!(
        ada.ask(&site.request(&format!("realm={}", site.url.to_uppercase()))).await.mode(),
        "id_res"
    );
    assert!(ada.ask(&site.request(&format!("realm={}/back", site.url))).await.is_consent());
    assert!(hub.member("bob").await.ask(&site.request("")).await.is_consent());
}

#[tokio::test]
async fn no_silent_answer_tells_a_sibling_from_a_stranger() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    hub.member("bob").await;
    for (decision, mode) in [("always", IMMEDIATE), ("never", IMMEDIATE), ("", "")] {
        if !decision.is_empty() {
            ada.consent(
                &site.request_for(&hub.id(if decision == "always" { "ada" } else { "work" }), ""),
                &format!("decision={decision}"),
            )
            .await;
        }
        let before = site.fetched();
        let mut answers = Vec::new();
        for handle in ["work", "bob", "nobody"] {
            answers.push(
                ada.ask(&site.request(&format!(
                    "claimed_id={}/probe&identity={}&{mode}",
                    site.url,
                    hub.id(handle)
                )))
                .await
                .message(),
            );
        }
        assert!(
            answers
                .iter()
                .all(|answer| *answer == answers[0] && answer.get("mode") != Some("id_res")),
            "{answers:?}"
        );
        assert_eq!(site.fetched(), before);
    }
}

#[tokio::test]
async fn nobody_can_answer_as_another_accounts_persona() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let bob = hub.member("bob").await;
    let page = bob.ask(&site.request_for(&hub.id("ada"), "")).await;
    page.says(200, "Log in to another account");
    bob.submit(&page, &pairs("persona=ada&decision=once")).await.says(403, "not yours");
    let select = bob.ask(&site.request("")).await;
    bob.submit(&select, &pairs("persona=ada&decision=once"))
        .await
        .says(400, "one of your personas");
    assert!(
        hub.browser()
            .submit(&select, &pairs("persona=bob&decision=once"))
            .await
            .header("location")
            .starts_with("/login")
    );

    // The failures spent nothing, and a named identity overrules the form.
    assert!(ada.get(&page.path).await.inputs("persona").is_empty());
    assert_eq!(
        ada.post(&page.path, &pairs("persona=work&private=on&decision=once"))
            .await
            .message()
            .get("identity"),
        Some(&*hub.id("ada"))
    );
    ada.post(&page.path, &pairs("decision=once")).await.says(404, "has been answered");
}

#[tokio::test]
async fn a_request_about_nobody_gives_no_identifier_then_or_later() {
    let (_hub, ada, site) = Hub::with_ada(&[]).await;
    let assertion =
        ada.consent(&site.request_for("", ASKS), "persona=ada&release=email&decision=always").await;
    assert_eq!(
        (assertion.get("identity"), assertion.get("sreg.email")),
        (None, Some("ada@example.org"))
    );
    assert!(ada.ask(&site.request("")).await.is_consent());
}

#[tokio::test]
async fn max_auth_age_takes_a_real_login_and_only_then_is_its_time_sent() {
    let (_hub, ada, site) = Hub::with_ada(&[]).await;
    let pape = "ns.p=http://specs.openid.net/extensions/pape/1.0&p.preferred_auth_policies=urn:x";
    let none = "auth_policies=http://schemas.openid.net/pape/policies/2007/06/none";
    assert_eq!(
        under(&ada.consent(&site.request(pape), "persona=ada&decision=always").await, "p"),
        [none]
    );
    assert_eq!(under(&ada.ask(&site.request("")).await.message(), "pape"), [none]);
    assert_eq!(
        ada.ask(&site.request(&format!("{pape}&p.max_auth_age=0&{IMMEDIATE}"))).await.mode(),
        "setup_needed"
    );

    let login = ada.ask(&site.request(&format!("{pape}&p.max_auth_age=0"))).await;
    login.says(200, "Log in again");
    let consent = login.path.split("next=").nth(1).unwrap().replace("%2F", "/");
    assert!(
        ada.post(&consent, &pairs("persona=ada&decision=once"))
            .await
            .header("location")
            .starts_with("/login")
    );
    let assertion = ada
        .follow(ada.submit(&login, &[("username", "ada"), ("password", PASSWORD)]).await)
        .await
        .message();
    assert!(assertion.get("p.auth_time").unwrap() <= assertion.get("response_nonce").unwrap());
}

#[tokio::test]
async fn a_post_with_no_cookie_comes_round_again_as_a_get() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    ada.consent(&site.request(""), "persona=ada&decision=always").await;
    for (padding, target) in [(1, "/openid?"), (9000, "/consent/")] {
        let request = site
            .request(&format!("{IMMEDIATE}&ns.x=urn:unknown&x.padding={}", "x".repeat(padding)));
        let bounce = hub
            .browser()
            .with("origin", &site.url)
            .post_raw("/openid?openid.mode=associate", request.to_form())
            .await;
        assert!(bounce.header("location").starts_with(target), "{bounce:?}");
        assert_eq!(ada.follow(bounce).await.mode(), "id_res");
    }
}

#[tokio::test]
async fn saving_on_the_sites_page_decides_no_more_than_it_shows() {
    let (_hub, ada, site) = Hub::with_ada(&[]).await;
    let editor = format!("/sites/edit?{}", query(&[("site", &format!("{}/", site.url))]));
    ada.consent(&site.request(ASKS), "decision=never").await;
    ada.submit(&ada.get(&editor).await, &pairs("decision=once&persona=ada")).await;
    assert_eq!(ada.ask(&site.request(ASKS)).await.inputs("release"), ["email*", "nickname", "dob"]);

    ada.consent(&site.request_for("", ASKS), "persona=work&decision=always").await;
    ada.submit(&ada.get(&editor).await, &pairs("decision=always&persona=work&release=email")).await;
    assert_eq!(ada.ask(&site.request(IMMEDIATE)).await.mode(), "setup_needed");
}

#[tokio::test]
async fn a_site_that_sends_no_realm_is_one_site_whatever_its_nonce() {
    let (_hub, ada, site) = Hub::with_ada(&[]).await;
    let request =
        |nonce: u8| site.request(&format!("realm=&return_to={}/back?nonce={nonce}", site.url));
    let first = ada.consent(&request(1), "persona=ada&private=on&decision=always").await;
    assert_eq!(ada.ask(&request(2)).await.message().get("claimed_id"), first.get("claimed_id"));
}
