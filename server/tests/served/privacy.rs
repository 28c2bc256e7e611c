//! A site learns nothing that it was not given: members who differ in one hidden fact get the same silent answers.

use serde_json::Value;

use crate::{
    app::*,
    client::{Client, Reply, pairs},
    server::{Hub, PASSWORD},
    site::{AX, IMMEDIATE, Site, under},
    teams::TEAMS,
};

const PAPE: &str = "ns.p=http://specs.openid.net/extensions/pape/1.0";

/// All that a site can see of the answers to many silent requests, less what is random.
async fn silent_answers(browser: &Client, site: &Site, known: &App, strange: &App) -> Vec<String> {
    let policy = "http://schemas.openid.net/pape/policies/2007/06/multi-factor";
    let mut answers = Vec::new();
    for more in [
        String::new(),
        "sreg.required=email,nickname".to_owned(),
        format!("{TEAMS}staff"),
        format!("{AX}&ax.required=m&ax.type.m=urn:marker:1"),
        format!("{PAPE}&p.preferred_auth_policies={policy}"),
        "claimed_id=SIBLING&identity=SIBLING".replace("SIBLING", &known.http.url("/u/sibling")),
    ] {
        for realm in ["", "other/"] {
            let realm = format!("realm={0}/{realm}&return_to={0}/{realm}", site.url);
            let answer =
                browser.ask(&site.request(&format!("{IMMEDIATE}&{realm}&{more}"))).await.message();
            let shown = answer.iter().filter(|(key, _)| *key == "mode" || key.contains('.'));
            answers.push(format!("{more} {realm}: {:?}", shown.collect::<Vec<_>>()));
        }
    }
    for (name, app) in [("known", known), ("strange", strange)] {
        for more in [
            "",
            "scope=openid groups",
            "acr_values=phr",
            "acr_values=http://schemas.openid.net/pape/policies/2007/06/multi-factor",
        ] {
            let answer = app.ask(browser, &format!("prompt=none&{more}")).await;
            let mut claims = if answer.returned("code").is_empty() {
                Value::Null
            } else {
                id_token(&app.tokens(&answer).await)
            };
            for name in ["sub", "preferred_username", "iat", "exp", "at_hash"] {
                claims.as_object_mut().map(|claims| claims.remove(name));
            }
            answers.push(format!("{name} {more}: {} {claims}", answer.returned("error")));
        }
    }
    answers.push(strange.ask(browser, "prompt=none&max_age=600").await.returned("error"));
    answers
}

#[tokio::test]
async fn members_who_differ_in_one_hidden_fact_get_the_same_silent_answers() {
    let (hub, site) = (Hub::start(&[]), Site::start().await);
    let (known, strange) = (App::add(&hub, "Wiki"), App::add(&hub, "Vault --require-mfa"));
    hub.order("group add staff");
    let mut seen = Vec::new();
    for fact in ["nothing", "group", "marker", "withheld", "factor", "faces", "age"] {
        let browser = hub.member(fact).await;
        hub.order(&format!("persona set {fact} email=hidden@{fact}.example nickname=Same"));
        let form = format!("persona={fact}&private=on&release=nickname&decision=always");
        browser.consent(&site.request("sreg.required=email,nickname"), &form).await;
        known.sign_in(&browser, "", &form).await;
        let own = format!("(SELECT id FROM account WHERE name = '{fact}')");
        match fact {
            "group" => hub.order("group join staff group"),
            "marker" => hub.order("persona set marker urn:marker:1=x"),
            "withheld" => hub.order("persona set withheld email="),
            "factor" => hub.sql(&format!(
                "INSERT INTO totp (account_id, secret, last_step) VALUES ({own}, 'x', 1)"
            )),
            "faces" => hub.order("persona add faces sibling"),
            "age" => hub
                .sql(&format!("UPDATE login SET authenticated_at = 1000 WHERE account_id = {own}")),
            _ => String::new(),
        };
        seen.push((fact, silent_answers(&browser, &site, &known, &strange).await));
    }
    assert!(seen[0].1.iter().filter(|answer| answer.contains("Same")).count() >= 3);
    for (fact, answers) in &seen {
        for (answer, plain) in answers.iter().zip(&seen[0].1) {
            assert_eq!(answer, plain, "{fact}");
        }
    }
}

#[tokio::test]
async fn private_identifiers_are_told_the_hour_of_a_login_unless_it_was_made_for_them() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let (wiki, forum) = (App::add(&hub, "Wiki"), App::add(&hub, "Forum"));
    hub.sql("UPDATE login SET authenticated_at = 1700001234000");
    let form = "persona=ada&private=on&decision=always";
    for app in [&wiki, &forum] {
        assert_eq!(
            id_token(&app.sign_in(&ada, "max_age=999999999", form).await)["auth_time"],
            1_699_999_200
        );
    }
    let assertion =
        ada.consent(&site.request(&format!("{PAPE}&p.max_auth_age=999999999")), form).await;
    assert!(under(&assertion, "p").contains(&"auth_time=2023-11-14T22:00:00Z".to_owned()));

    // Both apps wait for a login. Only the one whose page it is made on is told its second.
    let (first, second) =
        (wiki.ask(&ada, "prompt=login").await, forum.ask(&ada, "max_age=7200").await);
    let log_in = [("username", "ada"), ("password", PASSWORD)];
    let onward = ada.post(&first.path, &log_in).await;
    let exact: i64 = hub.sql("SELECT authenticated_at / 1000 FROM login").trim().parse().unwrap();

    let waiting = second.elements("form").last().unwrap()["action"].clone();
    assert_eq!(
        id_token(&forum.tokens(&ada.get(&waiting).await).await)["auth_time"],
        exact - exact % 3600
    );
    assert_eq!(id_token(&wiki.tokens(&ada.follow(onward).await).await)["auth_time"], exact);
}

