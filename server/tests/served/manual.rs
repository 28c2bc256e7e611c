//! The manual as the hub serves it.

use std::collections::{BTreeMap, BTreeSet};

use crate::{admin::root, client::Reply, server::Hub};

#[path = "../../build/markdown.rs"]
mod markdown;

const MANUAL: &str = "/admin/manual/";

/// Returns the places in the manual that a page links to.
fn links(page: &Reply) -> Vec<String> {
    let targets = page.elements("a").into_iter().map(|link| link["href"].clone());
    targets
        .filter(|href| href != "#content")
        .map(|href| if href.starts_with('#') { format!("{}{href}", page.path) } else { href })
        .filter(|href| href.starts_with(MANUAL))
        .collect()
}

#[tokio::test]
async fn every_link_to_the_manual_finds_its_place_and_no_markdown_is_left() {
    let hub = Hub::start(&[]);
    let root = root(&hub).await;
    let mut wanted = BTreeSet::new();
    for tab in " /members /invites /groups /clients /look /log /handles /issuers /partners /blocked"
        .split(' ')
    {
        let found = links(&root.get(&format!("/admin{tab}")).await);
        assert!(!found.is_empty(), "{tab}");
        wanted.extend(found);
    }
    let mut chapters = BTreeMap::new();
    while let Some(link) = wanted.pop_first() {
        let (path, place) = link.split_once('#').unwrap_or((&link, "content"));
        if !chapters.contains_key(path) {
            let page = root.get(path).await;
            for mark in ["```", "](", "<p>|", "<p>#", "<p>- "] {
                assert!(!page.body.contains(mark), "{path} has {mark}");
            }
            wanted.extend(links(&page));
            chapters.insert(path.to_owned(), page);
        }
        assert!(chapters[path].body.contains(&format!("id=\"{place}\"")), "{link}");
    }
    assert_eq!(chapters.len(), 15);
    assert_eq!(root.get("/admin/manual/developing").await.status, 404);
}

#[test]
fn markdown_becomes_html_and_all_else_stays_text() {
    for (text, html) in [
        ("## A `b`, c", r#"<h2 id="a-b-c">A <code>b</code>, c</h2>"#),
        ("a\n<b> & `*<`", "<p>a &lt;b&gt; &amp; <code>*&lt;</code></p>"),
        ("**a** *b* [c] 2 * 3", "<p><strong>a</strong> <em>b</em> [c] 2 * 3</p>"),
        ("[`a`](#b) [c](d)", r##"<p><a href="#b" rel="noreferrer"><code>a</code></a> c</p>"##),
        ("- a\n  b\n- c\n\n1. d", "<ul><li>a b</li><li>c</li></ul><ol><li>d</li></ol>"),
        ("```sh\n# a\n\n<b>\n```\n<!-- c -->", "<pre># a\n\n&lt;b&gt;</pre>"),
        (
            "| a | b |\n|---|---|\n| `c\\|d` | |",
            "<div tabindex=\"0\"><table><thead><tr><th>a</th><th>b</th></tr></thead>\
             <tbody><tr><td><code>c|d</code></td><td></td></tr></tbody></table></div>",
        ),
    ] {
        let resolve = |target: &str| target.starts_with('#').then(|| target.to_owned());
        assert_eq!(markdown::render(text, resolve), html);
    }
}
