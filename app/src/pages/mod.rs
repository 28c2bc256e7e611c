//! The pages. Those that a protocol leads to are made here and routed by the server.

pub mod consent;
mod editor;
mod editor_fields;
pub mod front;
pub mod identifier;
mod join;
mod login;
mod personas;
pub mod protocol;
mod sites;

use axum::{
    Router,
    routing::{get, post},
};
use hub::Hub;

use crate::actions;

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
        .route("/api/{name}", post(actions::dispatch))
}
