//! Discovery for people: the command, and "check my delegation".

use crate::{server::Hub, site::Site};

#[tokio::test(flavor = "multi_thread")]
async fn discover_prints_what_it_finds_with_or_without_a_database() {
    let (hub, site) = (Hub::start(&[]), Site::start().await);
    let page = site.serve(
        "/me",
        "text/html",
        "<link rel='openid.server openid2.provider' href=http://localhost/op><link \
         rel=openid.delegate href=d>",
    );
    let services = r#"[{"endpoint":"http://localhost/op","local_id":null,"version":"2.0"},{"endpoint":"http://localhost/op","local_id":"d","version":"1.1"}]"#;
    let printed: serde_json::Value =
        serde_json::from_str(&hub.ok(&["discover", &page, "--json", "--data-dir", "none"]))
            .unwrap();
    assert_eq!(
        printed,
        format!(r#"{{"claimed_id":"{page}","services":{services}}}"#)
            .parse::<serde_json::Value>()
            .unwrap()
    );
    assert!(!hub.folder.path().join("none").exists());

    assert!(
        hub.ok(&["discover", &hub.url, "--fetch-allow", "none"])
            .ends_with(&format!("OpenID 2.0 at {}/openid", hub.url))
    );
    for (arguments, cause) in [
        ([&*page, "--fetch-allow=none"], "HUB_FETCH_ALLOW"),
        (["=name", "--json"], "HUB_XRI_PROXY"),
        ([&site.url, "--json"], "404"),
    ] {
        let output = hub.run(&["discover", arguments[0], arguments[1]], "");
        assert!(
            !output.status.success() && String::from_utf8_lossy(&output.stderr).contains(cause),
            "{output:?}"
        );
    }
}

#[tokio::test]
async fn checking_a_delegation_says_what_to_mend() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let (endpoint, id) = (format!("{}/openid", hub.url), hub.id("ada"));
    let tags = |endpoint: &str, id: &str| {
        format!(
            "<link rel='openid2.provider openid.server' href={endpoint}><link rel='openid2.local_id openid.delegate' href={id}>"
        )
    };
    let indieauth = format!(
        "<link rel=indieauth-metadata href={0}/indieauth/metadata><link rel=authorization_endpoint href={0}/indieauth/authorize>",
        hub.url
    );
    for (html, finding) in [
        (tags(&endpoint, &id) + &indieauth, "Your page is set up correctly".to_owned()),
        (tags(&endpoint, &id), "the indieauth-metadata tag is missing".to_owned()),
        (tags(&endpoint, &hub.id("work")), format!("Set openid2.local_id to {id}")),
        (tags(&site.url, &id), format!("Change openid2.provider to {endpoint}")),
        (
            tags(&endpoint, &id).replace("openid2.provider", ""),
            "OpenID 2.0: no provider is named".into(),
        ),
        (format!("<body>{}", tags(&endpoint, &id)), "move them into its head".into()),
    ] {
        ada.post(
            "/personas/ada/delegation",
            &[("openid_identifier", &site.serve("/me", "text/html", html))],
        )
        .await
        .says(200, &finding);
    }
}

#[tokio::test]
async fn the_hub_publishes_its_return_urls_and_offers_presets() {
    let hub = Hub::start(&[]);
    for (realm, path) in [("/", "/identities/return"), ("/playground/", "/playground/return")] {
        hub.browser()
            .with("accept", "application/xrds+xml")
            .get(realm)
            .await
            .says(200, &format!("<URI>{}{path}</URI>", hub.url));
    }
    let buttons = hub.member("ada").await.get("/identities").await.elements("button");
    let presets: Vec<&str> =
        buttons.iter().filter_map(|button| button.get("value")).map(String::as_str).collect();
    assert_eq!(
        presets,
        [
            "https://steamcommunity.com/openid",
            "https://login.ubuntu.com/",
            "https://login.launchpad.net/"
        ]
    );
}
