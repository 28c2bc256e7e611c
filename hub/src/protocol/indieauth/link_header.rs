//! The `Link` header (RFC 8288 §3).

/// Returns the target of each link in a header that has this relation.
pub(super) fn targets<'a>(header: &'a str, rel: &str) -> Vec<&'a str> {
    let (mut found, mut rest) = (Vec::new(), header);
    while let Some((target, after)) =
        rest.split_once('<').and_then(|(_, link)| link.split_once('>'))
    {
        let (parameters, next) = split_outside_quotes(after, ',');
        let is_related = |list: &str| list.split(' ').any(|own| own.eq_ignore_ascii_case(rel));
        if relations(parameters).is_some_and(is_related) {
            found.push(target);
        }
        rest = next;
    }
    found
}

/// Returns the value of the first `rel` parameter.
fn relations(mut parameters: &str) -> Option<&str> {
    while !parameters.is_empty() {
        let (parameter, rest) = split_outside_quotes(parameters, ';');
        match parameter.split_once('=') {
            Some((name, value)) if name.trim().eq_ignore_ascii_case("rel") => {
                return Some(value.trim().trim_matches('"'));
            }
            _ => parameters = rest,
        }
    }
    None
}

fn split_outside_quotes(text: &str, separator: char) -> (&str, &str) {
    let (mut is_quoted, mut is_escaped) = (false, false);
    let is_separator = |c: char| {
        is_quoted ^= c == '"' && !is_escaped;
        is_escaped = is_quoted && c == '\\' && !is_escaped;
        c == separator && !is_quoted
    };
    text.split_once(is_separator).unwrap_or((text, ""))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_relation_counts_only_as_its_links_own_parameter() {
        for (header, expected) in [
            (r#"</a>; rel="me redirect_uri", </b,c>;REL=redirect_uri"#, &["/a", "/b,c"][..]),
            (r#"</a>; title="x\", </b>; rel=redirect_uri;"; rel=me"#, &[]),
            (r#"</a>; rel=me; rel=redirect_uri, </b>; rel=redirect_uris"#, &[]),
            ("</a; rel=redirect_uri", &[]),
        ] {
            assert_eq!(targets(header, "redirect_uri"), expected, "{header}");
        }
    }
}
