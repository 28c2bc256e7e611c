//! The style sheet, the scripts and the islands, which `build.rs` compresses and puts into the binary.

use app::web::{Assets, Failure, Reply};
use axum::{
    http::{HeaderMap, Uri, header},
    response::{AppendHeaders, IntoResponse},
};

struct Asset {
    name: &'static str,
    media_type: &'static str,
    plain: &'static [u8],
    /// The compressed forms by content coding, the smallest first.
    compressed: [(&'static str, &'static [u8]); 2],
}

macro_rules! asset {
    ($name:literal, $media_type:literal) => {
        Asset {
            name: $name,
            media_type: $media_type,
            plain: asset!(@ $name, ""),
            compressed: [("br", asset!(@ $name, ".br")), ("gzip", asset!(@ $name, ".gz"))],
        }
    };
    (@ $name:literal, $ending:literal) => {
        include_bytes!(concat!(env!("OUT_DIR"), "/", $name, $ending))
    };
}

static ALL: [Asset; 7] = [
    asset!("frontend_bg.wasm", "application/wasm"),
    asset!("frontend.js", "text/javascript; charset=utf-8"),
    asset!("forms.js", "text/javascript; charset=utf-8"),
    asset!("hub.css", "text/css; charset=utf-8"),
    asset!("wide.css", "text/css; charset=utf-8"),
    asset!("icon.svg", "image/svg+xml"),
    asset!("openid.svg", "image/svg+xml"),
];

pub const ASSETS: Assets =
    Assets { folder: concat!("pkg/", env!("ASSET_HASH")), has_islands: !ALL[0].plain.is_empty() };

pub async fn serve(uri: Uri, headers: HeaderMap) -> Reply {
    let (folder, name) = uri.path().rsplit_once('/').unwrap_or_default();
    let asset = ALL.iter().find(|asset| asset.name == name).ok_or_else(Failure::not_found)?;
    let accepted = headers
        .get(header::ACCEPT_ENCODING)
        .and_then(|value| value.to_str().ok())
        .unwrap_or_default();
    let compressed = asset.compressed.into_iter().find(|(coding, _)| accepts(accepted, coding));
    // During an upgrade, a page of one version may ask a node of another.
    let caching = if folder.ends_with(ASSETS.folder) {
        "public, max-age=31536000, immutable"
    } else {
        "no-store"
    };
    let headers = [
        (header::CONTENT_TYPE, asset.media_type),
        (header::CACHE_CONTROL, caching),
        (header::VARY, "Accept-Encoding"),
    ];
    let coding = AppendHeaders(compressed.map(|(coding, _)| (header::CONTENT_ENCODING, coding)));
    Ok((headers, coding, compressed.map_or(asset.plain, |(_, bytes)| bytes)).into_response())
}

fn accepts(header: &str, coding: &str) -> bool {
    header.split(',').map(|item| item.split_once(';').unwrap_or((item, ""))).any(
        |(name, weight)| {
            name.trim().eq_ignore_ascii_case(coding)
                && weight.trim().strip_prefix("q=").is_none_or(|weight| weight.parse() != Ok(0.0))
        },
    )
}
