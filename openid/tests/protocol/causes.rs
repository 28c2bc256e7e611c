//! Discovery on pages and documents with the mistakes that people make.

use std::sync::Arc;

use openid2::{
    Environment,
    discovery::{Discoverer, Discovery, DiscoveryError},
};

use crate::fixture::*;

const ME: &str = "http://me.example/";
const PROVIDER: &str = r#"<link rel="openid2.provider" href="http://op.example/">"#;
const LOCAL_ID: &str = r#"<link rel="openid2.local_id" href="http://op.example/me">"#;

async fn discover(web: Web) -> Result<Discovery, DiscoveryError> {
    Discoverer::new(Arc::new(web), Environment::default()).discover(&ME.parse().unwrap()).await
}

/// In the page, `@` stands for the provider's link and `$` for the local identifier's.
async fn html(page: &str) -> Result<Discovery, DiscoveryError> {
    discover(Web::default().html(ME, page.replace('@', PROVIDER).replace('$', LOCAL_ID))).await
}

fn assert_names(found: Result<Discovery, DiscoveryError>, variant: &str, cause: &str) {
    let Err(error) = found else { panic!("{cause}: {found:?}") };
    assert!(format!("{error:?}").starts_with(&format!("{variant} ")), "{cause}: {error:?}");
    assert!(error.to_string().contains(cause), "{cause}: {error}");
    assert!(error.to_string().len() < 400, "{error}");
}

fn signon(inner: &str) -> String {
    xrds(&format!("<Service><Type>{NS2}/signon</Type>{inner}</Service>"))
}

#[tokio::test]
async fn what_ended_the_head_is_named() {
    let long = "x".repeat(5000);
    for (stray, cause) in [
        ("\u{a0}", "a no-break space (U+00A0) ends"),
        ("&nbsp;", "a no-break space"),
        ("\n\u{feff}", "a byte order mark (U+FEFF)"),
        ("\u{200b}", "an invisible character (U+200B)"),
        (" Warning: oops ", "the text \"Warning: oops\""),
        ("<img src=a>", "the <img> tag"),
        ("<div>a</div>", "the <div> tag"),
        ("<svg></svg>", "the <svg> tag"),
        ("</br>", "the </br> tag"),
        (&long, "x…\""),
        (&format!("<{long}>"), "x…>"),
    ] {
        assert_names(html(&format!("<head>{stray}@</head>")).await, "LinkInBody", cause);
        assert_names(html(&format!("<head>@{stray}$</head>")).await, "LocalIdInBody", cause);
    }
    assert_names(html("<head></head><body>@").await, "LinkInBody", "the </head> tag");
    assert_names(html("<body>@").await, "LinkInBody", "the <body> tag");
}

#[tokio::test]
async fn a_tag_that_cannot_be_read_is_explained() {
    for (page, variant, cause) in [
        ("<head><title/>@</head>", "NoProvider", "<title/> tag is not closed"),
        ("<head><title>Ada@</head>", "NoProvider", "<title> tag is not closed"),
        ("<script src=a />@<script></script>", "NoProvider", "<script/> tag"),
        ("<script src=a>@</head><script></script>", "NoProvider", "<script> tag"),
        ("<title/><meta http-equiv=X-XRDS-Location content=a>", "NoProvider", "<title/>"),
        ("<title>@</title>", "NoProvider", "add a <link"),
        ("<title/>", "NoProvider", "add a <link"),
        ("<link rel=“openid2.provider” href=“http://a/”>", "NoProvider", "curly quotes"),
        ("<meta http-equiv=‘X-XRDS-Location’ content=‘a’>", "NoProvider", "curly quotes"),
        ("<link rel=openid2.provider href=“http://a/”>", "BadLink", "curly quotes"),
        ("@<link rel=“openid2.local_id” href=a>", "UnreadLocalId", "curly quotes"),
        ("@<link rel=openid2.local_id href=“a”>", "UnreadLocalId", "curly quotes"),
        ("@<link rel=openid2.local_id href=\"a></head>", "UnreadLocalId", "not closed"),
        ("@<link rel=openid2.local_id href=\"a><link rel=\"b\">", "UnreadLocalId", "not closed"),
        ("<link rel=openid2.provider href=\"http://a/>", "NoProvider", "not closed"),
        ("@<link rel=openid2.local-id href=a>", "UnreadLocalId", "spelt \"openid2.local-id\""),
        ("@<link rel=openid2.local_id href=a\u{200b}>", "UnreadLocalId", "U+200B"),
        ("<head>@<title/>$</head>", "UnreadLocalId", "<title/>"),
        ("@\u{a0}$", "LocalIdInBody", "the openid2.local_id link"),
        ("<head>@<img>$<body>", "LocalIdInBody", "<img>"),
        (
            "<link rel=openid.server href=http://a/>\u{a0}<link rel=openid.delegate href=a>",
            "LocalIdInBody",
            "the openid.delegate link",
        ),
    ] {
        assert_names(html(page).await, variant, cause);
    }
}

