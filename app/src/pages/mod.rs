//! The pages. Those that a protocol leads to are made here and routed by the server.

mod activity;
mod admin;
pub mod consent;
mod delegation;
mod editor;
mod editor_fields;
mod files;
pub mod front;
mod home;
pub mod identifier;
mod identities;
mod join;
mod login;
mod outside;
mod personas;
pub mod playground;
mod preview;
pub mod protocol;
mod recovery;
mod security;
mod sites;

use axum::{
    Router,
    response::Redirect,
    routing::{get, post},
};
use hub::Hub;

use crate::{
    actions,
    components::selection,
    web::{Member, Query},
};

pub fn routes() -> Router<Hub> {
    Router::new()
        .route("/login", get(login::show).post(login::submit))
        .route("/logout", get(login::confirm_logout).post(login::log_out))
        .route("/recover/{token}", get(recovery::show).post(recovery::recover))
        .route("/login/code", get(login::show_code).post(login::submit_code))
        .route("/passkeys/challenge", post(security::passkeys::challenge))
        .route("/signup", get(join::show_signup).post(join::sign_up))
        .route("/setup/{token}", get(join::show_setup).post(join::set_up))
        .route("/invite/{token}", get(join::show_invite).post(join::accept_invite))
        .route("/reset", get(recovery::show_request).post(recovery::request))
        .route(
            "/confirm/{token}",
            get(security::addresses::show).post(security::addresses::confirm),
        )
        .route("/security/addresses", get(security::show).post(security::addresses::ask))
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
            get(async |_: Member, Query(query): Query| Redirect::to(query.next().path()))
                .post(selection::take_detour),
        )
        .route("/identities", get(identities::list).post(identities::link))
        .route("/identities/{id}", get(identities::show).post(identities::copy))
        .route("/identities/{id}/personas", post(identities::show_on_personas))
        .route(
            "/playground/connect",
            get(playground::connect::show).post(playground::connect::start),
        )
        .route("/playground", get(playground::show).post(playground::start))
        .route("/playground/runs/{id}", get(playground::show_run).post(playground::verify_again))
        .route(
            "/personas/{handle}/picture",
            get(delegation::back_to_persona).post(files::upload_picture),
        )
        .route("/personas/{handle}/vcard", get(files::export).post(files::import))
        .route("/preview", post(preview::live))
        .route("/activity", get(activity::list))
        .route("/security", get(security::show).post(security::set_password))
        .route("/security/passkeys", get(security::show).post(security::passkeys::add))
        .route("/security/totp", get(security::totp::show).post(security::totp::confirm))
        .route("/security/recovery-codes", get(security::show).post(security::totp::renew_codes))
        .route("/security/data", get(security::leaving::download))
        .route("/security/delete", get(security::leaving::confirm).post(security::leaving::delete))
        .route("/api/{name}", post(actions::dispatch))
        .merge(admin::routes())
}

/// Where providers send their answers. Other sites may post here.
pub fn return_routes() -> Router<Hub> {
    Router::new()
        .route(hub::upstream::RETURN_PATH, get(outside::arrive).post(outside::bounce))
        .route(
            "/identities/return/{issuer}",
            get(outside::arrive_by_connect).post(outside::bounce_connect),
        )
        .route(hub::playground::RETURN_PATH, get(playground::arrive).post(outside::bounce))
}
