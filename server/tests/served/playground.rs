//! The playground's checks, and the boundary around its visitors.

use std::net::TcpListener;

use openid2::Message;

use crate::{
    client::{Client, Reply, query},
    server::Hub,
};

const ROBIN: &str = "https://provider.invalid/u/robin";

/// Starts a hub whose admin `ada` has opened the playground.
async fn open_hub(settings: &[(&str, &str)]) -> (Hub, Client) {
    let (hub, ada, _) = Hub::with_ada(settings).await;
    hub.order("user promote ada");
    assert_eq!(ada.send_form("/playground/visitors", "open=true").await.status, 303);
    (hub, ada)
}

/// Begins a sample run, and allows it with these ticks.
async fn sample(browser: &Client, path: &str, form: &str, ticks: &str) -> Reply {
    let asked = browser.follow(browser.send_form(path, form).await).await;
    asked.says(200, "as Robin?");
    browser.get(&format!("{}&decision=once&{ticks}", asked.path)).await
}

/// Returns the text between each `start` and the next `end`.
fn between<'a>(page: &'a Reply, start: &str, end: &str) -> Vec<&'a str> {
    page.body.split(start).skip(1).map(|rest| rest.split(end).next().unwrap()).collect()
}

/// Returns the names of the checks that an experiment fails.
async fn failed(browser: &Client, run: &Reply, form: &[(&str, &str)]) -> Vec<String> {
    let page = browser.post(&run.path, form).await;
    page.says(200, "Not accepted");
    let checks = page.body.split_once("id=\"result\"").unwrap().1.split("<li><strong>").skip(1);
    let failed = checks.filter(|check| check.split("</li>").next().unwrap().contains(">failed<"));
    failed.map(|check| check.split('<').next().unwrap().to_owned()).collect()
}

/// Returns the value that a run's page shows for a field.
fn shown<'a>(run: &'a Reply, name: &str) -> &'a str {
    let row = between(run, &format!("<dt><code>{name}</code>"), "<small>")[0];
    row.split("<code>").nth(1).unwrap().split('<').next().unwrap()
}

#[tokio::test]
async fn each_change_to_a_connect_run_fails_its_own_check() {
    let (hub, ada) = open_hub(&[]).await;
    let consent = ada.follow(ada.send_form("/playground/connect", "scope=email").await).await;
    consent.says(200, "Playground (Connect)");
    let form = [("persona", "ada"), ("release", "email"), ("decision", "once")];
    let back = hub.path(ada.submit(&consent, &form).await.header("location"));
    let own = ada.follow(ada.get(&back).await).await;
    own.says(200, "ada@example.org");
    ada.get(&back).await.says(404, "has had its answer");
    let visitor = hub.browser();
    let robins = sample(&visitor, "/playground/connect", "scope=email", "release=email").await;
    robins.says(200, "robin@example.org");

    let verifier = "v".repeat(43);
    for (browser, run) in [(&ada, own), (&visitor, robins)] {
        assert_eq!(run.body.matches(">passed<").count(), 12);
        assert_eq!(failed(browser, &run, &[]).await, ["Code"]);
        for (field, value, checks) in [
            ("state", "x", &["State"][..]),
            ("iss", "https://other.example", &["Provider"]),
            ("code", "x", &["Code"]),
            ("redirect_uri", "https://other.example/", &["Redirect URI"]),
            ("code_verifier", &verifier, &["PKCE verifier"]),
            ("code_verifier", "", &["PKCE verifier"]),
            ("access_token", "x", &["Access token"]),
            ("id_token", "x", &["Signature"]),
            ("id_token.alg", "none", &["Signature"]),
            ("id_token.signature", "AAAA", &["Signature"]),
            ("id_token.sub", "x", &["Signature"]),
            ("id_token.iss", "x", &["Signature", "Issuer"]),
            ("id_token.aud", "wiki", &["Signature", "Audience"]),
            ("id_token.exp", "1", &["Signature", "Expiry"]),
            ("id_token.exp", "99999999999", &["Signature"]),
            ("id_token.nonce", "x", &["Signature", "Nonce"]),
            ("userinfo.sub", "x", &["Subject"]),
        ] {
            let form = [("field", field), ("value", value)];
            assert_eq!(failed(browser, &run, &form).await, checks, "{field}={value}");
        }
        // A change to the value that was there passes, so the checks do compare.
        for (field, value) in [
            ("state", shown(&run, "state")),
            ("code_verifier", shown(&run, "code_verifier")),
            ("id_token.aud", "playground"),
        ] {
            let page = browser.post(&run.path, &[("field", field), ("value", value)]).await;
            assert_eq!(page.body.matches(">passed<").count(), 24, "{field}");
        }
        browser.send_form(&run.path, "field=unknown").await.says(400, "must be one of");
    }
}

