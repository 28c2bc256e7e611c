//! Lists the `.ftl` files of this folder, so that a new language needs no change to the code.

use std::{collections::BTreeMap, env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=.");
    let mut languages = BTreeMap::<String, String>::new();
    for entry in fs::read_dir(".")? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        if let Some(tag) = name.strip_suffix(".ftl") {
            let text = format!("include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/{name}\"))");
            languages.insert(tag.to_owned(), text);
        }
    }
    // English comes first, since it stands in for a message that a language lacks.
    let english = languages.remove_entry("en").ok_or("en.ftl is missing")?;
    let rows: Vec<String> = std::iter::once(english)
        .chain(languages)
        .map(|(tag, text)| format!("({tag:?}, {text})"))
        .collect();
    let table = format!("static FILES: [(&str, &str); {}] = [{}];", rows.len(), rows.join(", "));
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("files.rs"), table)?)
}
