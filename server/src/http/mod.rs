//! All that the hub serves over HTTP, apart from the pages of the `app` crate.

pub(crate) mod assets;
pub mod fetcher;
mod gate;
mod identity;
mod indieauth;
mod manual;
pub mod metrics;
pub(crate) mod middleware;
mod oauth;
mod oidc;
mod openid2;
pub mod router;
mod sign_in;
