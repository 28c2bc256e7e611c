//! The parts of the chooser that an admin's rules decide: needed details, roles, and one persona.

use hub::{attribute::Key, consent::PersonaConsent, sign_in::Want};
use leptos::prelude::*;
use locales::t;

use super::{Chooser, values::Values};
use crate::{
    components::text::{Verbatim, rich},
    pages::consent::CONFIRM,
};

/// The facts that the page uses when it asks for a needed email address.
#[derive(Clone, Debug, Default)]
pub struct Asking {
    pub has_mail: bool,
    /// The page on which an admin vouches for their own address, if the member is one.
    pub own_admin_page: Option<String>,
    pub confirmed_addresses: Vec<String>,
    pub proposed_address: Option<String>,
}

/// The note that an app needs offline access.
#[component]
pub(super) fn OfflineNote() -> impl IntoView {
    view! {
        <p>
            {t!("chooser-offline-needed")}" "<span class="badge">{t!("chooser-needed")}</span>
            <small class="values">{t!("chooser-offline-needed-about")}</small>
        </p>
    }
    .into_any()
}

/// An attribute that the app needs. It has no checkbox, because allowing the app sends it.
#[component]
pub(super) fn NeededRow<'a>(
    chooser: &'a Chooser,
    key: &'a Key,
    want: Want,
) -> impl IntoView + use<> {
    let label = key.label();
    view! {
        <li class="fixed">
            <span class="name">{label}" "<span class="badge">{t!("chooser-needed")}</span></span>
            <Values chooser key want />
            <Question chooser key />
        </li>
    }
    .into_any()
}

/// The member's roles at the app. Roles belong to the account, so every persona has the same.
#[component]
pub(super) fn RolesRow<'a>(chooser: &'a Chooser) -> impl IntoView + use<> {
    let claims = chooser.rules.roles_of(&chooser.suggested.groups);
    let roles: Vec<&str> = claims.iter().flat_map(|(_, values)| values).copied().collect();
    let (class, text) = match roles.is_empty() {
        true => ("values muted", t!("none")),
        false => ("values", roles.join(", ")),
    };
    view! {
            <li class="fixed">
                <span class="name">{t!("chooser-role")}" "<span class="badge">{t!("chooser-set-by-admin")}</span></span>
                <span class=class><Verbatim text /></span>
            </li>
    }
    .into_any()
}

/// The note that an app takes only one persona for each member.
#[component]
pub(super) fn OnePersonaNote<'a>(chooser: &'a Chooser) -> impl IntoView + use<> {
    let (class, text) = match &chooser.suggested.pin {
        _ if !chooser.rules.one_persona => return None,
        None => ("notice caution", t!("chooser-one-persona-first")),
        Some(pin) if pin.private => ("hint", t!("chooser-one-persona-private")),
        Some(_) => ("hint", t!("chooser-one-persona")),
    };
    Some(view! { <p class=class>{text}</p> }.into_any())
}

/// The hidden fields that replace the choice of a persona, once the account is pinned to one.
#[component]
pub(super) fn PinnedFields<'a>(chooser: &'a Chooser) -> impl IntoView + use<> {
    let pin = chooser.suggested.pin.as_ref()?;
    let handle = chooser.suggested.persona.handle.to_string();
    let private = pin.private.then(|| view! { <input type="hidden" name="private" value="on" /> });
    Some(view! { <input type="hidden" name="persona" value=handle />{private} }.into_any())
}

/// The input for a needed value. It shows while a persona that lacks the value is checked.
#[component]
fn Question<'a>(chooser: &'a Chooser, key: &'a Key) -> impl IntoView + use<> {
    let asking = chooser.asking.as_ref()?;
    let lacking: Vec<&PersonaConsent> =
        chooser.candidates.iter().filter(|consent| consent.lacks(key)).collect();
    let first = lacking.first()?;
    let is_alone = chooser.candidates.len() == 1;
    let class = chooser.shown_for(|consent| consent.lacks(key));
    let handles: Vec<&str> =
        lacking.iter().map(|consent| consent.persona.handle.as_str()).collect();
    let is_address = *key == Key::EMAIL;
    let unconfirmed = first
        .persona
        .attributes
        .values(key)
        .into_iter()
        .next()
        .filter(|_| is_alone && chooser.rules.confirmed_email);
    let proposed = asking.proposed_address.clone().or(unconfirmed).filter(|_| is_address);
    let value = chooser.kept.typed.get(key).cloned().or(proposed);
    let advice = is_address.then(|| view! { <AddressAdvice chooser asking /> });
    // With no way to confirm another address, typing one would gain nothing.
    let is_pointless = is_address
        && chooser.rules.confirmed_email
        && !asking.has_mail
        && asking.confirmed_addresses.is_empty()
        && lacking.iter().all(|consent| !consent.addresses.is_empty());
    let (name, id) = (key.to_string(), format!("needed-{key}"));
    let label = t!("chooser-type", detail = key.label());
    let input = (!is_pointless).then(|| {
        view! {
            <label for=id.clone()>{label}</label>
            <input id=id name=name type="text" value=value inputmode=is_address.then_some("email") dir="auto" />
            <p class="hint">{t!("chooser-type-about")}</p>
        }
    });
    Some(
        view! {
            <div class=class data-handle=handles.join(", ")>
                <div class="field question">
                    {input}
                    {advice}
                </div>
            </div>
        }
        .into_any(),
    )
}

/// Advice on how to get an email address that the app accepts.
#[component]
fn AddressAdvice<'a>(chooser: &'a Chooser, asking: &'a Asking) -> impl IntoView + use<> {
    let confirmed = (!asking.confirmed_addresses.is_empty()).then(|| {
        let text = t!("chooser-confirmed", addresses = asking.confirmed_addresses.join(", "));
        view! { <p class="hint">{text}</p> }
    });
    let has_withheld = chooser
        .candidates
        .iter()
        .any(|consent| consent.lacks(&Key::EMAIL) && !consent.addresses.is_empty());
    let why = match chooser.rules.confirmed_email {
        true => t!("chooser-only-confirmed"),
        false => t!("chooser-in-use"),
    };
    let is_stuck = confirmed.is_none() && (chooser.rules.confirmed_email || has_withheld);
    let how = match asking.has_mail {
        true => t!("chooser-confirm-by-mail"),
        false => t!("chooser-confirm-by-admin"),
    };
    let caution =
        is_stuck.then(|| view! { <p class="notice caution">{format!("{why} {how}")}</p> });
    let button = (asking.has_mail && (chooser.rules.confirmed_email || has_withheld)).then(|| {
        view! { <button class="button small" name="decision" value=CONFIRM>{t!("chooser-send-link")}</button> }
    });
    let own = asking.own_admin_page.clone().filter(|_| is_stuck).map(|href| {
        let link = view! { <a href=href target="_blank">{t!("chooser-vouch-link")}</a> };
        view! { <p class="hint">{rich!("chooser-vouch"; link = link)}</p> }
    });
    view! { {confirmed}{caution}{own}{button} }.into_any()
}