#[tokio::test]
async fn a_malformed_field_fails_the_check_that_reads_it() {
    let (hub, _) = open_hub(&[]).await;
    let visitor = hub.browser();
    let run = sample(&visitor, "/playground", "example=sreg", "release=email").await;
    run.says(200, ROBIN);
    assert_eq!(failed(&visitor, &run, &[]).await, ["Nonce"]);
    for (field, value, check) in [
        ("ns", "x", "Message"),
        ("mode", "x", "Message"),
        ("sig", "a\nb", "Message"),
        ("return_to", "x", "Return URL"),
        ("op_endpoint", "x", "Discovery"),
        ("claimed_id", "ftp://x", "Discovery"),
        ("signed", "x", "Signature"),
        ("sig", "x", "Signature"),
        ("assoc_handle", "x", "Signature"),
        ("response_nonce", "x", "Nonce"),
    ] {
        let form = [("field", field), ("value", value)];
        assert_eq!(failed(&visitor, &run, &form).await, [check], "{field}");
    }
}

#[tokio::test]
async fn only_the_hubs_own_realm_goes_by_the_playgrounds_name() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let request = hub.path(ada.send_form("/playground", "example=sreg").await.header("location"));
    ada.follow(ada.get(&request).await).await.says(200, "Playground (OpenID 2.0)");
    let realm = format!("{}/playground/", site.url);
    let page = ada.ask(&site.request(&format!("realm={realm}&return_to={realm}return"))).await;
    assert!(page.is_consent() && !page.body.contains("Playground"), "{page:?}");
}

#[tokio::test]
async fn the_playground_is_closed_to_visitors_until_an_admin_opens_it() {
    let (hub, ada, _) = Hub::with_ada(&[]).await;
    let (visitor, link) = (hub.browser(), "/playground/sample?protocol=connect&decision=once");
    let statuses = async || {
        [
            visitor.get("/playground").await.status,
            visitor.get("/playground/connect").await.status,
            visitor.get(link).await.status,
            visitor.post(link, &[]).await.status,
        ]
    };
    assert_eq!(statuses().await, [303; 4]);
    assert!(!ada.get("/playground").await.body.contains("/playground/visitors"));
    hub.order("user promote ada");
    ada.get("/playground").await.says(200, "Open to visitors");
    ada.send_form("/playground/visitors", "open=true").await;
    assert_eq!(statuses().await, [200; 4]);
    ada.send_form("/playground/visitors", "open=false").await;
    assert_eq!(statuses().await, [303; 4]);
    let log = ada.get("/admin/log").await;
    log.says(200, "Opened the playground to visitors");
    log.says(200, "Closed the playground to visitors");
}

