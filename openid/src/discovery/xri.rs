//! XRI resolution through a proxy resolver (§7.3.2.3).

use url::Url;

use super::{
    Discovery, DiscoveryError,
    xrds::{Document, Xrd},
};
use crate::uri::strip_prefix_in_any_case;

pub(super) fn query_url(proxy: &Url, xri: &str) -> Url {
    let mut url = proxy.clone();
    let name = xri.split('?').next().unwrap_or_default();
    // One escaped segment, so that no XRI can climb out of the resolver's path.
    if let Ok(mut path) = url.path_segments_mut() {
        path.pop_if_empty().push(name);
    }
    url.query_pairs_mut().append_pair("_xrd_r", "application/xrds+xml;sep=false");
    url
}

pub(super) fn discovery(
    xri: &str,
    url: &Url,
    document: &Document,
) -> Result<Discovery, DiscoveryError> {
    let xrds = &document.xrds;
    let canonical_id = authorized_canonical_id(xri, xrds).map_err(|problem| {
        DiscoveryError::Xri { xri: xri.to_owned(), problem: problem.to_owned() }
    })?;
    Discovery::from_xrds(canonical_id, xrds).ok_or_else(|| DiscoveryError::NoProvider {
        url: xri.to_owned(),
        cause: document.fault(url),
    })
}

/// Each XRD's CanonicalID must be its parent's with one more `!` segment, back to the XRI's root.
fn authorized_canonical_id<'a>(xri: &'a str, xrds: &'a [Xrd]) -> Result<&'a str, &'static str> {
    if xrds.is_empty()
        || xrds.iter().any(|xrd| xrd.status.0.as_deref().is_some_and(|code| code != "100"))
    {
        return Err("the resolver does not know it");
    }
    if xrds.iter().all(|xrd| xrd.provider_id.is_none()) {
        return Err("its document has no ProviderID");
    }
    let mut parent = root(xri);
    for xrd in xrds {
        let id = xrd.canonical_id.as_deref().ok_or("its document has no CanonicalID")?;
        let id = strip_prefix_in_any_case(id, "xri://").unwrap_or(id);
        let is_child = id.rsplit_once('!').is_some_and(|(head, segment)| {
            head.eq_ignore_ascii_case(parent)
                && !segment.is_empty()
                && segment.bytes().all(|b| b.is_ascii_alphanumeric() || b".-_~".contains(&b))
        });
        if !is_child || xrd.status.1.as_deref() == Some("failed") {
            return Err("its provider has no authority over the CanonicalID that it gives");
        }
        parent = id;
    }
    Ok(parent)
}

/// The global context symbol, or the cross-reference, with which an XRI begins.
fn root(xri: &str) -> &str {
    let end = if xri.starts_with('(') { xri.find(')').unwrap_or_default() } else { 0 };
    xri.get(..=end).unwrap_or_default()
}
