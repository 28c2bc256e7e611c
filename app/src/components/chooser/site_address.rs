//! The part of the chooser that gives a site an email address of its own.

use hub::consent::PersonaConsent;
use leptos::prelude::*;
use locales::t;

use super::Chooser;

/// The checkbox that sends the address made for the site. It shows while a persona that has one is checked.
#[component]
pub(super) fn SiteAddressBox<'a>(chooser: &'a Chooser) -> impl IntoView + use<> {
    let has_one = |consent: &PersonaConsent| consent.site_address.is_some();
    let owners = chooser.candidates.iter().filter(|consent| has_one(consent));
    let handles: Vec<&str> = owners.map(|consent| consent.persona.handle.as_str()).collect();
    // With scripts off the box does not follow the persona, so it begins as the first that has an address wants.
    let first = [&chooser.suggested]
        .into_iter()
        .chain(&chooser.candidates)
        .find(|consent| has_one(consent));
    let checked = first.is_some_and(|consent| consent.site_address_in_use().is_some());
    chooser.has_site_address_box().then(|| {
        view! {
            <div class=chooser.shown_for(has_one) data-handle=handles.join(", ")>
                <input type="hidden" name="offers_site_address" value="on" />
                <label class="check optional site-address-box">
                    <input type="checkbox" name="site_address" checked=checked data-follows />
                    <span>{t!("chooser-site-address")}<small>{t!("chooser-site-address-about")}</small></span>
                </label>
            </div>
        }
        .into_any()
    })
}

/// Renders a persona's addresses once for each state of the box. The style sheet shows the one that applies.
pub(super) fn both_ways(
    consent: &PersonaConsent,
    content: impl Fn(&PersonaConsent) -> AnyView,
) -> AnyView {
    let one = |(is_used, class): (bool, &'static str)| {
        let mut consent = consent.clone();
        consent.choose_address(Some(is_used));
        view! { <span class=class>{content(&consent)}</span> }
    };
    [(true, "if-site-address"), (false, "if-own-address")].map(one).into_any()
}
