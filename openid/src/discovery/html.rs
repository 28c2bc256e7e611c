//! The `link` and `meta` elements of a page's head.
//!
//! Whoever can write in a page's body (a commenter, say) must not be able to name its provider,
//! so the head ends where an HTML5 parser ends it, or sooner if a template makes that hard to tell.

use std::collections::BTreeMap;

use html5gum::{StartTag, State, Token, Tokenizer};

use super::charset;

type Attributes = BTreeMap<String, String>;

#[derive(Debug, Default)]
pub(super) struct Head {
    links: Vec<Attributes>,
    metas: Vec<Attributes>,
    /// Never believed; only a hint for the error message.
    pub(super) openid_link_in_body: bool,
}

impl Head {
    pub(super) fn parse(html: &str) -> Self {
        let mut tokens = Tokenizer::new(html);
        let mut head = Self::default();
        let (mut closed, mut in_body, mut in_text, mut templates) = (false, false, false, 0_usize);
        while let Some(Ok(token)) = tokens.next() {
            match token {
                Token::StartTag(tag) => {
                    if let Some(state) = text_state(&tag.name) {
                        tokens.set_state(state);
                        in_text = true;
                    }
                    match tag.name.as_slice() {
                        b"link" if in_body => {
                            let link = attributes(&tag);
                            head.openid_link_in_body |= has_rel(&link, "openid2.provider")
                                || has_rel(&link, "openid.server");
                        }
                        b"template" => templates += 1,
                        // These change how what follows is read, and so where a template ends.
                        b"svg" | b"math" | b"col" | b"select" => in_body = true,
                        _ if in_body || templates > 0 => {}
                        b"link" => head.links.push(attributes(&tag)),
                        b"meta" => head.metas.push(attributes(&tag)),
                        b"noscript" => in_body = closed,
                        b"title" | b"script" | b"style" | b"noframes" => {}
                        b"html" | b"head" | b"base" | b"basefont" | b"bgsound" => {}
                        _ => in_body = true,
                    }
                }
                Token::EndTag(tag) => match tag.name.as_slice() {
                    b"template" => templates = templates.saturating_sub(1),
                    b"head" if templates == 0 => closed = true,
                    b"body" | b"html" | b"br" if templates == 0 => in_body = true,
                    _ => in_text = false,
                },
                Token::String(text) if !in_text && templates == 0 => {
                    in_body |= !text.trim_ascii().is_empty()
                }
                _ => {}
            }
        }
        head
    }

    /// The `href` of the first link with this relation.
    pub(super) fn link(&self, rel: &str) -> Option<&str> {
        let mut hrefs =
            self.links.iter().filter(|link| has_rel(link, rel)).filter_map(|link| link.get("href"));
        hrefs.next().map(|href| href.trim())
    }

    pub(super) fn http_equiv(&self, name: &str) -> Option<String> {
        (self.metas.iter())
            .filter(|meta| {
                meta.get("http-equiv").is_some_and(|value| value.trim().eq_ignore_ascii_case(name))
            })
            .find_map(|meta| meta.get("content").cloned())
    }

    pub(super) fn charset(&self) -> Option<String> {
        (self.metas.iter().find_map(|meta| meta.get("charset").cloned()))
            .or_else(|| charset::parameter(&self.http_equiv("content-type")?))
    }
}

/// How an element's content is read, if it is text. The tokenizer's own table misspells `noframes`.
fn text_state(element: &[u8]) -> Option<State> {
    match element {
        b"title" | b"textarea" => Some(State::RcData),
        b"style" | b"noscript" | b"noframes" | b"noembed" | b"iframe" | b"xmp" => {
            Some(State::RawText)
        }
        b"script" => Some(State::ScriptData),
        b"plaintext" => Some(State::PlainText),
        _ => None,
    }
}

fn attributes(tag: &StartTag<()>) -> Attributes {
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    tag.attributes.iter().map(|(name, value)| (text(name), text(value))).collect()
}

