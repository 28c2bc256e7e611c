//! The binary, over HTTP and by its commands.

#![allow(clippy::unwrap_used, clippy::panic, clippy::indexing_slicing, reason = "tests")]

mod access;
mod accounts;
mod bad_input;
mod client;
mod commands;
mod dashboard;
mod delegation;
mod discovery;
mod files;
mod identifiers;
mod known_sites;
mod personas;
mod private;
mod server;
mod site;
mod stateless;
mod trust;
mod updates;
