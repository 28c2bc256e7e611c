//! An email address for each site.

use serde_json::{Value, json};

use crate::{
    app::{App, id_token, text},
    client::{Client, pairs},
    server::Hub,
    site::under,
    smtp::Smtp,
};

const OWN: &str = "offers_site_address=on";

pub async fn set_pattern(browser: &Client, handle: &str, pattern: &str) {
    let reply =
        browser.post(&format!("/personas/{handle}/addresses"), &[("pattern", pattern)]).await;
    assert_eq!(reply.status, 303, "{reply:?}");
}

async fn sign_in(app: &App, browser: &Client, handle: &str) -> Value {
    let form = format!("persona={handle}&release=email&site_address=on&decision=once");
    app.sign_in(browser, "", &form).await
}

async fn address(app: &App, tokens: &Value) -> Value {
    let claims = app.userinfo(tokens).await.json();
    json!([claims["email"], claims["email_verified"]])
}

#[tokio::test]
async fn each_site_gets_the_address_that_the_page_showed_and_keeps_it() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Wiki");
    set_pattern(&ada, "ada", "{random}@me.example").await;
    let two = hub.sibling().served();
    let page = app.ask(&ada.at(&two.address), "").await;
    assert_eq!(
        (page.inputs("site_address"), hub.sql("SELECT count(*) FROM site_address")),
        (vec!["*".into()], "0\n".into())
    );
    let tokens = sign_in(&app, &ada, "ada").await;
    let made = text(&id_token(&tokens), "email").to_owned();
    page.says(200, &made);
    let assertion = ada
        .consent(
            &site.request("sreg.required=email"),
            "persona=ada&release=email&site_address=on&decision=always",
        )
        .await;
    let other = under(&assertion, "sreg").concat();
    assert!(other.ends_with("@me.example") && !other.contains(&made));

    set_pattern(&ada, "ada", "").await;
    hub.order("persona set ada email=");
    hub.order("client edit Wiki --name Pedia");
    assert_eq!(
        under(&ada.ask(&site.request("sreg.required=email")).await.message(), "sreg").concat(),
        other
    );
    ada.post("/api/forget-site", &[("site", &app.site("Pedia"))]).await;
    assert_eq!(address(&app, &sign_in(&app, &ada, "ada").await).await, json!([made, false]));
    let found = ada.get(&format!("/sites?q={made}")).await;
    assert!(
        found.body.contains("Pedia")
            && !found.body.contains(site.url.trim_start_matches("http://"))
            && !found.body.contains("outdated\":true")
    );
    for pasted in [
        format!("To: Ada <{made}>"),
        format!("mailto:{made}?subject"),
        format!("rfc822;{made}, b@c.example"),
    ] {
        ada.get(&format!("/sites?q={pasted}")).await.says(200, "Pedia");
    }
    ada.get("/security/data").await.says(200, &format!(r#""address":"{made}""#));
}

#[tokio::test]
async fn a_site_that_has_the_personas_own_address_keeps_it_until_the_member_changes_that() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Wiki");
    let tokens = app.sign_in(&ada, "", "persona=ada&release=email&decision=always").await;
    set_pattern(&ada, "ada", "ada+{site}@example.org").await;
    assert_eq!(id_token(&app.tokens(&app.ask(&ada, "").await).await)["email"], "ada@example.org");
    let edit = format!("/sites/edit?site={}", app.site("Wiki"));
    assert_eq!(ada.get(&edit).await.inputs("site_address"), [""]);
    for (choice, expected) in [
        ("", "ada@example.org"),
        ("site_address=on", "ada+wiki@example.org"),
        ("", "ada+wiki@example.org"),
        (OWN, "ada@example.org"),
    ] {
        ada.send_form(&edit, &format!("persona=ada&release=email&decision=always&{choice}")).await;
        assert_eq!(address(&app, &tokens).await[0], expected);
    }
}

