//! Internal to openid-hub: the wasm entry that hydrates the islands.

#![cfg(target_arch = "wasm32")]

// Without a use, the linker drops the islands.
use app as _;

#[wasm_bindgen::prelude::wasm_bindgen]
pub fn hydrate() {
    leptos::mount::hydrate_islands();
}
