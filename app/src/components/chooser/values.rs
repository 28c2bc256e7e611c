//! The part of the chooser that lists what the site will get.

use hub::{
    attribute::{Key, ValueKind},
    base::WithheldBecause,
    consent::PersonaConsent,
    sign_in::Want,
};
use leptos::prelude::*;
use locales::{Localize, t};

use super::{Chooser, needs::OfflineNote, site_address::both_ways};
use crate::components::{
    selection::{CHECKED_PERSONA, OFFLINE, detour},
    text::Verbatim,
};

/// One requested attribute, with the checkbox that releases it.
#[component]
pub(super) fn AttributeRow<'a>(
    chooser: &'a Chooser,
    index: usize,
    key: &'a Key,
    want: Want,
) -> impl IntoView + use<> {
    let values = view! { <Values chooser key want /> };
    let (stored, kept) = (
        chooser.suggested.attribute_consents.get(key).copied(),
        chooser.kept.ticks.get(index).copied(),
    );
    let ticked = kept.or(stored).unwrap_or(want.required);
    let about = chooser.teams.as_ref().filter(|_| *key == Key::GROUPS).map(|teams| {
        let groups = teams.iter().cloned().collect::<Vec<_>>().join(", ");
        view! { <small>{t!("chooser-asks-groups", groups)}</small> }
    });
    let class = if chooser.is_blank(key, want) { "optional blank" } else { "optional" };
    let required = (want.required && !chooser.uses_oauth)
        .then(|| view! { " "<span class="badge">{t!("chooser-required")}</span> });
    view! {
        <li class=class>
            <label class="check">
                <input
                    type="checkbox"
                    name="release"
                    value=key.to_string()
                    checked=ticked
                    data-follows
                    data-set={kept.filter(|kept| !kept || stored == Some(false)).map(|_| "")}
                />
                <span>
                    <span class="name">{key.label()}{required}</span>
                    {values}
                    {about}
                </span>
            </label>
        </li>
    }
    .into_any()
}

/// Each persona's values of one attribute. The personas that have none share one note, which keeps the page
/// light.
#[component]
pub(super) fn Values<'a>(chooser: &'a Chooser, key: &'a Key, want: Want) -> impl IntoView + use<> {
    let values_of = |consent: &PersonaConsent| {
        let mut values = consent.values(key);
        let teams =
            chooser.teams.as_ref().or(consent.teams.as_ref()).filter(|_| *key == Key::GROUPS);
        values.retain(|group| teams.is_none_or(|teams| teams.contains(group)));
        values
    };
    let has_site_address =
        |consent: &PersonaConsent| *key == Key::EMAIL && consent.site_address.is_some();
    let is_blank =
        |consent: &PersonaConsent| !has_site_address(consent) && values_of(consent).is_empty();
    let lines = |consent: &PersonaConsent| {
        // The tick covers every value, so those past the site's count are shown too.
        let (values, sendable) = (values_of(consent), consent.sendable(key));
        let line = |value: &String| view! { <ValueLine chooser consent key want sendable=&sendable value /> };
        match values.is_empty() {
            true => view! { <NoValue chooser key /> }.into_any(),
            false => values.iter().map(line).collect_view().into_any(),
        }
    };
    let filled = chooser.for_each_persona("values", |consent| match has_site_address(consent) {
        true => Some(both_ways(consent, lines)),
        false => (!is_blank(consent)).then(|| lines(consent)),
    });
    let blank = chooser.candidates.iter().filter(|consent| is_blank(consent));
    let handles: Vec<&str> = blank.map(|consent| consent.persona.handle.as_str()).collect();
    let note = (!handles.is_empty()).then(|| {
        let shown_for = chooser.shown_for(is_blank).filter(|_| !filled.is_empty());
        let handles = shown_for.is_some().then(|| handles.join(", "));
        let class = shown_for.map_or("values".to_owned(), |class| format!("values {class}"));
        view! { <span class=class data-handle=handles><NoValue chooser key /></span> }
    });
    view! { {filled}{note} }.into_any()
}

