//! The frames of pages, and the parts that most pages have.

use hub::base::Account;
use leptos::prelude::*;
use locales::t;

pub use super::navigation::Section;
use super::navigation::{Bar, Brand, Contact};
use crate::web::with_query;

/// The frame of a page that is one card in the middle of the window.
#[component]
pub fn Alone(children: Children) -> impl IntoView {
    view! {
        <div class="alone">
            <header><Brand /></header>
            <main class="card stack">{children()}</main>
            <Contact />
        </div>
    }
}

/// The frame of a page with the hub's navigation.
#[component]
pub fn Wide(account: Option<Account>, section: Section, children: Children) -> impl IntoView {
    view! {
        <a class="skip button" href="#content">{t!("nav-skip")}</a>
        <Bar account section />
        <main class="wide" id="content">{children()}</main>
        <Contact />
    }
}

/// A page's title, one line on what it is for, and its main button.
#[component]
pub fn Heading(
    #[prop(into)] title: String,
    #[prop(into)] lead: String,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    view! {
        <div class="heading">
            <div>
                <h1>{title}</h1>
                <p class="muted">{lead}</p>
            </div>
            {children.map(|children| children())}
        </div>
    }
}

/// The links to a list's previous and next pages. `page` counts from 0, and `here` is the list's
/// URL without a page number.
#[component]
pub fn Paging(
    here: String,
    page: u32,
    more: bool,
    /// Whether the list is in order of time, with the newest first.
    #[prop(optional)]
    by_time: bool,
) -> impl IntoView {
    let [back, on] = match by_time {
        true => [t!("paging-newer"), t!("paging-older")],
        false => [t!("paging-previous"), t!("paging-next")],
    };
    let link = |number: u32, label: String| {
        view! {
            <a class="button small" href=with_query(&here, "page", &number.to_string())>{label}</a>
        }
    };
    (page > 0 || more).then(|| {
        view! {
            <nav class="row" aria-label=t!("paging")>
                {(page > 0).then(|| link(page, back))}
                {more.then(|| link(page.saturating_add(2), on))}
            </nav>
        }
    })
}

/// The notice that confirms the last action. `done` comes from the URL, so it only selects one of
/// the messages whose keys begin with `done-`.
#[component]
pub fn Done(done: String) -> impl IntoView {
    let message = locales::current().find(&format!("done-{done}"), locales::arguments!())?;
    Some(view! { <p class="notice good" role="status">{message}</p> })
}

/// A card for one setting, with its description on the left and its controls on the right.
#[component]
pub fn Setting(
    #[prop(into)] title: String,
    #[prop(into)] about: String,
    children: Children,
) -> impl IntoView {
    view! {
        <section class="card setting">
            <div><h2>{title}</h2><p class="hint">{about}</p></div>
            <div class="stack">{children()}</div>
        </section>
    }
    .into_any()
}