#[tokio::test]
async fn an_untick_of_groups_counts_while_the_member_is_in_none() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let (app, request) = (App::add(&hub, "Wiki"), site.request(&format!("{TEAMS}staff")));
    for form in ["persona=ada&release=groups&decision=once", "persona=ada&decision=always"] {
        ada.consent(&request, form).await;
        app.sign_in(&ada, "scope=openid groups", form).await;
    }
    hub.order("group add staff");
    hub.order("group join staff ada");
    assert_eq!(ada.ask(&request).await.message().get("lp.is_member"), Some(""));
    assert_eq!(
        id_token(&app.tokens(&app.ask(&ada, "scope=openid groups").await).await)["groups"],
        Value::Null
    );
}

#[tokio::test]
async fn only_the_members_own_login_can_preset_the_consent_page() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let page = ada.ask(&site.request("sreg.optional=email,nickname")).await;
    let state = |page: Reply| [page.inputs("persona"), page.inputs("release")].concat();
    let detour = async |browser: &Client| {
        let to = format!("/detour?next={}&to=/personas", page.path);
        let away =
            browser.post(&to, &pairs("persona=work&shown=nickname email&release=email")).await;
        let url = openid2::Url::parse(&format!("http://hub{}", away.header("location"))).unwrap();
        url.query_pairs().next().unwrap().1.into_owned()
    };
    assert_eq!(state(ada.get(&detour(&ada).await).await), ["ada", "work*", "nickname", "email*"]);
    let of_another = detour(&hub.member("eve").await).await;
    for forged in [
        format!("{}?persona=work&ticks=11", page.path),
        format!("{}?kept=0011.work.x", page.path),
        of_another,
    ] {
        assert_eq!(
            state(ada.get(&forged).await),
            ["ada*", "work", "nickname", "email"],
            "{forged}"
        );
    }
}

#[tokio::test]
async fn a_type_that_speaks_for_the_hub_cannot_be_typed_and_an_old_one_is_not_sent() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let member_of = "urn:oid:1.3.6.1.4.1.5923.1.5.1.1";
    for key in [member_of, "https://example.org/email_verified", "https://example.org/%67roups"] {
        hub.fails(&["persona", "set", "ada", &format!("{key}=admins")], "cannot be typed");
    }
    hub.order("persona set ada urn:old=admins");
    hub.sql(&format!(
        "UPDATE persona SET attributes = replace(attributes, 'urn:old', '{member_of}')"
    ));
    hub.order("persona set ada nickname=Changed");
    ada.get("/personas/ada").await.says(200, member_of);
    let request = site.request(&format!("{AX}&ax.required=m&ax.type.m={member_of}"));
    let assertion =
        ada.consent(&request, &format!("persona=ada&release={member_of}&decision=once")).await;
    assert!(!assertion.to_form().contains("admins"));
}

#[tokio::test]
async fn a_deleted_account_leaves_no_value_behind() {
    let hub = Hub::start(&[]);
    let site = Site::start().await;
    let link = hub.order("invite add --email gone@left.example --fullname Erasable --vouch");
    let browser = hub.browser();
    browser.send_form(&hub.path(&link), &format!("username=leaver&password={PASSWORD}")).await;
    let request = site.request("sreg.required=email,fullname");
    browser
        .consent(&request, "persona=leaver&release=email&release=fullname&decision=always")
        .await;
    let mut png = std::io::Cursor::new(Vec::new());
    image::RgbImage::new(8, 8).write_to(&mut png, image::ImageFormat::Png).unwrap();
    browser.upload("/personas/leaver/picture", &[("file", png.get_ref())]).await;
    let picture = format!("/picture/{}", hub.sql("SELECT id FROM picture").trim());
    let holds =
        |text: &str| hub.stored().windows(text.len()).any(|window| window == text.as_bytes());
    assert!(
        holds("gone@left") && holds("Erasable") && hub.browser().get(&picture).await.status == 200
    );
    hub.order("user suspend leaver");
    assert_eq!(hub.browser().get(&picture).await.status, 404);
    hub.order("user delete leaver --yes");
    assert!(!holds("gone@left") && !holds("Erasable"));
}

#[tokio::test]
async fn what_a_site_asked_of_one_identifier_does_not_show_under_another() {
    let (_hub, ada, site) = Hub::with_ada(&[]).await;
    let asking = |mark: &str| format!("{AX}&ax.required=m&ax.type.m=urn:mark:{mark}");
    ada.consent(&site.request(&asking("sibling")), "persona=work&private=on&decision=once").await;
    ada.consent(&site.request(&asking("public")), "persona=ada&decision=once").await;
    ada.consent(&site.request(&asking("own")), "persona=ada&private=on&decision=always").await;
    for mark in ["sibling", "public", "nobody", "own"] {
        let answer = ada.ask(&site.request(&format!("{IMMEDIATE}&{}", asking(mark)))).await;
        assert_eq!(answer.mode(), if mark == "own" { "id_res" } else { "setup_needed" }, "{mark}");
    }
}

#[tokio::test]
async fn a_custom_attribute_that_is_ticked_for_a_private_identifier_on_sites_needs_no_page() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    hub.order("persona set ada urn:own=x");
    let asking = format!("{AX}&ax.required=m&ax.type.m=urn:own");
    let form = "persona=ada&release=urn:own&decision=always";
    ada.consent(&site.request(&asking), form).await;
    ada.send_form(&format!("/sites/edit?site={}/", site.url), &format!("{form}&private=on")).await;
    let answer = ada.ask(&site.request(&format!("{IMMEDIATE}&{asking}"))).await.message();
    assert!(answer.get("identity").unwrap().contains("/p/"));
}
