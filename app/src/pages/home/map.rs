//! The map on the home page: linked accounts lead to the account, the account to its personas, and each
//! persona to its sites.
//!
//! Sites stand beside their own persona, so no two lines cross, however many there are.

use hub::{
    base::Handle,
    consent::{Choice, Outline, excerpt},
    persona::Persona,
    upstream::LinkedIdentity,
};
use leptos::prelude::*;
use locales::t;

use crate::{
    components::{
        persona::{Face, hue},
        site::choice_label,
        text::{Verbatim, rich},
    },
    pages::sites::editor_path,
    web::with_query,
};

/// The most sites that the map shows of one persona. The dashboard lists them all.
const MAX_LEAVES: usize = 5;

/// The map of linked accounts, personas and sites. It is nested lists, which a screen reader reads
/// in the same order.
#[component]
pub(super) fn PersonaMap<'a>(
    account: String,
    identities: &'a [LinkedIdentity],
    personas: &'a [Persona],
    sites: &'a [Outline],
) -> impl IntoView + use<> {
    let feed = |identity: &LinkedIdentity| {
        let name = identity.name().split("://").last().unwrap_or_default().to_owned();
        view! { <li><span class="openid" translate="no">{name}</span></li> }
    };
    let branches = (personas.iter().map(Some).chain([None]))
        .map(|persona| view! { <Branch persona sites /> })
        .collect_view();
    let account = view! { <strong><Verbatim text=account /></strong> };
    view! {
        <div class="card map">
            <ul class="feeds" aria-label=t!("account-tab-linked")>
                {identities.iter().map(feed).collect_view()}
            </ul>
            <span class="root">{rich!("home-account"; name = account)}</span>
            <ul class="branches">{branches}</ul>
        </div>
    }
    .into_any()
}

/// One persona and its latest sites. Without a persona, it holds the sites that know none.
#[component]
fn Branch<'a>(persona: Option<&'a Persona>, sites: &'a [Outline]) -> impl IntoView + use<> {
    let handle: Option<&Handle> = persona.map(|persona| &persona.handle);
    let own: Vec<&Outline> = sites.iter().filter(|site| site.handle.as_ref() == handle).collect();
    let path =
        handle.map_or("/sites".to_owned(), |own| with_query("/sites", "persona", own.as_str()));
    let (class, node) = match persona {
        Some(persona) => {
            let node =
                view! { <a class="node" href=path.clone()><Face persona=persona.clone() /></a> };
            (format!("branch {}", hue(persona)), node.into_any())
        }
        None if own.is_empty() => return None,
        None => {
            let node = view! { <span class="node muted">{t!("home-no-persona")}</span> };
            ("branch nobody".to_owned(), node.into_any())
        }
    };
    let shown = own.get(..MAX_LEAVES).unwrap_or(&own);
    let leaf = |outline: &&Outline| {
        let (site, choice) = (&outline.site, outline.choice);
        let has_namesake =
            shown.iter().any(|other| other.site != *site && other.site.name() == site.name());
        let name = excerpt(if has_namesake { site.describe() } else { site.name() });
        let label = if choice == Choice::Never { t!("home-blocked") } else { choice_label(choice) };
        let private = outline.private && choice != Choice::Never;
        view! {
            <li class=format!("line-{}", choice.as_str())>
                <p>
                    <a href=editor_path(site)><Verbatim text=name /></a>
                    " "
                    <span class=format!("badge {}", choice.as_str())>{label}</span>
                    {private.then(|| view! { " "<span class="badge">{t!("sites-private")}</span> })}
                </p>
            </li>
        }
    };
    let rest = own.len() - shown.len();
    let more = (rest > 0).then(|| {
        view! { <li><p><a class="hint" href=path>{t!("home-more-sites", count = rest)}</a></p></li> }
    });
    let leaves = match own.is_empty() {
        true => view! { <p class="hint bare">{t!("sites-none")}</p> }.into_any(),
        false => view! { <ul class="leaves">{shown.iter().map(leaf).collect_view()}{more}</ul> }
            .into_any(),
    };
    Some(view! { <li class=class>{node}{leaves}</li> }.into_any())
}
