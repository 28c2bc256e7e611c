//! The pages on which a member lists, edits and deletes personas, and each persona's public page.

mod addresses;
mod delegation;
mod delete;
mod draft;
mod editor;
pub(crate) mod erasure;
mod fields;
pub mod identifier;
mod list;
mod portrait;
mod preview;
mod vcard;

use axum::{
    Router,
    routing::{get, post},
};
use hub::Hub;

pub(super) fn routes() -> Router<Hub> {
    Router::new()
        .route("/personas", get(list::list))
        .route("/personas/{handle}", get(editor::show).post(editor::save))
        .route("/personas/{handle}/delete", get(delete::confirm_delete))
        .route("/personas/{handle}/erasure", get(erasure::show))
        .route("/personas/{handle}/addresses", get(addresses::show).post(addresses::save))
        .route("/new-persona", get(editor::show_new).post(editor::create))
        .route(
            "/personas/{handle}/delegation",
            get(delegation::back_to_persona).post(delegation::check),
        )
        .route(
            "/personas/{handle}/picture",
            get(delegation::back_to_persona).post(portrait::upload_picture),
        )
        .route("/personas/{handle}/vcard", get(vcard::export).post(vcard::import))
        .route("/preview", post(preview::live))
}
