use url::Url;

use super::page::Page;
use crate::fetch::Response;

const MAX_CHARS: usize = 4000;

/// What discovery reads in a response, for people to look at: the OpenID links of a page, or the
/// services of an XRDS document. Nothing else of the response is given.
pub fn excerpt(url: &Url, response: Response) -> String {
    let Ok(page) = Page::new(url, Ok((url.clone(), response))) else { return String::new() };
    let mut lines: Vec<String> = page
        .xrds_location()
        .ok()
        .flatten()
        .iter()
        .map(|url| format!("X-XRDS-Location: {url}"))
        .collect();
    let services =
        page.xrds().ok().and_then(|mut document| document.xrds.pop()).map(|xrd| xrd.services);
    for service in services.iter().flatten() {
        let children = [
            ("Type", &service.types),
            ("URI", &service.uris),
            ("LocalID", &service.local_ids),
            ("openid:Delegate", &service.delegates),
        ];
        lines.push("<Service>".to_owned());
        lines.extend(children.iter().flat_map(|(name, texts)| {
            texts.iter().map(move |text| format!("  <{name}>{text}</{name}>"))
        }));
        lines.push("</Service>".to_owned());
    }
    let head = page.head();
    for rel in ["openid2.provider", "openid2.local_id", "openid.server", "openid.delegate"] {
        lines.extend(head.link(rel).map(|href| format!(r#"<link rel="{rel}" href="{href}">"#)));
    }
    lines.join("\n").chars().take(MAX_CHARS).collect()
}
