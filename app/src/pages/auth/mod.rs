//! The pages that start and end a session: login, logout, sign-up and account recovery.

mod login;
mod logout;
mod recovery;
mod second_factor;
mod signup;

use axum::{Router, routing::get};
use hub::Hub;

pub(super) fn routes() -> Router<Hub> {
    Router::new()
        .route("/login", get(login::show).post(login::submit))
        .route("/logout", get(logout::confirm_logout).post(logout::log_out))
        .route("/recover/{token}", get(recovery::show).post(recovery::recover))
        .route("/login/code", get(second_factor::show_code).post(second_factor::submit_code))
        .route("/signup", get(signup::show_signup).post(signup::sign_up))
        .route("/setup/{token}", get(signup::show_setup).post(signup::set_up))
        .route("/invite/{token}", get(signup::show_invite).post(signup::accept_invite))
        .route("/reset", get(recovery::show_request).post(recovery::request))
}
