//! Builds the islands for the browser, and gathers the assets and the manual that the binary carries.

#[path = "build/manual.rs"]
mod manual;
#[path = "build/markdown.rs"]
mod markdown;

use std::{
    env,
    error::Error,
    fs,
    hash::{DefaultHasher, Hash, Hasher},
    io::Write,
    path::{Path, PathBuf},
    process::Command,
};

const TARGET: &str = "wasm32-unknown-unknown";
const STYLE_SHEETS: [&str; 9] =
    ["tokens", "base", "layout", "controls", "persona", "consent", "account", "admin", "accent"];
/// The styles that only pages with the navigation need. The login and consent pages do without them.
const WIDE_STYLE_SHEETS: [&str; 3] = ["playground", "home", "dashboard"];
const ASSETS: [&str; 7] = [
    "hub.css",
    "wide.css",
    "icon.svg",
    "openid.svg",
    "forms.js",
    "frontend.js",
    "frontend_bg.wasm",
];

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let root = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("..");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    for input in ["app/src/islands", "app/Cargo.toml", "frontend", "style", "Cargo.lock"] {
        println!("cargo::rerun-if-changed={}", root.join(input).display());
    }
    println!("cargo::rerun-if-env-changed=HUB_REQUIRE_ISLANDS");

    let join = |name: &str, parts: &[String]| -> Result<()> {
        let texts = parts.iter().map(|part| fs::read_to_string(root.join(part)));
        let text: String = texts.collect::<std::io::Result<String>>()?;
        // Indents and lines of comment are for readers of the source, and count against a page's weight.
        let is_comment =
            |line: &str| line.starts_with("//") || line.starts_with("/*") && line.ends_with("*/");
        let lines: Vec<&str> =
            text.lines().map(str::trim).filter(|line| !is_comment(line)).collect();
        Ok(fs::write(out.join(name), lines.join("\n"))?)
    };
    join("hub.css", &STYLE_SHEETS.map(|name| format!("style/{name}.css")))?;
    join("wide.css", &WIDE_STYLE_SHEETS.map(|name| format!("style/{name}.css")))?;
    join(
        "forms.js",
        &["forms", "fields", "passkeys", "times", "username", "reload"]
            .map(|name| format!("frontend/{name}.js")),
    )?;
    for name in ["icon.svg", "openid.svg"] {
        fs::copy(root.join("style").join(name), out.join(name))?;
    }

    manual::write(&root.join("docs"), &out)?;

    let library = target_library()?;
    if library.is_dir() {
        build_islands(&root, &out)?;
    } else {
        let advice =
            format!("the {TARGET} target is missing; add it with `rustup target add {TARGET}`");
        if env::var_os("HUB_REQUIRE_ISLANDS").is_some() {
            return Err(advice.into());
        }
        println!("cargo::warning=building without islands: {advice}");
        println!("cargo::rerun-if-changed={}", library.display());
        fs::write(out.join("frontend.js"), "")?;
        fs::write(out.join("frontend_bg.wasm"), "")?;
    }

    let mut hasher = DefaultHasher::new();
    for name in ASSETS {
        let bytes = fs::read(out.join(name))?;
        bytes.hash(&mut hasher);
        compress(&bytes, &out.join(name))?;
    }
    println!("cargo::rustc-env=ASSET_HASH={:016x}", hasher.finish());
    Ok(())
}

fn compress(bytes: &[u8], path: &Path) -> Result<()> {
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::best());
    gzip.write_all(bytes)?;
    fs::write(path.with_added_extension("gz"), gzip.finish()?)?;
    let mut brotli = brotli::CompressorWriter::new(Vec::new(), 4096, 11, 22);
    brotli.write_all(bytes)?;
    Ok(fs::write(path.with_added_extension("br"), brotli.into_inner())?)
}

fn target_library() -> Result<PathBuf> {
    let output = Command::new(env::var("RUSTC")?)
        .args(["--print", "target-libdir", "--target", TARGET])
        .output()?;
    Ok(String::from_utf8(output.stdout)?.trim().into())
}

fn build_islands(root: &Path, out: &Path) -> Result<()> {
    // A target folder of its own, since the outer cargo holds the lock on the usual one. It lies
    // beside the profiles' folders, so that they and clippy share one build.
    let target_dir = out.ancestors().nth(4).unwrap_or(out).join("islands");
    let status = Command::new(env::var("CARGO")?)
        .args([
            "build",
            "--locked",
            "--package",
            "frontend",
            "--profile",
            "wasm",
            "--target",
            TARGET,
            "--target-dir",
        ])
        .arg(&target_dir)
        .current_dir(root)
        .env_remove("CARGO_ENCODED_RUSTFLAGS")
        .env_remove("RUSTC_WORKSPACE_WRAPPER")
        .status()?;
    if !status.success() {
        return Err("the islands did not build".into());
    }
    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(target_dir.join(TARGET).join("wasm/frontend.wasm"))
        .web(true)?
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(out)?;
    Ok(())
}
