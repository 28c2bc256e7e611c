//! The part of the chooser that shows what a site would like to save in the persona.

use hub::{attribute::Key, sign_in::Offer};
use leptos::prelude::*;
use locales::{Localize, t};

use super::Chooser;
use crate::components::text::{Verbatim, rich};

/// The values that a site offers to store, each with a checkbox.
#[component]
pub(super) fn Offers<'a>(chooser: &'a Chooser) -> impl IntoView + use<> {
    let row = |(key, offer): (&Key, &Offer)| {
        let name = view! { <span class="name">{key.label()}</span> };
        let new = match offer {
            Ok(values) => key.show(values),
            Err(reason) => {
                return view! {
                    <li>
                        <p class="check">
                            <span>{name}<small>{t!("chooser-offer-refused", reason = reason.localize())}</small></span>
                        </p>
                    </li>
                }
                .into_any();
            }
        };
        let old = chooser.for_each_persona("values muted", |consent| {
            let old = consent.persona.attributes.get(key);
            let Some(old) = old else { return Some(t!("chooser-offer-now-empty").into_any()) };
            let value = view! { <Verbatim text=key.show(&old.values) /> };
            Some(match old.public {
                true => rich!("chooser-offer-now-public"; value = value),
                false => rich!("chooser-offer-now"; value = value),
            })
        });
        view! {
            <li>
                <label class="check">
                    <input type="checkbox" name="store" value=key.to_string() />
                    <span>{name}{old}<span class="values">{rich!("chooser-offer-new"; value = view! { <Verbatim text=new /> })}</span></span>
                </label>
            </li>
        }
        .into_any()
    };
    (!chooser.offers.is_empty()).then(|| {
        view! {
            <fieldset class="stack tight">
                <legend>{t!("chooser-offers")}</legend>
                <ul class="ticks offers">{chooser.offers.iter().map(row).collect::<Vec<_>>()}</ul>
                <p class="hint">{t!("chooser-offers-about")}</p>
            </fieldset>
        }
        .into_any()
    })
}
