//! Writes vCard 4.0 (RFC 6350).

use super::CUSTOM;
use crate::{
    attribute::{Attributes, Key},
    base::Handle,
    media::Picture,
};

const MAX_LINE_BYTES: usize = 75;

pub fn card(handle: &Handle, attributes: &Attributes, upload: Option<&Picture>) -> String {
    let joined = |names: &[&'static str]| {
        let parts: Vec<String> = names
            .iter()
            .map(|name| escape(&attributes.values(&Key::named(name)).concat()))
            .collect();
        Some(parts.join(";")).filter(|_| parts.iter().any(|part| !part.is_empty()))
    };
    let mut lines = vec!["BEGIN:VCARD".to_owned(), "VERSION:4.0".to_owned()];
    // Every card needs a name. One that the person did not enter is marked as made up (RFC 9554).
    lines.push(match attributes.get(&Key::FULLNAME) {
        Some(name) => format!("FN:{}", escape(&name.values.concat())),
        None => format!(
            "FN;DERIVED=TRUE:{}",
            joined(&["fullname"]).or(joined(&["nickname"])).unwrap_or(handle.to_string())
        ),
    });
    lines
        .extend(joined(&["lastname", "firstname", "middlename"]).map(|name| format!("N:{name};;")));
    lines.extend(
        joined(&["address2", "address", "city", "region", "postcode", "country"])
            .map(|address| format!("ADR;TYPE=home:;{address}")),
    );
    for (key, attribute) in attributes.iter() {
        lines.extend(attribute.values.iter().filter_map(|value| property(key, value, upload)));
    }
    lines.push("END:VCARD".to_owned());
    lines.iter().map(|line| fold(line)).collect()
}

fn property(key: &Key, value: &str, upload: Option<&Picture>) -> Option<String> {
    // A URI keeps its commas and semicolons.
    let (text, url) = (escape(value), value.replace('\\', "\\\\"));
    Some(match key.as_str() {
        "nickname" => format!("NICKNAME:{text}"),
        "email" => format!("EMAIL:{text}"),
        "phone" => format!("TEL:{text}"),
        "website" => format!("URL:{url}"),
        "picture" => format!("PHOTO:{}", upload.map_or(url, Picture::data_url)),
        "dob" => format!("BDAY:{}", date(value)),
        "gender" if matches!(value, "M" | "F") => format!("GENDER:{value}"),
        "gender" => format!("GENDER:O;{text}"),
        "timezone" => format!("TZ:{text}"),
        "language" => format!("LANG:{value}"),
        _ if key.entry().is_some() => return None,
        uri => format!("{CUSTOM};X-TYPE=\"{}\":{text}", escape_parameter(uri)),
    })
}

fn date(stored: &str) -> String {
    match stored.split('-').collect::<Vec<_>>().as_slice() {
        ["0000", month, day] => format!("--{month}{day}"),
        [year, "00", _] => (*year).to_owned(),
        [year, month, "00"] => format!("{year}-{month}"),
        whole => whole.concat(),
    }
}

fn escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace(',', "\\,").replace(';', "\\;")
}

/// Escapes a parameter's value (RFC 6868).
fn escape_parameter(text: &str) -> String {
    text.replace('^', "^^").replace('"', "^'")
}

fn fold(line: &str) -> String {
    let (mut folded, mut length) = (String::new(), 0);
    for c in line.chars() {
        if length + c.len_utf8() > MAX_LINE_BYTES {
            folded.push_str("\r\n ");
            length = 1;
        }
        folded.push(c);
        length += c.len_utf8();
    }
    folded + "\r\n"
}
