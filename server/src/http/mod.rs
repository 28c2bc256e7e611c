//! All that the hub serves over HTTP, apart from the pages of the `app` crate.

pub(crate) mod assets;
pub mod fetcher;
mod identity;
mod manual;
pub mod metrics;
pub(crate) mod middleware;
mod oidc;
mod openid2;
pub mod router;
mod sign_in;
