//! WebFinger, by which an app finds the issuer.

use serde_json::json;

use crate::server::Hub;

#[tokio::test]
async fn every_name_gets_the_issuer_and_a_bad_resource_gets_400() {
    let hub = Hub::start(&[]);
    hub.member("ada").await;
    let ask =
        async |query: &str| hub.browser().get(&format!("/.well-known/webfinger?{query}")).await;
    let links = json!([{ "rel": "http://openid.net/specs/connect/1.0/issuer", "href": hub.url }]);
    for subject in ["acct:ada@example.org", "acct:no+body@example.org", &hub.id("ada")] {
        let reply = ask(&format!("resource={subject}")).await;
        assert_eq!(reply.json(), json!({ "subject": subject, "links": links }));
        assert_eq!(reply.header("content-type"), "application/jrd+json");
        assert_eq!(reply.header("access-control-allow-origin"), "*");
    }
    assert_eq!(ask("resource=acct:a@b&rel=self").await.json()["links"], json!([]));
    for query in [
        "",
        "resource=",
        "resource=ada",
        "resource=acct:ada",
        "resource=acct:a@b&resource=acct:c@d",
        "resource=%ff",
    ] {
        assert_eq!(ask(query).await.status, 400, "{query}");
    }
}
