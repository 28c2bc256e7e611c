//! The map on the home page: identities lead to the account, the account to its personas, and each
//! persona to its sites.
//!
//! Sites stand beside their own persona, so no two lines cross, however many there are.

use std::collections::HashMap;

use hub::{
    consent::{Choice, Outline},
    persona::Persona,
    upstream::LinkedIdentity,
};
use leptos::prelude::*;

use super::excerpt;
use crate::{
    components::persona::{Face, hue},
    pages::sites::editor_path,
};

/// The most sites that a persona lists in one column.
const ONE_COLUMN: usize = 6;

/// The map of identities, personas and sites.
#[component]
pub(super) fn PersonaMap<'a>(
    account: String,
    identities: &'a [LinkedIdentity],
    personas: &'a [Persona],
    sites: &'a [Outline],
) -> impl IntoView + use<> {
    let mut namesakes: HashMap<String, usize> = HashMap::new();
    sites.iter().for_each(|trust| *namesakes.entry(trust.site.name()).or_default() += 1);
    let line = |trust: &Outline| {
        let (name, choice) = (trust.site.name(), trust.choice.as_str());
        let name =
            if namesakes.get(&name) > Some(&1) { excerpt(trust.site.describe()) } else { name };
        let private = trust.private && trust.choice != Choice::Never;
        view! {
            <li class=format!("line-{choice}")>
                <span class=format!("badge {choice}")>{choice}</span>
                <a href=editor_path(&trust.site) tabindex="-1">
                    <bdi>{name}</bdi>
                    {private.then(|| view! { <small>" private"</small> })}
                </a>
            </li>
        }
    };
    let branch = |persona: Option<&Persona>| {
        let own: Vec<&Outline> = sites
            .iter()
            .filter(|trust| handle(trust) == persona.map(|persona| persona.handle.as_str()))
            .collect();
        let (class, card) = match persona {
            Some(persona) => {
                let card = view! {
                    <a class="node" href=format!("/personas/{}", persona.handle) tabindex="-1">
                        <Face persona=persona.clone() />
                    </a>
                };
                (format!("branch {}", hue(persona)), card.into_any())
            }
            None if own.is_empty() => return None,
            None => (
                "branch nobody".to_owned(),
                view! { <span class="node muted">"No persona"</span> }.into_any(),
            ),
        };
        let leaves = match own.len() {
            0 => view! { <p class="hint bare">"No sites"</p> }.into_any(),
            count => view! {
                <ul class="leaves" class:many={count > ONE_COLUMN}>
                    {own.into_iter().map(line).collect_view()}
                </ul>
            }
            .into_any(),
        };
        Some(view! { <li class=class>{card}{leaves}</li> }.into_any())
    };
    let feeds = identities.iter().map(|identity| {
        view! {
            <li>
                <span class="openid">
                    {identity.name().split("://").last().unwrap_or_default().to_owned()}
                </span>
            </li>
        }
    });
    view! {
        <section class="card map">
            <div aria-hidden="true">
                <ul class="feeds">{feeds.collect_view()}</ul>
                <span class="root">"Your account, "<strong>{account}</strong></span>
                <ul class="branches">
                    {personas.iter().map(Some).chain([None]).map(branch).collect::<Vec<_>>()}
                </ul>
            </div>
            <MapTable identities personas sites />
        </section>
    }
    .into_any()
}

/// The content of the map as a table, for screen readers.
#[component]
fn MapTable<'a>(
    identities: &'a [LinkedIdentity],
    personas: &'a [Persona],
    sites: &'a [Outline],
) -> impl IntoView + use<> {
    let row = |persona: &str, site: String, choice: &'static str| {
        view! {
            <tr><th scope="row">{persona.to_owned()}</th><td>{site}</td><td>{choice}</td></tr>
        }
    };
    let known = sites.iter().map(|trust| {
        row(
            handle(trust).unwrap_or("No persona"),
            excerpt(trust.site.describe()),
            trust.choice.as_str(),
        )
    });
    let unused = personas
        .iter()
        .map(|persona| persona.handle.as_str())
        .filter(|&unused| sites.iter().all(|trust| handle(trust) != Some(unused)));
    let names: Vec<String> = identities.iter().map(LinkedIdentity::name).collect();
    view! {
        <div class="unseen">
            <table>
                <caption>"Personas and their sites"</caption>
                <thead><tr><th scope="col">"Persona"</th><th scope="col">"Site"</th><th scope="col">"Choice"</th></tr></thead>
                <tbody>{known.chain(unused.map(|unused| row(unused, "No sites".to_owned(), "none"))).collect_view()}</tbody>
            </table>
            {(!names.is_empty()).then(|| view! { <p>"Linked identities: "{names.join(", ")}</p> })}
        </div>
    }
    .into_any()
}

fn handle(trust: &Outline) -> Option<&str> {
    Some(trust.handle.as_ref()?.as_str())
}
