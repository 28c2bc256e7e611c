//! What the unit tests share.

use proptest::test_runner::{Config, RngSeed};

/// A file of JanRain's public test data, if the folder is beside the checkout.
pub fn vector(name: &str) -> Option<Vec<u8>> {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/vectors");
    if !folder.is_dir() {
        eprintln!("skipped: {name} is not present");
        return None;
    }
    Some(std::fs::read(folder.join(name)).unwrap())
}

pub fn vector_text(name: &str) -> Option<String> {
    vector(name).map(|bytes| String::from_utf8_lossy(&bytes).into_owned())
}

/// Property tests draw the same cases on every run.
pub fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(2007), failure_persistence: None, ..Config::default() }
}
