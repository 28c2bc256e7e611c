//! Turns the manual's pages for admins into the table of chapters that the hub serves.

use std::{fs, io, path::Path};

use crate::markdown;

/// The files in `docs/` that the hub serves, in the order of its menu. The rest are for developers.
const CHAPTERS: [&str; 15] = [
    "guide",
    "admin",
    "apps",
    "recipes",
    "gate",
    "troubleshooting",
    "running",
    "data",
    "reference",
    "limits",
    "using",
    "account",
    "connect",
    "security",
    "glossary",
];

/// Writes `manual.rs`, which holds an array of `Chapter`s.
pub fn write(docs: &Path, out: &Path) -> io::Result<()> {
    let mut table = String::new();
    for name in CHAPTERS {
        let file = docs.join(format!("{name}.md"));
        println!("cargo::rerun-if-changed={}", file.display());
        let text = fs::read_to_string(file)?;
        let (first_line, body) = text.split_once('\n').unwrap_or_default();
        let title = first_line.trim_start_matches('#').trim();
        let html = markdown::render(body, served_link);
        table += &format!("Chapter {{ name: {name:?}, title: {title:?}, html: {html:?} }},");
    }
    fs::write(out.join("manual.rs"), format!("[{table}]"))
}

/// Returns the target of a link in a served chapter, or `None` if it leads to a file that is not served.
fn served_link(target: &str) -> Option<String> {
    if target.starts_with('#') || target.starts_with("https://") {
        return Some(target.to_owned());
    }
    let (name, fragment) = target.split_once(".md")?;
    CHAPTERS.contains(&name).then(|| format!("/admin/manual/{name}{fragment}"))
}
