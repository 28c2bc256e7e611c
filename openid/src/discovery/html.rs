//! The `link` and `meta` elements of a page's head.
//!
//! Whoever can write in a page's body (a commenter, say) must not be able to name its provider,
//! so the head ends where an HTML5 parser ends it, or sooner if a template makes that hard to tell.

use std::collections::{BTreeMap, BTreeSet};

use html5gum::{StartTag, State, Token, Tokenizer};

use super::{
    HeadEnd, PageFault,
    cause::{is_curly_quote, is_invisible, quote},
    charset,
};

const PROVIDER_RELS: [&str; 2] = ["openid2.provider", "openid.server"];
const LOCAL_ID_RELS: [&str; 2] = ["openid2.local_id", "openid.delegate"];
pub(super) const XRDS_LOCATION: &str = "x-xrds-location";

type Attributes = BTreeMap<String, String>;

#[derive(Debug, Default)]
pub(super) struct Head {
    links: Vec<Attributes>,
    metas: Vec<Attributes>,
    /// What ended the head, if the page has a body.
    end: Option<HeadEnd>,
    /// Whether a `</head>` came while the head was open. Links still join the head until the body begins.
    closed: bool,
    /// The remaining fields are never believed. They only explain a failure.
    provider_in_body: bool,
    overrun: Overrun,
    hidden: Vec<Hidden>,
    /// Whether the page ends inside a tag of the head, as it does after a quote that is not closed.
    ends_in_tag: bool,
    /// The relations that the page names, if it ends so.
    unfinished: Vec<&'static str>,
}

/// The stretch from where the head ends to the `</head>` or `<body>` at which its author meant it to end.
///
/// A local identifier there fails discovery, so the stretch must not reach what commenters write.
/// A page that omits those tags has no such boundary. There, only a link that follows the head
/// with nothing but invisible characters in between is taken for the author's.
#[derive(Debug, Default)]
struct Overrun {
    has_head_tag: bool,
    has_content: bool,
    is_over: bool,
    /// These relations are the author's only if the boundary is still to come.
    pending: BTreeSet<&'static str>,
    local_ids: BTreeSet<&'static str>,
}

/// An element of the head whose content is text, such as a title or a script.
struct TextElement {
    name: String,
    self_closed: bool,
    text: Vec<u8>,
}

/// The OpenID tags that an element took for its text because it was left open.
#[derive(Debug)]
struct Hidden {
    fault: PageFault,
    provider: bool,
    local_ids: Vec<&'static str>,
}

impl Head {
    pub(super) fn parse(html: &str) -> Self {
        let mut hidden = Vec::new();
        let head = Self::read(html, &mut |element, is_closed| {
            hidden.extend(element.hidden(is_closed));
        });
        let rels = PROVIDER_RELS.into_iter().chain(LOCAL_ID_RELS);
        let unfinished = rels.filter(|rel| head.ends_in_tag && html.contains(rel)).collect();
        Self { hidden, unfinished, ..head }
    }

    /// Calls `on_text` with each text element of the head, and with whether it has an end tag.
    fn read(html: &str, on_text: &mut dyn FnMut(TextElement, bool)) -> Self {
        let mut tokens = Tokenizer::new(html);
        let mut head = Self::default();
        let (mut in_text, mut templates) = (false, 0_usize);
        let mut element = None;
        while let Some(Ok(token)) = tokens.next() {
            match token {
                Token::StartTag(tag) => {
                    match tag.name.as_slice() {
                        b"template" => templates += 1,
                        _ => head.start_tag(&tag, templates > 0),
                    }
                    if let Some(state) = text_state(&tag.name) {
                        tokens.set_state(state);
                        in_text = true;
                        element = (head.end.is_none() && templates == 0).then(|| TextElement {
                            name: tag_name(&tag.name),
                            self_closed: tag.self_closing,
                            text: Vec::new(),
                        });
                    }
                }
                Token::EndTag(tag) => match tag.name.as_slice() {
                    b"template" => templates = templates.saturating_sub(1),
                    b"head" if templates == 0 => {
                        head.closed |= head.end.is_none();
                        head.overrun.finish();
                    }
                    b"body" | b"html" | b"br" if templates == 0 => {
                        head.overrun.has_content = true;
                        head.end_at(HeadEnd::EndTag { name: tag_name(&tag.name) });
                    }
                    _ => {
                        in_text = false;
                        if let Some(element) = element.take() {
                            on_text(element, true);
                        }
                    }
                },
                Token::String(text) => match &mut element {
                    Some(element) => element.text.extend_from_slice(&text),
                    None if !in_text && templates == 0 => head.text(&text),
                    None => {}
                },
                Token::Error(error) if error.value == html5gum::Error::EofInTag => {
                    head.ends_in_tag = !head.is_complete();
                }
                _ => {}
            }
        }
        if let Some(element) = element {
            on_text(element, false);
        }
        head
    }

