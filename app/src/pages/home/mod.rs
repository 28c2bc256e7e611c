//! A member's home page, which shows the persona that each site knows and what the site has
//! received.
//!
//! The server routes `/`, because that URL also answers OpenID discovery.

pub mod front;
mod knowledge;
mod map;

use hub::{Hub, base::Account};
use leptos::prelude::*;

use self::{knowledge::KnowledgeTable, map::PersonaMap};
use super::activity::RecoveryNotice;
use crate::{
    components::{
        layout::{Heading, Paging, Section},
        passkey::PasskeyOffer,
    },
    web::Page,
};

/// The most sites that the map shows. The Sites page lists them all.
const SITES_ON_THE_MAP: usize = 200;

/// Returns the home page. `page` is the page of "Who knows what", counted from 0.
async fn page(hub: &Hub, account: Account, page: u32) -> hub::Result<Page> {
    let id = &account.id;

    let personas = hub.personas.list(id).await?;
    let (sites, more_sites) = hub.consents.outlines(id, None, SITES_ON_THE_MAP).await?;
    let identities = hub.upstream.identities(id).await?;
    let (receipts, more_receipts) = hub.audit.all_receipts(id, page).await?;
    let recoveries = hub.audit.recent_recoveries(id).await?;
    let offers_passkey = hub.accounts.should_offer_passkey(id).await?;
    let name = account.name.clone();
    let url = hub.settings.url.clone();
    Ok(Page::wide("Home", Some(&account), Section::Home, move || {
        let first_steps = sites.is_empty().then(|| {
            view! {
                <section class="card row apart">
                    <div>
                        <h2>"No site knows you yet"</h2>
                        <p class="muted">
                            "Fill in "
                            <a href="/personas">"a persona"</a>
                            ", then try a sign-in. The playground is a real site that shows each \
                             message."
                        </p>
                    </div>
                    <a class="button primary" href="/playground">"Open the playground"</a>
                </section>
            }
        });
        view! {
            <Heading title="Your faces" lead="Which persona each site knows, and on what terms." />
            <RecoveryNotice events=recoveries />
            <PersonaMap account=name identities=&identities personas=&personas sites=&sites />
            {more_sites.then(|| view! {
                <p class="hint">{format!("These are the first {SITES_ON_THE_MAP}. ")}<a href="/sites">"See all your sites"</a></p>
            })}
            {first_steps}
            {offers_passkey.then(|| view! { <PasskeyOffer /> })}
            <KnowledgeTable receipts=&receipts personas=&personas hub=&url />
            <Paging here="/".to_owned() page more=more_receipts />
        }
    }))
}

/// Cuts a realm or a value to what a list of many can show.
fn excerpt(text: String) -> String {
    const MAX_CHARS: usize = 200;
    if text.chars().count() <= MAX_CHARS {
        text
    } else {
        text.chars().take(MAX_CHARS).chain(['…']).collect()
    }
}
