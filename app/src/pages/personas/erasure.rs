//! The requests for erasure that a member can send to the sites that knew a persona.

use axum::response::IntoResponse;
use hub::{
    attribute::Key,
    audit::{Receipt, ReleasedValue},
    base::Handle,
    registry::RegistrySnapshot,
};
use leptos::prelude::*;
use locales::t;

use crate::{
    components::{
        field::Copyable,
        layout::{Done, Heading, Paging, Section},
        text::Verbatim,
    },
    web::{Failure, Member, Page, PageQuery, Query, Reply, Segment},
};

pub(crate) fn path(handle: &str) -> String {
    format!("/personas/{handle}/erasure")
}

pub async fn show(
    Member { hub, account, .. }: Member,
    Segment(handle): Segment,
    Query(query): Query<PageQuery>,
) -> Reply {
    let handle: Handle = handle.parse().map_err(|_| Failure::not_found())?;
    let page = query.page.index;
    let (receipts, more) = hub.audit.receipts_of_persona(&account.id, &handle, page).await?;
    if receipts.is_empty() {
        return Err(Failure::not_found());
    }
    let is_retired = hub.audit.retired_handles(&account.id).await?.contains(&handle.to_string());
    let registry = hub.registry.snapshot().await?;
    let content = move || {
        let card = |receipt: &Receipt| view! { <Letter receipt registry=&registry is_retired /> };
        view! {
            <Heading title=t!("erasure-title") lead=t!("erasure-lead", persona = handle.as_str()) />
            <Done done=query.done />
            <p class="notice caution">{t!("erasure-sender")}</p>
            {receipts.iter().map(card).collect_view()}
            <Paging here=path(handle.as_str()) page more />
        }
    };
    let page = Page::wide(t!("erasure-title"), Some(&account), Section::Personas, content);
    Ok(page.with_islands().into_response())
}

/// One site's request, and what became of the persona's session there.
#[component]
fn Letter<'a>(
    receipt: &'a Receipt,
    registry: &'a RegistrySnapshot,
    is_retired: bool,
) -> impl IntoView + use<> {
    let site = &receipt.site;
    let can_be_told = registry.app_at(site).is_some_and(|app| app.hears_of_logouts());
    let session = if can_be_told { t!("erasure-told") } else { t!("erasure-not-told") };
    view! {
        <section class="card stack tight">
            <h2><Verbatim text=site.name() /></h2>
            {site.url().map(|url| view! { <p class="realm" translate="no">{url.to_owned()}</p> })}
            {is_retired.then(|| view! { <p class="hint">{session}</p> })}
            <Copyable text=letter(receipt) label=t!("erasure-copy") />
        </section>
    }
    .into_any()
}

/// Writes the request. It names only what this site was given, and so nothing of the account or its other
/// personas.
fn letter(Receipt { site, told, .. }: &Receipt) -> String {
    let line = |name: String, value: String| format!("- {}", t!("erasure-line", name, value));
    let identifiers = told.identifiers.iter().map(|id| line(t!("erasure-identifier"), id.clone()));
    let mut sent: Vec<(&Key, &ReleasedValue)> =
        told.attributes.iter().filter(|(_, sent)| !sent.values.is_empty()).collect();
    sent.sort_by_key(|(key, _)| key.rank());
    let values = sent.into_iter().map(|(key, sent)| line(key.label(), key.show(&sent.values)));
    let given: Vec<String> = identifiers.chain(values).collect();
    [
        t!("erasure-letter-opening", site = site.name()),
        given.join("\n"),
        t!("erasure-letter-closing"),
    ]
    .join("\n\n")
}