    fn start_tag(&mut self, tag: &StartTag<()>, in_template: bool) {
        let in_body = self.end.is_some();
        match tag.name.as_slice() {
            b"link" if in_body => {
                let link = attributes(tag);
                self.provider_in_body |= PROVIDER_RELS.iter().any(|rel| has_rel(&link, rel));
                if !in_template {
                    self.overrun.link(&link);
                }
            }
            // These change how what follows is read, and so where a template ends.
            b"svg" | b"math" | b"col" | b"select" => self.content(tag),
            _ if in_template => {}
            b"link" => self.links.push(attributes(tag)),
            b"meta" if !in_body => self.metas.push(attributes(tag)),
            b"head" => self.overrun.has_head_tag |= !in_body,
            b"noscript" if !self.closed => {}
            b"title" | b"script" | b"style" | b"noframes" => {}
            b"html" | b"meta" | b"base" | b"basefont" | b"bgsound" => {}
            b"body" | b"frameset" => {
                self.overrun.finish();
                self.content(tag);
            }
            _ => self.content(tag),
        }
    }

    fn content(&mut self, tag: &StartTag<()>) {
        self.overrun.has_content = true;
        self.end_at(HeadEnd::StartTag { name: tag_name(&tag.name) });
    }

    fn text(&mut self, text: &[u8]) {
        let text = String::from_utf8_lossy(text);
        self.overrun.has_content |= !text.chars().all(is_invisible);
        if let Some(end) = HeadEnd::of_text(&text) {
            self.end_at(end);
        }
    }

    fn end_at(&mut self, end: HeadEnd) {
        if self.end.is_none() {
            self.end =
                Some(if self.closed { HeadEnd::EndTag { name: "head".into() } } else { end });
        }
    }

    /// Whether the text that was read goes on past the head.
    pub(super) fn is_complete(&self) -> bool {
        self.closed || self.end.is_some()
    }

    /// Returns what ended the head, if a provider link stands after it.
    pub(super) fn end_before_provider(&self) -> Option<HeadEnd> {
        self.end.clone().filter(|_| self.provider_in_body)
    }

    /// Returns what ended the head, if the page's author put this local identifier's link after it.
    pub(super) fn end_before_local_id(&self, rel: &str) -> Option<HeadEnd> {
        let is_late = self.link(rel).is_none() && self.overrun.local_ids.contains(rel);
        self.end.clone().filter(|_| is_late)
    }

    /// Returns what keeps a tag in the head from naming the provider.
    pub(super) fn provider_fault(&self) -> Option<PageFault> {
        let is_curly = PROVIDER_RELS.iter().any(|rel| has_curly(&self.links, "rel", rel))
            || has_curly(&self.metas, "http-equiv", XRDS_LOCATION);
        let hidden = self.hidden.iter().find(|hidden| hidden.provider);
        let is_unfinished = PROVIDER_RELS.iter().any(|rel| self.unfinished.contains(rel));
        (hidden.map(|hidden| hidden.fault.clone()))
            .or(is_curly.then_some(PageFault::CurlyQuotes))
            .or(is_unfinished.then_some(PageFault::UnclosedQuote))
    }

