//! A member's home page: the apps that they may use, and the persona that each site knows.
//!
//! The server routes `/`, because that URL also answers OpenID discovery.

pub mod front;
mod map;
mod tiles;

use hub::{Hub, base::Account};
use leptos::prelude::*;
use locales::t;

use self::{map::PersonaMap, tiles::AppTile};
use super::activity::RecoveryNotice;
use crate::{
    components::{
        layout::{Done, Heading, Paging, Section},
        passkey::PasskeyOffer,
        text::rich,
    },
    web::{Page, PageQuery},
};

/// Returns the home page. The query's page is one of the apps.
async fn page(hub: &Hub, account: Account, query: PageQuery) -> hub::Result<Page> {
    let (id, page) = (&account.id, query.page.index);
    let (apps, more) = hub.consents.apps(id, page).await?;
    let personas = hub.personas.list(id).await?;
    let sites = hub.consents.all_outlines(id).await?;
    let identities = hub.upstream.identities(id).await?;
    let recoveries = hub.audit.recent_recoveries(id).await?;
    let offers_passkey = hub.accounts.should_offer_passkey(id).await?;
    let (name, is_admin) = (account.name.clone(), account.admin);
    let address = hub.settings.url.join("/").to_string();
    Ok(Page::wide(t!("nav-apps"), Some(&account), Section::Home, move || {
        let tiles = apps.iter().map(|(app, decision)| {
            view! { <AppTile app decision=decision.as_ref() personas=&personas /> }
        });
        let tiles = match apps.is_empty() {
            true => view! { <NoApps is_admin address /> }.into_any(),
            false => view! { <ul class="tiles">{tiles.collect_view()}</ul> }.into_any(),
        };
        let map = (!sites.is_empty()).then(|| {
            view! {
                <section class="stack tight">
                    <div class="row apart">
                        <h2>{t!("home-map")}</h2>
                        <a href="/sites">{t!("sites-title")}</a>
                    </div>
                    <PersonaMap account=name identities=&identities personas=&personas sites=&sites />
                </section>
            }
        });
        view! {
            <Heading title=t!("home-title") lead=t!("home-lead") />
            <Done done=query.done />
            <RecoveryNotice events=recoveries />
            {tiles}
            <Paging here="/".to_owned() page more />
            {offers_passkey.then(|| view! { <PasskeyOffer /> })}
            {map}
        }
    }))
}

/// What to do next when no app admits the member. `address` is the hub's OP Identifier.
#[component]
fn NoApps(is_admin: bool, address: String) -> impl IntoView {
    let first_step = match is_admin {
        true => view! { <p><a class="button primary" href="/admin/clients">{t!("home-add-app")}</a></p> }.into_any(),
        false => view! { <p class="muted">{t!("home-no-apps-about")}</p> }.into_any(),
    };
    view! {
        <section class="card empty stack tight">
            <h2>{t!("home-no-apps")}</h2>
            {first_step}
            <p class="hint">{rich!("home-openid"; address = view! { <code>{address}</code> })}</p>
        </section>
    }
}
