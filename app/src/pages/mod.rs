//! The hub's pages, in one folder for each area.
//!
//! Each area declares its own routes. The exceptions are the pages that are also part of a
//! protocol, such as the front page and the consent page: they are built here, and the server
//! routes them.

mod activity;
mod admin;
mod auth;
pub mod consent;
pub mod device;
mod home;
mod identities;
pub(crate) mod personas;
pub mod playground;
pub mod protocol;
mod security;
pub(crate) mod sites;

use axum::{Router, routing::post};
use hub::Hub;

pub use self::{
    admin::manual::{Chapter, manual},
    home::front,
    personas::identifier,
};
use crate::actions;

/// Returns the routes that only the hub's own pages may post to.
pub fn routes() -> Router<Hub> {
    Router::new()
        .merge(auth::routes())
        .merge(consent::routes())
        .merge(personas::routes())
        .merge(sites::routes())
        .merge(identities::routes())
        .merge(security::routes())
        .merge(activity::routes())
        .merge(admin::routes())
        .merge(playground::routes())
        .route("/api/{name}", post(actions::dispatch))
}

/// Returns the routes to which upstream providers send their responses. Other sites may post here.
pub fn return_routes() -> Router<Hub> {
    identities::return_routes().merge(playground::return_routes())
}
