//! The admin's switch that opens the playground to visitors.

use axum::response::{IntoResponse, Redirect};
use hub::base::Actor;
use leptos::prelude::*;
use locales::t;

use crate::{
    components::button::ActionButton,
    web::{Admin, Form, Reply, form},
};

form! {
    pub(super) struct SwitchForm {
        /// `true` opens the playground, and anything else closes it.
        open: String,
    }
}

/// Leads to the switch. An admin who had to log in again before pressing it comes back here.
pub(super) async fn show(_: Admin) -> Redirect {
    Redirect::to("/playground#visitors")
}

pub(super) async fn set(Admin(admin): Admin, Form(form): Form<SwitchForm>) -> Reply {
    let open = form.open == "true";
    admin.hub.playground.open_to_visitors(Actor::Admin(&admin.session), open).await?;
    let done = if open { "playground-opened" } else { "playground-closed" };
    Ok(Redirect::to(&format!("/playground?done={done}")).into_response())
}

#[component]
pub(super) fn VisitorSwitch(is_open: bool) -> impl IntoView {
    let (class, state, label) = match is_open {
        true => ("badge good", t!("playground-visitors-on"), t!("playground-visitors-close")),
        false => ("badge", t!("playground-visitors-off"), t!("playground-visitors-open")),
    };
    view! {
        <section class="card heading" id="visitors">
            <div>
                <h2>{t!("playground-visitors")}" "<span class=class>{state}</span></h2>
                <p class="hint">{t!("playground-visitors-about")}</p>
            </div>
            <ActionButton action="/playground/visitors" label field=("open", (!is_open).to_string()) />
        </section>
    }
    .into_any()
}
