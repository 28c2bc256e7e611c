//! The `openid-hub` binary.

use std::process::ExitCode;

/// The global allocator. With the system's, a fifth of an assertion's time goes to allocating.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[tokio::main]
async fn main() -> ExitCode {
    openid_hub::run().await
}
