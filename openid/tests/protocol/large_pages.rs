//! Discovery on answers over the size limit, with the real fetcher and a server on loopback.

use std::sync::Arc;

use axum::{Router, response::AppendHeaders, routing::get};
use openid2::{
    Environment,
    discovery::{Discoverer, DiscoveryError, XRDS_MEDIA_TYPE},
    fetch::{FetchError, HttpFetcher, MAX_BODY_BYTES},
};
use tokio::net::TcpListener;

use crate::fixture::*;

const PROVIDER: &str = "<link rel=openid2.provider href=http://op.example/>";
const LOCAL_ID: &str = "<link rel=openid2.local_id href=é>";

/// Serves a page, which names the XRDS document in a header if there is one. Returns the page's URL.
async fn serve(kind: &str, page: String, document: Option<String>) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}/", listener.local_addr().unwrap());
    let mut headers = vec![("content-type", kind.to_owned())];
    headers.extend(document.as_ref().map(|_| ("x-xrds-location", format!("{url}xrds"))));
    let app = Router::new()
        .route("/", get(async move || (AppendHeaders(headers), axum::body::Body::from(page))))
        .route("/xrds", get(async move || document.unwrap_or_default()));
    tokio::spawn(async move { axum::serve(listener, app).await });
    url
}

fn discoverer() -> Discoverer {
    let fetcher = HttpFetcher::allowing("127.0.0.1".parse().unwrap());
    Discoverer::new(Arc::new(fetcher), Environment::default())
}

/// Returns the local identifier that discovery finds, or `None` if the answer is too large.
async fn local_id(url: &str) -> Option<String> {
    match discoverer().discover(&url.parse().unwrap()).await {
        Ok(found) => Some(found.services[0].local_id.clone().unwrap()),
        Err(DiscoveryError::Fetch { cause: FetchError::TooLarge, .. }) => None,
        Err(error) => panic!("{error}"),
    }
}

/// Pads `start` with spaces, so that the limit falls `kept` bytes into `end`.
fn cut(start: &str, end: &str, kept: usize) -> String {
    format!("{start}{}{end}", " ".repeat(MAX_BODY_BYTES - start.len() - kept))
}

#[tokio::test]
async fn links_count_if_the_head_ends_within_the_limit() {
    let head = format!("<head>{PROVIDER}{LOCAL_ID}");
    for (case, page, expected) in [
        ("a long body", cut(&format!("{head}<body>"), "text", 0), Some("é")),
        ("a closed head", cut(&format!("{head}</head>"), "text", 0), Some("é")),
        ("a split character", cut(&format!("{head}<body>"), "é", 1), Some("é")),
        ("just the limit", cut(PROVIDER, LOCAL_ID, LOCAL_ID.len()), Some("é")),
        ("an unread link", cut(PROVIDER, LOCAL_ID, 0), None),
        ("a lone bracket", cut(PROVIDER, LOCAL_ID, 1), None),
        ("a cut local identifier", cut(PROVIDER, LOCAL_ID, LOCAL_ID.len() - 1), None),
        ("a cut provider", cut(LOCAL_ID, PROVIDER, PROVIDER.len() - 5), None),
    ] {
        let url = serve("text/html", page, None).await;
        assert_eq!(local_id(&url).await.as_deref(), expected, "{case}");
    }
}

#[tokio::test]
async fn a_tag_that_the_limit_cut_is_not_believed_after_a_closed_head() {
    let url = serve("text/html", cut("<head></head>", PROVIDER, PROVIDER.len() - 5), None).await;
    let found = discoverer().discover(&url.parse().unwrap()).await;
    assert!(matches!(found, Err(DiscoveryError::NoProvider { .. })), "{found:?}");
}

#[tokio::test]
async fn a_large_page_may_name_an_xrds_document_but_the_document_must_fit() {
    let document = xrds(&format!(
        "<Service><Type>{NS2}/signon</Type><Type>{NS2}/return_to</Type>\
         <URI>http://op.example/</URI><LocalID>a</LocalID></Service>"
    ));
    let large = cut(&document, " ", 0);
    for (kind, page, named, expected) in [
        ("text/html", cut("", " ", 0), Some(document), Some("a")),
        ("text/html", String::new(), Some(large.clone()), None),
        (XRDS_MEDIA_TYPE, large.clone(), None, None),
        ("text/xml", large, None, None),
    ] {
        let url = serve(kind, page, named).await;
        assert_eq!(local_id(&url).await.as_deref(), expected, "{kind}");
        let return_urls = discoverer().return_urls(&url.parse().unwrap()).await;
        assert_eq!(return_urls.is_ok(), expected.is_some(), "{kind}");
    }
}
