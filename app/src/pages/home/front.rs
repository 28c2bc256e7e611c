//! The front page, which is a welcome for visitors and the home page for members.

use hub::{
    Hub,
    base::{Account, Signup},
    registry::Branding,
};
use leptos::prelude::*;

use crate::{
    components::{field::Copyable, layout::Section},
    web::{FromPairs, Page, PageQuery, Pairs},
};

const STEPS: [(&str, &str); 3] = [
    (
        "Keep several personas",
        "Each has its own address and its own details. Nothing public ties two of them together.",
    ),
    (
        "Sign in with any of them",
        "Where a site asks for an OpenID, enter this hub's address, then pick who you are there.",
    ),
    (
        "Say always, once or never",
        "You tick each detail before it leaves, and can change your mind at any time.",
    ),
];

/// Returns the front page, whose URL is also the hub's OP Identifier.
pub async fn page(
    hub: &Hub,
    account: Option<Account>,
    query: &Pairs,
    xrds: String,
) -> hub::Result<Page> {
    let page = match account {
        Some(account) => super::page(hub, account, PageQuery::from_pairs(query).page.index).await?,
        None => welcome(hub),
    };
    Ok(page.with_head(move || view! { <meta http-equiv="X-XRDS-Location" content=xrds /> }))
}

fn welcome(hub: &Hub) -> Page {
    let (address, open) = (hub.settings.url.join("/"), hub.settings.signup == Signup::Open);
    let content = move || {
        let welcome = use_context::<Branding>()
            .map(|branding| branding.welcome)
            .filter(|text| !text.is_empty());
        let welcome = welcome.unwrap_or(
            "Sign in to other sites as whoever you choose, and tell each only what you want it to \
             know."
                .to_owned(),
        );
        view! {
            <section class="hero">
                <h1>"One login, many faces"</h1>
                <p class="muted lines" dir="auto">{welcome}</p>
                <div class="row">
                    <a class="button primary" href="/login">"Log in"</a>
                    {open.then(|| view! { <a class="button" href="/signup">"Make an account"</a> })}
                </div>
            </section>
            <ol class="steps">
                {STEPS.map(|(title, text)| view! {
                    <li class="card"><h2>{title}</h2><p class="muted">{text}</p></li>
                })}
            </ol>
            <section class="card row apart">
                <div>
                    <h2>"New here? Try it in the playground"</h2>
                    <p class="muted">
                        "It is a real site that shows each message, so your first sign-in needs no \
                         other program."
                    </p>
                </div>
                <a class="button" href="/playground">"Open the playground"</a>
            </section>
            <section class="card stack tight">
                <h2>"The address to enter at a site"</h2>
                <Copyable text=address.into() label="Copy address" />
            </section>
        }
    };
    Page::wide("Welcome", None, Section::Home, content).with_islands()
}
