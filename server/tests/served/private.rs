use crate::{
    server::Hub,
    site::{AX, IMMEDIATE, Site},
};

const PRIVATE: &str = "persona=ada&private=on&decision=always";

#[tokio::test]
async fn a_private_identifier_is_for_one_site_and_outlives_forgetting_it() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let other = Site::start().await;
    let assertion = ada.consent(&site.request(""), PRIVATE).await;
    let id = assertion.get("claimed_id").unwrap();
    assert_eq!(
        (assertion.get("identity"), id.strip_prefix(&format!("{}/p/", hub.url)).unwrap().len()),
        (Some(id), 32)
    );
    assert_ne!(ada.consent(&other.request(""), PRIVATE).await.get("claimed_id"), Some(id));

    assert_eq!(ada.ask(&site.request_for(id, IMMEDIATE)).await.mode(), "id_res");
    assert_eq!(ada.ask(&site.request_for(&hub.id("ada"), IMMEDIATE)).await.mode(), "setup_needed");
    let elsewhere = ada.ask(&other.request_for(id, "")).await;
    ada.submit(&elsewhere, &[("decision", "once")]).await.says(403, "not yours");

    ada.post("/api/forget-site", &[("site", &format!("{}/", site.url))]).await;
    assert_eq!(ada.ask(&site.request("")).await.inputs("private"), ["*"]);
    assert_eq!(ada.consent(&site.request(""), PRIVATE).await.get("claimed_id"), Some(id));
    ada.ask(&site.request_for(&hub.id("ada"), "")).await.says(200, "knows ada by a private OpenID");
    ada.ask(&site.request_for(&hub.id("work"), ""))
        .await
        .says(200, "Your work there stays with ada");
}

#[tokio::test]
async fn all_private_pages_look_alike() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    let issued = ada
        .consent(&site.request(""), PRIVATE)
        .await
        .get("identity")
        .unwrap()
        .rsplit('/')
        .next()
        .unwrap()
        .to_owned();
    let mut pages = Vec::new();
    for (browser, id) in [(ada, issued), (hub.browser(), "0".repeat(32))] {
        let page = browser.get(&format!("/p/{id}")).await;
        page.says(200, "openid2.provider");
        pages.push(
            page.body
                .replace(&id, "")
                .replace(&page.elements("script").last().unwrap()["nonce"], ""),
        );
    }
    assert_eq!(pages[0], pages[1]);
}

#[tokio::test]
async fn a_picture_sent_with_one_has_a_url_for_that_site_alone() {
    let (hub, ada, site) = Hub::with_ada(&[]).await;
    hub.ok(&[
        "persona",
        "set",
        "ada",
        &format!("picture={}", site.serve("/ada.gif", "text/html", "GIF89a")),
    ]);
    let request = site
        .request(&format!("{AX}&ax.required=p&ax.type.p=http://axschema.org/media/image/default"));
    let assertion =
        ada.consent(&request, "persona=ada&private=on&release=picture&decision=once").await;
    assert!(!assertion.to_form().contains("ada.gif"));
    let path = assertion.get("ax.value.p").unwrap().strip_prefix(&hub.url).unwrap();
    let picture = hub.browser().get(path).await;
    assert_eq!((picture.header("content-type"), picture.body.as_str()), ("image/gif", "GIF89a"));

    site.serve("/ada.gif", "image/gif", "<script>");
    assert_eq!(hub.browser().get(path).await.status, 404);
    site.serve("/ada.gif", "image/gif", "GIF89a");
    for (form, status) in
        [("decision=once", 404), ("release=picture&decision=once", 200), ("decision=never", 404)]
    {
        ada.consent(&request, &format!("persona=ada&private=on&{form}")).await;
        assert_eq!(hub.browser().get(path).await.status, status, "{form}");
    }
}
