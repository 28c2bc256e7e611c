use std::sync::Arc;

use openid2::{
    Environment,
    discovery::{Discoverer, Discovery, DiscoveryError, XrdsDocument},
};

use crate::fixture::*;

const ME: &str = "http://me.example/";
const LINK: &str = "<link rel=openid2.provider href=http://html.example/>";

fn discoverer(web: Web) -> Discoverer {
    Discoverer::new(Arc::new(web), Environment::default())
        .with_xri_proxy("http://xri.example/".parse().unwrap())
}

async fn discover(web: Web) -> Result<Discovery, DiscoveryError> {
    discoverer(web).discover(&ME.parse().unwrap()).await
}

fn summary(found: Result<Discovery, DiscoveryError>) -> Vec<String> {
    let services = found.map(|found| found.services).unwrap_or_default();
    services
        .iter()
        .map(|s| {
            format!(
                "{} {} {}",
                s.version.as_str(),
                s.endpoint,
                s.local_id.as_deref().unwrap_or("-")
            )
        })
        .collect()
}

fn service(kind: &str, attributes: &str, inner: &str) -> String {
    format!("<Service {attributes}><Type>\n {kind} </Type>{inner}</Service>")
}

fn signon(uri: &str) -> String {
    service(&format!("{NS2}/signon"), "", &format!("<URI>{uri}</URI>"))
}

