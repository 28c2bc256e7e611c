//! The front page, which is a welcome for visitors and the home page for members.

use hub::{
    Hub,
    base::{Account, Signup},
    registry::Branding,
};
use leptos::prelude::*;
use locales::t;

use crate::{
    components::{field::Copyable, layout::Section},
    pages::identifier::HeadLinks,
    web::{FromPairs, Page, PageQuery, Pairs},
};

/// Returns the front page, whose URL is also the hub's OP Identifier.
pub async fn page(
    hub: &Hub,
    account: Option<Account>,
    query: &Pairs,
    xrds: String,
) -> hub::Result<Page> {
    let page = match account {
        Some(account) => super::page(hub, account, PageQuery::from_pairs(query)).await?,
        None => welcome(hub, hub.playground.is_open_to_visitors().await?),
    };
    let links = hub.indieauth.links().to_vec();
    Ok(page.with_head(
        move || view! { <meta http-equiv="X-XRDS-Location" content=xrds /><HeadLinks links /> },
    ))
}

fn welcome(hub: &Hub, has_playground: bool) -> Page {
    let (address, open) = (hub.settings.url.join("/"), hub.settings.signup == Signup::Open);
    let content = move || {
        let branding: Branding = use_context().unwrap_or_default();
        // A hub that its admin has named is a community's front door, and needs no sales talk.
        let steps = (!branding.is_named()).then(|| view! { <Steps /> });
        let title = if branding.is_named() { branding.name } else { t!("front-heading") };
        let welcome = Some(branding.welcome).filter(|text| !text.is_empty());
        let playground = has_playground.then(|| {
            view! {
                <section class="card row apart">
                    <div>
                        <h2>{t!("front-playground")}</h2>
                        <p class="muted">{t!("front-playground-about")}</p>
                    </div>
                    <a class="button" href="/playground">{t!("front-playground-open")}</a>
                </section>
            }
        });
        view! {
            <section class="hero">
                <h1 dir="auto">{title}</h1>
                <p class="muted lines" dir="auto">{welcome.unwrap_or_else(|| t!("front-lead"))}</p>
                <div class="row">
                    <a class="button primary" href="/login">{t!("log-in")}</a>
                    {open.then(|| view! { <a class="button" href="/signup">{t!("front-sign-up")}</a> })}
                </div>
            </section>
            {steps}
            {playground}
            <section class="stack tight front-address">
                <h2 class="hint">{t!("front-address")}</h2>
                <Copyable text=address.into() label=t!("front-copy-address") />
            </section>
        }
    };
    Page::wide(t!("front-title"), None, Section::Home, content).with_islands()
}

/// Three cards that say what a hub is for.
#[component]
fn Steps() -> impl IntoView {
    let steps = [
        (t!("front-apps"), t!("front-apps-about")),
        (t!("front-personas"), t!("front-personas-about")),
        (t!("front-consent"), t!("front-consent-about")),
    ];
    let card = |(title, text): (String, String)| {
        view! { <li class="card"><h2>{title}</h2><p class="muted">{text}</p></li> }
    };
    view! { <ol class="steps">{steps.map(card)}</ol> }
}
