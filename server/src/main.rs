//! The `openid-hub` binary.

use std::process::ExitCode;

/// With the system's allocator, a fifth of an assertion went to allocating.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[tokio::main]
async fn main() -> ExitCode {
    openid_hub::run().await
}
