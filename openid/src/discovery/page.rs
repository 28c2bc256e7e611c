use url::Url;

use super::{
    Discovery, DiscoveryError, PageFault, XRDS_MEDIA_TYPE, XrdsError,
    cause::quote,
    charset,
    html::{Head, XRDS_LOCATION},
    xrds::{self, Document},
};
use crate::{
    fetch::{FetchError, Response},
    uri::{normal, parse_http},
};

/// A tag's name or a character reference that is this short may be incomplete.
const MAX_FRAGMENT_BYTES: usize = 8;

/// A successful response, and the normal form of the URL that gave it.
pub(super) struct Page {
    pub(super) url: Url,
    response: Response,
}

impl Page {
    pub(super) fn new(
        asked: &Url,
        fetched: Result<(Url, Response), FetchError>,
    ) -> Result<Self, DiscoveryError> {
        let (url, response) =
            fetched.map_err(|cause| DiscoveryError::Fetch { url: asked.to_string(), cause })?;
        match response.status {
            200 | 203 => Ok(Self { url: normal(&url), response }),
            status => Err(DiscoveryError::Status { url: url.into(), status }),
        }
    }

    fn content_type(&self) -> &str {
        self.response.header("content-type").unwrap_or_default()
    }

    fn media_type(&self) -> String {
        self.content_type().split(';').next().unwrap_or_default().trim().to_ascii_lowercase()
    }

    /// Servers give a static file a general XML type, so there the root element decides.
    pub(super) fn is_xrds(&self) -> bool {
        match self.media_type().as_str() {
            XRDS_MEDIA_TYPE => true,
            "text/xml" | "application/xml" => xrds::has_xrds_root(&self.xml()),
            _ => false,
        }
    }

    fn is_gzip(&self) -> bool {
        self.response.body.starts_with(&[0x1f, 0x8b])
    }

    /// The header beats the `meta`, and either beats the body (Yadis §6.2.6).
    pub(super) fn xrds_location(&self) -> Result<Option<Url>, DiscoveryError> {
        let header = self.response.header(XRDS_LOCATION).map(str::to_owned);
        let location = header
            .or_else(|| if self.is_xrds() { None } else { self.head().http_equiv(XRDS_LOCATION) });
        location
            .map(|link| {
                parse_http(link.trim())
                    .map_err(|_| DiscoveryError::bad_link(self.url.as_str(), &link))
            })
            .transpose()
    }

    pub(super) fn head(&self) -> Head {
        let declared = |text: &str| Head::parse(text).charset();
        let body = &self.response.body;
        if self.response.truncated {
            let text = charset::decode(whole_characters(body), self.content_type(), declared);
            Head::parse(without_fragment(&text))
        } else {
            Head::parse(&charset::decode(body, self.content_type(), declared))
        }
    }

    /// Refuses a head that was cut off, since the link that completes it may be in the unread part.
    pub(super) fn whole_head(&self) -> Result<Head, DiscoveryError> {
        let head = self.head();
        if self.response.truncated && !head.is_complete() {
            Err(self.too_large())
        } else {
            Ok(head)
        }
    }

    /// Runs HTML discovery on the page.
    pub(super) fn links(&self) -> Result<Discovery, DiscoveryError> {
        Discovery::from_html(&self.url, &self.whole_head()?)
            .map_err(|error| error.explained(|| self.fault()))
    }

    /// Returns why the answer is not HTML at all.
    fn fault(&self) -> Option<PageFault> {
        if self.is_gzip() {
            return Some(PageFault::Gzip);
        }
        (!self.is_xrds() && xrds::has_xrds_root(&self.xml()))
            .then(|| PageFault::XrdsMediaType { media_type: quote(&self.media_type()) })
    }

    pub(super) fn xrds(&self) -> Result<Document, DiscoveryError> {
        if self.response.truncated {
            return Err(self.too_large());
        }
        let gzip = self.is_gzip();
        let document = if gzip {
            Err(XrdsError::Malformed("it is compressed with gzip, which was not asked for".into()))
        } else {
            xrds::parse(&self.xml())
        };
        document.map_err(|cause| DiscoveryError::Xrds { url: self.url.to_string(), cause, gzip })
    }

    fn xml(&self) -> String {
        charset::decode(&self.response.body, self.content_type(), xrds::declared_encoding)
    }

    fn too_large(&self) -> DiscoveryError {
        DiscoveryError::Fetch { url: self.url.to_string(), cause: FetchError::TooLarge }
    }
}

/// Drops a UTF-8 character that the limit split, which would make the page pass for Windows-1252.
fn whole_characters(body: &[u8]) -> &[u8] {
    match str::from_utf8(body) {
        Err(error) if error.error_len().is_none() => {
            body.get(..error.valid_up_to()).unwrap_or(body)
        }
        _ => body,
    }
}

/// Drops what the limit left of a tag or a character, which would pass for text that ends the head.
/// The tokenizer itself drops a longer tag that has no end.
fn without_fragment(text: &str) -> &str {
    let text = text.trim_end_matches(char::REPLACEMENT_CHARACTER);
    match text.rsplit_once(['<', '&']) {
        Some((before, rest)) if rest.len() <= MAX_FRAGMENT_BYTES && !rest.contains('>') => before,
        _ => text,
    }
}