#[tokio::test]
async fn a_visitor_gets_nothing_that_works_elsewhere_and_leaves_nothing() {
    let (hub, ada) = open_hub(&[]).await;
    let members_run = ada.send_form("/playground", "openid_identifier=(").await;
    let (visitor, stored) = (hub.browser(), hub.order("export -"));
    let form = "example=stateless&as=own";
    let run = sample(&visitor, "/playground", form, "release=nickname").await;
    let connect = sample(&visitor, "/playground/connect", "as=own", "").await;
    let kept = "store=https://example.org/schema/colour";
    sample(&visitor, "/playground", "example=store", kept).await.says(200, ">kept<");
    sample(&ada, "/playground", "example=store&as=sample", kept).await.says(200, ">kept<");
    let rows = |export: &str| export.lines().skip(1).map(str::to_owned).collect::<Vec<_>>();
    assert_eq!(rows(&hub.order("export -")), rows(&stored));
    assert!(visitor.cookies.lock().unwrap().is_empty());

    let raw = between(&run, "<pre>", "</pre>").into_iter().find(|raw| raw.contains("mode=id_res"));
    let assertion = Message::from_form(raw.unwrap().replace("&amp;", "&")).unwrap();
    assert_eq!(assertion.get("claimed_id"), Some(ROBIN));
    assert_eq!(assertion.get("op_endpoint"), Some("https://provider.invalid/openid"));
    assert!(!hub.confirms(&assertion).await);

    let redirect_uri = format!("{}/playground/connect", hub.url);
    let redemption = [
        ("grant_type", "authorization_code"),
        ("client_id", "playground"),
        ("code", shown(&connect, "code")),
        ("redirect_uri", &redirect_uri),
        ("code_verifier", shown(&connect, "code_verifier")),
    ];
    visitor.post("/connect/token", &redemption).await.says(400, "the code is unknown");
    let key_id = between(&connect, "\"kid\": \"", "\"")[0];
    assert!(!visitor.get("/connect/jwks").await.body.contains(key_id));
    assert!(!run.body.contains(&hub.url) && !connect.body.contains(&hub.url));

    for path in [members_run.header("location"), "/playground/return?rp_token=x", "/personas"] {
        assert!(visitor.get(path).await.header("location").starts_with("/login"), "{path}");
    }
    let id = members_run.header("location").rsplit('/').next().unwrap();
    let page = visitor.get(&format!("/playground?like={id}")).await;
    assert_eq!(page.inputs("openid_identifier"), ["https://provider.invalid/"]);
    assert!(!page.body.contains(id));
}

#[tokio::test]
async fn a_visitor_makes_the_hub_fetch_nothing_and_learns_of_no_member() {
    let (hub, _) = open_hub(&[]).await;
    let (visitor, listener) = (hub.browser(), TcpListener::bind("127.0.0.1:0").unwrap());
    listener.set_nonblocking(true).unwrap();
    let outside = format!("http://{}/", listener.local_addr().unwrap());
    let run = sample(&visitor, "/playground", "example=stateless", "").await;
    for identifier in [outside, hub.id("ada"), hub.id("nobody")] {
        let begun = visitor.post("/playground", &[("openid_identifier", &identifier)]).await;
        visitor.follow(begun).await.says(200, "a sample run reaches only");
        for field in ["claimed_id", "op_endpoint"] {
            let form = [("field", field), ("value", identifier.as_str())];
            assert_eq!(failed(&visitor, &run, &form).await, ["Discovery"]);
        }
    }
    assert!(listener.accept().is_err());
}

#[tokio::test]
async fn a_visitors_runs_are_limited_in_size_and_rate() {
    let (hub, _) = open_hub(&[]).await;
    let (visitor, long) = (hub.browser(), "x".repeat(4000));
    let form = format!("openid_identifier=provider.invalid&ax=store&type.0=city&value.0={long}");
    let refused = visitor.send_form("/playground", &form).await;
    refused.says(400, "4000 bytes");
    assert_eq!(refused.inputs("value.0"), [long.as_str()]);
    visitor.get(&format!("/playground/sample?seed={long}{long}")).await.says(400, "4000 bytes");
    for at in ["-9223372036854775808", "9223372036854775807", "x"] {
        let link = query(&[("openid_identifier", ROBIN), ("at", at), ("decision", "once")]);
        visitor.get(&format!("/playground/sample?{link}")).await.says(200, "Verified");
    }

    for _ in 0..1000 {
        if visitor.get("/playground/sample?protocol=connect").await.status == 429 {
            return;
        }
    }
    panic!("no run was refused");
}
