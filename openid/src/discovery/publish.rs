use std::fmt;

use quick_xml::escape::escape;
use url::Url;

use super::{
    service::{RETURN2, SERVER2, SIGNON2},
    xrds::{OPENID1_NS, XRD_NS, XRDS_NS},
};
use crate::message::{SIGNON10, SIGNON11};

/// The media type under which an [`XrdsDocument`] is served.
pub const XRDS_MEDIA_TYPE: &str = "application/xrds+xml";

/// An XRDS document to publish; it prints as XML. Services rank in the order in which they are added.
#[derive(Clone, Debug, Default)]
pub struct XrdsDocument {
    /// For each service, its child elements: name and text.
    services: Vec<Vec<(&'static str, String)>>,
}

impl XrdsDocument {
    /// Makes the document an OP Identifier's. `extensions` are the type URIs to advertise.
    #[must_use]
    pub fn with_provider(self, endpoint: &Url, extensions: &[&str]) -> Self {
        self.with_service(&[&[SERVER2], extensions], [("URI", endpoint.as_str())])
    }

    /// Makes the document a person's, in 2.0 and 1.1.
    #[must_use]
    pub fn with_identity(self, endpoint: &Url, local_id: &str, extensions: &[&str]) -> Self {
        let uri = ("URI", endpoint.as_str());
        self.with_service(&[&[SIGNON2], extensions], [uri, ("LocalID", local_id)]).with_service(
            &[&[SIGNON11, SIGNON10], extensions],
            [uri, ("openid:Delegate", local_id)],
        )
    }

    /// Publishes a site's return URL (§13).
    #[must_use]
    pub fn with_return_url(self, url: &Url) -> Self {
        self.with_service(&[&[RETURN2]], [("URI", url.as_str())])
    }

    fn with_service<const N: usize>(
        mut self,
        types: &[&[&str]],
        rest: [(&'static str, &str); N],
    ) -> Self {
        let children = types.concat().into_iter().map(|uri| ("Type", uri)).chain(rest);
        self.services.push(children.map(|(name, text)| (name, text.to_owned())).collect());
        self
    }
}

impl fmt::Display for XrdsDocument {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
        writeln!(
            f,
            r#"<xrds:XRDS xmlns:xrds="{XRDS_NS}" xmlns="{XRD_NS}" xmlns:openid="{OPENID1_NS}">"#
        )?;
        writeln!(f, "  <XRD>")?;
        for (priority, children) in self.services.iter().enumerate() {
            writeln!(f, r#"    <Service priority="{priority}">"#)?;
            for (name, text) in children {
                writeln!(f, "      <{name}>{}</{name}>", escape(text))?;
            }
            writeln!(f, "    </Service>")?;
        }
        writeln!(f, "  </XRD>\n</xrds:XRDS>")
    }
}
