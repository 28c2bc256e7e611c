use crate::{client::pairs, server::Hub};

#[tokio::test]
async fn an_identifier_serves_links_and_xrds_whatever_host_is_asked_for() {
    let (hub, _, _) = Hub::with_ada(&[]).await;
    let (browser, id, endpoint) =
        (hub.browser().with("host", "evil.example"), hub.id("ada"), format!("{}/openid", hub.url));
    let page = browser.get("/u/ada").await;
    let links: Vec<_> = page
        .elements("link")
        .into_iter()
        .map(|link| (link["rel"].clone(), link["href"].clone()))
        .take(4)
        .collect();
    let expected = [
        ("openid2.provider", &endpoint),
        ("openid2.local_id", &id),
        ("openid.server", &endpoint),
        ("openid.delegate", &id),
    ];
    assert_eq!(links, expected.map(|(rel, href)| (rel.to_owned(), href.clone())));

    for (path, content) in
        [("/u/ada", format!("<openid:Delegate>{id}<")), ("/", "2.0/server</Type>".into())]
    {
        let (html, xrds) = (
            browser.get(path).await,
            browser.with("accept", "application/xrds+xml").get(path).await,
        );
        assert_eq!(
            [html.header("vary"), xrds.header("vary"), xrds.header("content-type")],
            ["Accept", "Accept", "application/xrds+xml"]
        );
        xrds.says(200, &content);
        assert_eq!(
            browser.get(html.header("x-xrds-location").strip_prefix(&hub.url).unwrap()).await.body,
            xrds.body
        );
    }
}

#[tokio::test]
async fn every_spelling_leads_to_one_identifier_and_that_is_asserted() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    for path in ["/u/Ada", "/u/ada/", "/u/ada?from=x", "/u/%61da"] {
        assert_eq!(ada.get(path).await.header("location"), hub.id("ada"), "{path}");
    }
    assert_eq!(
        ada.consent(&site.request_for(&hub.id("ADA/"), ""), "decision=once")
            .await
            .get("claimed_id"),
        Some(&*hub.id("ada"))
    );
    hub.ok(&["persona", "add", "ada", "xrds"]);
    ada.get("/u/xrds").await.says(200, "openid2.provider");
}

#[tokio::test]
async fn the_page_shows_only_what_is_public_and_as_text() {
    let (_hub, ada, _) = Hub::with_ada(&[]).await;
    let form = "fullname=</title><b>Al&public=fullname&email=hidden@example.org&city=Hiddenville&country=no&public=country";
    ada.submit(&ada.get("/personas/work").await, &pairs(form)).await;
    let page = ada.get("/u/work").await;
    page.says(200, "Norway");
    page.says(200, "&lt;/title&gt;&lt;b&gt;Al");
    assert!(page.elements("b").is_empty());
    assert!(
        !["hidden@", "Hiddenville", "/u/ada", ">ada<"]
            .iter()
            .any(|secret| page.body.contains(secret)),
        "{page:?}"
    );
}
