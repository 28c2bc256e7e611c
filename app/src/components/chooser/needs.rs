//! The parts of the chooser that an admin's rules decide: needed details, roles, and one persona.

use hub::{attribute::Key, consent::PersonaConsent, sign_in::Want};
use leptos::prelude::*;

use super::{Chooser, values::Values};
use crate::pages::consent::CONFIRM;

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
            "It keeps access while you are away "<span class="badge">"needed"</span>
            <small class="values">"The app can read these details with no new sign-in, until you forget the app."</small>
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
    let label = key.label().to_owned();
    view! {
        <li class="fixed">
            <span class="name">{label}" "<span class="badge">"needed"</span></span>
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
        true => ("values muted", "None".to_owned()),
        false => ("values", roles.join(", ")),
    };
    view! {
            <li class="fixed">
                <span class="name">"Your role there "<span class="badge">"set by an admin"</span></span>
                <span class=class><bdi>{text}</bdi></span>
            </li>
    }
    .into_any()
}

/// The note that an app takes only one persona for each member.
#[component]
pub(super) fn OnePersonaNote<'a>(chooser: &'a Chooser) -> impl IntoView + use<> {
    let (class, text) = match &chooser.suggested.pin {
        _ if !chooser.rules.one_persona => return None,
        None => (
            "notice caution",
            "This app takes one persona for each member. You cannot change the persona, or \
             whether it is private, later.",
        ),
        Some(pin) if pin.private => (
            "hint",
            "This app takes one persona for each member. It knows this one by a private identifier.",
        ),
        Some(_) => ("hint", "This app takes one persona for each member, and this is yours there."),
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
    let lacking: Vec<(usize, &PersonaConsent)> =
        chooser.candidates.iter().enumerate().filter(|(_, consent)| consent.lacks(key)).collect();
    let (_, first) = lacking.first()?;
    let is_alone = chooser.candidates.len() == 1;
    let class = (!is_alone).then(|| {
        lacking.iter().fold("of".to_owned(), |class, (index, _)| format!("{class} of-{index}"))
    });
    let handles: Vec<&str> =
        lacking.iter().map(|(_, consent)| consent.persona.handle.as_str()).collect();
    let is_address = *key == Key::EMAIL;
    let unconfirmed =
        first.values(key).into_iter().next().filter(|_| is_alone && chooser.rules.confirmed_email);
    let proposed = asking.proposed_address.clone().or(unconfirmed).filter(|_| is_address);
    let value = chooser.kept.typed.get(key).cloned().or(proposed);
    let advice = is_address.then(|| view! { <AddressAdvice chooser asking /> });
    // With no way to confirm another address, typing one would gain nothing.
    let is_pointless = is_address
        && chooser.rules.confirmed_email
        && !asking.has_mail
        && asking.confirmed_addresses.is_empty()
        && lacking.iter().all(|(_, consent)| !consent.addresses.is_empty());
    let (name, id) = (key.to_string(), format!("needed-{key}"));
    let label = format!("Type your {}", key.label().to_lowercase().replace(" url", "'s URL"));
    let input = (!is_pointless).then(|| {
        view! {
            <label for=id.clone()>{label}</label>
            <input id=id name=name type="text" value=value inputmode=is_address.then_some("email") dir="auto" />
            <p class="hint">"Once the app is allowed, it is added to the persona."</p>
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
        let text = format!("Confirmed for your account: {}", asking.confirmed_addresses.join(", "));
        view! { <p class="hint">{text}</p> }
    });
    let has_withheld = chooser
        .candidates
        .iter()
        .any(|consent| consent.lacks(&Key::EMAIL) && !consent.addresses.is_empty());
    let why = match chooser.rules.confirmed_email {
        true => "This app takes only a confirmed address.",
        false => "An address that is in use here is sent only once it is confirmed.",
    };
    let is_stuck = confirmed.is_none() && (chooser.rules.confirmed_email || has_withheld);
    let how = match asking.has_mail {
        true => "Send yourself a link and open it, then come back to this page.",
        false => "Ask an admin to vouch for your address, then open this page again.",
    };
    let caution =
        is_stuck.then(|| view! { <p class="notice caution">{format!("{why} {how}")}</p> });
    let button = (asking.has_mail && (chooser.rules.confirmed_email || has_withheld)).then(|| {
        view! { <button class="button small" name="decision" value=CONFIRM>"Send a link to confirm it"</button> }
    });
    let own = asking.own_admin_page.clone().filter(|_| is_stuck).map(|href| {
        view! { <p class="hint">"You are an admin, so you can "<a href=href target="_blank">"vouch for it yourself"</a>"."</p> }
    });
    view! { {confirmed}{caution}{own}{button} }.into_any()
}
