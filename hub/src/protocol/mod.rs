//! The protocols by which sites ask. Each is a folder, and none uses another.

pub mod gate;
pub mod indieauth;
pub mod oauth;
pub mod oidc;
pub mod openid2;
