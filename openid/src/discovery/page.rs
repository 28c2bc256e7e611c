use url::Url;

use super::{
    DiscoveryError, XRDS_MEDIA_TYPE, charset,
    html::Head,
    xrds::{self, Xrd},
};
use crate::{
    fetch::{FetchError, Response},
    uri::{normal, parse_http},
};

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

    pub(super) fn is_xrds(&self) -> bool {
        self.content_type()
            .split(';')
            .next()
            .is_some_and(|name| name.trim().eq_ignore_ascii_case(XRDS_MEDIA_TYPE))
    }

    /// The header beats the `meta`, and either beats the body (Yadis §6.2.6).
    pub(super) fn xrds_location(&self) -> Result<Option<Url>, DiscoveryError> {
        let header = self.response.header("x-xrds-location").map(str::to_owned);
        let location = header.or_else(|| {
            if self.is_xrds() { None } else { self.head().http_equiv("x-xrds-location") }
        });
        location
            .map(|link| {
                parse_http(link.trim())
                    .map_err(|_| DiscoveryError::BadLink { url: self.url.to_string(), link })
            })
            .transpose()
    }

    pub(super) fn head(&self) -> Head {
        Head::parse(&charset::decode(&self.response.body, self.content_type(), |text| {
            Head::parse(text).charset()
        }))
    }

    pub(super) fn xrds(&self) -> Result<Vec<Xrd>, DiscoveryError> {
        xrds::parse(&charset::decode(
            &self.response.body,
            self.content_type(),
            xrds::declared_encoding,
        ))
        .map_err(|cause| DiscoveryError::Xrds { url: self.url.to_string(), cause })
    }
}
