//! The playground, in which a person makes a sign-in and watches each message.

mod attributes;
mod checks;
mod comparison;
mod composer;
mod connect;
mod diagram;
mod examples;
mod experiments;
mod frame;
mod glossary;
mod message;
mod openid;
mod plan_form;
mod player;
mod run;
mod sample;
mod steps;
mod visitors;

use axum::{Router, routing::get};
use hub::Hub;
use leptos::prelude::*;
use locales::t;

use super::identities::upstream;
use crate::web::Page;

pub(super) fn routes() -> Router<Hub> {
    Router::new()
        .route("/playground", get(openid::show).post(openid::start))
        .route("/playground/connect", get(connect::show).post(connect::start))
        .route("/playground/runs/{id}", get(run::show).post(run::experiment))
        .route("/playground/sample", get(sample::show).post(sample::experiment))
        .route("/playground/visitors", get(visitors::show).post(visitors::set))
}

pub(super) fn return_routes() -> Router<Hub> {
    Router::new().route(hub::playground::RETURN_PATH, get(openid::arrive).post(upstream::bounce))
}

/// Returns the page that providers find at the playground's realm.
pub fn realm_page() -> Page {
    Page::alone(t!("playground-title"), || {
        view! {
            <h1>{t!("playground-title")}</h1>
            <p class="muted">{t!("playground-realm-about")}</p>
            <a class="button primary" href="/playground">{t!("playground-realm-open")}</a>
        }
    })
}
