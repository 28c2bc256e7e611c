use url::Url;

use super::{DiscoveryError, html::Head, page::Page};
use crate::fetch::Response;

/// The `<link>` elements in a page's head, for protocols that discover by other relations than OpenID's.
///
/// The head ends where it does for OpenID's own discovery, so nothing in the page's body is believed.
#[derive(Debug)]
pub struct HeadLinks(Head);

impl HeadLinks {
    /// Reads the response that `url` gave. It fails unless that is a success with a whole head.
    pub fn read(url: &Url, response: Response) -> Result<Self, DiscoveryError> {
        Page::new(url, Ok((url.clone(), response)))?.whole_head().map(Self)
    }

    /// The `href` of each link with this relation, as it is written, in the order of the page.
    pub fn targets(&self, rel: &str) -> Vec<&str> {
        self.0.links(rel)
    }
}
