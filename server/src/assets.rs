//! The style sheet and the islands, which `build.rs` puts into the binary.

use app::web::{Assets, Failure, Reply};
use axum::{extract::Path, http::header, response::IntoResponse};

macro_rules! built {
    ($name:literal) => {
        include_bytes!(concat!(env!("OUT_DIR"), "/", $name))
    };
}

const WASM: &[u8] = built!("frontend_bg.wasm");

pub const ASSETS: Assets =
    Assets { folder: concat!("pkg/", env!("ASSET_HASH")), has_islands: !WASM.is_empty() };

pub async fn serve(Path((hash, name)): Path<(String, String)>) -> Reply {
    let (media_type, bytes): (&str, &'static [u8]) = match name.as_str() {
        "hub.css" => ("text/css; charset=utf-8", built!("hub.css")),
        "icon.svg" => ("image/svg+xml", built!("icon.svg")),
        "openid.svg" => ("image/svg+xml", built!("openid.svg")),
        "forms.js" => ("text/javascript; charset=utf-8", built!("forms.js")),
        "frontend.js" => ("text/javascript; charset=utf-8", built!("frontend.js")),
        "frontend_bg.wasm" => ("application/wasm", WASM),
        _ => return Err(Failure::not_found()),
    };
    // During an upgrade, a page of one version may ask a node of another.
    let caching =
        if hash == env!("ASSET_HASH") { "public, max-age=31536000, immutable" } else { "no-store" };
    Ok(([(header::CONTENT_TYPE, media_type), (header::CACHE_CONTROL, caching)], bytes)
        .into_response())
}