    /// Returns what keeps a link in the head from naming this local identifier.
    pub(super) fn local_id_fault(&self, rel: &str) -> Option<PageFault> {
        match self.link(rel) {
            Some(href) => href_fault(href),
            None if self.unfinished.contains(&rel) => Some(PageFault::UnclosedQuote),
            None if has_curly(&self.links, "rel", rel) => Some(PageFault::CurlyQuotes),
            None => (self.hidden.iter().find(|hidden| hidden.local_ids.contains(&rel)))
                .map(|hidden| hidden.fault.clone())
                .or_else(|| self.misspelt(rel)),
        }
    }

    /// Finds a relation that differs from `rel` only in its punctuation, as `openid2.local-id` does.
    fn misspelt(&self, rel: &str) -> Option<PageFault> {
        let bare = |text: &str| text.replace(['.', '_', '-', ' '], "").to_ascii_lowercase();
        let others = self.links.iter().filter(|link| !has_rel(link, rel));
        let written =
            others.filter_map(|link| link.get("rel")).find(|own| bare(own) == bare(rel))?;
        Some(PageFault::MisspeltRel { written: quote(written) })
    }

    /// The `href` of the first link with this relation.
    pub(super) fn link(&self, rel: &str) -> Option<&str> {
        self.links(rel).first().copied()
    }

    /// The `href` of each link with this relation.
    pub(super) fn links(&self, rel: &str) -> Vec<&str> {
        let links = self.links.iter().filter(|link| has_rel(link, rel));
        links.filter_map(|link| link.get("href")).map(|href| href.trim()).collect()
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

impl Overrun {
    fn link(&mut self, link: &Attributes) {
        let has_href = link.get("href").is_some_and(|href| !href.trim().is_empty());
        if self.is_over || !has_href {
            return;
        }
        let rels = LOCAL_ID_RELS.into_iter().filter(|rel| has_rel(link, rel));
        if !self.has_content {
            self.local_ids.extend(rels);
        } else if self.has_head_tag {
            self.pending.extend(rels);
        }
    }

    fn finish(&mut self) {
        self.local_ids.append(&mut self.pending);
        self.is_over = true;
    }
}

impl TextElement {
    /// Reads the element's text as if it were the rest of the head, to see what it hides.
    fn hidden(self, has_end_tag: bool) -> Option<Hidden> {
        let text = String::from_utf8_lossy(&self.text);
        let is_open = self.self_closed || !has_end_tag;
        // An open element may also run on to the end tag of a later one.
        if !is_open && !text.to_ascii_lowercase().contains("</head") {
            return None;
        }
        let rest = Head::read(text.get(text.find('<')?..)?, &mut |_, _| {});
        let provider = rest.provider_in_body
            || PROVIDER_RELS.iter().any(|rel| rest.link(rel).is_some())
            || rest.http_equiv(XRDS_LOCATION).is_some();
        // A closed script may hold comments as data, and those must not fail a login.
        let local_ids: Vec<_> =
            LOCAL_ID_RELS.into_iter().filter(|rel| is_open && rest.link(rel).is_some()).collect();
        let fault = PageFault::Unclosed { name: self.name, self_closed: self.self_closed };
        (provider || !local_ids.is_empty()).then_some(Hidden { fault, provider, local_ids })
    }
}

/// Returns what is in a link's address that cannot have been meant.
fn href_fault(href: &str) -> Option<PageFault> {
    if href.starts_with(is_curly_quote) {
        Some(PageFault::CurlyQuotes)
    } else if href.contains('>') && href.contains('<') {
        Some(PageFault::UnclosedQuote)
    } else {
        let character = href.chars().find(|c| !c.is_ascii() && is_invisible(*c))?;
        Some(PageFault::InvisibleInAddress(HeadEnd::Invisible { character }))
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

fn tag_name(name: &[u8]) -> String {
    quote(&String::from_utf8_lossy(name))
}

/// Whether one of the tags has this word in the attribute, with curly quotes as part of the value.
fn has_curly(tags: &[Attributes], attribute: &str, word: &str) -> bool {
    tags.iter()
        .filter_map(|tag| tag.get(attribute))
        .any(|value| value.contains(is_curly_quote) && value.to_ascii_lowercase().contains(word))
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