#[tokio::test]
async fn the_header_beats_the_meta_and_both_beat_links() {
    let page =
        format!(r#"<meta http-equiv="X-XRDS-Location" content="http://me.example/meta">{LINK}"#);
    let web = || {
        (Web::default().xrds("http://me.example/meta", xrds(&signon("http://meta.example/"))))
            .html("http://me.example/header", xrds(&signon("http://header.example/")))
    };
    let found =
        discover(web().with(ME, 200, &[("x-xrds-location", "http://me.example/header")], &page))
            .await;
    assert_eq!(found.as_ref().unwrap().claimed_id.as_deref(), Some(ME));
    assert_eq!(summary(found), ["2.0 http://header.example/ -"]);
    assert_eq!(summary(discover(web().html(ME, &page)).await), ["2.0 http://meta.example/ -"]);
    for unusable in [xrds(""), "<broken".into()] {
        let web = web().html(ME, &page).xrds("http://me.example/meta", unusable);
        assert_eq!(summary(discover(web).await), ["2.0 http://html.example/ -"]);
    }
}

#[tokio::test]
async fn type_outranks_priority_which_outranks_order() {
    let v2 = format!("{NS2}/signon");
    let services = [
        service(
            "http://openid.net/server/1.1",
            "priority='0'",
            "<URI>http://old.example/</URI><o:Delegate>d</o:Delegate>",
        ),
        service(&v2, "priority='x'", "<URI>http://d.example/</URI><URI>relative</URI><Other/>"),
        service(
            &v2,
            "priority='10'",
            "<URI>http://c.example/?a&amp;b&#61;</URI><URI \
             priority='1'><![CDATA[http://b.example/]]></URI>",
        ),
        service(&v2, "priority='9'", "<URI>http://a.example/</URI><LocalID>l</LocalID>"),
    ]
    .concat();
    assert_eq!(
        summary(
            discover(Web::default().xrds(
                ME,
                xrds(&format!("{}</XRD><XRD>{services}", signon("http://first.example/")))
            ))
            .await
        ),
        [
            "2.0 http://a.example/ l",
            "2.0 http://b.example/ -",
            "2.0 http://c.example/?a&b= -",
            "2.0 http://d.example/ -",
            "1.1 http://old.example/ d"
        ]
    );
    let provider =
        service(&format!("{NS2}/server"), "", "<URI>http://op.example/</URI><LocalID>x</LocalID>");
    let found = discover(Web::default().xrds(ME, xrds(&(services + &provider)))).await;
    assert_eq!(found.as_ref().unwrap().claimed_id, None);
    assert_eq!(summary(found), ["2.0 http://op.example/ -"]);
}

#[tokio::test]
async fn the_claimed_identifier_is_the_last_of_at_most_ten_redirects() {
    let chain = |hops: usize| {
        let web = (1..hops).fold(Web::default().redirect(ME, "/1"), |web, n| {
            web.redirect(&format!("{ME}{n}"), &format!("{}#x", n + 1))
        });
        web.html(&format!("{ME}{hops}"), LINK)
    };
    assert_eq!(discover(chain(10)).await.unwrap().claimed_id.unwrap(), "http://me.example/10");
    assert!(
        discover(chain(11)).await.unwrap_err().to_string().contains("redirects more than 10 times")
    );
}

#[tokio::test]
async fn pages_are_read_in_the_encodings_that_people_save() {
    let page = "<html><link rel=openid2.provider href=http://op.example/><link rel=openid2.local_id href=é>";
    let document = xrds(&service(
        &format!("{NS2}/signon"),
        "",
        "<URI>http://op.example/</URI><LocalID>é</LocalID>",
    ));
    for (text, declaration, add) in [
        (page, "<meta charset=macintosh>", Web::html as fn(Web, &str, Vec<u8>) -> Web),
        (&document, "\n<?xml version='1.0' encoding='macintosh'?>", Web::xrds),
    ] {
        let legacy = |byte: u8| {
            text.chars().map(|c| if c == 'é' { byte } else { c as u8 }).collect::<Vec<u8>>()
        };
        let marked = format!("\u{feff}{text}");
        for body in [
            marked.clone().into_bytes(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            legacy(0xe9),
            [declaration.as_bytes(), &legacy(0x8e)].concat(),
        ] {
            assert_eq!(
                summary(discover(add(Web::default(), ME, body)).await),
                ["2.0 http://op.example/ é"]
            );
        }
    }
}

#[tokio::test]
async fn each_failure_names_its_cause() {
    for (web, cause) in [
        (Web::default(), "status 404"),
        (Web::default().html(ME, "<title>Hi</title>"), "no OpenID provider"),
        (Web::default().html(ME, format!("<body>{LINK}")), "page's body"),
        (Web::default().html(ME, "<link rel=openid.server href=/op>"), "not an absolute"),
        (Web::default().redirect(ME, "file:///etc/passwd"), "not an http or https URL"),
        (
            Web::default().xrds(
                ME,
                format!("<!DOCTYPE x [<!ENTITY a 'b'>]>{}", xrds(&signon("http://a.example/"))),
            ),
            "DOCTYPE",
        ),
        (Web::default().xrds(ME, xrds(&"<a>".repeat(40))), "32 levels"),
        (Web::default().xrds(ME, "<XRDS><XRD/></XRDS>"), "namespace"),
    ] {
        let error = discover(web).await.unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[tokio::test]
async fn a_published_document_is_discovered() {
    let endpoint = "https://op.example/?a&b".parse().unwrap();
    let document =
        XrdsDocument::default().with_identity(&endpoint, ADA, &["urn:extension"]).to_string();
    let found = discover(Web::default().xrds(ME, document)).await.unwrap();
    assert_eq!(
        found
            .services_for(&endpoint, ADA)
            .filter(|s| s.types.contains(&"urn:extension".into()))
            .count(),
        2
    );
    assert_eq!(found.services_for(&endpoint, ME).count(), 0);
    assert_eq!(found.services_for(&ENDPOINT.parse().unwrap(), ADA).count(), 0);
}

#[tokio::test]
async fn return_urls_are_found_at_www_and_never_through_a_redirect() {
    let realm = "http://*.me.example/".parse().unwrap();
    let uris = "<URI>http://a.me.example/back</URI><URI>http://*.me.example/</URI>";
    let document = xrds(&service(&format!("{NS2}/return_to"), "", uris));
    let found = discoverer(Web::default().xrds("http://www.me.example/", &document))
        .return_urls(&realm)
        .await;
    assert_eq!(found.unwrap(), ["http://a.me.example/back".parse().unwrap()]);
    let moved = Web::default().redirect("http://www.me.example/", ME).xrds(ME, &document);
    assert!(matches!(
        discoverer(moved).return_urls(&realm).await,
        Err(DiscoveryError::Status { status: 302, .. })
    ));
}

#[tokio::test]
async fn an_xri_needs_a_canonical_id_that_its_parent_may_give() {
    for (parent, child, expected) in [
        ("=!1", "xri://=!1!2", Some("=!1!2")),
        ("=!1", "=!9!2", None),
        ("=!1", "=!9", None),
        ("@!1", "@!1!2", None),
        ("=!1", "", None),
    ] {
        let xrd =
            |id: &str| format!("<ProviderID>xri://=</ProviderID><CanonicalID>{id}</CanonicalID>");
        let document =
            xrds(&format!("{}</XRD><XRD>{}{}", xrd(parent), xrd(child), signon(ENDPOINT)));
        let web = Web::default().xrds(
            "http://xri.example/=a*b?_xrd_r=application%2Fxrds%2Bxml%3Bsep%3Dfalse",
            document,
        );
        match discoverer(web).discover(&"xri://=a*b".parse().unwrap()).await {
            Ok(found) => assert_eq!(found.claimed_id.as_deref(), expected),
            Err(error) => assert!(
                expected.is_none() && matches!(error, DiscoveryError::Xri { .. }),
                "{error}"
            ),
        }
    }
}

#[tokio::test]
#[ignore = "needs JanRain's test data in ../shared/vectors"]
async fn janrain_discovery_vectors() {
    let folder =
        std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/vectors/discovery");
    let read = |name: &str| {
        let path = folder.join(name);
        std::fs::read(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
    };
    let at = |version: &str, local_id: &str| {
        format!("{version} http://www.myopenid.com/server {local_id}")
    };
    let smoker = "http://smoker.myopenid.com/";
    let journal = "http://www.livejournal.com/openid/server.bml";
    let cases = [
        ("openid.html", vec![at("1.1", smoker)]),
        ("openid2.html", vec![at("2.0", smoker)]),
        ("openid2_xrds.xml", vec![at("2.0", smoker)]),
        ("openid2_xrds_no_local_id.xml", vec![at("2.0", "-")]),
        ("openid_1_and_2.html", vec![at("2.0", smoker), at("1.1", smoker)]),
        ("openid_1_and_2_xrds.xml", vec![at("2.0", smoker), at("1.1", smoker)]),
        // Each version has its own element (§14.2.1), so the two need not agree.
        (
            "openid_1_and_2_xrds_bad_delegate.xml",
            vec![at("2.0", smoker), at("1.1", "http://localid.mismatch.invalid/")],
        ),
        ("openid_and_yadis.html", vec![at("2.0", "-")]),
        ("openid_no_delegate.html", vec![at("1.1", "-")]),
        ("unicode.html", vec![]),
        ("unicode2.html", vec![at("2.0", "-")]),
        ("unicode3.html", vec![at("2.0", "-")]),
        ("yadis_0entries.xml", vec![]),
        ("yadis_2_bad_local_id.xml", vec![]),
        (
            "yadis_2entries_delegate.xml",
            vec![at("1.1", smoker), format!("1.1 {journal} http://frank.livejournal.com/")],
        ),
        ("yadis_2entries_idp.xml", vec![format!("2.0 {journal} -")]),
        ("yadis_another_delegate.xml", vec![format!("1.1 http://vroom.unittest/server {smoker}")]),
        ("yadis_idp.xml", vec![at("2.0", "-")]),
        ("yadis_idp_delegate.xml", vec![at("2.0", "-")]),
        ("yadis_no_delegate.xml", vec![at("1.1", "-")]),
    ];
    assert_eq!(cases.len(), std::fs::read_dir(&folder).unwrap().count());
    for (name, expected) in cases {
        let web = Web::default().xrds("http://someuser.unittest/xrds", read("yadis_idp.xml"));
        let web = if name.ends_with(".xml") {
            web.xrds(ME, read(name))
        } else {
            web.html(ME, read(name))
        };
        assert_eq!(summary(discover(web).await), expected, "{name}");
    }
}

#[tokio::test]
async fn what_is_found_is_small_however_large_the_document() {
    let (long, uris) = ("x".repeat(2048), "<URI>http://op.example/</URI>".repeat(9));
    let types = format!("<Type>{}</Type>{}", long.repeat(100), "<Type>urn:a</Type>".repeat(40));
    let services = [
        signon(&format!("http://op.example/{long}")),
        service(&format!("{NS2}/signon"), "", &format!("{uris}<LocalID>{long}</LocalID>")),
        service(&format!("{NS2}/signon"), "", &format!("{types}{uris}")),
        signon("http://last.example/").repeat(100),
    ];
    let found = discover(Web::default().xrds(ME, xrds(&services.concat()))).await.unwrap();
    assert_eq!((found.services.len(), found.services[7].types.len()), (32, 32));
    assert_eq!(found.services[8].endpoint.as_str(), "http://last.example/");
    assert!(!format!("{found:?}").contains(&long));

    for (start, rel) in [(LINK, "openid2.local_id"), ("", "openid.server")] {
        let page = format!("{start}<link rel={rel} href=http://me.example/{long}>");
        let error = discover(Web::default().html(ME, page)).await.unwrap_err();
        assert_eq!(error.to_string(), format!("the {rel} link at {ME} is longer than 2047 bytes"));
    }

    let urls = format!("<URI>{ME}{}</URI>", "x".repeat(1024 - ME.len())).repeat(17);
    let web = Web::default().xrds(ME, xrds(&service(&format!("{NS2}/return_to"), "", &urls)));
    assert_eq!(discoverer(web).return_urls(&ME.parse().unwrap()).await.unwrap().len(), 16);
}