#[tokio::test]
async fn a_link_to_a_random_address_that_is_never_shown_confirms_the_pattern() {
    let smtp = Smtp::start(&["0"]);
    let (hub, ada, _) = Hub::with_ada(&[("HUB_SMTP_URL", &smtp.url())]).await;
    let app = App::add(&hub, "Wiki --need email --email confirmed");
    set_pattern(&ada, "ada", "ada+{site}@example.org").await;
    let page = app.ask(&ada, "").await;
    page.says(200, "have the pattern confirmed before you go on");
    ada.submit(&page, &pairs("persona=ada&site_address=on&decision=once"))
        .await
        .says(400, "not confirmed");
    let mut recipients = Vec::new();
    for _ in 0..2 {
        ada.send_form("/personas/ada/addresses", "confirm=on").await;
        recipients.push(smtp.next().await);
    }
    let mail = &recipients[0];
    assert!(mail.to.starts_with("ada+confirm-") && mail.to != recipients[1].to);
    for path in
        ["/personas/ada/addresses", "/security", "/security/data", "/activity", &mail.link()]
    {
        assert!(!ada.get(path).await.body.contains("+confirm-"), "{path}");
    }
    ada.post(&mail.link(), &[]).await;
    let tokens = sign_in(&app, &ada, "ada").await;
    assert_eq!(address(&app, &tokens).await, json!(["ada+wiki@example.org", true]));
    // The persona's own address never takes the place of one that can no longer be sent.
    hub.order("user vouch ada ada@example.org");
    ada.post("/api/forget-address", &[("address", "ada+{site}@example.org")]).await;
    assert_eq!(address(&app, &tokens).await, json!([null, null]));
    ada.send_form("/security/addresses", "address={random}@me.example&recovery=on")
        .await
        .says(400, "not a pattern");
}

#[tokio::test]
async fn no_pattern_makes_another_persons_address_and_nobody_else_is_sent_under_one() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let (eve, [wiki, bob, shop]) =
        (hub.member("eve").await, ["Wiki", "Bob", "Shop"].map(|name| App::add(&hub, name)));
    hub.order("user vouch ada ada+{site}@example.org");
    set_pattern(&ada, "ada", "ada+{site}@example.org").await;
    let hers = sign_in(&wiki, &ada, "ada").await;
    hub.order("user vouch ada ada+shop@example.org");
    for (pattern, app, taken) in [
        ("ada+{site}@example.org", &wiki, "ada+wiki"),
        ("ada+{site}@example.org", &shop, "ada+shop"),
        ("{site}@example.org", &bob, "bob"),
    ] {
        set_pattern(&eve, "eve", pattern).await;
        let made = address(app, &sign_in(app, &eve, "eve").await).await;
        assert!(
            made[0].as_str().unwrap().starts_with(&format!("{taken}-")) && made[1] == false,
            "{made}"
        );
    }
    hub.order("persona set eve email=ADA+wiki@example.org");
    let typed = shop.sign_in(&eve, "", "persona=eve&release=email&decision=once").await;
    assert_eq!(address(&shop, &typed).await, json!([null, null]));
    assert_eq!(address(&wiki, &hers).await, json!(["ada+wiki@example.org", true]));
    hub.order("user vouch eve ada+wiki@example.org");
    assert_eq!(address(&wiki, &hers).await, json!([null, null]));
}

#[tokio::test]
async fn a_site_that_has_had_both_kinds_of_address_is_found_by_each() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Wiki");
    set_pattern(&ada, "ada", "ada+{site}@me.example").await;
    for choice in ["site_address=on", OWN, OWN, "site_address=on"] {
        app.sign_in(&ada, "", &format!("persona=ada&release=email&decision=once&{choice}")).await;
        for address in ["ada%2Bwiki@me.example", "ada@example.org"] {
            let is_found = ada.get(&format!("/sites?q={address}")).await.body.contains("Wiki");
            let has_own = ada.get("/personas/ada/erasure").await.body.contains("ada@example.org");
            assert_eq!(is_found, has_own || address.contains("wiki"), "{choice} {address}");
        }
    }
    let page = ada.get("/personas/ada/erasure").await;
    page.says(200, "- Email: ada+wiki@me.example\n- Email: ada@example.org");
}

#[tokio::test]
async fn the_page_warns_of_an_address_that_resembles_another_personas() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let app = App::add(&hub, "Wiki");
    for (own, other, warnings) in [
        ("{random}@me.example", "{random}@work.example", 0),
        ("{random}@me.example", "{random}@me.example", 2),
        ("al+{site}@work.example", "", 1),
    ] {
        set_pattern(&ada, "ada", own).await;
        set_pattern(&ada, "work", other).await;
        let page = app.ask(&ada, "").await;
        assert_eq!(page.body.matches("resembles an address of").count(), warnings, "{own} {other}");
    }
    hub.order("persona set work email=ada@example.org");
    app.ask(&ada, "").await.says(200, "ada shares its email with work");
}

#[tokio::test]
async fn a_bad_pattern_is_shown_again_with_the_cause() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let page = ada.post("/personas/ada/addresses", &[("pattern", "{rnd}@me.example")]).await;
    page.says(400, "{random}, {site} or both");
    assert_eq!(
        (page.inputs("pattern"), hub.sql("SELECT count(*) FROM address_pattern")),
        (vec!["{rnd}@me.example".into()], "0\n".into())
    );
}
