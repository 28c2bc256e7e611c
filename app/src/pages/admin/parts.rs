//! The small components that several of the admin's pages use.

use hub::registry::group::GroupTitles;
use leptos::prelude::*;
use locales::t;

use crate::{
    components::{input::CheckBox, text::Verbatim},
    web::Failure,
};

/// The name of the checkbox by which an admin takes an address from another account.
pub(super) const TAKE_OVER: &str = "take_over";

/// A button that opens a question, with the form that answers it. It needs no script.
#[component]
pub(super) fn AskFirst(
    label: String,
    question: String,
    #[prop(optional)] open: bool,
    children: Children,
) -> impl IntoView {
    view! {
        <details class="ask-first" open=open>
            <summary class="button">{label}</summary>
            <div class="stack tight"><p>{question}</p>{children()}</div>
        </details>
    }
    .into_any()
}

/// A part of a form that is folded away until it is wanted.
#[component]
pub(super) fn Folded(
    label: String,
    #[prop(optional)] open: bool,
    children: Children,
) -> impl IntoView {
    view! {
        <details class="folded" open=open>
            <summary>{label}</summary>
            <div class="stack">{children()}</div>
        </details>
    }
    .into_any()
}

/// A badge with the display name of each of these groups.
#[component]
pub(super) fn GroupBadges<'a>(names: &'a [String], all: &'a GroupTitles) -> impl IntoView + use<> {
    let badge = |name: &String| {
        let text = all.get(name).unwrap_or(name).clone();
        view! { " "<span class="badge"><Verbatim text /></span> }
    };
    names.iter().map(badge).collect_view().into_any()
}

/// Marks a page that shows a secret only once. `reload.js` gives it this address, so that a reload does
/// not make another.
#[component]
pub(super) fn ShownOnce(#[prop(into)] address: String) -> impl IntoView {
    view! { <span hidden data-address=address></span> }
}

/// The checkbox that takes an address from another account. It appears once the admin has been
/// warned.
#[component]
pub(super) fn TakeOverBox<'a>(failure: Option<&'a Failure>) -> impl IntoView + use<> {
    let is_held = failure.is_some_and(|failure| failure.field == Some(TAKE_OVER));
    is_held.then(|| {
        view! {
            <CheckBox
                name=TAKE_OVER
                title=t!("admin-take-over")
                meaning=t!("admin-take-over-meaning")
                checked=false
            />
        }
    })
}