fn has_rel(link: &Attributes, rel: &str) -> bool {
    link.get("rel")
        .is_some_and(|list| list.split_whitespace().any(|item| item.eq_ignore_ascii_case(rel)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::vector_text;

    #[test]
    fn only_links_in_the_head_count() {
        let link = "<link rel=openid2.provider href=x>";
        for (page, found) in [
            ("<!doctype html><title>a <b> c</title>@", true),
            ("<head><script>document.write('<body>')</script><style>a{}</style>@", true),
            ("<head><noscript><img></noscript><template><p>a</template>@", true),
            ("<head><noframes><noframes><!--</noframes>@", true),
            ("<head><template><noframe></template></head>@", true),
            ("<head></head><noscript></noscript>@", false),
            ("<head><noframes></template>@", false),
            ("<head><template></noframes>@", false),
            ("<head><template><svg><![CDATA[></template>@", false),
            ("<head><template><col><style></template><body></style></template>@", false),
            ("<head><!-- @ -->", false),
            ("<head><script>'@'</script>", false),
            ("<head><title>@</title>", false),
            ("<head><template>@</template>", false),
            ("<head></head><body>@", false),
            ("<head><p>@", false),
            ("A comment says: <head>@", false),
        ] {
            assert_eq!(
                Head::parse(&page.replace('@', link)).link("openid2.provider").is_some(),
                found,
                "{page}"
            );
        }
    }

    #[test]
    fn links_are_read_as_people_write_them() {
        let head =
            Head::parse("<HEAD><LINK HREF=' http://a/?b&amp;amp;c '\nREL='me\tOpenID.Server'/>");
        assert_eq!(head.link("openid.server"), Some("http://a/?b&amp;c"));
    }

    #[test]
    #[ignore = "needs JanRain's test data in ../shared/vectors"]
    fn janrain_link_vectors() {
        let text = vector_text("linkparse.txt");
        let html5_differs = [
            // `html` and `head` are implied, a repeated one is ignored, and a link before the body joins the head.
            "Link element first",
            "Link inside HTML, not head",
            "Link inside head, not html",
            "Link inside html, after head",
            "Link inside html, before head",
            "Link before html and head",
            "Link inside html inside head, inside another html",
            "Link inside html inside head",
            "Link inside head inside head inside html",
            "Link inside comment inside head inside html",
            "Link inside of head after short head",
            "One good, one bad (after close head)",
            // An unknown element begins the body.
            "Ignore random tags inside of html",
            "unexpected tags",
            "extra tag, two links",
            // A slash belongs to an unquoted value.
            "short tag has rel",
            "non-attr, has rel, short",
            // Every character reference is decoded.
            "entity not processed",
            "mixed entity and non-entity",
            "mixed entity and non-entity (w/normal chars)",
            // The first of two attributes counts.
            "Repeated attribute",
        ];
        let cases: Vec<&str> =
            text.split("\n\n\n").skip(1).filter(|case| !case.trim().is_empty()).collect();
        assert_eq!(cases.len(), 72);
        let mut differing = Vec::new();
        for case in cases {
            let (headers, html) = case.split_once("\n\n").unwrap();
            let mut found = Head::parse(html).links.into_iter().peekable();
            let mut agrees = true;
            for (kind, attributes) in
                headers.lines().skip(1).map(|line| line.split_once(':').unwrap())
            {
                let wanted =
                    attributes.split_whitespace().map(|pair| pair.split_once('=').unwrap());
                let wanted: Vec<_> = wanted.filter(|(name, _)| !name.ends_with('*')).collect();
                let link = found.next_if(|link| {
                    wanted.iter().all(|(name, value)| link.get(*name).is_some_and(|v| v == value))
                });
                agrees &= link.is_some() || kind == "Link*";
            }
            if !agrees || found.next().is_some() {
                differing.push(headers.lines().next().unwrap().trim_start_matches("Name: "));
            }
        }
        assert_eq!(
            differing.iter().collect::<std::collections::BTreeSet<_>>(),
            html5_differs.iter().collect()
        );
    }

    #[test]
    #[ignore = "needs JanRain's test data in ../shared/vectors"]
    fn janrain_meta_vectors() {
        let text = vector_text("test1-parsehtml.txt");
        // HTML5 implies `html` and `head`, and ignores their order and a closing slash.
        let html5_finds = [
            "No <html> or <head> -->",
            "No <head> tag",
            "<head> and <html> reversed",
            "short head tag",
        ];
        for case in text.split("\x0c\n") {
            let expected = match case.split_once('\n').unwrap() {
                (_, html) if html5_finds.iter().any(|name| html.contains(name)) => Some("found"),
                ("None" | "EOF", _) => None,
                (location, _) => Some(location),
            };
            let html = case.split_once('\n').unwrap().1;
            assert_eq!(
                Head::parse(html).http_equiv("x-xrds-location").as_deref(),
                expected,
                "{case}"
            );
        }
    }
}
