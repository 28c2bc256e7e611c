//! Internal to openid-hub: its pages, components, server functions and islands.
//!
//! Only the islands are compiled to wasm.

#![recursion_limit = "256"]

#[cfg(feature = "ssr")]
mod actions;
#[cfg(feature = "ssr")]
mod components;
pub mod islands;
#[cfg(feature = "ssr")]
pub mod pages;
#[cfg(feature = "ssr")]
pub mod web;
