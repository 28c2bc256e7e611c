//! Reads XRDS documents (Yadis §7). Elements go by namespace, and unknown ones are passed over.

use quick_xml::{
    Error, NsReader, Reader, XmlVersion,
    errors::IllFormedError,
    escape::{resolve_xml_entity, unescape},
    events::{BytesRef, BytesStart, Event},
    name::{Namespace, ResolveResult},
};

pub(super) const XRDS_NS: &str = "xri://$xrds";
pub(super) const XRD_NS: &str = "xri://$xrd*($v*2.0)";
pub(super) const OPENID1_NS: &str = "http://openid.net/xmlns/1.0";

const MAX_DEPTH: usize = 32;
const MAX_ELEMENTS: usize = 2000;
/// Room for a known namespace with every character escaped. A longer one is not read for each element.
const MAX_NAMESPACE_BYTES: usize = 255;

/// Why a document is not XRDS.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says it")]
pub enum XrdsError {
    #[error("it has a DOCTYPE, which is not allowed")]
    Doctype,
    #[error("it is not well-formed XML ({0})")]
    Malformed(String),
    #[error("its root is not an XRDS element in the namespace {XRDS_NS}")]
    WrongRoot,
    #[error("it has more than {MAX_ELEMENTS} elements or {MAX_DEPTH} levels")]
    TooComplex,
}

#[derive(Debug)]
pub(super) struct Document {
    /// The XRDs, in the document's order.
    pub(super) xrds: Vec<Xrd>,
    /// The first element that has the name which a service needs, and another namespace.
    pub(super) foreign_element: Option<&'static str>,
}

#[derive(Debug)]
pub(super) struct Xrd {
    pub(super) canonical_id: Option<String>,
    pub(super) provider_id: Option<String>,
    /// The `code` and `cid` attributes of `Status`.
    pub(super) status: (Option<String>, Option<String>),
    /// Best first.
    pub(super) services: Vec<XrdService>,
}

#[derive(Debug)]
pub(super) struct XrdService {
    pub(super) types: Vec<String>,
    /// Best first.
    pub(super) uris: Vec<String>,
    pub(super) local_ids: Vec<String>,
    pub(super) delegates: Vec<String>,
}

pub(super) fn parse(text: &str) -> Result<Document, XrdsError> {
    let root = read_tree(text)?;
    if (root.namespace, root.name.as_str()) != (XRDS_NS, "XRDS") {
        return Err(XrdsError::WrongRoot);
    }
    let read_service = |service: &Element| XrdService {
        types: service.texts(XRD_NS, "Type"),
        uris: service.texts(XRD_NS, "URI"),
        local_ids: service.texts(XRD_NS, "LocalID"),
        delegates: service.texts(OPENID1_NS, "Delegate"),
    };
    let read_xrd = |xrd: &Element| {
        let status =
            |name: &str| xrd.children(XRD_NS, "Status").next()?.attribute(name).map(str::to_owned);
        Xrd {
            canonical_id: xrd.texts(XRD_NS, "CanonicalID").into_iter().next(),
            provider_id: xrd.texts(XRD_NS, "ProviderID").into_iter().next(),
            status: (status("code"), status("cid")),
            services: xrd.by_priority(XRD_NS, "Service").into_iter().map(read_service).collect(),
        }
    };
    let xrds = root.children(XRD_NS, "XRD").map(read_xrd).collect();
    Ok(Document {
        xrds,
        foreign_element: root.foreign(&[&["XRD"], &["Service"], &["Type", "URI"]]),
    })
}

/// Whether the first element is named XRDS, whatever else may be wrong with the text.
pub(super) fn has_xrds_root(text: &str) -> bool {
    let mut reader = Reader::from_str(text.trim_start());
    loop {
        match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) => {
                return tag.local_name().as_ref() == "XRDS";
            }
            Ok(Event::Eof) | Err(_) => return false,
            Ok(_) => {}
        }
    }
}

pub(super) fn declared_encoding(text: &str) -> Option<String> {
    match Reader::from_str(text.trim_start()).read_event() {
        Ok(Event::Decl(declaration)) => Some(declaration.encoding()?.ok()?.into_owned()),
        _ => None,
    }
}

#[derive(Default)]
struct Element {
    /// Empty for a namespace that means nothing here.
    namespace: &'static str,
    name: String,
    attributes: Vec<(&'static str, String)>,
    text: String,
    children: Vec<Element>,
}

impl Element {
    fn open(namespace: &ResolveResult<'_>, tag: &BytesStart<'_>) -> Result<Self, XrdsError> {
        let mut attributes = Vec::new();
        // The reader's check for repeated attributes is quadratic in their number.
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(malformed)?;
            if let Some(name) =
                ["priority", "code", "cid"].into_iter().find(|name| *name == attribute.key.0)
            {
                attributes.push((
                    name,
                    attribute
                        .normalized_value(XmlVersion::Implicit1_0)
                        .map_err(malformed)?
                        .into_owned(),
                ));
            }
        }
        let name = tag.local_name().as_ref().to_owned();
        Ok(Self {
            namespace: known(namespace).unwrap_or_default(),
            name,
            attributes,
            ..Self::default()
        })
    }

    fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| *key == name).map(|(_, value)| value.trim())
    }

    fn children(&self, namespace: &str, name: &str) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(move |child| child.namespace == namespace && child.name == name)
    }

    /// Follows the names of each level down, and returns the first that is not in the XRD namespace.
    fn foreign(&self, levels: &[&[&'static str]]) -> Option<&'static str> {
        let (names, below) = levels.split_first()?;
        self.children.iter().find_map(|child| {
            let name = names.iter().find(|name| **name == child.name)?;
            if child.namespace == XRD_NS { child.foreign(below) } else { Some(*name) }
        })
    }

    /// The smallest priority first, and an absent or malformed one last (Yadis §7.4.2).
    fn by_priority(&self, namespace: &str, name: &str) -> Vec<&Self> {
        let mut children: Vec<&Self> = self.children(namespace, name).collect();
        children.sort_by_key(|child| {
            child.attribute("priority").and_then(|p| p.parse().ok()).unwrap_or(u64::MAX)
        });
        children
    }

    fn texts(&self, namespace: &str, name: &str) -> Vec<String> {
        let texts = self.by_priority(namespace, name).into_iter().map(|child| child.text.trim());
        texts.filter(|text| !text.is_empty()).map(str::to_owned).collect()
    }
}

/// The reader gives a namespace as it was written, character references and all.
fn known(namespace: &ResolveResult<'_>) -> Option<&'static str> {
    match namespace {
        ResolveResult::Bound(Namespace(written)) if written.len() <= MAX_NAMESPACE_BYTES => {
            let uri = unescape(written).ok()?;
            [XRDS_NS, XRD_NS, OPENID1_NS].into_iter().find(|known| *known == uri)
        }
        _ => None,
    }
}

fn read_tree(text: &str) -> Result<Element, XrdsError> {
    let mut reader = NsReader::from_str(text.trim_start());
    reader.config_mut().expand_empty_elements = true;
    read_root(&mut reader).map_err(|error| match error {
        XrdsError::Malformed(cause) => {
            let skipped = text.len() - text.trim_start().len();
            let read = usize::try_from(reader.buffer_position()).unwrap_or_default();
            let line = text.bytes().take(skipped + read).filter(|byte| *byte == b'\n').count() + 1;
            XrdsError::Malformed(format!("line {line}: {cause}"))
        }
        other => other,
    })
}

fn read_root(reader: &mut NsReader<&[u8]>) -> Result<Element, XrdsError> {
    let mut open: Vec<Element> = Vec::new();
    let mut count = 0;
    loop {
        let (namespace, event) = reader.read_resolved_event().map_err(|error| match error {
            Error::IllFormed(IllFormedError::UnclosedReference) => malformed("write & as &amp;"),
            other => malformed(other),
        })?;
        match (event, open.last_mut()) {
            (Event::DocType(_), _) => return Err(XrdsError::Doctype),
            (Event::Eof, _) => return Err(malformed("it ends before its root element does")),
            (Event::Start(tag), _) => {
                count += 1;
                if count > MAX_ELEMENTS || open.len() == MAX_DEPTH {
                    return Err(XrdsError::TooComplex);
                }
                open.push(Element::open(&namespace, &tag)?);
            }
            (Event::End(_), _) => match (open.pop(), open.last_mut()) {
                (Some(element), Some(parent)) => parent.children.push(element),
                (root, _) => return root.ok_or(XrdsError::WrongRoot),
            },
            (Event::Text(text), Some(element)) => element.text += &text.xml10_content(),
            (Event::CData(text), Some(element)) => element.text += &text.xml10_content(),
            (Event::GeneralRef(reference), Some(element)) => element.text += &resolve(&reference)?,
            _ => {}
        }
    }
}

fn resolve(reference: &BytesRef<'_>) -> Result<String, XrdsError> {
    let name = reference.xml10_content();
    match reference.resolve_char_ref().map_err(malformed)? {
        Some(character) => Ok(character.into()),
        None => resolve_xml_entity(&name)
            .map(str::to_owned)
            .ok_or_else(|| malformed("it uses an unknown entity")),
    }
}

fn malformed(cause: impl ToString) -> XrdsError {
    XrdsError::Malformed(cause.to_string().chars().take(120).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_namespace_may_be_written_with_character_references() {
        let escaped = |uri: &str| uri.bytes().map(|b| format!("&#x{b:04x};")).collect::<String>();
        let [xrds, xrd, old] = [XRDS_NS, XRD_NS, OPENID1_NS].map(escaped);
        let service = format!(r#"<Service><Delegate xmlns="{old}">a</Delegate></Service>"#);
        let text = format!(r#"<XRDS xmlns="{xrds}"><XRD xmlns="{xrd}">{service}</XRD></XRDS>"#);
        assert_eq!(parse(&text).unwrap().xrds[0].services[0].delegates, ["a"]);
    }
}
