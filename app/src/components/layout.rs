use hub::account::Account;
use leptos::prelude::*;

use crate::web::Pairs;

/// The part of the navigation that a page belongs to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Section {
    Home,
    Personas,
    Sites,
    Identities,
    Activity,
    Security,
    Playground,
}

const NAVIGATION: [(Section, &str, &str); 7] = [
    (Section::Home, "/", "Home"),
    (Section::Personas, "/personas", "Personas"),
    (Section::Sites, "/sites", "Sites"),
    (Section::Identities, "/identities", "Identities"),
    (Section::Activity, "/activity", "Activity"),
    (Section::Security, "/security", "Security"),
    (Section::Playground, "/playground", "Playground"),
];

#[component]
pub fn Alone(children: Children) -> impl IntoView {
    view! {
        <div class="alone">
            <header><Brand /></header>
            <main class="card stack">{children()}</main>
        </div>
    }
}

#[component]
pub fn Wide(account: Option<Account>, section: Section, children: Children) -> impl IntoView {
    let link = move |(own, path, label): (Section, &'static str, &'static str)| {
        view! { <a href=path aria-current=(own == section).then_some("page")>{label}</a> }
    };
    let right = match account {
        Some(account) => view! {
            <nav aria-label="Main">{NAVIGATION.map(link)}</nav>
            <form method="post" action="/logout" class="row">
                <span class="muted account">{account.name}</span>
                <button class="button small">"Log out"</button>
            </form>
        }
        .into_any(),
        None => view! { <a class="button small" href="/login">"Log in"</a> }.into_any(),
    };
    view! {
        <a class="skip button" href="#content">"Skip to the content"</a>
        <header class="bar"><div><Brand />{right}</div></header>
        <main class="wide" id="content">{children()}</main>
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

/// Confirms the action that led here. A link can only pick among these sentences.
#[component]
pub fn Done(query: Pairs) -> impl IntoView {
    let message = match query.text("done") {
        "saved" => "Saved.",
        "created" => "The persona was created.",
        "default" => "The default persona was changed.",
        "deleted" => "The persona was deleted.",
        "forgotten" => "The site was forgotten. It keeps what it has already received.",
        "linked" => "The identity is linked. You can log in with it from now on.",
        "unlinked" => "The identity was unlinked.",
        "copied" => "The values were copied.",
        "password" => "The password was set, and your other logins were ended.",
        "passkey" => "The passkey was added.",
        "ended" => "Ended.",
        "account-deleted" => "Your account was deleted.",
        _ => return None,
    };
    Some(view! { <p class="notice good" role="status">{message}</p> })
}

#[component]
fn Brand() -> impl IntoView {
    view! { <a class="brand" href="/">"openid-hub"</a> }
}
