//! What one site has received, of each persona.

use hub::{
    attribute::{Key, MAX_CUSTOM},
    audit::{Receipt, ReleasedValue},
    base::PublicUrl,
    consent::excerpt,
    persona::Persona,
};
use leptos::prelude::*;
use locales::t;

use crate::components::{persona::Face, text::Verbatim, time::Time};

/// The card that lists the last value of each detail that a site was sent.
#[component]
pub(super) fn Received(
    receipts: Vec<Receipt>,
    personas: Vec<Persona>,
    hub: PublicUrl,
) -> impl IntoView {
    let section = |receipt: &Receipt| {
        let persona = personas.iter().find(|persona| persona.handle == receipt.handle);
        view! { <OnePersona receipt persona hub=&hub /> }
    };
    (!receipts.is_empty()).then(|| {
        view! {
            <section class="card stack received">
                <div>
                    <h2>{t!("site-received")}</h2>
                    <p class="hint">{t!("site-received-about")}</p>
                </div>
                {receipts.iter().map(section).collect_view()}
            </section>
        }
    })
}

/// `persona` is `None` if the persona has been deleted.
#[component]
fn OnePersona<'a>(
    receipt: &'a Receipt,
    persona: Option<&'a Persona>,
    hub: &'a PublicUrl,
) -> impl IntoView + use<> {
    let badge = |is_shown: bool, class: &'static str, text: String| {
        is_shown.then(|| view! { " "<span class=class>{text}</span> })
    };
    let (known, mut custom): (Vec<_>, Vec<_>) =
        receipt.told.attributes.iter().partition(|(key, _)| key.entry().is_some());
    custom.sort_by_key(|(_, sent)| std::cmp::Reverse(sent.at()));
    let older = custom.len().saturating_sub(MAX_CUSTOM);
    let mut shown: Vec<(&Key, &ReleasedValue)> =
        known.into_iter().chain(custom.into_iter().take(MAX_CUSTOM)).collect();
    shown.sort_by_key(|(key, _)| key.rank());
    let line = |(key, sent): (&Key, &ReleasedValue)| {
        let is_outdated = persona.is_some_and(|persona| sent.is_outdated(key, &persona.attributes));
        view! {
            <div>
                <dt>{excerpt(key.label())}</dt>
                <dd>
                    <Verbatim text=excerpt(key.show(&sent.values)) />
                    {badge(is_outdated, "badge caution", t!("sites-outdated"))}
                </dd>
            </div>
        }
    };
    let who = match persona {
        Some(persona) => view! { <Face persona=persona.clone() /> }.into_any(),
        None => view! { <strong><Verbatim text=receipt.handle.to_string() /></strong> }.into_any(),
    };
    let identifier = |id: &String| view! { <li class="realm" translate="no">{id.clone()}</li> };
    let identifiers = (!receipt.told.identifiers.is_empty()).then(|| {
        view! {
            <details class="hint">
                <summary>{t!("site-identifiers")}</summary>
                <ul>{receipt.told.identifiers.iter().map(identifier).collect_view()}</ul>
            </details>
        }
    });
    view! {
        <div class="stack tight">
            <div class="row">
                {who}
                {badge(receipt.told.is_private(hub), "badge", t!("sites-private"))}
                {badge(persona.is_none(), "badge", t!("site-persona-deleted"))}
                <span class="hint"><Time at=receipt.told.at() relative=true /></span>
            </div>
            <dl class="details">{shown.into_iter().map(line).collect_view()}</dl>
            {(older > 0).then(|| view! { <p class="hint">{t!("site-older-details", count = older)}</p> })}
            {identifiers}
        </div>
    }
    .into_any()
}
