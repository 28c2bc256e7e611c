//! The pages for linked identities, which are accounts at upstream providers that can log a member
//! in.

mod details;
mod list;
pub(super) mod upstream;

use axum::{
    Router,
    routing::{get, post},
};
use hub::Hub;

pub(super) fn routes() -> Router<Hub> {
    Router::new()
        .route("/identities", get(list::list).post(list::link))
        .route("/identities/{id}", get(details::show).post(details::copy))
        .route("/identities/{id}/personas", post(details::show_on_personas))
}

pub(super) fn return_routes() -> Router<Hub> {
    Router::new()
        .route(hub::upstream::RETURN_PATH, get(upstream::arrive).post(upstream::bounce))
        .route(
            "/identities/return/{issuer}",
            get(upstream::arrive_by_connect).post(upstream::bounce_connect),
        )
}
