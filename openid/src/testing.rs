//! What the unit tests share.

use proptest::test_runner::{Config, RngSeed};

/// Reads a file of JanRain's public test data from the folder beside the checkout.
///
/// It panics if the file is absent, so a test that calls it is marked `#[ignore]`.
pub fn vector_text(name: &str) -> String {
    let path =
        std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/vectors").join(name);
    let bytes = std::fs::read(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Property tests draw the same cases on every run.
pub fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(2007), failure_persistence: None, ..Config::default() }
}
