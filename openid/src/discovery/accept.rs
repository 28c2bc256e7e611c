use super::XRDS_MEDIA_TYPE;

/// Whether a request's `Accept` header asks for the XRDS document over the HTML page.
///
/// A tie goes to XRDS only where the header names it, so `*/*` gets HTML.
pub fn prefers_xrds(accept: &str) -> bool {
    let (named, xrds) = quality(accept, XRDS_MEDIA_TYPE);
    let (_, html) = quality(accept, "text/html");
    xrds > html || named && xrds > 0.0 && xrds == html
}

/// Whether the header names `media_type` outright, and the weight of its most specific range.
fn quality(accept: &str, media_type: &str) -> (bool, f32) {
    let family = format!("{}/*", media_type.split('/').next().unwrap_or_default());
    let weight_of = |range: &str| {
        let items = accept.split(',').map(|item| item.split(';').map(str::trim));
        let weights = items.filter_map(|mut parts| {
            parts.next().filter(|name| name.eq_ignore_ascii_case(range))?;
            Some(
                parts
                    .find_map(|part| part.strip_prefix(['q', 'Q'])?.strip_prefix('=')?.parse().ok())
                    .filter(|weight| (0.0..=1.0).contains(weight))
                    .unwrap_or(1.0),
            )
        });
        weights.reduce(f32::max)
    };
    let named = weight_of(media_type);
    (
        named.is_some(),
        named.or_else(|| weight_of(&family)).or_else(|| weight_of("*/*")).unwrap_or(0.0),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::vector_text;

    #[test]
    fn browsers_get_html_and_libraries_get_xrds() {
        for (accept, expected) in [
            ("", false),
            ("*/*", false),
            ("text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", false),
            ("application/xrds+xml;q=0", false),
            ("application/xrds+xml;q=0.2, text/html", false),
            ("Application/XRDS+XML", true),
            ("application/xrds+xml, text/html;q=2", true),
            ("application/xrds+xml, text/html;q=NaN", true),
            ("application/xrds+xml, */*", true),
            ("text/html; q=0.3, application/xhtml+xml; q=0.5, application/xrds+xml", true),
        ] {
            assert_eq!(prefers_xrds(accept), expected, "{accept}");
        }
    }

    #[test]
    #[ignore = "needs JanRain's test data in ../shared/vectors"]
    fn janrain_accept_vectors() {
        let text = vector_text("accept.txt");
        for case in text.split("\n\n").filter(|case| case.contains("\nExpected:")) {
            let field = |name: &str| case.lines().find_map(|line| line.strip_prefix(name)).unwrap();
            for available in
                field("Available:").split(',').map(str::trim).filter(|name| !name.is_empty())
            {
                let expected = (field("Expected:").split(',')).find_map(|item| {
                    item.trim().strip_prefix(available)?.strip_prefix("; q=")?.parse().ok()
                });
                assert_eq!(
                    quality(field("Accept:"), available).1,
                    expected.unwrap_or(0.0),
                    "{case}"
                );
            }
        }
    }
}
