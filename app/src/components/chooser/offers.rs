//! The part of the chooser that shows what a site would like to save in the persona.

use hub::{attribute::Key, sign_in::Offer};
use leptos::prelude::*;

use super::Chooser;

/// The values that a site offers to store, each with a checkbox.
#[component]
pub(super) fn Offers<'a>(chooser: &'a Chooser) -> impl IntoView + use<> {
    let row = |(key, offer): (&Key, &Offer)| {
        let name = view! { <span class="name">{key.label().to_owned()}</span> };
        let new = match offer {
            Ok(values) => key.show(values),
            Err(reason) => {
                return view! {
                    <li>
                        <p class="check">
                            <span>{name}<small>"Cannot be kept. "{reason.to_string()}</small></span>
                        </p>
                    </li>
                }
                .into_any();
            }
        };
        let old = chooser.for_each_persona("values muted", |consent| {
            let old = consent.persona.attributes.get(key);
            let public = old.is_some_and(|old| old.public).then_some(" (public)");
            view! {
                "Now: "
                <bdi>{old.map_or("no value".to_owned(), |old| key.show(&old.values))}</bdi>
                {public}
            }
            .into_any()
        });
        view! {
            <li>
                <label class="check">
                    <input type="checkbox" name="store" value=key.to_string() />
                    <span>{name}{old}<span class="values">"New: "<bdi>{new}</bdi></span></span>
                </label>
            </li>
        }
        .into_any()
    };
    (!chooser.offers.is_empty()).then(|| {
        view! {
            <fieldset class="stack tight">
                <legend>"What it would like to save in the persona"</legend>
                <ul class="ticks">{chooser.offers.iter().map(row).collect::<Vec<_>>()}</ul>
                <p class="hint">
                    "Only what you tick is saved. Other sites that get an attribute then get \
                     its new value."
                </p>
            </fieldset>
        }
        .into_any()
    })
}
