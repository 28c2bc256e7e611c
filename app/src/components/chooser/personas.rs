//! The part of the chooser in which the member picks a persona and a kind of identifier.

use hub::consent::PersonaConsent;
use leptos::prelude::*;
use locales::t;

use super::{Chooser, needs::PinnedFields};
use crate::components::{
    persona::{Face, hue},
    selection::{detour, marks},
};

/// A radio card for each persona, or one fixed card if there is no choice.
#[component]
pub(super) fn PersonaCards<'a>(chooser: &'a Chooser) -> impl IntoView + use<> {
    if chooser.named || chooser.suggested.pin.is_some() {
        let persona = chooser.suggested.persona.clone();
        let class = format!("persona-card fixed {}", hue(&persona));
        return view! { <div class=class><Face persona /></div><PinnedFields chooser /> }
            .into_any();
    }
    let card = |(index, consent): (usize, &PersonaConsent)| {
        let (persona, checked) =
            (consent.persona.clone(), consent.persona.handle == chooser.suggested.persona.handle);
        let (class, handle) =
            (format!("persona-card {}", hue(&persona)), persona.handle.to_string());
        // The list has one flag for each checkbox with `data-follows`, in the order of the page.
        let ticks = (chooser.offer_private.then(|| consent.prefers_private()).into_iter())
            .chain(chooser.wants.iter().filter(|(key, _)| !chooser.rules.needs(key)).map(
                |(key, want)| {
                    // On a site's own page, a persona that is new there takes over the present ticks.
                    let present = chooser
                        .suggested
                        .attribute_consents
                        .get(key)
                        .filter(|_| !chooser.is_summary);
                    consent
                        .attribute_consents
                        .get(key)
                        .or(present)
                        .copied()
                        .unwrap_or(want.required)
                },
            ))
            .chain(chooser.has_site_address_box().then(|| consent.site_address_in_use().is_some()))
            .chain(
                chooser.has_updates_box().then_some(consent.offline.unwrap_or(chooser.uses_oauth)),
            );
        view! {
            <label class=class>
                <input type="radio" name="persona" class=format!("pick-{index}") value=handle checked=checked data-ticks=marks(ticks) />
                <Face persona />
                {consent.prefers_private().then(|| view! { <span class="badge">{t!("chooser-known-privately")}</span> })}
            </label>
        }
    };
    view! {
        <div class="persona-cards">
            {chooser.candidates.iter().enumerate().map(card).collect_view()}
            <button class="persona-card add" formaction=detour("/new-persona", &chooser.here)>{t!("chooser-new-persona")}</button>
        </div>
    }
    .into_any()
}

/// The checkbox that asks for a private identifier.
#[component]
pub(super) fn PrivateBox<'a>(chooser: &'a Chooser) -> impl IntoView + use<> {
    let checked = chooser.kept.private || chooser.suggested.prefers_private();
    (chooser.offer_private && chooser.suggested.pin.is_none()).then(|| {
        view! {
            <label class="check optional">
                <input
                    type="checkbox"
                    name="private"
                    checked=checked
                    data-follows
                    data-set=chooser.kept.private.then_some("")
                />
                <span>
                    {t!("chooser-private")}
                    <small>{t!("chooser-private-about")}</small>
                </span>
            </label>
        }
        .into_any()
    })
}
