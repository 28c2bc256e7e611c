//! The table "Who knows what", with a row for each site and a column for each attribute.

use std::collections::BTreeSet;

use hub::{
    attribute::Key,
    audit::{Receipt, ReleasedValue},
    base::PublicUrl,
    persona::Persona,
};
use leptos::prelude::*;

use super::excerpt;
use crate::components::time::Time;

/// The most custom attributes that a row lists, which is as many as one response can hold.
const MAX_CUSTOM: usize = hub::attribute::MAX_CUSTOM;

/// The table of what each site has received. Each receipt is paired with whether the member still
/// has a consent for its site.
///
/// Only the catalogue's attributes get a column each. Custom ones share the last column, so that
/// the table grows with what it shows, and not with the sites times their attributes.
#[component]
pub(super) fn KnowledgeTable<'a>(
    receipts: &'a [(Receipt, bool)],
    personas: &'a [Persona],
    hub: &'a PublicUrl,
) -> impl IntoView + use<> {
    receipts.first()?;
    let keys: BTreeSet<&Key> =
        receipts.iter().flat_map(|(receipt, _)| receipt.told.attributes.keys()).collect();
    let (mut keys, custom): (Vec<&Key>, Vec<&Key>) =
        keys.into_iter().partition(|key| key.entry().is_some());
    keys.sort_by_key(|key| key.rank());
    let has_custom = !custom.is_empty();
    let rows = receipts.iter().map(|(receipt, remembered)| {
        let persona = personas.iter().find(|persona| persona.handle == receipt.handle);
        view! { <ReceiptRow receipt keys=&keys has_custom persona remembered=*remembered hub /> }
    });
    let section = view! {
        <section class="stack tight">
            <h2 id="knowledge">"Who knows what"</h2>
            <p class="muted">"The value that each site last received. A site that you forget still has it."</p>
            <div class="card knowledge" role="region" aria-labelledby="knowledge" tabindex="0">
                <table>
                    <thead><tr><th scope="col">"Site"</th>{keys.iter().map(|key| view! { <th scope="col">{key.label().to_owned()}</th> }).collect_view()}{has_custom.then(|| view! { <th scope="col">"Other details"</th> })}</tr></thead>
                    <tbody>{rows.collect::<Vec<_>>()}</tbody>
                </table>
            </div>
        </section>
    };
    Some(section.into_any())
}

/// What one site has received from one persona.
#[component]
fn ReceiptRow<'a>(
    receipt: &'a Receipt,
    keys: &'a [&'a Key],
    has_custom: bool,
    persona: Option<&'a Persona>,
    remembered: bool,
    hub: &'a PublicUrl,
) -> impl IntoView + use<> {
    let badge = |shown: bool, class: &'static str, text: &'static str| {
        shown.then(|| view! { " "<span class=class>{text}</span> })
    };
    let value = |key: &Key, sent: &ReleasedValue| {
        let is_outdated = persona.is_some_and(|persona| sent.is_outdated(key, &persona.attributes));
        view! {
            <bdi>{excerpt(key.show(&sent.values))}</bdi>
            {badge(is_outdated, "badge caution", "changed since")}
            <small><Time at=sent.at() /></small>
        }
        .into_any()
    };
    let blank =
        || view! { <td class="blank"><span class="unseen">"Not told"</span></td> }.into_any();
    let cell = |key: &&Key| match receipt.told.attributes.get(*key) {
        None => blank(),
        Some(sent) => {
            view! { <td data-label=key.label().to_owned()>{value(key, sent)}</td> }.into_any()
        }
    };
    let mut custom: Vec<(&Key, &ReleasedValue)> =
        receipt.told.attributes.iter().filter(|(key, _)| key.entry().is_none()).collect();
    custom.sort_by_key(|(_, sent)| std::cmp::Reverse(sent.at()));
    let older = custom.len().checked_sub(MAX_CUSTOM).filter(|count| *count > 0);
    let others = custom
        .iter()
        .take(MAX_CUSTOM)
        .map(|(key, sent)| view! { <li><small>{key.to_string()}</small>{value(key, sent)}</li> });
    let others = has_custom.then(|| match custom.is_empty() {
        true => blank(),
        false => view! {
            <td data-label="Other details">
                <ul>{others.collect_view()}</ul>
                {older.map(|count| view! { <small>{format!("And {count} older ones, which are in your data download.")}</small> })}
            </td>
        }
        .into_any(),
    });
    view! {
        <tr>
            <th scope="row" title=excerpt(receipt.site.describe())>
                <strong><bdi>{receipt.site.name()}</bdi></strong>
                {badge(!remembered, "badge", "forgotten")}
                <small>
                    {format!("as {}", receipt.handle)}
                    {badge(receipt.told.is_private(hub), "badge", "private")}
                    {badge(persona.is_none(), "badge", "deleted")}
                </small>
                <small><Time at=receipt.told.at() /></small>
            </th>
            {keys.iter().map(cell).collect::<Vec<_>>()}
            {others}
        </tr>
    }
    .into_any()
}