#[tokio::test]
async fn a_commenter_can_neither_name_a_local_id_nor_break_the_login() {
    for page in [
        "<head>@</head><body>$",
        "<head>@</head>\u{a0}$",
        "<head>@<body>$</head>",
        "<head>@<img></head><p>$</head><body>",
        "<head>@<p>$",
        "@<p>$",
        "@<p><head>$</head><body>",
        "<head>@<script>'$</head>'</script></head>",
        "<head>@<script/></head><body>$<script></script>",
        "<head>@</head><body><title/>$",
        "<head>@</head><body><link rel=openid2.local_id href=\"a>",
        "<head>@</head><body><link rel=openid2.local-id href=a>",
        "<head>@</head><body><link rel=“openid2.local_id” href=a>",
    ] {
        assert_eq!(html(page).await.expect(page).services[0].local_id, None, "{page}");
    }
}

#[tokio::test]
async fn sound_links_work_whatever_follows_them() {
    for page in [
        "<head>@$\u{a0}<link rel=openid2.local_id href=other></head>",
        "<head>@$<link rel=openid.server href=http://a/><img><link rel=openid.delegate href=a></head>",
    ] {
        let services = html(page).await.unwrap().services;
        let local_ids: Vec<_> = services.iter().map(|s| s.local_id.as_deref()).collect();
        assert_eq!(local_ids, [Some("http://op.example/me")], "{page}");
    }
}

#[tokio::test]
async fn xrds_is_found_under_an_xml_type_and_any_other_type_is_named() {
    let document = format!("<?xml version='1.0'?>{}", signon("<URI>http://op.example/</URI>"));
    let serve =
        |kind, body| discover(Web::default().with(ME, 200, &[("content-type", kind)], body));
    for kind in ["text/xml", "Application/XML; charset=utf-8"] {
        assert!(serve(kind, document.as_str()).await.is_ok(), "{kind}");
        assert!(serve(kind, PROVIDER).await.is_ok(), "{kind}");
    }
    for kind in ["text/plain", "text/html", "application/xhtml+xml", "application/octet-stream"] {
        assert_names(serve(kind, document.as_str()).await, "NoProvider", kind);
    }
}

#[tokio::test]
async fn a_bare_ampersand_in_xrds_is_named_with_its_line() {
    let document =
        format!("\n{}", signon("<URI>http://op.example/?a=1&b=2</URI>").replace('\n', ""));
    assert_names(discover(Web::default().xrds(ME, &document)).await, "Xrds", "line 2: write & as");
}

#[tokio::test]
async fn a_compressed_answer_is_named() {
    let gzip = b"\x1f\x8b\x08\0\0\0\0\0\0\x03\x03\0\0\0\0\0\0\0\0\0";
    assert_names(discover(Web::default().html(ME, gzip)).await, "NoProvider", "gzip");
    assert_names(discover(Web::default().xrds(ME, gzip)).await, "Xrds", "gzip");
}

#[tokio::test]
async fn the_fault_of_an_xrds_service_is_named() {
    let (uri, long) = ("<URI>http://op.example/</URI>", "x".repeat(5000));
    for (document, cause) in [
        (signon("<URI>/op</URI>"), "URI \"/op\" is not an absolute"),
        (signon(&format!("<URI>{long}</URI>")), "x…\" is not an absolute"),
        (signon(&format!("<URI>{ME}{long}</URI>")), "URI is longer"),
        (signon(""), "has no URI"),
        (
            signon(&format!("{uri}<LocalID>a</LocalID><LocalID>b</LocalID>")),
            "two different LocalID",
        ),
        (signon(&format!("{uri}<LocalID>{long}</LocalID>")), "LocalID is longer"),
        (signon(uri).replace(" xmlns=", " xmlns:unused="), "XRD element is in the wrong namespace"),
        (signon("<URI xmlns=''>http://a/</URI>"), "URI element is in the wrong namespace"),
        (signon(uri).replace("http://specs", "https://specs"), "write it as http://specs"),
        (xrds("<Service><Type>urn:other</Type></Service>"), "add a <link"),
    ] {
        assert_names(discover(Web::default().xrds(ME, &document)).await, "NoProvider", cause);
        let location = "http://me.example/xrds";
        let web = Web::default().with(ME, 200, &[("x-xrds-location", location)], "");
        assert_names(discover(web.xrds(location, &document)).await, "NoProvider", cause);
    }
}
