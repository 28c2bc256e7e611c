//! The requests for erasure that a member can send to the sites that knew a persona.

use axum::response::IntoResponse;
use hub::{
    attribute::Key,
    audit::{Receipt, ReleasedValue},
    base::{Handle, Identifier, PublicUrl},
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
    let is_retired = hub.audit.retired_handles(&account.id).await?.contains(&handle.to_string());
    if !is_retired {
        hub.personas.get(&account.id, handle.as_str()).await?;
    }
    let registry = hub.registry.snapshot().await?;
    let content = move || {
        let card = |receipt: &Receipt| view! { <Letter receipt hub=&hub.settings.url registry=&registry is_retired /> };
        let persona = handle.as_str();
        let has_any = !receipts.is_empty();
        let lead = if has_any { t!("erasure-lead", persona) } else { t!("erasure-none", persona) };
        view! {
            <Heading title=t!("erasure-title") lead />
            <Done done=query.done />
            {has_any.then(|| view! { <p class="notice caution">{t!("erasure-sender")}</p> })}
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
    hub: &'a PublicUrl,
    registry: &'a RegistrySnapshot,
    is_retired: bool,
) -> impl IntoView + use<> {
    let site = &receipt.site;
    let can_be_told = registry.app_at(site).is_some_and(|app| app.hears_of_logouts());
    let session = if can_be_told { t!("erasure-told") } else { t!("erasure-not-told") };
    let letters = letters(receipt, hub);
    let copyable = |text: String| view! { <Copyable text label=t!("erasure-copy") /> };
    view! {
        <section class="card stack tight">
            <h2><Verbatim text=site.name() /></h2>
            {site.url().map(|url| view! { <p class="realm" translate="no">{url.to_owned()}</p> })}
            {is_retired.then(|| view! { <p class="hint">{session}</p> })}
            {(letters.len() > 1).then(|| view! { <p class="notice caution">{t!("erasure-several")}</p> })}
            {letters.into_iter().map(copyable).collect_view()}
        </section>
    }
    .into_any()
}

/// Writes the requests. They name only what this site was given, and so nothing of the account or its other
/// personas.
///
/// Each identifier is another user to the site, so it gets a request of its own. Those hold no values, since a
/// receipt does not say which identifier came with which.
fn letters(Receipt { site, told, .. }: &Receipt, hub: &PublicUrl) -> Vec<String> {
    let line = |name: String, value: String| format!("- {}", t!("erasure-line", name, value));
    let letter = |given: String| {
        [t!("erasure-letter-opening", site = site.name()), given, t!("erasure-letter-closing")]
            .join("\n\n")
    };
    let identifiers = told.identifiers.iter().map(|id| match Identifier::from_url(id, hub) {
        // An app is never sent the URL.
        Some(Identifier::Private(id)) if site.is_app() => {
            let subject = line(t!("erasure-identifier"), id.as_str().to_owned());
            format!("{subject}\n{}", line(Key::HANDLE.label(), id.user_name()))
        }
        _ => line(t!("erasure-identifier"), id.clone()),
    });
    if told.identifiers.len() > 1 {
        return identifiers.map(letter).collect();
    }
    let mut sent: Vec<(&Key, &ReleasedValue)> =
        told.all_values().filter(|(_, sent)| !sent.values.is_empty()).collect();
    sent.sort_by_key(|(key, _)| key.rank());
    let values = sent.into_iter().map(|(key, sent)| line(key.label(), key.show(&sent.values)));
    vec![letter(identifiers.chain(values).collect::<Vec<String>>().join("\n"))]
}