/// What stands in place of a value that the checked persona lacks.
#[component]
fn NoValue<'a>(chooser: &'a Chooser, key: &'a Key) -> impl IntoView + use<> {
    if key.is_vouched() {
        return view! { <span class="muted">{t!("none")}</span> }.into_any();
    }
    if chooser.rules.needs(key) && chooser.asking.is_some() {
        return ().into_any();
    }
    let editor = detour(CHECKED_PERSONA, &chooser.here);
    let action = format!("{editor}#{}", key.entry().map_or("custom", |entry| entry.name));
    view! {
        <span class="muted">
            {t!("chooser-no-value")}" "
            <button class="link" formaction=action>{t!("chooser-add-value")}</button>
        </span>
    }
    .into_any()
}

/// The checkbox that allows offline access for an app, or updates for an OpenID 2.0 site.
#[component]
pub(super) fn UpdatesBox<'a>(chooser: &'a Chooser) -> impl IntoView + use<> {
    if chooser.rules.needs_offline_access() {
        return Some(view! { <OfflineNote /> }.into_any());
    }
    let (title, meaning) = match chooser.uses_oauth {
        true => (t!("chooser-offline"), t!("chooser-offline-about")),
        false => (t!("chooser-updates"), t!("chooser-updates-about")),
    };
    chooser.has_updates_box().then(|| { view! {
            <label class="check optional">
                <input
                    type="checkbox"
                    name="release"
                    value=OFFLINE
                    checked={chooser.suggested.offline.unwrap_or(chooser.uses_oauth) && !chooser.kept.not_offline}
                    data-follows
                />
                <span>{title}<small>{meaning}</small></span>
            </label>
        }
        .into_any()
    })
}

/// One value of an attribute, with a note if it will not be sent as it stands.
#[component]
fn ValueLine<'a>(
    chooser: &'a Chooser,
    consent: &'a PersonaConsent,
    key: &'a Key,
    want: Want,
    sendable: &'a [String],
    value: &'a str,
) -> impl IntoView + use<> {
    let status = consent.addresses.get(value).filter(|_| *key == Key::EMAIL);
    if let Some(reason) = status.and_then(|status| status.why_withheld()) {
        let asking = chooser
            .asking
            .as_ref()
            .filter(|_| reason == WithheldBecause::Unconfirmed && !chooser.rules.needs(key));
        let advice = asking.map(|asking| match asking.has_mail {
            true if consent.site_address_in_use().is_some() => t!("chooser-unconfirmed-pattern"),
            true => t!("chooser-unconfirmed-by-mail"),
            false => t!("chooser-unconfirmed-by-admin"),
        });
        let note = format!(" {} {}", reason.localize(), advice.unwrap_or_default());
        return view! { <span><s><Verbatim text=value /></s><small>{note}</small></span> }
            .into_any();
    }
    let position = sendable.iter().position(|other| other == value).unwrap_or_default();
    let former_is_public = consent.former_id.as_ref().is_some_and(|former| !former.private);
    let is_withheld =
        consent.attribute_consents.get(key) == Some(&false) && !chooser.rules.needs(key);
    // The style sheet shows an `if-private` note only while the private identifier is checked.
    let note = match key.kind() {
        _ if *key == Key::HANDLE && chooser.uses_oauth => {
            Some(("if-private", t!("chooser-note-random")))
        }
        _ if *key == Key::HANDLE || *key == Key::FORMER_ID && former_is_public => {
            Some(("if-private", t!("chooser-note-private")))
        }
        _ if position >= want.count => Some(("", t!("chooser-note-more"))),
        _ if position == 0 && is_withheld => Some(("", t!("chooser-note-withheld"))),
        ValueKind::Gender if !chooser.uses_oauth && !matches!(value, "M" | "F") => {
            Some(("", t!("chooser-note-sreg")))
        }
        _ => None,
    };
    let note = note.map(|(class, text)| view! { <small class=class>{format!(" {text}")}</small> });
    view! { <span><Verbatim text=key.kind().show(value) />{note}</span> }.into_any()
}
