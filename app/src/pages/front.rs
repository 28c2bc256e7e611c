use hub::{Hub, account::Account, settings::Signup};
use leptos::prelude::*;

use crate::{
    components::{field::Copyable, layout::Section},
    web::Page,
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

/// The front page, which is also the hub's OP Identifier.
pub fn page(hub: &Hub, account: Option<Account>, xrds: String) -> Page {
    let (address, open, is_member) =
        (hub.settings.url.join("/"), hub.settings.signup == Signup::Open, account.is_some());
    let content = move || {
        let (main, other) = match (is_member, open) {
            (true, _) => (("/personas", "Your personas"), Some(("/sites", "Your sites"))),
            (false, open) => (("/login", "Log in"), open.then_some(("/signup", "Make an account"))),
        };
        view! {
            <section class="hero">
                <h1>"One login, many faces"</h1>
                <p class="muted">"Sign in to other sites as whoever you choose, and tell each only what you want it to know."</p>
                <div class="row">
                    <a class="button primary" href=main.0>{main.1}</a>
                    {other.map(|(path, label)| view! { <a class="button" href=path>{label}</a> })}
                </div>
            </section>
            <ol class="steps">
                {STEPS.map(|(title, text)| view! { <li class="card"><h2>{title}</h2><p class="muted">{text}</p></li> })}
            </ol>
            <section class="card row apart">
                <div>
                    <h2>"New here? Try it in the playground"</h2>
                    <p class="muted">"It is a real site that shows each message, so your first sign-in needs no other program."</p>
                </div>
                <a class="button" href="/playground">"Open the playground"</a>
            </section>
            <section class="card stack tight">
                <h2>"The address to enter at a site"</h2>
                <Copyable text=address.into() label="Copy address" />
            </section>
        }
    };
    Page::wide("Welcome", account.as_ref(), Section::Home, content)
        .with_head(move || view! { <meta http-equiv="X-XRDS-Location" content=xrds /> })
        .with_islands()
}
