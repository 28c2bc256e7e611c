//! The library through its public interface.

#![allow(clippy::unwrap_used, clippy::panic, clippy::indexing_slicing, reason = "tests")]

mod associate;
mod causes;
mod checkid;
mod discovery;
mod extensions;
mod fixture;
mod http;
mod large_pages;
mod login;
mod mistakes;
mod pair;
mod python;
mod stateless;
