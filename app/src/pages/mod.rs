//! The pages. Those that a protocol leads to are made here and routed by the server.

pub mod consent;
mod delegation;
mod editor;
mod editor_fields;
pub mod front;
pub mod identifier;
mod identities;
mod join;
mod login;
mod outside;
mod personas;
pub mod playground;
pub mod protocol;
mod sites;

use axum::{
    Router,
    response::Redirect,
    routing::{get, post},
};
use hub::Hub;

use crate::{actions, components::selection, web::Query};

pub fn routes() -> Router<Hub> {
    Router::new()
        .route("/login", get(login::show).post(login::submit))
        .route("/logout", get(login::confirm_logout).post(login::log_out))
        .route("/recover/{token}", get(login::show_recovery).post(login::recover))
        .route("/signup", get(join::show_signup).post(join::sign_up))
        .route("/setup/{token}", get(join::show_setup).post(join::set_up))
        .route("/personas", get(personas::list))
        .route("/personas/{handle}", get(editor::show).post(editor::save))
        .route("/personas/{handle}/delete", get(personas::confirm_delete))
        .route("/new-persona", get(editor::show_new).post(editor::create))
        .route("/sites", get(sites::list))
        .route("/sites/edit", get(sites::show).post(sites::save))
        .route(
            "/personas/{handle}/delegation",
            get(delegation::back_to_persona).post(delegation::check),
        )
        .route(
            "/detour",
            get(async |Query(query): Query| Redirect::to(query.next().path()))
                .post(selection::take_detour),
        )
        .route("/identities", get(identities::list).post(identities::link))
        .route("/identities/{id}", get(identities::show).post(identities::copy))
        .route("/playground", get(playground::show).post(playground::start))
        .route("/playground/runs/{id}", get(playground::show_run).post(playground::verify_again))
        .route("/api/{name}", post(actions::dispatch))
}

/// Where providers send their answers. Other sites may post here.
pub fn return_routes() -> Router<Hub> {
    Router::new()
        .route(hub::identity::RETURN_PATH, get(outside::arrive).post(outside::bounce))
        .route(hub::playground::RETURN_PATH, get(playground::arrive).post(outside::bounce))
}
